#include "core/kernel/equality.h"

#include "core/base/limits.h"
#include "core/logic/equal.h"

enum { SHARE_OF_WORK = 10 }; /* laws are sought only in the first tenth of arith's work */

static Calculator *calculator_of(const Lawgiver *lawgiver) {
    return lawgiver->normaliser->simplex.calculator;
}

static bool may_go_on(const Lawgiver *lawgiver) {
    return ++calculator_of(lawgiver)->work < LIMIT_ARITH_WORK / SHARE_OF_WORK &&
           lawgiver->laws < LIMIT_ARITH_LAWS;
}

static bool is_zero(Lawgiver *lawgiver, Linear linear) {
    return simplex_is_zero(&lawgiver->normaliser->simplex, linear);
}

/* unknown − linear */
static Linear less(Lawgiver *lawgiver, const Unknown *unknown, Linear linear) {
    Calculator *calculator = calculator_of(lawgiver);
    return linear_subtract(calculator, linear_of(calculator, calculator->one, unknown->number),
                           linear);
}

/* gap = 0 → conclusion = 0, where the gap is 0 in the solution. */
static bool breaks(Lawgiver *lawgiver, Linear gap, Linear conclusion, Instance *law) {
    if (is_zero(lawgiver, conclusion))
        return false;
    *law = (Instance){1, arena_copy(calculator_of(lawgiver)->arena, &gap, sizeof gap), conclusion};
    return true;
}

static bool breaks_congruence(Lawgiver *lawgiver, const Unknown *a, const Unknown *b,
                              Instance *law) {
    Calculator *calculator = calculator_of(lawgiver);
    if (!b || a->count == 0 || a->kind != b->kind || a->count != b->count)
        return false;
    if (a->kind == UNKNOWN_APPLICATION && a->head == b->head)
        *law = (Instance){.conclusion =
                              less(lawgiver, a, linear_of(calculator, calculator->one, b->number))};
    else if (a->kind == UNKNOWN_ATOM && a->decided && b->decided && a->choice != b->choice &&
             predicate_equal(lawgiver->normaliser->logic, a->head, b->head))
        *law = (Instance){.conclusion = linear_of(calculator, calculator->one, UNIT),
                          .reasons = numbers_union(calculator, a->reasons, b->reasons)};
    else
        return false;
    Linear *gaps = ARENA_ARRAY(calculator->arena, Linear, a->count);
    for (size_t i = 0; i < a->count; i++) {
        gaps[i] = linear_subtract(calculator, a->arguments[i], b->arguments[i]);
        if (!is_zero(lawgiver, gaps[i]))
            return false;
    }
    law->count = a->count;
    law->gaps = gaps;
    if (a->kind == UNKNOWN_APPLICATION)
        VECTOR_PUSH(calculator->arena, lawgiver->zeros, law->conclusion);
    return !is_zero(lawgiver, law->conclusion);
}

/* A quotient or a power, at the number that the solution gives its last argument. */
static bool breaks_evaluation(Lawgiver *lawgiver, const Unknown *unknown, Instance *law) {
    Calculator *calculator = calculator_of(lawgiver);
    const Operation operation = ((const Function *)unknown->head)->operation;
    if (operation != OPERATION_DIVIDE && operation != OPERATION_POWER)
        return false;
    const Linear last = unknown->arguments[unknown->count - 1];
    const Rational number = simplex_value(&lawgiver->normaliser->simplex, last);
    if (!number)
        return false;
    const Linear constant = linear_of(calculator, number, UNIT);
    Linear value;
    if (!normalise_at_constant(lawgiver->normaliser, operation, unknown->arguments[0], constant,
                               &value))
        return false;
    const Linear conclusion = less(lawgiver, unknown, value);
    VECTOR_PUSH(calculator->arena, lawgiver->zeros, conclusion);
    return breaks(lawgiver, linear_subtract(calculator, last, constant), conclusion, law);
}

/* The factors that are left of a product without those of a divisor. None if it is no divisor. */
static Numbers cofactors(Lawgiver *lawgiver, Numbers product, Numbers divisor) {
    size_t *left = ARENA_ARRAY(calculator_of(lawgiver)->arena, size_t, product.count);
    size_t count = 0;
    size_t taken = 0;
    for (size_t i = 0; i < product.count; i++)
        if (taken < divisor.count && divisor.items[taken] == product.items[i])
            taken++;
        else
            left[count++] = product.items[i];
    return (Numbers){taken == divisor.count ? count : 0, left};
}

static size_t degree_of(Lawgiver *lawgiver, Linear linear) {
    size_t degree = 0;
    for (size_t i = 0; i < linear.count; i++) {
        const size_t count = factors_of(lawgiver->normaliser, linear.summands[i].unknown).count;
        degree = count > degree ? count : degree;
    }
    return degree;
}

/* Tries each m for which m·p has this product among its monomials. The degree may pass that of
 * the problem by one only, or x = x·x would bring in ever higher powers. */
static bool breaks_multiple(Lawgiver *lawgiver, const Unknown *product, Linear zero,
                            Instance *law) {
    Normaliser *normaliser = lawgiver->normaliser;
    normaliser->undecided = NULL;
    zero = without_max(normaliser, zero);
    if (normaliser->undecided || !is_zero(lawgiver, zero))
        return false;
    const size_t degree = degree_of(lawgiver, zero);
    for (size_t i = 0; i < zero.count && may_go_on(lawgiver); i++) {
        const Numbers divisor = factors_of(normaliser, zero.summands[i].unknown);
        const Numbers factors = cofactors(lawgiver, product->factors, divisor);
        if (divisor.count && factors.count &&
            factors.count + degree <= normaliser->most_factors + 1 &&
            breaks(lawgiver, zero, normalise_multiple(normaliser, factors, zero), law))
            return true;
    }
    return false;
}

static bool breaks_as_product(Lawgiver *lawgiver, const Unknown *unknown, Instance *law) {
    for (size_t i = 0;
         unknown->kind == UNKNOWN_PRODUCT && i < lawgiver->zeros.count && may_go_on(lawgiver); i++)
        if (breaks_multiple(lawgiver, unknown, lawgiver->zeros.items[i], law))
            return true;
    return false;
}

/* What the laws that hold conclude is added to the zeros, so that its multiples are tried too. */
static bool breaks_as_application(Lawgiver *lawgiver, const Unknown *unknown, Instance *law) {
    for (size_t i = 0; unknown->count && i < unknown->number && may_go_on(lawgiver); i++)
        if (breaks_congruence(lawgiver, unknown, lawgiver->normaliser->unknowns.items[i], law))
            return true;
    return unknown->kind == UNKNOWN_APPLICATION && breaks_evaluation(lawgiver, unknown, law);
}

bool find_broken_law(Lawgiver *lawgiver, Instance *law) {
    const size_t zeros = lawgiver->zeros.count;
    bool found = false;
    for (int pass = 0; pass < 2; pass++)
        for (size_t i = 0;
             !found && i < lawgiver->normaliser->unknowns.count && may_go_on(lawgiver); i++) {
            const Unknown *unknown = lawgiver->normaliser->unknowns.items[i];
            found = unknown &&
                    (pass ? breaks_as_product : breaks_as_application)(lawgiver, unknown, law);
        }
    lawgiver->zeros.count = zeros;
    lawgiver->laws += found;
    return found;
}
