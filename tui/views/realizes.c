/* What it means to realize the selected formula, unfolded a level at a time. */
#include "tui/views/view.h"

#include "core/base/limits.h"
#include "core/extract/realize.h"

static Realizing describe(App *app, Layout *out, const ProofNode *node) {
    Realizing realizing = {.logic = &app->theory->logic, .levels = app->realize_levels};
    print_realizes(out, &realizing, conclusion(node->derivation), NULL);
    if (realizing.mentioned.count) {
        layout_paragraph(out);
        layout_text(out, STYLE_FAINT, "where");
        print_realizes_mentioned(out, &realizing, NULL);
    }
    return realizing;
}

static void draw(App *app, Pane *pane) {
    const ProofNode *node = proofs_selected(&app->proofs);
    pane->title = "Realizability";
    if (!node) {
        show_remark(pane, "There is no formula to realize.");
        return;
    }
    Layout out = surface_layout(pane->surface);
    if (app->realize_levels) {
        print_realizes(&out, &(Realizing){.logic = &app->theory->logic},
                       conclusion(node->derivation), NULL);
        layout_text(&out, STYLE_FAINT, " means");
        layout_newline(&out);
    }
    const Realizing realizing = describe(app, &out, node);
    layout_paragraph(&out);
    layout_prose(&out, STYLE_FAINT,
                 node_is_harrop(node)
                     ? "This formula is Harrop: its realizer is Nil, and H says when it has one."
                 : formula_is_data(&app->theory->logic, conclusion(node->derivation))
                     ? "This is a data formula: reduction can show its realizer in full."
                     : "This is not a data formula: its realizer may hold a function.");
    pane->status = text_format(&app->frame, "level %zu%s", app->realize_levels,
                               realizing.more ? "" : ", the last");
    show_layout(pane, &app->top[VIEW_REALIZES], &out);
}

static bool has_more(App *app) {
    Arena scratch = {0};
    const ProofNode *node = proofs_selected(&app->proofs);
    const bool more = node && describe(app, &(Layout){.arena = &scratch}, node).more;
    arena_release(&scratch);
    return more;
}

static bool handle(App *app, Request request, int count) {
    if (request == REQUEST_LEFT)
        app->realize_levels -=
            (size_t)count < app->realize_levels ? (size_t)count : app->realize_levels;
    for (; request == REQUEST_RIGHT && count > 0 && app->realize_levels < LIMIT_FORMULA_HEIGHT &&
           has_more(app);
         count--)
        app->realize_levels++;
    return request == REQUEST_LEFT || request == REQUEST_RIGHT ||
           scroll_view(app, VIEW_REALIZES, request, count);
}

const View REALIZES_VIEW = {AREA_PROGRAM, GROUP(KEYS_REALIZES), true, draw, handle};
