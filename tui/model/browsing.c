#include "tui/model/browsing.h"

#include "core/base/bounds.h"
#include "tui/model/twins.h"

ProofNode *model_next_hole(Model *model) {
    const ProofNode *selected = proofs_selected(&model->proofs);
    ProofNode *first = NULL;
    bool passed = false;
    for (size_t f = 0; f < model->theory->files.count; f++)
        for (size_t t = 0; t < model->theory->files.items[f]->theorems.count; t++) {
            const Theorem *theorem = model->theory->files.items[f]->theorems.items[t];
            const bool current = selected && selected->tree->theorem == theorem;
            ProofNode *root = current || theorem->holes || theorem->faults
                                  ? proofs_tree_of(&model->proofs, theorem)->nodes
                                  : NULL;
            for (ProofNode *node = root; root && node < root + root->size; node++) {
                if (node_inference(node)->rule == RULE_HOLE && passed)
                    return node;
                first = first || node_inference(node)->rule != RULE_HOLE ? first : node;
                passed |= node == selected;
            }
        }
    return first;
}

void model_change_theorem(Model *model, int by) {
    const Theorem *current = model->proofs.trail.items[0]->theorem;
    const TheoryFile *file = current ? current->entry.file : model->theory->main;
    int index = 0;
    while (index < (int)file->theorems.count && file->theorems.items[index] != current)
        index++;
    const int next = clamp(index + by, 0, (int)file->theorems.count - 1);
    if (next != index && file->theorems.count)
        model_show_theorem(model, file->theorems.items[next]);
    else
        model_tell(model, "This is the %s theorem of the file.", by < 0 ? "first" : "last");
}

void model_settle_selection(Model *model) {
    ProofTree *tree = proofs_current(&model->proofs);
    tree->selected = node_in_view(&model->proofs, tree->selected);
}

bool model_open_step(Model *model) {
    Proofs *proofs = &model->proofs;
    ProofNode *node = proofs_selected(proofs);
    const Inference *last = node_inference(node);
    const ProofNode *citation = node_citation(node);
    /* A conjunct of an assumption is that assumption, to a reader. */
    const ProofNode *leaf = node;
    while (node->folded && (node_inference(leaf)->rule == RULE_AND_LEFT ||
                            node_inference(leaf)->rule == RULE_AND_RIGHT ||
                            node_inference(leaf)->rule == RULE_CONGRUENCE))
        leaf++;
    if (citation) {
        model_enter_lemma(model, node_inference(citation)->fact);
    } else if (node_inference(leaf)->rule == RULE_ASSUMPTION) {
        while (node->parent &&
               !(node_inference(node)->rule == RULE_IMPLIES_INTRO &&
                 node_inference(node)->assumption == node_inference(leaf)->assumption))
            node = node->parent;
        proofs_reveal(proofs, node);
        model_tell(model, "The assumption is introduced here.");
    } else if (last->rule == RULE_AXIOM || node->size == 1) {
        return false;
    } else {
        node->folded = !node->folded;
    }
    model_settle_selection(model);
    return true;
}

void model_open_monotonicity(Model *model) {
    ProofNode *node = node_source(proofs_selected(&model->proofs));
    if (node_is_rifp(node)) {
        model_tell(model, "A proof in RIFP has no program, so it needs no monotonicity proof.");
        return;
    }
    while (node && !node->is_head && !rule_is_induction(node_inference(node)->rule) &&
           !rule_is_coinduction(node_inference(node)->rule))
        node = node->parent;
    if (node && node->is_head)
        node = node_find_in_step(node, RULE_STRONG_INDUCTION);
    ProofTree *tree = node ? proofs_monotonicity(&model->proofs, node) : NULL;
    if (tree)
        proofs_enter(&model->proofs, tree);
    else
        model_tell(model, node ? "This monotonicity proof passes the limit on work."
                               : "Select an induction or a coinduction first.");
    model_settle_selection(model);
}

/* An only child has no siblings, so it moves with the branch that it is on. */
void model_go_to_sibling(Model *model, int by) {
    ProofTree *tree = proofs_current(&model->proofs);
    const int direction = by < 0 ? -1 : 1;
    for (ProofNode *node = tree->selected; by != 0 && node != tree->focus;) {
        ProofNode *sibling = node_sibling(&model->proofs, node, direction);
        node = sibling ? sibling : node_parent(node);
        tree->selected = sibling ? sibling : tree->selected;
        by -= sibling ? direction : 0;
    }
}

void model_go_back(Model *model) {
    ProofTree *tree = proofs_current(&model->proofs);
    if (tree->focus != tree->nodes)
        tree->focus = tree->nodes;
    else
        model->proofs.trail.count -= model->proofs.trail.count > 1;
    model_settle_selection(model);
}
