/* The app's dealings with files: editing, reloading and themes. */
#include "tui/app/app.h"

#include "tui/app/save.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

/* POSIX names this field, but macOS has its own name for it. */
#ifdef __APPLE__
#define st_mtim st_mtimespec
#endif

static bool is_bundled(const App *app, const char *path) {
    return text_starts_with(path, app->library) && path[strlen(app->library)] == '/';
}

uint64_t app_file_stamp(const App *app) {
    uint64_t stamp = 0;
    for (size_t i = 0; i < app->theory->paths.count; i++) {
        struct stat status;
        if (is_bundled(app, app->theory->paths.items[i]))
            continue;
        stamp = hash_mix(stamp, 1);
        if (stat(app->theory->paths.items[i], &status) == 0 && S_ISREG(status.st_mode))
            stamp = hash_mix(hash_mix(hash_mix(stamp, (uint64_t)status.st_size), status.st_ino),
                             (uint64_t)status.st_mtim.tv_sec * 1000000000U +
                                 (uint64_t)status.st_mtim.tv_nsec);
    }
    return stamp;
}

/* The selected step, unless an error outside the proofs needs mending first. */
static Location place_to_edit(const App *app) {
    const ProofNode *node = proofs_selected(&app->proofs);
    const Diagnostics *diagnostics = &app->theory->diagnostics;
    const Step *step = node ? node_inference(node)->step : NULL;
    if (step && !(app_has_errors_outside_proofs(app) && node_inference(node)->rule != RULE_HOLE))
        return step->where;
    if (diagnostics->list.count && diagnostics->list.items[0]->where.source)
        return diagnostics->list.items[0]->where;
    return (Location){app->theory->main ? app->theory->main->source : NULL};
}

void app_edit(App *app) {
    const Location where = app->broken_line ? (Location){0} : place_to_edit(app);
    const char *opened = app->theory->paths.items[0];
    const char *path = app->broken_line ? app->broken_path
                       : where.source   ? where.source->path
                                        : opened;
    if (!is_bundled(app, path))
        app->edit = (EditRequest){path, app->broken_line ? app->broken_line
                                        : where.source   ? location_line(where)
                                                         : 1};
    else if (text_equal(path, opened))
        prompt_open(&app->prompt, PROMPT_COPY, path_base_name(path));
    else
        app_tell(app, "This step is in the bundled file %s. Open that with o to edit a copy.",
                 path_base_name(path));
}

/* Loads a file in place of the present one, and keeps the user's place. */
static void reload_from(App *app, const char *path) {
    Theory *theory = theory_load(path, app->library);
    const size_t faults = theory->diagnostics.list.count;
    const bool has_theorems = theory->main && theory->main->theorems.count;
    if (faults && !has_theorems && proofs_current(&app->proofs)) {
        /* Better the last good view than an empty one. */
        const Location where = theory->diagnostics.list.items[0]->where;
        app->broken_line = where.source ? location_line(where) : 1;
        app->broken_path = text_copy(&app->proofs.arena, where.source ? where.source->path : path);
        app_warn_of(app, &theory->diagnostics);
        app_warn(app, "%s. The screen still shows the version before; e edits again.",
                 app->message);
        app->file_stamp = app_file_stamp(app);
        theory_free(theory);
        return;
    }
    Proofs old = app->proofs;
    Run *run = app->run;
    const Area focus = app->focus;
    app->proofs = (Proofs){0};
    app->theory = NULL;
    app->run = NULL;
    app_set_theory(app, theory);
    proofs_inherit(&app->proofs, &old);
    const ProofTree *first = app->proofs.trail.count ? app->proofs.trail.items[0] : NULL;
    /* The theorem's bare name, never run, only stood in for an example that it may now have. */
    const bool chosen =
        run && (mpz_sgn(run->step) > 0 || !first || !text_equal(run->text, first->name));
    if (chosen && app_try_run(app, &(Diagnostics){.arena = &app->frame}, run->text, false))
        run_continue(app->run, run);
    else if (first && first->theorem)
        app_show_theorem(app, first->theorem);
    app->focus = focus;
    run_free(run);
    arena_release(&old.arena);
    theory_free(old.theory);
    if (faults)
        app_tell(app, "Reloaded, with %s. ! goes to the next.",
                 theory_fault_counts(&app->frame, theory));
    else
        app_tell(app, "Reloaded. Everything checks.");
}

void app_reload(App *app) {
    reload_from(app, text_copy(&app->frame, app->theory->paths.items[0]));
}

void app_edit_copy(App *app, const char *path) {
    const int error =
        app->theory->main ? save_text(path, app->theory->main->source->text, false) : ENOENT;
    if (error == EEXIST) {
        app_warn(app, "%s exists already. Open it with o, or press e and choose another name.",
                 path);
    } else if (error) {
        app_warn(app, "Cannot write %s: %s", path, strerror(error));
    } else {
        reload_from(app, path);
        app_edit(app);
    }
}

bool app_set_theme(App *app, Diagnostics *diagnostics, const char *name) {
    Theme theme;
    if (!theme_load(diagnostics, name, app->themes, &theme))
        return false;
    arena_release(&app->theme_arena);
    app->theme = theme;
    app->theme.name = text_copy(&app->theme_arena, theme.name);
    return true;
}

void app_next_theme(App *app, int count) {
    const Paths names = theme_names(&app->frame, app->themes);
    if (names.count == 0) {
        app_warn(app, "There are no themes in %s.", app->themes);
        return;
    }
    size_t current = names.count - 1;
    for (size_t i = 0; i < names.count; i++)
        current = text_equal(names.items[i], app->theme.name) ? i : current;
    const char *name = names.items[(current + (size_t)count) % names.count];
    Diagnostics diagnostics = {.arena = &app->frame};
    if (app_set_theme(app, &diagnostics, name))
        app_tell(app, "Theme: %s", name);
    else
        app_warn_of(app, &diagnostics);
    /* Even a faulty theme takes its turn, so that the next press gets past it. */
    app->theme.name = text_copy(&app->theme_arena, name);
}
