/* The lazy evaluator, against the limit of the chain M^(n)_⊥. */
#include "core/base/limits.h"
#include "core/lazy/lazy.h"
#include "core/reduce/reducer.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

enum { SEEDS = 8, PROGRAMS_A_SEED = 400, REDUCER_FUEL = 100000 };

static const LazyBounds SMALL = {200000, (size_t)8 * MEBIBYTE};

static Observation evaluate(const char *text, Window window, LazyBounds bounds) {
    return lazy_observe(test_arena(), program_of(text), STAGE_RAW, window, bounds);
}

static bool may_diverge(const Observed *node) {
    return node->status == STATUS_NEVER || node->status == STATUS_UNKNOWN ||
           node->status == STATUS_PENDING;
}

static bool agree(const Observed *a, const Observed *b) {
    if (!a || !b)
        return a == b;
    if (may_diverge(a) || may_diverge(b))
        return may_diverge(a) && may_diverge(b);
    return a->status == b->status && a->constructor == b->constructor &&
           a->spelling == b->spelling && agree(a->child[0], b->child[0]) &&
           agree(a->child[1], b->child[1]);
}

/* Returns how many constructors both found. */
static size_t compare_with_reducer(const Program *program) {
    const Window window = {.depth = 6};
    Arena scratch = {0};
    Reducer *reducer = reducer_new(program, STAGE_RAW, 1);
    reducer_work(reducer, window, NULL, REDUCER_FUEL);
    const Observation exact = reducer_observe(reducer, &scratch, window, NULL);
    const Observation lazy = lazy_observe(&scratch, program, STAGE_RAW, window, SMALL);
    if (!agree(exact.root, lazy.root))
        ck_abort_msg("%s reduces to %s but evaluates to %s", program_text(program),
                     observed_text(&scratch, exact.root), observed_text(&scratch, lazy.root));
    reducer_free(reducer);
    arena_release(&scratch);
    return lazy.count[STATUS_CONSTRUCTOR];
}

START_TEST(lazy_evaluation_agrees_with_reduction) {
    uint64_t seed = 300 + (uint64_t)_i;
    size_t rich = 0;
    for (unsigned i = 0; i < PROGRAMS_A_SEED; i++)
        rich += compare_with_reducer(random_program(&seed, 4 + i % 90)) > 3;
    ck_assert_uint_gt(rich, PROGRAMS_A_SEED / 10);
}
END_TEST

/* A rival that never finishes, however it fails to, leaves only one right answer. */
START_TEST(a_race_is_won_by_the_side_that_finishes) {
    static const char *const losers[] = {"bot", "sgh (0...)", "rec (\\x. x)", "Nil Nil",
                                         "rec (\\f x. f (Left(x))) Nil"};
    uint64_t seed = 350 + (uint64_t)_i;
    const Window window = {.depth = 4};
    size_t won = 0;
    for (unsigned i = 0; i < 100; i++) {
        const Program *sides[] = {random_program(&seed, 4 + i % 60),
                                  program_of(losers[i % COUNT_OF(losers)])};
        const Observed *alone = lazy_observe(test_arena(), sides[0], STAGE_RAW, window, SMALL).root;
        if (alone->status != STATUS_CONSTRUCTOR)
            continue;
        const Program *race = build_constructor((Builder){test_arena()}, CONSTRUCTOR_AMB,
                                                SPELLING_PLAIN, sides[i % 2], sides[!(i % 2)]);
        ck_assert_msg(agree(alone, lazy_observe(test_arena(), race, STAGE_RAW, window, SMALL).root),
                      "%s", program_text(race));
        won++;
    }
    ck_assert_uint_gt(won, 30);
}
END_TEST

/* slow n x is x, after n steps or so: enough to be frozen on the way. */
#define SLOW "let slow = rec (\\f n x. case n of {Left(_) -> x; Right(m) -> f m x}) in "
#define DEEP "rec (\\f n. case n of {Left(_) -> L; Right(m) -> inv (f m)}) "

