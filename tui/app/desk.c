#include "tui/app/desk.h"

#include "tui/app/view_list.h"
#include "tui/model/slides.h"

void desk_close(Desk *desk) {
    panes_close(&desk->panes);
    model_close(&desk->model);
    arena_release(&desk->prompt.arena);
}

const View *desk_view(const Desk *desk, Area area) {
    return panes_view(&desk->panes, &desk->model, area);
}

const View *desk_active_view(const Desk *desk) {
    return desk_view(desk, panes_active(&desk->panes));
}

KeyMap desk_keys(Desk *desk) {
    return key_map(desk->keys, &desk->panes, &desk->model, panes_active(&desk->panes));
}

Ui desk_ui(Desk *desk, const View *view) {
    Panes *panes = &desk->panes;
    const Area area = view ? view->area : panes_active(panes);
    ViewMemory *memory = view ? panes_memory(panes, &desk->model, view) : NULL;
    return (Ui){&desk->model,
                &desk->model.scratch,
                memory ? memory->state : desk->owner,
                memory ? &memory->top : NULL,
                larger(panes->pages[area], 1),
                area == panes_active(panes),
                desk->recording,
                view && area == AREA_FRONT ? key_map(desk->keys, panes, &desk->model, panes->focus)
                                           : (KeyMap){0},
                &desk->wishes};
}

static void catch_up(Desk *desk) {
    Model *model = &desk->model;
    /* What is in front was about the theory that has gone. */
    if (desk->theories_ended != model->theories_ended)
        desk->panes.asked[AREA_FRONT] = NULL;
    desk->theories_ended = model->theories_ended;
    if (model->points_at_proof)
        desk->panes.focus = AREA_PROOF;
    model->points_at_proof = false;
    const View *asker = desk->prompt.asker;
    if (asker && desk_view(desk, asker->area) != asker)
        desk->prompt.question = NULL;
}

Wishes desk_settle(Desk *desk, const View *view) {
    const Wishes wishes = desk->wishes;
    desk->wishes = (Wishes){0};
    if (wishes.close_front)
        desk->panes.asked[AREA_FRONT] = NULL;
    desk->panes.zoomed &= !wishes.unzoom;
    catch_up(desk);
    if (wishes.question)
        prompt_open(&desk->prompt, wishes.question, view, wishes.draft ? wishes.draft : "");
    if (wishes.tour)
        desk_open_tour(desk, wishes.tour);
    if (wishes.view)
        desk_show(desk, view_named(wishes.view));
    return wishes;
}

bool desk_show(Desk *desk, const View *view) {
    Ui ui = desk_ui(desk, view);
    const bool opens = !view->open || view->open(&ui);
    catch_up(desk);
    if (opens)
        panes_put(&desk->panes, &desk->model, view);
    desk_settle(desk, view);
    return opens;
}

void desk_toggle(Desk *desk, const View *view) {
    Panes *panes = &desk->panes;
    const Area area = view->area;
    if (panes->asked[area] == view &&
        (area == panes_active(panes) || panes->places[area].height > 0))
        panes->asked[area] = NULL;
    else
        desk_show(desk, view);
}

void desk_show_slide(Desk *desk, size_t index) {
    const bool shown = model_show_slide(&desk->model, index);
    const Slide *slide = model_slide(&desk->model);
    panes_reset(&desk->panes);
    desk->panes.focus = AREA_PROOF;
    for (size_t i = 0; i < VIEW_COUNT; i++)
        if (VIEWS[i]->enter_slide) {
            Ui ui = desk_ui(desk, VIEWS[i]);
            VIEWS[i]->enter_slide(&ui, slide);
        }
    if (!shown)
        return;
    desk_show(desk, view_named(slide->view));
    desk->panes.zoomed = slide->zoom;
}

void desk_start_tour(Desk *desk, Tour *tour) {
    model_set_tour(&desk->model, tour);
    desk_show_slide(desk, 0);
}

void desk_open_tour(Desk *desk, const char *name) {
    Tour *tour = tour_load(name, desk->model.library, tour_views(&desk->model.scratch));
    if (tour->diagnostics.list.count == 0) {
        desk_start_tour(desk, tour);
        return;
    }
    model_warn_of(&desk->model, &tour->diagnostics);
    tour_free(tour);
}
