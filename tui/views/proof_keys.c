#include "tui/views/proof_keys.h"

#include "tui/model/browsing.h"
#include "tui/model/revising.h"
#include "tui/model/search.h"
#include "tui/model/twins.h"
#include "tui/views/view.h"

static ProofNode *selected_step(const Ui *ui) {
    return proofs_selected(&ui->model->proofs);
}

static void open_step(Ui *ui, int count) {
    (void)count;
    if (model_goal(ui->model))
        ui->wishes->view = "prove";
    else if (selected_step(ui) && !model_open_step(ui->model))
        ui->wishes->view = "explain";
}

static void fold_all(Ui *ui, int count) {
    ProofNode *node = selected_step(ui);
    for (ProofNode *below = node; node && below < node + node->size; below++) {
        below->folded = count > 0 && below->size > 1;
        below->spelled_out = count < 0 && !below->twin;
    }
}

static void go_to_parent(Ui *ui, int count) {
    ProofTree *tree = proofs_current(&ui->model->proofs);
    for (; tree && count > 0 && tree->selected != tree->focus; count--)
        tree->selected = node_parent(tree->selected);
}

static void go_to_sibling(Ui *ui, int count) {
    if (selected_step(ui))
        model_go_to_sibling(ui->model, count);
}

static void narrow(Ui *ui, int count) {
    (void)count;
    ProofTree *tree = proofs_current(&ui->model->proofs);
    if (!tree)
        return;
    tree->focus = tree->focus == tree->selected ? tree->nodes : tree->selected;
    model_settle_selection(ui->model);
}

static void hide_harrop(Ui *ui, int count) {
    (void)count;
    if (!selected_step(ui))
        return;
    ui->model->proofs.hide_harrop = !ui->model->proofs.hide_harrop;
    model_settle_selection(ui->model);
}

static void open_monotonicity(Ui *ui, int count) {
    (void)count;
    if (selected_step(ui))
        model_open_monotonicity(ui->model);
}

static bool is_at_hole(const Ui *ui) {
    return selected_step(ui) && node_inference(selected_step(ui))->rule == RULE_HOLE;
}

static const char *hint_to_edit(const Ui *ui) {
    return is_at_hole(ui) ? "edit" : NULL;
}

static const char *hint_at_next_hole(const Ui *ui) {
    return is_at_hole(ui) ? "next hole" : NULL;
}

static const char *hint_at_lemma(const Ui *ui) {
    ProofNode *node = selected_step(ui);
    if (model_goal(ui->model))
        return "prove";
    return node && node_citation(node) ? "open lemma" : NULL;
}

static const char *hint_to_cross_back(const Ui *ui) {
    return selected_step(ui) && selected_step(ui)->tree->twin ? "to the proof" : NULL;
}

static const char *hint_at_details(const Ui *ui) {
    const ProofNode *node = selected_step(ui);
    return node && node->twin && node_is_condensed(node) ? "details" : NULL;
}

static const char *hint_to_go_back(const Ui *ui) {
    const ProofTree *tree = proofs_current(&ui->model->proofs);
    const size_t usual_depth = tree && tree->twin ? 2 : 1;
    return tree && (ui->model->proofs.trail.count > usual_depth || tree->focus != tree->nodes)
               ? "back"
               : NULL;
}

/* clang-format off */
static const KeyBinding PROOF_BINDINGS[] = {
    {"enter", "prove a hole; enter a cited lemma; go from an assumption to its →⁺; else fold",
     {{"enter the lemma", {CHAR_ENTER}, open_step}}, .live_hint = hint_at_lemma},
    {"e", .live_hint = hint_to_edit},
    {"!", .live_hint = hint_at_next_hole},
    {"V", .live_hint = hint_to_cross_back},
    {"l", .live_hint = hint_at_details},
    {"backspace", .live_hint = hint_to_go_back},
    {"H L", "fold or unfold all below",
     {{"fold all", {'H'}, fold_all}, {"unfold all", {'L'}, fold_all, ACTION_REVERSED}}},
    {"u", "go to the parent", {{"parent step", {'u'}, go_to_parent}}},
    {"J K", "go to the next or previous sibling",
     {{"next sibling", {'J'}, go_to_sibling},
      {"previous sibling", {'K'}, go_to_sibling, ACTION_REVERSED}}},
    {"f", "focus on this subtree, or undo that", {{"focus on the subtree", {'f'}, narrow}}},
    {".", "hide or show the Harrop steps, which have no code",
     {{"hide or show Harrop steps", {'.'}, hide_harrop}}},
    {"m", "open the monotonicity proof of an induction or coinduction",
     {{"monotonicity proof", {'m'}, open_monotonicity}}},
};
/* clang-format on */

