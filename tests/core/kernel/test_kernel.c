/* The kernel, called directly: what each rule concludes, and what it must refuse. */
#include "core/logic/equal.h"
#include "core/logic/print.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

static Kernel *kernel;

static void start(void) {
    kernel = sample()->kernel;
}

static const Assumption *suppose(const Assumption *context, const char *formula) {
    return kernel_suppose(kernel, context, "u", formula_of(formula));
}

/* A premise to feed to a rule. */
static const Derivation *given(const char *formula) {
    return kernel_hole(kernel, NULL, formula_of(formula));
}

static const Variable *variable(const char *name) {
    return scope_find(sample()->scope, name);
}

static Predicates just(const char *predicate) {
    const Predicate *only = predicate_of(predicate);
    return (Predicates){1, arena_copy(test_arena(), &only, sizeof only)};
}

static void assert_proves(const Derivation *derivation, const char *formula) {
    ck_assert_msg(derivation, "%s was refused: %s", formula, kernel->refusal);
    ck_assert_msg(formula_equal(kernel->logic, conclusion(derivation), formula_of(formula)),
                  "got %s for %s", formula_text(test_arena(), conclusion(derivation)), formula);
}

static void assert_refused(const void *result, const char *why) {
    ck_assert_msg(!result, "not refused: %s", why);
    ASSERT_CONTAINS(kernel->refusal, why);
    kernel->refusal = NULL;
}

START_TEST(assumptions_live_in_their_context) {
    const Assumption *a = suppose(NULL, "A");
    const Assumption *b = suppose(a, "B");
    const Derivation *outer = kernel_assumption(kernel, b, a);
    assert_proves(kernel_implies_intro(kernel, kernel_implies_intro(kernel, outer)), "A -> B -> A");
    assert_refused(kernel_assumption(kernel, a, b), "not in the context");
    assert_refused(kernel_assumption(kernel, NULL, NULL), "not in the context");
    assert_refused(kernel_and_intro(kernel, given("C"), outer), "different contexts");
    assert_refused(kernel_implies_elim(kernel, given("A -> C"), outer), "different contexts");
    assert_refused(kernel_implies_intro(kernel, given("A")), "needs an assumption");
    assert_refused(kernel_theorem(kernel, "t", (Predicates){0}, outer), "no assumption");
    Verdict verdict;
    assert_refused(kernel_arith(kernel, NULL, formula_of("A"), &outer, 1, &verdict),
                   "different contexts");
}
END_TEST

START_TEST(connectives) {
    assert_proves(kernel_and_intro(kernel, given("A"), given("B")), "A and B");
    assert_proves(kernel_and_elim(kernel, RULE_AND_LEFT, given("A and B")), "A");
    assert_proves(kernel_and_elim(kernel, RULE_AND_RIGHT, given("A and B")), "B");
    assert_refused(kernel_and_elim(kernel, RULE_AND_LEFT, given("A or B")), "∧⁻");
    assert_refused(kernel_and_elim(kernel, RULE_OR_LEFT, given("A and B")), "∧⁻");
    assert_proves(kernel_or_intro(kernel, RULE_OR_LEFT, given("A"), formula_of("B")), "A or B");
    assert_proves(kernel_or_intro(kernel, RULE_OR_RIGHT, given("A"), formula_of("B")), "B or A");
    assert_refused(kernel_or_intro(kernel, RULE_AND_LEFT, given("A"), formula_of("B")), "∨⁺");
    assert_proves(kernel_or_elim(kernel, given("Bit"), given("A -> C"), given("B -> C")), "C");
    assert_refused(kernel_or_elim(kernel, given("Bit"), given("A -> C"), given("A -> C")), "∨⁻");
    assert_refused(kernel_or_elim(kernel, given("Bit"), given("B -> C"), given("B -> C")), "∨⁻");
    assert_refused(kernel_or_elim(kernel, given("Bit"), given("A -> C"), given("B -> B")), "∨⁻");
    assert_refused(kernel_or_elim(kernel, given("A and B"), given("A -> C"), given("B -> C")),
                   "∨⁻");
    assert_proves(kernel_implies_elim(kernel, given("A -> B"), given("A")), "B");
    assert_refused(kernel_implies_elim(kernel, given("A -> B"), given("B")), "→⁻");
    assert_refused(kernel_implies_elim(kernel, given("A or B"), given("A")), "→⁻");
    assert_proves(kernel_restate(kernel, given("A or B"), formula_of("Bit")), "Bit");
    assert_refused(kernel_restate(kernel, given("B or A"), formula_of("Bit")), "another formula");
}
END_TEST

