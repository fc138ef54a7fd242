#include "core/reals/meaning.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/kernel/kernel.h"
#include "core/logic/print.h"
#include "core/program/numerals.h"
#include "core/reals/literal.h"

enum { MOST_WORK = 20000, MOST_CALLS = 2 * LIMIT_REAL_OPERATIONS };

typedef struct Assignment {
    const Variable *variable;
    const Real *value;
    const struct Assignment *outer;
} Assignment;

typedef struct Reckoning {
    Calculator calculator;
    size_t visits;
    const Variable *unknown; /* the last variable met that has no value */
    bool takes_negative_root, has_no_root;
} Reckoning;

static const Assignment *bind_value(Reckoning *reckoning, const Assignment *outer,
                                    const Variable *variable, const Real *value) {
    return arena_copy(reckoning->calculator.arena, &(Assignment){variable, value, outer},
                      sizeof(Assignment));
}

static const Real *operate(Calculator *calculator, Operation operation, const Real *a,
                           const Real *b) {
    const Real *zero = real_of(calculator->arena, calculator->zero);
    if (operation == OPERATION_ABSOLUTE)
        b = real_operate(calculator, REAL_SUBTRACT, zero, a);
    switch (operation) {
    case OPERATION_ADD: return real_operate(calculator, REAL_ADD, a, b);
    case OPERATION_SUBTRACT: return real_operate(calculator, REAL_SUBTRACT, a, b);
    case OPERATION_MULTIPLY: return real_operate(calculator, REAL_MULTIPLY, a, b);
    case OPERATION_DIVIDE: return real_operate(calculator, REAL_DIVIDE, a, b);
    case OPERATION_NEGATE: return real_operate(calculator, REAL_SUBTRACT, zero, a);
    case OPERATION_MAX:
    case OPERATION_ABSOLUTE: {
        const Sign order = b ? real_compare(a, b) : SIGN_UNDECIDED;
        return order == SIGN_UNDECIDED ? NULL : order == SIGN_POSITIVE ? a : b;
    }
    default: return NULL;
    }
}

static const Real *evaluate(Reckoning *reckoning, const Term *term, const Assignment *known);

/* The values of some terms, for the variables of an abbreviation. False if one has none. */
static bool bind_all(Reckoning *reckoning, Variables variables, Terms terms,
                     const Assignment *known, const Assignment **inner) {
    for (size_t i = 0; i < terms.count; i++) {
        const Real *value = evaluate(reckoning, terms.items[i], known);
        if (!value)
            return false;
        *inner = bind_value(reckoning, *inner, variables.items[i], value);
    }
    return true;
}

static const Real *evaluate(Reckoning *reckoning, const Term *term, const Assignment *known) {
    if (++reckoning->visits > MOST_WORK || reckoning->calculator.overflowed)
        return NULL;
    if (term->kind == TERM_NUMERAL)
        return real_of(reckoning->calculator.arena, term->value);
    if (term->kind == TERM_VARIABLE) {
        while (known && known->variable != term->variable)
            known = known->outer;
        reckoning->unknown = known ? reckoning->unknown : term->variable;
        return known ? known->value : NULL;
    }
    const Function *function = term->function;
    const Assignment *inner = NULL;
    if (function->body)
        return bind_all(reckoning, function->variables, term->arguments, known, &inner)
                   ? evaluate(reckoning, function->body, inner)
                   : NULL;
    if (function->operation == OPERATION_DECLARED)
        return NULL;
    const Real *a = evaluate(reckoning, term->arguments.items[0], known);
    const Real *b =
        term->arguments.count > 1 ? evaluate(reckoning, term->arguments.items[1], known) : a;
    return a && b ? operate(&reckoning->calculator, function->operation, a, b) : NULL;
}

static const Real *value_at(Reckoning *reckoning, const Term *term, const Assignment *known,
                            const Variable *unknown, Rational point) {
    const Real *value = real_of(reckoning->calculator.arena, point);
    return evaluate(reckoning, term, bind_value(reckoning, known, unknown, value));
}

static bool is_same(const Real *a, const Real *b) {
    return a && b && real_compare(a, b) == SIGN_ZERO;
}

