#include "tests/support/numbers.h"

#include "tests/support/suite.h"

Rational fraction(long top, unsigned long bottom) {
    mpq_t x;
    mpq_init(x);
    mpq_set_si(x, top, bottom);
    mpq_canonicalize(x);
    const Rational kept = rational_keep(test_arena(), x);
    mpq_clear(x);
    return kept;
}

Rational random_rational(uint64_t *seed) {
    const uint32_t bottom =
        random_below(seed, 3) ? 1 + random_below(seed, 1000) : 1U << random_below(seed, 10);
    return fraction((long)random_below(seed, 2 * bottom + 1) - (long)bottom, bottom);
}

SignedDigits signed_digits_of(const Observed *stream) {
    SignedDigits digits = {0};
    for (; observed_is(stream, CONSTRUCTOR_PAIR); stream = stream->child[1]) {
        const Observed *digit = stream->child[0];
        const Observed *sign = observed_is(digit, CONSTRUCTOR_LEFT) ? digit->child[0] : NULL;
        if ((sign ? sign : digit)->status != STATUS_CONSTRUCTOR)
            break;
        VECTOR_PUSH(test_arena(), digits,
                    (SignedDigit)(!sign                                 ? 0
                                  : observed_is(sign, CONSTRUCTOR_LEFT) ? -1
                                                                        : 1));
    }
    return digits;
}

bool are_digits_of(const Observed *stream, size_t count, Rational x) {
    const SignedDigits digits = signed_digits_of(stream);
    return digits.count == count &&
           interval_contains(interval_of_signed(test_arena(), digits.items, count), x);
}
