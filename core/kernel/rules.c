#include "core/kernel/rules.h"

#include "core/base/text.h"

#include <string.h>

static const RuleInfo RULES[RULE_COUNT] = {
    [RULE_ASSUMPTION] = {"Hyp", "assumption", "", "Γ, u:A ⊢ A",
                         "An assumption proves itself. Its program is a variable."},
    [RULE_AXIOM] = {"Axiom", "axiom", "", "A",
                    "Axioms have no disjunction, so they need no program."},
    [RULE_THEOREM] = {"Lemma", "earlier theorem", "", "A[P/X]",
                      "A theorem stands for its derivation, and its name for its program."},
    [RULE_REFLEXIVITY] = {"Refl", "reflexivity", "", "t = t",
                          "Every term equals itself. Equations have no program."},
    [RULE_CONGRUENCE] = {"Cong", "congruence", "P(s)    s = t", "P(t)",
                         "Equal terms may replace each other. The program stays as it is."},
    [RULE_AND_INTRO] = {"∧⁺", "and-introduction", "A    B", "A ∧ B",
                        "The program is a pair, or just one side if the other is Harrop."},
    [RULE_AND_LEFT] = {"∧⁻", "and-elimination, left", "A ∧ B", "A",
                       "The program takes the head of the pair, unless B is Harrop."},
    [RULE_AND_RIGHT] = {"∧⁻", "and-elimination, right", "A ∧ B", "B",
                        "The program takes the tail of the pair, unless A is Harrop."},
    [RULE_OR_LEFT] =
        {"∨⁺", "or-introduction, left", "A", "A ∨ B",
         "The program records the choice with Left. All data starts from such choices."},
    [RULE_OR_RIGHT] =
        {"∨⁺", "or-introduction, right", "B", "A ∨ B",
         "The program records the choice with Right. All data starts from such choices."},
    [RULE_OR_ELIM] = {"∨⁻", "or-elimination", "A ∨ B    A → C    B → C", "C",
                      "A proof by cases. The program is a case expression."},
    [RULE_IMPLIES_INTRO] = {"→⁺", "implies-introduction", "Γ, u:A ⊢ B", "Γ ⊢ A → B",
                            "The program is a function of u, unless A is Harrop."},
    [RULE_IMPLIES_ELIM] = {"→⁻", "implies-elimination", "A → B    A", "B",
                           "The program applies a function, unless A is Harrop."},
    [RULE_FORALL_INTRO] =
        {"∀⁺", "forall-introduction", "A", "∀x. A",
         "No assumption may mention x. The program never sees x, so it stays as it is."},
    [RULE_FORALL_ELIM] = {"∀⁻", "forall-elimination", "∀x. A", "A[t/x]",
                          "One program serves for every x, so it stays as it is."},
    [RULE_EXISTS_INTRO] = {"∃⁺", "exists-introduction", "A[t/x]", "∃x. A",
                           "The witness t is not stored: the program stays as it is."},
    [RULE_EXISTS_ELIM] = {"∃⁻", "exists-elimination", "∃x. A    ∀x. A → B", "B",
                          "B may not mention x. The program names the realizer of A and goes on."},
    [RULE_CLOSURE] =
        {"CL", "closure", "", "Φ(μΦ) ⊆ μΦ",
         "What the definition builds is in the least fixed point. The program is the identity."},
    [RULE_COCLOSURE] =
        {"COCL", "coclosure", "", "νΦ ⊆ Φ(νΦ)",
         "A greatest fixed point unfolds by its definition. The program is the identity."},
    [RULE_INDUCTION] = {"IND", "induction", "Φ(P) ⊆ P", "μΦ ⊆ P",
                        "With s for the premise, the program is the recursion f = s ∘ mon f."},
    [RULE_STRONG_INDUCTION] =
        {"SI", "strong induction", "Φ(P ∩ μΦ) ⊆ P", "μΦ ⊆ P",
         "The step also gets the smaller arguments themselves: f = s ∘ mon ⟨f, id⟩."},
    [RULE_HALF_STRONG_INDUCTION] = {"HSI", "half-strong induction", "Φ(P) ∩ μΦ ⊆ P", "μΦ ⊆ P",
                                    "The step also gets the argument itself: f = s ∘ ⟨mon f, id⟩."},
    [RULE_COINDUCTION] =
        {"COIND", "coinduction", "P ⊆ Φ(P)", "P ⊆ νΦ",
         "The premise s makes one layer of output and the next state: f = mon f ∘ s."},
    [RULE_STRONG_COINDUCTION] =
        {"SCI", "strong coinduction", "P ⊆ Φ(P ∪ νΦ)", "P ⊆ νΦ",
         "After one layer the step may hand over finished output: f = mon [f + id] ∘ s."},
    [RULE_HALF_STRONG_COINDUCTION] =
        {"HSCI", "half-strong coinduction", "P ⊆ Φ(P) ∪ νΦ", "P ⊆ νΦ",
         "The step may hand over finished output at once: f = [mon f + id] ∘ s."},
    [RULE_ARITH] =
        {"arith", "arithmetic", "A₁    A₂    …", "B",
         "B follows from the facts shown, in the reals. It has no disjunction, and so no program."},
    [RULE_HOLE] = {"?", "hole", "", "A",
                   "Nothing is proved here yet, so the theorem has no program."},
    [RULE_RIFP_AXIOM] = {"RIFP", "axiom of RIFP", "", "A",
                         "A fact about programs or types that holds in the domain D."},
    [RULE_RESTRICT] = {"Rest", "restriction", "(A → B₀ ∨ B₁) ∧ (¬A → B₀ ∧ B₁)", "B₀ ∨ B₁ when A",
                       "Without A either answer is right, so the program may give one or run on."},
    [RULE_WHEN_RETURN] =
        {"Ret", "return, for when", "B", "B when A",
         "What always gives an answer does so under A. The program stays as it is."},
    [RULE_WHEN_BIND] = {"Bind", "bind, for when", "B when A    B → C when A", "C when A",
                        "The program waits for the first answer, and then goes on: u ▷ M."},
    [RULE_WHEN_ELIM] = {"When", "use of a restriction", "B when A    A", "B",
                        "Since A holds, the answer comes. The program stays as it is."},
    [RULE_PROVIDED] = {"Prov", "change of condition", "(A → ¬¬E) ∧ (B when E)", "B when A",
                       "A stronger condition promises less. The program stays as it is."},
    [RULE_NEVER] = {"Never", "empty restriction", "", "B when False",
                    "No answer is promised, so the program is ⊥."},
    [RULE_CONC_RETURN] = {"Ret", "return, for conc", "B", "⇊B",
                          "The program is a race with one runner: Amb(M, ⊥)."},
    [RULE_CONC_BIND] = {"Bind", "bind, for conc", "⇊B    B → C", "⇊C",
                        "Each side of the race goes on with its own answer, once it has one."},
    [RULE_RACE] = {"Race", "race", "B when A    B when ¬A", "⇊B",
                   "One of the two must answer, and no program can tell which. Amb runs both."},
};

