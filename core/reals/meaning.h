/* The number that a program's result stands for, by the theorem that it was extracted from. */
#ifndef IFP_REALS_MEANING_H
#define IFP_REALS_MEANING_H

#include "core/program/program.h"
#include "core/reals/exact.h"

/* One of the two at most is not NULL. */
typedef struct Meaning {
    const Real *value;     /* if the premises fix the number, and are all seen to hold */
    const char *objection; /* if one is seen to fail: "root needs 1/2 ≤ y, but here …" */
} Meaning;

/* For a theorem such as ∀x y. |x| ≤ y → S(x) → S(y) → S(x/y), given the numbers that the arguments
 * stand for, of which some may be NULL. Streams are those of S, S2 and G, and digits those of SD.
 */
Meaning meaning_of_call(Arena *arena, const Global *function, const Real *const *arguments,
                        size_t count);
/* For calls of such theorems, on one another and on digits that are written out. */
Meaning meaning_of_program(Arena *arena, const Program *program);

#endif