START_TEST(equality) {
    const Predicate *below = predicate_of("\\a. a < x");
    assert_proves(kernel_reflexivity(kernel, NULL, term_of("nil")), "nil = nil");
    assert_proves(kernel_congruence(kernel, below, given("x < x"), given("x = y")), "y < x");
    assert_refused(kernel_congruence(kernel, below, given("y < x"), given("x = y")), "congruence");
    assert_refused(kernel_congruence(kernel, below, given("x < x"), given("x <= y")), "congruence");
    assert_refused(kernel_congruence(kernel, below, given("x < x"), given("l = nil")),
                   "congruence");
    assert_refused(kernel_congruence(kernel, predicate_of("R"), given("R(x, x)"), given("x = y")),
                   "congruence");
}
END_TEST

START_TEST(quantifiers_respect_sorts) {
    const Formula *some = formula_of("exists a. a < x");
    assert_proves(kernel_forall_elim(kernel, given("forall a. exists x. a < x"), term_of("x")),
                  "exists b. x < b");
    assert_refused(kernel_forall_elim(kernel, given("forall a. A"), term_of("nil")), "∀⁻");
    assert_refused(kernel_forall_elim(kernel, given("exists a. P(a)"), term_of("0")), "∀⁻");
    assert_proves(kernel_exists_intro(kernel, some, term_of("y"), given("y < x")),
                  "exists a. a < x");
    assert_refused(kernel_exists_intro(kernel, some, term_of("z"), given("y < x")), "∃⁺");
    assert_refused(kernel_exists_intro(kernel, formula_of("exists a. A"), term_of("l"), given("A")),
                   "∃⁺");
    assert_refused(
        kernel_exists_intro(kernel, formula_of("forall a. P(a)"), term_of("0"), given("P(0)")),
        "∃⁺");
    assert_refused(kernel_exists_elim(kernel, given("exists a. A"), given("forall a:list. A -> B")),
                   "∃⁻ needs");
}
END_TEST

START_TEST(eigenvariables) {
    const Assumption *about_x = suppose(NULL, "Soon{\\a. a < x}(0)");
    const Assumption *later = suppose(about_x, "forall y. P(y)");
    const Derivation *body = kernel_hole(kernel, later, formula_of("R(x, y)"));
    assert_proves(kernel_forall_intro(kernel, variable("y"), body), "forall a. R(x, a)");
    assert_refused(kernel_forall_intro(kernel, variable("x"), body), "free in an assumption");
    const Derivation *some = given("exists a. P(a)");
    assert_proves(kernel_exists_elim(kernel, some, given("forall b. P(b) -> Q(x)")), "Q(x)");
    assert_refused(kernel_exists_elim(kernel, some, given("forall b. P(b) -> Q(b)")),
                   "free in the conclusion");
    assert_refused(kernel_exists_elim(kernel, some, given("forall b. Q(b) -> A")), "∃⁻ needs");
    assert_refused(kernel_exists_elim(kernel, some, given("forall b. P(x) -> A")), "∃⁻ needs");
}
END_TEST

START_TEST(closure) {
    assert_proves(kernel_closure(kernel, NULL, predicate_of("N")),
                  "forall x. x = 0 or N(x - 1) -> N(x)");
    assert_proves(kernel_closure(kernel, NULL, predicate_of("Ever{P}")),
                  "forall x. Ever{P}(x) -> P(x) and Ever{P}(x + 1)");
    assert_refused(kernel_closure(kernel, NULL, predicate_of("Sign")), "needs a fixed point");
    assert_refused(kernel_closure(kernel, NULL, predicate_of("X")), "needs a fixed point");
}
END_TEST

static const struct {
    Rule rule;
    const char *premise;
} INDUCTIONS[] = {
    {RULE_INDUCTION, "forall x. x = 0 or P(x - 1) -> P(x)"},
    {RULE_STRONG_INDUCTION, "forall x. x = 0 or P(x - 1) and N(x - 1) -> P(x)"},
    {RULE_HALF_STRONG_INDUCTION, "forall x. (x = 0 or P(x - 1)) and N(x) -> P(x)"},
    {RULE_COINDUCTION, "forall x. P(x) -> x >= 0 and P(x - 1)"},
    {RULE_STRONG_COINDUCTION, "forall x. P(x) -> x >= 0 and (P(x - 1) or Inf(x - 1))"},
    {RULE_HALF_STRONG_COINDUCTION, "forall x. P(x) -> x >= 0 and P(x - 1) or Inf(x)"},
};

