/* Steps built in memory or typed, and one step tried on one goal. */
#include "core/logic/print.h"
#include "core/prove/compose.h"
#include "core/prove/elaborate.h"
#include "core/prove/step_table.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

/* A prover that no file has had a part in. */
static Prover *empty_prover(void) {
    Arena *arena = test_arena();
    Kernel *kernel = ARENA_NEW(arena, Kernel);
    kernel->logic = ARENA_NEW(arena, Logic);
    logic_init(kernel->logic, arena);
    Diagnostics *diagnostics = ARENA_NEW(arena, Diagnostics);
    diagnostics->arena = arena;
    Signature *signature = ARENA_NEW(arena, Signature);
    names_put(arena, &signature->functions, "max", kernel->logic->operations[OPERATION_MAX]);
    const Prover prover = {kernel, diagnostics, signature};
    return arena_copy(arena, &prover, sizeof prover);
}

static Goal goal_of(const Prover *prover, const char *text) {
    Parser parser = parse_start(prover->diagnostics, prover->kernel->logic, prover->signature,
                                snippet_new(test_arena(), "<goal>", text));
    const Formula *formula = parse_formula(&parser);
    ck_assert(parse_finish(&parser));
    return prover_goal(prover, "claim", (Predicates){0}, formula);
}

static ProofStep *step(const char *name, const char *text, const ProofStep *next) {
    ProofStep *made = step_new(test_arena(), step_kind_named(step_kinds(), name), text);
    made->next = next;
    return made;
}

static void add_branch(Argument *branches, const char *disjunct, const ProofStep *proof) {
    Argument *branch = argument_new(test_arena(), FORM_TEXT, disjunct);
    branch->proof = proof;
    VECTOR_PUSH(test_arena(), branches->items, branch);
}

/* The goals, each after the names of its assumptions; or why there are none. */
static const char *outcome(Attempt attempt) {
    if (attempt.refusal)
        return text_format(test_arena(), "refused: %s", attempt.refusal->message);
    ck_assert(inference(attempt.derivation)->complete == (attempt.goals.count == 0));
    Buffer out = {.arena = test_arena()};
    for (size_t i = 0; i < attempt.goals.count; i++) {
        const Goal *goal = &attempt.goals.items[i];
        for (const Label *label = goal->scope.labels; label; label = label->older)
            buffer_format(&out, "%s ", label->name);
        buffer_format(&out, "⊢ %s; ", formula_text(test_arena(), goal->formula));
    }
    return buffer_text(&out);
}

static Attempt typed(const Prover *prover, const Goal *goal, const char *text) {
    return attempt_step(prover, goal, step_from_text(test_arena(), text));
}

START_TEST(a_proof_built_in_memory_gives_a_theorem) {
    Prover *prover = empty_prover();
    const Goal goal = goal_of(prover, "∀x. x = 0 ∨ x = 1 → 0 < x ∨ x = 0");
    Argument *branches = argument_new(test_arena(), FORM_BRANCHES, NULL);
    add_branch(branches, "x = 0", step("right", NULL, step("use", "v", NULL)));
    add_branch(branches, "x = 1", step("left", NULL, step("arith", NULL, NULL)));
    ProofStep *cases = step("cases", "u", NULL);
    cases->parts[step_part_index(cases->kind, "of")] = branches;
    cases->parts[step_part_index(cases->kind, "as")] = argument_new(test_arena(), FORM_TEXT, "v");
    const Elaboration made = elaborate(prover, &goal, step("fix", "x", step("assume", "u", cases)));
    ck_assert_str_eq(faults_text(prover->diagnostics), "");
    ck_assert(inference(made.derivation)->complete);
    const Fact *fact = kernel_theorem(prover->kernel, "first", (Predicates){0}, made.derivation);
    ck_assert_ptr_nonnull(fact);

    library_add(test_arena(), &prover->library, fact);
    const Goal later = goal_of(prover, "0 < 1 ∨ 1 = 0");
    ck_assert_str_eq(outcome(typed(prover, &later, "apply first 1")), "⊢ 1 = 0 ∨ 1 = 1; ");
    ck_assert_str_eq(outcome(typed(prover, &goal, "first")),
                     "refused: no assumption, axiom or earlier theorem is called first");
}
END_TEST

START_TEST(a_whole_proof_may_not_stop_short) {
    Prover *prover = empty_prover();
    const Goal goal = goal_of(prover, "∀x. x = x");
    const Elaboration made = elaborate(prover, &goal, step("fix", "y", NULL));
    ck_assert_uint_eq(made.faults, 1);
    ck_assert(!inference(made.derivation)->complete);
    ASSERT_CONTAINS(faults_text(prover->diagnostics), "the proof ends here, but a goal remains");
    ck_assert_str_eq(outcome(typed(prover, &made.goals.items[0], "refl")), "");
}
END_TEST

