/* The jump to M^(n), against literal stepping. */
#include "core/base/limits.h"
#include "core/reduce/reducer.h"
#include "core/reduce/step.h"
#include "tests/support/oracle.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

enum { DEPTH = 6, SEEDS = 8, PROGRAMS_A_SEED = 150, STEPS = 50, LARGEST_TREE = 3000 };

#define GROWS "rec (\\f x. f (Left(x))) Nil" /* it never finishes, and never repeats */
#define OMEGA "(\\x. x x) (\\x. x x)"

static Integer step(unsigned long n) {
    return integer_of(test_arena(), n);
}

static Integer far(const char *text) {
    return integer_parse(test_arena(), text);
}

static Reducer *reducer_of(const char *text) {
    return reducer_new(program_of(text), STAGE_RAW, 1);
}

static Observation observe(Reducer *reducer, Window window, Integer n) {
    ck_assert(reducer_work(reducer, window, n, UNLIMITED_FUEL));
    return reducer_observe(reducer, test_arena(), window, n);
}

static const char *shown(Reducer *reducer, Window window, Integer n) {
    return observed_text(test_arena(), observe(reducer, window, n).root);
}

static bool approximates(const Observed *a, const Observed *b) {
    return !a || a->status != STATUS_CONSTRUCTOR ||
           (b && observed_is(b, a->constructor) && approximates(a->child[0], b->child[0]) &&
            approximates(a->child[1], b->child[1]));
}

static bool is_racing(const Program *term) {
    for (unsigned i = 0; i < 2 && program_is_constructor(term, CONSTRUCTOR_AMB); i++)
        if (oracle_is_value(term->child[i]) || oracle_step(term->child[i]))
            return true;
    return false;
}

/* Each position has the oracle's term, and the status that the term deserves. */
static bool positions_agree(Reducer *reducer, const Observed *node, const Program *expected,
                            Integer n) {
    if (!node || node->status == STATUS_BEYOND)
        return true;
    expected = oracle_open(expected);
    if (node->status == STATUS_CONSTRUCTOR)
        return positions_agree(reducer, node->child[0], expected->child[0], n) &&
               positions_agree(reducer, node->child[1], expected->child[1], n);
    const PositionStatus status = expected->kind == PROGRAM_LAMBDA               ? STATUS_FUNCTION
                                  : oracle_step(expected) || is_racing(expected) ? STATUS_RUNNING
                                                                                 : STATUS_STUCK;
    const Program *term = position_term(reducer, test_arena(), node->position, n);
    const bool has_redex = program_redex(test_arena(), STAGE_RAW, term).rule <= STEP_REC;
    return (node->status == STATUS_NEVER ? STATUS_RUNNING : node->status) == status &&
           oracle_equal(term, expected) && has_redex == (oracle_step(expected) != NULL) &&
           oracle_equal(program_step(test_arena(), STAGE_RAW, term), oracle_step(expected));
}

/* Returns how many steps made the approximation grow. */
static size_t compare_with_oracle(const Program *program, unsigned long steps, bool jump_first) {
    const Window window = {.depth = DEPTH};
    Reducer *reducer = reducer_new(program, STAGE_RAW, 1);
    if (jump_first)
        observe(reducer, window, step(10 * steps));
    const Program *expected = program;
    const Program *literal = program;
    const Observed *last = &(Observed){STATUS_RUNNING};
    size_t growths = 0;
    for (unsigned long n = 0; n <= steps && oracle_fits(expected, LARGEST_TREE); n++) {
        const Observation now = observe(reducer, window, step(n));
        size_t omitted;
        const Program *whole = reducer_term(reducer, test_arena(), &now, step(n), &omitted);
        const bool grew = !approximates(now.root, last);
        growths += grew;
        const char *fault = !text_equal(observed_core_text(test_arena(), now.root),
                                        oracle_approximation(expected, DEPTH))
                                ? "the approximation"
                            : !positions_agree(reducer, now.root, expected, step(n)) ? "a position"
                            : !omitted && !oracle_equal(whole, expected) ? "the whole term"
                            : !oracle_equal(literal, expected)           ? "the literal step"
                            : !approximates(last, now.root)              ? "accumulation"
                            : observation_growth(test_arena(), &now).count != growths ? "the growth"
                                                                                      : NULL;
        if (fault)
            ck_abort_msg("%s is wrong at step %lu of %s", fault, n, program_text(program));
        last = now.root;
        expected = oracle_parallel_step(expected);
        literal = program_parallel_step(test_arena(), STAGE_RAW, literal);
    }
    reducer_free(reducer);
    return growths;
}

