/* Every step of a proof: the rules that it stands for, and its message when it is wrong. */
#include "core/kernel/rules.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

static Theory *attempt(const char *statement, const char *proof) {
    return theory_of(
        text_format(test_arena(),
                    "%saxioms:\n  square: forall x. 0 <= x * x\n"
                    "  stable{Z}: not not Z -> Z\n"
                    "theorems:\n  same{Z}: {statement: Z -> Z, proof: [assume: u, u]}\n"
                    "  it:\n    statement: '%s'\n    proof: %s\n",
                    SAMPLE_LANGUAGE, statement, proof));
}

static void list_rules(Buffer *out, const Derivation *derivation) {
    const Inference *last = inference(derivation);
    buffer_format(out, "%s%s", out->length ? " " : "", rule_info(last->rule)->label);
    for (size_t i = 0; i < last->premise_count; i++)
        list_rules(out, last->premises[i]);
}

/* A statement, its proof, and the rules of the derivation, each before its premises. */
static const char *const RIGHT[][3] = {
    {"forall x y. x = x", "[fix: a b, refl]", "∀⁺ ∀⁺ Refl"},
    {"forall k:list. k = k", "[fix: 'k:list', refl]", "∀⁺ Refl"},
    {"A -> A and B and C -> C", "[assume: 'u (a, b, c)', c]", "→⁺ →⁺ ∧⁻ ∧⁻ Hyp"},
    {"(A and B) and C -> B", "[assume: '((a, b), c)', use: b]", "→⁺ ∧⁻ ∧⁻ Hyp"},
    {"A -> B -> B", "[assume: u u, u]", "→⁺ →⁺ Hyp"},
    {"A -> C or Bit", "[assume: u, right, left, u]", "→⁺ ∨⁺ ∨⁺ Hyp"},
    {"0 = 0 or A", "[{left: , note: why}, {refl: , note: so}]", "∨⁺ Refl"},
    {"exists k:list. k = nil", "[witness: nil, refl]", "∃⁺ Refl"},
    {"(exists x. A) -> A", "[assume: u, {obtain: x a, from: u}, a]", "→⁺ ∃⁻ Hyp ∀⁺ →⁺ Hyp"},
    {"(exists x y. A) -> A", "[assume: u, {obtain: x y a, from: u}, a]",
     "→⁺ ∃⁻ Hyp ∀⁺ →⁺ ∃⁻ Hyp ∀⁺ →⁺ Hyp"},
    {"(exists x. A) -> 0 = 0", "[assume: u, {obtain: x a, from: u}, show: Always(x), refl]",
     "→⁺ ∃⁻ Hyp ∀⁺ →⁺ Refl"},
    {"0 = 0", "[{have: u, that: 1 = 1, proof: refl}, refl]", "→⁻ →⁺ Refl Refl"},
    {"(A -> B) -> A -> B", "[assume: g a, apply: g, a]", "→⁺ →⁺ →⁻ Hyp Hyp"},
    {"c = 0 -> 0 = c", "[assume: e, {rewrite: e, in: '\\z. z = c'}, refl]", "→⁺ Cong Refl Hyp"},
    {"forall k:list. k = nil -> nil = k", "[fix: k, assume: e, sym e]", "∀⁺ →⁺ Cong Refl Hyp"},
    {"c = 0 -> P(0) -> P(c)", "[assume: e u, {rewrite: sym e, in: P}, u]",
     "→⁺ →⁺ Cong Hyp Cong Refl Hyp"},
    {"A -> A", "[assume: sym, sym]", "→⁺ Hyp"},
    {"A -> Bit", "[assume: a, show: A or B, left, a]", "→⁺ ∨⁺ Hyp"},
    {"False -> Bit", "[assume: u, absurd, u]", "→⁺ →⁻ IND →⁺ Hyp Hyp"},
    {"0 = 0 and 1 = 1 and 0 < 1", "{split: [refl, refl, arith]}", "∧⁺ Refl ∧⁺ Refl arith"},
    {"0 = 0 and 1 = 1 and 0 < 1", "{split: [refl, arith]}", "∧⁺ Refl arith"},
    {"Bit or C -> 0 = 0", "[assume: u, {cases: u, of: {C: refl, B: refl, A: refl}}]",
     "→⁺ ∨⁻ Hyp →⁺ ∨⁻ Hyp →⁺ Refl →⁺ Refl →⁺ Refl"},
    {"Bit or Bit -> Bit", "[assume: u, {cases: u, as: v, of: {A or B: v}}]",
     "→⁺ ∨⁻ Hyp →⁺ Hyp →⁺ Hyp"},
    {"A and B or B and B -> B",
     "[assume: u, {cases: u, as: '(p, q)', of: {A and B: q, B and B: p}}]",
     "→⁺ ∨⁻ Hyp →⁺ ∧⁻ Hyp →⁺ ∧⁻ Hyp"},
    {"0 <= c * c + 1", "{arith: square c}", "arith ∀⁻ Axiom"},
    {"0 <= c * c + f(c) * f(c)", "{arith: [square c, square f(c), square 1/2]}",
     "arith ∀⁻ Axiom ∀⁻ Axiom"},
    {"(forall x. 0 < x -> x = x -> A) -> A", "[assume: g, g 1 arith refl]",
     "→⁺ →⁻ →⁻ ∀⁻ Hyp arith Refl"},
    {"(A -> B and C) -> A and A -> C", "[assume: g p, (g p.2).2]", "→⁺ →⁺ ∧⁻ →⁻ Hyp ∧⁻ Hyp"},
    {"(forall x y. R(x, y)) -> R(2, -c)", "[assume: g, g 2 -c]", "→⁺ ∀⁻ ∀⁻ Hyp"},
    {"N(c) -> N(c)", "'same{\\. N(c)}'", "Lemma"},
    {"N(0)", "[apply: cl Natural 0, left, refl]", "→⁻ ∀⁻ CL ∨⁺ Refl"},
    {"forall x in Natural. x >= 0",
     "[ind, fix: x, assume: u, {cases: u, of: {x = 0: arith, x - 1 >= 0: arith}}]",
     "IND ∀⁺ →⁺ ∨⁻ Hyp →⁺ arith Hyp →⁺ arith Hyp"},
    /* Conversion, wherever it applies. */
    {"P(c + c) -> P(2c)", "[assume: u, u]", "→⁺ Cong Hyp arith"},
    {"forall k j. k = j -> Sorted(j) -> Sorted(k)", "[fix: k j, arith]", "∀⁺ ∀⁺ arith"},
    {"c = 1 -> N(f(c)) -> N(f(1))", "[assume: e u, u]", "→⁺ →⁺ Cong Hyp arith Hyp"},
    {"Sorted(cons(1 + 1, nil)) -> Sorted(cons(2, nil))", "[assume: u, u]", "→⁺ Cong Hyp arith"},
    {"(forall x. R(x, x + (1 + 1))) -> forall x. R(x, x + 2)", "[assume: u, u]",
     "→⁺ Cong Hyp arith"},
    {"Soon{\\y. y < 1 + 1}(0) -> Soon{\\y. y < 2}(0)", "[assume: u, u]", "→⁺ Cong Hyp arith"},
    {"(P(2) -> A) -> P(1 + 1) -> A", "[assume: g u, g u]", "→⁺ →⁺ →⁻ Hyp Cong Hyp arith"},
    {"(A -> P(2)) -> A -> P(1 + 1)", "[assume: g u, apply: g, u]", "→⁺ →⁺ Cong →⁻ Hyp Hyp arith"},
    {"1 + 1 = 2", "[show: 2 = 2, refl]", "Cong Refl arith"},
    /* Steps that find their own instances. */
    {"(forall x. P(x) -> Q(x + 1)) -> P(c - 1) -> Q(c)", "[assume: g u, apply: g, u]",
     "→⁺ →⁺ Cong →⁻ ∀⁻ Hyp Hyp arith"},
    {"(A -> B -> C) -> A and B -> C", "[assume: g u, apply: g, u]",
     "→⁺ →⁺ →⁻ →⁺ →⁻ →⁻ Hyp ∧⁻ Hyp ∧⁻ Hyp Hyp"},
    {"(forall x. P(x) -> A) -> P(c) -> A", "[assume: g u, apply: g, u]", "→⁺ →⁺ →⁻ ∀⁻ Hyp Hyp"},
    {"0 <= c * c", "{apply: square}", "∀⁻ Axiom"},
    {"exists x k:list. k = nil", "[witness: 1 + c nil, refl]", "∃⁺ ∃⁺ Refl"},
    {"exists x y. y = c", "[witness: 2 c, witness: c, refl]", "∃⁺ ∃⁺ Refl"},
    {"(forall x. f(x) = x) -> f(c) = c", "[assume: e, rewrite: e, refl]",
     "→⁺ Cong Refl Cong Refl ∀⁻ Hyp"},
    {"Bit or C -> 0 = 0", "[assume: u, {cases: u, of: [refl, arith, refl]}]",
     "→⁺ ∨⁻ Hyp →⁺ ∨⁻ Hyp →⁺ Refl →⁺ arith →⁺ Refl"},
    {"P(c + c) or A -> 0 = 0", "[assume: u, {cases: u, of: {P(2c): refl, A: refl}}]",
     "→⁺ ∨⁻ Hyp Cong →⁺ Refl arith →⁺ Refl"},
};

