#include "core/extract/realize.h"
#include "core/load/theory.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"

static const char DEFINITIONS[] = "ifp: 1\n"
                                  "variables: {P: [real], R: [real, real]}\n"
                                  "definitions:\n"
                                  "  - t(x) := 1 - 2 * |x|\n"
                                  "  - N(x) :=mu x = 0 or N(x - 1)\n"
                                  "  - SD(x) := (x = -1 or x = 1) or x = 0\n"
                                  "  - II(d, x) := |2x - d| <= 1\n"
                                  "  - S(x) :=nu exists d in SD. II(d, x) and S(2x - d)\n"
                                  "  - D(x) := x != 0 -> x <= 0 or x >= 0\n"
                                  "  - G(x) :=nu -1 <= x <= 1 and D(x) and G(t(x))\n"
                                  "  - Acc{R}(x) :=mu forall y. R(y, x) -> Acc{R}(y)\n"
                                  "  - Path{R}(x) :=nu exists y. R(y, x) and Path{R}(y)\n"
                                  "  - Tree(x) :=mu x = 0 or (forall y. N(y) -> Tree(y))\n"
                                  "  - Some{P} := exists x. P(x) and N(x)\n";

static Theory *theory_with(const char *formula) {
    const char *text =
        text_format(test_arena(), "%stheorems:\n  it{P}:\n    statement: '%s'\n    proof: todo\n",
                    DEFINITIONS, formula);
    Theory *theory = theory_load_bytes("test.yaml", text, strlen(text), "proofs");
    ck_assert_msg(theory_theorem(theory, "it"), "%s",
                  diagnostic_text(test_arena(), theory->diagnostics.list.items[0], 0));
    return theory;
}

static const Formula *formula_of(const Theory *theory) {
    return statement(theory_theorem(theory, "it")->fact)->formula;
}

/* Sect. 4.3, 5.2 and 5.3, but for the names of bound variables. */
static const char *const CLAUSES[][2] = {
    {"N", "a r N(x) =μ (a = Left(Nil) ∧ x = 0) ∨ ∃b. a = Right(b) ∧ b r N(x − 1)"},
    {"SD", "d r SD(x) = (d = Left(Left(Nil)) ∧ x = −1) ∨ (d = Left(Right(Nil)) ∧ x = 1) ∨ "
           "(d = Right(Nil) ∧ x = 0)"},
    {"S", "p r S(x) =ν ∃d. ∃e q. p = Pair(e, q) ∧ e r SD(d) ∧ II(d, x) ∧ q r S(2x − d)"},
    {"D", "a r D(x) = a : 2 ∧ (x ≠ 0 → (a = Left(Nil) ∧ x ≤ 0) ∨ (a = Right(Nil) ∧ x ≥ 0))"},
    {"G", "p r G(x) =ν −1 ≤ x ≤ 1 ∧ ∃a q. p = Pair(a, q) ∧ a r D(x) ∧ q r G(t(x))"},
    {"Acc", "H(Acc{R}(x)) =μ ∀y. (∃a. a r R(y, x)) → H(Acc{R}(y))"},
    {"II", "H(II(d, x)) = |2x − d| ≤ 1"},
};

START_TEST(definitions_read_as_in_the_paper) {
    Theory *theory = theory_with("False");
    const Defined *defined = names_get(&theory->defined, CLAUSES[_i][0]);
    Layout out = {.arena = test_arena()};
    Realizing realizing = {&theory->logic, EVERY_LEVEL};
    print_realizes_definition(&out, &realizing, defined->definition);
    ck_assert_str_eq(layout_string(&out, ONE_LINE), CLAUSES[_i][1]);
    ck_assert(!realizing.more && !realizing.cut);
    theory_free(theory);
}
END_TEST

