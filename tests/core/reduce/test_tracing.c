/* Who waits for whom, and what has been read, against the literal steps of the paper. */
#include "core/reals/meaning.h"
#include "core/reals/traced.h"
#include "core/reduce/census.h"
#include "core/reduce/step.h"
#include "core/reduce/waiting.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

enum { CELLS = 5, STEPS = 400 };

static const Window WINDOW = {.cells = CELLS, .nodes = 100};

static const char *const RUNS[] = {"stog (sd 0.7)",
                                   "stog (1:0...)",
                                   "stog (0:(1:-1:0)...)",
                                   "stog_fused (sd -2/7)",
                                   "minus (minus (1:sd 1/3))",
                                   "average (sd 1/3) (sd 1/3)",
                                   "stog (average (1...) (sd -5/7))"};

static const Program *parsed(const char *text) {
    return program_in(&checked_file("average.yaml")->programs, text);
}

static Reducer *worked(const Program *program, Stage stage, Integer n) {
    Reducer *reducer = reducer_new(program, stage, 1);
    ck_assert(reducer_work(reducer, WINDOW, n, UNLIMITED_FUEL));
    return reducer;
}

START_TEST(the_traced_copy_takes_the_same_steps) {
    Arena *arena = test_arena();
    const Stage stage = (Stage)(_i % STAGE_COUNT);
    const Program *program = parsed(RUNS[_i / STAGE_COUNT]);
    const Integer n = integer_of(arena, 20000);
    Reducer *plain = worked(program, stage, n);
    Reducer *traced = worked(trace_inputs(arena, program).program, stage, n);
    const Observation observations[] = {reducer_observe(plain, arena, WINDOW, n),
                                        reducer_observe(traced, arena, WINDOW, n)};
    const Steps expected = observation_growth(arena, &observations[0]);
    const Steps found = observation_growth(arena, &observations[1]);
    ck_assert_uint_gt(expected.count, CELLS);
    ck_assert_uint_eq(found.count, expected.count);
    for (size_t i = 0; i < found.count; i++)
        ck_assert(mpz_cmp(found.items[i], expected.items[i]) == 0);
    ck_assert_str_eq(observed_text(arena, observations[0].root),
                     observed_text(arena, observations[1].root));
    reducer_free(plain);
    reducer_free(traced);
}
END_TEST

static bool is_choice(const Redex *redex) {
    return redex->rule == STEP_CASE && redex->clause->constructor != CONSTRUCTOR_PAIR;
}

/* The digit that a term is said to wait for is the one that its next choice is made on. */
START_TEST(the_awaited_digit_is_the_next_to_be_examined) {
    Arena *arena = test_arena();
    const Stage stage = (Stage)(_i % STAGE_COUNT);
    const Program *program = parsed(text_format(arena, "head (tail (tail (%s)))", RUNS[_i / 2]));
    const Traced traced = trace_inputs(arena, program);
    const Authors authors = authors_of(arena, program, stage);
    size_t checked = 0;
    VECTOR(const InputDigit *) claims = {0};
    const Program *term = traced.program;
    for (size_t n = 0; term && n < STEPS; n++, term = program_step(arena, stage, term)) {
        const InputDigit *claim = traced_digit(&traced, waiting_in(arena, &authors, term).answer);
        VECTOR_PUSH(arena, claims, claim);
        const Redex redex = program_redex(arena, stage, term);
        if (!is_choice(&redex))
            continue;
        const InputDigit *examined = traced_digit(&traced, redex.marked->child[0]);
        for (; claims.count; checked += examined != NULL)
            ck_assert_ptr_eq(VECTOR_POP(claims), examined);
    }
    ck_assert_uint_gt(checked, 0);
}
END_TEST

static const struct {
    Stage stage;
    const char *term, *callers;
    int digit;
} CHAINS[] = {
    {STAGE_SIMPLIFIED, "sgh (sgt (sgt (minus (tail (tail (1...))))))", "sgh sgt sgt minus ", 2},
    {STAGE_RAW, "sgh (sgt (sgt (minus (tail (tail (1...))))))", "aib sgh sgt sgt minus ", 2},
    {STAGE_SIMPLIFIED, "head (average (sd 1/3) (sd 1/5))", "settle add_digits ", 0},
    {STAGE_SIMPLIFIED, "inv (inv (head (stog_fused (tail (sd 1/3)))))", "inv inv stog_fused ", 1},
    {STAGE_SIMPLIFIED, "stog (sd 1/3)", "stog ", -1},
    {STAGE_SIMPLIFIED, "sgh one", "sgh ", -1},
    {STAGE_SIMPLIFIED, "sgh (sgt bot)", "sgh sgt ", -1},
    {STAGE_SIMPLIFIED, "head (tail (sd 1/3))", "", 1}};

