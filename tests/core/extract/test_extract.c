/* τ, ep and the simplifier. */
#include "core/extract/simplify.h"
#include "core/extract/tau.h"
#include "core/logic/print.h"
#include "core/program/print.h"
#include "core/program/typecheck.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

static const char *const TYPES[][2] = {
    {"exists x. P(x) and Inf(x)", "1"},
    {"False", "1"},
    {"N(x) -> Acc(x)", "1"},
    {"Bit", "2"},
    {"Bit or C", "3"},
    {"C or Bit", "1 + 2"},
    {"A and Bit and B", "2"},
    {"Bit and N(x)", "2 × nat"},
    {"A -> forall x. exists y. N(y)", "nat"},
    {"(Bit -> Bit) -> not Bit -> Bit", "(2 ⇒ 2) ⇒ 2"},
    {"X(x) -> Z", "α_X ⇒ α_Z"},
    {"Bits(x)", "2^ω"},
    {"Ever{N}(x)", "nat^ω"},
    {"Ever{P}(x)", "1"},
    {"Soon{P}(x)", "nat"},
    {"Soon{Sign}(x)", "fix α_Soon. 2 + α_Soon"},
    {"Often(x)", "fix α_Often. fix α_Soon. α_Often + α_Soon"},
};

START_TEST(formulas_have_their_types) {
    const Type *type = tau(sample()->logic, formula_of(TYPES[_i][0]), (Predicates){0});
    ck_assert_str_eq(type_structure_text(test_arena(), type), TYPES[_i][1]);
}
END_TEST

static void assert_same_program(const Program *program, const Program *wanted) {
    ck_assert_msg(text_equal(canonical_text(program), canonical_text(wanted)), "got %s for %s",
                  program_text(program), program_text(wanted));
}

/* A statement, its proof, and its raw program. */
static const char *const LOGICAL[][3] = {
    {"Bit -> A -> 0 = 0", "[assume: u v, refl]", "Nil"},
    {"Bit -> A -> Bit", "[assume: u v, u]", "\\u. u"},
    {"A -> Bit", "[assume: u, left, u]", "Left(Nil)"},
    {"Z -> Z and Z", "[assume: u, split: [u, u]]", "\\u. Pair(u, u)"},
    {"Z -> 0 = 0 and Z and 0 = 0", "[assume: u, split: [refl, u, refl]]", "\\u. u"},
    {"Bit and Z -> Z and Bit", "[assume: u, split: [u.2, u.1]]", "\\u. Pair(tail u, head u)"},
    {"A and Z and B -> Z", "[assume: u, u.2.1]", "\\u. u"},
    {"(A -> Bit -> Z) -> A -> Bit -> Z", "[assume: g a b, g a b]", "\\g b. g b"},
    {"Z or A -> A or Z", "[assume: u, {cases: u, as: v, of: {Z: [right, v], A: [left, v]}}]",
     "\\u. case u of {Left(a) -> (\\v. Right(v)) a; Right(b) -> Left(Nil)}"},
    {"(exists x. Z) -> exists y. Z", "[assume: u, {obtain: x v, from: u}, witness: x, v]",
     "\\u. (\\v. v) u"},
    {"(exists x. A) -> Bit", "[assume: u, {obtain: x v, from: u}, left, v]", "Left(Nil)"},
    {"(forall x. N(x + x)) -> N(2)", "[assume: u, u 1]", "\\u. u"},
    {"N(0)", "[apply: cl N 0, left, refl]", "(\\a. a) Left(Nil)"},
    {"Bits(0) -> Bit", "[assume: u, (cocl Bits 0 u).1]", "\\u. head ((\\a. a) u)"},
    {"Bit and A -> A and Bit", "'swap{\\. Bit, A}'", "\\u. u"},
    {"Bit and Z -> Z and Bit", "'swap{Bit, Z}'", "\\u. Pair(tail u, head u)"},
};

START_TEST(logical_rules_drop_what_is_harrop) {
    const Theory *theory = checked_theory(text_format(
        test_arena(),
        "%stheorems:\n  swap{Z, W}: {statement: Z and W -> W and Z, proof: [assume: u, split: "
        "[u.2, u.1]]}\n"
        "  it{Z}: {statement: '%s', proof: %s}\n",
        replaced(SAMPLE_LANGUAGE, "Z: []", "Z: [], W: []"), LOGICAL[_i][0], LOGICAL[_i][1]));
    assert_same_program(program_named(theory, "it")->body[STAGE_RAW], program_of(LOGICAL[_i][2]));
}
END_TEST

