/* Proofs by clauses, by equations, and with the disjunction without content. */
#include "core/logic/equal.h"
#include "core/logic/print.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

static Theory *attempt(const char *claim, const char *proof) {
    return theory_of(text_format(
        test_arena(),
        "ifp: 1\nimport: [lists]\n"
        "data: {tree: 'leaf | node(tree, real, tree)'}\n"
        "functions: {fib: [real, real], size: [tree, real]}\n"
        "equations:\n  f0: fib(0) = 0\n  f1: fib(1) = 1\n  f2: fib(n + 2) = fib(n) + fib(n + 1)\n"
        "  s0: size(leaf) = 0\n  s1: size(node(l, x, r)) = size(l) + size(r) + 1\n"
        "definitions:\n"
        "  - Tree(t:tree) :=mu t = leaf or exists l r in Tree. exists x in N. t = node(l, x, r)\n"
        "  - Even(x) :=mu x = 0 or_nc Even(x - 2)\n"
        "theorems:\n  t:\n    statement: %s\n    proof: %s\n",
        claim, proof));
}

static const struct {
    const char *claim, *proof, *run, *value;
} PROVED[] = {
    {"forall n in N. N(fib(n)) and N(fib(n + 1))",
     "{induction: n, of: {0: {split: [N.1, N.2 0 N.1]},"
     " 'm + 1 with h (a, b)': {split: [b, plus fib(m) fib(m + 1) a b]}}}",
     "head (t (nat 7))", "13"},
    {"forall t in Tree. N(size(t))",
     "{induction: t, of: {leaf: N.1, 'node(u, x, v)':"
     " N.2 (size(u) + size(v)) (plus size(u) size(v) ih ih2)}}",
     "t Right(L, Right(L, L, nat 5), nat 4)", "2"},
    /* What stands before the variable stays general, and so does what was assumed of it. */
    {"forall x y in N. N(x + y)",
     "{induction: y, of: {0: [fix: x, assume: a, a],"
     " n + 1: [fix: x, assume: a, N.2 (x + n) (ih x a)]}}",
     "t (nat 2) (nat 3)", "5"},
    {"forall x in N. 0 < x -> N(x - 1)",
     "[fix: x, assume: a p, {induction: x, of: {0: [assume: q, absurd, arith],"
     " n + 1: [assume: q, h1]}}]",
     "t (nat 4)", "3"},
    {"forall x. N(x + 1) -> 0 <= x -> N(x)",
     "[fix: x, assume: a p, {cases: a, of: {n + 1 with b: b}}]", "t (nat 4)", "3"},
    {"forall l in List. N(0)",
     "[ind, fix: l, assume: h, {cases: h, as: c, of: {cons: [{obtain: 'x k (e, n, ih)', from: c},"
     " ih], nil: N.1}}]",
     "t Right(nat 1, L)", "nat 0"},
    {"fib(10) = 55", "simplify"},
    {"rev(cons(1, cons(2, nil))) = cons(1 + 1, cons(1, nil))", "simplify"},
    {"forall l m in List. app(app(l, nil), m) = app(l, m)",
     "[fix: l, assume: a, fix: m, assume: b, simplify: app_right_nil]"},
    {"forall l:list x k:list. l = nil -> l != cons(x, k)", "[fix: l x k, arith]"},
    {"forall x y k:list j:list. cons(x, cons(1, k)) = cons(2, cons(y, j)) -> x = 2y and k = j",
     "[fix: x y k j, arith]"},
    {"forall x in Even. 0 <= x", "{induction: x, of: {0: arith, n + 2: arith}}"},
    {"Even(4)", "Even.2 2 (Even.2 0 Even.1)"},
    {"forall x. x = 1 or_nc x = 2 or_nc x = 3 -> (forall y in N. 0 < x) and (x < 3 or_nc x = 3)",
     "[fix: x, assume: h, {cases: h, of: {"
     "x = 3: {split: [[fix: y, arith], [right, arith]]},"
     " x = 1: {split: [[fix: y, arith], [left, arith]]},"
     " x = 2: {split: [[fix: y, arith], [left, arith]]}}}]"},
    /* The user's own names win. */
    {"0 < 1 -> 0 < 1", "[assume: simplify, simplify]"},
    {"forall or_nc. 2 or_nc = or_nc + or_nc", "[fix: x, arith]"},
};

START_TEST(a_right_proof_checks) {
    const Theory *theory = attempt(PROVED[_i].claim, PROVED[_i].proof);
    ck_assert_str_eq(faults_text(&theory->diagnostics), "");
    for (Stage stage = 0; PROVED[_i].run && stage < STAGE_COUNT; stage++)
        ck_assert_str_eq(value_text(program_in(&theory->programs, PROVED[_i].run), stage, 30),
                         value_text(program_in(&theory->programs, PROVED[_i].value), stage, 30));
}
END_TEST

