/* Signed digits (Sect. 5.2) and infinite Gray code (Sect. 5.3) over exact rationals. These are the
 * definitions that programs are checked against; no program's output comes from here. */
#ifndef IFP_REALS_DIGITS_H
#define IFP_REALS_DIGITS_H

#include "core/reduce/observation.h"

typedef int8_t SignedDigit;
typedef VECTOR(SignedDigit) SignedDigits;

typedef enum GrayDigit { GRAY_LEFT, GRAY_RIGHT, GRAY_BOTTOM } GrayDigit;
typedef VECTOR(GrayDigit) GrayDigits;

/* A closed one. */
typedef struct Interval {
    Rational low, high;
} Interval;

/* "−1", "0" or "1". */
const char *signed_digit_text(int digit);
/* "L", "R" or "⊥". */
const char *gray_digit_text(GrayDigit digit);

/* t(x) = 1 − 2|x|, in place. */
void tent_apply(mpq_ptr x);
/* x, t(x), t(t(x)) and so on: `count` of them. */
const Rational *tent_orbit(Arena *arena, Rational x, size_t count);
/* The signs of that orbit. It has ⊥ where the orbit is 0, and there L and R are right too. */
GrayDigits tent_itinerary(Arena *arena, Rational x, size_t count);

/* ⊥ unless it is a Left or a Right. */
GrayDigit gray_digit_observed(const Observed *digit);
/* The digits in the first `count` cells of an observed stream, with ⊥ for any that is missing. */
GrayDigits gray_digits_observed(Arena *arena, const Observed *stream, size_t count);

/* The numbers whose signed digits can start like this. Digit i weighs 2^−(i+1). */
Interval interval_of_signed(Arena *arena, const SignedDigit *digits, size_t count);
/* The least interval with all numbers whose Gray code can start like this, ⊥ being any digit. */
Interval interval_of_gray(Arena *arena, const GrayDigit *digits, size_t count);
bool interval_contains(Interval interval, Rational x);
/* [1/4, 1/2] */
const char *interval_text(Arena *arena, Interval interval);

#endif
