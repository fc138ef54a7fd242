#include "core/kernel/normalise.h"

#include "core/logic/equal.h"
#include "core/logic/substitute.h"

#include <string.h>

static Calculator *calculator_of(const Normaliser *normaliser) {
    return normaliser->simplex.calculator;
}

static bool stopped(const Normaliser *normaliser) {
    return normaliser->undecided || normaliser->logic->fault ||
           simplex_exhausted(&normaliser->simplex);
}

static Linear just(const Normaliser *normaliser, size_t unknown) {
    return linear_of(calculator_of(normaliser), calculator_of(normaliser)->one, unknown);
}

static bool same_unknown(Logic *logic, const Unknown *a, const Unknown *b) {
    if (a->kind != b->kind || a->count != b->count || a->factors.count != b->factors.count ||
        (a->kind != UNKNOWN_ATOM && a->head != b->head))
        return false;
    for (size_t i = 0; i < a->count; i++)
        if (!linear_equal(a->arguments[i], b->arguments[i]))
            return false;
    if (a->kind == UNKNOWN_PRODUCT)
        return memcmp(a->factors.items, b->factors.items, a->factors.count * sizeof(size_t)) == 0;
    return a->kind != UNKNOWN_ATOM || predicate_equal(logic, a->head, b->head);
}

static Unknown *intern(Normaliser *normaliser, Unknown wanted) {
    Calculator *calculator = calculator_of(normaliser);
    calculator->work += 1 + normaliser->unknowns.count / 16;
    for (size_t i = 0; i < normaliser->unknowns.count; i++) {
        Unknown *known = normaliser->unknowns.items[i];
        if (known && same_unknown(normaliser->logic, known, &wanted))
            return known;
    }
    wanted.number = simplex_add_unknown(&normaliser->simplex);
    wanted.arguments =
        arena_copy(calculator->arena, wanted.arguments, wanted.count * sizeof(Linear));
    while (normaliser->unknowns.count <= wanted.number)
        VECTOR_PUSH(calculator->arena, normaliser->unknowns, NULL);
    Unknown *unknown = arena_copy(calculator->arena, &wanted, sizeof wanted);
    normaliser->unknowns.items[wanted.number] = unknown;
    for (size_t i = 0; wanted.kind == UNKNOWN_MAX && i < 2; i++)
        simplex_define(&normaliser->simplex, linear_subtract(calculator, wanted.arguments[i],
                                                             just(normaliser, wanted.number)));
    return unknown;
}

Linear without_max(Normaliser *normaliser, Linear linear) {
    Calculator *calculator = calculator_of(normaliser);
    for (size_t i = linear.count; i-- > 0 && !stopped(normaliser);) {
        const Summand summand = linear.summands[i];
        Unknown *max = summand.unknown == UNIT ? NULL : normaliser->unknowns.items[summand.unknown];
        if (!max || max->kind != UNKNOWN_MAX)
            continue;
        if (!max->decided) {
            normaliser->undecided = max;
            break;
        }
        normaliser->reasons = numbers_union(calculator, normaliser->reasons, max->reasons);
        linear = linear_add(calculator, linear, summand.coefficient,
                            linear_subtract(calculator, max->arguments[max->choice],
                                            just(normaliser, max->number)));
        i = linear.count;
    }
    return linear;
}

/* The arguments go in a fixed order, so that max(a, b) and max(b, a) are one unknown. */
static Linear maximum(Normaliser *normaliser, Linear a, Linear b) {
    const Linear gap = linear_subtract(calculator_of(normaliser), a, b);
    const bool a_first = gap.count == 0 || mpq_sgn(gap.summands[gap.count - 1].coefficient) > 0;
    const Linear ordered[] = {a_first ? a : b, a_first ? b : a};
    if (linear_is_constant(gap) || stopped(normaliser))
        return ordered[0];
    return just(
        normaliser,
        intern(normaliser, (Unknown){UNKNOWN_MAX, .count = 2, .arguments = ordered})->number);
}

Numbers factors_of(Normaliser *normaliser, size_t number) {
    if (number == UNIT)
        return (Numbers){0};
    const Unknown *unknown = normaliser->unknowns.items[number];
    return unknown->kind == UNKNOWN_PRODUCT ? unknown->factors
                                            : numbers_of(calculator_of(normaliser), number);
}

static size_t monomial(Normaliser *normaliser, Numbers a, Numbers b) {
    const Numbers factors = numbers_merge(calculator_of(normaliser), a, b);
    if (factors.count < 2)
        return factors.count ? factors.items[0] : UNIT;
    return intern(normaliser, (Unknown){UNKNOWN_PRODUCT, .factors = factors})->number;
}

Linear normalise_multiple(Normaliser *normaliser, Numbers factors, Linear linear) {
    Calculator *calculator = calculator_of(normaliser);
    Linear sum = {0};
    for (size_t i = 0; i < linear.count && !stopped(normaliser); i++) {
        const Numbers own = factors_of(normaliser, linear.summands[i].unknown);
        sum = linear_add(calculator, sum, linear.summands[i].coefficient,
                         just(normaliser, monomial(normaliser, factors, own)));
    }
    return sum;
}

