/* Proofs that a position never finishes: none is wrong, and those for Gray code are all found. */
#include "core/base/limits.h"
#include "core/engine/engine.h"
#include "core/lazy/lazy.h"
#include "core/reals/input.h"
#include "core/reduce/reducer.h"
#include "core/reduce/step.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

enum { SEEDS = 8, PROGRAMS_A_SEED = 150, INPUTS_A_SEED = 6, LITERAL_STEPS = 150 };

static const LazyBounds SMALL = {400000, (size_t)8 * MEBIBYTE};

static unsigned below(uint64_t *seed, unsigned bound) {
    *seed = hash_mix(*seed, 1);
    return (unsigned)(*seed >> 16U) % bound;
}

/* Stream functions that repeat themselves for a while, so that a careless comparison is fooled. */
static const char *random_stream(uint64_t *seed, unsigned depth) {
    static const char *const ends[] = {"0...",      "1...",    "(0:0:0)...",
                                       "(1:-1)...", "sd 0",    "sd 1/64",
                                       "sd -1/3",   "0:0:bot", "rec (\\s. 0 : minus s)"};
    static const char *const layers[][2] = {
        {"minus (", ")"},
        {"sgt (", ")"},
        {"tail (", ")"},
        {"0 : 0 : ", ""},
        {"1 : ", ""},
        {"rec (\\f n. case n of {Right(m) -> 0 : f m; Left(_) -> ", "}) (nat 1500)"},
        {"rec (\\f p. head p : f (tail (tail p))) (", ")"},
        {"rec (\\f p q. head p : f q (tail p)) (0...) (", ")"},
    };
    if (!depth)
        return ends[below(seed, COUNT_OF(ends))];
    const char *const *layer = layers[below(seed, COUNT_OF(layers))];
    return text_format(test_arena(), "%s%s%s", layer[0], random_stream(seed, depth - 1), layer[1]);
}

static const Program *random_suspect(uint64_t *seed, unsigned index) {
    static const char *const readers[] = {
        "sgh",
        "(\\p. head (stog_fused p))",
        "(\\p. head (tail (stog p)))",
        "rec (\\f p. case head p of {0 -> inv (f (tail p)); 1 -> L; -1 -> R})",
        "rec (\\f p.let x=f (tail p) in case head p of {0->case x of {L->x; R->inv x}; 1->L})",
    };
    if (index % 2)
        return random_program(seed, 10 + index % 80);
    const char *reader = readers[below(seed, COUNT_OF(readers))];
    return program_of(
        text_format(test_arena(), "%s (%s)", reader, random_stream(seed, below(seed, 5))));
}

static void keep_nothing(void *owner, Heap *heap) {
    (void)owner;
    (void)heap;
}

/* What the engine finds if it first looks for a loop after `quiet` steps. SHAPE_THUNK for nothing.
 */
static ShapeKind outcome(const Program *program, size_t quiet) {
    Engine *engine = engine_new(program, STAGE_RAW, SMALL.bytes, (Roots){keep_nothing});
    engine_begin(engine, engine_program(engine), GOAL_VALUE, 0, quiet);
    const ShapeKind kind = engine_run(engine, SMALL.work) == VERDICT_FOUND
                               ? engine->evaluator.current->shape->kind
                               : SHAPE_THUNK;
    engine_free(engine);
    return kind;
}

static bool stops_by_name(const Program *term) {
    Arena scratch = {0};
    for (unsigned i = 0; term && i < LITERAL_STEPS; i++)
        term = program_step(&scratch, STAGE_RAW, term);
    arena_release(&scratch);
    return !term;
}

/* The judges look for no loop: the same machine left to run, and the paper's steps. */
START_TEST(no_position_declared_bottom_ever_finishes) {
    uint64_t seed = 900 + (uint64_t)_i;
    size_t proved = 0;
    size_t finished = 0;
    for (unsigned i = 0; i < PROGRAMS_A_SEED; i++) {
        const Program *program = random_suspect(&seed, i);
        const ShapeKind unwatched = outcome(program, SIZE_MAX);
        const ShapeKind watched = outcome(program, below(&seed, 40));
        if ((unwatched != SHAPE_THUNK && watched != unwatched) ||
            (watched == SHAPE_BLACK_HOLE && stops_by_name(program)))
            ck_abort_msg("watching changes the outcome of %s", program_text(program));
        proved += watched == SHAPE_BLACK_HOLE && unwatched == SHAPE_THUNK;
        finished += watched == SHAPE_CONSTRUCTOR;
    }
    ck_assert_uint_ge(proved, 3);
    ck_assert_uint_gt(finished, PROGRAMS_A_SEED / 5);
}
END_TEST

static const char *digits_of(const Observed *cell) {
    Buffer text = {.arena = test_arena()};
    for (; observed_is(cell, CONSTRUCTOR_PAIR); cell = cell->child[1])
        buffer_format(&text, "%s ", observed_text(test_arena(), cell->child[0]));
    return buffer_text(&text);
}

