/* The proof as in a textbook: premises over an inference bar, over the conclusion. It shows the
 * part around the selection that fits, and ⋮ stands for the rest. */
#include "tui/views/proof_pane.h"

#include "core/kernel/rules.h"
#include "core/logic/print.h"
#include "tui/model/stepping.h"
#include "tui/views/proof_keys.h"

#include <stdlib.h>

enum { GAP = 3, NARROWEST_FORMULA = 16, SIDEWAYS = 16 };

typedef struct Box {
    ProofNode *node;
    Line formula;
    int level, label_width;
    int granted; /* columns for the formula, if more than all get */
    bool expanded;
    VECTOR(struct Box *) premises;
    int width, premises_width; /* the first includes the label */
    int start;                 /* of the conclusion, from the box's left edge */
    int premises_start, bar_start, bar_width;
} Box;

typedef struct Figure {
    Ui *ui;
    Surface surface;
    int longest; /* formulas are cut to this */
    int levels;
    const ProofNode *firing;
    int selected_x, selected_width;
} Figure;

/* Premises in the order of the rule, which for `have` is not the outline's. */
static ProofNode *premise_of(ProofNode *node, size_t index) {
    ProofNode *child = node + 1;
    while (child->derivation != node_inference(node)->premises[index])
        child += child->size;
    return child;
}

static Box *box_new(const Figure *figure, ProofNode *node, int level) {
    const Box box = {
        node, conclusion_line(figure->surface, node, figure->surface.width / 2), level,
        1 + surface_text_width(figure->surface, rule_info(node_inference(node)->rule)->label)};
    return arena_copy(figure->ui->frame, &box, sizeof box);
}

static bool can_expand(const Figure *figure, const Box *box) {
    return !box->expanded && !box->node->folded && box->level + 1 < figure->levels &&
           node_next_premise(&figure->ui->model->proofs, box->node, NULL);
}

static void expand(const Figure *figure, Box *box) {
    box->expanded = true;
    for (size_t i = 0; i < node_inference(box->node)->premise_count; i++) {
        ProofNode *premise = premise_of(box->node, i);
        if (!node_is_hidden(&figure->ui->model->proofs, premise)) {
            Box *above = box_new(figure, premise, box->level + 1);
            VECTOR_PUSH(figure->ui->frame, box->premises, above);
        }
    }
}

static int formula_width(const Figure *figure, const Box *box) {
    return smaller(box->formula.width, larger(figure->longest, box->granted));
}

/* What stands beside the ⋮ of a folded step. */
static const char *folded_text(const Box *box) {
    return box->node->folded && node_opens_step(box->node) ? node_inference(box->node)->step->text
                                                           : "";
}

/* The conclusion is centred under the premises' conclusions, and the bar spans both. */
static int measure(const Figure *figure, Box *box) {
    const int own = formula_width(figure, box);
    int from = 0;
    int to = 0;
    box->premises_width = 0;
    for (size_t i = 0; box->expanded && i < box->premises.count; i++) {
        Box *premise = box->premises.items[i];
        const int left = box->premises_width + (i ? GAP : 0);
        box->premises_width = left + measure(figure, premise);
        from = i ? from : premise->start;
        to = left + premise->start + formula_width(figure, premise);
    }
    box->start = (from + to - own) / 2;
    box->premises_start = larger(0, -box->start);
    box->start += box->premises_start;
    box->bar_start = smaller(box->start, from + box->premises_start);
    box->bar_width = larger(box->start + own, to + box->premises_start) - box->bar_start;
    const bool has_bar = box->expanded || box->node->size == 1;
    box->width = larger(box->premises_start + box->premises_width,
                        box->bar_start + box->bar_width + (has_bar ? box->label_width : 0));
    box->width =
        larger(box->width, smaller(2 + surface_text_width(figure->surface, folded_text(box)),
                                   NARROWEST_FORMULA));
    return box->width;
}

