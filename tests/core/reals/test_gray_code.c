/* Written Gray codes, and gtos on them. */
#include "core/lazy/lazy.h"
#include "core/reals/gray_input.h"
#include "core/reduce/reducer.h"
#include "tests/support/numbers.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

enum { DIGITS = 24, SEEDS = 6, NUMBERS_A_SEED = 12 };

static InputReading read_code(const char *text, GrayInput *code, Diagnostics *diagnostics) {
    return parse_gray_input(diagnostics, snippet_new(test_arena(), "<input>", text), code);
}

static GrayInput code_of(const char *text) {
    GrayInput code;
    ck_assert_int_eq(read_code(text, &code, &(Diagnostics){test_arena()}), INPUT_READ);
    return code;
}

/* As typed, as shown, and its number. */
static const char *const CODES[][3] = {
    {"R...", "R...", "1/3"},
    {"RL...", "R:L...", "1"},
    {"bot : R : L...", "⊥:R:L...", "0"},
    {"RbotRLL...", "R:⊥:R:L:L...", "1/2"},
    {"(L⊥RL…)", "L:⊥:R:L...", "−1/2"},
    {"L:L:R:L...", "L:L:R:L...", "−1/2"},
    {"(R:L)...", "(R:L)...", "3/5"},
    {"late 9 L:(late 2 R)...", "late 9 L:(late 2 R)...", "−1/3"},
    {"RRL", "R:R:L:⊥", NULL},
    {"R:bot:bot:L...", "R:⊥:⊥:L...", NULL},
    {"bot:R...", "⊥:R...", NULL},
    {"(bot:R:L:L)...", "(⊥:R:L:L)...", NULL},
};

START_TEST(a_code_reads_back_and_has_its_number) {
    const GrayInput code = code_of(CODES[_i][0]);
    const GrayInput again = code_of(CODES[_i][1]);
    ck_assert_str_eq(gray_input_text(test_arena(), &code), CODES[_i][1]);
    ck_assert_str_eq(gray_input_text(test_arena(), &again), CODES[_i][1]);
    const Rational x = gray_input_value(test_arena(), &code);
    ck_assert_pstr_eq(x ? rational_text(test_arena(), x) : NULL, CODES[_i][2]);
    ck_assert_int_eq(gray_input_flaw(&code).exists, !x && code.cycle.count);
}
END_TEST

static const char *const MISWRITTEN[][2] = {
    {"R:1...", "expected a Gray digit"}, {"R:(L...", "expected ')'"},
    {"R:", "expected a Gray digit"},     {"late 1 R...", "late takes a whole number from 2"},
    {"R...L", "expected nothing more"},  {"()...R", "expected a Gray digit"},
    {"...R", "expected a Gray digit"},
};

START_TEST(a_miswritten_code_is_explained) {
    Diagnostics diagnostics = {test_arena()};
    ck_assert_int_eq(read_code(MISWRITTEN[_i][0], &(GrayInput){0}, &diagnostics), INPUT_FAULTY);
    ASSERT_CONTAINS(faults_text(&diagnostics), MISWRITTEN[_i][1]);
}
END_TEST

START_TEST(the_code_of_a_number_has_that_number) {
    uint64_t seed = 7;
    size_t written = 0;
    for (unsigned i = 0; i < 300; i++) {
        const Rational x = random_rational(&seed);
        GrayInput code;
        if (!gray_input_of_number(test_arena(), x, &code))
            continue;
        written++;
        ck_assert(mpq_equal(gray_input_value(test_arena(), &code), x));
    }
    ck_assert_uint_gt(written, 100);
}
END_TEST

static const Program *gtos_of(const Theory *theory, const GrayInput *code) {
    return program_in(&theory->programs,
                      text_format(test_arena(), "gtos (%s)", gray_input_text(test_arena(), code)));
}

static const Observed *reduced(const Program *program, Stage stage) {
    const Window window = {.cells = DIGITS};
    Reducer *reducer = reducer_new(program, stage, 1);
    ck_assert(reducer_work(reducer, window, NULL, UNLIMITED_FUEL));
    const Observed *value = reducer_observe(reducer, test_arena(), window, NULL).root;
    reducer_free(reducer);
    return value;
}

static const Observed *evaluated(const Program *program, Stage stage) {
    return lazy_observe(test_arena(), program, stage, (Window){.cells = DIGITS}, lazy_bounds(1))
        .root;
}

