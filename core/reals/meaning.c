#include "core/reals/meaning.h"

#include "core/base/text.h"
#include "core/kernel/kernel.h"

enum { MOST_WORK = 20000 };

typedef struct Binding {
    const Variable *variable;
    Rational value;
    const struct Binding *outer;
} Binding;

typedef struct Reckoning {
    Calculator calculator;
    size_t visits;
    const Variable *unknown; /* the last variable met that has no value */
} Reckoning;

static const Binding *bind_value(Reckoning *reckoning, const Binding *outer,
                                 const Variable *variable, Rational value) {
    return arena_copy(reckoning->calculator.arena, &(Binding){variable, value, outer},
                      sizeof(Binding));
}

static Rational operate(Calculator *calculator, Operation operation, Rational a, Rational b) {
    switch (operation) {
    case OPERATION_ADD: return rational_add(calculator, a, b);
    case OPERATION_SUBTRACT: return rational_subtract(calculator, a, b);
    case OPERATION_MULTIPLY: return rational_multiply(calculator, a, b);
    case OPERATION_DIVIDE: return mpq_sgn(b) ? rational_divide(calculator, a, b) : NULL;
    case OPERATION_MAX: return mpq_cmp(a, b) > 0 ? a : b;
    case OPERATION_NEGATE: return rational_subtract(calculator, calculator->zero, a);
    case OPERATION_ABSOLUTE:
        return mpq_sgn(a) < 0 ? rational_subtract(calculator, calculator->zero, a) : a;
    default: return NULL;
    }
}

static Rational evaluate(Reckoning *reckoning, const Term *term, const Binding *bindings);

/* The values of some terms, for the variables of an abbreviation. False if one has none. */
static bool bind_all(Reckoning *reckoning, Variables variables, Terms terms,
                     const Binding *bindings, const Binding **inner) {
    for (size_t i = 0; i < terms.count; i++) {
        const Rational value = evaluate(reckoning, terms.items[i], bindings);
        if (!value)
            return false;
        *inner = bind_value(reckoning, *inner, variables.items[i], value);
    }
    return true;
}

static Rational evaluate(Reckoning *reckoning, const Term *term, const Binding *bindings) {
    if (++reckoning->visits > MOST_WORK || reckoning->calculator.overflowed)
        return NULL;
    if (term->kind == TERM_NUMERAL)
        return term->value;
    if (term->kind == TERM_VARIABLE) {
        while (bindings && bindings->variable != term->variable)
            bindings = bindings->outer;
        reckoning->unknown = bindings ? reckoning->unknown : term->variable;
        return bindings ? bindings->value : NULL;
    }
    const Function *function = term->function;
    const Binding *inner = NULL;
    if (function->body)
        return bind_all(reckoning, function->variables, term->arguments, bindings, &inner)
                   ? evaluate(reckoning, function->body, inner)
                   : NULL;
    if (function->operation == OPERATION_DECLARED)
        return NULL;
    const Rational a = evaluate(reckoning, term->arguments.items[0], bindings);
    const Rational b =
        term->arguments.count > 1 ? evaluate(reckoning, term->arguments.items[1], bindings) : a;
    return a && b ? operate(&reckoning->calculator, function->operation, a, b) : NULL;
}

/* Makes the term equal to the number. It guesses that the term is linear in one unknown, and checks
 * the guess. */
static bool solve(Reckoning *reckoning, const Term *term, Rational number,
                  const Binding **bindings) {
    Calculator *calculator = &reckoning->calculator;
    reckoning->unknown = NULL;
    Rational value = evaluate(reckoning, term, *bindings);
    const Variable *unknown = reckoning->unknown;
    if (!value && unknown) {
        const Rational at_zero =
            evaluate(reckoning, term, bind_value(reckoning, *bindings, unknown, calculator->zero));
        const Rational at_one =
            evaluate(reckoning, term, bind_value(reckoning, *bindings, unknown, calculator->one));
        if (!at_zero || !at_one || mpq_equal(at_zero, at_one))
            return false;
        const Rational root =
            rational_divide(calculator, rational_subtract(calculator, number, at_zero),
                            rational_subtract(calculator, at_one, at_zero));
        *bindings = bind_value(reckoning, *bindings, unknown, root);
        value = evaluate(reckoning, term, *bindings);
    }
    return value && mpq_equal(value, number);
}