/* A statement, the steps taken, and the goal that they leave. */
static const char *const LEFT[][3] = {
    {"(forall x y z. R(x, y) -> R(y, z) -> R(x, z)) -> R(0, 2) -> R(0, 1) -> R(2, c) -> R(0, c)",
     "assume: g u v w, apply: g", "R(0, 2) ∧ R(2, c)"},
    {"(forall x. A -> Sign(x)) -> c <= 0 or c >= 0", "assume: g, apply: g", "A"},
    {"(forall x. f(x) = 0) -> R(f(c), f(1) + f(c))", "assume: e, rewrite: e", "R(0, f(1) + 0)"},
    {"(forall x. 0 < x -> f(x) = x) -> R(f(c), f(1))", "assume: e, rewrite: e", "R(f(c), 1)"},
    {"(forall x. N(x) -> x = f(x)) -> N(c) -> P(f(c))", "assume: e n, rewrite: sym e", "P(c)"},
    {"(forall x. f(x + 1) = x) -> P(f(c))", "assume: e, rewrite: e", "P(c − 1)"},
    {"c = 0 -> forall x. Soon{\\y. y < c}(x)", "assume: e, rewrite: e", "∀x. Soon{λy. y < 0}(x)"},
    {"|c| = 0 -> P(t(c))", "assume: e, rewrite: e", "P(1 − 2·0)"},
    {"exists x in P. exists y in Q. R(x, y)", "witness: 1 -c 2", "P(1 − c) ∧ Q(2) ∧ R(1 − c, 2)"},
    {"(exists x in P. exists y in Q. R(x, y)) -> A",
     "assume: u, {obtain: 'x p y (q, r)', from: u}, {have: v, that: P(x) and Q(y), proof: {split: "
     "[p, q]}}",
     "A"},
    {"forall x. N(x + 1) -> A", "ind", "∀z. z = 0 ∨ (∀x. z − 1 = x + 1 → A) → ∀x. z = x + 1 → A"},
    {"forall y x. N(x) -> P(y)", "ind", "∀x. x = 0 ∨ (∀y. P(y)) → ∀y. P(y)"},
    {"forall x. N(x) -> P(x)", "fix: n, ind", "∀n. n = 0 ∨ P(n − 1) → P(n)"},
    {"Inf(0)", "coind", "∀z. z = 0 → z ≥ 0 ∧ z − 1 = 0"},
    {"forall x in P. forall y in Q. Inf(x + y)", "coind, fix: z, assume: u",
     "z ≥ 0 ∧ ∃x y. P(x) ∧ Q(y) ∧ z − 1 = x + y"},
};