const KeyGroup PROOF_KEYS = KEY_GROUP("In either view of the proof", PROOF_BINDINGS);

static void go_back(Ui *ui, int count) {
    (void)count;
    if (selected_step(ui))
        model_go_back(ui->model);
}

static void cross_to_twin(Ui *ui, int count) {
    (void)count;
    if (selected_step(ui))
        model_cross_to_twin(ui->model);
}

static void find(Model *model, int count) {
    const Match match = model_search(model, (size_t)count);
    if (match.count)
        model_tell(model, "Match %zu of %zu for '%s'. Press ; for the next.", match.number,
                   match.count, model->sought);
    else
        model_warn(model, "Nothing in the proof of %s matches '%s'.",
                   proofs_current(&model->proofs)->name, model->sought);
}

/* An empty text repeats the last search. */
static void search_for(Ui *ui, const char *text) {
    text = text_squeeze(ui->frame, text);
    if (*text)
        model_set_sought(ui->model, text);
    if (selected_step(ui) && ui->model->sought)
        find(ui->model, 1);
}

static void search(Ui *ui, int count) {
    static const Question question = {
        "Search:", "Part of a formula, a step or a note, in either spelling. Then ; finds the next",
        search_for};
    (void)count;
    if (selected_step(ui))
        ask(ui, &question);
}

static void search_again(Ui *ui, int count) {
    if (selected_step(ui) && ui->model->sought)
        find(ui->model, count);
    else
        search(ui, count);
}

static void change_theorem(Ui *ui, int count) {
    if (selected_step(ui))
        model_change_theorem(ui->model, count);
}

static void go_to_next_hole(Ui *ui, int count) {
    (void)count;
    Model *model = ui->model;
    const ProofNode *selected = selected_step(ui);
    ProofNode *hole = model_next_hole(model);
    if (hole)
        model_show_hole(model, hole);
    /* Errors outside proofs have no node, so the list of all errors comes at the end of a round. */
    const bool wrapped =
        !hole ||
        (selected && node_inference(hole)->step && node_inference(selected)->step &&
         node_inference(hole)->step->where.offset <= node_inference(selected)->step->where.offset);
    if (wrapped && model_has_errors_outside_proofs(model))
        ui->wishes->view = "errors";
    else if (!hole)
        model_tell(model, "There are no holes and no errors.");
}

/* clang-format off */
static const KeyBinding BROWSING_BINDINGS[] = {
    {"backspace", "come back from a lemma",
     {{"back from the lemma", {CHAR_BACKSPACE}, go_back, ACTION_ONLY_UNCOVERS}}},
    {"V", "why the selected code is right: its step of the soundness proof, and back",
     {{"soundness proof", {'V'}, cross_to_twin}}},
    {"/ ;", "search the proof's formulas, steps and notes; find the next match",
     {{"search the proof", {'/'}, search}, {"next match", {';'}, search_again}}},
    {"{ }", "the previous or next theorem of the file",
     {{"previous theorem", {'{'}, change_theorem, ACTION_REVERSED},
      {"next theorem", {'}'}, change_theorem}}},
    {"!", "the next hole or error", {{"next hole or error", {'!'}, go_to_next_hole}}},
};
/* clang-format on */

const KeyGroup BROWSING_KEYS = KEY_GROUP("Moving", BROWSING_BINDINGS);
