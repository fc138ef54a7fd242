/* The text of a tour's slide, which stands where the step's details otherwise do. */
#include "tui/views/view.h"

#include "tui/model/slides.h"

static Layout slide_layout(Ui *ui, Surface surface) {
    Layout out = surface_layout(surface);
    layout_prose(&out, STYLE_PLAIN, model_slide(ui->model)->text);
    return out;
}

static void draw(Ui *ui, Pane *pane) {
    const Layout out = slide_layout(ui, pane->surface);
    pane->title = model_slide(ui->model)->title;
    pane->status =
        text_format(ui->frame, "%zu of %zu", ui->model->slide + 1, ui->model->tour->slides.count);
    show_layout(pane, ui->top, &out);
}

static int height(Ui *ui, Surface surface) {
    const Layout out = slide_layout(ui, surface);
    return (int)layout_lines(&out, larger(surface.width, 1)).count;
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
