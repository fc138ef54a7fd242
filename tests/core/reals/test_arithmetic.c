/* The programs of arithmetic.yaml against GMP, and expressions that run through them. */
#include "core/lazy/lazy.h"
#include "core/reals/expression.h"
#include "core/reals/meaning.h"
#include "tests/support/numbers.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

enum { DIGITS = 200, SEEDS = 4, NUMBERS_A_SEED = 6 };

static const Observed *run(const Theory *theory, const char *text, Stage stage, size_t count) {
    return lazy_observe(test_arena(), program_in(&theory->programs, text), stage,
                        (Window){.cells = count}, lazy_bounds(1))
        .root;
}

static const Observed *run_on(const Theory *theory, const char *name, Rational x, Rational y) {
    Arena *arena = test_arena();
    return run(theory,
               text_format(arena, "%s (sd %s) %s", name, rational_text(arena, x),
                           y ? text_format(arena, "(sd %s)", rational_text(arena, y)) : ""),
               STAGE_SIMPLIFIED, DIGITS);
}

static Rational combined(void (*operation)(mpq_ptr, mpq_srcptr, mpq_srcptr), Rational x,
                         Rational y) {
    mpq_t result;
    mpq_init(result);
    operation(result, x, y);
    const Rational kept = rational_keep(test_arena(), result);
    mpq_clear(result);
    return kept;
}

/* In [1/4, 1], and the two ends first. */
static Rational random_divisor(uint64_t *seed, unsigned index) {
    const Rational x = index < 2 ? fraction(index ? 1 : -1, 1) : random_rational(seed);
    return combined(mpq_add, fraction(5, 8), combined(mpq_mul, fraction(3, 8), x));
}

START_TEST(product_and_quotient_agree_with_gmp) {
    const Theory *theory = checked_file("arithmetic");
    uint64_t seed = 800 + (uint64_t)_i;
    for (unsigned i = 0; i < NUMBERS_A_SEED; i++) {
        const Rational x = i < 2 ? fraction(_i % 2 ? 1 : -1, 1) : random_rational(&seed);
        const Rational other = i == 0 ? x : random_rational(&seed);
        const Rational y = random_divisor(&seed, i);
        ck_assert(are_digits_of(run_on(theory, "product", x, other), DIGITS,
                                combined(mpq_mul, x, other)));
        ck_assert(are_digits_of(run_on(theory, "quotient", combined(mpq_mul, x, y), y), DIGITS, x));
    }
}
END_TEST

START_TEST(root_agrees_with_gmp) {
    const Theory *theory = checked_file("arithmetic");
    uint64_t seed = 900 + (uint64_t)_i;
    for (unsigned i = 0; i < NUMBERS_A_SEED; i++) {
        const Rational square = random_divisor(&seed, i + 2 * (unsigned)_i);
        const SignedDigits digits = signed_digits_of(run_on(theory, "root", square, NULL));
        const Interval pinned = interval_of_signed(test_arena(), digits.items, digits.count);
        ck_assert(digits.count == DIGITS && mpq_sgn(pinned.low) > 0);
        ck_assert(interval_contains((Interval){combined(mpq_mul, pinned.low, pinned.low),
                                               combined(mpq_mul, pinned.high, pinned.high)},
                                    square));
    }
}
END_TEST

static bool read_expression(const Theory *theory, const char *text, RealExpression *expression,
                            Diagnostics *diagnostics) {
    ck_assert(is_real_expression(text));
    return parse_real_expression(diagnostics, &theory->programs,
                                 snippet_new(test_arena(), "<input>", text), expression);
}

/* As typed, as a program, and its value. Decimals are from Python's module decimal. */
static const char *const EXPRESSIONS[][3] = {
    {"sqrt(1/2)", "root (sd 1/2)", "≈ 0.707106781187"},
    {"1/3 * sqrt(2/7)", "product (sd 1/3) (root (sd 2/7))", "≈ 0.178174161275"},
    {"-√0.5", "minus (root (sd 1/2))", "≈ −0.707106781187"},
    {"sqrt(2 / 7)", "root (sd 2/7)", "≈ 0.534522483825"},
    {"1/5 / 1/2", "quotient (sd 1/5) (sd 1/2)", "= 2/5"},
    {"1/3/2", "product (sd 1/3) (sd 1/2)", "= 1/6"},
    {"1/2 - 1/3 * 1/2", "sum (sd 1/2) (minus (product (sd 1/3) (sd 1/2)))", "= 1/3"},
    {"1/2 - 1/3 - 1/4", "sum (sum (sd 1/2) (sd −1/3)) (sd −1/4)", "= −1/12"},
    {"(1 + sqrt(1/2))/2", "average (sd 1) (root (sd 1/2))", "≈ 0.853553390593"},
    {"0.1 / (1/2 + 1/2)/2", "product (quotient (sd 1/10) (sum (sd 1/2) (sd 1/2))) (sd 1/2)",
     "= 1/20"},
    {"sqrt(1/2) / sqrt(1/2)", "quotient (root (sd 1/2)) (root (sd 1/2))", "= 1"},
    {"sqrt(sqrt(1/2) * sqrt(1/2) / 2)",
     "root (product (product (root (sd 1/2)) (root (sd 1/2))) (sd 1/2))", "= 1/2"},
};