/* Gives a formula that was cut as much of the room left over as it can use. */
static void widen(const Figure *figure, Box *root, Box *box, int allowed) {
    int fits = formula_width(figure, box);
    for (int most = smaller(box->formula.width, allowed); fits < most;) {
        box->granted = (fits + most + 1) / 2;
        if (measure(figure, root) <= allowed)
            fits = box->granted;
        else
            most = box->granted - 1;
    }
    box->granted = fits;
}

/* Opens the way to the selection, and then, nearest first, whatever else there is room for. */
static Box *fit(Figure *figure, const ProofTree *tree) {
    Box *root = box_new(figure, tree->base, 0);
    VECTOR(Box *) path = {0};
    Box *next = root;
    do {
        Box *box = next;
        next = NULL;
        VECTOR_PUSH(figure->ui->frame, path, box);
        if (can_expand(figure, box))
            expand(figure, box);
        for (size_t i = 0; box->node != tree->selected && i < box->premises.count; i++)
            next = node_contains(box->premises.items[i]->node, tree->selected)
                       ? box->premises.items[i]
                       : next;
    } while (next);
    figure->longest = figure->surface.width;
    while (measure(figure, root) > figure->surface.width && figure->longest > NARROWEST_FORMULA)
        figure->longest -= 1 + figure->longest / 16;
    const int allowed = larger(figure->surface.width, root->width);
    VECTOR(Box *) queue = {0};
    while (path.count) {
        Box *box = VECTOR_POP(path);
        VECTOR_PUSH(figure->ui->frame, queue, box);
    }
    for (size_t i = 0; i < queue.count; i++) {
        const Box *box = queue.items[i];
        for (size_t k = 0; k < box->premises.count; k++) {
            Box *premise = box->premises.items[k];
            if (!can_expand(figure, premise))
                continue;
            expand(figure, premise);
            premise->expanded = measure(figure, root) <= allowed;
            if (premise->expanded)
                VECTOR_PUSH(figure->ui->frame, queue, premise);
        }
    }
    for (size_t i = 0; i < queue.count; i++)
        widen(figure, root, queue.items[i], allowed);
    for (size_t i = 0; i < queue.count; i++)
        for (size_t k = 0; k < queue.items[i]->premises.count; k++)
            widen(figure, root, queue.items[i]->premises.items[k], allowed);
    measure(figure, root);
    return root;
}

static void locate_selection(Figure *figure, const Box *box, int x) {
    if (box->node == box->node->tree->selected) {
        figure->selected_x = x + box->start;
        figure->selected_width = formula_width(figure, box);
    }
    x += box->premises_start;
    for (size_t i = 0; box->expanded && i < box->premises.count;
         x += box->premises.items[i++]->width + GAP)
        locate_selection(figure, box->premises.items[i], x);
}

static void draw_box(const Figure *figure, const Box *box, int x, int y, bool focused) {
    const Surface surface = figure->surface;
    const ProofNode *node = box->node;
    const uint32_t target = 2 * (uint32_t)(node - node->tree->nodes) + 1;
    const int width = formula_width(figure, box);
    draw_line(surface_part(surface, 0, y, x + box->start + width, 1), x + box->start, 0,
              formula_pen(node), &box->formula);
    surface_tint(surface, x + box->start, y, width,
                 (Pen){.overlay = node != node->tree->selected ? ROLE_TEXT
                                  : focused                    ? ROLE_SELECTED
                                                               : ROLE_LINKED,
                       .target = target});
    if (node == node->tree->selected)
        draw_text(surface, x + box->start - 1, y, ROLE_FOCUS, "●");
    Pen pen = rule_pen(node);
    pen.overlay = node == figure->firing ? ROLE_NEW : ROLE_TEXT;
    pen.target = target + 1;
    if (!box->expanded && node->size > 1) {
        const char *step = folded_text(box);
        const int start =
            x + box->start +
            larger(width / 2 - (*step ? 1 + surface_text_width(surface, step) / 2 : 0), 0);
        draw_with(surface, start, y - 1, pen, "⋮");
        draw_text(surface_part(surface, 0, y - 1, x + box->width, 1), start + 2, 0, ROLE_FAINT,
                  step);
        return;
    }
    draw_repeated(surface, x + box->bar_start, y - 1, box->bar_width,
                  pen.role == ROLE_RULE ? ROLE_TEXT : pen.role, "─");
    surface_tint(surface, x + box->bar_start, y - 1, box->bar_width, (Pen){.target = pen.target});
    draw_with(surface, x + box->bar_start + box->bar_width + 1, y - 1, pen,
              rule_info(node_inference(node)->rule)->label);
    x += box->premises_start;
    for (size_t i = 0; i < box->premises.count; x += box->premises.items[i++]->width + GAP)
        draw_box(figure, box->premises.items[i], x, y - 2, focused);
}

