/* A real number on its way out of a program, as signed digits or as Gray code, with keys that
 * change the inputs. */
#include "tui/views/running.h"

#include "tui/model/varying.h"
#include "tui/views/exploration.h"
#include "tui/views/run_keys.h"

enum {
    LOOK_AHEAD = 64,
    LAZY_SLICE = 200000 /* steps for a few milliseconds */
};

#define NEEDS "a stream of signed or Gray digits"

/* The choices outlast a run, since each change of the input starts a new one. */
typedef struct ExplorerState {
    int digit;
    size_t input;
    GrayDigit withheld;
    bool knows_run;
    size_t runs_ended; /* when the rest was found */
    Code code;
    bool converts;
    Streams streams;
} ExplorerState;

static ExplorerState *state_for_run(Ui *ui) {
    ExplorerState *state = ui->state;
    Run *run = ui->model->run;
    if (state->knows_run && state->runs_ended == ui->model->runs_ended)
        return state;
    streams_release(&state->streams);
    state->knows_run = true;
    state->runs_ended = ui->model->runs_ended;
    state->code = run_code(run);
    state->converts = run_converts(run);
    if (!run || state->input >= run_trace(run)->traced.inputs.count)
        state->input = 0;
    return state;
}

static const char *what_it_needs(Ui *ui) {
    const bool has_stog = names_get(&ui->model->theory->programs.globals, "stog");
    return text_format(ui->frame, "The explorer needs " NEEDS ". Try i, then %s.",
                       has_stog ? "1/3" : "sd 1/3");
}

static bool open_explorer(Ui *ui) {
    const bool fits = state_for_run(ui)->code != CODE_OTHER;
    if (!fits)
        model_tell(ui->model, "%s", what_it_needs(ui));
    return fits;
}

/* Finds, one at a time, how much of the input each digit in view has needed. */
static int find_needs(Ui *ui) {
    Run *run = ui->model->run;
    const Survey found = survey_of(run, ui->frame, CODE_GRAY);
    for (size_t i = run->first_cell; i < found.reach; i++) {
        while (run->needed.count <= i)
            VECTOR_PUSH(&run->arena, run->needed, 0);
        if (!found.arrivals[i] || run->needed.items[i])
            continue;
        NeedSearch *search = &run->search;
        if (!search->demand.function || search->demand.first_cell != i) {
            need_search_abandon(search);
            *search = need_search_start(
                (Demand){run->program->child[0], run->stage, run->input->program, i, 1, 1},
                i + LOOK_AHEAD);
        }
        if (need_search_work(search, LAZY_SLICE)) {
            run->needed.items[i] = search->low <= search->most ? search->low + 1 : UNBOUNDED_NEED;
            ui->model->changed = true;
        }
        return 0;
    }
    return -1;
}

static int tick(Ui *ui, int64_t now) {
    (void)now;
    ExplorerState *state = state_for_run(ui);
    if (state->code == CODE_OTHER || ui->model->run->busy)
        return -1;
    if (state->converts)
        return find_needs(ui);
    ui->model->changed |= !state->streams.complete;
    return streams_follow(&state->streams, ui->model->run) ? -1 : 0;
}

static void draw(Ui *ui, Pane *pane) {
    ExplorerState *state = state_for_run(ui);
    if (state->code == CODE_OTHER) {
        pane->title = "Explorer";
        show_remark(pane, text_format(ui->frame, "%s x goes back.", what_it_needs(ui)));
        return;
    }
    Run *run = ui->model->run;
    title_run(ui, pane, "Explorer");
    run_set_cells(run, exploration_cells(pane->surface));
    pane->made_work = !state->converts && !streams_follow(&state->streams, run);
    const Survey found = survey_of(run, ui->frame, state->code);
    state->digit = clamp(state->digit, (int)run->first_cell, (int)found.count - 1);
    draw_exploration(pane->surface,
                     &(Exploration){run, found, state->converts, &state->streams,
                                    (size_t)state->digit, state->input, pane->focused});
}

/* Whether there are inputs for the keys to change. */
static bool explores(Ui *ui) {
    return state_for_run(ui)->code != CODE_OTHER;
}

static void next_input(Ui *ui, int count) {
    ExplorerState *state = state_for_run(ui);
    const size_t inputs = ui->model->run ? run_trace(ui->model->run)->traced.inputs.count : 0;
    if (inputs < 2)
        model_tell(ui->model, "This program has no other input.");
    else
        state->input = (state->input + (size_t)count) % inputs;
}

static const char *hint_at_inputs(const Ui *ui) {
    Run *run = ui->model->run;
    return run && run_trace(run)->traced.inputs.count > 1 ? "other input" : NULL;
}

static void nudge(Ui *ui, int by) {
    if (explores(ui))
        input_nudge(ui->model, state_for_run(ui)->input, by);
}

static void cycle_streams(Ui *ui, int by) {
    if (explores(ui))
        input_cycle(ui->model, state_for_run(ui)->input, by);
}

