/* How much work a position may have. It depends only on the positions before it, so asking for more
 * takes nothing from those asked for already. Private to this folder. */
#ifndef IFP_LAZY_ALLOWANCE_H
#define IFP_LAZY_ALLOWANCE_H

#include "core/base/arena.h"

#include <stdint.h>

/* The least window that has a position: its depth, and the highest cell on the way to it. */
typedef struct Extent {
    uint32_t depth, cell;
} Extent;

typedef struct Allowances {
    size_t most;
    size_t usual; /* a few times what positions have lately needed to finish */
    VECTOR(Extent) failures;
} Allowances;

enum { LEAST_ALLOWANCE = 2048, ALLOWANCE_MARGIN = 4 };

/* What any position gets without question. */
static inline size_t allowance_at_first(const Allowances *allowances) {
    const size_t steps = LEAST_ALLOWANCE + allowances->usual;
    return steps < allowances->most ? steps : allowances->most;
}

static inline void allowance_note_success(Allowances *allowances, size_t spent) {
    allowances->usual -= allowances->usual / 64;
    if (allowances->usual < ALLOWANCE_MARGIN * spent)
        allowances->usual = ALLOWANCE_MARGIN * spent;
}

/* All that a position may have. */
size_t allowance_in_all(const Allowances *allowances, Extent extent);
void allowance_note_failure(Arena *arena, Allowances *allowances, Extent extent);

#endif
