/* Every error of the theory, as `ifp check` prints them. */
#include "tui/views/view.h"

static void draw(Ui *ui, Pane *pane) {
    Layout out = surface_layout(pane->surface);
    layout_diagnostics(&out, &ui->model->theory->diagnostics);
    pane->title = "Errors";
    show_layout(pane, ui->top, &out);
}

const View ERRORS_VIEW = {
    "errors", AREA_FRONT, .keys = {&TEXT_KEYS}, .draw = draw, .move = scroll_view,
};
