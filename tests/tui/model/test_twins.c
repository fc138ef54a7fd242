/* From a proof to its soundness proof and back. */
#include "core/logic/print.h"
#include "tests/support/screen.h"
#include "tests/support/suite.h"
#include "tui/model/twins.h"

static const char *const THEOREMS[][2] = {
    {"gray", "sgh"}, {"gray", "stog"}, {"lists", "sort"}, {"wellfounded", "wfi_on"}};

START_TEST(every_step_leads_to_its_own_or_to_one_below_it) {
    Model model = {.library = "proofs", .stage = _i % STAGE_COUNT};
    ck_assert(model_open(&model, THEOREMS[_i][0]));
    model_show_theorem(&model, theory_theorem(model.theory, THEOREMS[_i][1]));
    ProofTree *tree = proofs_current(&model.proofs);
    for (ProofNode *node = tree->nodes; node < tree->nodes + tree->nodes->size; node++) {
        proofs_reveal(&model.proofs, node);
        model_cross_to_twin(&model);
        ck_assert_ptr_eq(proofs_current(&model.proofs)->twin, tree);
        model_cross_to_twin(&model);
        ck_assert_uint_eq(model.proofs.trail.count, 1);
        const ProofNode *back = proofs_selected(&model.proofs);
        const Rule rule = node_inference(node)->rule;
        ck_assert(node_contains(back, node));
        if (!node->head && (rule == RULE_OR_ELIM || rule == RULE_OR_LEFT || rule == RULE_AND_INTRO))
            ck_assert_ptr_eq(back, node);
    }
    model_close(&model);
}
END_TEST

START_TEST(a_key_says_why_the_code_is_right) {
    screen_start(100, 30, "\"$IFP\" gray.yaml");
    AWAIT("? help");
    press("j j j j j j V");
    const char *screen = AWAIT("━ Soundness");
    ASSERT_CONTAINS(line_with(screen, "stog p ="), "●");
    ASSERT_CONTAINS(screen, "⊢ sgh p realizes D(x)");
    ASSERT_CONTAINS(screen, "takes realizers of A to realizers of B");
    ASSERT_LACKS(screen, "typing");
    press("Enter");
    AWAIT("› sgh_realizes");
    press("BSpace g j j l");
    AWAIT("typing");
    press("V");
    AWAIT("━ Proof");
    press("R");
    AWAIT("✓ verified");
}
END_TEST

START_TEST(an_open_proof_has_no_soundness_proof) {
    screen_start(80, 24, "\"$IFP\" exercises/1-logic.yaml");
    AWAIT("? help");
    press("V");
    AWAIT("Only a finished proof has a soundness proof");
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, every_step_leads_to_its_own_or_to_one_below_it, THEOREMS);
    tcase_add_test(tests, a_key_says_why_the_code_is_right);
    tcase_add_test(tests, an_open_proof_has_no_soundness_proof);
}