static const char *const VALUES[][2] = {
    {"plus (nat 20) (nat 22)", "42"},
    {"(\\a b c d e f g h i j. Pair(a, j)) L 0 0 0 0 0 0 0 0 R", "(L, R)"},
    {"let f = \\a b c d e f g h i j. Pair(i, j) in f 0 0 0 0 0 0 0 0 1 R", "(1, R)"},
    {"let f = \\s. 0 : s in rec f", "0 : 0 : 0 : 0 : …"},
    {"rec (\\s. 1 : minus s)", "1 : −1 : 1 : −1 : …"},
    {"rec (\\s. head s : tail s)", "⊥ : ⊥"},
    {"stog (0...)", "⊥ : R : L : L : …"},
    {"sgh (0...) : sgh (0...) : stog (1...)", "⊥ : ⊥ : R : L : …"},
    {SLOW "let x = slow (nat 9000) L in inv x : x : slow (nat 9000) inv x : Nil",
     "R : L : R : Nil"},
    {SLOW "rec (\\s. inv (slow (nat 9000) (head s)) : R : head s : Nil)", "⊥ : R : ⊥ : Nil"},
    {"let x = " DEEP "(nat 9001) in x : sgh (0...) : inv x : Nil", "R : ⊥ : L : Nil"},
};

START_TEST(programs_have_their_values) {
    const Observation seen = evaluate(VALUES[_i][0], (Window){.cells = 4}, SMALL);
    ck_assert_str_eq(observed_text(test_arena(), seen.root), VALUES[_i][1]);
}
END_TEST

/* A pause can fall on any step, and must change nothing. */
START_TEST(freezing_keeps_the_value) {
    uint64_t seed = 400;
    const Builder builder = {test_arena()};
    const Program *slow = program_of(SLOW "slow");
    const Window window = {.depth = 4};
    for (size_t i = 0; i < 600; i++) {
        const Program *program = random_program(&seed, 10 + i % 50);
        const Program *delay = build_apply(builder, slow, build_natural(builder, 1015 + i % 400));
        const Program *delayed = build_apply(builder, delay, program);
        if (!agree(lazy_observe(test_arena(), program, STAGE_RAW, window, SMALL).root,
                   lazy_observe(test_arena(), delayed, STAGE_RAW, window, SMALL).root))
            ck_abort_msg("%s changed its value", program_text(delayed));
    }
}
END_TEST

START_TEST(memory_is_reclaimed) {
    const LazyBounds bounds = {LIMIT_LAZY_WORK, (size_t)4 * MEBIBYTE};
    const Observation fused = evaluate("stog_fused (sd 1/3)", (Window){.cells = 200000}, bounds);
    ck_assert_uint_eq(fused.count[STATUS_CONSTRUCTOR], 600000);
    const Observation four = evaluate("stog ((0:1)...)", (Window){.cells = 1500}, bounds);
    ck_assert_uint_eq(four.count[STATUS_CONSTRUCTOR], 4500);
}
END_TEST

START_TEST(deep_recursion_uses_no_c_stack) {
    const Observation seen = evaluate(DEEP "(nat 1000001)", (Window){0}, lazy_bounds(1));
    ck_assert_str_eq(observed_text(test_arena(), seen.root), "R");
    const Observation deep = evaluate("nat 300000", (Window){0}, lazy_bounds(1));
    ck_assert_str_eq(observed_text(test_arena(), deep.root), "300000");
    ck_assert_uint_gt(strlen(observed_core_text(test_arena(), deep.root)), 2100000);
}
END_TEST

START_TEST(the_tallest_programs_run) {
    const Builder builder = {test_arena()};
    const Program *inv = program_of("inv");
    const Program *body = build_variable(builder, 0);
    for (int i = 0; i < LIMIT_PROGRAM_HEIGHT - 10; i++)
        body = build_apply(builder, inv, body);
    const Program *program =
        build_apply(builder, build_lambda(builder, "x", body), build_boolean(builder, true));
    const Observation seen =
        lazy_observe(test_arena(), program, STAGE_RAW, (Window){0}, lazy_bounds(1));
    ck_assert_str_eq(observed_text(test_arena(), seen.root), "R");
    ck_assert(text_starts_with(program_text(program), "let x = R in inv (inv ("));
}
END_TEST

