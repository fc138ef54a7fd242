/* The number that a program's result stands for, by the theorem that it was extracted from. */
#ifndef IFP_REALS_MEANING_H
#define IFP_REALS_MEANING_H

#include "core/program/program.h"

/* For a theorem such as ∀x y. |x| ≤ y → S(x) → S(y) → S(x/y), given the numbers that the arguments
 * stand for, of which some may be NULL. Streams are those of S and G, and digits those of SD. NULL
 * unless the premises fix the number, and all of them are seen to hold. */
Rational meaning_of_call(Arena *arena, const Global *function, const Rational *arguments,
                         size_t count);

#endif
