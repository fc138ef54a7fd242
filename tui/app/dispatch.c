/* From an event to whatever handles it: the prompt, the view with the focus, or the app. */
#include "tui/app/app.h"

#include "tui/views/view.h"

enum { LARGEST_COUNT = 99999999, WHEEL_LINES = 3 };

static const ViewId USUAL_VIEWS[AREA_COUNT] = {VIEW_OUTLINE, VIEW_PROGRAM, VIEW_STEP,
                                               VIEW_REDUCTION, VIEW_NONE};

Area app_active_area(const App *app) {
    return app->views[AREA_FRONT] ? AREA_FRONT : app->focus;
}

unsigned app_key_groups(const App *app) {
    const Area area = app_active_area(app);
    return GROUPS_EVERYWHERE | view_of(app->views[area])->keys |
           (app->tour && area != AREA_FRONT ? GROUP(KEYS_TOUR) : 0);
}

bool app_show_view(App *app, ViewId id) {
    const View *view = view_of(id);
    if (view->open && !view->open(app))
        return false;
    app->views[AREA_FRONT] = VIEW_NONE;
    app->views[view->area] = id;
    if (view->area != AREA_FRONT)
        app->focus = view->area;
    else if (id != VIEW_REFERENCE)
        app->top[id] = 0;
    return true;
}

void app_reset_views(App *app) {
    for (Area area = 0; area < AREA_COUNT; area++)
        app->views[area] = area == AREA_STEP && app->tour ? VIEW_SLIDE : USUAL_VIEWS[area];
    app->zoomed = false;
}

static void toggle_view(App *app, ViewId id) {
    const Area area = view_of(id)->area;
    const bool in_sight =
        app->views[area] == id && (area == app_active_area(app) || app->areas[area].height > 0);
    if (in_sight)
        app->views[area] = USUAL_VIEWS[area];
    else
        app_show_view(app, id);
}

/* Undoes one thing: the work in hand, or else whatever is furthest from the main view. */
static void cancel(App *app) {
    const Area area = app_active_area(app);
    if (area != AREA_FRONT && app->run && run_is_working(app->run)) {
        run_cancel(app->run);
        app_tell(app, "Cancelled.");
    } else if (area != AREA_FRONT && app->zoomed) {
        app->zoomed = false;
    } else if (app->views[area] != USUAL_VIEWS[area] && area != AREA_STEP) {
        app->views[area] = USUAL_VIEWS[area];
    } else if (area == AREA_PROOF && app->proofs.trail.count > 1) {
        app->proofs.trail.count--;
    } else {
        app_reset_views(app);
    }
}

static void handle_globally(App *app, Request request, int count) {
    static const ViewId toggled[] = {
        [REQUEST_DEDUCTION] = VIEW_DEDUCTION, [REQUEST_REWRITES] = VIEW_REWRITES,
        [REQUEST_REALIZES] = VIEW_REALIZES,   [REQUEST_EXPLORER] = VIEW_EXPLORER,
        [REQUEST_RACE] = VIEW_RACE,           [REQUEST_BIG_STEP] = VIEW_BIG_STEP,
        [REQUEST_EXPLAIN] = VIEW_EXPLAIN,     [REQUEST_REFERENCE] = VIEW_REFERENCE,
        [REQUEST_HELP] = VIEW_HELP,           [REQUEST_PICKER] = VIEW_PICKER};
    if (request < COUNT_OF(toggled) && toggled[request]) {
        toggle_view(app, toggled[request]);
        return;
    }
    if (request == REQUEST_CANCEL) {
        cancel(app);
        return;
    }
    /* Any other key first puts away what is in front, and q does no more than that. */
    const bool was_covered = app->views[AREA_FRONT] != VIEW_NONE;
    if (request != REQUEST_THEME)
        app->views[AREA_FRONT] = VIEW_NONE;
    switch (request) {
    case REQUEST_QUIT: app->quit = !was_covered; break;
    case REQUEST_NEXT_PANE: app->focus = (app->focus + (unsigned)count) % AREA_FRONT; break;
    case REQUEST_PREVIOUS_PANE:
        app->focus = (app->focus + (unsigned)count * (AREA_FRONT - 1)) % AREA_FRONT;
        break;
    case REQUEST_ZOOM: app->zoomed = !app->zoomed; break;
    case REQUEST_EDIT: app_edit(app); break;
    case REQUEST_THEME: app_next_theme(app, count); break;
    case REQUEST_SAVE:
        if (app->run)
            prompt_open(&app->prompt, PROMPT_SAVE, "");
        else
            app_tell(app, "There is no reduction to save.");
        break;
    case REQUEST_TOUR:
        if (app->tour)
            app_end_tour(app);
        else
            app_open_tour(app, NULL);
        break;
    case REQUEST_NEXT_SLIDE:
    case REQUEST_PREVIOUS_SLIDE:
        app_turn_slides(app, request == REQUEST_NEXT_SLIDE ? count : -count);
        break;
    default:
        if (!app_handle_running(app, request, count) && !(was_covered && request == REQUEST_BACK))
            app_handle_proof(app, request, count);
    }
}