START_TEST(a_position_that_fills_memory_is_given_up_alone) {
    const LazyBounds bounds = {SIZE_MAX / 4, (size_t)8 * MEBIBYTE};
    const Observation seen =
        evaluate("rec (\\f x. f (Left(x))) Nil : rec (\\f x. inv (f (Left(x)))) Nil : "
                 "stog (sd 1/3)",
                 (Window){.cells = 500}, bounds);
    ck_assert_uint_eq(seen.count[STATUS_UNKNOWN], 2);
    ck_assert_uint_eq(seen.count[STATUS_CONSTRUCTOR], 500 + 2 * 498);
}
END_TEST

/* It never finishes and never repeats, in constant memory. */
#define ENDLESS "rec (\\f n. case n of {Right(m) -> f m}) (nat 1000000000)"

START_TEST(many_missing_digits_share_the_bound) {
    const LazyBounds bounds = {LIMIT_LAZY_WORK / 100, LIMIT_HEAP_BYTES};
    Evaluation *evaluation =
        lazy_start(test_arena(), program_of("rec (\\f x. " ENDLESS " : L : f x) L"), STAGE_RAW,
                   (Window){.cells = 200}, bounds);
    ck_assert(lazy_work(evaluation, 4 * bounds.work));
    const Observation seen = lazy_finish(evaluation);
    ck_assert_uint_eq(seen.count[STATUS_UNKNOWN], 100);
    ck_assert_uint_eq(seen.count[STATUS_CONSTRUCTOR], 400);
}
END_TEST

/* Each slow digit takes most of the bound. */
START_TEST(asking_for_more_never_gives_less) {
    static const char *const streams[] = {
        SLOW "rec (\\f x. slow (nat 30000) x : f x) L",
        SLOW "slow (nat 30000) L : rec (\\f x. " ENDLESS " : f x) L",
        SLOW "rec (\\f x. sgh (0 : x) : slow (nat 30000) L : f x) (0...)",
        SLOW "rec (\\f x. slow (nat 9000) x : " ENDLESS " : f x) L",
    };
    const Observed *few = evaluate(streams[_i], (Window){.cells = 4}, SMALL).root;
    const Observed *many = evaluate(streams[_i], (Window){.cells = 40}, SMALL).root;
    size_t found = 0;
    for (; observed_is(few, CONSTRUCTOR_PAIR); few = few->child[1], many = many->child[1]) {
        ck_assert_int_eq(few->child[0]->status, many->child[0]->status);
        found += few->child[0]->status == STATUS_CONSTRUCTOR;
    }
    ck_assert_uint_eq(found, _i == 0 ? 4 : _i == 1 ? 1 : 2);
}
END_TEST

/* Here the next cell is itself slow, and so competes with all the missing digits before it. */
START_TEST(old_missing_digits_do_not_starve_a_new_slow_cell) {
    const Observation seen =
        evaluate(SLOW "rec (\\f x. " ENDLESS " : slow (nat 19000) (f x)) L", (Window){.cells = 100},
                 (LazyBounds){LIMIT_LAZY_WORK / 400, LIMIT_HEAP_BYTES});
    ck_assert_uint_eq(seen.count[STATUS_CONSTRUCTOR], 100);
}
END_TEST

void add_tests(TCase *tests) {
    add_sweep(tests, a_race_is_won_by_the_side_that_finishes, 3);
    tcase_add_test(tests, old_missing_digits_do_not_starve_a_new_slow_cell);
    add_sweep(tests, lazy_evaluation_agrees_with_reduction, SEEDS);
    ADD_TABLE_TEST(tests, programs_have_their_values, VALUES);
    tcase_add_loop_test(tests, asking_for_more_never_gives_less, 0, 4);
    tcase_add_test(tests, freezing_keeps_the_value);
    tcase_add_test(tests, memory_is_reclaimed);
    tcase_add_test(tests, deep_recursion_uses_no_c_stack);
    tcase_add_test(tests, the_tallest_programs_run);
    tcase_add_test(tests, a_position_that_fills_memory_is_given_up_alone);
    tcase_add_test(tests, many_missing_digits_share_the_bound);
}
