/* A sign is read from an enclosure, which is narrowed until it misses 0 or is too narrow to hold
 * any other number of the kind. For that, write x as p/q with algebraic integers whose conjugates
 * are at most u and l in size. With k roots in x, x ≠ 0 implies |x| ≥ 1/(l·u^(2^k − 1)): see
 * Burnikel, Funke, Mehlhorn, Schirra and Schmitt, "A separation bound for real algebraic
 * expressions". */
#include "core/reals/exact.h"

#include "core/base/limits.h"
#include "core/base/table.h"
#include "core/base/text.h"

enum { FIRST_BITS = 64, TALLEST = 400, MOST_ROOTS = 24, LONGEST_EXACT = 28, SHOWN_BITS = 128 };

struct Real {
    Rational rational; /* if it is one; the next three are then unused */
    RealOperation operation;
    const Real *a, *b;
    size_t height;
    double top_bits, bottom_bits; /* bounds on the logarithms of u and l */
};

const Real *real_of(Arena *arena, Rational value) {
    if (!value)
        return NULL;
    const Real x = {value, .top_bits = (double)mpz_sizeinbase(mpq_numref(value), 2),
                    .bottom_bits = (double)mpz_sizeinbase(mpq_denref(value), 2)};
    return arena_copy(arena, &x, sizeof x);
}

Rational real_rational(const Real *x) {
    return x ? x->rational : NULL;
}

static Real joined(RealOperation operation, const Real *a, const Real *b) {
    if (operation == REAL_ROOT)
        return (Real){NULL,          operation,     a,
                      NULL,          a->height + 1, (a->top_bits + a->bottom_bits) / 2,
                      a->bottom_bits};
    Real x = {NULL, operation, a, b, (a->height > b->height ? a->height : b->height) + 1};
    const double one = a->top_bits + b->bottom_bits;
    const double other = a->bottom_bits + b->top_bits;
    x.top_bits = operation == REAL_MULTIPLY ? a->top_bits + b->top_bits
                 : operation == REAL_DIVIDE ? one
                                            : (one > other ? one : other) + 1;
    x.bottom_bits = operation == REAL_DIVIDE ? other : a->bottom_bits + b->bottom_bits;
    return x;
}

/* Enclosures */

typedef struct Enclosure {
    mpz_t low, high; /* in units of 2^−bits */
} Enclosure;

typedef struct Encloser {
    Arena arena;
    size_t bits, roots;
    Table known; /* Real → Enclosure */
    VECTOR(Enclosure *) made;
    bool failed; /* some divisor's enclosure holds 0 */
} Encloser;

/* Products and quotients are monotone in each operand, so their extremes are at the corners. */
static void enclose_corners(Enclosure *out, const Real *x, const Enclosure *a, const Enclosure *b,
                            size_t bits) {
    mpz_t corner;
    mpz_init(corner);
    for (unsigned i = 0; i < 4; i++) {
        const mpz_srcptr left = i & 1U ? a->high : a->low;
        const mpz_srcptr right = i & 2U ? b->high : b->low;
        if (x->operation == REAL_MULTIPLY) {
            mpz_mul(corner, left, right);
            mpz_fdiv_q_2exp(corner, corner, bits);
        } else {
            mpz_mul_2exp(corner, left, bits);
            mpz_fdiv_q(corner, corner, right);
        }
        if (i == 0 || mpz_cmp(corner, out->low) < 0)
            mpz_set(out->low, corner);
        if (i == 0 || mpz_cmp(corner, out->high) > 0)
            mpz_set(out->high, corner);
    }
    mpz_add_ui(out->high, out->high, 1);
    mpz_clear(corner);
}

static void enclose_root(Enclosure *out, const Enclosure *a, size_t bits) {
    if (mpz_sgn(a->low) > 0) {
        mpz_mul_2exp(out->low, a->low, bits);
        mpz_sqrt(out->low, out->low);
    }
    mpz_mul_2exp(out->high, a->high, bits);
    mpz_sqrt(out->high, out->high);
    mpz_add_ui(out->high, out->high, 1);
}

