/* Real numbers for tests: random ones, and the digits that programs give for them. */
#ifndef IFP_TESTS_NUMBERS_H
#define IFP_TESTS_NUMBERS_H

#include "core/reals/digits.h"

Rational fraction(long top, unsigned long bottom);
/* One in [−1, 1]. A third of them are dyadic, since those have a ⊥ in their Gray code. */
Rational random_rational(uint64_t *seed);
/* The digits of an observed stream, up to the first that is missing. */
SignedDigits signed_digits_of(const Observed *stream);
/* Whether those are `count` digits of x. */
bool are_digits_of(const Observed *stream, size_t count, Rational x);

#endif
