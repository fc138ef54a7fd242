/* The decision procedure: what it proves, what it refuses, and the evidence that it gives. */
#include "core/logic/print.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

static Verdict decide(const Formula *goal) {
    return arith_decide(sample()->logic, goal, NULL, 0);
}

static const struct {
    ArithOutcome outcome;
    const char *goal;
} GOALS[] = {
    {ARITH_VALID, "0.1 + 0.2 = 0.3"},
    {ARITH_VALID, "1/3 + 1/6 = 0.5"},
    {ARITH_VALID, "x < y -> y <= z -> x < z"},
    {ARITH_VALID, "x <= y -> x != y -> x < y"},
    {ARITH_VALID, "not x < y -> not y < x -> x = y"},
    {ARITH_VALID, "(x + y) * (x - y) = x * x - y * y"},
    {ARITH_VALID, "|x + y| <= |x| + |y|"},
    {ARITH_VALID, "|x| * |x| = x * x"},
    {ARITH_VALID, "max(x, y) + max(-x, -y) = |x - y|"},
    {ARITH_VALID, "|x| <= 1 -> -1 <= t(x) <= 1"},
    {ARITH_VALID, "x / (y - y + 2) = 0.5x"},
    {ARITH_VALID, "f(x + x) = f(2x) and 2^(x + 1) = 2^(1 + x)"},
    {ARITH_VALID, "x >= 0 -> f(|x|) = f(x)"},
    {ARITH_VALID, "x <= 0 -> f(|x|) = f(-x) and |x| * x = -x * x"},
    {ARITH_VALID, "x <= 0 -> y >= 0 -> P(|x| + |y|) -> P(y - x)"},
    {ARITH_VALID, "x <= 2 -> x / max(x, 2) = x / 2"},
    {ARITH_REFUTED, "x <= 1 -> f(|x|) = f(-x)"},
    {ARITH_REFUTED, "x = 0 -> f(|x|) = f(x + 1)"},
    {ARITH_VALID, "x / 0 = (x + 0) / (1 - 1)"},
    {ARITH_VALID, "length(cons(x + 0, l)) = length(cons(x, l))"},
    {ARITH_VALID, "P(x + y) -> P(y + x)"},
    {ARITH_VALID, "((A -> B) -> A) -> A"},
    {ARITH_VALID, "not not Inf(x) -> Inf(x)"},
    {ARITH_VALID, "N(x) -> not N(x) -> 0 = 1"},
    {ARITH_VALID, "False -> A"},
    {ARITH_VALID, "100000000000000000000000000001 > 100000000000000000000000000000"},
    {ARITH_VALID, "x = y -> f(f(x)) = f(f(y))"},
    {ARITH_VALID, "x <= y -> y <= x -> R(x, y) -> R(y, x)"},
    {ARITH_VALID, "N(x) -> x = y -> not not N(y)"},
    {ARITH_VALID, "f(x) = x -> f(f(f(x))) = x"},
    {ARITH_VALID, "l = nil -> nil = l and length(cons(x, l)) = length(cons(x, nil))"},
    {ARITH_VALID, "l = nil -> Sorted(l) -> Sorted(nil)"},
    {ARITH_VALID, "x = -1 -> x * y = -y"},
    {ARITH_VALID, "x = y * z -> y = c * c -> x = c * c * z"},
    {ARITH_VALID, "x = y -> f(x) * z = f(y) * z"},
    {ARITH_VALID, "x = 2 -> f(x * y) = f(2y)"},
    {ARITH_VALID, "|x| = 2 -> |x| * y = 2y"},
    {ARITH_VALID, "x <= 0 -> 0 <= x -> x * y = 0"},
    {ARITH_VALID, "x = 2 -> x^8 = 256"},
    {ARITH_VALID, "x = 2 -> y / x = y / 2"},
    {ARITH_VALID, "x = 3 -> 2^x = 8"},
    {ARITH_VALID, "2^10 = 1024 and 2^(-2) = 1/4 and 3^2 = 9 and x^0 = 1"},
    {ARITH_VALID, "(x + 1)^2 = x^2 + 2x + 1 and -x^2 = -(x * x) and 2x^2 = 2 * x * x"},
    {ARITH_REFUTED, "f(x) = f(y) -> x = y"},
    {ARITH_REFUTED, "x = y -> R(x, z) -> R(y, c)"},
    {ARITH_REFUTED, "x * y = x * z -> y = z"},
    {ARITH_REFUTED, "x = x * x -> x * y = y"},
    {ARITH_REFUTED, "x = 0 -> y / x = 0"},
    {ARITH_REFUTED, "2^(1/2) = 1"},
    {ARITH_REFUTED, "length(l) = length(nil) -> l = nil"},
    {ARITH_REFUTED, "False"},
    {ARITH_REFUTED, "x <= y -> x < y"},
    {ARITH_REFUTED, "0 < x -> 1 <= x"},
    {ARITH_REFUTED, "|x| = x"},
    {ARITH_REFUTED, "x / x = 1"},
    {ARITH_REFUTED, "1 / 0 = 0"},
    {ARITH_REFUTED, "0 / x = 0"},
    {ARITH_REFUTED, "0 <= x * x"},
    {ARITH_REFUTED, "0 < 2^x"},
    {ARITH_REFUTED, "f(x) = f(y)"},
    {ARITH_REFUTED, "P(x) -> P(y)"},
    {ARITH_REFUTED, "P(x) -> Q(x)"},
    {ARITH_REFUTED, "Ever{P}(x) -> Ever{Q}(x)"},
    {ARITH_REFUTED, "l = nil"},
    {ARITH_WRONG_FORM, "x <= 0 or x >= 0"},
    {ARITH_WRONG_FORM, "not not Sign(x)"},
    {ARITH_WRONG_FORM, "forall x. x = x"},
    {ARITH_WRONG_FORM, "exists x. x = x"},
    {ARITH_HAS_CONTENT, "not not N(x) -> N(x)"},
    {ARITH_HAS_CONTENT, "not not Z -> Z"},
    {ARITH_HAS_CONTENT, "0 < 0 -> A and Bits(x)"},
};

