#include "tui/app/pane_keys.h"

#include "tui/app/app.h"
#include "tui/model/slides.h"

static Desk *desk_of(const Ui *ui) {
    return &((App *)ui->state)->desk;
}

static void next_pane(Ui *ui, int count) {
    Panes *panes = &desk_of(ui)->panes;
    panes->focus = (Area)(((int)panes->focus + AREA_FRONT + count % AREA_FRONT) % AREA_FRONT);
}

static void zoom(Ui *ui, int count) {
    (void)count;
    desk_of(ui)->panes.zoomed = !desk_of(ui)->panes.zoomed;
}

static void toggle_tour(Ui *ui, int count) {
    (void)count;
    if (ui->model->tour)
        model_set_tour(ui->model, NULL);
    else
        desk_open_tour(desk_of(ui), NULL);
}

static const char *hint_at_tour(const Ui *ui) {
    return ui->model->tour ? "leave tour" : "tour";
}

static void next_theme(Ui *ui, int count) {
    looks_next(&((App *)ui->state)->looks, ui->model, count);
}

/* Undoes one thing: the work in hand, or else whatever is furthest from the main view. */
static void cancel(Ui *ui, int count) {
    (void)count;
    Model *model = ui->model;
    Panes *panes = &desk_of(ui)->panes;
    const Area area = panes_active(panes);
    if (area != AREA_FRONT && model->run && run_is_working(model->run)) {
        run_cancel(model->run);
        model_tell(model, "Cancelled.");
    } else if (area != AREA_FRONT && panes->zoomed) {
        panes->zoomed = false;
    } else if (panes->asked[area]) {
        panes->asked[area] = NULL;
    } else if (area == AREA_PROOF && model->proofs.trail.count > 1) {
        model->proofs.trail.count--;
    } else {
        panes_reset(panes);
    }
}

/* clang-format off */
static const KeyBinding PANE_BINDINGS[] = {
    {"tab", "go to the next pane; with shift, the previous one",
     {{"next pane", {CHAR_TAB}, next_pane},
      {"previous pane", {CHAR_BACK_TAB}, next_pane, ACTION_REVERSED}}},
    {"T", "start the guided tour, or leave a tour", {{"tour", {'T'}, toggle_tour}},
     .live_hint = hint_at_tour},
    {"z", "let the pane fill the screen, or undo that", {{"zoom", {'z'}, zoom}}, "zoom"},
    {"t", "the next colour theme", {{"theme", {'t'}, next_theme, ACTION_KEEPS_FRONT}}},
    {"esc", "cancel long work, or go back to the main view",
     {{"cancel or go back", {CHAR_ESCAPE}, cancel, ACTION_KEEPS_FRONT}}},
};
/* clang-format on */

const KeyGroup PANE_KEYS = KEY_GROUP("Views", PANE_BINDINGS);

static void move(Ui *ui, int lines) {
    const View *view = desk_active_view(desk_of(ui));
    Ui own = desk_ui(desk_of(ui), view);
    if (view->move)
        view->move(&own, lines);
}

static void move_by_pages(Ui *ui, int count) {
    move(ui, pages_of(ui, count));
}

static void move_to_end(Ui *ui, int count) {
    move(ui, count < 0 ? -FAR : FAR);
}

enum { DOWNWARDS = ACTION_KEEPS_FRONT, UPWARDS = ACTION_KEEPS_FRONT | ACTION_REVERSED };

/* clang-format off */
static const KeyBinding MOVING_BINDINGS[] = {
    {"↑ ↓ j k", "move or scroll in the pane; the mouse selects, folds and scrolls too",
     {{"up", {CHAR_UP, 'k'}, move, UPWARDS}, {"down", {CHAR_DOWN, 'j'}, move, DOWNWARDS}}},
    {"pgup pgdn", "a page at a time",
     {{"page up", {CHAR_PAGE_UP, CONTROL('b')}, move_by_pages, UPWARDS},
      {"page down", {CHAR_PAGE_DOWN, CONTROL('f')}, move_by_pages, DOWNWARDS}}},
    {"g G", "to the start or the end",
     {{"to the start", {'g', CHAR_HOME}, move_to_end, UPWARDS},
      {"to the end", {'G', CHAR_END}, move_to_end, DOWNWARDS}}},
};
/* clang-format on */

const KeyGroup MOVING_KEYS = KEY_GROUP("Moving", MOVING_BINDINGS);

static void turn_slides(Ui *ui, int count) {
    Model *model = ui->model;
    const size_t index =
        (size_t)clamp((int)model->slide + count, 0, (int)model->tour->slides.count - 1);
    if (index != model->slide)
        desk_show_slide(desk_of(ui), index);
    else
        model_tell(model, count < 0 ? "This is the first slide."
                                    : "This is the last slide. T leaves the tour, and q quits.");
}

/* clang-format off */
static const KeyBinding TOUR_BINDINGS[] = {
    {"] [", "the next or previous slide; pgdn and pgup do the same",
     {{"next slide", {']', CHAR_PAGE_DOWN}, turn_slides},
      {"previous slide", {'[', CHAR_PAGE_UP}, turn_slides, ACTION_REVERSED}}, "slides"},
};
/* clang-format on */

const KeyGroup TOUR_KEYS = KEY_GROUP("In a tour", TOUR_BINDINGS);
