/* Shares the screen out among the panes, and draws their titles. */
#include "tui/app/app.h"

#include "tui/app/bars.h"
#include "tui/views/view.h"

#include <string.h>

enum {
    NARROW = 60, /* below these, the top panes take turns, and then all do */
    SHORT = 14,
    TALL = 36, /* from these on, a view that wants room leaves some to the others */
    WIDE = 140
};

static int step_height(App *app, Surface body) {
    if (!app->tour)
        return clamp(body.height / 10 + 3, 3, 9);
    return smaller(1 + (int)slide_lines(app, surface_part(body, 0, 0, body.width - 2, 1)).count,
                   body.height / 2);
}

static void share_top(App *app, Surface top) {
    const bool tree = app->views[AREA_PROOF] == VIEW_DEDUCTION;
    if (top.width < NARROW || (tree && top.width < WIDE)) {
        app->areas[app->focus == AREA_PROGRAM ? AREA_PROGRAM : AREA_PROOF] = top;
        return;
    }
    const bool long_code = app->views[AREA_PROGRAM] != VIEW_PROGRAM && app->focus == AREA_PROGRAM;
    const int left = top.width * (tree ? 66 : long_code ? 36 : 54) / 100;
    app->areas[AREA_PROOF] = surface_part(top, 0, 0, left, top.height);
    app->areas[AREA_PROGRAM] = surface_part(top, left + 1, 0, top.width, top.height);
    for (int y = 0; y < top.height; y++)
        draw_text(top, left, y, ROLE_BORDER, y ? "│" : "┬");
}

static void share_out(App *app, Surface body) {
    const Area active = app_active_area(app);
    const View *view = view_of(app->views[active]);
    memset(app->areas, 0, sizeof app->areas);
    const int step = step_height(app, body);
    const int rest = body.height - step;
    if (active == AREA_FRONT || body.height < SHORT ||
        (app->zoomed && (!app->tour || active == AREA_STEP))) {
        app->areas[active] = body;
        return;
    }
    const bool crowded = view->wants_room && body.height < TALL;
    if (app->zoomed || (crowded && active == AREA_RUN)) {
        app->areas[active] = surface_part(body, 0, 0, body.width, app->tour ? rest : body.height);
        app->areas[AREA_STEP] = surface_part(body, 0, app->areas[active].height, body.width, step);
        return;
    }
    const bool large_run = view_of(app->views[AREA_RUN])->wants_room && body.height >= TALL;
    const int run = crowded ? 0 : rest * (large_run ? 64 : body.height < TALL ? 48 : 42) / 100;
    share_top(app, surface_part(body, 0, 0, body.width, rest - run));
    /* A slide is read last, so it goes at the bottom, and does not move as the views change. */
    app->areas[AREA_STEP] = surface_part(body, 0, app->tour ? rest : rest - run, body.width, step);
    app->areas[AREA_RUN] =
        surface_part(body, 0, app->tour ? rest - run : body.height - run, body.width, run);
}

static void draw_title(Surface line, const Pane *pane) {
    Arena *arena = line.canvas->arena;
    Buffer right = {.arena = arena};
    if (pane->above > 0)
        buffer_format(&right, " ↑%d", pane->above);
    if (pane->below > 0)
        buffer_format(&right, " ↓%d", pane->below);
    if (pane->status)
        buffer_format(&right, " %s", pane->status);
    const int right_width = right.length ? surface_text_width(line, buffer_text(&right)) + 2 : 0;
    const Role role = pane->focused ? ROLE_FOCUS : ROLE_TITLE;
    draw_repeated(line, 0, 0, line.width, pane->focused ? ROLE_FOCUS : ROLE_BORDER,
                  pane->focused ? "━" : "─");
    draw_format(surface_part(line, 1, 0, line.width - 2 - right_width, 1), 0, 0, role, " %s ",
                pane->title);
    if (right.length)
        draw_format(line, larger(line.width - right_width, 0), 0, role, "%s ", buffer_text(&right));
}

static void draw_area(App *app, Area area) {
    const Surface whole = app->areas[area];
    if (whole.width == 0 || whole.height == 0)
        return;
    Pane pane = {surface_part(whole, 1, 1, whole.width - 2, whole.height),
                 area == app_active_area(app), ""};
    if (pane.surface.width > 0 && pane.surface.height > 0)
        view_of(app->views[area])->draw(app, &pane);
    draw_title(surface_part(whole, 0, 0, whole.width, 1), &pane);
}

const Canvas *app_draw(App *app, int width, int height) {
    arena_release(&app->frame);
    arena_release(&app->picture);
    app->canvas = canvas_new(&app->picture, app->charset, width, height);
    app->changed = false;
    const Surface screen = canvas_surface(&app->canvas);
    share_out(app, surface_part(screen, 0, 1, width, height - 2));
    for (Area area = 0; area < AREA_COUNT; area++)
        draw_area(app, area);
    draw_header(app, surface_part(screen, 0, 0, width, height > 1));
    draw_footer(app, screen);
    return &app->canvas;
}
