#include "tui/views/proof_pane.h"

const char *proof_title(Ui *ui) {
    const ProofTree *tree = proofs_current(&ui->model->proofs);
    return text_format(ui->frame, "Proof%s%s%s",
                       tree && tree->focus != tree->nodes ? " • subtree" : "",
                       ui->model->proofs.hide_harrop ? " • no Harrop steps" : "",
                       ui->model->following ? " • following" : "");
}

Pen formula_pen(const ProofNode *node) {
    const bool is_hole = node_inference(node)->rule == RULE_HOLE;
    return (Pen){is_hole ? ROLE_ERROR : node_is_harrop(node) ? ROLE_FAINT : ROLE_TEXT};
}

Pen rule_pen(const ProofNode *node) {
    const Role role = formula_pen(node).role;
    return (Pen){role == ROLE_TEXT ? ROLE_RULE : role};
}

void draw_no_proof(Ui *ui, Pane *pane) {
    Layout out = surface_layout(pane->surface);
    layout_diagnostics(&out, &ui->model->theory->diagnostics);
    if (!out.pieces.count)
        layout_prose(&out, STYLE_FAINT, "This file has no theorems.");
    pane->title = proof_title(ui);
    show_layout(pane, ui->top, &out);
}

void click_proof(Ui *ui, uint32_t target) {
    ProofTree *tree = proofs_current(&ui->model->proofs);
    if (!tree || target / 2 >= tree->nodes->size)
        return;
    ProofNode *node = &tree->nodes[target / 2];
    node->folded ^= target % 2 && node->size > 1;
    tree->selected = node_in_view(&ui->model->proofs, node);
}