START_TEST(each_call_that_waits_is_named_once) {
    Arena *arena = test_arena();
    const Program *program = parsed(CHAINS[_i].term);
    const Traced traced = trace_inputs(arena, program);
    const Authors authors = authors_of(arena, program, CHAINS[_i].stage);
    const Waiting waiting = waiting_in(arena, &authors, traced.program);
    Buffer names = {.arena = arena};
    for (size_t i = 0; i < waiting.callers.count; i++)
        buffer_format(&names, "%s ", waiting.callers.items[i]->name);
    ck_assert_str_eq(buffer_text(&names), CHAINS[_i].callers);
    const InputDigit *digit = traced_digit(&traced, waiting.answer);
    ck_assert_int_eq(digit ? (int)digit->index : -1, CHAINS[_i].digit);
}
END_TEST

/* Raises `*read` if the next step of some position in the window takes a digit of input 0. */
static void note_reading(const Traced *traced, Stage stage, const Program *term, size_t cells,
                         size_t *read) {
    if (term->kind == PROGRAM_CONSTRUCTOR) {
        for (unsigned i = 0; i < constructor_arity(term->constructor); i++)
            if (i < cells)
                note_reading(traced, stage, term->child[i], cells - i, read);
        return;
    }
    const Redex redex = program_redex(test_arena(), stage, term);
    const InputDigit *digit = redex.rule == STEP_CASE && program_projection(redex.marked) == 0
                                  ? traced_digit(traced, redex.arguments[0])
                                  : NULL;
    if (digit && digit->input == 0 && digit->index >= *read)
        *read = digit->index + 1;
}

/* At every step, whether the census is carried on from the step before or started afresh. */
START_TEST(an_input_is_read_just_as_far_as_the_steps_have_read_it) {
    Arena *arena = test_arena();
    const Stage stage = (Stage)(_i % STAGE_COUNT);
    const Traced traced = trace_inputs(arena, parsed(RUNS[_i / STAGE_COUNT]));
    const Program *const *input = &traced.inputs.items[0].copy;
    Reducer *reducer = worked(traced.program, stage, integer_of(arena, STEPS));
    Census *carried = census_new(reducer, input, 1);
    const Program *term = traced.program;
    size_t read = 0;
    for (size_t n = 0; n < STEPS / 2; n++) {
        Census *const censuses[] = {carried, census_new(reducer, input, 1)};
        for (size_t i = 0; i < COUNT_OF(censuses); i++) {
            census_aim(censuses[i], WINDOW, integer_of(arena, n));
            ck_assert(census_work(censuses[i], UNLIMITED_FUEL));
            const size_t found = census_reading(censuses[i], arena, 1, STEPS).digits.count;
            ck_assert_msg(found == read, "step %zu: %zu read, not %zu", n, found, read);
        }
        census_free(censuses[1]);
        note_reading(&traced, stage, term, CELLS, &read);
        term = program_parallel_step(arena, stage, term);
    }
    ck_assert_uint_gt(read, 0);
    census_free(carried);
    reducer_free(reducer);
}
END_TEST

static const char NUMBERS[] = "ifp: 1\n"
                              "import: [average.yaml]\n"
                              "theorems:\n"
                              "  small:\n"
                              "    statement: forall x. |x| <= 1/2 -> S(x) -> S(x)\n"
                              "    proof: [fix: x, assume: h p, use: p]\n";

static const char *const MEANINGS[][4] = {
    {"sgt", "0.7", NULL, "−2/5"},     {"minus", "0.25", NULL, "−1/4"}, {"stog", "0.5", NULL, "1/2"},
    {"one", NULL, NULL, "1"},         {"average", "1", "0.5", "3/4"},  {"average", "1", NULL, NULL},
    {"small", "0.5", NULL, "1/2"},    {"small", "0.6", NULL, NULL},    {"sgh", "0.5", NULL, NULL},
    {"stog_fused", "0.5", NULL, NULL}};

START_TEST(a_number_is_exact_only_if_a_theorem_gives_it) {
    Arena *arena = test_arena();
    const char *const *row = MEANINGS[_i];
    const Real *arguments[2];
    size_t count = 0;
    for (; count < 2 && row[count + 1]; count++)
        arguments[count] = real_of(arena, rational_of_decimal(arena, row[count + 1]));
    const Global *function = names_get(&checked_theory(NUMBERS)->programs.globals, row[0]);
    const Rational value = real_rational(meaning_of_call(arena, function, arguments, count).value);
    ck_assert_pstr_eq(value ? rational_text(arena, value) : NULL, row[3]);
}
END_TEST

void add_tests(TCase *tests) {
    const size_t runs = STAGE_COUNT * COUNT_OF(RUNS);
    add_sweep(tests, the_traced_copy_takes_the_same_steps, runs);
    add_sweep(tests, the_awaited_digit_is_the_next_to_be_examined, runs);
    ADD_TABLE_TEST(tests, each_call_that_waits_is_named_once, CHAINS);
    add_sweep(tests, an_input_is_read_just_as_far_as_the_steps_have_read_it, runs);
    ADD_TABLE_TEST(tests, a_number_is_exact_only_if_a_theorem_gives_it, MEANINGS);
}
