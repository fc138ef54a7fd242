#include "core/logic/either.h"

#include "core/base/text.h"
#include "core/logic/occurrence.h"

const Formula *formula_nc_or(Logic *logic, const Formula *left, const Formula *right) {
    const Variable *flag = variable_new(logic, "b", logic->real);
    const Formula *is_zero =
        formula_relate(logic, logic->equals, term_variable(logic, flag), logic->zero);
    const Formula *both = formula_connect(
        logic, FORMULA_AND, formula_connect(logic, FORMULA_IMPLIES, is_zero, left),
        formula_connect(logic, FORMULA_IMPLIES, formula_not(logic, is_zero), right));
    return formula_written_as(logic, formula_quantify(logic, FORMULA_EXISTS, flag, both),
                              NOTATION_NC_OR);
}

static bool is_atom_named(const Formula *formula, const char *name) {
    return formula->kind == FORMULA_ATOM && text_equal(formula->predicate->name, name);
}

static bool says_zero(const Formula *formula, const Variable *flag) {
    if (!is_atom_named(formula, "="))
        return false;
    const Term *const *sides = formula->arguments.items;
    return sides[0]->kind == TERM_VARIABLE && sides[0]->variable == flag &&
           sides[1]->kind == TERM_NUMERAL && mpq_sgn(sides[1]->value) == 0;
}

Either formula_either(const Formula *formula) {
    if (formula->kind == FORMULA_OR)
        return (Either){formula->left, formula->right, false};
    if (formula->kind != FORMULA_EXISTS || formula->body->kind != FORMULA_AND)
        return (Either){0};
    const Variable *flag = formula->variable;
    const Formula *first = formula->body->left;
    const Formula *second = formula->body->right;
    if (first->kind != FORMULA_IMPLIES || second->kind != FORMULA_IMPLIES ||
        second->left->kind != FORMULA_IMPLIES || !says_zero(first->left, flag) ||
        !says_zero(second->left->left, flag) || !is_atom_named(second->left->right, "False") ||
        formula_mentions(first->right, flag) || formula_mentions(second->right, flag))
        return (Either){0};
    return (Either){first->right, second->right, true};
}
