#include "core/program/signed_digit.h"

int signed_digit_take(mpq_ptr x) {
    /* |x| ≤ 1/4 just if |4x| ≤ 1. No step needs a gcd, which keeps long numbers quick. */
    mpq_mul_2exp(x, x, 2);
    const int digit = mpz_cmpabs(mpq_numref(x), mpq_denref(x)) <= 0 ? 0 : mpq_sgn(x);
    mpq_div_2exp(x, x, 1);
    if (digit > 0)
        mpz_sub(mpq_numref(x), mpq_numref(x), mpq_denref(x));
    else if (digit < 0)
        mpz_add(mpq_numref(x), mpq_numref(x), mpq_denref(x));
    return digit;
}
