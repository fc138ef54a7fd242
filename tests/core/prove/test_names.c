/* What is shown means what was checked: names, kinds of names, and arith's counterexamples. */
#include "core/extract/realize.h"
#include "core/logic/equal.h"
#include "core/logic/print.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

/* Each is, or looks like, another of them, a constant, a function, or a name that ifp makes up. */
static const char *const CLASHING[] = {"x",  "x",  "x", "x'", "x′′", "x₁", "x₂",
                                       "x2", "x₃", "c", "c'", "c₂",  "f",  "bot"};

static const char LANGUAGE[] =
    "ifp: 1\n"
    "functions: {c: [real], c2: [real], f: [real, real]}\n"
    "predicates: {R: [real, real], X: [real]}\n"
    "variables: {V: [real]}\n"
    "definitions:\n"
    "  - Near(x) := exists c x' x₂. R(x, c) and R(c(), x') and x₂ < c2\n"
    "  - Ever{V}(c) :=nu V(c) and X(c()) and forall x. exists c. Ever{V}(x + c)\n";

static const char *any_name(uint64_t *seed) {
    return CLASHING[random_below(seed, COUNT_OF(CLASHING))];
}

typedef struct Bound {
    const char *names[16];
    uint32_t count;
} Bound;

static const char *random_term(uint64_t *seed, const Bound *bound) {
    const uint32_t choice = random_below(seed, bound->count + 2);
    if (choice < bound->count)
        return bound->names[choice];
    return choice == bound->count ? "c()" : "f(c2)";
}

static const char *random_formula(uint64_t *seed, Bound bound, unsigned depth) {
    Arena *arena = test_arena();
    const char *term = random_term(seed, &bound);
    if (depth == 0)
        return text_format(arena, "R(%s, %s)", term, random_term(seed, &bound));
    const uint32_t choice = random_below(seed, 5);
    if (choice == 0) {
        const char *left = random_formula(seed, bound, depth - 1);
        return text_format(arena, "(%s and %s)", left, random_formula(seed, bound, depth - 1));
    }
    const char *name = bound.names[bound.count++] = any_name(seed);
    const char *body = random_formula(seed, bound, depth - 1);
    if (choice < 3)
        return text_format(arena, "(%s %s. %s)", choice == 1 ? "forall" : "exists", name, body);
    return text_format(arena, choice == 3 ? "(\\%s. %s)(%s)" : "Ever{\\%s. %s}(%s)", name, body,
                       term);
}

/* It introduces variables under clashing names, by fix and by obtain, and leaves a hole. */
static const char *random_file(uint64_t *seed) {
    Bound bound = {{"p", "q", "r", "s"}, 4};
    const char *premise = random_formula(seed, bound, 3);
    const char *goal = random_formula(seed, bound, 3);
    const char *names[7];
    for (size_t i = 0; i < COUNT_OF(names); i++)
        names[i] = any_name(seed);
    return text_format(test_arena(),
                       "%stheorems:\n  t:\n"
                       "    statement: forall p q r s. Near(p + q) -> %s -> R(r, s) and %s\n"
                       "    proof:\n      - fix: %s %s\n      - fix: %s %s\n      - assume: u v\n"
                       "      - obtain: %s %s %s w\n        from: u\n      - todo\n",
                       LANGUAGE, premise, goal, names[0], names[1], names[2], names[3], names[4],
                       names[5], names[6]);
}

static void assert_reads_back(Theory *theory, const VariableScope *names, const Formula *formula) {
    const char *shown = formula_text_in(test_arena(), names, formula);
    for (Charset charset = CHARSET_UNICODE; charset <= CHARSET_ASCII; charset++) {
        const char *text = text_visible(test_arena(), shown, charset);
        Diagnostics faults = {test_arena()};
        Parser parser = parse_start(&faults, &theory->logic, &theory->signature,
                                    sample_parser(text, &faults).scanner.snippet);
        parser.scope = names;
        const Formula *read = parse_formula(&parser);
        ck_assert_msg(parse_finish(&parser), "%s: %s", text, faults_text(&faults));
        theory->logic.work = 0;
        ck_assert_msg(formula_equal(&theory->logic, read, formula), "%s reads as another", text);
    }
}

