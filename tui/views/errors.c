/* Every error of the theory, as `ifp check` prints them. */
#include "tui/views/view.h"

#include <string.h>

void layout_diagnostics(Layout *out, const Diagnostics *diagnostics) {
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        const char *text = diagnostic_text(out->arena, diagnostics->list.items[i], out->charset);
        layout_paragraph(out);
        for (const char *line = text; *line; line += strcspn(line, "\n") + 1) {
            const char *words = text_slice(out->arena, line, strcspn(line, "\n"));
            if (line == text) {
                layout_prose(out, STYLE_ERROR, words);
            } else {
                layout_newline(out);
                layout_plain(out, words);
            }
        }
    }
}

static void draw(App *app, Pane *pane) {
    Layout out = surface_layout(pane->surface);
    layout_diagnostics(&out, &app->theory->diagnostics);
    pane->title = "Errors";
    show_layout(pane, &app->top[VIEW_ERRORS], &out);
}

static bool handle(App *app, Request request, int count) {
    return scroll_view(app, VIEW_ERRORS, request, count);
}

const View ERRORS_VIEW = {AREA_FRONT, GROUP(KEYS_TEXT), false, draw, handle};
