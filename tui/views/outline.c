/* The proof as an outline: one row for each inference, with its premises below it. An only
 * premise is not indented, so a run of steps reads like the list in the file. A step with named
 * cases is one row, with a heading for each case. */
#include "tui/views/proof_pane.h"

#include "core/kernel/rules.h"
#include "core/logic/print.h"
#include "core/soundness/soundness.h"
#include "tui/model/stepping.h"
#include "tui/views/proof_keys.h"

#include <string.h>

enum { RULE_WIDTH = 3, LEAST_FORMULA = 18 };

static bool has_siblings(const Proofs *proofs, ProofNode *node) {
    return node != node->tree->focus &&
           (node_first_child(proofs, node_parent(node)) != node || node_sibling(proofs, node, 1));
}

/* The lines that join a row to its siblings, and those that pass it on their way down. They are
 * drawn from right to left, ending before column `x`. A row under a heading is joined there. */
static void draw_guides(const Proofs *proofs, Surface surface, int x, int y, int step,
                        ProofNode *start, bool joins) {
    const ProofNode *row = joins ? start : NULL;
    for (ProofNode *node = start; node != start->tree->focus && x > 0; node = node_parent(node)) {
        if (!has_siblings(proofs, node))
            continue;
        const bool more = node_sibling(proofs, node, 1) != NULL;
        x -= step;
        draw_repeated(surface, x + 1, y, node == row ? step - 1 : 0, ROLE_BORDER, "─");
        const bool ascii = surface.canvas->charset == CHARSET_ASCII;
        draw_repeated(surface, x, y, 1, ROLE_BORDER,
                      node != row ? (more ? "│" : " ")
                      : more      ? "├"
                      : ascii     ? "`"
                                  : "└");
    }
}

static int branchings_above(const Proofs *proofs, ProofNode *node) {
    int count = 0;
    for (; node != node->tree->focus; node = node_parent(node))
        count += has_siblings(proofs, node);
    return count;
}

static const char *aside_for(Ui *ui, ProofNode *node) {
    if (node->twin && node_is_condensed(node))
        return aside_for(ui, node->twin);
    const Inference *last = node_inference(node);
    if (last->rule == RULE_RIFP_AXIOM && !node_opens_step(node))
        return rifp_axiom(last->axiom)->number;
    if (node->tree->twin && node->folded && move_of(node->derivation) &&
        move_of(node->derivation)->kind != MOVE_RULE)
        return last->step->text;
    const Inference *parent = node->parent ? node_inference(node->parent) : NULL;
    if (node_opens_step(node))
        return text_equal(last->step->text, rule_info(last->rule)->label) ? "" : last->step->text;
    if (last->rule == RULE_AXIOM || last->rule == RULE_THEOREM)
        return statement(last->fact)->name;
    if (last->rule == RULE_IMPLIES_INTRO && parent && parent->rule == RULE_OR_ELIM)
        return "case";
    return last->rule == RULE_FORALL_ELIM
               ? text_format(ui->frame, "at %s", term_text(ui->frame, last->names, last->term))
               : "";
}

static void draw_row(Ui *ui, Surface surface, int x, int y, ProofNode *node) {
    const uint32_t target = 2 * (uint32_t)(node - node->tree->nodes) + 1;
    const bool opens = node_first_child(&ui->model->proofs, node) != NULL;
    draw_with(surface, x, y, (Pen){ROLE_FAINT, .target = target + opens},
              !opens         ? " "
              : node->folded ? "▸"
                             : "▾");
    x = larger(draw_with(surface, x + 2, y, rule_pen(node), rule_info(node_rule(node))->label),
               x + 2 + RULE_WIDTH) +
        1;
    const Line formula = conclusion_line(surface, node, surface.width - x);
    /* A step's text may take room from a long formula, unless it only names the rule again. */
    const char *aside = aside_for(ui, node);
    const bool telling = node->tree->twin
                             ? node->folded && !node->twin
                             : node_opens_step(node) && (node->folded || strchr(aside, ' '));
    const int room =
        surface.width - x - 2 - (telling ? smaller(formula.width, LEAST_FORMULA) : formula.width);
    const int wanted = surface_text_width(surface, aside);
    const int width = wanted <= room ? wanted : telling && room >= LEAST_FORMULA / 2 ? room : 0;
    draw_line(surface_part(surface, 0, y, surface.width - (width ? width + 2 : 0), 1), x, 0,
              formula_pen(node), &formula);
    draw_text(surface_part(surface, surface.width - width, y, width, 1), 0, 0, ROLE_FAINT, aside);
    surface_tint(surface, 0, y, surface.width, (Pen){.target = target});
}

static const char *heading_of(const ProofNode *node) {
    return node != node->tree->focus ? node_branch(node) : NULL;
}

static void draw_heading(Surface surface, int x, int y, const char *branch) {
    if (!text_starts_with(branch, "case "))
        x = draw_text(surface, x, y, ROLE_FAINT, "case ");
    draw_text(surface, x, y, ROLE_TEXT, branch);
}