static void assert_all_read_back(Theory *theory, const Derivation *derivation) {
    const Inference *last = inference(derivation);
    assert_reads_back(theory, last->names, last->conclusion);
    for (const Assumption *u = last->context; u; u = hypothesis(u)->outer)
        assert_reads_back(theory, last->names, hypothesis(u)->formula);
    for (size_t i = 0; i < last->premise_count; i++)
        assert_all_read_back(theory, last->premises[i]);
}

START_TEST(every_sequent_reads_back_in_its_scope) {
    uint64_t seed = (uint64_t)_i + 1;
    for (int round = 0; round < 25; round++) {
        Theory *theory = theory_of(random_file(&seed));
        ck_assert_msg(theory_error_count(theory) == 0, "%s", faults_text(&theory->diagnostics));
        assert_all_read_back(theory, theorem_proof(theory_theorem(theory, "t")));
    }
}
END_TEST

static const char *faults_of(const char *statement, const char *proof) {
    return faults_text(
        &theory_of(
             text_format(test_arena(),
                         "%saxioms:\n  square: forall x. 0 <= x * x\n  stable{Z}: not not Z -> Z\n"
                         "theorems:\n  same: {statement: 0 = 0, proof: refl}\n"
                         "  it:\n    statement: '%s'\n    proof: %s\n",
                         SAMPLE_LANGUAGE, statement, proof))
             ->diagnostics);
}

/* A statement, its proof, and part of what is said about it. */
static const char *const SAID[][3] = {
    {"forall a b. R(a, b)", "[fix: x x, todo]", "R(x₁, x₂)"},
    {"forall a b d. R(b, d)", "[fix: x x x₂, todo]", "R(x₃, x₂)"},
    {"forall a. R(a, c)", "[fix: c, todo]", "R(c₂, c())"},
    {"exists c. c != c()", "todo", "∃c′. c′ ≠ c"},
    {"A -> exists x. P(x)", "[assume: h, witness: h]", "h is an assumption, but a term is"},
    {"A -> A", "[assume: h, show: h]", "h is an assumption, but a formula is"},
    {"A -> A", "[assume: h, 'stable{h}']", "h is an assumption, but a predicate is"},
    {"P(square)", "todo", "square is an axiom, but a term is"},
    {"same and A", "todo", "same is a theorem, but a formula is"},
    {"P(N)", "todo", "N is a predicate, but a term is"},
    {"P(list)", "todo", "list is a sort, but a term is"},
    {"forall x:t. A", "todo", "t is a function, but a sort is"},
    {"forall x. P(x(0))", "todo", "x is a variable, but a function is"},
    {"A", "N", "N is a predicate, but a proof is"},
    {"A", "c", "c is a constant, but a proof is"},
    {"A", "todo\nexamples: [square]", "square is an axiom, but a program is"},
    {"A", "'stable{\\. Natural(0)}'", "in the definition of N, which Natural uses"},
    {"A -> B -> C", "[assume: u u, todo]", "given  u (hidden) : A\n  given  u : B"},
    {"Bit -> C", "[assume: u, {cases: u, of: {A: todo, B: todo}}]", "u : Bit\n  given  A\n"},
    {"A -> B -> B -> B -> B -> B -> B -> B -> B -> B -> B -> B -> B -> B -> C",
     "[assume: a b d e g h i j k l m n o p, todo]", "given  a : A"},
    {"c * c = 1", "arith", "it fails at c = 0\n"},
    {"c = 3 -> 2^c = 9", "[assume: u, arith]", "it fails at c = 3\n"},
    {"P(c) -> Q(c)", "arith", "it fails at c = 0, P(c) true, Q(c) false"},
    {"N(c) -> 0 <= c", "[assume: u, arith]", "cannot tell whether N(c) holds there"},
};