static const Global *simplified(const Program *raw, const Derivation *derivation) {
    Global *global = ARENA_NEW(test_arena(), Global);
    *global = (Global){"it", GLOBAL_THEOREM, .body = {raw}, .derivation = derivation};
    ck_assert(simplify_global(test_arena(), global));
    return global;
}

/* X has content and P has none. Acc and Inf are Harrop, and the operator of Once is constant. */
static const struct {
    Rule rule;
    const char *fixed_point, *predicate;
    const char *program; /* with s for the premise */
    const char *mon;     /* simplified */
} RECURSIONS[] = {
#define MAP_NAT "\\f p. case p of {Left(a) -> Left(Nil); Right(b) -> Right(f b)}"
#define MAP_BITS "\\f p. head p : f (tail p)"
    {RULE_INDUCTION, "N", "X", "\\s. rec (\\f a. s (mon f a))", MAP_NAT},
    {RULE_STRONG_INDUCTION, "N", "X", "\\s. rec (\\f a. s (mon (\\b. Pair(f b, b)) a))", MAP_NAT},
    {RULE_HALF_STRONG_INDUCTION, "N", "X", "\\s. rec (\\f a. s Pair(mon f a, a))", MAP_NAT},
    {RULE_INDUCTION, "Acc", "X", "\\s. rec (\\f. s (mon f))", "\\f. f"},
    {RULE_STRONG_INDUCTION, "Acc", "X", "\\s. rec (\\f. s (mon f))", "\\f. f"},
    {RULE_HALF_STRONG_INDUCTION, "Acc", "X", "\\s. rec (\\f. s (mon f))", "\\f. f"},
    {RULE_INDUCTION, "Once", "X", "\\s. rec (\\f. s)"},
    {RULE_STRONG_INDUCTION, "Once", "X", "\\s. rec (\\f. s)"},
    {RULE_HALF_STRONG_INDUCTION, "Once", "X", "\\s. rec (\\f. s)"},
    {RULE_INDUCTION, "N", "P", "Nil"},
    {RULE_STRONG_INDUCTION, "N", "P", "Nil"},
    {RULE_HALF_STRONG_INDUCTION, "N", "P", "Nil"},
    {RULE_COINDUCTION, "Bits", "X", "\\s. rec (\\f a. mon f (s a))", MAP_BITS},
    {RULE_STRONG_COINDUCTION, "Bits", "X",
     "\\s. rec (\\f a. mon (\\c. case c of {Left(a) -> f a; Right(b) -> b}) (s a))", MAP_BITS},
    {RULE_HALF_STRONG_COINDUCTION, "Bits", "X",
     "\\s. rec (\\f a. (\\c. case c of {Left(a) -> mon f a; Right(b) -> b}) (s a))", MAP_BITS},
    {RULE_COINDUCTION, "Bits", "P", "\\s. rec (\\f. mon f s)", "\\f p. p : f"},
    {RULE_STRONG_COINDUCTION, "Bits", "P",
     "\\s. rec (\\f. mon (\\c. case c of {Left(a) -> f; Right(b) -> b}) s)", MAP_BITS},
    {RULE_HALF_STRONG_COINDUCTION, "Bits", "P",
     "\\s. rec (\\f. (\\c. case c of {Left(a) -> mon f a; Right(b) -> b}) s)", "\\f p. p : f"},
    {RULE_COINDUCTION, "Inf", "X", "Nil"},
    {RULE_STRONG_COINDUCTION, "Inf", "X", "Nil"},
    {RULE_HALF_STRONG_COINDUCTION, "Inf", "X", "Nil"},
    {RULE_COINDUCTION, "Often", "X", "\\s. rec (\\f a. mon f (s a))",
     "rec (\\m f p. case p of {Left(a) -> Left(f a); Right(b) -> Right(m f b)})"},
    {RULE_COINDUCTION, "Often", "P", "\\s. rec (\\f. mon f s)",
     "rec (\\m f p. case p of {Left(a) -> Left(f); Right(b) -> Right(m f b)})"},
};