START_TEST(the_jump_equals_stepping_on_random_programs) {
    uint64_t seed = 100 + (uint64_t)_i;
    size_t lively = 0;
    for (unsigned i = 0; i < PROGRAMS_A_SEED; i++)
        lively += compare_with_oracle(random_program(&seed, 4 + i % 60), STEPS, i % 2) > 2;
    ck_assert_uint_gt(lively, PROGRAMS_A_SEED / 10);
}
END_TEST

START_TEST(the_jump_equals_stepping_on_random_programs_with_amb) {
    uint64_t seed = 150 + (uint64_t)_i;
    size_t lively = 0;
    for (unsigned i = 0; i < PROGRAMS_A_SEED; i++)
        lively += compare_with_oracle(random_racing_program(&seed, 4 + i % 40), STEPS, i % 2) > 2;
    ck_assert_uint_gt(lively, PROGRAMS_A_SEED / 10);
}
END_TEST

static const char *const STEPPED[] = {
    "stog (1:0...)",
    "stog (sd -5/7)",
    "stog_fused ((0:1)...)",
    "plus (nat 2) (nat 3)",
    ("L : " OMEGA),
    "L : head (inv (rec (\\x. (\\y. y) x)))",
    "L : rec (\\x. head x)",
    "L : rec (\\x. x Nil)",
    "L : inv (inv (plus Nil Nil))",
    "minus (rec minus)",
    "Amb(inv R, inv L)",
    ("Amb(" GROWS ", inv (inv L))"),
    ("L : Amb(" OMEGA ", bot)"),
    "L : rec (\\x. Amb(x, bot))",
    "Amb(Amb(bot, inv L), L)",
    "rec (\\s. Amb(sgh (0...), late 3 (L : s)))",
};

START_TEST(the_jump_equals_stepping) {
    ck_assert_uint_gt(compare_with_oracle(program_of(STEPPED[_i]), 150, false), 0);
    ck_assert_uint_gt(compare_with_oracle(program_of(STEPPED[_i]), 150, true), 0);
}
END_TEST

/* Checks a derivation against the rules of Sect. 6.2, and returns how many contractions it has. */
static unsigned long check_derivation(Reducer *reducer, const Program *term) {
    const BigStep big = reducer_big_step(reducer, term);
    const Program *opened = oracle_open(term);
    if (big.rule == BIG_STEP_VALUE) {
        ck_assert(big.count == 0 && oracle_equal(big.value, opened) && !oracle_step(opened));
        return 0;
    }
    unsigned long steps = 1;
    if (big.rule != BIG_STEP_REC) {
        ck_assert(big.count == 2 && oracle_equal(big.premises[0], opened->child[0]));
        const Program *head = reducer_big_step(reducer, big.premises[0]).value;
        opened = program_with(test_arena(), opened, head, opened->child[1]);
        steps += check_derivation(reducer, big.premises[0]);
    }
    const Program *last = big.premises[big.count - 1];
    ck_assert(oracle_equal(last, oracle_step(opened)) &&
              oracle_equal(reducer_big_step(reducer, last).value, big.value));
    return steps + check_derivation(reducer, last);
}

