/* A position that finishes, or is proved not to, costs the later ones nothing. Each that is given
 * up lowers their allowance, so that any number of those takes about three times the bound. */
#include "core/lazy/allowance.h"

enum {
    GENTLE_FAILURES = 16, /* after k of these the share is 1/2k, and from there it falls as 1/k² */
    MOST_FAILURES = 1024,
    LEAST_SHARE = 16 * LEAST_ALLOWANCE /* enough to prove a short loop */
};

/* A failure counts only if no window has this position without it. */
static size_t failures_before(const Allowances *allowances, Extent extent) {
    size_t count = 0;
    for (size_t i = 0; i < allowances->failures.count; i++) {
        const Extent failure = allowances->failures.items[i];
        count += failure.depth <= extent.depth && failure.cell <= extent.cell;
    }
    return count;
}

size_t allowance_in_all(const Allowances *allowances, Extent extent) {
    const size_t failures = failures_before(allowances, extent);
    const size_t parts = failures == 0                ? 1
                         : failures < GENTLE_FAILURES ? 2 * failures
                                                      : 2 * failures * failures / GENTLE_FAILURES;
    size_t steps = allowances->most / parts;
    steps = steps > LEAST_SHARE ? steps : LEAST_SHARE;
    steps = steps > allowances->usual ? steps : allowances->usual;
    return steps < allowances->most ? steps : allowances->most;
}

void allowance_note_failure(Arena *arena, Allowances *allowances, Extent extent) {
    allowances->usual /= 2;
    if (allowances->failures.count < MOST_FAILURES)
        VECTOR_PUSH(arena, allowances->failures, extent);
}
