/* With x = p/q, the fields are the limbs of m = p + q, which lies in [0, 2q]. The digit d is 0 if
 * 3q ≤ 4m ≤ 5q, and the m of 2x − d is 2m − (1 + d)q. */
#include "core/engine/digits.h"

_Static_assert(sizeof(Word) == sizeof(mp_limb_t), "fields are used as an array of limbs");

struct Denominator {
    const mp_limb_t *multiples[3]; /* 0, q and 2q */
    const mp_limb_t *least_zero, *most_zero;
};

static mp_limb_t *limbs_of(Arena *arena, Integer number, size_t count) {
    mp_limb_t *limbs = ARENA_ARRAY(arena, mp_limb_t, count);
    for (size_t i = 0; i < count; i++)
        limbs[i] = mpz_getlimbn(number, (mp_size_t)i);
    return limbs;
}

Word *digits_object(Arena *arena, Rational x, ObjectHandler *handler) {
    const Integer q = mpq_denref(x);
    const size_t size = (mpz_sizeinbase(q, 2) + 2) / GMP_NUMB_BITS + 1;
    Denominator *denominator = ARENA_NEW(arena, Denominator);
    mpz_t number;
    mpz_init(number);
    for (unsigned i = 0; i < COUNT_OF(denominator->multiples); i++) {
        mpz_mul_ui(number, q, i);
        denominator->multiples[i] = limbs_of(arena, number, size);
    }
    mpz_mul_ui(number, q, 3);
    mpz_cdiv_q_ui(number, number, 4);
    denominator->least_zero = limbs_of(arena, number, size);
    mpz_mul_ui(number, q, 5);
    mpz_fdiv_q_ui(number, number, 4);
    denominator->most_zero = limbs_of(arena, number, size);

    Shape *shape = ARENA_NEW(arena, Shape);
    *shape = (Shape){SHAPE_DIGITS, .size = (uint32_t)size, .handler = handler,
                     .denominator = denominator};
    Word *object = ARENA_ARRAY(arena, Word, 1 + size);
    object->shape = shape;
    mpz_add(number, mpq_numref(x), q);
    for (size_t i = 0; i < size; i++)
        object[1 + i].limb = mpz_getlimbn(number, (mp_size_t)i);
    mpz_clear(number);
    return object;
}

int digits_take(const Word *digits, Word *rest) {
    const Denominator *denominator = digits->shape->denominator;
    const mp_size_t size = digits->shape->size;
    const mp_limb_t *m = &digits[1].limb;
    const int digit = mpn_cmp(m, denominator->least_zero, size) < 0  ? -1
                      : mpn_cmp(m, denominator->most_zero, size) > 0 ? 1
                                                                     : 0;
    mpn_lshift(&rest[1].limb, m, size, 1);
    mpn_sub_n(&rest[1].limb, &rest[1].limb, denominator->multiples[1 + digit], size);
    return digit;
}
