#include "tui/app/dispatch.h"

enum { LARGEST_COUNT = 99999999, WHEEL_LINES = 3 };

static void settle(Desk *desk, const View *view);

/* False if the action passes the key on. */
static bool perform(Desk *desk, const KeyEntry *entry, const Action *action, int count) {
    if (!action->run) {
        desk_toggle(desk, entry->view);
        return true;
    }
    if (entry->scope == KEYS_GENERAL && desk->panes.asked[AREA_FRONT] &&
        !(action->flags & ACTION_KEEPS_FRONT)) {
        desk->panes.asked[AREA_FRONT] = NULL;
        if (action->flags & ACTION_ONLY_UNCOVERS)
            return true;
    }
    Ui ui = desk_ui(desk, entry->view);
    action->run(&ui, action->flags & ACTION_REVERSED ? -count : count);
    const bool done = !desk->wishes.pass_on;
    settle(desk, entry->view);
    return done;
}

static bool has_key(const Action *action, uint32_t key) {
    for (size_t i = 0; key && i < COUNT_OF(action->keys); i++)
        if (action->keys[i] == key)
            return true;
    return false;
}

/* Tries the actions that hold now and have this key, or else this name, until one takes it. */
static void perform_first(Desk *desk, uint32_t key, const char *name, int count) {
    const KeyMap keys = desk_keys(desk);
    for (size_t i = 0; i < keys.count && keys.items[i].scope != KEYS_ELSEWHERE; i++)
        for (size_t k = 0; k < COUNT_OF(keys.items[i].binding->actions); k++) {
            const Action *action = &keys.items[i].binding->actions[k];
            const bool wanted =
                name ? action->name && text_equal(action->name, name) : has_key(action, key);
            if (wanted && perform(desk, &keys.items[i], action, count))
                return;
        }
}

static void settle(Desk *desk, const View *view) {
    const Wishes wishes = desk_settle(desk, view);
    if (wishes.action &&
        (wishes.entry.scope != KEYS_ELSEWHERE || desk_show(desk, wishes.entry.view)))
        perform_first(desk, 0, wishes.action->name, 1);
}

static void move_in(Desk *desk, const View *view, int lines) {
    Ui ui = desk_ui(desk, view);
    if (view->move)
        view->move(&ui, lines);
    settle(desk, view);
}

/* The lines that a key moves by while text is being typed, or 0. */
static int steering(const Desk *desk, Event event) {
    const int page = larger(desk->panes.pages[panes_active(&desk->panes)], 1);
    switch (event.pasted ? 0 : event.key) {
    case CHAR_UP:
    case CHAR_BACK_TAB:
    case CONTROL('p'): return -1;
    case CHAR_DOWN:
    case CHAR_TAB:
    case CONTROL('n'): return 1;
    case CHAR_PAGE_UP: return -page;
    case CHAR_PAGE_DOWN: return page;
    default: return 0;
    }
}

static void handle_prompt(Desk *desk, Event event) {
    const Question *question = desk->prompt.question;
    const View *asker = desk->prompt.asker;
    if (question->steers_view && steering(desk, event)) {
        move_in(desk, asker, steering(desk, event));
        return;
    }
    const PromptOutcome outcome = prompt_handle(&desk->prompt, event);
    Ui ui = desk_ui(desk, asker);
    if (question->complete && event.key == CHAR_TAB && !event.pasted)
        prompt_open(&desk->prompt, question, asker,
                    text_copy(ui.frame, question->complete(&ui, desk->prompt.text)));
    const char *text = outcome == PROMPT_CANCELLED ? "" : text_copy(ui.frame, desk->prompt.text);
    if (outcome == PROMPT_ANSWERED)
        question->answer(&ui, text);
    else if (question->change)
        question->change(&ui, text);
    if (outcome == PROMPT_CANCELLED && question->cancel)
        question->cancel(&ui);
    settle(desk, asker);
}

static void handle_key(App *app, uint32_t key) {
    if (key >= '0' && key <= '9' && (key != '0' || app->count)) {
        app->count = smaller(app->count * 10 + (int)(key - '0'), LARGEST_COUNT);
        return;
    }
    const int count = app->count;
    app->count = 0;
    if (key != CHAR_ESCAPE || !count)
        perform_first(&app->desk, key, NULL, larger(count, 1));
}

static void handle_mouse(App *app, Event event) {
    Desk *desk = &app->desk;
    for (Area area = 0; area < AREA_COUNT; area++) {
        const View *view = desk_view(desk, area);
        if (!view || !surface_contains(desk->panes.places[area], event.x, event.y))
            continue;
        if (event.kind == EVENT_WHEEL) {
            move_in(desk, view, event.key == CHAR_UP ? -WHEEL_LINES : WHEEL_LINES);
            return;
        }
        const Canvas *canvas = &app->frame.canvas;
        const uint32_t target = canvas->cells[event.y * canvas->width + event.x].target;
        desk->panes.focus = area == AREA_FRONT ? desk->panes.focus : area;
        Ui ui = desk_ui(desk, view);
        if (target && view->click)
            view->click(&ui, target - 1);
        settle(desk, view);
        return;
    }
}

/* Other keys would change what is being recorded. */
static void handle_while_recording(App *app, uint32_t key) {
    app->recording.then_quit |= key == 'q';
    if (key == CHAR_ESCAPE) {
        model_tell(&app->desk.model, "Cancelled. Nothing was written to %s.", app->recording.path);
        recording_end(&app->recording, &app->desk);
    }
}

void app_handle(App *app, Event event) {
    Desk *desk = &app->desk;
    const Question *question = desk->prompt.question;
    if (event.kind == EVENT_NONE)
        return;
    if (desk->recording && event.kind != EVENT_END) {
        if (event.kind == EVENT_KEY && !event.pasted)
            handle_while_recording(app, event.key);
        return;
    }
    desk->model.message.text = NULL;
    if (event.kind == EVENT_END)
        app->quit = true;
    else if (question && event.kind == EVENT_KEY)
        handle_prompt(desk, event);
    else if (event.pasted)
        model_tell(&desk->model,
                   "Pasted text is not taken as keys. Press i first to paste an input.");
    else if (event.kind == EVENT_KEY)
        handle_key(app, event.key);
    else if (!question || question->steers_view)
        handle_mouse(app, event);
}