/* When a loop is seen, some cell of the stream that it reads is half done. */
START_TEST(a_loop_takes_nothing_from_a_stream_that_it_shares) {
    uint64_t seed = 930 + (uint64_t)_i;
    size_t proved = 0;
    for (unsigned i = 0; i < PROGRAMS_A_SEED / 10; i++) {
        Buffer stream = {.arena = test_arena()};
        const unsigned layers = 1 + below(&seed, 20);
        buffer_repeat(&stream, "minus (", layers);
        buffer_add(&stream, i % 2 ? "0..." : random_stream(&seed, 2));
        buffer_repeat(&stream, ")", layers);
        const char *both =
            text_format(test_arena(), "let p = %s in sgh p : p", buffer_text(&stream));
        const Observed *shared =
            lazy_observe(test_arena(), program_of(both), STAGE_RAW, (Window){.cells = 401}, SMALL)
                .root;
        const Observed *alone = lazy_observe(test_arena(), program_of(buffer_text(&stream)),
                                             STAGE_RAW, (Window){.cells = 400}, SMALL)
                                    .root;
        if (!text_equal(digits_of(shared->child[1]), digits_of(alone)))
            ck_abort_msg("the digits of p are lost in %s", both);
        proved += shared->child[0]->status == STATUS_NEVER;
    }
    ck_assert_uint_ge(proved, PROGRAMS_A_SEED / 20);
}
END_TEST

static const char *random_input(uint64_t *seed) {
    static const char *const digits[] = {"-1:", "0:", "1:"};
    Buffer text = {.arena = test_arena()};
    for (unsigned length = below(seed, 60); length > 0; length--)
        buffer_add(&text, digits[below(seed, 3)]);
    if (below(seed, 3) == 0) {
        buffer_format(&text, "sd %d/%u", (int)below(seed, 65) - 32, 32U << below(seed, 26));
    } else {
        buffer_add(&text, "(");
        buffer_repeat(&text, "0:", (size_t)below(seed, 2) * below(seed, 200));
        buffer_add(&text, "0)...");
    }
    return buffer_text(&text);
}

/* A digit is left open only where the orbit is at 0, and it is then proved never to come. */
static size_t check_gray_code(const Program *program, const Observation *seen,
                              GrayDigits itinerary) {
    const Observed *cell = seen->root;
    for (size_t i = 0; i < itinerary.count; i++, cell = cell->child[1]) {
        const Observed *digit = cell->child[0];
        if (itinerary.items[i] == GRAY_BOTTOM
                ? digit->status != STATUS_CONSTRUCTOR && digit->status != STATUS_NEVER
                : gray_digit_observed(digit) != itinerary.items[i])
            ck_abort_msg("digit %zu of %s: %s", i, program_text(program),
                         status_name(digit->status));
    }
    return seen->count[STATUS_NEVER];
}

START_TEST(gray_digits_that_never_come_are_proved_not_to) {
    const Window window = {.cells = 100};
    const Builder builder = {test_arena()};
    const Integer far = integer_parse(test_arena(), "1e100");
    uint64_t seed = 950 + (uint64_t)_i;
    size_t proved = 0;
    for (unsigned i = 0; i < INPUTS_A_SEED; i++) {
        Input input;
        ck_assert_int_eq(parse_input(&(Diagnostics){.arena = test_arena()},
                                     snippet_new(test_arena(), "", random_input(&seed)), &input),
                         INPUT_READ);
        const GrayDigits itinerary = tent_itinerary(test_arena(), input.value, window.cells);
        const Program *program =
            build_apply(builder, program_of(i % 2 ? "stog" : "stog_fused"), input.program);
        const Observation lazy = lazy_observe(test_arena(), program, STAGE_RAW, window, SMALL);
        proved += check_gray_code(program, &lazy, itinerary);
        Reducer *reducer = reducer_new(program, STAGE_RAW, 1);
        reducer_skip_endless_terms(reducer);
        ck_assert(reducer_work(reducer, window, far, UNLIMITED_FUEL));
        const Observation exact = reducer_observe(reducer, test_arena(), window, far);
        ck_assert_uint_eq(check_gray_code(program, &exact, itinerary), lazy.count[STATUS_NEVER]);
        reducer_free(reducer);
    }
    ck_assert_uint_gt(proved, INPUTS_A_SEED / 2);
}
END_TEST

START_TEST(a_position_that_never_finishes_still_has_its_terms) {
    const Program *term = program_of("sgh (0...)");
    Reducer *reducer = reducer_new(term, STAGE_RAW, 1);
    for (size_t step = 0; step < 60; step++, term = program_step(test_arena(), STAGE_RAW, term)) {
        const Integer n = integer_of(test_arena(), step);
        ck_assert(reducer_work(reducer, (Window){0}, n, UNLIMITED_FUEL));
        ck_assert_int_eq(position_status(reducer_root(reducer), n), STATUS_NEVER);
        ck_assert_str_eq(
            canonical_text(position_term(reducer, test_arena(), reducer_root(reducer), n)),
            canonical_text(term));
    }
    reducer_free(reducer);
}
END_TEST

void add_tests(TCase *tests) {
    add_sweep(tests, no_position_declared_bottom_ever_finishes, SEEDS);
    add_sweep(tests, a_loop_takes_nothing_from_a_stream_that_it_shares, SEEDS);
    add_sweep(tests, gray_digits_that_never_come_are_proved_not_to, SEEDS);
    tcase_add_test(tests, a_position_that_never_finishes_still_has_its_terms);
}
