/* Calculations: what they say, and that every line has the value of the first. */
#include "core/calculate/reason.h"
#include "core/lazy/lazy.h"
#include "core/program/print.h"
#include "tests/support/programs.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

enum { DEPTH = 6 };

static BoardLine next_line(Calculation *calculation, bool brief) {
    ck_assert(calculation_find(calculation, &(size_t){SIZE_MAX}));
    return calculation_line(calculation, test_arena(), brief);
}

static const char *term_text_of(const BoardLine *line) {
    Layout out = {.arena = test_arena()};
    print_board_term(&out, line, 0);
    return layout_string(&out, ONE_LINE);
}

START_TEST(the_bottom_of_one_half_is_a_loop_of_two_lines) {
    ck_assert_str_eq(output_of(ifp("calculate gray.yaml 'sgh (sgt (1:0...))'")),
                     "sgh (sgt (1:0...))\n"
                     "= sgh (minus (0...))  -- sgt (1 : p) = minus p\n"
                     "= sgh (0 : minus (0...))  -- minus (0 : p) = 0 : minus p\n"
                     "= sgh (minus (0...))  -- sgh (0 : p) = sgh p\n"
                     "= ⊥  -- sgh (minus (0...)) is back from line 2, so it never finishes\n");
}
END_TEST

/* The arguments, and then something that the output and the messages hold. */
static const char *const SAYINGS[][2] = {
    {"gray 'stog (1:0...)' --digits 3", "= let p = sgt (1 : 0...) in R : sgh p : stog (sgt p)  --"},
    {"gray 'stog (1:0...)' --digits 3", "= R : ⊥ : R : stog ("},
    {"gray 'head (tail (stog (1:0...)))' --stage raw", "never finishes"},
    {"gray 'head (tail (stog_fused (1:0...)))'", "never finishes"},
    {"average 'head (stog (average (sd 1/3) (sd -1/3)))'", "never finishes"},
    {"gray 'stog (sd 1/3)'", "the value goes on"},
    {"gray 'stog (sd 1/3)' --steps 2", "stopping after 2 calls"},
    {"gray '(\\x. x) L'", "= L  -- no call is needed\n"},
    {"gray '(\\x. x x) (\\x. x x)'", "= ⊥  -- "},
    {"gray 'sgh bot'", "= ⊥  -- sgh ⊥ = ⊥\n"},
    {"gray 'rec (\\s. minus s)' --digits 1", "needs its own value"},
    {"gray '(\\x. x x x) (\\x. x x x)'", "never finishes"},
    {"gray '(\\f. f f L) (\\f n. f f Right(n))'", "has grown past the bound"},
    {"gray 'rec (\\f n. f Right(n)) L'", "too large or too deeply nested to print whole"},
    {"gray 'stog (1...)' --digits 1 --latex", "\\reason{=}{"}};

START_TEST(a_calculation_says_how_it_goes_and_ends) {
    const Result result = ifp("calculate %s", SAYINGS[_i][0]);
    ck_assert_int_eq(result.status, 0);
    ASSERT_CONTAINS(text_format(test_arena(), "%s%s", result.out, result.err), SAYINGS[_i][1]);
}
END_TEST

START_TEST(shared_work_is_done_once) {
    const char *lines = output_of(ifp("calculate gray 'let x = sgh (0:1...) in x : x : x'"));
    ck_assert_str_eq(strchr(lines, '\n') + 1,
                     "= let x = sgh (1...) in x : x : x  -- sgh (0 : p) = sgh p\n"
                     "= R : R : R  -- sgh (1 : p) = R\n");
}
END_TEST

static const char *value_of(const Program *program, Stage stage) {
    const Observation seen = lazy_observe(test_arena(), program, stage, (Window){.depth = DEPTH},
                                          (LazyBounds){200000, (size_t)64 << 20U});
    return observed_core_text(test_arena(), seen.root);
}

/* Each line is printed, read back and run by the lazy evaluator. Returns how many there were. */
static size_t check_lines(const ProgramScope *scope, const Program *program, Stage stage,
                          size_t most) {
    const char *value = value_of(program, stage);
    Calculation *calculation = calculation_new(program, stage, (Window){.depth = DEPTH});
    size_t count = 0;
    while (count++ < most && calculation_find(calculation, &(size_t){20000})) {
        const BoardLine line = next_line(calculation, false);
        if (line.whole.omitted)
            break;
        const char *text = term_text_of(&line);
        const char *own = value_of(program_in(scope, text), stage);
        ck_assert_msg(text_equal(own, value), "line %zu of %s\nis %s\nwith value %s\nand not %s",
                      count, program_text(program), text, own, value);
        if (line.move.kind > MOVE_SIMPLIFY)
            break;
        calculation_advance(calculation);
    }
    calculation_free(calculation);
    return count;
}

