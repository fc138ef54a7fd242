/* RIFP as a logic that files use: what it proves, what it refuses, and its border with IFP. */
#include "core/logic/print.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

static Theory *attempt(const char *statement, const char *proof) {
    return theory_of(text_format(test_arena(),
                                 "ifp: 1\nlogic: rifp\nimport: [gray.yaml]\n"
                                 "programs:\n  omega: 'Nil : omega'\n  loop: loop\n"
                                 "theorems:\n  it:\n    statement: '%s'\n    proof: %s\n",
                                 statement, proof));
}

static const char *const RIGHT[][2] = {
    {"inv (inv L) = L", "reduce"},
    {"forall a. head (a : bot) = a", "[fix: a, reduce]"},
    {"forall b. inv (inv (inv b)) = inv b", "[fix: b, reduce]"},
    {"L L = bot", "reduce"},
    {"inv Nil = bot", "reduce"},
    {"L != R", "'distinct (L, R)'"},
    {"IsFun(\\x. x)", "is_function (\\x. x)"},
    {"loop = bot", "[scott: loop, split: [refl, [fix: b, assume: ih, reduce]]]"},
    {"inv : 2 => 2", "typing"},
    {"stog : 3^w => 2^w", "typing"},
    {"omega : fix a. 1 * a", "typing"},
    {"forall p. p : tau(S(0)) -> sgh p : 2", "[fix: p, assume: typed, typing]"},
    {"inv L realizes (0 = 1 or 0 = 0)", "[evaluate, right, split: [refl, refl]]"},
    {"(\\x. x) L realizes (0 = 0 or 0 = 1)", "[contract, left, split: [refl, refl]]"},
    {"H[(0 = 0 or 0 = 1) -> 1 = 1]", "[assume: u, refl]"},
    {"stog realizes S subset G", "sound stog"},
    {"forall x. S(-x) -> S(x)", "minus"},
};

START_TEST(it_proves_facts_about_programs_and_prints_them_back) {
    const Theory *theory = attempt(RIGHT[_i][0], RIGHT[_i][1]);
    ck_assert_str_eq(faults_text(&theory->diagnostics), "");
    const Theorem *theorem = theory_theorem(theory, "it");
    ck_assert(theorem->checks && !theorem->program);
    const char *shown = formula_text(test_arena(), statement(theorem->fact)->formula);
    ck_assert_str_eq(faults_text(&attempt(shown, RIGHT[_i][1])->diagnostics), "");
}
END_TEST

/* A statement, a proof, and what is said of it. */
static const char *const WRONG[][3] = {
    {"omega = omega -> Nil = bot", "{scott: omega, in: '\\b. b = omega -> Nil = bot'}",
     "admissible"},
    {"False", "'scott_induction{\\b. b = omega -> Nil = bot}'", "admissible"},
    {"False", "'scott_induction{\\b. not b = omega}'", "admissible"},
    {"False", "'scott_induction{\\b. exists c. b = (Nil : c)}'", "admissible"},
    {"False", "'scott_induction{\\b. b realizes N(0)}'", "admissible"},
    {"inv L = L", "reduce", "reduction does not show these two equal"},
    {"forall b. inv (inv b) = b", "[fix: b, reduce]", "reduction does not show these two equal"},
    {"forall f. (\\x. f x) = f", "[fix: f, reduce]", "reduction does not show these two equal"},
    {"(\\x. x x) (\\x. x x) = L", "reduce", "passes its limit on work"},
    {"0 = 0", "reduce", "reduce needs a goal M = N between programs"},
    {"inv : 2 => 1", "typing", "the typing rules do not give this"},
    {"L != L", "'distinct (L, L)'", "start differently"},
    {"False", "beta L", "beta needs a λ that is applied to an argument"},
    {"L = L", "{scott: inv}", "scott needs a recursive program"},
    {"L realizes (0 = 1 or 0 = 0)", "[right, split: [reduce, refl]]", "does not show"},
    {"stog_fused realizes S subset G", "sound stog", "stog_fused"},
    {"sd 1/3 = sd 1/3", "refl", "uses sd"},
    {"L : fix a. a => a", "typing", "fix"},
    {"L realizes (L realizes N(0))", "todo", "only a formula of IFP has realizers"},
    {"H[N(0)]", "todo", "H[A] is for a Harrop formula"},
};

START_TEST(it_refuses_what_does_not_hold) {
    const Theory *theory = attempt(WRONG[_i][0], WRONG[_i][1]);
    ASSERT_CONTAINS(faults_text(&theory->diagnostics), WRONG[_i][2]);
    const Theorem *theorem = theory_theorem(theory, "it");
    ck_assert(!theorem || !theorem->checks);
}
END_TEST