/* Enough of the code for DIGITS signed digits, with `at_zero` where the orbit is 0. */
static GrayInput delayed_code(uint64_t *seed, Rational x, GrayDigit at_zero) {
    const GrayDigits signs = tent_itinerary(test_arena(), x, DIGITS + 1);
    GrayInput code = {0};
    for (size_t i = 0; i < signs.count; i++) {
        const GrayCell cell = {signs.items[i] == GRAY_BOTTOM ? at_zero : signs.items[i],
                               random_below(seed, 3) ? 0 : 2 + random_below(seed, 3000)};
        VECTOR_PUSH(test_arena(), code.prefix, cell);
    }
    return code;
}

START_TEST(gtos_gives_digits_of_x_for_each_code_under_any_delays) {
    const Theory *theory = checked_file("gtos");
    uint64_t seed = 500 + (uint64_t)_i;
    const Stage stage = _i % 3 ? STAGE_SIMPLIFIED : STAGE_RAW;
    size_t differing = 0;
    for (unsigned i = 0; i < NUMBERS_A_SEED; i++) {
        const Rational x = i ? random_rational(&seed) : fraction(_i - 3, 8);
        const char *last = NULL;
        for (GrayDigit at_zero = GRAY_LEFT; at_zero <= GRAY_BOTTOM; at_zero++) {
            const GrayInput code = delayed_code(&seed, x, at_zero);
            const Program *program = gtos_of(theory, &code);
            const Observed *value = reduced(program, stage);
            ck_assert_msg(are_digits_of(value, DIGITS, x) &&
                              are_digits_of(evaluated(program, stage), DIGITS, x),
                          "wrong digits of %s from %s", rational_text(test_arena(), x),
                          gray_input_text(test_arena(), &code));
            differing += last && !text_equal(last, observed_text(test_arena(), value));
            last = observed_text(test_arena(), value);
        }
    }
    ck_assert_uint_gt(differing, NUMBERS_A_SEED);
}
END_TEST

/* Here the ⊥ is a search that never ends, and not a term that is stuck. */
START_TEST(the_round_trip_gives_digits_of_x) {
    const Theory *theory = checked_file("gtos");
    uint64_t seed = 600 + (uint64_t)_i;
    for (unsigned i = 0; i < NUMBERS_A_SEED; i++) {
        const Rational x = random_rational(&seed);
        const Program *program =
            program_in(&theory->programs, text_format(test_arena(), "gtos (stog (sd %s))",
                                                      rational_text(test_arena(), x)));
        ck_assert(are_digits_of(evaluated(program, STAGE_SIMPLIFIED), DIGITS, x));
        ck_assert(are_digits_of(reduced(program, STAGE_SIMPLIFIED), DIGITS, x));
    }
}
END_TEST

/* The account that `ifp gtos` gives of a flawed code rests on this. */
START_TEST(the_output_stops_one_digit_before_the_flaw) {
    const Theory *theory = checked_file("gtos");
    uint64_t seed = 700;
    size_t flawed = 0;
    for (unsigned i = 0; i < 150; i++) {
        GrayInput code = code_of("L...");
        for (size_t k = 0; k < 8; k++) {
            const GrayCell cell = {random_below(&seed, 3), random_below(&seed, 2) ? 0 : 30};
            code = gray_input_with_cell(test_arena(), &code, k, cell);
        }
        const GrayFlaw flaw = gray_input_flaw(&code);
        flawed += flaw.exists;
        const Program *program = gtos_of(theory, &code);
        const size_t expected = flaw.exists ? flaw.culprit - 1 : DIGITS;
        ck_assert_uint_eq(signed_digits_of(evaluated(program, STAGE_SIMPLIFIED)).count, expected);
        ck_assert_uint_eq(signed_digits_of(reduced(program, STAGE_SIMPLIFIED)).count, expected);
    }
    ck_assert(flawed > 50 && flawed < 150);
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, a_code_reads_back_and_has_its_number, CODES);
    ADD_TABLE_TEST(tests, a_miswritten_code_is_explained, MISWRITTEN);
    tcase_add_test(tests, the_code_of_a_number_has_that_number);
    add_sweep(tests, gtos_gives_digits_of_x_for_each_code_under_any_delays, SEEDS);
    add_sweep(tests, the_round_trip_gives_digits_of_x, 2);
    tcase_add_test(tests, the_output_stops_one_digit_before_the_flaw);
}
