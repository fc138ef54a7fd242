#include "tui/views/run_keys.h"

#include "core/program/hole.h"
#include "tui/model/inputs.h"
#include "tui/model/stepping.h"

const char *ending_text(Model *model) {
    const Observation now = run_observe(model->run, &model->scratch);
    const Observation limit =
        reducer_observe(model->run->reducer, &model->scratch, run_window(model->run), NULL);
    if (limit.count[STATUS_UNKNOWN])
        return "No further digit was found within the work bound. That does not show that none "
               "comes.";
    const Holes holes = observed_holes(&model->scratch, limit.root);
    if (holes.count)
        return text_format(&model->scratch,
                           "Nothing more arrives until more is proved: ⊥ waits for %s.",
                           holes_text(&model->scratch, holes));
    if (model->run->races && model->run->meaning.objection && limit.count[STATUS_STUCK])
        return "Nothing more arrives: neither side of the last race finishes. M shows why.";
    if (limit.count[STATUS_NEVER] + limit.count[STATUS_STUCK])
        return "Nothing more arrives: what is left is stuck, or comes back to itself for ever.";
    if (limit.count[STATUS_FUNCTION])
        return "The value is a function, so there is no data to watch. Press i and give it an "
               "argument.";
    return now.count[STATUS_BEYOND]
               ? "Nothing more arrives in view. In the reduction pane, > looks further."
               : "The value is complete.";
}

/* The run that an action is about to work on. NULL, with a message, if there is none. */
static Run *take_run(Ui *ui) {
    ui->model->asked = NULL;
    return needs_run(ui) ? ui->model->run : NULL;
}

/* The same for an action that goes to a step of its own choosing. */
static Run *halt_run(Ui *ui) {
    Run *run = take_run(ui);
    if (run) {
        run->playing = false;
        run->digits_wanted = 0;
    }
    return run;
}

static void play(Ui *ui, int count) {
    (void)count;
    Run *run = take_run(ui);
    if (run)
        run_play(run, !run->playing);
}

static void step(Ui *ui, int count) {
    if (halt_run(ui))
        run_step_by(ui->model->run, count);
}

static void next_digit(Ui *ui, int count) {
    Run *run = take_run(ui);
    if (!run)
        return;
    run->playing = false;
    run_seek_digits(run, (size_t)count);
}

static void previous_digit(Ui *ui, int count) {
    Run *run = halt_run(ui);
    for (; run && count > 0 && mpz_sgn(run->step) > 0; count--)
        run_previous_digit(run);
}

static void restart(Ui *ui, int count) {
    (void)count;
    if (halt_run(ui))
        run_go_to(ui->model->run, integer_of(ui->frame, 0));
}

static void change_speed(Ui *ui, int count) {
    Run *run = take_run(ui);
    if (!run)
        return;
    run->speed = clamp(run->speed + count, 0, SPEED_COUNT - 1);
    run_play(run, run->playing);
    model_tell(ui->model, "Speed: %s", run_speed_text(ui->frame, run->speed));
}

static const char *advise_on_step(const Ui *ui) {
    const Run *run = ui->model->run;
    return text_format(ui->frame, "Any whole number, such as 95 or 1e13%s%s",
                       run ? ". This is step " : "", run ? integer_text(ui->frame, run->step) : "");
}

static void go_to_step(Ui *ui, const char *text) {
    text = text_squeeze(ui->frame, text);
    if (*text)
        model_go_to_step(ui->model, text);
}

static void ask_for_step(Ui *ui, int count) {
    static const Question question = {"Go to step:", NULL, go_to_step, advise_on_step};
    (void)count;
    if (take_run(ui))
        ask(ui, &question);
}

static void take_input(Ui *ui, const char *text) {
    text = text_squeeze(ui->frame, text);
    if (*text && !model_take_input(ui->model, text))
        model_warn(ui->model, "%s%s i and ↑ bring it back.", ui->model->message.text,
                   text_ends_with(ui->model->message.text, ".") ? "" : ".");
}

const Question INPUT_QUESTION = {
    "Input:", "A number (1/3, sqrt(1/2)), digits (0:1..., R:bot:R:L...), a list or a program",
    take_input};