static void choose_digit(Ui *ui, int count) {
    ExplorerState *state = ui->state;
    state->digit = clamp(state->digit + count, 0, FAR);
}

static void raise_digit(Ui *ui, int count) {
    const ExplorerState *state = ui->state;
    if (explores(ui))
        input_raise_digit(ui->model, state->input, (size_t)state->digit, count);
}

static void hold_up_digit(Ui *ui, int count) {
    (void)count;
    ExplorerState *state = ui->state;
    if (explores(ui))
        input_hold_up_digit(ui->model, state->input, (size_t)state->digit, &state->withheld);
}

static const char *hint_at_holding_up(const Ui *ui) {
    return run_gray_reader(ui->model->run) ? "hold up" : NULL;
}

/* The position that decides the chosen digit; NULL if its cell is not there. */
static const Position *chosen_position(Ui *ui) {
    const ExplorerState *state = state_for_run(ui);
    const Survey found = survey_of(ui->model->run, ui->frame, state->code);
    const size_t digit = (size_t)state->digit;
    return digit < found.count && !found.arrivals[digit] ? found.positions[digit]
                                                         : run_digit(ui->model->run, digit);
}

/* The general action is then done at the digit that is chosen here. */
static void point_at_digit(Ui *ui, int count) {
    (void)count;
    const ExplorerState *state = state_for_run(ui);
    Model *model = ui->model;
    ui->wishes->pass_on = true;
    if (state->code == CODE_OTHER)
        return;
    model->chosen = chosen_position(ui);
    ui->wishes->pass_on = model->chosen != NULL;
    if (!model->chosen)
        model_tell(model, "The cell for digit %d is not there yet.", state->digit);
}

/* The same, unless it has arrived. */
static void point_at_open_digit(Ui *ui, int count) {
    (void)count;
    const Run *run = ui->model->run;
    ui->wishes->pass_on = true;
    if (state_for_run(ui)->code == CODE_OTHER)
        return;
    const Position *digit = chosen_position(ui);
    ui->model->chosen =
        digit && position_status(digit, run->step) != STATUS_CONSTRUCTOR ? digit : NULL;
}

static void click(Ui *ui, uint32_t target) {
    ExplorerState *state = ui->state;
    state->digit = (int)target;
}

static void enter_slide(Ui *ui, const Slide *slide) {
    (void)slide;
    click(ui, 0);
}

static const char *objection(const Run *run) {
    return run_code(run) == CODE_OTHER ? "the explorer needs " NEEDS ", such as stog (sd 1/3)"
                                       : NULL;
}

static void release(void *state) {
    streams_release(&((ExplorerState *)state)->streams);
}

/* clang-format off */
static const KeyBinding BINDINGS[] = {
    {"space", .live_hint = hint_to_play},
    {"I", "choose the next input, for the keys that change it",
     {{"explore the next input", {'I'}, next_input}}, .live_hint = hint_at_inputs},
    {"Z", "hold up the chosen Gray digit of the input: late, then ⊥, then on time",
     {{"delay or withhold the Gray digit", {'Z'}, hold_up_digit}}, .live_hint = hint_at_holding_up},
    {"< >", "nudge x down or up by 1/64",
     {{"nudge x down", {'<'}, nudge, ACTION_REVERSED}, {"nudge x up", {'>'}, nudge}}, "nudge"},
    {"h l", "choose a digit",
     {{"explore the digit before", {'h'}, choose_digit, ACTION_REVERSED},
      {"explore the digit after", {'l'}, choose_digit}}, "digit"},
    {"j k", "lower or raise that digit of the input",
     {{"lower the signed digit", {'j', CHAR_DOWN}, raise_digit, ACTION_REVERSED},
      {"raise the signed digit", {'k', CHAR_UP}, raise_digit}}, "edit"},
    {"c", "another digit stream for the same x",
     {{"another stream for x", {'c'}, cycle_streams}}, "same x"},
    {"y b", NULL, {{"why this digit", {'y'}, point_at_digit}, {"big steps", {'b'}, point_at_digit}}},
    {"C", NULL, {{"calculation", {'C'}, point_at_digit}}},
    {"s S", NULL, {{"single step", {'s'}, point_at_open_digit},
                   {"single step back", {'S'}, point_at_open_digit}}},
};
/* clang-format on */

static const KeyGroup KEYS = KEY_GROUP("In the explorer", BINDINGS);

const View EXPLORER_VIEW = {
    "explorer",
    AREA_RUN,
    ROOM_TALL,
    {"x",
     "the explorer: a number's digits, and its interval closing in",
     {{"explorer", {'x'}}},
     "explore"},
    {&KEYS},
    sizeof(ExplorerState),
    .release = release,
    .draw = draw,
    .click = click,
    .open = open_explorer,
    .tick = tick,
    .enter_slide = enter_slide,
    .objection = objection,
};
