#include "core/prove/step_table.h"

#include "core/prove/apply.h"
#include "core/prove/auto.h"
#include "core/prove/cases.h"
#include "core/prove/compute.h"
#include "core/prove/induction.h"
#include "core/prove/rewrite.h"
#include "core/prove/rifp_steps.h"
#include "core/prove/steps.h"
#include "core/prove/structural.h"
#include "core/prove/witness.h"

/* Messages list the steps in this order. */
static const StepKind STEP_KINDS[] = {
    {"use",
     step_use,
     {FORM_TEXT, "a reference"},
     "use: REF",
     .ends_proof = true,
     .is_implied = true},
    {"todo", step_todo, .ends_proof = true, .is_hole = true},
    {"fix", step_fix, {FORM_TEXT, "the variables"}, "fix: x"},
    {"assume", step_assume, {FORM_TEXT, "the names"}, "assume: u"},
    {"left", step_choose, .rule = RULE_OR_LEFT},
    {"right", step_choose, .rule = RULE_OR_RIGHT},
    {"witness", step_witness, {FORM_TEXT, "a term"}, "witness: TERM"},
    {"obtain",
     step_obtain,
     {FORM_TEXT, "a variable and a name"},
     "obtain: x u",
     .parts = {{FORM_TEXT, "a reference", "from"}}},
    {"have",
     step_have,
     {FORM_TEXT, "a name"},
     "have: u",
     .parts = {{FORM_TEXT, "a formula", "that"}, {FORM_PROOF, "a proof", "proof"}}},
    {"apply", step_apply, {FORM_TEXT, "a reference"}, "apply: REF"},
    {"rewrite",
     step_rewrite,
     {FORM_TEXT, "a reference"},
     "rewrite: REF",
     .parts = {{FORM_TEXT, "a predicate", "in", .optional = true}}},
    {"show", step_show, {FORM_TEXT, "a formula"}, "show: FORMULA", .respells = true},
    {"simplify", step_simplify, {FORM_TEXTS, "a reference", .optional = true}, .gives_way = true},
    {"absurd", step_absurd},
    {"ind", step_induction, .rule = RULE_INDUCTION},
    {"strong-ind", step_induction, .rule = RULE_STRONG_INDUCTION},
    {"half-strong-ind", step_induction, .rule = RULE_HALF_STRONG_INDUCTION},
    {"coind", step_induction, .rule = RULE_COINDUCTION},
    {"strong-coind", step_induction, .rule = RULE_STRONG_COINDUCTION},
    {"half-strong-coind", step_induction, .rule = RULE_HALF_STRONG_COINDUCTION},
    {"split",
     step_split,
     {FORM_PROOFS, "what follows split"},
     "split: [PROOF, PROOF]",
     .ends_proof = true},
    {"cases",
     step_cases,
     {FORM_TEXT, "a reference"},
     "cases: REF",
     .parts = {{FORM_BRANCHES, "a formula", "of"}, {FORM_TEXT, "a name", "as", .optional = true}},
     .ends_proof = true},
    {"induction",
     step_structural_induction,
     {FORM_TEXT, "a variable"},
     "induction: x",
     .parts = {{FORM_BRANCHES, "a case", "of"}},
     .ends_proof = true,
     .gives_way = true},
    {"refl", step_refl, .ends_proof = true},
    {"arith", step_arith, {FORM_TEXTS, "a reference", .optional = true}, .ends_proof = true},
    {"auto",
     step_auto,
     {FORM_TEXTS, "a reference", .optional = true},
     .ends_proof = true,
     .gives_way = true},
    {"typing", step_typing, {FORM_TEXTS, "a reference", .optional = true}, .ends_proof = true, .is_rifp = true, .gives_way = true},
    {"reduce", step_reduce, {FORM_TEXTS, "a reference", .optional = true}, .ends_proof = true, .is_rifp = true, .gives_way = true},
    {"evaluate", step_evaluate, {FORM_TEXTS, "a reference", .optional = true}, .is_rifp = true, .gives_way = true},
    {"contract", step_contract, {FORM_TEXT, "a reference", .optional = true}, .is_rifp = true, .gives_way = true},
    {"scott", step_scott, {FORM_TEXT, "the recursive programs"}, "scott: f", .parts = {{FORM_TEXT, "a predicate", "in", .optional = true}}, .is_rifp = true, .gives_way = true},
    {"simplifier", step_simplifier, .ends_proof = true, .is_rifp = true, .gives_way = true},
};

StepKinds step_kinds(void) {
    return (StepKinds){COUNT_OF(STEP_KINDS), STEP_KINDS};
}
