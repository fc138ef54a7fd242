/* Data types and defining equations: which laws they give, and what is refused. */
#include "core/logic/print.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

static Theory *with_equations(const char *equations) {
    return theory_of(
        text_format(test_arena(),
                    "ifp: 1\n"
                    "data: {list: 'nil | cons(real, list)'}\n"
                    "functions: {f: [real, real], g: [real, real], c: [real],\n"
                    "  h: [list, real], a: [real, real, real], z: [list, list, list]}\n"
                    "definitions: ['up(x) := f(x + 1)']\n"
                    "equations:\n  %s\n",
                    replaced(text_format(test_arena(), "%s;", equations), ";", "\n ")));
}

static const char *law_text(const Theory *theory, const char *name) {
    const Axiom *axiom = names_get(&theory->axioms, name);
    ck_assert(axiom && axiom->law);
    return formula_text(test_arena(), statement(axiom->fact)->formula);
}

static const struct {
    const char *equations, *name, *law;
} ACCEPTED[] = {
    {"e: c = 3", "nil_not_cons", "∀y1 y2:list. nil ≠ cons(y1, y2)"},
    {"e: c = 3", "cons_injective",
     "∀x1 x2:list y1 y2:list. cons(x1, x2) = cons(y1, y2) → x1 = y1 ∧ x2 = y2"},
    {"d: f(0) = 1; e: f(n + 1) = (n + 1) * f(n)", "e", "∀n. 0 ≤ n → f(n + 1) = (n + 1)·f(n)"},
    {"d: f(1) = f(0); e: f(n + 2) = f(n) + up(n) + f(1)", "d", "f(1) = f(0)"},
    {"e: h(cons(n + 1, cons(x, k))) = h(cons(x, k)) + h(k); d: h(cons(0, k)) = 0", "e",
     "∀n x k:list. 0 ≤ n → h(cons(n + 1, cons(x, k))) = h(cons(x, k)) + h(k)"},
    {"b: a(0, n) = n + 1; d: a(m + 1, 0) = a(m, 1); e: a(m + 1, n + 1) = a(m, a(m + 1, n))", "e",
     "∀m n. 0 ≤ m → 0 ≤ n → a(m + 1, n + 1) = a(m, a(m + 1, n))"},
    {"e: z(l, cons(x, k)) = z(cons(x, l), k)", "e",
     "∀l:list x k:list. z(l, cons(x, k)) = z(cons(x, l), k)"},
    {"d: g(x) = 2x; e: f(x) = g(g(x))", "e", "∀x. f(x) = g(g(x))"},
};

START_TEST(declarations_give_their_laws) {
    const Theory *theory = with_equations(ACCEPTED[_i].equations);
    ck_assert_str_eq(faults_text(&theory->diagnostics), "");
    ck_assert_str_eq(law_text(theory, ACCEPTED[_i].name), ACCEPTED[_i].law);
    ck_assert_uint_eq(theory->main->axioms.count, 0);
}
END_TEST

