/* What it means to realize the selected formula, unfolded a level at a time. */
#include "tui/views/view.h"

#include "core/base/limits.h"
#include "core/extract/realize.h"

typedef struct RealizesState {
    int beyond_first; /* one level is unfolded at the start */
} RealizesState;

static size_t levels_of(const Ui *ui) {
    const RealizesState *state = ui->state;
    return (size_t)state->beyond_first + 1;
}

/* NULL for a formula of RIFP, unless it says that some code realizes one of IFP. */
static const ProofNode *subject_of(const Ui *ui) {
    ProofNode *node = proofs_selected(&ui->model->proofs);
    return node && !node_is_rifp(node_source(node)) ? node_source(node) : NULL;
}

static Realizing describe(Ui *ui, Layout *out, const ProofNode *node) {
    Realizing realizing = {.logic = &ui->model->theory->logic,
                           .levels = levels_of(ui),
                           .names = node_inference(node)->names};
    print_realizes(out, &realizing, conclusion(node->derivation), NULL);
    if (realizing.mentioned.count) {
        layout_paragraph(out);
        layout_text(out, STYLE_FAINT, "where");
        print_realizes_mentioned(out, &realizing, NULL);
    }
    return realizing;
}

static void draw(Ui *ui, Pane *pane) {
    const ProofNode *node = subject_of(ui);
    pane->title = "Realizability";
    if (!node) {
        show_remark(pane, proofs_selected(&ui->model->proofs)
                              ? "A formula of RIFP has no realizers."
                              : "There is no formula to realize.");
        return;
    }
    Layout out = surface_layout(pane->surface);
    if (levels_of(ui)) {
        print_realizes(
            &out,
            &(Realizing){.logic = &ui->model->theory->logic, .names = node_inference(node)->names},
            conclusion(node->derivation), NULL);
        layout_text(&out, STYLE_FAINT, " means");
        layout_newline(&out);
    }
    const Realizing realizing = describe(ui, &out, node);
    layout_paragraph(&out);
    layout_prose(&out, STYLE_FAINT,
                 node_is_harrop(node)
                     ? "This formula is Harrop: its realizer is Nil, and H says when it has one."
                 : formula_is_data(&ui->model->theory->logic, conclusion(node->derivation))
                     ? "This is a data formula: reduction can show its realizer in full."
                     : "This is not a data formula: its realizer may hold a function.");
    pane->status =
        text_format(ui->frame, "level %zu%s", levels_of(ui), realizing.more ? "" : ", the last");
    show_layout(pane, ui->top, &out);
}

static bool has_more(Ui *ui) {
    Arena scratch = {0};
    const ProofNode *node = subject_of(ui);
    const bool more = node && describe(ui, &(Layout){.arena = &scratch}, node).more;
    arena_release(&scratch);
    return more;
}

static void unfold(Ui *ui, int count) {
    RealizesState *state = ui->state;
    if (count < 0)
        state->beyond_first = larger(state->beyond_first + count, -1);
    for (; count > 0 && levels_of(ui) < LIMIT_FORMULA_HEIGHT && has_more(ui); count--)
        state->beyond_first++;
}

static void enter_slide(Ui *ui, const Slide *slide) {
    RealizesState *state = ui->state;
    state->beyond_first = (int)slide->level - 1;
}

/* clang-format off */
static const KeyBinding BINDINGS[] = {
    {"h l", "fold or unfold a level",
     {{"fold a level", {'h'}, unfold, ACTION_REVERSED}, {"unfold a level", {'l'}, unfold}}, "level"},
};
/* clang-format on */

static const KeyGroup KEYS = KEY_GROUP("In the realizability view", BINDINGS);

const View REALIZES_VIEW = {
    "realizes",
    AREA_PROGRAM,
    ROOM_TALL,
    {"a", "a r A: what it means to realize the selected formula", {{"realizability", {'a'}}}},
    {&KEYS},
    sizeof(RealizesState),
    .draw = draw,
    .move = scroll_view,
    .enter_slide = enter_slide,
};
