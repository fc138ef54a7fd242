#include "tui/app/app.h"

#include "tui/app/file_keys.h"
#include "tui/app/pane_keys.h"
#include "tui/model/stepping.h"
#include "tui/views/proof_keys.h"
#include "tui/views/revising_keys.h"
#include "tui/views/run_keys.h"

enum { WATCH_MILLISECONDS = 400 };

void app_open(App *app, const char *library, const char *themes, Charset charset, Stage stage) {
    static const KeyGroup *const general[] = {
        &RUN_KEYS, &PANE_KEYS, &MOVING_KEYS, &BROWSING_KEYS, &REVISING_KEYS, &FILE_KEYS, NULL};
    static const AppKeys keys = {&TOUR_KEYS, general, &PANE_KEYS};
    *app = (App){{.model = {library, stage}, .keys = &keys, .owner = app},
                 {charset},
                 {themes, theme_plain()}};
    panes_open(&app->desk.panes);
}

void app_close(App *app) {
    recording_end(&app->recording, &app->desk);
    desk_close(&app->desk);
    arena_release(&app->looks.arena);
    arena_release(&app->frame.arena);
}

static int sooner(int a, int b) {
    return a < 0 ? b : b < 0 ? a : smaller(a, b);
}

/* POSIX has no way to be told of a change, so the user's own files are looked at now and then. */
static int watch_files(App *app, int64_t now) {
    Model *model = &app->desk.model;
    if (!model->file_stamp || app->desk.recording)
        return -1;
    if (now >= app->next_watch) {
        app->next_watch = now + WATCH_MILLISECONDS;
        if (model_is_out_of_date(model))
            reload_and_tell(model, text_copy(&model->scratch, model->theory->paths.items[0]));
    }
    return (int)(app->next_watch - now);
}

bool app_has_work(const App *app) {
    const Run *run = app->desk.model.run;
    return app->frame.made_work || (run && run_is_working(run));
}

int app_tick(App *app, int64_t now) {
    Desk *desk = &app->desk;
    Model *model = &desk->model;
    arena_release(&model->scratch);
    int wait = watch_files(app, now);
    desk_settle(desk, NULL);
    if (model->run) {
        wait = sooner(wait, run_tick(model->run, now));
        if (model->run->ended)
            model_tell(model, "%s", ending_text(model));
        model->run->ended = false;
    }
    model->spotlight = NULL;
    for (Area area = 0; area < AREA_COUNT; area++) {
        const View *view = desk_view(desk, area);
        if (view && view->tick) {
            Ui ui = desk_ui(desk, view);
            wait = sooner(wait, view->tick(&ui, now));
            desk_settle(desk, view);
        }
    }
    model_follow(model);
    if (!desk->recording || wait == 0)
        return wait;
    recording_work(&app->recording, desk, &app->frame, &app->looks.theme);
    app->quit = !desk->recording && app->recording.then_quit;
    return 0;
}

const Canvas *app_draw(App *app, int width, int height) {
    return frame_draw(&app->frame, &app->desk, app->count, width, height);
}