/* In RIFP, forms decides whether a program is ⊥, which no program can. */
static const char *const ACROSS[][3] = {
    {"0 = 0", "[{have: u, that: 0 = 0, proof: plain}, refl]", "a proof in IFP cannot cite it"},
    {"0 = 0", "auto: plain", "a proof in IFP cannot cite it"},
    {"0 = 0", "forms", "no assumption, axiom or earlier theorem is called forms"},
    {"0 = 0", "{reduce: }", "it needs a file with 'logic: rifp'"},
    {"forall p. Total(p) -> 0 = 0", "[fix: p, assume: u, refl]", "an IFP file cannot use it"},
};

START_TEST(a_proof_in_ifp_can_use_nothing_of_it) {
    scratch_file("r.yaml", "ifp: 1\nlogic: rifp\ndefinitions: ['Total(p:program) := p = p']\n"
                           "theorems: {plain: {statement: 0 = 0, proof: refl}}\n");
    const char *path = scratch_file(
        "i.yaml", text_format(test_arena(),
                              "ifp: 1\nimport: [r.yaml]\ntheorems:\n  it:\n    statement: %s\n"
                              "    proof:\n      %s\n",
                              ACROSS[_i][0], ACROSS[_i][1]));
    const Result result = ifp("check %s", shell_quote(path));
    ck_assert_int_eq(result.status, 1);
    ASSERT_CONTAINS(result.err, ACROSS[_i][2]);
}
END_TEST

START_TEST(the_kernel_keeps_the_two_logics_apart) {
    Theory *theory = attempt("0 = 0", "refl");
    const Fact *fact = theory_theorem(theory, "it")->fact;
    Kernel ifp = {&theory->logic};
    Kernel rifp = {&theory->logic, .in_rifp = true};
    const Derivation *forms = kernel_rifp_axiom(&rifp, NULL, (AxiomUse){AXIOM_FORMS});
    ck_assert_ptr_nonnull(forms);
    ck_assert_ptr_nonnull(kernel_cite(&rifp, NULL, fact, (Predicates){0}));
    ck_assert_ptr_null(kernel_cite(&ifp, NULL, fact, (Predicates){0}));
    ck_assert_ptr_null(kernel_rifp_axiom(&ifp, NULL, (AxiomUse){AXIOM_FORMS}));
    const Fact *smuggled = kernel_theorem(&ifp, "smuggled", (Predicates){0}, forms);
    ck_assert_ptr_null(kernel_cite(&ifp, NULL, smuggled, (Predicates){0}));
    ck_assert_ptr_null(kernel_and_intro(&ifp, forms, forms));
}
END_TEST

START_TEST(its_words_stay_free_in_files_of_ifp) {
    checked_theory(
        "ifp: 1\nsorts: [program, type]\nfunctions: {realizes: [program, type]}\n"
        "predicates: {H: [type], IsFun: [program]}\ntheorems:\n"
        "  reduce: {statement: 'forall p. realizes(p) = realizes(p)', proof: [fix: p, refl]}\n"
        "  sound: {statement: 'forall p. realizes(p) = realizes(p)', proof: reduce}\n"
        "  typing: {statement: 'forall p. realizes(p) = realizes(p)', proof: sound}\n");
}
END_TEST

static const char *const COMMANDS[] = {"export latex", "export dot", "export json", "export smt2",
                                       "export haskell"};

START_TEST(every_export_takes_a_file_of_it) {
    ASSERT_CONTAINS(output_of(ifp("%s fused.yaml", COMMANDS[_i])), "fused");
}
END_TEST

START_TEST(its_theorems_have_nothing_to_extract) {
    static const char *const options[] = {"", "--realizes", "--rewrites", "--partial"};
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        const Result result = ifp("extract fused.yaml fused_realizes %s", options[i]);
        ck_assert_int_eq(result.status, 1);
        ASSERT_CONTAINS(result.err, "RIFP");
    }
    ASSERT_CONTAINS(ifp("extract fused.yaml Tails --realizes").err, "RIFP");
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, it_proves_facts_about_programs_and_prints_them_back, RIGHT);
    ADD_TABLE_TEST(tests, it_refuses_what_does_not_hold, WRONG);
    ADD_TABLE_TEST(tests, a_proof_in_ifp_can_use_nothing_of_it, ACROSS);
    tcase_add_test(tests, the_kernel_keeps_the_two_logics_apart);
    tcase_add_test(tests, its_words_stay_free_in_files_of_ifp);
    ADD_TABLE_TEST(tests, every_export_takes_a_file_of_it, COMMANDS);
    tcase_add_test(tests, its_theorems_have_nothing_to_extract);
}