static const struct {
    const char *formula;
    size_t levels;
    const char *realized;
    bool more;
} FORMULAS[] = {
    {"S subset G", 0, "f r (S ⊆ G)", true},
    {"S subset G", 1, "∀x. f r (S(x) → G(x))", true},
    {"S subset G", 2, "∀x. (f : 3^ω ⇒ 2^ω) ∧ ∀p. p r S(x) → (f p) r G(x)", false},
    {"N(0)", 0, "a r N(0)", false},
    {"0 < 1", 0, "H(0 < 1)", true},
    {"0 < 1", 1, "0 < 1", false},
    {"N(0) and 0 < 1", 1, "a r N(0) ∧ 0 < 1", false},
    {"(N(0) and N(1)) and 0 < 1", 2, "(∃b c. a = Pair(b, c) ∧ b r N(0) ∧ c r N(1)) ∧ 0 < 1", false},
    {"N(0) or N(1)", 1, "(∃b. a = Left(b) ∧ b r N(0)) ∨ ∃b. a = Right(b) ∧ b r N(1)", false},
    {"(0 = 0 or 1 = 1) or False", 1,
     "(∃a. d = Left(a) ∧ a r (0 = 0 ∨ 1 = 1)) ∨ (d = Right(Nil) ∧ False)", true},
    /* Remark 3 of Sect. 3.7 */
    {"not (forall x. x = 0 or x != 0)", 9,
     "¬(∃a. ∀x. (a = Left(Nil) ∧ x = 0) ∨ (a = Right(Nil) ∧ x ≠ 0))", false},
    {"not N(1) -> N(0)", 1, "a : nat ∧ (H(¬N(1)) → a r N(0))", true},
    {"not N(1) and (N(1) -> 0 < 1)", 2, "¬(∃a. a r N(1)) ∧ ((∃a. a r N(1)) → 0 < 1)", false},
    {"forall a b. N(a + b)", 1, "∀a b. c r N(a + b)", false},
    {"exists x. P(x)", 1, "∃x. a r P(x)", false},
};

START_TEST(formulas_unfold_a_level_at_a_time) {
    Theory *theory = theory_with(FORMULAS[_i].formula);
    const Arena before = theory->arena;
    Layout out = {.arena = test_arena()};
    Realizing realizing = {&theory->logic, FORMULAS[_i].levels};
    print_realizes(&out, &realizing, formula_of(theory), NULL);
    ck_assert_str_eq(layout_string(&out, ONE_LINE), FORMULAS[_i].realized);
    ck_assert_int_eq(realizing.more, FORMULAS[_i].more);
    print_realizes_mentioned(&out, &realizing, NULL);
    ck_assert_ptr_eq(theory->arena.next, before.next);
    theory_free(theory);
}
END_TEST

/* A formula, and the clauses below it. */
static const char *const MENTIONS[][2] = {
    {"G(0) and G(1) and II(0, 0)",
     "\np r G(x) =ν −1 ≤ x ≤ 1 ∧ ∃a q. p = Pair(a, q) ∧ a r D(x) ∧ q r G(t(x))\n"
     "a r D(x) = a : 2 ∧ (x ≠ 0 → (a = Left(Nil) ∧ x ≤ 0) ∨ (a = Right(Nil) ∧ x ≥ 0))"},
    /* A Harrop parameter changes the clause, and no variable is captured. */
    {"forall x. Some{\\y. y < x}",
     "\na r Some{λy. y < x} = ∃x′. x′ < x ∧ a r N(x′)\n"
     "a r N(x) =μ (a = Left(Nil) ∧ x = 0) ∨ ∃b. a = Right(b) ∧ b r N(x − 1)"},
    {"forall x. Path{\\u v. not P(x)}(0)",
     "\nH(Path{λu v. ¬P(x)}(x′)) =ν ∃y. ¬(∃a. a r P(x)) ∧ H(Path{λu v. ¬P(x)}(y))"},
};

