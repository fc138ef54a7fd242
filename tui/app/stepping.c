/* The keys that drive the reduction, and its links to the proof. They work from every pane. */
#include "tui/app/app.h"

#include "core/base/limits.h"
#include "core/program/caveat.h"
#include "core/reduce/step.h"

const Slot *app_chosen_slot(const App *app, const Slots *slots) {
    const Slot *unfinished = NULL;
    for (size_t i = 0; i < slots->count; i++) {
        const Slot *slot = &slots->items[i];
        if (slot->node->position == app->running.chosen)
            return slot;
        unfinished = unfinished || slot->finished ? unfinished : slot;
    }
    return unfinished ? unfinished : slots->count ? &VECTOR_LAST(*slots) : NULL;
}

Slots app_slots(App *app) {
    if (!app->run)
        return (Slots){0};
    const Observation observation = run_observe(app->run, &app->frame);
    return run_slots(app->run, &app->frame, &observation);
}

const Slot *app_chosen(App *app) {
    const Slots slots = app_slots(app);
    return app_chosen_slot(app, &slots);
}

static const Derivation *firing_at(App *app, const Slot *slot) {
    Run *run = app->run;
    const Position *position = slot && !slot->finished ? slot->node->position : NULL;
    const Program *term = position ? position_term(run->reducer, &app->frame, position,
                                                   run_step_at(run, &app->frame, position))
                                   : NULL;
    const Program *marked = term ? program_redex(&app->frame, run->stage, term).marked : NULL;
    /* A name's own origin is where it was first cited. What fires is its body. */
    while (marked && marked->kind == PROGRAM_GLOBAL)
        marked = marked->global->body[run->stage];
    return marked ? marked->origin : NULL;
}

ProofNode *app_firing(App *app) {
    const bool started = app->run && (mpz_sgn(app->run->step) > 0 || app->run->singles.count);
    return started ? proofs_find(&app->proofs, firing_at(app, app_chosen(app))) : NULL;
}

void app_follow(App *app) {
    ProofNode *node = app->following ? app_firing(app) : NULL;
    if (node && node != app->followed) {
        app->proofs.trail.count = app->proofs.trail.count > 0;
        proofs_enter(&app->proofs, node->tree);
        node->tree->selected = node_in_view(&app->proofs, node);
    }
    app->followed = node;
}

const char *ending_text(App *app) {
    const Observation now = run_observe(app->run, &app->frame);
    const Observation limit =
        reducer_observe(app->run->reducer, &app->frame, run_window(app->run), NULL);
    if (limit.count[STATUS_UNKNOWN])
        return "No further digit was found within the work bound. That does not show that none "
               "comes.";
    if (limit.count[STATUS_NEVER] + limit.count[STATUS_STUCK])
        return "Nothing more arrives: what is left is stuck, or comes back to itself for ever.";
    if (limit.count[STATUS_FUNCTION])
        return "The value is a function, so there is no data to watch. Press i and give it an "
               "argument.";
    return now.count[STATUS_BEYOND]
               ? "Nothing more arrives in view. In the reduction pane, > looks further."
               : "The value is complete.";
}

/* With no digit chosen, the question is about the one that came last. */
static const Slot *questioned_slot(App *app) {
    const Slots slots = app_slots(app);
    const Slot *chosen = app_chosen_slot(app, &slots);
    const Slot *latest = NULL;
    for (size_t i = 0; i < slots.count; i++) {
        const Slot *slot = &slots.items[i];
        if (slot->finished && (!latest || mpz_cmp(slot->node->position->arrival,
                                                  latest->node->position->arrival) >= 0))
            latest = slot;
    }
    return !latest || (chosen && chosen->node->position == app->running.chosen) ? chosen : latest;
}

static void ask_why(App *app) {
    const Slot *slot = questioned_slot(app);
    if (!slot)
        return;
    const bool built = slot->node->status == STATUS_CONSTRUCTOR;
    ProofNode *node = proofs_find(&app->proofs, built ? slot->node->position->value->origin
                                                      : firing_at(app, slot));
    const char *what = !slot->node->position->parent
                           ? "The result"
                           : text_format(&app->frame, "%s %s",
                                         slot->cell == NO_CELL ? "Position" : "Digit", slot->label);
    app->running.asked = slot->node->position;
    if (!node) {
        app_tell(app,
                 built ? "%s comes from the input, or from code written by hand, so no proof step "
                         "built it."
                       : "%s has not arrived, and no proof step is at work on it now.",
                 what);
        return;
    }
    app->proofs.trail.count = app->proofs.trail.count > 0;
    proofs_reveal(&app->proofs, node);
    app->zoomed = false;
    app->focus = AREA_PROOF;
    if (built)
        app_tell(app, "%s, %s, was built by this step of %s.", what,
                 text_shorten(&app->frame, observed_text(&app->frame, slot->node), 20),
                 node->tree->name);
    else
        app_tell(app, "%s has not arrived. This step of %s is at work on it.", what,
                 node->tree->name);
}

