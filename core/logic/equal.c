#include "core/logic/equal.h"

#include "core/logic/substitute.h"

/* The binders passed so far on the two sides, innermost first. */
typedef struct Pairing {
    const Variable *left, *right;
    const struct Pairing *outer;
    uint64_t oldest; /* the earliest birth among them all */
} Pairing;

static bool same_variable(const Variable *a, const Variable *b, const Pairing *bound) {
    for (; bound; bound = bound->outer)
        if (bound->left == a || bound->right == b)
            return bound->left == a && bound->right == b;
    return a == b;
}

static bool same_term(Logic *logic, const Term *a, const Term *b, const Pairing *bound);

static bool same_terms(Logic *logic, Terms a, Terms b, const Pairing *bound) {
    for (size_t i = 0; a.count == b.count && i < a.count; i++)
        if (!same_term(logic, a.items[i], b.items[i], bound))
            return false;
    return a.count == b.count;
}

static bool same_term(Logic *logic, const Term *a, const Term *b, const Pairing *bound) {
    if (!logic_spend(logic))
        return false;
    if (a == b && (!bound || a->youngest < bound->oldest))
        return true;
    if (a->kind == TERM_APPLICATION && b->kind == TERM_APPLICATION && a->function == b->function) {
        if (same_terms(logic, a->arguments, b->arguments, bound))
            return true;
        if (a->function->operation != OPERATION_DECLARED)
            return false; /* only a user's abbreviation can ignore an argument */
    }
    if (term_is_abbreviation(a))
        return same_term(logic, term_unfold(logic, a), b, bound);
    if (term_is_abbreviation(b))
        return same_term(logic, a, term_unfold(logic, b), bound);
    if (a->kind == TERM_NUMERAL && b->kind == TERM_NUMERAL)
        return mpq_equal(a->value, b->value);
    return a->kind == TERM_VARIABLE && b->kind == TERM_VARIABLE &&
           same_variable(a->variable, b->variable, bound);
}

static bool same_formula(Logic *logic, const Formula *a, const Formula *b, const Pairing *bound);

/* Compares two predicates of any kind by applying both to new variables. */
static bool same_predicate(Logic *logic, const Predicate *a, const Predicate *b,
                           const Pairing *bound) {
    if (!arity_equal(a->arity, b->arity))
        return false;
    if (a == b && (!bound || (a->kind != PREDICATE_ABSTRACTION && a->parameters.count == 0)))
        return true;
    const Term **fresh = ARENA_ARRAY(logic->arena, const Term *, a->arity.count);
    for (size_t i = 0; i < a->arity.count; i++)
        fresh[i] = term_variable(logic, variable_new(logic, "x", a->arity.sorts[i]));
    const Terms arguments = {a->arity.count, fresh};
    return same_formula(logic, formula_atom(logic, a, arguments), formula_atom(logic, b, arguments),
                        bound);
}

static bool same_spelling(Logic *logic, const Predicate *a, const Predicate *b,
                          const Pairing *bound) {
    if (a->kind != PREDICATE_DEFINED || b->kind != PREDICATE_DEFINED)
        return a == b;
    for (size_t i = 0; a->definition == b->definition && i < a->parameters.count; i++)
        if (a->definition->occurrences[i] &&
            !same_predicate(logic, a->parameters.items[i], b->parameters.items[i], bound))
            return false;
    return a->definition == b->definition;
}

static bool same_fixed_point(Logic *logic, const Predicate *a, const Predicate *b,
                             const Pairing *bound) {
    if (!predicate_is_fixed_point(a) || !predicate_is(b, a->definition->kind) ||
        !arity_equal(a->arity, b->arity))
        return false;
    const Predicate *fresh = predicate_declare(logic, PREDICATE_VARIABLE, "X", a->arity);
    return same_predicate(logic, operator_apply(logic, a, fresh), operator_apply(logic, b, fresh),
                          bound);
}

static bool same_formula(Logic *logic, const Formula *a, const Formula *b, const Pairing *bound) {
    if (!logic_spend(logic) || !traits_agree(a, b))
        return false;
    if (a == b && !bound)
        return true;
    if (a->kind == FORMULA_ATOM && b->kind == FORMULA_ATOM &&
        same_terms(logic, a->arguments, b->arguments, bound) &&
        (same_spelling(logic, a->predicate, b->predicate, bound) ||
         same_fixed_point(logic, a->predicate, b->predicate, bound)))
        return true;
    if (formula_is_abbreviation(a) || formula_is_abbreviation(b))
        return same_formula(logic, formula_expose(logic, a), formula_expose(logic, b), bound);
    if (a->kind != b->kind || a->kind == FORMULA_ATOM)
        return false;
    if (!formula_is_quantifier(a))
        return same_formula(logic, a->left, b->left, bound) &&
               same_formula(logic, a->right, b->right, bound);
    Pairing inner = {a->variable, b->variable, bound, bound ? bound->oldest : UINT64_MAX};
    inner.oldest = a->variable->birth < inner.oldest ? a->variable->birth : inner.oldest;
    inner.oldest = b->variable->birth < inner.oldest ? b->variable->birth : inner.oldest;
    return a->variable->sort == b->variable->sort &&
           same_formula(logic, a->body, b->body,
                        !bound && a->variable == b->variable ? NULL : &inner);
}

bool term_equal(Logic *logic, const Term *a, const Term *b) {
    return same_term(logic, a, b, NULL) && !logic->fault;
}

bool formula_equal(Logic *logic, const Formula *a, const Formula *b) {
    return same_formula(logic, a, b, NULL) && !logic->fault;
}

bool predicate_equal(Logic *logic, const Predicate *a, const Predicate *b) {
    return a == b || (same_predicate(logic, a, b, NULL) && !logic->fault);
}

bool formula_is_false(Logic *logic, const Formula *formula) {
    formula = formula_expose(logic, formula);
    return formula->kind == FORMULA_ATOM && formula->arguments.count == 0 &&
           formula_equal(logic, formula, logic->falsity);
}