START_TEST(each_predicate_mentioned_gets_one_clause) {
    Theory *theory = theory_with(MENTIONS[_i][0]);
    Realizing realizing = {&theory->logic, EVERY_LEVEL};
    print_realizes(&(Layout){.arena = test_arena()}, &realizing, formula_of(theory), NULL);
    Layout out = {.arena = test_arena()};
    print_realizes_mentioned(&out, &realizing, NULL);
    ck_assert_str_eq(layout_string(&out, ONE_LINE), MENTIONS[_i][1]);
    theory_free(theory);
}
END_TEST

static const struct {
    const char *formula;
    bool data;
} DATA[] = {{"S(1)", true},          {"forall x. D(x)", true},
            {"N(0) -> 0 < 1", true}, {"not (N(0) -> N(1)) -> N(0)", true},
            {"S subset G", false},   {"N(0) or (N(0) -> N(1))", false},
            {"Tree(0)", false},      {"not P(0)", false}};

START_TEST(data_formulas_are_recognised) {
    Theory *theory = theory_with(DATA[_i].formula);
    ck_assert_int_eq(formula_is_data(&theory->logic, formula_of(theory)), DATA[_i].data);
    theory_free(theory);
}
END_TEST

START_TEST(a_type_too_large_to_show_is_left_out) {
    Buffer text = {.arena = test_arena()};
    buffer_add(&text, "ifp: 1\ndefinitions:\n  - A0 := False or False\n");
    for (int i = 0; i < 60; i++)
        buffer_format(&text, "  - A%d := A%d -> A%d\n", i + 1, i, i);
    const Result result =
        ifp("extract %s A60 --realizes", scratch_file("large.yaml", buffer_text(&text)));
    ASSERT_CONTAINS(output_of(result), " r A60 = ");
    ASSERT_CONTAINS(result.err, "passes the limit");
}
END_TEST

START_TEST(the_command_shows_theorems_axioms_and_definitions) {
    const char *stog = output_of(ifp("extract gray.yaml stog --realizes"));
    ASSERT_CONTAINS(stog, "(stog : 3^ω ⇒ 2^ω) ∧ ∀p. p r S(x) → (stog p) r G(x)\n\np r S(x) =ν");
    ASSERT_LACKS(stog, "data formula");
    const Result level = ifp("extract gray.yaml stog --realizes --levels 1");
    ck_assert_str_eq(output_of(level), "stog r (S ⊆ G) = ∀x. stog r (S(x) → G(x))\n");
    ASSERT_CONTAINS(level.err, "more levels");
    ASSERT_CONTAINS(output_of(ifp("extract gray.yaml archimedes --realizes")), "= ∀x. ¬Inf(x)");
    ASSERT_CONTAINS(output_of(ifp("extract gray.yaml G --realizes")), "G is a data formula");
    ASSERT_CONTAINS(output_of(ifp("check gray.yaml")),
                    "S(1)\n      checked, no axioms; a data formula");
}
END_TEST

START_TEST(the_command_refuses_what_has_no_realizers) {
    const Result term = ifp("extract gray.yaml t --realizes");
    ck_assert_int_eq(term.status, 1);
    ASSERT_CONTAINS(term.err, "t is a term");
    ASSERT_CONTAINS(ifp("extract gray.yaml stoq --realizes").err, "did you mean stog?");
    ck_assert_int_eq(ifp("extract gray.yaml stog --levels 1").status, 2);
    ck_assert_int_eq(ifp("extract gray.yaml stog --realizes --core").status, 2);
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, definitions_read_as_in_the_paper, CLAUSES);
    ADD_TABLE_TEST(tests, formulas_unfold_a_level_at_a_time, FORMULAS);
    ADD_TABLE_TEST(tests, each_predicate_mentioned_gets_one_clause, MENTIONS);
    ADD_TABLE_TEST(tests, data_formulas_are_recognised, DATA);
    add_costly_test(tests, a_type_too_large_to_show_is_left_out);
    tcase_add_test(tests, the_command_shows_theorems_axioms_and_definitions);
    tcase_add_test(tests, the_command_refuses_what_has_no_realizers);
}
