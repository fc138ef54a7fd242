#include "core/prove/refutation.h"

#include "core/logic/equal.h"
#include "core/logic/print.h"
#include "core/logic/substitute.h"

enum { LONGEST_VALUES = 500 };

/* In this order, ∧ is the least of its sides and ∨ the greatest. */
typedef enum Truth { TRUTH_FALSE, TRUTH_UNKNOWN, TRUTH_TRUE } Truth;

/* What a symbol with no fixed meaning gives for some arguments. The first choice stands, so equal
 * arguments give equal results. An object of another sort than real is just a number. */
typedef struct Choice {
    const void *symbol;
    const Rational *arguments;
    size_t count;
    Valuation value;
} Choice;

typedef struct Model {
    Logic logic; /* a copy, with limits of its own */
    const Table *laws;
    Calculator calculator;
    VECTOR(Choice) choices;
} Model;

static bool exhausted(Model *model) {
    return model->calculator.overflowed || !logic_spend(&model->logic);
}

static const Choice *find_choice(Model *model, Choice wanted) {
    for (size_t i = 0; i < model->choices.count && !exhausted(model); i++) {
        const Choice *choice = &model->choices.items[i];
        bool same = choice->symbol == wanted.symbol;
        for (size_t k = 0; same && k < wanted.count; k++)
            same = mpq_equal(choice->arguments[k], wanted.arguments[k]);
        if (same)
            return choice;
    }
    return NULL;
}

static Rational evaluate(Model *model, const Term *term, Rational proposal);

/* NULL if any of them has no known value. */
static const Rational *evaluate_all(Model *model, Terms terms) {
    Rational *values = ARENA_ARRAY(model->logic.arena, Rational, terms.count + 1);
    for (size_t i = 0; i < terms.count; i++) {
        values[i] = evaluate(model, terms.items[i], model->calculator.zero);
        if (!values[i])
            return NULL;
    }
    return values;
}

/* For a variable, a declared function or a quotient by zero. Data, and the values of a function
 * that has equations, are not free to choose. */
static Rational choose(Model *model, const Term *term, const Rational *arguments,
                       Rational proposal) {
    if (term->sort->constructor_count || term->sort->syntax ||
        (term->kind == TERM_APPLICATION && table_get(model->laws, term->function)))
        return NULL;
    Choice choice = {term->kind == TERM_VARIABLE ? (const void *)term->variable : term->function,
                     arguments,
                     term->arguments.count,
                     {term, proposal}};
    const Choice *earlier = find_choice(model, choice);
    if (earlier)
        return earlier->value.number;
    VECTOR_PUSH(model->logic.arena, model->choices, choice);
    return choice.value.number;
}

/* NULL if it is not known. `proposal` becomes the value if that is still free to choose. */
static Rational evaluate(Model *model, const Term *term, Rational proposal) {
    Calculator *calculator = &model->calculator;
    if (exhausted(model))
        return NULL;
    if (term->kind == TERM_NUMERAL)
        return term->value;
    if (term_is_abbreviation(term) && term->function->operation == OPERATION_DECLARED)
        return evaluate(model, term_unfold(&model->logic, term), proposal);
    const Rational *of = evaluate_all(model, term->arguments);
    if (!of)
        return NULL;
    switch (term->kind == TERM_VARIABLE ? OPERATION_DECLARED : term->function->operation) {
    case OPERATION_ADD: return rational_add(calculator, of[0], of[1]);
    case OPERATION_SUBTRACT: return rational_subtract(calculator, of[0], of[1]);
    case OPERATION_MULTIPLY: return rational_multiply(calculator, of[0], of[1]);
    case OPERATION_DIVIDE:
        return mpq_sgn(of[1]) ? rational_divide(calculator, of[0], of[1])
                              : choose(model, term, of, proposal);
    case OPERATION_MAX: return of[mpq_cmp(of[0], of[1]) < 0];
    case OPERATION_NEGATE: return rational_subtract(calculator, calculator->zero, of[0]);
    case OPERATION_POWER: return rational_power_of_two(calculator, of[0]);
    case OPERATION_ABSOLUTE:
        return mpq_sgn(of[0]) < 0 ? rational_subtract(calculator, calculator->zero, of[0]) : of[0];
    default: return choose(model, term, of, proposal);
    }
}

static Truth truth_of(bool holds) {
    return holds ? TRUTH_TRUE : TRUTH_FALSE;
}

