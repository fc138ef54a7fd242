#include "tui/app/panes.h"

#include "tui/app/view_list.h"

#include <string.h>

void panes_open(Panes *panes) {
    *panes = (Panes){0};
    panes->memories = ARENA_ARRAY(&panes->arena, ViewMemory, VIEW_COUNT);
    for (size_t i = 0; i < VIEW_COUNT; i++)
        panes->memories[i].state = arena_alloc(&panes->arena, VIEWS[i]->state_size + 1);
}

static void forget(const View *view, ViewMemory *memory) {
    if (view->release)
        view->release(memory->state);
    memset(memory->state, 0, view->state_size);
}

void panes_close(Panes *panes) {
    for (size_t i = 0; i < VIEW_COUNT; i++)
        forget(VIEWS[i], &panes->memories[i]);
    arena_release(&panes->arena);
}

void panes_reset(Panes *panes) {
    for (Area area = 0; area < AREA_COUNT; area++)
        panes->asked[area] = NULL;
    panes->zoomed = false;
}

static const View *usual_view(const Model *model, Area area) {
    for (size_t i = 0; area != AREA_FRONT && i < VIEW_COUNT; i++)
        if (VIEWS[i]->area == area && (!VIEWS[i]->applies || VIEWS[i]->applies(model)))
            return VIEWS[i];
    return NULL;
}

void panes_put(Panes *panes, const Model *model, const View *view) {
    panes->asked[AREA_FRONT] = NULL;
    panes->asked[view->area] = view == usual_view(model, view->area) ? NULL : view;
    if (view->area != AREA_FRONT)
        panes->focus = view->area;
    else if (!view->keeps_scroll)
        panes_memory(panes, model, view)->top = 0;
}

const View *panes_view(const Panes *panes, const Model *model, Area area) {
    return panes->asked[area] ? panes->asked[area] : usual_view(model, area);
}

Area panes_active(const Panes *panes) {
    return panes->asked[AREA_FRONT] ? AREA_FRONT : panes->focus;
}

ViewMemory *panes_memory(Panes *panes, const Model *model, const View *view) {
    size_t index = 0;
    while (VIEWS[index] != view)
        index++;
    ViewMemory *memory = &panes->memories[index];
    const size_t now = view->lifetime == LASTS_FOR_RUN      ? model->runs_ended
                       : view->lifetime == LASTS_FOR_THEORY ? model->theories_ended
                                                            : 0;
    if (memory->made_in != now)
        forget(view, memory);
    memory->made_in = now;
    return memory;
}
