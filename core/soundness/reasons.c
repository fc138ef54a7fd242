#include "core/soundness/reasons.h"

#include "core/logic/occurrence.h"

static const char *const REASONS[RULE_COUNT] = {
    [RULE_ASSUMPTION] = "The variable was supposed to realize this formula.",
    [RULE_THEOREM] = "The lemma's program realizes the lemma, by a proof of its own.",
    [RULE_CONGRUENCE] = "The terms are equal, so what realizes one formula realizes the other.",
    [RULE_AND_INTRO] = "A pair realizes A ∧ B if its parts realize A and B.",
    [RULE_AND_LEFT] = "A realizer of A ∧ B is a pair, and head gives the part for A.",
    [RULE_AND_RIGHT] = "A realizer of A ∧ B is a pair, and tail gives the part for B.",
    [RULE_OR_LEFT] = "Left(a) realizes A ∨ B if a realizes A.",
    [RULE_OR_RIGHT] = "Right(b) realizes A ∨ B if b realizes B.",
    [RULE_OR_ELIM] = "A realizer of A ∨ B is Left(a) or Right(b), never ⊥. So the case reduces to "
                     "one branch, and each branch realizes the goal.",
    [RULE_IMPLIES_INTRO] = "Suppose a realizer of the premise. The function at that argument "
                           "reduces to its body, which realizes the conclusion.",
    [RULE_IMPLIES_ELIM] = "A realizer of A → B takes realizers of A to realizers of B.",
    [RULE_FORALL_INTRO] = "The code does not depend on the variable, so it realizes the formula "
                          "at every value.",
    [RULE_FORALL_ELIM] = "The code realizes the formula at every value, and so at this one.",
    [RULE_EXISTS_INTRO] = "The code realizes the formula at the witness, which it need not hold.",
    [RULE_EXISTS_ELIM] = "The first code realizes its formula at some value, and the rest of the "
                         "code is right at any.",
    [RULE_CLOSURE] = "The realizers of a least fixed point are closed under the same rule, so the "
                     "identity is right.",
    [RULE_COCLOSURE] = "The realizers of a greatest fixed point unfold by the same rule, so the "
                       "identity is right.",
    [RULE_RESTRICT] =
        "If the condition holds the answer comes, and is right. If not, either answer "
        "is right, and the case lets nothing else through.",
    [RULE_WHEN_RETURN] =
        "A realizer of a strict formula starts with a constructor, so it is not ⊥.",
    [RULE_WHEN_BIND] = "If the first answer never comes, neither does this one, and the condition "
                       "fails. If it comes it is right, so the rest is.",
    [RULE_WHEN_ELIM] = "The condition holds, so the answer is not ⊥, and so it is right.",
    [RULE_PROVIDED] = "If the code were ⊥, the other condition would fail, and so would this one.",
    [RULE_NEVER] = "⊥ gives no wrong answer, and under False it owes none.",
    [RULE_CONC_RETURN] = "The first side is a realizer, and so is not ⊥.",
    [RULE_CONC_BIND] = "A side that had an answer has one again, since the rest is strict, and it "
                       "is right. The other may stay ⊥.",
    [RULE_RACE] = "If both sides were ⊥, the condition would neither hold nor fail.",
};

static bool has_content(const Formula *formula) {
    return !formula_is_harrop(formula, (Predicates){0});
}

/* A Harrop side leaves no code, and then the rule does nothing to the program. */
static const char *reason_with_harrop_side(const Inference *last) {
    const Formula *first = last->premise_count ? conclusion(last->premises[0]) : NULL;
    const bool lacks_one = last->premise_count == 2 &&
                           !(has_content(first) && has_content(conclusion(last->premises[1])));
    if (last->rule == RULE_AND_INTRO && lacks_one)
        return "One side is Harrop and holds, so the code for the other realizes both.";
    if (last->rule == RULE_IMPLIES_ELIM && lacks_one)
        return "The premise is Harrop and holds, so the same code realizes the conclusion.";
    if (last->rule == RULE_IMPLIES_INTRO && !has_content(hypothesis(last->assumption)->formula))
        return "The premise is Harrop and gives no input. If it holds, the code realizes the "
               "conclusion.";
    const bool projects = last->rule == RULE_AND_LEFT || last->rule == RULE_AND_RIGHT;
    return projects && first && first->kind == FORMULA_AND &&
                   !(has_content(first->left) && has_content(first->right))
               ? "The other side is Harrop, so the code for both is the code for this one."
               : NULL;
}

const char *soundness_reason(const Derivation *derivation) {
    const Inference *last = inference(derivation);
    if (last->rule == RULE_AXIOM)
        return "An axiom has no disjunction, so it says the same in RIFP, and needs no code.";
    if (last->rule == RULE_ARITH)
        return "This has no code. The same arithmetic shows in RIFP that it holds.";
    if (!has_content(last->conclusion) && last->rule != RULE_WHEN_ELIM)
        return "This formula is Harrop. It has no code, and the same rule shows that it holds.";
    if (rule_is_induction(last->rule))
        return "By induction on the realizers of the argument. f unfolds to the step applied to "
               "mon f, and f is right on the parts that mon gives it.";
    if (rule_is_coinduction(last->rule))
        return "By coinduction on the results of f. Each unfolds to one layer that is right, "
               "whose parts are results of f again.";
    const char *special = reason_with_harrop_side(last);
    return special ? special : REASONS[last->rule];
}