START_TEST(big_steps_agree_with_small_steps) {
    uint64_t seed = 200 + (uint64_t)_i;
    size_t derived = 0;
    for (unsigned i = 0; i < PROGRAMS_A_SEED; i++) {
        const Program *program = random_program(&seed, 4 + i % 40);
        const Program *term = program;
        unsigned long steps = 0;
        for (; steps < STEPS && oracle_fits(term, LARGEST_TREE) && oracle_step(term); steps++)
            term = oracle_step(term);
        const ProgramKind kind = oracle_open(term)->kind;
        Reducer *reducer = reducer_new(program, STAGE_RAW, 1);
        observe(reducer, (Window){.depth = 1}, step(steps));
        const BigStep big = reducer_big_step(reducer, program);
        if (kind == PROGRAM_CONSTRUCTOR || kind == PROGRAM_LAMBDA) {
            ck_assert(oracle_equal(big.value, term) && mpz_cmp_ui(big.steps, steps) == 0);
            ck_assert_uint_eq(check_derivation(reducer, program), steps);
            derived += steps > 1;
        } else {
            ck_assert(!big.value || mpz_cmp_ui(big.steps, steps) > 0);
        }
        reducer_free(reducer);
    }
    ck_assert_uint_gt(derived, PROGRAMS_A_SEED / 20);
}
END_TEST

static const struct {
    const char *program, *n;
    PositionStatus status;
} FATES[] = {
    {"inv L", "1", STATUS_RUNNING},
    {"inv L", "2", STATUS_CONSTRUCTOR},
    {"plus Nil", "1e30", STATUS_FUNCTION},
    {"inv Nil", "0", STATUS_RUNNING},
    {"inv Nil", "1", STATUS_STUCK},
    {"Nil Nil", "0", STATUS_STUCK},
    {OMEGA, "0", STATUS_NEVER},
    {"rec (\\x. head x)", "1e30", STATUS_NEVER},
    {"sgh (0...)", "0", STATUS_NEVER},
    {"sgh (0...)", "1e100", STATUS_NEVER},
    {GROWS, "1e4", STATUS_RUNNING},
    {GROWS, "1e30", STATUS_UNKNOWN},
};

START_TEST(kinds_of_bottom_are_told_apart) {
    Reducer *reducer = reducer_of(FATES[_i].program);
    const Observation seen = observe(reducer, (Window){.depth = 1}, far(FATES[_i].n));
    ck_assert_str_eq(status_name(seen.root->status), status_name(FATES[_i].status));
    reducer_free(reducer);
}
END_TEST

static const Program *root_term(Reducer *reducer, Integer n) {
    observe(reducer, (Window){.depth = 1}, n);
    return position_term(reducer, test_arena(), reducer_root(reducer), n);
}

START_TEST(a_cycle_is_taken_modulo_its_period) {
    Reducer *cycle = reducer_of("inv (rec (\\x. (\\y. y) x))");
    ck_assert(oracle_equal(root_term(cycle, far("1e30")), root_term(cycle, step(1))));
    ck_assert(!oracle_equal(root_term(cycle, far("1e30")), root_term(cycle, step(2))));
    reducer_free(cycle);
    Reducer *growing = reducer_of("rec (\\x. head x)");
    ck_assert_ptr_nonnull(root_term(growing, step(10000)));
    ck_assert_ptr_null(root_term(growing, far("1e30")));
    reducer_free(growing);
}
END_TEST

START_TEST(terms_fold_back_into_names) {
    Reducer *reducer = reducer_of("sgh (0 : 1 : bot)");
    ck_assert_str_eq(program_text(root_term(reducer, step(5))), "sgh (tail (0 : 1 : ⊥))");
    const Redex unfolding = program_redex(test_arena(), STAGE_RAW, root_term(reducer, step(0)));
    ck_assert_str_eq(step_rule_name(unfolding.rule), "rec");
    ck_assert_str_eq(program_text(unfolding.marked), "sgh");
    const Redex matching = program_redex(test_arena(), STAGE_RAW, root_term(reducer, step(3)));
    ck_assert(matching.rule == STEP_CASE && matching.count == 2);
    ck_assert_str_eq(program_text(matching.marked), "head (0 : 1 : ⊥)");
    ck_assert_str_eq(program_text(matching.arguments[1]), "1 : ⊥");
    reducer_free(reducer);
}
END_TEST

