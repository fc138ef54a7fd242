#include "tui/views/pane.h"

#include <string.h>

/* A position past the end is left as it is while a line is being kept, so that making the pane
 * larger and then smaller again comes back to the same place. */
int scroll_pane(Pane *pane, int *top, int total, int keep) {
    const int height = pane->surface.height;
    const int last = larger(total - height, 0);
    const int margin = height >= 6;
    if (keep >= 0)
        *top = clamp(*top, smaller(keep + 1 + margin - height, last), larger(keep - margin, 0));
    if (*top > total || (keep < 0 && last > 0))
        *top = smaller(*top, last);
    *top = larger(*top, 0);
    pane->above = smaller(*top, last);
    pane->below = total - pane->above - height;
    return pane->above;
}

Surface pane_margin(const Pane *pane) {
    return (Surface){pane->surface.canvas, pane->surface.x - 1, pane->surface.y, 1,
                     pane->surface.height};
}

void show_layout(Pane *pane, int *top, const Layout *layout) {
    const Lines lines = layout_lines(layout, pane->surface.width);
    const int first = scroll_pane(pane, top, (int)lines.count, -1);
    for (int y = 0; y < pane->surface.height && first + y < (int)lines.count; y++)
        draw_line(pane->surface, 0, y, (Pen){0}, &lines.items[first + y]);
}

void show_remark(Pane *pane, const char *text) {
    Layout out = surface_layout(pane->surface);
    layout_prose(&out, STYLE_FAINT, text);
    show_layout(pane, &(int){0}, &out);
}

void layout_paragraph(Layout *out) {
    if (out->pieces.count) {
        layout_newline(out);
        layout_newline(out);
    }
}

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