typedef enum Truth { TRUTH_FALSE, TRUTH_UNKNOWN, TRUTH_TRUE } Truth;

static Truth judge(Reckoning *reckoning, const Formula *formula, const Binding *bindings);

static Truth judge_atom(Reckoning *reckoning, const Formula *atom, const Binding *bindings) {
    const Predicate *predicate = atom->predicate;
    const Binding *inner = NULL;
    if (predicate_is(predicate, DEFINITION_ABBREVIATION))
        return bind_all(reckoning, predicate->definition->variables, atom->arguments, bindings,
                        &inner)
                   ? judge(reckoning, predicate->definition->body, inner)
                   : TRUTH_UNKNOWN;
    if (predicate->kind != PREDICATE_CONSTANT || atom->arguments.count != 2)
        return TRUTH_UNKNOWN;
    const Rational a = evaluate(reckoning, atom->arguments.items[0], bindings);
    const Rational b = evaluate(reckoning, atom->arguments.items[1], bindings);
    if (!a || !b)
        return TRUTH_UNKNOWN;
    const int order = mpq_cmp(a, b);
    const char *name = predicate->name;
    if (!text_equal(name, "=") && !text_equal(name, "<") && !text_equal(name, "≤"))
        return TRUTH_UNKNOWN;
    return (order == 0 && !text_equal(name, "<")) || (order < 0 && !text_equal(name, "="))
               ? TRUTH_TRUE
               : TRUTH_FALSE;
}

/* Kleene's three values. */
static Truth judge(Reckoning *reckoning, const Formula *formula, const Binding *bindings) {
    if (++reckoning->visits > MOST_WORK || formula_is_quantifier(formula))
        return TRUTH_UNKNOWN;
    if (formula->kind == FORMULA_ATOM)
        return judge_atom(reckoning, formula, bindings);
    Truth left = judge(reckoning, formula->left, bindings);
    const Truth right = judge(reckoning, formula->right, bindings);
    left = formula->kind == FORMULA_IMPLIES ? (Truth)(TRUTH_TRUE - left) : left;
    return (formula->kind == FORMULA_AND) == (left < right) ? left : right;
}

/* The t of S(t), G(t) or SD(t); otherwise NULL. */
static const Term *coded_number(const Formula *formula) {
    if (formula->kind != FORMULA_ATOM || formula->arguments.count != 1)
        return NULL;
    const char *name = formula->predicate->name;
    return text_equal(name, "S") || text_equal(name, "G") || text_equal(name, "SD")
               ? formula->arguments.items[0]
               : NULL;
}

static Rational apply_theorem(Reckoning *reckoning, const Formula *formula,
                              const Rational *arguments, size_t count) {
    VECTOR(const Formula *) conditions = {0};
    const Binding *bindings = NULL;
    size_t used = 0;
    while (formula->kind == FORMULA_FORALL || formula->kind == FORMULA_IMPLIES) {
        if (formula->kind == FORMULA_FORALL) {
            formula = formula->body;
            continue;
        }
        const Term *number = coded_number(formula->left);
        if (!number)
            VECTOR_PUSH(reckoning->calculator.arena, conditions, formula->left);
        else if (used == count || !arguments[used] ||
                 !solve(reckoning, number, arguments[used++], &bindings))
            return NULL;
        formula = formula->right;
    }
    while (conditions.count)
        if (judge(reckoning, VECTOR_POP(conditions), bindings) != TRUTH_TRUE)
            return NULL;
    return used == count && coded_number(formula)
               ? evaluate(reckoning, coded_number(formula), bindings)
               : NULL;
}

Rational meaning_of_call(Arena *arena, const Global *function, const Rational *arguments,
                         size_t count) {
    if (function->kind != GLOBAL_THEOREM || !function->derivation)
        return NULL;
    Reckoning reckoning = {0};
    calculator_open(&reckoning.calculator, arena);
    const Rational value =
        apply_theorem(&reckoning, conclusion(function->derivation), arguments, count);
    const Rational kept =
        value && !reckoning.calculator.overflowed ? rational_keep(arena, value) : NULL;
    calculator_close(&reckoning.calculator);
    return kept;
}