typedef struct Row {
    ProofNode *node;
    bool is_heading; /* it names the case that starts in the next row */
} Row;

typedef VECTOR(Row) Rows;

static Rows list_rows(Ui *ui, const ProofTree *tree, bool with_headings, int *selected) {
    Rows rows = {0};
    if (node_is_tucked(tree->selected))
        tree->selected->head->spelled_out = true;
    for (ProofNode *node = tree->focus; node; node = node_next_row(&ui->model->proofs, node)) {
        if (with_headings && heading_of(node))
            VECTOR_PUSH(ui->frame, rows, (Row){node, true});
        *selected = node == tree->selected ? (int)rows.count : *selected;
        VECTOR_PUSH(ui->frame, rows, (Row){node});
    }
    return rows;
}

static void draw(Ui *ui, Pane *pane) {
    Proofs *proofs = &ui->model->proofs;
    ProofTree *tree = proofs_current(proofs);
    pane->title = proof_title(ui);
    if (!tree) {
        draw_no_proof(ui, pane);
        return;
    }
    int selected = 0;
    const Rows rows = list_rows(ui, tree, true, &selected);
    const int first = scroll_pane(pane, &tree->top, (int)rows.count, selected);
    ProofNode *at_work = model_firing(ui->model);
    const ProofNode *firing =
        node_contains(tree->focus, at_work) ? node_in_view(proofs, at_work) : NULL;
    if (firing && node_is_tucked(firing))
        firing = firing->head;
    /* The first column is for marks. Deep rows push the shallow ones to the left. */
    const Surface marks = pane_margin(pane);
    const int step = pane->surface.width >= 70 ? 2 : 1;
    const int shift =
        larger(0, step * branchings_above(proofs, tree->selected) - pane->surface.width / 3);
    for (int y = 0; y < pane->surface.height && first + y < (int)rows.count; y++) {
        const Row row = rows.items[first + y];
        ProofNode *node = row.node;
        const int x =
            clamp(step * branchings_above(proofs, node) - shift, 0, pane->surface.width / 2);
        draw_guides(proofs, pane->surface, x, y, step, node, row.is_heading || !heading_of(node));
        if (row.is_heading) {
            draw_heading(pane->surface, x, y, heading_of(node));
            continue;
        }
        draw_row(ui, pane->surface, x, y, node);
        if (node == tree->selected)
            surface_tint(pane->surface, x + 2, y, pane->surface.width,
                         (Pen){.overlay = pane->focused ? ROLE_SELECTED : ROLE_LINKED});
        if (node == firing)
            surface_tint(pane->surface, x + 2, y,
                         surface_text_width(marks, rule_info(node_rule(node))->label),
                         (Pen){.overlay = ROLE_NEW});
        if (node == firing || node == tree->selected)
            draw_text(marks, 0, y, node == firing ? ROLE_GOOD : ROLE_FOCUS,
                      node == firing ? "▶" : "●");
    }
    pane->status =
        at_work && at_work->tree != tree
            ? text_format(ui->frame, "▶ %s runs", text_shorten(ui->frame, at_work->tree->name, 12))
            : NULL;
}

static void move(Ui *ui, int lines) {
    ProofTree *tree = proofs_current(&ui->model->proofs);
    int selected = 0;
    const Rows rows = tree ? list_rows(ui, tree, false, &selected) : (Rows){0};
    if (rows.count)
        tree->selected = rows.items[clamp(selected + lines, 0, (int)rows.count - 1)].node;
    else
        scroll_view(ui, lines);
}

/* Where there is nothing to fold or unfold, it goes to the parent or the first premise. */
static void unfold(Ui *ui, int count) {
    ProofTree *tree = proofs_current(&ui->model->proofs);
    if (!tree)
        return;
    ProofNode *node = tree->selected;
    ProofNode *child = node_first_child(&ui->model->proofs, node);
    if (count < 0 && node->spelled_out && node->is_head && !node->folded)
        node->spelled_out = false;
    else if (count < 0 && child && !node->folded)
        node->folded = true;
    else if (count < 0)
        tree->selected = node == tree->focus ? node : node_parent(node);
    else if (node->folded)
        node->folded = false;
    else if (node_is_condensed(node))
        node->spelled_out = true;
    else
        tree->selected = child ? child : node;
}

/* clang-format off */
static const KeyBinding BINDINGS[] = {
    {"h l", "fold or unfold",
     {{"fold the step", {'h'}, unfold, ACTION_REVERSED}, {"unfold the step", {'l'}, unfold}}},
};
/* clang-format on */

static const KeyGroup KEYS = KEY_GROUP("In the proof outline", BINDINGS);

const View OUTLINE_VIEW = {
    "proof",      AREA_PROOF,   .keys = {&KEYS, &PROOF_KEYS},
    .draw = draw, .move = move, .click = click_proof,
};
