#include "tui/views/proof_pane.h"

#include "core/logic/print.h"
#include "core/logic/syntax.h"

enum { MOST_ASSUMPTIONS = 200, PROGRAM_BUDGET = 48 };

const char *proof_title(Ui *ui) {
    const ProofTree *tree = proofs_current(&ui->model->proofs);
    return text_format(ui->frame, "%s%s%s%s", tree && tree->twin ? "Soundness" : "Proof",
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

static Line line_within(Surface surface, const ProofNode *node, size_t budget) {
    Layout out = surface_layout(surface);
    out.dialect = &(Dialect){budget};
    print_formula_in(&out, node_inference(node)->names, conclusion(node->derivation));
    return layout_lines(&out, ONE_LINE).items[0];
}

/* Even where the rest of the formula is too long, its programs get a little room. */
Line conclusion_line(Surface surface, const ProofNode *node, int width) {
    Line line = line_within(surface, node, PROGRAM_BUDGET);
    if (!node_is_rifp(node) || line.width <= width)
        return line;
    /* A soundness proof has its programs in the pane beside it. */
    const size_t least = node->tree->twin ? 1 : PROGRAM_BUDGET / 4;
    width = larger(width, line_within(surface, node, least).width + width / 4);
    for (size_t budget = PROGRAM_BUDGET; line.width > width && budget > least;)
        line = line_within(surface, node, budget = budget * 2 / 3);
    return line;
}

/* A row of a soundness proof leaves out the assumptions that RIFP adds, which have no names. */
void write_sequent(Layout *out, const ProofNode *node, int lines_free) {
    static const Dialect BRIEF = {PROGRAM_BUDGET};
    const Inference *last = node_inference(node);
    const bool only_named = node->twin && node_is_condensed(node);
    VECTOR(const Hypothesis *) known = {0};
    const Assumption *u = last->context;
    for (; u && known.count < MOST_ASSUMPTIONS; u = hypothesis(u)->outer)
        if (*hypothesis(u)->name || !only_named)
            VECTOR_PUSH(out->arena, known, hypothesis(u));
    out->dialect = &BRIEF;
    const bool roomy = (int)known.count < lines_free;
    layout_open(out, 0);
    layout_text(out, STYLE_FAINT, u ? "…, " : "");
    while (known.count) {
        const Hypothesis *assumed = VECTOR_POP(known);
        layout_open(out, 2);
        layout_format(out, STYLE_FAINT, "%s%s", assumed->name, *assumed->name ? ": " : "");
        print_formula_in(out, last->names, assumed->formula);
        layout_text(out, STYLE_FAINT, known.count ? ", " : " ");
        layout_close(out);
        (roomy ? layout_break : layout_fill)(out);
    }
    layout_open(out, 2);
    layout_text(out, STYLE_RULE, "⊢ ");
    print_formula_in(out, last->names, last->conclusion);
    layout_close(out);
    layout_close(out);
}
