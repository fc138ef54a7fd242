#include "core/base/rational.h"

#include "core/base/limits.h"
#include "core/base/text.h"

#include <stdlib.h>
#include <string.h>

static const char DIGITS[] = "0123456789";

static void freeze(Arena *arena, mpz_ptr frozen, mpz_srcptr value) {
    const size_t count = mpz_size(value);
    /* GMP reads one limb even of zero. */
    mp_limb_t *limbs = ARENA_ARRAY(arena, mp_limb_t, count ? count : 1);
    for (size_t i = 0; i < count; i++)
        limbs[i] = mpz_getlimbn(value, (mp_size_t)i);
    mpz_roinit_n(frozen, limbs, mpz_sgn(value) * (mp_size_t)count);
}

Rational rational_keep(Arena *arena, mpq_srcptr value) {
    mpq_ptr frozen = arena_alloc(arena, sizeof(mpq_t));
    freeze(arena, mpq_numref(frozen), mpq_numref(value));
    freeze(arena, mpq_denref(frozen), mpq_denref(value));
    return frozen;
}

Integer integer_keep(Arena *arena, mpz_srcptr value) {
    mpz_ptr frozen = arena_alloc(arena, sizeof(mpz_t));
    freeze(arena, frozen, value);
    return frozen;
}

static Integer keep_and_clear(Arena *arena, mpz_ptr value) {
    const Integer kept = integer_keep(arena, value);
    mpz_clear(value);
    return kept;
}

Integer integer_of(Arena *arena, unsigned long value) {
    mpz_t number;
    mpz_init_set_ui(number, value);
    return keep_and_clear(arena, number);
}

Integer integer_sum(Arena *arena, Integer a, Integer b) {
    if (mpz_sgn(b) == 0)
        return a;
    mpz_t sum;
    mpz_init(sum);
    mpz_add(sum, a, b);
    return keep_and_clear(arena, sum);
}

static Rational scaled_decimal(Arena *arena, const char *digits, unsigned long exponent) {
    const size_t whole = strcspn(digits, ".");
    const char *fraction = digits[whole] ? digits + whole + 1 : "";
    mpq_t value;
    mpq_init(value);
    mpz_set_str(mpq_numref(value), text_format(arena, "0%.*s%s", (int)whole, digits, fraction), 10);
    mpz_ui_pow_ui(mpq_denref(value), 10, exponent);
    mpz_mul(mpq_numref(value), mpq_numref(value), mpq_denref(value));
    mpz_ui_pow_ui(mpq_denref(value), 10, strlen(fraction));
    mpq_canonicalize(value);
    const Rational kept = rational_keep(arena, value);
    mpq_clear(value);
    return kept;
}

Rational rational_of_decimal(Arena *arena, const char *digits) {
    return scaled_decimal(arena, digits, 0);
}

/* Drops the commas or underscores of "1,000,000". Any other use of them stays, to be refused. */
static char *without_grouping(Arena *arena, const char *text) {
    char *plain = text_copy(arena, text);
    size_t length = 0;
    for (size_t i = 0; text[i]; i++)
        if (i == 0 || !strchr(",_", text[i]) || strspn(text + i + 1, DIGITS) != 3)
            plain[length++] = text[i];
    plain[length] = '\0';
    return plain;
}

Integer integer_parse(Arena *arena, const char *text) {
    if (text_starts_with(text, "10^"))
        text = text_format(arena, "1e%s", text + 3);
    char *mantissa = without_grouping(arena, text);
    char *end = mantissa + strspn(mantissa, DIGITS);
    if (end == mantissa)
        return NULL;
    const bool has_point = *end == '.';
    if (has_point)
        end += 1 + strspn(end + 1, DIGITS);
    unsigned long exponent = 0;
    if (*end == 'e' || *end == 'E') {
        const char *power = end + 1 + (end[1] == '+');
        if (!*power || power[strspn(power, DIGITS)])
            return NULL;
        exponent = strtoul(power, NULL, 10);
    } else if (*end || has_point) { /* 1.000 is a thousand to some readers */
        return NULL;
    }
    if (exponent > LIMIT_NUMERAL_DIGITS || end - mantissa > LIMIT_NUMERAL_DIGITS)
        return NULL;
    *end = '\0';
    const Rational value = scaled_decimal(arena, mantissa, exponent);
    return mpz_cmp_ui(mpq_denref(value), 1) == 0 ? mpq_numref(value) : NULL;
}