/* Each step but the last is tried on the first goal that the one before it left. */
static const struct {
    const char *goal, *steps[3], *outcome;
} ATTEMPTS[] = {
    {"∀x y. x < y", {" fix: a b "}, "⊢ a < b; "},
    {"∀x. 0 < x → 0 ≤ x", {"fix x", "assume u"}, "u ⊢ 0 ≤ x; "},
    {"∀x. 0 < x → 0 < x", {"fix x", "assume u", "u"}, ""},
    {"0 < 1 ∧ 1 < 2 ∧ 2 < 3", {"split"}, "⊢ 0 < 1; ⊢ 1 < 2 ∧ 2 < 3; "},
    {"0 < 1 ∨ 1 < 2 ∨ 2 < 3 → 0 = 0",
     {"assume u", "cases u as: v"},
     "v u ⊢ 0 = 0; v u ⊢ 0 = 0; v u ⊢ 0 = 0; "},
    {"0 = 0", {"have u that: 0 < 1"}, "⊢ 0 < 1; u ⊢ 0 = 0; "},
    {"(∃x. x < 0) → ∃y. y < 1", {"assume u", "obtain z v from: u", "witness z"}, "v u ⊢ z < 1; "},
    {"(∀x. x < 1) → 3 < 2", {"assume u", "arith [u max(0, 1), u 3]"}, ""},
    {"0 = 0", {"todo"}, "⊢ 0 = 0; "},
    {"0 = 0", {"fix x"}, "refused: fix needs a goal of the form ∀x. A"},
    {"0 = 0", {"fix"}, "refused: fix needs more, as in 'fix: x'"},
    {"0 = 0", {"refl x"}, "refused: refl takes nothing; what follows it is the next step"},
    {"0 = 0", {"have u"}, "refused: have needs 'that:' as well"},
    {"0 = 0",
     {"have u that: 0 = 0 proof: refl"},
     "refused: leave this out: each proof that the step needs becomes a goal"},
    {"0 = 0",
     {"arth"},
     "refused: no assumption, axiom or earlier theorem is called arth; did you mean arith?"},
    {"1 < 0", {"arith"}, "refused: arith cannot prove 1 < 0"},
};

START_TEST(one_step_leaves_goals_or_is_refused) {
    const Prover *prover = empty_prover();
    const Goal goal = goal_of(prover, ATTEMPTS[_i].goal);
    Attempt attempt = typed(prover, &goal, ATTEMPTS[_i].steps[0]);
    for (size_t i = 1; i < COUNT_OF(ATTEMPTS[_i].steps) && ATTEMPTS[_i].steps[i]; i++) {
        ck_assert_msg(attempt.goals.count, "%s", outcome(attempt));
        attempt = typed(prover, &attempt.goals.items[0], ATTEMPTS[_i].steps[i]);
    }
    ck_assert_str_eq(outcome(attempt), ATTEMPTS[_i].outcome);
    ck_assert_uint_eq(prover->diagnostics->list.count, 0);
}
END_TEST

START_TEST(a_refusal_points_into_the_typed_text) {
    const Prover *prover = empty_prover();
    const Goal goal = goal_of(prover, "0 = 0");
    const Location where = typed(prover, &goal, "  have u that: 0 < zed").refusal->where;
    ck_assert_str_eq(where.source->text + where.offset, "zed");
}
END_TEST

START_TEST(any_typed_text_gives_a_derivation_or_a_refusal) {
    static const char *const pieces[] = {
        "",      " ", ":",     ",",   "[",   "]",     "(",      ")",   "u", "x",
        "0 < 1", "∀", "from:", "as:", "of:", "that:", "proof:", "in:", "\n"};
    const Prover *prover = empty_prover();
    const Goal whole = goal_of(prover, "0 < 1 ∨ 1 < 0 → 0 = 0 ∧ 1 = 1");
    const Goal *goal = typed(prover, &whole, "assume u").goals.items;
    const StepKinds kinds = step_kinds();
    uint64_t seed = 1;
    for (int i = 0; i < 5000; i++) {
        Buffer text = {.arena = test_arena()};
        buffer_add(&text,
                   i % 8 ? kinds.items[random_below(&seed, (uint32_t)kinds.count)].name : "");
        for (uint32_t count = random_below(&seed, 6); count > 0; count--)
            buffer_format(&text, "%s%s", random_below(&seed, 4) ? " " : "",
                          pieces[random_below(&seed, COUNT_OF(pieces))]);
        const Attempt attempt = typed(prover, goal, buffer_text(&text));
        ck_assert_msg(attempt.refusal ? attempt.refusal->where.source != NULL
                                      : attempt.derivation != NULL,
                      "%s", buffer_text(&text));
    }
}
END_TEST

START_TEST(a_hole_in_a_file_can_be_taken_up) {
    const Theory *theory =
        theory_of("ifp: 1\ntheorems:\n"
                  "  before: {statement: 0 < 1, proof: arith}\n"
                  "  open: {statement: 1 < 2 → 0 < 1, proof: [assume: u, todo]}\n"
                  "  after: {statement: 0 < 1, proof: arith}\n");
    const Theorem *open = theory_theorem(theory, "open");
    ck_assert_uint_eq(open->goals.count, 1);
    const Goal *goal = open->goals.items;
    ck_assert_ptr_eq(goal->step, inference(inference(theorem_proof(open))->premises[0])->step);
    ck_assert_str_eq(outcome(typed(&theory->prover, goal, "before")), "");
    ASSERT_CONTAINS(outcome(typed(&theory->prover, goal, "after")), "refused: no assumption");
    ASSERT_CONTAINS(outcome(typed(&theory->prover, goal, "open")), "in its own proof");
    ck_assert_uint_eq(theory->diagnostics.list.count, 1);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_proof_built_in_memory_gives_a_theorem);
    tcase_add_test(tests, a_whole_proof_may_not_stop_short);
    ADD_TABLE_TEST(tests, one_step_leaves_goals_or_is_refused, ATTEMPTS);
    tcase_add_test(tests, a_refusal_points_into_the_typed_text);
    tcase_add_test(tests, any_typed_text_gives_a_derivation_or_a_refusal);
    tcase_add_test(tests, a_hole_in_a_file_can_be_taken_up);
}