/* Takes the term to be linear in the unknown, or else in its square. */
static const Real *guess(Reckoning *reckoning, const Term *term, const Real *number,
                         const Assignment *known) {
    Calculator *calculator = &reckoning->calculator;
    const Variable *unknown = reckoning->unknown;
    const Real *at_zero = value_at(reckoning, term, known, unknown, calculator->zero);
    const Real *at_one = value_at(reckoning, term, known, unknown, calculator->one);
    const Real *ratio = real_operate(calculator, REAL_DIVIDE,
                                     real_operate(calculator, REAL_SUBTRACT, number, at_zero),
                                     real_operate(calculator, REAL_SUBTRACT, at_one, at_zero));
    if (!is_same(at_one, value_at(reckoning, term, known, unknown, calculator->minus_one)))
        return ratio;
    const Real *root = real_operate(calculator, REAL_ROOT, ratio, NULL);
    reckoning->has_no_root |= ratio && real_sign(ratio) == SIGN_NEGATIVE;
    return root && reckoning->takes_negative_root
               ? operate(calculator, OPERATION_NEGATE, root, root)
               : root;
}

/* Makes the term equal to the number, by a guess at one unknown, which it checks. */
static bool solve(Reckoning *reckoning, const Term *term, const Real *number,
                  const Assignment **known) {
    reckoning->unknown = NULL;
    const Real *value = evaluate(reckoning, term, *known);
    const Variable *unknown = reckoning->unknown;
    const Real *solution = !value && unknown ? guess(reckoning, term, number, *known) : NULL;
    if (solution) {
        *known = bind_value(reckoning, *known, unknown, solution);
        value = evaluate(reckoning, term, *known);
    }
    return is_same(value, number);
}

typedef enum Truth { TRUTH_FALSE, TRUTH_UNKNOWN, TRUTH_TRUE } Truth;

static Truth judge(Reckoning *reckoning, const Formula *formula, const Assignment *known);

static Truth judge_atom(Reckoning *reckoning, const Formula *atom, const Assignment *known) {
    const Predicate *predicate = atom->predicate;
    const Assignment *inner = NULL;
    if (predicate_is(predicate, DEFINITION_ABBREVIATION))
        return bind_all(reckoning, predicate->definition->variables, atom->arguments, known, &inner)
                   ? judge(reckoning, predicate->definition->body, inner)
                   : TRUTH_UNKNOWN;
    if (predicate->kind != PREDICATE_CONSTANT || atom->arguments.count != 2)
        return TRUTH_UNKNOWN;
    const Real *a = evaluate(reckoning, atom->arguments.items[0], known);
    const Real *b = evaluate(reckoning, atom->arguments.items[1], known);
    const Sign order = a && b ? real_compare(a, b) : SIGN_UNDECIDED;
    if (order == SIGN_UNDECIDED)
        return TRUTH_UNKNOWN;
    const char *name = predicate->name;
    if (!text_equal(name, "=") && !text_equal(name, "<") && !text_equal(name, "≤"))
        return TRUTH_UNKNOWN;
    return (order == SIGN_ZERO && !text_equal(name, "<")) ||
                   (order == SIGN_NEGATIVE && !text_equal(name, "="))
               ? TRUTH_TRUE
               : TRUTH_FALSE;
}

/* Kleene's three values. */
static Truth judge(Reckoning *reckoning, const Formula *formula, const Assignment *known) {
    if (++reckoning->visits > MOST_WORK || formula_is_quantifier(formula))
        return TRUTH_UNKNOWN;
    if (formula->kind == FORMULA_ATOM)
        return judge_atom(reckoning, formula, known);
    Truth left = judge(reckoning, formula->left, known);
    const Truth right = judge(reckoning, formula->right, known);
    left = formula->kind == FORMULA_IMPLIES ? (Truth)(TRUTH_TRUE - left) : left;
    return (formula->kind == FORMULA_AND) == (left < right) ? left : right;
}

/* The t of S(t), S2(t), G(t) or SD(t); otherwise NULL. */
static const Term *coded_number(const Formula *formula) {
    if (formula->kind != FORMULA_ATOM || formula->arguments.count != 1)
        return NULL;
    const char *name = formula->predicate->name;
    return text_equal(name, "S") || text_equal(name, "S2") || text_equal(name, "G") ||
                   text_equal(name, "SD")
               ? formula->arguments.items[0]
               : NULL;
}

/* A statement ∀x. A → … → C, taken apart. */
typedef struct Contract {
    const VariableScope *scope;
    VECTOR(const Term *) operands;
    VECTOR(const Formula *) conditions;
    const Term *result; /* NULL unless C is about a number's digits */
} Contract;

static Contract contract_of(Arena *arena, const Formula *formula) {
    Contract contract = {0};
    while (formula->kind == FORMULA_FORALL || formula->kind == FORMULA_IMPLIES) {
        if (formula->kind == FORMULA_FORALL)
            contract.scope =
                scope_add(arena, contract.scope, formula->variable->name, formula->variable);
        else if (coded_number(formula->left))
            VECTOR_PUSH(arena, contract.operands, coded_number(formula->left));
        else
            VECTOR_PUSH(arena, contract.conditions, formula->left);
        formula = formula->kind == FORMULA_FORALL ? formula->body : formula->right;
    }
    contract.result = coded_number(formula);
    return contract;
}