START_TEST(origins_survive_reduction) {
    static const char marks[2];
    const Derivation *origin = (const Derivation *)&marks[1];
    const Builder plain = {test_arena(), (const Derivation *)&marks[0]};
    const Program *variable = build_variable(plain, 0);
    const Program *inner = build_cell((Builder){test_arena(), origin}, variable, variable);
    const Program *body = build_cell(plain, build_cell(plain, variable, variable), inner);
    Reducer *reducer = reducer_new(
        build_apply(plain, build_lambda(plain, "x", body), build_nil(plain)), STAGE_RAW, 1);
    const Observed *root = observe(reducer, (Window){0}, step(1)).root;
    ck_assert_ptr_eq(root->child[0]->position->value->origin, plain.origin);
    ck_assert_ptr_eq(root->child[1]->position->value->origin, origin);
    reducer_free(reducer);
}
END_TEST

START_TEST(digits_are_found_forward_and_back) {
    static const unsigned long arrivals[] = {9, 34, 95, 219};
    const Window window = {.cells = 5};
    Reducer *reducer = reducer_of("stog (1:0...)");
    Integer n = step(0);
    for (size_t i = 0; i < COUNT_OF(arrivals); i++) {
        Integer next;
        while (!reducer_next_digit(reducer, window, n, 100, &next))
            ck_assert_uint_lt(reducer_progress(reducer).work, 100000);
        ck_assert_uint_eq(mpz_get_ui(next), arrivals[i]);
        observe(reducer, window, next);
        const Integer previous = reducer_previous_digit(reducer, window, next);
        ck_assert(i ? mpz_cmp(previous, n) == 0 : !previous);
        n = next;
    }
    ck_assert(reducer_next_digit(reducer, window, n, UNLIMITED_FUEL, &n));
    ck_assert_ptr_null(n);
    ck_assert_str_eq(shown(reducer, window, step(95)), "R : ⊥ : R : L : ⊥ : …");
    reducer_free(reducer);
}
END_TEST

START_TEST(work_comes_in_fair_slices) {
    const Window window = {.cells = 4};
    const Integer n = far("1e30");
    Reducer *reducer = reducer_of(GROWS " : stog (1...)");
    for (int slice = 0; slice < 20; slice++)
        ck_assert(!reducer_work(reducer, window, n, 1000));
    ck_assert_uint_lt(reducer_progress(reducer).work, 40000); /* a collection is not sliced */
    const Observed *root = reducer_observe(reducer, test_arena(), window, n).root;
    ck_assert_int_eq(root->child[0]->status, STATUS_PENDING);
    ck_assert_str_eq(observed_text(test_arena(), root), "? : R : L : L : …");
    reducer_free(reducer);
}
END_TEST

START_TEST(missing_digits_leave_room_for_later_ones) {
    const Integer n = far("1e60");
    Reducer *reducer = reducer_of("rec (\\f k x. case k of {Right(j) -> sgh x : f j (0:x);"
                                  "Left(_) -> stog (sd 1/3)}) (nat 200) (0...)");
    ck_assert_uint_eq(observe(reducer, (Window){.cells = 200}, n).count[STATUS_NEVER], 200);
    ck_assert_str_eq(shown(reducer, (Window){.cells = 3, .first_cell = 220}, n), "R : R : R : …");
    ck_assert_uint_le(reducer_progress(reducer).bytes, LIMIT_REDUCER_BYTES);
    reducer_free(reducer);
}
END_TEST

