#include "core/extract/tau.h"

#include "core/base/table.h"
#include "core/extract/alternatives.h"
#include "core/logic/occurrence.h"
#include "core/logic/substitute.h"

typedef struct Tau {
    Logic *logic;
    Predicates constants;
    Table variables; /* X → α_X */
} Tau;

static const Type *of_formula(Tau *state, const Formula *formula);

static const Type *of_predicate(Tau *state, const Predicate *predicate) {
    Logic *logic = state->logic;
    if (predicate_is_harrop(predicate, state->constants) || logic->fault)
        return type_new(logic->arena, TYPE_UNIT, NULL, NULL);
    if (predicate->kind == PREDICATE_ABSTRACTION)
        return of_formula(state, predicate->body);
    if (predicate->kind == PREDICATE_VARIABLE) {
        if (!table_get(&state->variables, predicate))
            table_put(logic->arena, &state->variables, predicate,
                      type_variable(logic->arena, predicate->name));
        return table_get(&state->variables, predicate);
    }
    if (predicate_is(predicate, DEFINITION_WHEN))
        return of_predicate(state, predicate->parameters.items[0]);
    if (predicate_is(predicate, DEFINITION_CONC))
        return type_new(logic->arena, TYPE_RACE,
                        of_predicate(state, predicate->parameters.items[0]), NULL);
    const Variables variables = predicate->definition->variables;
    const Terms arguments = variables_as_terms(logic, variables);
    if (!predicate_is_fixed_point(predicate)) {
        const Formula *body = formula_expose(logic, formula_atom(logic, predicate, arguments));
        return type_with_names(logic, predicate, variables, body, state->constants,
                               of_formula(state, body));
    }
    const Predicate *self =
        predicate_declare(logic, PREDICATE_VARIABLE, predicate->name, predicate->arity);
    const Type *variable = of_predicate(state, self);
    const Predicate *image = operator_apply(logic, predicate, self);
    const Type *type = type_new(logic->arena, TYPE_FIX, variable, of_predicate(state, image));
    return image->kind == PREDICATE_ABSTRACTION
               ? type_with_names(logic, predicate, image->variables, image->body, state->constants,
                                 type)
               : type;
}

static const Type *of_formula(Tau *state, const Formula *formula) {
    Logic *logic = state->logic;
    const Formula *written = formula;
    formula = formula_expose(logic, formula);
    if (formula != written && formula->kind == FORMULA_OR && written->kind == FORMULA_ATOM)
        return of_predicate(state, written->predicate);
    if (formula_is_harrop(formula, state->constants) || !logic_spend(logic))
        return type_new(logic->arena, TYPE_UNIT, NULL, NULL);
    if (formula->kind == FORMULA_ATOM)
        return of_predicate(state, formula->predicate);
    if (formula_is_quantifier(formula))
        return of_formula(state, formula->body);
    if (formula->kind != FORMULA_OR && formula_is_harrop(formula->left, state->constants))
        return of_formula(state, formula->right);
    const Type *left = of_formula(state, formula->left);
    if (formula->kind == FORMULA_AND && formula_is_harrop(formula->right, state->constants))
        return left;
    const TypeKind kind = formula->kind == FORMULA_OR    ? TYPE_SUM
                          : formula->kind == FORMULA_AND ? TYPE_PRODUCT
                                                         : TYPE_FUNCTION;
    return type_new(logic->arena, kind, left, of_formula(state, formula->right));
}

const Type *tau(Logic *logic, const Formula *formula, Predicates constants) {
    return of_formula(&(Tau){logic, constants}, formula);
}

const Type *tau_of_predicate(Logic *logic, const Predicate *predicate, Predicates constants) {
    return of_predicate(&(Tau){logic, constants}, predicate);
}