static void ask_for_input(Ui *ui, int count) {
    (void)count;
    ask(ui, &INPUT_QUESTION);
}

static void next_example(Ui *ui, int count) {
    const TheoryFile *file = ui->model->theory->main;
    if (!file || file->examples.count == 0) {
        model_tell(ui->model, "This file has no examples. Press i to type a program.");
        return;
    }
    size_t current = file->examples.count - 1;
    for (size_t i = 0; ui->model->run && i < file->examples.count; i++)
        current =
            text_equal(file->examples.items[i]->entry.name, ui->model->run->text) ? i : current;
    model_run_example(ui->model,
                      file->examples.items[(current + (size_t)count) % file->examples.count]);
}

static void single_step(Ui *ui, int steps) {
    if (!take_run(ui))
        return;
    const Slot *slot = model_chosen(ui->model);
    if (!slot || slot->finished) {
        model_tell(ui->model,
                   "The chosen position is a constructor already. Choose an unfinished one with "
                   "j and k in the reduction pane.");
        return;
    }
    ui->model->chosen = slot->node->position;
    run_single_step(ui->model->run, slot->node->position, steps);
}

static void ask_why(Ui *ui, int count) {
    (void)count;
    ui->wishes->unzoom = take_run(ui) && model_ask_why(ui->model);
}

static void follow(Ui *ui, int count) {
    (void)count;
    Model *model = ui->model;
    if (!take_run(ui))
        return;
    model->following = !model->following;
    model_tell(model, model->following
                          ? "The proof now follows the code that runs at the chosen position."
                          : "The proof no longer follows.");
}

static void switch_stage(Ui *ui, int count) {
    (void)count;
    model_set_stage(ui->model, ui->model->stage == STAGE_RAW ? STAGE_SIMPLIFIED : STAGE_RAW);
}

const char *hint_to_play(const Ui *ui) {
    return ui->model->run && ui->model->run->playing ? "pause" : "play";
}

static const char *hint_at_loop(const Ui *ui) {
    Model *model = ui->model;
    const Slot *slot = model->run && mpz_sgn(model->run->step) > 0 ? model_chosen(model) : NULL;
    return slot && slot->node->status == STATUS_NEVER ? "why never?" : NULL;
}

/* clang-format off */
static const KeyBinding BINDINGS[] = {
    {"space", "play or pause", {{"play or pause", {' '}, play}}, .live_hint = hint_to_play},
    {"← →", "one parallel step back or forward; type a count first for more, as in 50→",
     {{"step back", {CHAR_LEFT}, step, ACTION_REVERSED}, {"step forward", {CHAR_RIGHT}, step}},
     "step"},
    {"n", "run to the next digit", {{"next digit", {'n'}, next_digit}}, "next digit"},
    {"C", .live_hint = hint_at_loop},
    {"p", "go back to the previous digit", {{"previous digit", {'p', 'N'}, previous_digit}}},
    {"+ -", "play faster or slower: by steps, or by digits at an even pace",
     {{"faster", {'+', '='}, change_speed}, {"slower", {'-'}, change_speed, ACTION_REVERSED}}},
    {":", "go to a step, such as 1e13", {{"go to step", {':'}, ask_for_step}}},
    {"0", "go back to step 0", {{"restart", {'0'}, restart}}},
    {"i", "new input: a number such as sqrt(1/2), a digit stream or any expression",
     {{"new input", {'i'}, ask_for_input}}, "input"},
    {"E", "run the file's next example", {{"next example", {'E'}, next_example}}},
    {"s S", "one ⇝ step at the chosen position alone, forward or back",
     {{"single step", {'s'}, single_step},
      {"single step back", {'S'}, single_step, ACTION_REVERSED}}},
    {"y", "why? go to the proof step that built the chosen digit",
     {{"why this digit", {'y'}, ask_why}}},
    {"F", "let the proof follow the running code into lemmas",
     {{"follow the running code", {'F'}, follow}}},
    {"r", "switch between the raw and the simplified program",
     {{"raw or simplified", {'r'}, switch_stage}}},
};
/* clang-format on */

const KeyGroup RUN_KEYS = KEY_GROUP("Running", BINDINGS);