START_TEST(stepping_again_takes_no_more_memory) {
    const Window window = {.cells = 16};
    Reducer *reducer = reducer_of("stog (1:0...)");
    observe(reducer, window, step(10000));
    const size_t bytes = reducer_progress(reducer).bytes;
    for (unsigned long n = 10000; n > 0; n -= 5) {
        Arena frame = {0};
        size_t omitted;
        const Observation seen = reducer_observe(reducer, &frame, window, step(n));
        reducer_term(reducer, &frame, &seen, step(n), &omitted);
        arena_release(&frame);
    }
    ck_assert_uint_eq(reducer_progress(reducer).bytes, bytes);
    ck_assert_uint_lt(bytes, (size_t)4 * MEBIBYTE);
    reducer_free(reducer);
}
END_TEST

START_TEST(a_window_can_start_at_a_later_cell) {
    const Window window = {.cells = 2, .first_cell = 2};
    Reducer *reducer = reducer_of("stog (1:0...)");
    ck_assert_int_eq(observe(reducer, window, step(2)).root->status, STATUS_ABSENT);
    ck_assert_str_eq(shown(reducer, window, step(34)), "R : ⊥ : …");
    const Position *digit = position_child(reducer, reducer_cell(reducer, 2), 0);
    ck_assert(mpz_get_ui(digit->start) == 9 && mpz_get_ui(digit->arrival) == 34);
    reducer_free(reducer);
}
END_TEST

static const struct {
    const char *program, *text;
    Evidence total;
} OBSERVATIONS[] = {
    {"Pair(plus (nat 1) (nat 1), -1)", "(2, −1)", EVIDENCE_WITNESSED},
    {"(L : R) : 1...", "(L : R) : 1 : 1 : …", EVIDENCE_CONSISTENT},
    {"Right(plus bot (nat 1))", "Right(Right(⊥))", EVIDENCE_REFUTED},
    {"Pair(inv, Nil)", "(⊥, Nil)", EVIDENCE_REFUTED},
    {"Left(" OMEGA ")", "Left(⊥)", EVIDENCE_REFUTED},
};

START_TEST(observations_bear_on_the_four_relations) {
    Reducer *reducer = reducer_of(OBSERVATIONS[_i].program);
    const Observation seen = observe(reducer, (Window){.cells = 3}, step(100));
    Layout layout = {.arena = test_arena()};
    print_observed(&layout, seen.root);
    ck_assert_str_eq(layout_string(&layout, ONE_LINE), OBSERVATIONS[_i].text);
    ck_assert_int_eq(observation_evidence(&seen, RELATION_MU), OBSERVATIONS[_i].total);
    ck_assert_int_eq(observation_evidence(&seen, RELATION_NU), OBSERVATIONS[_i].total);
    ck_assert_int_eq(observation_evidence(&seen, RELATION_MU_BOTTOM), EVIDENCE_WITNESSED);
    ck_assert_int_eq(observation_evidence(&seen, RELATION_NU_BOTTOM), EVIDENCE_WITNESSED);
    reducer_free(reducer);
}
END_TEST

void add_tests(TCase *tests) {
    add_sweep(tests, the_jump_equals_stepping_on_random_programs, SEEDS);
    add_sweep(tests, the_jump_equals_stepping_on_random_programs_with_amb, SEEDS);
    ADD_TABLE_TEST(tests, the_jump_equals_stepping, STEPPED);
    add_sweep(tests, big_steps_agree_with_small_steps, SEEDS);
    ADD_TABLE_TEST(tests, kinds_of_bottom_are_told_apart, FATES);
    tcase_add_test(tests, a_cycle_is_taken_modulo_its_period);
    tcase_add_test(tests, terms_fold_back_into_names);
    tcase_add_test(tests, origins_survive_reduction);
    tcase_add_test(tests, digits_are_found_forward_and_back);
    tcase_add_test(tests, work_comes_in_fair_slices);
    tcase_add_test(tests, missing_digits_leave_room_for_later_ones);
    tcase_add_test(tests, stepping_again_takes_no_more_memory);
    tcase_add_test(tests, a_window_can_start_at_a_later_cell);
    ADD_TABLE_TEST(tests, observations_bear_on_the_four_relations, OBSERVATIONS);
}