START_TEST(each_induction_rule_takes_only_its_own_premise) {
    const Rule rule = INDUCTIONS[_i].rule;
    const bool least = _i < 3;
    const Predicate *own = predicate_of(least ? "N" : "Inf");
    const Predicate *target = predicate_of("P");
    const Derivation *premise = given(INDUCTIONS[_i].premise);
    assert_proves(kernel_induction(kernel, rule, own, target, premise),
                  least ? "N subset P" : "P subset Inf");
    for (int other = 0; other < (int)COUNT_OF(INDUCTIONS); other++)
        if (other != _i)
            assert_refused(
                kernel_induction(kernel, rule, own, target, given(INDUCTIONS[other].premise)),
                "not the premise");
    assert_refused(
        kernel_induction(kernel, rule, predicate_of(least ? "Inf" : "N"), target, premise),
        "needs a least fixed point");
    assert_refused(kernel_induction(kernel, rule, own, predicate_of("Sorted"), premise),
                   "arguments");
    assert_refused(kernel_induction(kernel, RULE_CLOSURE, own, target, premise), "needs a least");
}
END_TEST

START_TEST(axioms_are_closed_and_nc) {
    const Predicates none = {0};
    assert_refused(kernel_axiom(kernel, "a", none, formula_of("not Bit")), "disjunction");
    assert_refused(kernel_axiom(kernel, "a", none, formula_of("P(x)")), "closed");
    assert_refused(kernel_axiom(kernel, "a", none, formula_of("Z")), "closed");
    assert_refused(kernel_axiom(kernel, "a", just("A"), formula_of("A")), "closed");
    const Fact *stable = kernel_axiom(kernel, "stable", just("Z"), formula_of("not not Z -> Z"));
    assert_proves(kernel_cite(kernel, NULL, stable, just("\\. Inf(x)")),
                  "not not Inf(x) -> Inf(x)");
    assert_refused(kernel_cite(kernel, NULL, stable, just("\\. not N(0)")), "disjunction");
    assert_refused(kernel_cite(kernel, NULL, stable, just("Z")), "predicate variable");
    assert_refused(kernel_cite(kernel, NULL, stable, none), "each parameter");
    assert_refused(kernel_cite(kernel, NULL, stable, just("P")), "sorts");
}
END_TEST

START_TEST(holes_spread_through_theorems) {
    const Predicates none = {0};
    const Derivation *whole = kernel_reflexivity(kernel, NULL, term_of("0"));
    const Fact *open = kernel_theorem(kernel, "open", none, given("False"));
    ck_assert(inference(whole)->complete);
    ck_assert(!inference(kernel_and_intro(kernel, whole, kernel_cite(kernel, NULL, open, none)))
                   ->complete);
    assert_refused(kernel_theorem(kernel, "t", none, given("P(x)")), "closed");
    ck_assert_ptr_null(extract_theorem(&sample()->theory->extractor, open));
}
END_TEST

static const struct {
    const char *body;
    bool allowed;
} OPERATORS[] = {
    {"A -> forall y. X(y) or Soon{X}(x)", true}, {"not not X(x)", false}, {"Not{X}(x)", false},
    {"Ever{\\y. X(y) -> A}(x)", false},          {"X(y)", false},         {"Y(x)", false}};

START_TEST(fixed_points_are_closed_and_strictly_positive) {
    const Variable *x = variable("x");
    const Definition draft = {"F", DEFINITION_LEAST, .variables = {1, &x},
                              .self = predicate_of("X"), .body = formula_of(OPERATORS[_i].body)};
    ck_assert_int_eq(definition_new(kernel->logic, draft) != NULL, OPERATORS[_i].allowed);
}
END_TEST

START_TEST(nothing_is_derived_from_an_ill_sorted_formula) {
    const Derivation *premise = given("A");
    const Term *list = term_of("nil");
    const Formula *placeholder = formula_atom(kernel->logic, predicate_of("P"), (Terms){1, &list});
    assert_refused(kernel_or_intro(kernel, RULE_OR_LEFT, premise, placeholder), "sorts");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_checked_fixture(tests, start, NULL);
    tcase_add_test(tests, assumptions_live_in_their_context);
    tcase_add_test(tests, connectives);
    tcase_add_test(tests, equality);
    tcase_add_test(tests, quantifiers_respect_sorts);
    tcase_add_test(tests, eigenvariables);
    tcase_add_test(tests, closure);
    ADD_TABLE_TEST(tests, each_induction_rule_takes_only_its_own_premise, INDUCTIONS);
    tcase_add_test(tests, axioms_are_closed_and_nc);
    tcase_add_test(tests, holes_spread_through_theorems);
    ADD_TABLE_TEST(tests, fixed_points_are_closed_and_strictly_positive, OPERATORS);
    tcase_add_test(tests, nothing_is_derived_from_an_ill_sorted_formula);
}
