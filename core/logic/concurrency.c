#include "core/logic/concurrency.h"

#include "core/logic/occurrence.h"
#include "core/logic/substitute.h"

const char WHAT_IS_STRICT[] =
    "a Harrop formula, a disjunction, a conjunction of two formulas with content or of a Harrop "
    "and a strict one, and a quantifier or fixed point whose body is strict";

/* Φ(X) at new variables, for a new X. */
static const Formula *generic_layer(Logic *logic, const Predicate *fixed_point) {
    const Predicate *self = predicate_declare(logic, PREDICATE_VARIABLE, "X", fixed_point->arity);
    return operator_apply(logic, fixed_point, self)->body;
}

Head formula_head(Logic *logic, const Formula *formula, Predicates constants) {
    while (logic_spend(logic) && !formula_is_harrop(formula, constants)) {
        formula = formula_expose(logic, formula);
        if (formula->kind == FORMULA_OR)
            return HEAD_SUM;
        if (formula->kind == FORMULA_AND && formula_is_harrop(formula->left, constants))
            formula = formula->right;
        else if (formula->kind == FORMULA_AND && formula_is_harrop(formula->right, constants))
            formula = formula->left;
        else if (formula->kind == FORMULA_AND)
            return HEAD_PAIR;
        else if (formula_is_quantifier(formula))
            formula = formula->body;
        else if (formula->kind == FORMULA_ATOM && predicate_is_fixed_point(formula->predicate))
            formula = generic_layer(logic, formula->predicate);
        else
            return HEAD_ANY;
    }
    return HEAD_NIL;
}

/* Unfolding a definition makes each when and conc in it anew, and so comes back here. */
void require_strictness(Logic *logic, const Predicate *defined) {
    const Definition *definition = defined->definition;
    if (definition == logic->when || definition == logic->conc) {
        if (formula_head(logic, defined->parameters.items[0]->body, (Predicates){0}) == HEAD_ANY)
            logic->fault = "in this instance, a formula under when or conc is no longer strict";
    } else if (predicate_is_fixed_point(defined)) {
        generic_layer(logic, defined);
    } else {
        formula_unfold(
            logic, formula_atom(logic, defined, variables_as_terms(logic, definition->variables)));
    }
}

static const Formula *connect(Logic *logic, const Definition *connective, const Formula *strict,
                              const Formula *condition) {
    const Predicate *const parts[] = {predicate_abstract(logic, (Variables){0}, strict),
                                      predicate_abstract(logic, (Variables){0}, condition)};
    return formula_atom(
        logic,
        predicate_defined(logic, connective, (Predicates){connective->parameters.count, parts}),
        (Terms){0});
}

const Formula *formula_when(Logic *logic, const Formula *strict, const Formula *condition) {
    return connect(logic, logic->when, strict, condition);
}

const Formula *formula_conc(Logic *logic, const Formula *strict) {
    return connect(logic, logic->conc, strict, logic->falsity);
}

/* Their bodies are never unfolded. They only give the traits. */
void concurrency_init(Logic *logic) {
    static const unsigned occurrences[] = {OCCURS_POSITIVELY, OCCURS_IN_PREMISE};
    const Predicate **parts = ARENA_ARRAY(logic->arena, const Predicate *, 2);
    parts[0] = predicate_declare(logic, PREDICATE_VARIABLE, "B", (Arity){0});
    parts[1] = predicate_declare(logic, PREDICATE_VARIABLE, "A", (Arity){0});
    Formula *body = ARENA_NEW(logic->arena, Formula);
    *body = *formula_connect(logic, FORMULA_OR, logic->falsity, logic->falsity);
    body->traits |= HAS_CONCURRENCY;
    const Definition connectives[] = {
        {"when", DEFINITION_WHEN, {2, parts}, .body = body, .occurrences = occurrences},
        {"conc", DEFINITION_CONC, {1, parts}, .body = body, .occurrences = occurrences}};
    logic->when = arena_copy(logic->arena, connectives, sizeof connectives);
    logic->conc = logic->when + 1;
}
