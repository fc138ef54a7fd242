/* Digit streams and Gray code, and the extracted stog against the tent map. */
#include "core/base/limits.h"
#include "core/load/theory.h"
#include "core/reals/input.h"
#include "core/reals/needed.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

enum { DIGITS = 24, CHOSEN_DIGITS = 40 };

static InputReading read_input(const char *text, Input *input, const char **message) {
    Diagnostics diagnostics = {.arena = test_arena()};
    const InputReading reading =
        parse_input(&diagnostics, snippet_new(test_arena(), "input", text), input);
    ck_assert_uint_eq(diagnostics.list.count, reading == INPUT_FAULTY);
    *message = diagnostics.list.count ? diagnostics.list.items[0]->message : "";
    return reading;
}

static Input input_of(const char *text) {
    Input input;
    const char *message;
    ck_assert_msg(read_input(text, &input, &message) == INPUT_READ, "%s: %s", text, message);
    return input;
}

static const char *gray_text(GrayDigits digits) {
    Buffer text = {.arena = test_arena()};
    for (size_t i = 0; i < digits.count; i++)
        buffer_add(&text, gray_digit_text(digits.items[i]));
    return buffer_text(&text);
}

/* The text, its value, and its program. */
static const char *const INPUTS[][3] = {
    {"1/3", "1/3", "sd 1/3"},
    {" -0.25 ", "−1/4", "sd −1/4"},
    {"(−2/2)", "−1", "sd −1"},
    {"1:0...", "1/2", "1 : 0..."},
    {"-1…", "−1", "−1..."},
    {"(0:1)...", "1/3", "(0 : 1)..."},
    {"0:(1:-1)...", "1/6", "0 : (1 : −1)..."},
    {"(1:(-1:1)...)", "1/3", "1 : (−1 : 1)..."},
    {"(0:0)...", "0", "(0 : 0)..."},
    {"-1 : sd 1/3", "−1/3", "−1 : sd 1/3"},
};

START_TEST(inputs_have_exact_values) {
    const Input input = input_of(INPUTS[_i][0]);
    ck_assert_str_eq(rational_text(test_arena(), input.value), INPUTS[_i][1]);
    ck_assert_str_eq(program_text(input.program), INPUTS[_i][2]);
    ck_assert_str_eq(program_text(input_of(input_text(test_arena(), &input)).program),
                     INPUTS[_i][2]);
    const SignedDigits digits = input_digits(test_arena(), &input, DIGITS);
    ck_assert(
        interval_contains(interval_of_signed(test_arena(), digits.items, DIGITS), input.value));
}
END_TEST

/* With no message, it is not an input at all. */
static const char *const NON_INPUTS[][2] = {
    {"1.5", "outside [−1, 1]"},
    {"-7/5", "outside [−1, 1]"},
    {"1/0", "divides by zero"},
    {"0,5", "expected nothing more"},
    {".5", "expected a number"},
    {"1:0:1", "expected ':' or '...'"},
    {"1:0:0:…", "expected a digit"},
    {"1:2...", "2 is not a signed digit"},
    {"(1:0...", "expected ')'"},
    {"1...:0", "expected nothing more"},
    {"", ""},
    {"minus (1...)", ""},
    {"1 : bot", ""},
    {"1e-3", "without an exponent"},
    {"½", ""},
};

START_TEST(other_text_is_refused) {
    Input input;
    const char *message;
    ck_assert_int_eq(read_input(NON_INPUTS[_i][0], &input, &message),
                     *NON_INPUTS[_i][1] ? INPUT_FAULTY : INPUT_OTHER);
    ASSERT_CONTAINS(message, NON_INPUTS[_i][1]);
}
END_TEST

START_TEST(one_digit_can_be_changed) {
    const Input half = input_of("1:0...");
    const Input changed = input_with_digit(test_arena(), &half, 2, -1);
    const Input restored = input_with_digit(test_arena(), &changed, 2, 0);
    ck_assert_str_eq(input_text(test_arena(), &changed), "1:0:−1:0...");
    ck_assert_str_eq(rational_text(test_arena(), changed.value), "3/8");
    ck_assert_str_eq(input_text(test_arena(), &restored), "1:0...");
    const Input third = input_of("1/3");
    const Input other = input_with_digit(test_arena(), &third, 1, 0);
    ck_assert_str_eq(input_text(test_arena(), &other), "1:0:sd 1/3");
    ck_assert_str_eq(rational_text(test_arena(), other.value), "7/12");
}
END_TEST

static const char *alternatives_text(const char *number, size_t most) {
    const Rational x = input_of(number).value;
    const Inputs inputs = input_alternatives(test_arena(), x, most);
    Buffer text = {.arena = test_arena()};
    for (size_t i = 0; i < inputs.count; i++) {
        ck_assert(mpq_equal(inputs.items[i].value, x));
        buffer_format(&text, "%s%s", i ? " " : "", input_text(test_arena(), &inputs.items[i]));
    }
    return buffer_text(&text);
}

START_TEST(a_number_has_many_streams) {
    ck_assert_str_eq(alternatives_text("1/2", 4), "1:0... 0:1... 1:−1:1... 1:1:−1...");
    ck_assert_str_eq(alternatives_text("1", 4), "1...");
    ck_assert_str_eq(alternatives_text("1/3", 2), "(1:−1)... 0:1:(1:−1)...");
    ASSERT_CONTAINS(alternatives_text("0.123", 3), "123/1000 1:sd −377/500");
}
END_TEST