START_TEST(goals_are_decided) {
    ck_assert_int_eq(decide(formula_of(GOALS[_i].goal)).outcome, GOALS[_i].outcome);
}
END_TEST

START_TEST(many_ties_do_not_hold_up_a_refutation) {
    Buffer goal = {.arena = test_arena()};
    for (int i = 0; i < 20; i++)
        buffer_format(&goal, "f(%d) <= 0 -> ", i);
    for (int i = 0; i < 20; i++)
        buffer_format(&goal, "2^|f(%d)| + ", i);
    buffer_add(&goal, "0 <= 5");
    ck_assert_int_eq(decide(formula_of(buffer_text(&goal))).outcome, ARITH_REFUTED);
}
END_TEST

START_TEST(only_the_facts_used_become_premises) {
    Kernel *kernel = sample()->kernel;
    const Assumption *context =
        kernel_suppose(kernel, NULL, "u", formula_of("Bit and x < y and Sign(z)"));
    context = kernel_suppose(kernel, context, "v", formula_of("z = 7"));
    context = kernel_suppose(kernel, context, "w", formula_of("y < 0"));
    Verdict verdict;
    const Inference *last =
        inference(kernel_arith(kernel, context, formula_of("x < 0"), NULL, 0, &verdict));
    ck_assert_uint_eq(last->premise_count, 2);
    ck_assert_str_eq(formula_text(test_arena(), conclusion(last->premises[0])), "x < y");
    ck_assert_str_eq(formula_text(test_arena(), conclusion(last->premises[1])), "y < 0");
}
END_TEST

/* An evaluator of its own, with the variables that have no value at 0. */
static void evaluate(mpq_t value, const Term *term, const Valuation *values, size_t count) {
    mpq_set_ui(value, 0, 1);
    for (size_t i = 0; term->kind == TERM_VARIABLE && i < count; i++)
        if (values[i].term->variable == term->variable)
            mpq_set(value, values[i].number);
    if (term->kind == TERM_NUMERAL)
        mpq_set(value, term->value);
    if (term->kind != TERM_APPLICATION)
        return;
    mpq_t last;
    mpq_init(last);
    evaluate(value, term->arguments.items[0], values, count);
    evaluate(last, term->arguments.items[term->arguments.count - 1], values, count);
    switch (term->function->operation) {
    case OPERATION_ADD: mpq_add(value, value, last); break;
    case OPERATION_SUBTRACT: mpq_sub(value, value, last); break;
    case OPERATION_MULTIPLY: mpq_mul(value, value, last); break;
    case OPERATION_ABSOLUTE: mpq_abs(value, value); break;
    default: mpq_set(value, mpq_cmp(value, last) > 0 ? value : last); break;
    }
    mpq_clear(last);
}