static void single_step(App *app, long steps) {
    const Slot *slot = app_chosen(app);
    if (!slot || slot->finished) {
        app_tell(app, "The chosen position is a constructor already. Choose an unfinished one with "
                      "j and k in the reduction pane.");
        return;
    }
    app->running.chosen = slot->node->position;
    run_single_step(app->run, slot->node->position, steps);
}

static void next_example(App *app, int count) {
    const TheoryFile *file = app->theory->main;
    if (!file || file->examples.count == 0) {
        app_tell(app, "This file has no examples. Press i to type a program.");
        return;
    }
    size_t current = file->examples.count - 1;
    for (size_t i = 0; app->run && i < file->examples.count; i++)
        current = text_equal(file->examples.items[i]->entry.name, app->run->text) ? i : current;
    app_run_example(app, file->examples.items[(current + (size_t)count) % file->examples.count]);
}

static void change_speed(App *app, int change) {
    app->run->speed = clamp(app->run->speed + change, 0, SPEED_COUNT - 1);
    run_play(app->run, app->run->playing);
    app_tell(app, "Speed: %s", run_speed_text(&app->frame, app->run->speed));
}

static void handle_with_run(App *app, Request request, int count) {
    Run *run = app->run;
    app->running.asked = NULL;
    switch (request) {
    case REQUEST_PLAY: run_play(run, !run->playing); return;
    case REQUEST_FASTER:
    case REQUEST_SLOWER: change_speed(app, request == REQUEST_FASTER ? count : -count); return;
    case REQUEST_GO_TO: prompt_open(&app->prompt, PROMPT_STEP, ""); return;
    case REQUEST_SINGLE:
    case REQUEST_SINGLE_BACK: single_step(app, request == REQUEST_SINGLE ? count : -count); return;
    case REQUEST_WHY: ask_why(app); return;
    case REQUEST_FOLLOW:
        app->following = !app->following;
        app_tell(app, app->following
                          ? "The proof now follows the code that runs at the chosen position."
                          : "The proof no longer follows.");
        return;
    case REQUEST_NEXT_DIGIT: run_seek_digits(run, (size_t)count); break;
    case REQUEST_PREVIOUS_DIGIT:
        for (int i = 0; i < count && mpz_sgn(run->step) > 0; i++)
            run_previous_digit(run);
        break;
    case REQUEST_RESTART: run_go_to(run, integer_of(&app->frame, 0)); break;
    default: run_step_by(run, request == REQUEST_FORWARD ? count : -count); break;
    }
    run->playing = false;
    run->digits_wanted = request == REQUEST_NEXT_DIGIT ? run->digits_wanted : 0;
}

bool app_handle_running(App *app, Request request, int count) {
    if (request < REQUEST_PLAY || request > REQUEST_STAGE)
        return false;
    if (request == REQUEST_INPUT)
        prompt_open(&app->prompt, PROMPT_INPUT, "");
    else if (request == REQUEST_NEXT_EXAMPLE)
        next_example(app, count);
    else if (request == REQUEST_STAGE)
        app_set_stage(app, app->stage == STAGE_RAW ? STAGE_SIMPLIFIED : STAGE_RAW);
    else if (app->run)
        handle_with_run(app, request, count);
    else
        app_tell(app, "There is nothing to run. Press i to type a program.");
    return true;
}

static void run_expression(App *app, const char *text) {
    if (!app_run(app, text, false))
        return;
    app_show_running_theorem(app);
    const char *caveat =
        program_caveat(&app->frame, &app->theory->programs, text, app->run->program);
    if (caveat)
        app_tell(app, "Note: %s.", caveat);
}

void app_take_input(App *app, const char *text) {
    Diagnostics diagnostics = {.arena = &app->frame};
    Input input;
    const bool takes_digits =
        (app->run && app->run->function) || names_get(&app->theory->programs.globals, "stog");
    const InputReading reading =
        parse_input(&diagnostics, snippet_new(&app->frame, "<input>", text), &input);
    if (reading == INPUT_OTHER)
        run_expression(app, text);
    else if (reading == INPUT_READ && takes_digits)
        app_run(app, app_input_expression(app, &input), false);
    else if (takes_digits)
        app_warn_of(app, &diagnostics);
    else if (!app_try_run(app, &diagnostics, text, false))
        app_warn(app, "Nothing here takes a real number. Type an expression, such as %s.",
                 app->run ? app->run->text : "sd 1/3");
}

void app_go_to_step(App *app, const char *text) {
    const Integer step = integer_parse(&app->frame, text);
    if (!step) {
        app_warn(app,
                 "'%s' is not a step number. Type a whole number up to 1e%d, such as 95 or 1e13.",
                 text_shorten(&app->frame, text, 40), LIMIT_NUMERAL_DIGITS);
    } else if (app->run) {
        run_cancel(app->run);
        run_go_to(app->run, step);
    }
}