START_TEST(recursion_in_every_harrop_case) {
    Kernel *kernel = sample()->kernel;
    Extractor *extractor = &sample()->theory->extractor;
    const Rule rule = RECURSIONS[_i].rule;
    const Predicate *fixed_point = predicate_of(RECURSIONS[_i].fixed_point);
    const Predicate *predicate = predicate_of(RECURSIONS[_i].predicate);
    const Predicate *parameter = predicate_of("X");
    const Assumption *step = kernel_suppose(
        kernel, NULL, "s", kernel_induction_premise(kernel, rule, fixed_point, predicate));
    const Derivation *proof =
        kernel_implies_intro(kernel, kernel_induction(kernel, rule, fixed_point, predicate,
                                                      kernel_assumption(kernel, step, step)));
    const Global *global = extract_theorem(
        extractor, kernel_theorem(kernel, "it", (Predicates){1, &parameter}, proof));
    ck_assert_pstr_eq(type_fault(global->body[STAGE_RAW], global->type, STAGE_RAW), NULL);
    ProgramScope scope = {0};
    if (RECURSIONS[_i].mon) {
        const Global *mon = extractor->made.items[extractor->made.count - 2];
        names_put(test_arena(), &scope.globals, "mon", mon);
        assert_same_program(
            simplified(mon->body[STAGE_RAW], mon->derivation)->body[STAGE_SIMPLIFIED],
            program_of(RECURSIONS[_i].mon));
    }
    assert_same_program(global->body[STAGE_RAW], program_in(&scope, RECURSIONS[_i].program));
}
END_TEST

START_TEST(monotonicity_is_a_checked_derivation) {
    const Monotonicity mon = prove_monotonicity(
        sample()->kernel, &sample()->theory->signature.functions, NULL, predicate_of("Often"));
    ck_assert(inference(mon.proof)->complete && !inference(mon.proof)->context);
    ck_assert_str_eq(formula_text(test_arena(), conclusion(mon.proof)),
                     "X ⊆ Y → ∀x. Soon{X}(x) → Soon{Y}(x)");
}
END_TEST

static const char *const PAPER[] = {"plus", "minus", "sgh", "sgt", "stog"};

static const char *simplified_text(const Global *global) {
    return canonical_text(program_of(
        program_core_text(test_arena(), global->body[STAGE_SIMPLIFIED], STAGE_SIMPLIFIED)));
}

START_TEST(the_simplifier_reaches_the_equations_of_the_paper) {
    const Global *global = program_named(checked_file("gray"), PAPER[_i]);
    ck_assert_str_eq(simplified_text(global), canonical_text(program_of(PAPER[_i])));
    ck_assert_str_ne(canonical_text(global->body[STAGE_RAW]), simplified_text(global));
}
END_TEST

static const char *const REWRITES[][3] = {
    {"β", "\\y. (\\x. Pair(x, x)) y", "\\y. Pair(y, y)"},
    {"known constructor", "\\y. tail Pair(bot, y)", "\\y. y"},
    {"naming the parts", "\\g. let p = Left(g g) in Pair(p, case p of {Left(a) -> a})",
     "\\g. let a = g g in Pair(Left(a), a)"},
    {"undefined", "head (rec (\\f. f))", "bot"},
    {"tail call", "rec (\\f n. case n of {Left(a) -> L; Right(m) -> case f m of {L -> L; R -> R}})",
     "rec (\\f n. case n of {Left(a) -> L; Right(m) -> f m})"},
    {"strictness", "\\y. head (case y of {L -> R : y; R -> y : L})",
     "\\y. case y of {L -> R; R -> y}"},
    {"floating a let", "\\g. tail (let x = g g in Pair(x, Pair(x, x)))",
     "\\g. let x = g g in Pair(x, x)"},
    {"second case", "\\y. case y of {Left(a) -> case y of {Left(b) -> (a, b)}; R -> y}",
     "\\y. case y of {Left(a) -> (a, a); R -> y}"},
    {"second case", "\\y. case y of {L -> \\z. case y of {R -> z}}",
     "\\y. case y of {L -> \\z. bot}"},
    {"second case",
     "\\(x, y). case x of {Left(a) -> (case x of {Left(b) -> b}, case y of {Left(b) -> b})}",
     "\\(x, y). case x of {Left(a) -> (a, case y of {Left(b) -> b})}"},
    {"gathering parameters", "rec (\\f x. let y = f (tail x) in \\z. (z, y z))",
     "rec (\\f x z. (z, f (tail x) z))"},
    {"no recursion", "rec (\\f. L)", "L"},
    {"η for functions", "\\x. inv x", "inv"},
    {"passing parameters", "\\x. rec (\\f y. Pair(x, f y))", "rec (\\f x y. Pair(x, f x y))"},
    /* These would repeat work, or change what a function that never comes means. */
    {NULL, "\\g. let x = g g in Pair(x, x)"},
    {NULL, "\\g. let x = g g in \\y. x"},
    {NULL, "\\g x. g x"},
    {NULL, "\\y. case y of {Left(a) -> Left(a); Right(b) -> Right(b)}"},
    {NULL, "\\b. case b of {L -> L; R -> R}"},
    {NULL, "rec (\\f n. case n of {Left(a) -> a; Right(m) -> case f m of {L -> L; R -> R}})"},
    {NULL, "rec (\\f n. case n of {Left(a) -> L; Right(m) -> case f m of {L -> R; R -> L}})"},
    {NULL, "rec (\\f x. let y = x x in \\z. f y)"},
    {NULL, "rec (\\f x. let y = f x x in \\z. y)"},
};