static int levels_used(const Box *box) {
    int levels = 0;
    for (size_t i = 0; box->expanded && i < box->premises.count; i++)
        levels = larger(levels, levels_used(box->premises.items[i]));
    return levels + 1;
}

/* The lowest line stays put while the selection is at most about half way up. */
static void choose_base(ProofTree *tree, int levels) {
    if (!node_contains(tree->base, tree->selected) || !node_contains(tree->focus, tree->base) ||
        tree->base == tree->selected)
        tree->base =
            tree->selected == tree->focus || levels < 3 ? tree->selected : tree->selected->parent;
    const int highest = larger(smaller(levels - 2, levels / 2), 0);
    if (tree->selected->depth - tree->base->depth > highest)
        for (tree->base = tree->selected; tree->selected->depth - tree->base->depth < highest;)
            tree->base = tree->base->parent;
}

static bool is_cramped(const Figure *figure) {
    return figure->longest < figure->surface.width / 3;
}

/* Rows that the premises leave empty go to the conclusions below. */
static Box *fill_downwards(Figure *figure, ProofTree *tree, Box *root) {
    while (tree->base != tree->focus && levels_used(root) < figure->levels) {
        ProofNode *base = tree->base;
        Figure wider = *figure;
        tree->base = base->parent;
        Box *lower = fit(&wider, tree);
        if (is_cramped(&wider) || levels_used(lower) <= levels_used(root)) {
            tree->base = base;
            break;
        }
        *figure = wider;
        root = lower;
    }
    return root;
}

static void draw(Ui *ui, Pane *pane) {
    ProofTree *tree = proofs_current(&ui->model->proofs);
    if (!tree) {
        draw_no_proof(ui, pane);
        return;
    }
    const Surface surface = pane->surface;
    ProofNode *firing = model_firing(ui->model);
    Figure figure = {ui, surface, .levels = larger(surface.height / 2, 1),
                     .firing = node_contains(tree->focus, firing)
                                   ? node_in_view(&ui->model->proofs, firing)
                                   : NULL};
    choose_base(tree, figure.levels);
    Box *root = fit(&figure, tree);
    /* Wide premises low in the tree leave no room for those near the selection, so they go. */
    while (is_cramped(&figure) && tree->selected->depth - tree->base->depth > 1) {
        for (tree->base++; !node_contains(tree->base, tree->selected);)
            tree->base += tree->base->size;
        root = fit(&figure, tree);
    }
    root = fill_downwards(&figure, tree, root);
    locate_selection(&figure, root, 0);
    const int excess = larger(root->width - surface.width, 0);
    const int centred =
        clamp(figure.selected_x + (figure.selected_width - surface.width) / 2, 0, excess);
    const int shift = clamp(centred + tree->shift, 0, excess);
    tree->shift = shift - centred;
    const int bottom = smaller(surface.height - 1, (surface.height + 2 * levels_used(root)) / 2);
    const int left = excess ? -shift : (surface.width - root->width) / 2;
    draw_box(&figure, root, left, bottom, pane->focused);
    if (tree->base != tree->focus)
        draw_text(surface, left + root->start + formula_width(&figure, root) / 2, bottom + 1,
                  ROLE_FAINT, "⋮");
    pane->title = proof_title(ui);
    pane->below = tree->base->depth - tree->focus->depth;
    pane->status =
        excess ? text_format(ui->frame, "%s%s", shift ? "‹" : "", shift < excess ? "›" : "") : NULL;
}