static const struct {
    const char *claim, *proof, *message;
} REFUSED[] = {
    {"forall x. x = 0 or_nc x = 1 -> x = 0 or x = 1",
     "[fix: x, assume: h, {cases: h, as: c, of: {x = 0: [left, c], x = 1: [right, c]}}]",
     "prove only goals without content"},
    {"forall x in Even. N(x)", "{induction: x, of: {0: todo, n + 2: todo}}",
     "prove only goals without content"},
    {"forall x. N(x) or_nc x < 0", "todo", "the left one has"},
    {"forall l:list. rev(l) = l", "{induction: l, of: {}}", "a sort alone gives no induction"},
    {"forall x. N(2x) -> 0 <= x", "{induction: N, of: {}}", "distinct variables"},
    {"forall l in List. 0 = 0", "{induction: l, of: {nil: refl}}", "no case for cons(x, k)"},
    {"forall l in List. 0 = 0", "{induction: l, of: {nill: refl}}", "not one of the cases of List"},
    {"forall l in List. 0 = 0", "{induction: l, of: {nil: refl, 'cons(x, k) with a b': refl}}",
     "3 assumptions to name"},
    {"forall l in List. l = nil", "[fix: l, assume: h, {cases: h, of: {nil: arith}}]",
     "no case for cons(x, k)"},
    {"forall x. fib(x + 2) = fib(x) + fib(x + 1)", "[fix: x, simplify]", "no equation applies"},
    {"fib(1) = 1", "refl", "try simplify"},
    {"fib(1) = 1", "arith", "simplify does"},
    {"fib(10) = 54", "simplify", "a goal remains"},
    {"(forall x y. x + y = y + x) -> fib(3) < 0", "[assume: h, simplify: h]", "passes its limit"},
    {"forall x y. cons(x, nil) = cons(y, nil)", "[fix: x y, arith]", "arith cannot prove"},
    {"Ins(0, nil, nil)", "Ins.cons", "Ins.2 : ∀x y k:list j:list."},
    {"Low(0, nil)", "Low.1", "only a predicate defined with :=mu"},
};

START_TEST(a_wrong_proof_is_refused) {
    ASSERT_CONTAINS(faults_text(&attempt(REFUSED[_i].claim, REFUSED[_i].proof)->diagnostics),
                    REFUSED[_i].message);
}
END_TEST

static const char *const DISJUNCTIONS[] = {
    "x = 1 ∨ⁿᶜ x = 2 ∨ⁿᶜ A",  "(A ∨ⁿᶜ B) ∨ⁿᶜ C",      "(A ∨ⁿᶜ B) ∧ C", "¬(A ∨ⁿᶜ B)",
    "∃b. b = 0 ∨ⁿᶜ ∃y. P(y)", "(∃y. P(y)) ∨ⁿᶜ A → B", "A ∨ B ∨ⁿᶜ C",
};

START_TEST(it_prints_as_written_and_reads_back) {
    const Formula *formula = formula_of(DISJUNCTIONS[_i]);
    const char *text = formula_text(test_arena(), formula);
    ck_assert_str_eq(text, DISJUNCTIONS[_i]);
    ck_assert(formula_equal(sample()->logic, formula,
                            formula_of(text_visible(test_arena(), text, CHARSET_ASCII))));
}
END_TEST

static size_t line_count(const char *path) {
    size_t count = 0;
    for (const char *at = read_text(path); *at; at++)
        count += *at == '\n';
    return count;
}

START_TEST(the_standard_examples_are_short) {
    ck_assert_uint_le(line_count("tests/cases/accept/reversal.yaml"), 30);
    ck_assert_uint_le(line_count("tests/cases/accept/sorting.yaml"), 65);
    const Theory *theory = checked_file("tests/cases/accept/sorting.yaml");
    const Program *sorted = program_in(&theory->programs, "sort Right(nat 2, Right(nat 0, L))");
    const Program *wanted = program_in(&theory->programs, "Right(nat 0, Right(nat 2, L))");
    ck_assert_str_eq(value_text(sorted, STAGE_SIMPLIFIED, 20), value_text(wanted, STAGE_RAW, 20));
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, a_right_proof_checks, PROVED);
    ADD_TABLE_TEST(tests, a_wrong_proof_is_refused, REFUSED);
    ADD_TABLE_TEST(tests, it_prints_as_written_and_reads_back, DISJUNCTIONS);
    tcase_add_test(tests, the_standard_examples_are_short);
}