const char *integer_text(Arena *arena, Integer value) {
    return mpz_get_str(arena_alloc(arena, mpz_sizeinbase(value, 10) + 2), 10, value);
}

const char *integer_brief(Arena *arena, Integer value, size_t digits) {
    const char *exact = integer_text(arena, value);
    if (strlen(exact) <= digits)
        return exact;
    /* A longer exponent takes the place of a decimal, so that columns stay in line. */
    const size_t exponent = strlen(exact) - 1;
    return text_format(arena, "≈%c.%.*se%zu", exact[0], exponent < 100 ? 2 : 1, exact + 1,
                       exponent);
}

const char *rational_text(Arena *arena, Rational value) {
    const char *top = integer_text(arena, mpq_numref(value));
    if (mpq_sgn(value) < 0)
        top = text_format(arena, "−%s", top + 1);
    if (mpz_cmp_ui(mpq_denref(value), 1) == 0)
        return top;
    return text_format(arena, "%s/%s", top, integer_text(arena, mpq_denref(value)));
}

static Rational keep_small(Calculator *calculator, long value) {
    mpq_set_si(calculator->scratch, value, 1);
    return rational_keep(calculator->arena, calculator->scratch);
}

void calculator_open(Calculator *calculator, Arena *arena) {
    *calculator = (Calculator){.arena = arena};
    mpq_init(calculator->scratch);
    calculator->zero = keep_small(calculator, 0);
    calculator->one = keep_small(calculator, 1);
    calculator->minus_one = keep_small(calculator, -1);
}

void calculator_close(Calculator *calculator) {
    mpq_clear(calculator->scratch);
}

static Rational calculate(Calculator *calculator, void (*operation)(mpq_ptr, Rational, Rational),
                          Rational a, Rational b) {
    if (calculator->overflowed)
        return calculator->one;
    mpq_ptr result = calculator->scratch;
    operation(result, a, b);
    const size_t limbs = mpz_size(mpq_numref(result)) + mpz_size(mpq_denref(result));
    calculator->work += 1 + limbs / 4 + limbs * limbs / 256;
    calculator->overflowed = limbs * GMP_NUMB_BITS > LIMIT_NUMBER_BITS;
    return rational_keep(calculator->arena, result);
}

Rational rational_add(Calculator *calculator, Rational a, Rational b) {
    return mpq_sgn(a) == 0 ? b : mpq_sgn(b) == 0 ? a : calculate(calculator, mpq_add, a, b);
}

Rational rational_subtract(Calculator *calculator, Rational a, Rational b) {
    return mpq_sgn(b) == 0 ? a : calculate(calculator, mpq_sub, a, b);
}

Rational rational_multiply(Calculator *calculator, Rational a, Rational b) {
    if (mpq_sgn(a) == 0 || b == calculator->one)
        return a;
    if (mpq_sgn(b) == 0 || a == calculator->one)
        return b;
    return calculate(calculator, mpq_mul, a, b);
}

Rational rational_divide(Calculator *calculator, Rational a, Rational b) {
    return mpq_sgn(a) == 0 || b == calculator->one ? a : calculate(calculator, mpq_div, a, b);
}

Rational rational_power_of_two(Calculator *calculator, Rational exponent) {
    if (mpz_cmp_ui(mpq_denref(exponent), 1) != 0 ||
        mpz_cmpabs_ui(mpq_numref(exponent), LIMIT_EXPONENT) > 0)
        return NULL;
    mpq_mul_2exp(calculator->scratch, calculator->one, mpz_get_ui(mpq_numref(exponent)));
    if (mpq_sgn(exponent) < 0)
        mpq_inv(calculator->scratch, calculator->scratch);
    return rational_keep(calculator->arena, calculator->scratch);
}