START_TEST(an_expression_runs_to_digits_of_its_value) {
    const Theory *theory = checked_file("arithmetic");
    const char *const *row = EXPRESSIONS[_i];
    RealExpression expression;
    ck_assert(read_expression(theory, row[0], &expression, &(Diagnostics){test_arena()}));
    ck_assert_str_eq(expression.program, row[1]);
    ck_assert_str_eq(real_value_text(test_arena(), expression.value), row[2]);
    const Meaning meaning = meaning_of_program(test_arena(), program_in(&theory->programs, row[1]));
    ck_assert_int_eq(real_compare(meaning.value, expression.value), SIGN_ZERO);
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        ck_assert(are_digits_of(run(theory, row[1], stage, 20), 20,
                                real_stand_in(test_arena(), expression.value, 20)));
}
END_TEST

/* As typed, the part that is blamed, and the message. */
static const char *const REFUSED[][3] = {
    {"1/2 * sqrt(1/8)", "sqrt(1/8)",
     "root needs 1/2 ≤ y, but here y·y = 1/8, so y ≈ 0.353553390593"},
    {"sqrt(-1/2)", "sqrt(-1/2)", "root needs 1/2 ≤ y, but here y·y = −1/2"},
    {"sqrt(1/4 - 0.000000000000000000000000000000000000001)", NULL, "root needs 1/2 ≤ y"},
    {"0.1 / 0.2 / 0.2", NULL, "quotient needs 1/4 ≤ y, but here x = 1/2 and y = 1/5"},
    {"sqrt(1/2) / 0", NULL, "quotient needs 1/4 ≤ y"},
    {"sqrt(1/2) / -1", NULL, "quotient needs 1/4 ≤ y"},
    {"sqrt(1/2) / 0.70710678118654752440", NULL, "quotient needs |x| ≤ y"},
    {"1/2 + 2/3", NULL, "sum needs |x + y| ≤ 1, but here x = 1/2 and y = 2/3"},
    {"sqrt(2)", "2", "2 is outside [−1, 1]"},
    {"sqrt(1/2)/3/4", "3", "can be read in two ways"},
    {"sqrt(1/2", NULL, "expected ')'"},
    {"1/2 * * 1", NULL, "expected a number, sqrt or a bracket"},
};

START_TEST(an_operand_out_of_range_names_the_condition) {
    Diagnostics diagnostics = {test_arena()};
    ck_assert(!read_expression(checked_file("arithmetic"), REFUSED[_i][0], &(RealExpression){0},
                               &diagnostics));
    ASSERT_CONTAINS(faults_text(&diagnostics), REFUSED[_i][2]);
    if (REFUSED[_i][1])
        ck_assert_str_eq(culprit_text(&diagnostics), REFUSED[_i][1]);
}
END_TEST

START_TEST(a_theorem_of_the_same_name_must_say_the_same) {
    const Theory *theory =
        checked_theory("ifp: 1\nimport: [average.yaml]\ntheorems:\n  product:\n"
                       "    statement: forall x y. S(x) -> S(y) -> S((x + y) / 2)\n"
                       "    proof: average\n");
    RealExpression expression;
    ck_assert(!read_expression(theory, "1/2 * 1/3", &expression, &(Diagnostics){test_arena()}));
    ck_assert_str_eq(expression.lacking, "product");
}
END_TEST

static const char *const PLAIN[] = {"1/3", "-0.25", "(1/3)", "1 / 3", "1:-1...", "sd 1/3", "f * 2"};

START_TEST(one_number_is_no_expression) {
    ck_assert(!is_real_expression(PLAIN[_i]));
}
END_TEST

/* √a + √b = √(a + b + 2√(ab)), which no enclosure alone can show. */
START_TEST(equal_numbers_are_found_equal_and_near_ones_apart) {
    Calculator calculator;
    calculator_open(&calculator, test_arena());
    Calculator *c = &calculator;
    uint64_t seed = 11;
    for (unsigned i = 0; i < 40; i++) {
        const Real *a = real_of(test_arena(), random_divisor(&seed, i));
        const Real *b = real_of(test_arena(), random_divisor(&seed, 2));
        const Real *sum = real_operate(c, REAL_ADD, real_operate(c, REAL_ROOT, a, NULL),
                                       real_operate(c, REAL_ROOT, b, NULL));
        const Real *mean = real_operate(c, REAL_ROOT, real_operate(c, REAL_MULTIPLY, a, b), NULL);
        const Real *square = real_operate(c, REAL_ADD, real_operate(c, REAL_ADD, a, b),
                                          real_operate(c, REAL_ADD, mean, mean));
        const Real *speck = real_of(test_arena(), rational_power_of_two(c, fraction(-1000, 1)));
        const Real *larger = real_operate(c, REAL_ADD, square, speck);
        ck_assert_int_eq(real_compare(sum, real_operate(c, REAL_ROOT, square, NULL)), SIGN_ZERO);
        ck_assert_int_eq(real_compare(sum, real_operate(c, REAL_ROOT, larger, NULL)),
                         SIGN_NEGATIVE);
    }
    calculator_close(&calculator);
}
END_TEST

void add_tests(TCase *tests) {
    add_sweep(tests, product_and_quotient_agree_with_gmp, SEEDS);
    add_sweep(tests, root_agrees_with_gmp, SEEDS);
    ADD_TABLE_TEST(tests, an_expression_runs_to_digits_of_its_value, EXPRESSIONS);
    ADD_TABLE_TEST(tests, an_operand_out_of_range_names_the_condition, REFUSED);
    tcase_add_test(tests, a_theorem_of_the_same_name_must_say_the_same);
    ADD_TABLE_TEST(tests, one_number_is_no_expression, PLAIN);
    tcase_add_test(tests, equal_numbers_are_found_equal_and_near_ones_apart);
}