static const Enclosure *enclose(Encloser *encloser, const Real *x) {
    Enclosure *out = table_get_mutable(&encloser->known, x);
    if (out)
        return out;
    out = ARENA_NEW(&encloser->arena, Enclosure);
    mpz_inits(out->low, out->high, NULL);
    VECTOR_PUSH(&encloser->arena, encloser->made, out);
    table_put(&encloser->arena, &encloser->known, x, out);
    if (x->rational) {
        mpz_mul_2exp(out->high, mpq_numref(x->rational), encloser->bits);
        mpz_fdiv_q(out->low, out->high, mpq_denref(x->rational));
        mpz_cdiv_q(out->high, out->high, mpq_denref(x->rational));
        return out;
    }
    const Enclosure *a = enclose(encloser, x->a);
    const Enclosure *b = x->b ? enclose(encloser, x->b) : a;
    encloser->failed |= x->operation == REAL_DIVIDE && mpz_sgn(b->low) * mpz_sgn(b->high) <= 0;
    if (encloser->failed)
        return out;
    if (x->operation == REAL_ROOT) {
        encloser->roots++;
        enclose_root(out, a, encloser->bits);
    } else if (x->operation == REAL_ADD) {
        mpz_add(out->low, a->low, b->low);
        mpz_add(out->high, a->high, b->high);
    } else if (x->operation == REAL_SUBTRACT) {
        mpz_sub(out->low, a->low, b->high);
        mpz_sub(out->high, a->high, b->low);
    } else {
        enclose_corners(out, x, a, b, encloser->bits);
    }
    return out;
}

static void encloser_close(Encloser *encloser) {
    for (size_t i = 0; i < encloser->made.count; i++)
        mpz_clears(encloser->made.items[i]->low, encloser->made.items[i]->high, NULL);
    arena_release(&encloser->arena);
}

/* For an enclosure that holds 0. */
static bool holds_only_zero(const Encloser *encloser, const Real *x, const Enclosure *around) {
    if (encloser->roots > MOST_ROOTS)
        return false;
    const double gap = x->bottom_bits + x->top_bits * (double)((1UL << encloser->roots) - 1);
    const size_t size =
        mpz_sizeinbase(mpz_cmpabs(around->low, around->high) > 0 ? around->low : around->high, 2);
    return (double)size + gap < (double)encloser->bits;
}

Sign real_sign(const Real *x) {
    if (x->rational)
        return (Sign)(SIGN_ZERO + mpq_sgn(x->rational));
    /* A rational operand that is longer than the limit must still be told from x. */
    const size_t most =
        LIMIT_REAL_BITS + 4 * (x->b && x->b->rational ? (size_t)x->b->bottom_bits : 0);
    Sign sign = SIGN_UNDECIDED;
    for (size_t bits = FIRST_BITS; sign == SIGN_UNDECIDED && bits <= most; bits *= 2) {
        Encloser encloser = {.bits = bits};
        const Enclosure *around = enclose(&encloser, x);
        sign = encloser.failed                         ? SIGN_UNDECIDED
               : mpz_sgn(around->low) > 0              ? SIGN_POSITIVE
               : mpz_sgn(around->high) < 0             ? SIGN_NEGATIVE
               : holds_only_zero(&encloser, x, around) ? SIGN_ZERO
                                                       : SIGN_UNDECIDED;
        encloser_close(&encloser);
    }
    return sign;
}

Sign real_compare(const Real *a, const Real *b) {
    if (a == b)
        return SIGN_ZERO;
    if (a->rational && b->rational) {
        const int order = mpq_cmp(a->rational, b->rational);
        return order < 0 ? SIGN_NEGATIVE : order > 0 ? SIGN_POSITIVE : SIGN_ZERO;
    }
    const Real difference = joined(REAL_SUBTRACT, a, b);
    return real_sign(&difference);
}

/* Building */

/* NULL unless the root is rational. */
static Rational rational_root(Arena *arena, Rational square) {
    if (!mpz_perfect_square_p(mpq_numref(square)) || !mpz_perfect_square_p(mpq_denref(square)))
        return NULL;
    mpq_t root;
    mpq_init(root);
    mpz_sqrt(mpq_numref(root), mpq_numref(square));
    mpz_sqrt(mpq_denref(root), mpq_denref(square));
    const Rational kept = rational_keep(arena, root);
    mpq_clear(root);
    return kept;
}