static const char *const RUNS[][2] = {
    {"gray", "stog (1:0...)"},
    {"gray", "head (tail (tail (stog (1:0...))))"},
    {"gray", "stog (sd -5/7)"},
    {"gray", "stog_fused (0:1:(1:-1)...)"},
    {"gray", "stog bot"},
    {"gray", "rec (\\s. 1 : minus s)"},
    {"average", "stog (average (sd 1/3) (sd -1/3))"},
    {"average", "rec (\\s. 0 : 1 : 0 : average s (1...))"},
    {"tests/release/1/course/sqrt.yaml", "isqrt (nat 4)"},
    {"tests/release/1/course/sort.yaml", "sort Right(nat 1 : Right(nat 0 : L))"},
    {"tests/release/1/course/gcd.yaml", "euclid (nat 2) (nat 4)"}};

START_TEST(every_line_of_an_extracted_program_has_the_value_of_the_first) {
    const ProgramScope *scope = &checked_file(RUNS[_i / 2][0])->programs;
    ck_assert_uint_gt(check_lines(scope, program_in(scope, RUNS[_i / 2][1]),
                                  _i % 2 ? STAGE_RAW : STAGE_SIMPLIFIED, 150),
                      3);
}
END_TEST

/* Random code seldom calls a named program, so some is put around it. */
START_TEST(every_line_of_a_random_program_has_the_value_of_the_first) {
    static const char *const around[] = {
        "\\a b. a", "\\a b. stog (b : a)", "\\a b. rec (\\s. b (minus s) : a s)",
        "\\a b. rec (\\f p. case head p of {0 -> a f (tail p); 1 -> b; -1 -> f (sgt p)}) (0:-1...)",
        "\\a b. let q = stog_fused (0:1...) in a q : b (nh q) : q"};
    uint64_t seed = (uint64_t)_i + 1;
    const Builder builder = {test_arena()};
    size_t lines = 0;
    for (size_t i = 0; i < 60; i++) {
        const Program *first = random_program(&seed, 3 + random_below(&seed, 25));
        const Program *second = random_program(&seed, 1 + random_below(&seed, 10));
        const Program *program = build_apply(
            builder, build_apply(builder, program_of(around[i % COUNT_OF(around)]), first), second);
        lines += check_lines(paper_scope(), program, STAGE_SIMPLIFIED, 20);
    }
    ck_assert_uint_gt(lines, 200);
}
END_TEST

/* Going back in the screen rests on this. The run is long enough for several collections. */
START_TEST(a_copy_goes_on_as_the_original_however_either_is_looked_at) {
    const Program *program = program_of(_i ? "stog (sd 5/7)" : "stog (minus (sd -11/64))");
    Calculation *plain = calculation_new(program, STAGE_SIMPLIFIED, (Window){0});
    Calculation *copied = calculation_new(program, STAGE_SIMPLIFIED, (Window){0});
    for (size_t line = 1; line < 20000; line++) {
        ck_assert(calculation_find(plain, &(size_t){SIZE_MAX}) &&
                  calculation_find(copied, &(size_t){SIZE_MAX}));
        if (line % 97 == 0) {
            Calculation *copy = calculation_copy(copied);
            calculation_free(copied);
            copied = copy;
            next_line(copied, true);
        }
        if (line % 4999 == 0) {
            const BoardLine lines[] = {next_line(plain, true), next_line(copied, true)};
            ck_assert_str_eq(term_text_of(&lines[0]), term_text_of(&lines[1]));
        }
        calculation_advance(plain);
        calculation_advance(copied);
    }
    calculation_free(plain);
    calculation_free(copied);
}
END_TEST

START_TEST(a_long_calculation_of_a_stream_needs_little_memory) {
    Calculation *calculation =
        calculation_new(program_of("stog_fused (sd 1/3)"), STAGE_SIMPLIFIED, (Window){0});
    for (size_t line = 1; line < 300000 && calculation_find(calculation, &(size_t){SIZE_MAX});
         line++)
        calculation_advance(calculation);
    ck_assert_uint_gt(calculation_tally(calculation).digits, 50000);
    ck_assert_uint_lt(calculation_tally(calculation).bytes, (size_t)16 << 20U);
    calculation_free(calculation);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_bottom_of_one_half_is_a_loop_of_two_lines);
    ADD_TABLE_TEST(tests, a_calculation_says_how_it_goes_and_ends, SAYINGS);
    tcase_add_test(tests, shared_work_is_done_once);
    add_sweep(tests, every_line_of_an_extracted_program_has_the_value_of_the_first,
              2 * COUNT_OF(RUNS));
    add_sweep(tests, every_line_of_a_random_program_has_the_value_of_the_first, 10);
    add_sweep(tests, a_copy_goes_on_as_the_original_however_either_is_looked_at, 2);
    tcase_add_test(tests, a_long_calculation_of_a_stream_needs_little_memory);
}
