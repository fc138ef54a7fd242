#include "tui/app/looks.h"

bool looks_set(Looks *looks, Diagnostics *diagnostics, const char *name) {
    Theme theme;
    if (!theme_load(diagnostics, name, looks->folder, &theme))
        return false;
    arena_release(&looks->arena);
    looks->theme = theme;
    looks->theme.name = text_copy(&looks->arena, theme.name);
    return true;
}

void looks_next(Looks *looks, Model *model, int count) {
    const Paths names = theme_names(&model->scratch, looks->folder);
    if (names.count == 0) {
        model_warn(model, "There are no themes in %s.", looks->folder);
        return;
    }
    size_t current = names.count - 1;
    for (size_t i = 0; i < names.count; i++)
        current = text_equal(names.items[i], looks->theme.name) ? i : current;
    const char *name = names.items[(current + (size_t)count) % names.count];
    Diagnostics diagnostics = {.arena = &model->scratch};
    if (looks_set(looks, &diagnostics, name))
        model_tell(model, "Theme: %s", name);
    else
        model_warn_of(model, &diagnostics);
    /* Even a faulty theme takes its turn, so that the next press gets past it. */
    looks->theme.name = text_copy(&looks->arena, name);
}
