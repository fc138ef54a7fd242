#include "core/reals/digits.h"

const char *signed_digit_text(int digit) {
    return digit < 0 ? "−1" : digit > 0 ? "1" : "0";
}

const char *gray_digit_text(GrayDigit digit) {
    return digit == GRAY_LEFT ? "L" : digit == GRAY_RIGHT ? "R" : "⊥";
}

void tent_apply(mpq_ptr x) {
    mpq_abs(x, x);
    mpq_mul_2exp(x, x, 1);
    mpz_sub(mpq_numref(x), mpq_denref(x), mpq_numref(x));
}

const Rational *tent_orbit(Arena *arena, Rational x, size_t count) {
    Rational *orbit = ARENA_ARRAY(arena, Rational, count);
    mpq_t point;
    mpq_init(point);
    mpq_set(point, x);
    for (size_t i = 0; i < count; i++, tent_apply(point))
        orbit[i] = rational_keep(arena, point);
    mpq_clear(point);
    return orbit;
}

GrayDigits tent_itinerary(Arena *arena, Rational x, size_t count) {
    GrayDigits digits = {ARENA_ARRAY(arena, GrayDigit, count), count, count};
    mpq_t point;
    mpq_init(point);
    mpq_set(point, x);
    for (size_t i = 0; i < count; i++, tent_apply(point))
        digits.items[i] = mpq_sgn(point) < 0   ? GRAY_LEFT
                          : mpq_sgn(point) > 0 ? GRAY_RIGHT
                                               : GRAY_BOTTOM;
    mpq_clear(point);
    return digits;
}

GrayDigit gray_digit_observed(const Observed *digit) {
    return observed_is(digit, CONSTRUCTOR_LEFT)    ? GRAY_LEFT
           : observed_is(digit, CONSTRUCTOR_RIGHT) ? GRAY_RIGHT
                                                   : GRAY_BOTTOM;
}

GrayDigits gray_digits_observed(Arena *arena, const Observed *stream, size_t count) {
    GrayDigits digits = {ARENA_ARRAY(arena, GrayDigit, count), count, count};
    for (size_t i = 0; i < count; i++) {
        digits.items[i] = GRAY_BOTTOM;
        if (!observed_is(stream, CONSTRUCTOR_PAIR))
            continue;
        digits.items[i] = gray_digit_observed(stream->child[0]);
        stream = stream->child[1];
    }
    return digits;
}

static Rational keep_scaled(Arena *arena, mpz_srcptr top, size_t exponent) {
    mpq_t value;
    mpq_init(value);
    mpq_set_z(value, top);
    mpq_div_2exp(value, value, exponent);
    const Rational kept = rational_keep(arena, value);
    mpq_clear(value);
    return kept;
}

/* [low, high] / 2^exponent. It clears both ends. */
static Interval keep_interval(Arena *arena, mpz_ptr low, mpz_ptr high, size_t exponent) {
    const Interval kept = {keep_scaled(arena, low, exponent), keep_scaled(arena, high, exponent)};
    mpz_clears(low, high, NULL);
    return kept;
}

Interval interval_of_signed(Arena *arena, const SignedDigit *digits, size_t count) {
    mpz_t low, high;
    mpz_inits(low, high, NULL);
    for (size_t i = 0; i < count; i++)
        if (digits[i])
            mpz_setbit(digits[i] > 0 ? high : low, count - 1 - i);
    mpz_sub(high, high, low);
    mpz_sub_ui(low, high, 1);
    mpz_add_ui(high, high, 1);
    return keep_interval(arena, low, high, count);
}

/* From the last digit back: if t(x) = y, then x is (y − 1)/2 under L and (1 − y)/2 under R. */
Interval interval_of_gray(Arena *arena, const GrayDigit *digits, size_t count) {
    mpz_t low, high, one;
    mpz_init_set_si(low, -1);
    mpz_init_set_si(high, 1);
    mpz_init_set_si(one, 1);
    for (size_t i = count; i-- > 0; mpz_mul_2exp(one, one, 1)) {
        mpz_sub(low, low, one);
        mpz_sub(high, high, one);
        if (digits[i] == GRAY_BOTTOM) {
            mpz_neg(high, low);
        } else if (digits[i] == GRAY_RIGHT) {
            mpz_swap(low, high);
            mpz_neg(low, low);
            mpz_neg(high, high);
        }
    }
    mpz_clear(one);
    return keep_interval(arena, low, high, count);
}

bool interval_contains(Interval interval, Rational x) {
    return mpq_cmp(interval.low, x) <= 0 && mpq_cmp(x, interval.high) <= 0;
}

const char *interval_text(Arena *arena, Interval interval) {
    return text_format(arena, "[%s, %s]", rational_text(arena, interval.low),
                       rational_text(arena, interval.high));
}