static Linear product(Normaliser *normaliser, Linear a, Linear b) {
    Calculator *calculator = calculator_of(normaliser);
    if (!linear_is_constant(a) && !linear_is_constant(b)) {
        a = without_max(normaliser, a);
        b = without_max(normaliser, b);
    }
    Linear sum = {0};
    for (size_t i = 0; i < a.count && !stopped(normaliser); i++)
        for (size_t j = 0; j < b.count && !stopped(normaliser); j++) {
            const Numbers left = factors_of(normaliser, a.summands[i].unknown);
            const Numbers right = factors_of(normaliser, b.summands[j].unknown);
            const size_t unknown = monomial(normaliser, left, right);
            if (left.count + right.count > normaliser->most_factors)
                normaliser->most_factors = left.count + right.count;
            sum = linear_add(calculator, sum, a.summands[i].coefficient,
                             linear_of(calculator, b.summands[j].coefficient, unknown));
        }
    return sum;
}

static Linear *normalise_all(Normaliser *normaliser, Terms terms) {
    Linear *linears = ARENA_ARRAY(calculator_of(normaliser)->arena, Linear, terms.count);
    for (size_t i = 0; i < terms.count; i++)
        linears[i] = normalise_term(normaliser, terms.items[i]);
    return linears;
}

/* NULL if a max must be decided first. */
static Unknown *uninterpreted(Normaliser *normaliser, Unknown wanted, Linear *arguments) {
    for (size_t i = 0; i < wanted.count; i++)
        arguments[i] = without_max(normaliser, arguments[i]);
    wanted.arguments = arguments;
    return stopped(normaliser) ? NULL : intern(normaliser, wanted);
}

bool normalise_at_constant(Normaliser *normaliser, Operation operation, Linear first, Linear last,
                           Linear *value) {
    Calculator *calculator = calculator_of(normaliser);
    const Rational number = linear_coefficient(calculator, last, UNIT);
    if (!linear_is_constant(last) || (operation == OPERATION_DIVIDE && last.count == 0))
        return false;
    if (operation == OPERATION_DIVIDE) {
        *value =
            linear_scale(calculator, rational_divide(calculator, calculator->one, number), first);
        return true;
    }
    const Rational power = rational_power_of_two(calculator, number);
    if (!power)
        return false;
    VECTOR_PUSH(calculator->arena, normaliser->exponents, mpz_get_si(mpq_numref(number)));
    *value = linear_of(calculator, power, UNIT);
    return true;
}

static Linear normalise_application(Normaliser *normaliser, const Term *term) {
    Calculator *calculator = calculator_of(normaliser);
    Linear *parts = normalise_all(normaliser, term->arguments);
    switch (term->function->operation) {
    case OPERATION_ADD: return linear_add(calculator, parts[0], calculator->one, parts[1]);
    case OPERATION_SUBTRACT: return linear_subtract(calculator, parts[0], parts[1]);
    case OPERATION_NEGATE: return linear_scale(calculator, calculator->minus_one, parts[0]);
    case OPERATION_MULTIPLY: return product(normaliser, parts[0], parts[1]);
    case OPERATION_MAX: return maximum(normaliser, parts[0], parts[1]);
    case OPERATION_ABSOLUTE:
        return maximum(normaliser, parts[0],
                       linear_scale(calculator, calculator->minus_one, parts[0]));
    case OPERATION_DIVIDE: {
        Linear value;
        parts[1] = without_max(normaliser, parts[1]);
        if (normalise_at_constant(normaliser, OPERATION_DIVIDE, parts[0], parts[1], &value))
            return value;
        break;
    }
    default: break;
    }
    const Unknown *unknown = uninterpreted(normaliser,
                                           (Unknown){UNKNOWN_APPLICATION, .head = term->function,
                                                     .count = term->arguments.count, .term = term},
                                           parts);
    return unknown ? just(normaliser, unknown->number) : (Linear){0};
}

/* arith does not look into RIFP's programs and types, whose binders it knows nothing of. */
static Linear opaque(Normaliser *normaliser, const Term *term) {
    const Term *first = term;
    for (size_t i = 0; i < normaliser->unknowns.count && first == term; i++) {
        const Unknown *known = normaliser->unknowns.items[i];
        if (known && known->kind == UNKNOWN_VARIABLE && known->head == known->term &&
            term_equal(normaliser->logic, known->term, term))
            first = known->term;
    }
    return just(
        normaliser,
        intern(normaliser, (Unknown){UNKNOWN_VARIABLE, .head = first, .term = first})->number);
}

/* Terms of other sorts become unknowns too. They are only arguments, and sides of equations, so
 * any numbering of the objects of such a sort makes a model of it one in the reals. */
Linear normalise_term(Normaliser *normaliser, const Term *term) {
    calculator_of(normaliser)->work++;
    if (stopped(normaliser))
        return (Linear){0};
    if (term->kind == TERM_NUMERAL)
        return linear_of(calculator_of(normaliser), term->value, UNIT);
    if (term->kind == TERM_VARIABLE)
        return just(normaliser, intern(normaliser, (Unknown){UNKNOWN_VARIABLE,
                                                             .head = term->variable, .term = term})
                                    ->number);
    if (term->function->former)
        return opaque(normaliser, term);
    if (term_is_abbreviation(term) && term->function->operation == OPERATION_DECLARED)
        return normalise_term(normaliser, term_unfold(normaliser->logic, term));
    return normalise_application(normaliser, term);
}

Unknown *normalise_atom(Normaliser *normaliser, const Formula *atom) {
    return uninterpreted(normaliser,
                         (Unknown){UNKNOWN_ATOM, .head = atom->predicate,
                                   .count = atom->arguments.count, .atom = atom},
                         normalise_all(normaliser, atom->arguments));
}