START_TEST(steps_leave_the_right_goal) {
    const Theory *theory =
        attempt(LEFT[_i][0], text_format(test_arena(), "[%s, todo]", LEFT[_i][1]));
    ASSERT_CONTAINS(faults_text(&theory->diagnostics),
                    text_format(test_arena(), "goal   %s\n", LEFT[_i][2]));
    ck_assert_str_eq(theorem_status(test_arena(), theory_theorem(theory, "it"), true), "1 hole");
}
END_TEST

START_TEST(steps_stand_for_their_rules) {
    const Theory *theory = attempt(RIGHT[_i][0], RIGHT[_i][1]);
    ck_assert_str_eq(faults_text(&theory->diagnostics), "");
    Buffer rules = {.arena = test_arena()};
    list_rules(&rules, theorem_proof(theory_theorem(theory, "it")));
    ck_assert_str_eq(buffer_text(&rules), RIGHT[_i][2]);
}
END_TEST

/* A statement, a wrong proof, part of the message, and what the caret is under. */
static const char *const WRONG[][4] = {
    {"A -> A", "[fix: x, todo]", "an implication is proved with assume", "fix: x"},
    {"forall x. x = x", "[fix: x y, refl]", "fix needs a goal of the form ∀x. A", "y"},
    {"forall x. x = x", "[fix: 'x:list', refl]", "this variable has sort real", "x:list"},
    {"forall x. x = x", "[fix x, refl]", "needs a colon and a space, as in 'fix: x'", "fix"},
    {"forall x. x = x", "[fix: , refl]", "fix needs more", "fix"},
    {"forall x. x = x", "[fix: x]", "the proof ends here, but a goal remains", "fix: x"},
    {"forall x. P(x)", "[fix: x, x]", "x is a variable, but a proof is needed", "x"},
    {"A -> A", "[asume: u, u]", "there is no step 'asume'; did you mean assume?", "asume"},
    {"A -> A", "[{note: n, asume: u}, u]", "did you mean assume?", "asume"},
    {"A -> A", "[assume: U, U]", "U starts with a capital letter", "U"},
    {"A -> A", "[assume: '(a, b)', a]", "more parts than the formula has conjuncts", "a"},
    {"A -> A", "[{assume: u, use: u}]", "assume and use are two steps", "use"},
    {"A -> A", "[assume: u, u, u]", "nothing is left to prove here", "u"},
    {"A -> A", "[[assume: u], u]", "a list of steps cannot stand among other steps", "[assume: u"},
    {"A", "[]", "this proof has no steps", "["},
    {"A", "[{}]", "this step is empty", "{"},
    {"A", "['']", "a step is missing here", "''"},
    {"A and B", "[left, todo]", "a conjunction is proved with split", "left"},
    {"Bit", "[left: refl]", "left takes nothing", "refl"},
    {"N(0)", "[left, refl]", "use apply: cl", "left"},
    {"Bit", "[lfet, todo]", "did you mean left?", "lfet"},
    {"A", "[witness: 0, todo]", "witness needs a goal of the form ∃x. A", "witness: 0"},
    {"exists x. x = x", "[witness: nil, refl]", "this term has sort list", "nil"},
    {"exists x. x = x", "[witness: x, refl]", "x is neither a variable in scope", "x"},
    {"A -> A", "[assume: u, {obtain: x v, from: u}, v]", "obtain needs a formula of the form ∃x. A",
     "x"},
    {"(exists x. A) -> A", "[assume: u, {obtain: x, from: u}, u]", "as in 'obtain: x u'", ""},
    {"(exists x. A) -> A", "[assume: u, obtain: x v, v]", "obtain needs 'from:' as well", "obtain"},
    {"(exists x. A) -> A", "[assume: u, from: u]", "'from' is no step, but part of obtain", "from"},
    {"forall x. (exists y. P(y)) -> P(x)", "[fix: x, assume: u, {obtain: x v, from: u}, v]",
     "found  P(x₂)", "v"},
    {"A", "[{have: u, that: A, proof: u}, u]",
     "no assumption, axiom or earlier theorem is called u", "u"},
    {"A", "[{have: u, that: A}, u]", "have needs 'proof:'", "have"},
    {"A", "[{have: u, taht: A, proof: todo}, u]", "did you mean that?", "taht"},
    {"0 <= 0", "[apply: square, todo]", "cannot tell from the goal or the assumptions what x is",
     "square"},
    {"(A -> B) -> C", "[assume: g, apply: g, todo]",
     "what this implication concludes is not the goal", "g"},
    {"c < 0 -> A", "[assume: e, {rewrite: e, in: P}, todo]", "rewrite needs an equation", "e"},
    {"f(c) = 0 -> Q(0)", "[assume: e, {rewrite: e, in: P}, todo]", "at the equation's right side",
     "P"},
    {"c = 0 -> A", "[assume: e, {rewrite: e, in: Sorted}, todo]", "this predicate takes [list]",
     "Sorted"},
    {"A", "[show: B, todo]", "show can only respell the goal", "B"},
    {"A and B", "{split: [todo]}", "at least two", "split"},
    {"A and B", "{split: [todo, todo, todo]}", "split has 3 proofs, but the goal has 2 conjuncts",
     "split"},
    {"A and B", "{split: todo}", "must be a list", "todo"},
    {"A -> A", "[assume: u, {cases: u, of: {A: u}}]", "cases needs a disjunction", "u"},
    {"Bit -> C", "[assume: u, {cases: u, of: {A: todo}}]", "there is no case for B",
     "{cases: u, of: {A: todo"},
    {"Bit -> C", "[assume: u, {cases: u, of: {A: todo, C: todo}}]", "there is no case yet for B",
     "C"},
    {"Bit or C -> C", "[assume: u, {cases: u, of: {Bit: todo, A: todo, C: todo}}]",
     "another case covers it", "A"},
    {"Bit -> A", "[assume: u, {cases: u, as: v, of: {A: v, B: v}}]", "found  B", "v"},
    {"0 <= 0", "refl", "refl proves only equations", "refl"},
    {"1 + 1 = 2", "refl", "try arith", "refl"},
    {"|2c - 1| <= 1 -> 0 < c", "[assume: u, arith]", "given  |2·c − 1| ≤ 1\n  it fails at c = 0",
     "arith"},
    {"0 <= c * c", "{arith: square}", "until you give a term for each ∀", "{arith: square"},
    {"Sign(0)", "arith", "only goals built from atoms", "arith"},
    {"not not N(0) -> N(0)", "arith", "a disjunction or a predicate variable", "arith"},
    {"c < 0 or 0 < c -> c != 0", "[assume: u, arith]", "does not look at u, which is a disjunction",
     "arith"},
    {"0 < c -> 1 < 2^c", "[assume: u, arith]", "or change it with rewrite", "arith"},
    {"forall x. x = c", "[fix: c, arith]", "cannot prove c₂ = c", "arith"},
    {"cons(0, nil) = nil", "arith", "it fails at cons(0, nil) = nil false", "arith"},
    {"A -> A", "[assume: u, sym u]", "sym needs an equation", "sym u"},
    {"forall k:list. k = nil -> Sorted(k)", "[fix: k, assume: e, {rewrite: e, in: Sorted}, todo]",
     "as in rewrite: sym REF", "Sorted"},
    {"A", "[{rewrite: (arith), in: P}, todo]", "arith needs a goal, so it cannot start", "arith"},
    {"False -> P(0)", "[assume: u, u]", "after the step absurd", "u"},
    {"(forall x. A -> P(x)) -> Q(0)", "[assume: g, apply: g, todo]", "no instance of this", "g"},
    {"(forall x. A -> R(x, x)) -> R(0, c)", "[assume: g, apply: g, todo]", "cannot prove 0 = c",
     "g"},
    {"(forall x. P(x)) -> P(0)", "[assume: g, apply: g, arith]", "has no premise", "arith"},
    {"(forall y. A -> forall x. R(x, y)) -> forall x. R(x, x)", "[assume: g, apply: g, todo]",
     "no instance of this", "g"},
    {"exists x k:list. A", "[witness: 0 nil 1, todo]", "the goal takes 2 witnesses", "1"},
    {"exists x k:list. A", "[witness: 0 1, todo]", "sort list is needed", "1"},
    {"f(0) = c -> P(c)", "[assume: e, rewrite: e, todo]", "as in rewrite: sym REF", "e"},
    {"(forall x. f(x) = 0) -> forall y. P(f(y))", "[assume: e, rewrite: e, todo]",
     "only with a bound variable", "e"},
    {"(forall x y. f(x) = y) -> P(f(0))", "[assume: e, rewrite: e, todo]", "what y is", "e"},
    {"(forall x. 0 < x -> f(x) = 0) -> P(f(c))", "[assume: e, rewrite: e, todo]",
     "goal   0 < c ∧ P(0)", "todo"},
    {"Bit or C -> A", "[assume: u, {cases: u, of: [todo]}]", "has 1 proof, but there are 2",
     "{cases: u, of: [todo"},
    {"P(c) or A -> A", "[assume: u, {cases: u, of: {P(c + 1): todo, A: todo}}]",
     "not one of the disjuncts", "P(c + 1)"},
    {"A -> A", "[intro: u, u]", "use, todo, fix, assume", "intro"},
    {"N(0) -> A", "[assume: u, {cases: u, of: {A: todo}}]", "not one of the cases of N", "A"},
    {"A or B -> A", "[assume: u, {cases: u, of: {left: todo}}]", "a whole disjunct of A ∨ B",
     "left"},
    {"A or B -> Bit", "[assume: u, {cases: u, of: {A: [left, v], B: u}}]", "if cases has as: NAME",
     "v"},
    {"forall x. Inf(x)", "[coind, todo]", "with have, and then apply it", "coind"},
    {"A", "todo", "this goal is not proved yet", "todo"},
    {"A", "it", "cannot be used in its own proof", "it"},
    {"A", "sqare", "did you mean square?", "sqare"},
    {"A and B -> A", "[assume: u, u]", "taken apart with .1 and .2", "u"},
    {"A and B -> A", "[assume: u, u.3]", "only parts .1 and .2", "3"},
    {"A -> A", "[assume: u, u.1]", ".1 needs a conjunction", "u.1"},
    {"A -> A", "[assume: u, u u]", "one argument too many", "u"},
    {"(A -> B) -> C -> B", "[assume: g u, g u]", "does not prove the premise", "u"},
    {"(0 < 0 -> B) -> B", "[assume: g, g arith]", "arith cannot prove 0 < 0", "arith"},
    {"P subset Q -> P(0) -> Q(0)", "[assume: g u, g u]", "each ∀ needs a term before the proofs",
     "u"},
    {"A", "square c + 1", "needs brackets here", "+"},
    {"A", "cocl N", "N is a least fixed point, so it has cl and not cocl", "cocl N"},
    {"A", "cl Inf", "Inf is a greatest fixed point", "cl Inf"},
    {"A", "cl Sign", "cl needs a predicate defined with :=mu", "cl Sign"},
    {"A", "'cl (\\x. N(x + 1))'", "cl needs a predicate defined with :=mu", "cl (\\x. N(x + 1))"},
    {"A -> A", "same", "same takes 1 predicate in braces", "same"},
    {"A -> A", "same{Z}", "must be listed in braces", "Z"},
    {"A", "stable{Bit}", "must be non-computational", "stable{Bit}"},
    {"P(c) -> P(0)", "[assume: u, u]", "arith cannot prove c = 0", "u"},
    {"(forall x. P(x + x)) -> forall x. P(2x)", "[assume: u, u]", "does not prove the goal", "u"},
    {"forall x. N(x) -> A", "[fix: x, assume: u, ind, todo]", "before fix and assume", "ind"},
    {"forall x. Soon{\\y. y = x}(x) -> A", "[ind, todo]", "occurs in the fixed point's parameters",
     "ind"},
    {"forall x. Inf(x) -> A", "[half-strong-ind, todo]", "has cocl but no induction",
     "half-strong-ind"},
    {"forall x. A -> N(x)", "[coind, todo]", "has cl but no coinduction", "coind"},
    {"forall x. A -> P(x)", "[strong-coind, todo]", "not a greatest fixed point", "strong-coind"},
    {"forall x. A -> Inf(x)", "[half-strong-coin, todo]", "did you mean half-strong-coind?",
     "half"},
};