static const struct {
    const char *equations, *message;
} REFUSED[] = {
    {"d: f(0) = 0; e: f(0.0) = 1", "overlaps d"},
    {"d: f(x) = 0; e: f(3) = 1", "overlaps d"},
    {"d: f(2) = 0; e: f(n + 2) = 1", "overlaps d"},
    {"d: f(n + 1) = 0; e: f(5) = 1", "overlaps d"},
    {"d: f(n + 3) = 0; e: f(n + 1) = 1", "overlaps d"},
    {"d: a(0, y) = 0; e: a(x, 0) = 1", "overlaps d"},
    {"d: h(cons(x, nil)) = 0; e: h(cons(1, k)) = 1", "overlaps d"},
    {"d: c = 0; e: c = 1", "overlaps d"},
    {"e: c = c + 1", "not structural"},
    {"e: f(x) = f(x) + 1", "not structural"},
    {"e: f(x) = f(x - 1) + 1", "not structural"},
    {"e: f(n + 1) = up(n) + 1", "not structural in the call f(n + 1)"},
    {"e: f(n + 1) = f(n - 1)", "not structural"},
    {"e: f(n + 1) = f(n + 0.5)", "not structural"},
    {"e: f(n + 1) = f(1) + 1", "not structural"},
    {"e: f(0) = f(0) + 1", "not structural"},
    {"e: a(m + 1, n) = a(n, n) + 1", "not structural"},
    {"e: h(cons(x, k)) = h(cons(x + 1, k))", "not structural"},
    {"d: a(m + 1, 0) = a(m, 1) + 1; e: a(0, n + 1) = a(1, n)", "not structural"},
    {"d: f(x) = g(x) + 1; e: g(x) = f(x)", "must come before d"},
    {"d: g(x) = up(x) + 1; e: f(x) = g(x - 1)", "must come before d"},
    {"e: a(x, x) = 0", "occurs twice"},
    {"e: f(0) = y", "neither a variable"},
    {"e: f(2x) = x", "after a pattern"},
    {"e: f(n - 1) = n", "after a pattern"},
    {"e: f(0.5) = 1", "must be whole"},
    {"e: f(g(x)) = x", "a pattern of sort real"},
    {"e: f(c) = 0", "a pattern of sort real"},
    {"e: h(conz(x, k)) = 0", "conz is no constructor of list"},
    {"e: h(cons(x)) = 0", "cons takes 2 arguments"},
    {"e: cons(x, k) = k", "cons is not"},
    {"e: max(x, y) = 0", "max is not"},
    {"e: up(x) = 0", "up is not"},
    {"e: forall x. f(x) = 0", "needs no ∀"},
    {"e: f(x) = nil", "has sort list"},
    {"nil_not_cons: c = 0", "already declared"},
};

START_TEST(an_equation_that_may_have_no_model_is_refused) {
    const Theory *theory = with_equations(REFUSED[_i].equations);
    ASSERT_CONTAINS(faults_text(&theory->diagnostics), REFUSED[_i].message);
    ck_assert_ptr_null(names_get(&theory->axioms, "e"));
}
END_TEST

static const struct {
    const char *text, *message;
} FAULTY_FILES[] = {
    {"data: {s: 'more(real, s)'}", "would be empty"},
    {"data: {s: a | a}", "a is already declared"},
    {"data: {s: a(t), t: b}", "unknown sort t"},
    {"data: {real: a}", "real is already declared"},
    {"sorts: [s]\ndata: {s: a}", "s is already declared"},
    {"data: {s: Leaf}", "capital letter"},
    {"data: {s: [a, b]}", "must be text"},
    {"data: {s: a}\nfunctions: {a: [s]}", "a is already declared"},
    {"import: [lists]\nequations: {e: 'rev(l) = l'}", "in the same file"},
};

START_TEST(a_faulty_declaration_is_refused) {
    const Theory *theory =
        theory_of(text_format(test_arena(), "ifp: 1\n%s", FAULTY_FILES[_i].text));
    ASSERT_CONTAINS(faults_text(&theory->diagnostics), FAULTY_FILES[_i].message);
}
END_TEST

START_TEST(laws_are_listed_apart_from_axioms) {
    const char *listing = output_of(ifp("check lists"));
    ASSERT_CONTAINS(listing, "checked, no axioms; by the laws app_nil, app_cons\n");
    ASSERT_CONTAINS(listing, "checked, from nc-stability; by the laws");
    const char *json = output_of(ifp("check --json tests/cases/accept/reversal.yaml"));
    ASSERT_CONTAINS(json, "list := nil | cons(real, list)");
    ASSERT_CONTAINS(json, "\"axioms\": [],");
    const char *latex = output_of(ifp("export latex lists sorted_tail"));
    ASSERT_CONTAINS(latex, "{Data types}");
    ASSERT_CONTAINS(latex, "{Laws}");
    ASSERT_CONTAINS(latex, "\\lor^{\\mathrm{nc}}");
    ASSERT_CONTAINS(output_of(ifp("export json lists sorted_tail")), "\"name\": \"nc-stability\"");
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, declarations_give_their_laws, ACCEPTED);
    ADD_TABLE_TEST(tests, an_equation_that_may_have_no_model_is_refused, REFUSED);
    ADD_TABLE_TEST(tests, a_faulty_declaration_is_refused, FAULTY_FILES);
    tcase_add_test(tests, laws_are_listed_apart_from_axioms);
}
