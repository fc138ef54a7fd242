#include "tui/app/frame.h"

#include "tui/app/bars.h"

#include <string.h>

enum {
    NARROW = 60, /* below these, the top panes take turns, and then all do */
    SHORT = 14,
    TALL = 36, /* from these on, a view that wants room leaves some to the others */
    WIDE = 140
};

static int step_height(Desk *desk, Surface body) {
    const View *view = desk_view(desk, AREA_STEP);
    Ui ui = desk_ui(desk, view);
    const int lines =
        view->height ? view->height(&ui, surface_part(body, 0, 0, body.width - 2, 1)) : -1;
    return lines < 0 ? clamp(body.height / 10 + 3, 3, 9) : smaller(1 + lines, body.height / 2);
}

static void share_top(Desk *desk, Surface top) {
    Panes *panes = &desk->panes;
    const bool tree = desk_view(desk, AREA_PROOF)->room == ROOM_TALL_AND_WIDE;
    if (top.width < NARROW || (tree && top.width < WIDE)) {
        panes->places[panes->focus == AREA_PROGRAM ? AREA_PROGRAM : AREA_PROOF] = top;
        return;
    }
    const bool long_code = panes->asked[AREA_PROGRAM] && panes->focus == AREA_PROGRAM;
    const int left = top.width * (tree ? 66 : long_code ? 36 : 54) / 100;
    panes->places[AREA_PROOF] = surface_part(top, 0, 0, left, top.height);
    panes->places[AREA_PROGRAM] = surface_part(top, left + 1, 0, top.width, top.height);
    for (int y = 0; y < top.height; y++)
        draw_text(top, left, y, ROLE_BORDER, y ? "│" : "┬");
}

static void share_out(Desk *desk, Surface body) {
    Panes *panes = &desk->panes;
    const bool touring = desk->model.tour != NULL;
    const Area active = panes_active(panes);
    memset(panes->places, 0, sizeof panes->places);
    const bool takes_step = desk_view(desk, AREA_RUN)->room == ROOM_OF_STEP && active != AREA_STEP;
    const int step = takes_step && !touring ? 0 : step_height(desk, body);
    const int rest = body.height - step;
    if (active == AREA_FRONT || body.height < SHORT ||
        (panes->zoomed && (!touring || active == AREA_STEP))) {
        panes->places[active] = body;
        return;
    }
    const bool crowded = desk_view(desk, active)->room >= ROOM_TALL && body.height < TALL;
    if (panes->zoomed || (crowded && active == AREA_RUN)) {
        panes->places[active] = surface_part(body, 0, 0, body.width, touring ? rest : body.height);
        panes->places[AREA_STEP] =
            surface_part(body, 0, panes->places[active].height, body.width, step);
        return;
    }
    const bool large_run =
        takes_step || (desk_view(desk, AREA_RUN)->room >= ROOM_TALL && body.height >= TALL);
    const int run = crowded ? 0 : rest * (large_run ? 64 : body.height < TALL ? 48 : 42) / 100;
    share_top(desk, surface_part(body, 0, 0, body.width, rest - run));
    /* A slide is read last, so it goes at the bottom, and does not move as the views change. */
    panes->places[AREA_STEP] = surface_part(body, 0, touring ? rest : rest - run, body.width, step);
    panes->places[AREA_RUN] =
        surface_part(body, 0, touring ? rest - run : body.height - run, body.width, run);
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

static void draw_area(Frame *frame, Desk *desk, Area area) {
    const Surface whole = desk->panes.places[area];
    if (whole.width == 0 || whole.height == 0)
        return;
    desk->panes.pages[area] = whole.height - 2;
    const View *view = desk_view(desk, area);
    Ui ui = desk_ui(desk, view);
    Pane pane = {surface_part(whole, 1, 1, whole.width - 2, whole.height), ui.focused, ""};
    if (pane.surface.width > 0 && pane.surface.height > 0)
        view->draw(&ui, &pane);
    draw_title(surface_part(whole, 0, 0, whole.width, 1), &pane);
    frame->made_work |= pane.made_work;
}

const Canvas *frame_draw(Frame *frame, Desk *desk, int count, int width, int height) {
    arena_release(&desk->model.scratch);
    arena_release(&frame->arena);
    frame->canvas = canvas_new(&frame->arena, frame->charset, width, height);
    frame->made_work = false;
    desk->model.changed = false;
    const Surface screen = canvas_surface(&frame->canvas);
    share_out(desk, surface_part(screen, 0, 1, width, height - 2));
    for (Area area = 0; area < AREA_COUNT; area++)
        draw_area(frame, desk, area);
    draw_header(&desk->model, surface_part(screen, 0, 0, width, height > 1));
    draw_footer(desk, count, screen);
    return &frame->canvas;
}
