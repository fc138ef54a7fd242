/* GMP numbers frozen in an arena, so that they can be shared and are never freed one by one. */
#ifndef IFP_BASE_RATIONAL_H
#define IFP_BASE_RATIONAL_H

#include "core/base/arena.h"

#include <gmp.h>
#include <stdbool.h>

typedef mpq_srcptr Rational;
typedef mpz_srcptr Integer;

Rational rational_keep(Arena *arena, mpq_srcptr value);
Integer integer_keep(Arena *arena, mpz_srcptr value);
Integer integer_of(Arena *arena, unsigned long value);
Integer integer_sum(Arena *arena, Integer a, Integer b);

/* The value of digits with at most one decimal point, such as "0.25". */
Rational rational_of_decimal(Arena *arena, const char *digits);
/* A count written as "1000", "1,000", "1e13", "2.5e6" or "10^13". NULL if the text is none. */
Integer integer_parse(Arena *arena, const char *text);

const char *rational_text(Arena *arena, Rational value);
const char *integer_text(Arena *arena, Integer value);
/* Exact up to `digits` digits, and beyond that rounded down, as in "≈2.20e61". */
const char *integer_brief(Arena *arena, Integer value, size_t digits);

/* Does arithmetic whose results go to an arena, and counts what that costs. */
typedef struct Calculator {
    Arena *arena;
    mpq_t scratch;
    Rational zero, one, minus_one;
    size_t work;
    bool overflowed; /* a result passed LIMIT_NUMBER_BITS; all results since are meaningless */
} Calculator;

void calculator_open(Calculator *calculator, Arena *arena);
void calculator_close(Calculator *calculator);
Rational rational_add(Calculator *calculator, Rational a, Rational b);
Rational rational_subtract(Calculator *calculator, Rational a, Rational b);
Rational rational_multiply(Calculator *calculator, Rational a, Rational b);
/* b must not be zero. */
Rational rational_divide(Calculator *calculator, Rational a, Rational b);
/* NULL unless the exponent is a whole number, of size at most LIMIT_EXPONENT. */
Rational rational_power_of_two(Calculator *calculator, Rational exponent);

#endif
