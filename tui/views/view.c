#include "tui/views/view.h"

const View *view_of(ViewId id) {
    static const View *const views[VIEW_COUNT] = {NULL,
                                                  &OUTLINE_VIEW,
                                                  &DEDUCTION_VIEW,
                                                  &PROGRAM_VIEW,
                                                  &REWRITES_VIEW,
                                                  &REALIZES_VIEW,
                                                  &STEP_VIEW,
                                                  &SLIDE_VIEW,
                                                  &REDUCTION_VIEW,
                                                  &TERM_VIEW,
                                                  &EXPLORER_VIEW,
                                                  &RACE_VIEW,
                                                  &BIG_STEP_VIEW,
                                                  &HELP_VIEW,
                                                  &EXPLAIN_VIEW,
                                                  &REFERENCE_VIEW,
                                                  &ERRORS_VIEW,
                                                  &PICKER_VIEW};
    return views[id];
}

int motion_of(const App *app, ViewId view, Request request, int count) {
    const int page = larger(app->areas[view_of(view)->area].height - 2, 1);
    const int pages = smaller(count, FAR / page) * page;
    switch (request) {
    case REQUEST_UP: return -count;
    case REQUEST_DOWN: return count;
    case REQUEST_PAGE_UP: return -pages;
    case REQUEST_PAGE_DOWN: return pages;
    case REQUEST_FIRST: return -FAR;
    case REQUEST_LAST: return FAR;
    default: return 0;
    }
}

bool scroll_view(App *app, ViewId view, Request request, int count) {
    const int motion = motion_of(app, view, request, count);
    app->top[view] = clamp(app->top[view] + motion, 0, FAR);
    return motion != 0;
}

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

bool needs_run(App *app) {
    if (!app->run)
        app_tell(app, "There is nothing to run. Press i to type a program.");
    return app->run != NULL;
}