START_TEST(messages_say_what_is_so) {
    ASSERT_CONTAINS(faults_of(SAID[_i][0], SAID[_i][1]), SAID[_i][2]);
}
END_TEST

/* Each is true, and arith cannot prove it. */
static const char *const TRUE_GOALS[][2] = {
    {"0 <= c * c", "arith"},          {"0 < 2^c", "arith"},
    {"c != 0 -> c / c = 1", "arith"}, {"c * c = 0 -> f(c) = f(0)", "arith"},
    {"P(c) -> Once(c)", "arith"},     {"c < 0 or 0 < c -> c != 0", "[assume: u, arith]"},
};

START_TEST(a_true_goal_has_no_counterexample) {
    ASSERT_CONTAINS(faults_of(TRUE_GOALS[_i][0], TRUE_GOALS[_i][1]), "it may still be true");
}
END_TEST

START_TEST(a_bound_that_arith_reached_is_called_that) {
    Buffer goal = {.arena = test_arena()};
    buffer_add(&goal, "forall x0 x1 x2 x3 x4 x5 x6. ");
    for (int i = 0; i < 7; i++)
        buffer_format(&goal, "x%d <= 0 -> ", i);
    for (int i = 0; i < 7; i++)
        buffer_format(&goal, "|x%d| * x%d + x%d * x%d %s ", i, i, i, i, i < 6 ? "+" : "= 0");
    ASSERT_CONTAINS(faults_of(buffer_text(&goal), "[fix: x0 x1 x2 x3 x4 x5 x6, arith]"),
                    "stopped at its limit of 64 ties");
}
END_TEST

START_TEST(a_refused_axiom_names_the_definition_with_the_disjunction) {
    const Theory *theory = theory_of(
        text_format(test_arena(), "%saxioms:\n  a: A -> Ever{\\x. Bits(x)}(0)\n", SAMPLE_LANGUAGE));
    ASSERT_CONTAINS(faults_text(&theory->diagnostics), "definition of Bit, which Bits uses");
}
END_TEST

START_TEST(definitions_and_their_clauses_capture_no_constant) {
    Theory *theory = checked_theory(LANGUAGE);
    const Definition *ever = names_get(&theory->signature.definitions, "Ever");
    Layout out = {.arena = test_arena()};
    print_definition(&out, ever);
    print_realizes_definition(&out, &(Realizing){&theory->logic, EVERY_LEVEL}, ever);
    ASSERT_CONTAINS(layout_string(&out, ONE_LINE), "V(c) ∧ X(c())");
    ASSERT_CONTAINS(layout_string(&out, ONE_LINE), "r V(c′) ∧");
}
END_TEST

START_TEST(a_monotonicity_proof_reads_back) {
    Theory *theory = checked_theory(LANGUAGE);
    Logic *logic = &theory->logic;
    const Predicate *x = names_get(&theory->signature.constants, "X");
    const Monotonicity made = prove_monotonicity(
        &theory->kernel, &theory->signature.functions, NULL,
        predicate_defined(logic, names_get(&theory->signature.definitions, "Ever"),
                          (Predicates){1, &x}));
    ck_assert_str_eq(made.smaller->name, "X′");
    names_put(&theory->arena, &theory->signature.constants, "X'", made.smaller);
    names_put(&theory->arena, &theory->signature.constants, "Y", made.larger);
    assert_all_read_back(theory, made.proof);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_sequent_reads_back_in_its_scope, 0, 12);
    ADD_TABLE_TEST(tests, messages_say_what_is_so, SAID);
    ADD_TABLE_TEST(tests, a_true_goal_has_no_counterexample, TRUE_GOALS);
    tcase_add_test(tests, a_bound_that_arith_reached_is_called_that);
    tcase_add_test(tests, a_refused_axiom_names_the_definition_with_the_disjunction);
    tcase_add_test(tests, definitions_and_their_clauses_capture_no_constant);
    tcase_add_test(tests, a_monotonicity_proof_reads_back);
}