static bool holds(const Formula *formula, const Valuation *values, size_t count) {
    if (formula->kind == FORMULA_AND)
        return holds(formula->left, values, count) && holds(formula->right, values, count);
    if (formula->kind == FORMULA_IMPLIES)
        return !holds(formula->left, values, count) || holds(formula->right, values, count);
    if (formula == sample()->logic->falsity)
        return false;
    mpq_t sides[2];
    for (size_t i = 0; i < 2; i++) {
        mpq_init(sides[i]);
        evaluate(sides[i], formula->arguments.items[i], values, count);
    }
    const int order = mpq_cmp(sides[0], sides[1]);
    mpq_clears(sides[0], sides[1], NULL);
    return formula->predicate == sample()->logic->equals ? order == 0
           : formula->predicate == sample()->logic->less ? order < 0
                                                         : order <= 0;
}

static const char *random_term(uint64_t *seed, unsigned depth) {
    static const char *const leaves[] = {"x", "y", "x", "y", "0", "1"};
    if (depth == 0 || random_below(seed, 4) == 0)
        return leaves[random_below(seed, COUNT_OF(leaves))];
    const char *a = random_term(seed, depth - 1);
    const char *b = random_term(seed, depth - 1);
    switch (random_below(seed, 5)) {
    case 0: return text_format(test_arena(), "(%s + %s)", a, b);
    case 1: return text_format(test_arena(), "(%s - %s)", a, b);
    case 2: return text_format(test_arena(), "(2 * %s)", a);
    case 3: return text_format(test_arena(), "(|%s|)", a);
    default: return text_format(test_arena(), "max(%s, %s)", a, b);
    }
}

static const char *random_goal(uint64_t *seed, unsigned depth) {
    static const char *const signs[] = {"<", "<=", "=", "!=", "->", "->", "and"};
    const char *left = depth ? random_goal(seed, depth - 1) : random_term(seed, 3);
    const char *sign = signs[depth ? 4 + random_below(seed, 3) : random_below(seed, 4)];
    const char *right = depth ? random_goal(seed, depth - 1) : random_term(seed, 3);
    return text_format(test_arena(), "(%s %s %s)", left, sign, right);
}

START_TEST(verdicts_agree_with_evaluation) {
    static const char *const grid[] = {"0", "0.5", "1", "2", "5"};
    Calculator calculator;
    calculator_open(&calculator, test_arena());
    Rational points[2 * COUNT_OF(grid)];
    for (size_t i = 0; i < COUNT_OF(grid); i++) {
        points[2 * i] = rational_of_decimal(test_arena(), grid[i]);
        points[2 * i + 1] = rational_subtract(&calculator, calculator.zero, points[2 * i]);
    }
    calculator_close(&calculator);
    Valuation at[] = {{term_of("x")}, {term_of("y")}};
    uint64_t seed = 2;
    size_t valid = 0;
    for (int round = 0; round < 1000; round++) {
        sample()->logic->work = 0;
        const char *text = random_goal(&seed, 2);
        const Formula *goal = formula_of(text);
        const Verdict verdict = decide(goal);
        bool right = verdict.outcome == ARITH_VALID ||
                     (verdict.outcome == ARITH_REFUTED &&
                      !holds(goal, verdict.counterexample.items, verdict.counterexample.count));
        valid += verdict.outcome == ARITH_VALID;
        for (size_t i = 0;
             verdict.outcome == ARITH_VALID && i < COUNT_OF(points) * COUNT_OF(points); i++) {
            at[0].number = points[i / COUNT_OF(points)];
            at[1].number = points[i % COUNT_OF(points)];
            right = right && holds(goal, at, 2);
        }
        ck_assert_msg(right, "wrong verdict on %s", text);
    }
    ck_assert(valid > 100 && valid < 900);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, many_ties_do_not_hold_up_a_refutation);
    ADD_TABLE_TEST(tests, goals_are_decided, GOALS);
    tcase_add_test(tests, only_the_facts_used_become_premises);
    tcase_add_test(tests, verdicts_agree_with_evaluation);
}