START_TEST(each_rewrite_is_named) {
    const Global *global = simplified(program_of(REWRITES[_i][1]), NULL);
    const Rewrites trace = simplify_stepwise(test_arena(), global);
    assert_same_program(global->body[STAGE_SIMPLIFIED],
                        program_of(REWRITES[_i][REWRITES[_i][0] ? 2 : 1]));
    bool named = !REWRITES[_i][0] && trace.count == 0;
    for (size_t i = 0; REWRITES[_i][0] && i < trace.count; i++)
        named |= text_equal(trace.items[i].rule->name, REWRITES[_i][0]);
    ck_assert(named);
}
END_TEST

/* These hold only of realizers, so they need a derivation. */
static const char *const LIBERTIES[][2] = {{"η for sums", "Z or Z -> Z or Z"},
                                           {"η at type 2", "A or B -> A or B"}};

START_TEST(a_case_that_gives_back_its_realizer_is_dropped) {
    const Global *global = program_named(
        checked_theory(text_format(test_arena(),
                                   "%stheorems:\n  it{Z}: {statement: %s, proof: [assume: u, "
                                   "{cases: u, as: v, of: [[left, v], [right, v]]}]}\n",
                                   SAMPLE_LANGUAGE, LIBERTIES[_i][1])),
        "it");
    assert_same_program(global->body[STAGE_SIMPLIFIED], program_of("\\u. u"));
    ck_assert_str_eq(simplify_stepwise(test_arena(), global).items[0].rule->name, LIBERTIES[_i][0]);
}
END_TEST

/* Checks each node's origin, and lists the steps behind recursions and names. */
static void list_origins(Buffer *out, const Program *program) {
    if (!program)
        return;
    ck_assert_ptr_nonnull(program->origin);
    const Inference *origin = inference(program->origin);
    if (program->kind == PROGRAM_CONSTRUCTOR &&
        (program->constructor == CONSTRUCTOR_LEFT || program->constructor == CONSTRUCTOR_RIGHT))
        ck_assert_int_eq(origin->rule,
                         program->constructor == CONSTRUCTOR_LEFT ? RULE_OR_LEFT : RULE_OR_RIGHT);
    if (origin->step && (program->kind == PROGRAM_REC || program->kind == PROGRAM_GLOBAL))
        buffer_format(out, "[%s]", origin->step->text);
    list_origins(out, program->child[0]);
    list_origins(out, program->child[1]);
}

START_TEST(nodes_keep_their_origin) {
    const Theory *theory = checked_file("gray");
    Buffer steps = {.arena = test_arena()};
    for (size_t i = 0; i < COUNT_OF(PAPER); i++)
        for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
            steps.length = 0;
            list_origins(&steps, program_named(theory, PAPER[i])->body[stage]);
        }
    ck_assert_str_eq(buffer_text(&steps), "[coind][sgh x p][sgt x p]");
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, formulas_have_their_types, TYPES);
    ADD_TABLE_TEST(tests, logical_rules_drop_what_is_harrop, LOGICAL);
    ADD_TABLE_TEST(tests, recursion_in_every_harrop_case, RECURSIONS);
    tcase_add_test(tests, monotonicity_is_a_checked_derivation);
    ADD_TABLE_TEST(tests, the_simplifier_reaches_the_equations_of_the_paper, PAPER);
    ADD_TABLE_TEST(tests, each_rewrite_is_named, REWRITES);
    ADD_TABLE_TEST(tests, a_case_that_gives_back_its_realizer_is_dropped, LIBERTIES);
    tcase_add_test(tests, nodes_keep_their_origin);
}
