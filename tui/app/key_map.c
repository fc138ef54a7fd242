#include "tui/app/key_map.h"

#include "tui/app/view_list.h"

static void add_group(Arena *arena, KeyMap *map, const KeyGroup *group, KeyScope scope,
                      const View *view) {
    for (size_t i = 0; i < map->count; i++)
        if (map->items[i].binding == group->bindings)
            return;
    for (size_t i = 0; i < group->count; i++)
        VECTOR_PUSH(arena, *map, (KeyEntry){&group->bindings[i], group->title, scope, view});
}

static void add_view(Arena *arena, KeyMap *map, const View *view, KeyScope scope) {
    for (size_t i = 0; i < MOST_KEY_GROUPS && view->keys[i]; i++)
        add_group(arena, map, view->keys[i], scope, view);
}

/* The keys that run a program come just before, so the views of a run come first. */
static void add_openers(Arena *arena, KeyMap *map, const char *section) {
    for (int of_run = 1; of_run >= 0; of_run--)
        for (size_t i = 0; i < VIEW_COUNT; i++)
            if (VIEWS[i]->opener.label && (VIEWS[i]->area == AREA_RUN) == of_run)
                VECTOR_PUSH(arena, *map,
                            (KeyEntry){&VIEWS[i]->opener, section, KEYS_GENERAL, VIEWS[i]});
}

KeyMap key_map(const AppKeys *keys, const Panes *panes, Model *model, Area area) {
    Arena *arena = &model->scratch;
    KeyMap map = {0};
    if (model->tour && area != AREA_FRONT)
        add_group(arena, &map, keys->tour, KEYS_IN_FOCUS, NULL);
    add_view(arena, &map, panes_view(panes, model, area), KEYS_IN_FOCUS);
    for (const KeyGroup *const *group = keys->general; *group; group++) {
        add_group(arena, &map, *group, KEYS_GENERAL, NULL);
        if (*group == keys->panes)
            add_openers(arena, &map, (*group)->title);
    }
    /* Keys that two views share go to the one on the screen. */
    for (Area other = 0; other < AREA_FRONT; other++)
        add_view(arena, &map, panes_view(panes, model, other), KEYS_ELSEWHERE);
    for (size_t i = 0; i < VIEW_COUNT; i++)
        if (VIEWS[i]->area != AREA_FRONT)
            add_view(arena, &map, VIEWS[i], KEYS_ELSEWHERE);
    return map;
}
