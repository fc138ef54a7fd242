/* The text of a tour's slide, which stands where the step's details otherwise do. */
#include "tui/views/view.h"

static Layout slide_layout(App *app, Surface surface) {
    Layout out = surface_layout(surface);
    layout_prose(&out, STYLE_PLAIN, app->tour->slides.items[app->slide].text);
    return out;
}

Lines slide_lines(App *app, Surface surface) {
    const Layout out = slide_layout(app, surface);
    return layout_lines(&out, larger(surface.width, 1));
}

static void draw(App *app, Pane *pane) {
    const Layout out = slide_layout(app, pane->surface);
    pane->title = app->tour->slides.items[app->slide].title;
    pane->status = text_format(&app->frame, "%zu of %zu", app->slide + 1, app->tour->slides.count);
    show_layout(pane, &app->top[VIEW_SLIDE], &out);
}

static bool handle(App *app, Request request, int count) {
    return scroll_view(app, VIEW_SLIDE, request, count);
}

const View SLIDE_VIEW = {AREA_STEP, 0, false, draw, handle};