START_TEST(wrong_steps_are_explained) {
    const Theory *theory = attempt(WRONG[_i][0], WRONG[_i][1]);
    ASSERT_CONTAINS(faults_text(&theory->diagnostics), WRONG[_i][2]);
    ck_assert_uint_eq(theory->diagnostics.list.count, 1);
    ck_assert_str_eq(culprit_text(&theory->diagnostics), WRONG[_i][3]);
    ck_assert_ptr_null(theory_theorem(theory, "it")->program);
}
END_TEST

START_TEST(only_an_unknown_name_is_blamed_on_a_missing_as) {
    const Theory *theory = attempt("A or A -> A", "[assume: u, {cases: u, of: {A: it}}]");
    ASSERT_CONTAINS(faults_text(&theory->diagnostics), "cannot be used in its own proof");
    ASSERT_LACKS(faults_text(&theory->diagnostics), "as: NAME");
}
END_TEST

START_TEST(a_fault_leaves_a_hole_and_the_rest_is_checked) {
    const Theory *theory =
        attempt("A and B and 0 = 0 and C",
                "{split: [arith, todo, refl, todo]}\n  next: {statement: A, proof: it.1}");
    ck_assert_str_eq(theorem_status(test_arena(), theory_theorem(theory, "it"), true),
                     "1 error, 2 holes");
    ck_assert_str_eq(theorem_status(test_arena(), theory_theorem(theory, "next"), true),
                     "needs it, which does not check");
    ck_assert_ptr_null(theory_theorem(theory, "next")->program);
}
END_TEST

START_TEST(axioms_are_traced_through_lemmas) {
    const Theory *theory =
        attempt("0 <= c * c", "square c\n  next: {statement: 0 <= c * c + 1, proof: {arith: it}}\n"
                              "  idle: {statement: 0 <= 1, proof: {arith: it}}");
    ck_assert_str_eq(theorem_status(test_arena(), theory_theorem(theory, "next"), true),
                     "checked, from square");
    ck_assert_str_eq(theorem_status(test_arena(), theory_theorem(theory, "idle"), true),
                     "checked, no axioms");
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, steps_stand_for_their_rules, RIGHT);
    ADD_TABLE_TEST(tests, steps_leave_the_right_goal, LEFT);
    ADD_TABLE_TEST(tests, wrong_steps_are_explained, WRONG);
    tcase_add_test(tests, only_an_unknown_name_is_blamed_on_a_missing_as);
    tcase_add_test(tests, a_fault_leaves_a_hole_and_the_rest_is_checked);
    tcase_add_test(tests, axioms_are_traced_through_lemmas);
}