/* A fixed point is not free to choose, and is not worked out either. `proposal` may be NULL. */
static Truth judge_atom(Model *model, const Formula *atom, const Valuation *proposal) {
    const Logic *logic = &model->logic;
    const Predicate *predicate = atom->predicate;
    const Rational *of = evaluate_all(model, atom->arguments);
    if (!of || predicate->kind == PREDICATE_DEFINED)
        return TRUTH_UNKNOWN;
    if (predicate == logic->less || predicate == logic->at_most)
        return truth_of(mpq_cmp(of[0], of[1]) < (predicate == logic->at_most));
    /* Numbers for other objects are not shown, so it is noted which of them are equal. */
    const Valuation same = {.truth = predicate == logic->equals && mpq_equal(of[0], of[1])};
    if (predicate == logic->equals && atom->arguments.items[0]->sort == logic->real)
        return truth_of(same.truth);
    proposal = predicate == logic->equals ? &same : proposal;
    Choice choice = {predicate, of, atom->arguments.count, {.atom = atom}};
    const Choice *earlier = find_choice(model, choice);
    if (earlier || !proposal)
        return earlier ? truth_of(earlier->value.truth) : TRUTH_UNKNOWN;
    choice.value.truth = proposal->truth;
    VECTOR_PUSH(model->logic.arena, model->choices, choice);
    return truth_of(choice.value.truth);
}

static Truth judge(Model *model, const Formula *formula) {
    formula = formula_expose(&model->logic, formula);
    if (exhausted(model) || formula_is_quantifier(formula))
        return TRUTH_UNKNOWN;
    if (formula_is_false(&model->logic, formula))
        return TRUTH_FALSE;
    if (formula->kind == FORMULA_ATOM)
        return judge_atom(model, formula, NULL);
    const Truth premise = judge(model, formula->left);
    const Truth left = formula->kind == FORMULA_IMPLIES ? (Truth)(TRUTH_TRUE - premise) : premise;
    const Truth right = judge(model, formula->right);
    return (left < right) == (formula->kind == FORMULA_AND) ? left : right;
}

static const char *values_text(const Task *task, const Model *model) {
    Arena *arena = model->logic.arena;
    const VariableScope *names = task->scope.variables;
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < model->choices.count; i++) {
        const Valuation value = model->choices.items[i].value;
        if (value.term && value.term->sort != model->logic.real)
            continue;
        buffer_add(&out, out.length ? ", " : "");
        if (out.length > LONGEST_VALUES) {
            buffer_add(&out, "…");
            break;
        }
        if (value.term)
            buffer_format(&out, "%s = %s", term_text(arena, names, value.term),
                          rational_text(arena, value.number));
        else
            buffer_format(&out, "%s %s", formula_text_in(arena, names, value.atom),
                          value.truth ? "true" : "false");
    }
    return text_copy(task->logic->arena, buffer_text(&out));
}

static bool may_hold(Model *model, const Formula *premise, Refutation *refutation) {
    const Truth truth = judge(model, premise);
    if (truth == TRUTH_UNKNOWN && !refutation->undecided)
        refutation->undecided = premise;
    return truth != TRUTH_FALSE;
}

Refutation test_refutation(const Task *task, const Verdict *verdict, const Formula *goal,
                           const Derivation *const *extra, size_t count) {
    Arena scratch = {0};
    Model model = {*task->logic, &task->elaborator->prover->laws};
    model.logic.arena = &scratch;
    model.logic.work = 0;
    calculator_open(&model.calculator, &scratch);
    for (size_t i = 0; i < verdict->counterexample.count; i++) {
        const Valuation *value = &verdict->counterexample.items[i];
        if (value->term)
            evaluate(&model, value->term, value->number);
        else
            judge_atom(&model, value->atom, value);
    }
    Refutation refutation = {0};
    bool refuted = judge(&model, goal) == TRUTH_FALSE;
    for (size_t i = 0; refuted && i < count; i++)
        refuted = may_hold(&model, conclusion(extra[i]), &refutation);
    for (const Assumption *u = task->scope.context; refuted && u; u = hypothesis(u)->outer)
        refuted = may_hold(&model, hypothesis(u)->formula, &refutation);
    if (refuted && !exhausted(&model))
        refutation.values = values_text(task, &model);
    calculator_close(&model.calculator);
    arena_release(&scratch);
    return refutation;
}