static void submit(App *app, PromptKind kind) {
    const char *text = text_squeeze(&app->frame, app->prompt.last[kind]);
    if (kind == PROMPT_SEARCH)
        app_search(app, text, 1);
    else if (kind == PROMPT_OVERWRITE)
        app_save(app, app->prompt.last[PROMPT_SAVE], true);
    else if (kind == PROMPT_INPUT && *text)
        app_take_input(app, text);
    else if (kind == PROMPT_STEP && *text)
        app_go_to_step(app, text);
    else if (kind == PROMPT_SAVE && *text)
        app_save(app, app->prompt.last[kind], false);
    else if (kind == PROMPT_COPY && *text)
        app_edit_copy(app, app->prompt.last[kind]);
}

static void handle_prompt(App *app, Event event) {
    const bool filtering = app->prompt.kind == PROMPT_FILTER;
    const PromptKind entered = prompt_handle(&app->prompt, event);
    if (filtering)
        picker_filter(app, entered || app->prompt.kind ? text_squeeze(&app->frame, app->prompt.text)
                                                       : "");
    submit(app, entered);
}

static void handle_key(App *app, uint32_t key) {
    if (key >= '0' && key <= '9' && (key != '0' || app->count)) {
        app->count = smaller(app->count * 10 + (int)(key - '0'), LARGEST_COUNT);
        return;
    }
    const int count = larger(app->count, 1);
    const Request request =
        key == CHAR_ESCAPE && app->count ? REQUEST_NONE : key_request(app_key_groups(app), key);
    const View *view = view_of(app->views[app_active_area(app)]);
    app->count = 0;
    if (request != REQUEST_NONE && !view->handle(app, request, count))
        handle_globally(app, request, count);
}

static void handle_mouse(App *app, Event event) {
    for (Area area = 0; area < AREA_COUNT; area++) {
        if (!app->views[area] || !surface_contains(app->areas[area], event.x, event.y))
            continue;
        const View *view = view_of(app->views[area]);
        const uint32_t target = app->canvas.cells[event.y * app->canvas.width + event.x].target;
        if (event.kind == EVENT_WHEEL) {
            /* In the explorer, up and down would change the input. */
            if (app->views[area] != VIEW_EXPLORER)
                view->handle(app, event.key == CHAR_UP ? REQUEST_UP : REQUEST_DOWN, WHEEL_LINES);
            return;
        }
        app->focus = area == AREA_FRONT ? app->focus : area;
        if (target && view->click)
            view->click(app, target - 1);
        return;
    }
}

void app_handle(App *app, Event event) {
    if (event.kind == EVENT_NONE)
        return;
    if (app->recording && event.kind != EVENT_END) {
        if (event.kind == EVENT_KEY && !event.pasted)
            app_handle_recording(app, key_request(GROUPS_EVERYWHERE, event.key));
        return;
    }
    app->message = NULL;
    if (event.kind == EVENT_END)
        app->quit = true;
    else if (app->prompt.kind && event.kind == EVENT_KEY)
        handle_prompt(app, event);
    else if (event.pasted)
        app_tell(app, "Pasted text is not taken as keys. Press i first to paste an input.");
    else if (event.kind == EVENT_KEY)
        handle_key(app, event.key);
    else if (!app->prompt.kind)
        handle_mouse(app, event);
}