static Rational operate_on_rationals(Calculator *calculator, RealOperation operation, Rational a,
                                     Rational b) {
    if (!a || (!b && operation != REAL_ROOT))
        return NULL;
    switch (operation) {
    case REAL_ADD: return rational_add(calculator, a, b);
    case REAL_SUBTRACT: return rational_subtract(calculator, a, b);
    case REAL_MULTIPLY: return rational_multiply(calculator, a, b);
    case REAL_DIVIDE: return rational_divide(calculator, a, b);
    default: return rational_root(calculator->arena, a);
    }
}

static bool is_number(const Real *x, long number) {
    return x->rational && mpq_cmp_si(x->rational, number, 1) == 0;
}

/* An operand that the result plainly equals, or NULL. */
static const Real *shortcut(RealOperation operation, const Real *a, const Real *b) {
    if (operation == REAL_MULTIPLY && a == b && !a->rational && a->operation == REAL_ROOT)
        return a->a;
    return operation != REAL_ROOT && is_number(b, operation >= REAL_MULTIPLY) ? a : NULL;
}

const Real *real_operate(Calculator *calculator, RealOperation operation, const Real *a,
                         const Real *b) {
    if (!a || (!b && operation != REAL_ROOT))
        return NULL;
    if (operation == REAL_DIVIDE || operation == REAL_ROOT) {
        const Sign sign = real_sign(operation == REAL_ROOT ? a : b);
        if (sign == SIGN_UNDECIDED || sign == (operation == REAL_ROOT ? SIGN_NEGATIVE : SIGN_ZERO))
            return NULL;
    }
    const Rational value =
        operate_on_rationals(calculator, operation, a->rational, real_rational(b));
    if (value)
        return calculator->overflowed ? NULL : real_of(calculator->arena, value);
    if (shortcut(operation, a, b))
        return shortcut(operation, a, b);
    const Real x = joined(operation, a, b);
    return x.height > TALLEST ? NULL : arena_copy(calculator->arena, &x, sizeof x);
}

/* Approximating */

/* Sets `units` to within 1 of x·2^bits. */
static bool approximate(mpz_ptr units, const Real *x, size_t bits) {
    bool close = false;
    for (size_t spare = FIRST_BITS; !close && spare <= LIMIT_REAL_BITS + 2 * bits; spare *= 2) {
        Encloser encloser = {.bits = bits + spare};
        const Enclosure *around = enclose(&encloser, x);
        mpz_sub(units, around->high, around->low);
        close = !encloser.failed && mpz_sizeinbase(units, 2) < spare;
        mpz_fdiv_q_2exp(units, around->high, spare);
        encloser_close(&encloser);
    }
    return close;
}

Rational real_stand_in(Arena *arena, const Real *x, size_t bits) {
    if (x->rational)
        return x->rational;
    mpq_t near, half;
    mpq_inits(near, half, NULL);
    const bool close = approximate(mpq_numref(near), x, bits);
    mpq_div_2exp(near, near, bits);
    const Sign side = close ? real_compare(x, real_of(arena, near)) : SIGN_UNDECIDED;
    mpq_set_si(half, (long)side - SIGN_ZERO, 1);
    mpq_div_2exp(half, half, bits + 1);
    mpq_add(near, near, half);
    const Rational kept = side == SIGN_UNDECIDED ? NULL : rational_keep(arena, near);
    mpq_clears(near, half, NULL);
    return kept;
}

const char *real_value_text(Arena *arena, const Real *x) {
    const Rational near = real_stand_in(arena, x, SHOWN_BITS);
    if (!near)
        return "≈ ?";
    const char *exact = rational_text(arena, near);
    return text_width(exact) <= LONGEST_EXACT
               ? text_format(arena, "= %s", exact)
               : text_format(arena, "≈ %s%.12g", mpq_sgn(near) < 0 ? "−" : "",
                             mpq_get_d(near) * mpq_sgn(near));
}