/* "x = 1/2 and y·y = 1/8, so y ≈ 0.353553390593" */
static const char *facts_text(Arena *arena, const Contract *contract, const Real *const *arguments,
                              const Assignment *known) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < contract->operands.count; i++)
        buffer_format(&out, "%s%s %s", i ? " and " : "",
                      term_text(arena, contract->scope, contract->operands.items[i]),
                      real_value_text(arena, arguments[i]));
    for (; known; known = known->outer) {
        bool is_operand = false;
        for (size_t i = 0; i < contract->operands.count; i++)
            is_operand |= contract->operands.items[i]->kind == TERM_VARIABLE &&
                          contract->operands.items[i]->variable == known->variable;
        if (!is_operand)
            buffer_format(&out, ", so %s %s", known->variable->name,
                          real_value_text(arena, known->value));
    }
    return buffer_text(&out);
}

static Meaning apply_theorem(Reckoning *reckoning, const char *name, const Contract *contract,
                             const Real *const *arguments) {
    Arena *arena = reckoning->calculator.arena;
    const Assignment *known = NULL;
    for (size_t i = 0; i < contract->operands.count; i++)
        if (!solve(reckoning, contract->operands.items[i], arguments[i], &known) &&
            (!reckoning->has_no_root || !contract->conditions.count))
            return (Meaning){0};
    bool holds = true;
    for (size_t i = 0; i < contract->conditions.count; i++) {
        const Formula *condition = contract->conditions.items[i];
        const Truth truth = judge(reckoning, condition, known);
        holds &= truth == TRUTH_TRUE;
        if (truth == TRUTH_FALSE || reckoning->has_no_root)
            return (Meaning){NULL, text_format(arena, "%s needs %s, but here %s", name,
                                               formula_text_in(arena, contract->scope, condition),
                                               facts_text(arena, contract, arguments, known))};
    }
    return (Meaning){holds ? evaluate(reckoning, contract->result, known) : NULL};
}

Meaning meaning_of_call(Arena *arena, const Global *function, const Real *const *arguments,
                        size_t count) {
    if (function->kind != GLOBAL_THEOREM || !function->derivation)
        return (Meaning){0};
    const Contract contract = contract_of(arena, conclusion(function->derivation));
    for (size_t i = 0; i < count; i++)
        if (!arguments[i])
            return (Meaning){0};
    if (!contract.result || contract.operands.count != count)
        return (Meaning){0};
    Reckoning reckoning = {0};
    calculator_open(&reckoning.calculator, arena);
    Meaning meaning = apply_theorem(&reckoning, function->name, &contract, arguments);
    if (meaning.objection) {
        reckoning.takes_negative_root = true;
        const Meaning other = apply_theorem(&reckoning, function->name, &contract, arguments);
        meaning = other.objection ? meaning : other;
    }
    calculator_close(&reckoning.calculator);
    return meaning;
}

static Meaning meaning_of_literal(Arena *arena, const Literal *literal) {
    const Input *input = literal_signed(arena, literal);
    const GrayInput *gray = literal_gray(arena, literal);
    return gray ? (Meaning){real_of(arena, gray_input_value(arena, gray)),
                            gray_flaw_text(arena, gray)}
                : (Meaning){input ? real_of(arena, input->value) : NULL};
}

static Meaning meaning_within(Arena *arena, const Program *program, size_t *calls) {
    Literal literal;
    int digit = 0;
    if (read_literal(arena, program, &literal))
        return meaning_of_literal(arena, &literal);
    if (program_is_digit(program, &digit)) {
        mpq_t number;
        mpq_init(number);
        mpq_set_si(number, digit, 1);
        const Meaning meaning = {real_of(arena, rational_keep(arena, number))};
        mpq_clear(number);
        return meaning;
    }
    const Global *function = program_applied_name(program);
    size_t count = 0;
    for (const Program *part = program; part->kind == PROGRAM_APPLY; part = part->child[0])
        count++;
    if (!function || function->kind != GLOBAL_THEOREM || ++*calls > MOST_CALLS)
        return (Meaning){0};
    const Real **arguments = ARENA_ARRAY(arena, const Real *, count + 1);
    for (size_t i = count; i-- > 0; program = program->child[0]) {
        const Meaning argument = meaning_within(arena, program->child[1], calls);
        if (argument.objection)
            return argument;
        arguments[i] = argument.value;
    }
    return meaning_of_call(arena, function, arguments, count);
}

Meaning meaning_of_program(Arena *arena, const Program *program) {
    return program_applied_name(program) ? meaning_within(arena, program, &(size_t){0})
                                         : (Meaning){0};
}