const RuleInfo *rule_info(Rule rule) {
    return &RULES[rule];
}

static bool uses_number(uint32_t axioms, const char *number) {
    bool used = false;
    for (RifpAxiom axiom = 0; axiom < AXIOM_COUNT; axiom++)
        used |= ((axioms >> axiom) & 1U) && text_equal(rifp_axiom(axiom)->number, number);
    return used;
}

const char *rifp_axioms_text(Arena *arena, uint32_t axioms) {
    VECTOR(const char *) items = {0};
    size_t run = 0; /* how many numbers in a row are used, up to this one */
    for (RifpAxiom axiom = 0; axiom < AXIOM_COUNT; axiom++) {
        const char *number = rifp_axiom(axiom)->number;
        if (axiom > 0 && text_equal(number, rifp_axiom(axiom - 1)->number))
            continue;
        run = !uses_number(axioms, number) ? 0 : *number == '(' ? run + 1 : 1;
        items.count -= run == 3;
        if (run >= 3)
            VECTOR_LAST(items) =
                text_format(arena, "%.*s)–%s", (int)strcspn(VECTOR_LAST(items), ")"),
                            VECTOR_LAST(items), number);
        else if (run)
            VECTOR_PUSH(arena, items, number);
    }
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < items.count; i++)
        buffer_format(&out, "%s%s", !i ? "" : i + 1 < items.count ? ", " : " and ", items.items[i]);
    return buffer_text(&out);
}