/* A node's neighbour among the premises of its rule. */
static ProofNode *premise_beside(Ui *ui, ProofNode *parent, const ProofNode *from, int direction) {
    const int count = (int)node_inference(parent)->premise_count;
    int index = 0;
    while (premise_of(parent, (size_t)index) != from && index + 1 < count)
        index++;
    for (index += direction; index >= 0 && index < count; index += direction)
        if (!node_is_hidden(&ui->model->proofs, premise_of(parent, (size_t)index)))
            return premise_of(parent, (size_t)index);
    return NULL;
}

/* Going up takes the largest premise, where the proof goes on. */
static ProofNode *main_premise(Ui *ui, ProofNode *node) {
    ProofNode *largest = node_next_premise(&ui->model->proofs, node, NULL);
    for (ProofNode *child = largest; child;
         child = node_next_premise(&ui->model->proofs, node, child))
        largest = child->size > largest->size ? child : largest;
    return largest;
}

static void move(Ui *ui, int lines) {
    ProofTree *tree = proofs_current(&ui->model->proofs);
    if (!tree)
        return;
    tree->shift = 0;
    /* A tree has many tops, so its start, like its end, is the conclusion. */
    lines = lines == -FAR ? FAR : lines;
    for (int left = abs(lines); left > 0; left--) {
        ProofNode *node = tree->selected;
        ProofNode *next = lines < 0             ? main_premise(ui, node)
                          : node == tree->focus ? NULL
                                                : node->parent;
        if (!next)
            break;
        node->folded &= lines > 0;
        tree->selected = next;
    }
}

static void move_sideways(Ui *ui, int count) {
    ProofTree *tree = proofs_current(&ui->model->proofs);
    if (!tree)
        return;
    tree->shift = 0;
    for (int left = abs(count); left > 0 && tree->selected != tree->focus; left--) {
        ProofNode *next =
            premise_beside(ui, tree->selected->parent, tree->selected, count < 0 ? -1 : 1);
        if (!next)
            break;
        tree->selected = next;
    }
}

static void scroll_sideways(Ui *ui, int count) {
    ProofTree *tree = proofs_current(&ui->model->proofs);
    if (tree)
        tree->shift = clamp(tree->shift + SIDEWAYS * clamp(count, -FAR / SIDEWAYS, FAR / SIDEWAYS),
                            -FAR, FAR);
}

/* clang-format off */
static const KeyBinding BINDINGS[] = {
    {"↑ ↓", "up to a premise, or down to the conclusion", .hint = "move"},
    {"h l", "the premise to the left or right",
     {{"premise to the left", {'h'}, move_sideways, ACTION_REVERSED},
      {"premise to the right", {'l'}, move_sideways}}, "sideways"},
    {"< >", "scroll sideways",
     {{"scroll the tree left", {'<'}, scroll_sideways, ACTION_REVERSED},
      {"scroll the tree right", {'>'}, scroll_sideways}}},
};
/* clang-format on */

static const KeyGroup KEYS = KEY_GROUP("In the natural deduction tree", BINDINGS);

const View DEDUCTION_VIEW = {
    "deduction",
    AREA_PROOF,
    ROOM_TALL_AND_WIDE,
    {"v", "the proof as a natural deduction tree", {{"natural deduction tree", {'v'}}}, "tree"},
    {&KEYS, &PROOF_KEYS},
    .draw = draw,
    .move = move,
    .click = click_proof,
};