START_TEST(gray_digits_pin_down_an_interval) {
    const GrayDigits half = tent_itinerary(test_arena(), input_of("1/2").value, 5);
    static const char *const intervals[] = {"[−1, 1]",    "[0, 1]",     "[0, 1]",
                                            "[1/4, 3/4]", "[3/8, 5/8]", "[7/16, 9/16]"};
    ck_assert_str_eq(gray_text(half), "R⊥RLL");
    for (size_t i = 0; i <= half.count; i++)
        ck_assert_str_eq(interval_text(test_arena(), interval_of_gray(test_arena(), half.items, i)),
                         intervals[i]);
    const Rational *orbit = tent_orbit(test_arena(), input_of("-5/7").value, 3);
    ck_assert_str_eq(rational_text(test_arena(), orbit[2]), "1/7");
}
END_TEST

/* A stream for x whose first digits are drawn from all that are possible. */
static const Program *random_stream(uint64_t *seed, Rational x, size_t chosen) {
    const Builder builder = {test_arena()};
    if (chosen == 0)
        return build_digits(builder, x);
    mpq_t rest, taken;
    mpq_inits(rest, taken, NULL);
    int digit;
    do {
        digit = (int)random_below(seed, 3) - 1;
        mpq_set_si(taken, digit, 1);
        mpq_add(rest, x, x);
        mpq_sub(rest, rest, taken);
    } while (mpz_cmpabs(mpq_numref(rest), mpq_denref(rest)) > 0);
    const Rational kept = rational_keep(test_arena(), rest);
    mpq_clears(rest, taken, NULL);
    return build_cell(builder, build_signed_digit(builder, digit),
                      random_stream(seed, kept, chosen - 1));
}

static const struct {
    const char *name;
    Stage stage;
} CONVERTERS[] = {{"stog", STAGE_RAW}, {"stog", STAGE_SIMPLIFIED}, {"stog_fused", STAGE_RAW}};

START_TEST(stog_agrees_with_the_tent_map) {
    Theory *theory = theory_load("proofs/gray.yaml", "proofs");
    const Builder builder = {test_arena()};
    const Program *stog =
        build_global(builder, names_get(&theory->programs.globals, CONVERTERS[_i].name));
    uint64_t seed = 500 + (uint64_t)_i;
    for (unsigned i = 0; i < 200; i++) {
        const int bottom = i % 3 ? 1 + (int)random_below(&seed, 9999) : 1 << random_below(&seed, 9);
        const int top = (int)random_below(&seed, 2 * (uint32_t)bottom + 1) - bottom;
        const Rational x = input_of(text_format(test_arena(), "%d/%d", top, bottom)).value;
        const Program *program = build_apply(builder, stog, random_stream(&seed, x, CHOSEN_DIGITS));
        const Observation seen =
            lazy_observe(test_arena(), program, CONVERTERS[_i].stage, (Window){.cells = DIGITS},
                         (LazyBounds){100000, LIMIT_HEAP_BYTES});
        const GrayDigits digits = gray_digits_observed(test_arena(), seen.root, DIGITS);
        const GrayDigits signs = tent_itinerary(test_arena(), x, DIGITS);
        for (size_t k = 0; k < DIGITS; k++)
            if (signs.items[k] != GRAY_BOTTOM && signs.items[k] != digits.items[k])
                ck_abort_msg("%s gave %s", program_text(program), gray_text(digits));
        ck_assert(interval_contains(interval_of_gray(test_arena(), digits.items, DIGITS), x));
    }
    theory_free(theory);
}
END_TEST

enum { NEVER = 1000 };

static const struct {
    const char *function, *input;
    size_t digit, needed;
} NEEDS[] = {
    {"stog", "1...", 0, 1},         {"stog", "1...", 5, 6},       {"stog", "0:0:0:0:1...", 0, 5},
    {"stog", "0:0:0:0:1...", 3, 3}, {"stog", "1:0...", 1, NEVER}, {"stog_fused", "1:0...", 2, 2},
    {"minus", "1/3", 40, 41},       {"\\p. L...", "0", 7, 0},
};

START_TEST(the_input_that_a_digit_needs_is_found) {
    const Input input = input_of(NEEDS[_i].input);
    const Demand demand = {
        program_of(NEEDS[_i].function), STAGE_RAW, input.program, NEEDS[_i].digit, 1, 1};
    NeedSearch search = need_search_start(demand, 200);
    while (!need_search_work(&search, 10))
        continue;
    ck_assert_uint_eq(search.low <= 200 ? search.low : NEVER, NEEDS[_i].needed);
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, inputs_have_exact_values, INPUTS);
    ADD_TABLE_TEST(tests, other_text_is_refused, NON_INPUTS);
    tcase_add_test(tests, one_digit_can_be_changed);
    tcase_add_test(tests, a_number_has_many_streams);
    tcase_add_test(tests, gray_digits_pin_down_an_interval);
    ADD_TABLE_TEST(tests, stog_agrees_with_the_tent_map, CONVERTERS);
    ADD_TABLE_TEST(tests, the_input_that_a_digit_needs_is_found, NEEDS);
}
