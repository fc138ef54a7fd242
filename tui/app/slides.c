/* Puts the live views in the state that a tour's slide describes. */
#include "tui/app/app.h"

static void show_slide(App *app, size_t index) {
    const Slide *slide = &app->tour->slides.items[index];
    app->slide = index;
    app->top[VIEW_SLIDE] = 0;
    app->stage = slide->stage;
    app->following = false;
    app->realize_levels = slide->level;
    app->explorer_digit = 0;
    app->focus = AREA_PROOF;
    app_reset_views(app);
    /* Loading anew makes a slide look the same whatever was tried on the one before. */
    if (!app_open(app, slide->file))
        return;
    const Theorem *theorem = slide->theorem ? theory_theorem(app->theory, slide->theorem) : NULL;
    if (theorem)
        app_show_theorem(app, theorem);
    const Derivation *step =
        theorem && slide->select ? find_step(theorem_proof(theorem), slide->select) : NULL;
    if (step)
        proofs_reveal(&app->proofs, proofs_find(&app->proofs, step));
    if (slide->monotonicity)
        app_handle_proof(app, REQUEST_MONOTONICITY, 1);
    if (slide->run)
        app_run(app, slide->run, false);
    if (app->run && slide->step)
        run_go_to(app->run, slide->step);
    if (app->run)
        run_play(app->run, slide->play);
    for (size_t i = 0; i < TOUR_VIEW_COUNT; i++)
        if (TOUR_VIEWS[i] == slide->view)
            app_show_view(app, VIEW_OUTLINE + (ViewId)i);
    app->zoomed = slide->zoom;
}

void app_start_tour(App *app, Tour *tour) {
    tour_free(app->tour);
    app->tour = tour;
    show_slide(app, 0);
}

void app_open_tour(App *app, const char *name) {
    Tour *tour = tour_load(name, app->library);
    if (tour->diagnostics.list.count == 0) {
        app_start_tour(app, tour);
        return;
    }
    app_warn_of(app, &tour->diagnostics);
    tour_free(tour);
}

void app_end_tour(App *app) {
    tour_free(app->tour);
    app->tour = NULL;
    app->views[AREA_STEP] = VIEW_STEP;
}

void app_turn_slides(App *app, int by) {
    const size_t index = (size_t)clamp((int)app->slide + by, 0, (int)app->tour->slides.count - 1);
    if (index != app->slide)
        show_slide(app, index);
    else
        app_tell(app, by < 0 ? "This is the first slide."
                             : "This is the last slide. T leaves the tour, and q quits.");
}
