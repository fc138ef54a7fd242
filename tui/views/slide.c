/* The text of a tour's slide, which stands where the step's details otherwise do. */
#include "tui/views/view.h"

#include "tui/model/slides.h"
#include "tui/views/reason.h"

enum { REASON_LINES = 2 };

static Layout slide_layout(Ui *ui, Surface surface) {
    Layout out = surface_layout(surface);
    layout_prose(&out, STYLE_PLAIN, model_slide(ui->model)->text);
    return out;
}

/* A slide hides the step's details, so it makes room for the reasons of a soundness proof. */
static ProofNode *step_with_reason(const Ui *ui) {
    ProofNode *node = proofs_selected(&ui->model->proofs);
    return node && node->tree->twin ? node : NULL;
}

static void draw(Ui *ui, Pane *pane) {
    Layout out = slide_layout(ui, pane->surface);
    const char *reason = step_with_reason(ui) ? reason_for(ui, step_with_reason(ui)) : NULL;
    if (reason) {
        layout_newline(&out);
        layout_text(&out, STYLE_RULE, "● ");
        layout_prose(&out, STYLE_RULE, reason);
    }
    pane->title = model_slide(ui->model)->title;
    pane->status =
        text_format(ui->frame, "%zu of %zu", ui->model->slide + 1, ui->model->tour->slides.count);
    show_layout(pane, ui->top, &out);
}

static int height(Ui *ui, Surface surface) {
    const Layout out = slide_layout(ui, surface);
    return (int)layout_lines(&out, larger(surface.width, 1)).count +
           (step_with_reason(ui) ? REASON_LINES : 0);
}

static bool applies(const Model *model) {
    return model->tour != NULL;
}

static void enter_slide(Ui *ui, const Slide *slide) {
    (void)slide;
    *ui->top = 0;
}

const View SLIDE_VIEW = {
    "slide",
    AREA_STEP,
    .draw = draw,
    .move = scroll_view,
    .applies = applies,
    .height = height,
    .enter_slide = enter_slide,
};
