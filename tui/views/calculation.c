/* The calculation of one digit, or of the whole value: a line for each call, with its equation. */
#include "tui/views/running.h"

#include "core/calculate/reason.h"
#include "core/export/latex.h"
#include "core/export/latex_calculation.h"
#include "tui/model/board.h"
#include "tui/views/board_pane.h"

#include <stdio.h>

enum {
    WHOLE = -1,
    FURTHEST_DIGIT = 4096,
    MOST_NODES = 10000,
    USUAL_MILLISECONDS = 1000,
    FASTEST = 5,
    SLOWEST = -1
};

static const size_t LAST_LINE = SIZE_MAX / 2;

typedef struct CalculationState {
    Board board;
    Arena arena;        /* holds its program */
    Reducer *reducer;   /* for the comparison, which may use up all of its memory */
    size_t runs_ended;  /* when the board was opened */
    int digit;          /* or WHOLE */
    const Slide *slide; /* that asks for this view, until it opens */
    bool playing;
    int speed;
    int64_t next_tick;
    size_t lit_line; /* whose step has been selected in the proof */
    char sought[LONGEST_SOUGHT_NAME];
} CalculationState;

static void release(void *memory) {
    CalculationState *state = memory;
    board_close(&state->board);
    arena_release(&state->arena);
    reducer_free(state->reducer);
    state->reducer = NULL;
}

static void start(Ui *ui, int digit) {
    CalculationState *state = ui->state;
    const Run *run = ui->model->run;
    release(state);
    state->runs_ended = ui->model->runs_ended;
    state->digit = run_is_stream(run) ? clamp(digit, WHOLE, FURTHEST_DIGIT) : WHOLE;
    state->lit_line = 0;
    state->reducer = reducer_new(run->program, run->stage, 1);
    const Program *program = run->program;
    /* head and tail cannot choose a side of an Amb, so the digits before this one are done too. */
    if (run->races && state->digit != WHOLE) {
        board_open(&state->board, program, run->stage, (Window){.cells = (size_t)state->digit + 1});
        board_work(&state->board);
        if (state->digit > 0)
            board_seek(&state->board, SEEKING_DIGIT, NULL, (size_t)state->digit);
        return;
    }
    for (int i = state->digit; i >= 0; i--)
        program = build_projection((Builder){&state->arena}, i > 0, program);
    const bool endless = run_is_stream(run) && state->digit == WHOLE;
    board_open(&state->board, program, run->stage, (Window){.nodes = endless ? 0 : MOST_NODES});
    board_work(&state->board);
    if (state->digit > 2)
        board_seek(&state->board, SEEKING_CELL, NULL, 1);
}

/* NULL if there is nothing to run. With a new run it starts again, at the same digit. */
static Board *board_of(Ui *ui) {
    CalculationState *state = ui->state;
    if (ui->model->run && (!state->board.program || state->runs_ended != ui->model->runs_ended))
        start(ui, state->board.program ? state->digit : WHOLE);
    return ui->model->run ? &state->board : NULL;
}

/* For the tail of a stream, the digit that it starts with. */
static int depth_of(const Position *position) {
    int depth = 0;
    for (; position->parent; position = position->parent)
        depth++;
    return depth;
}

static bool open_calculation(Ui *ui) {
    CalculationState *state = ui->state;
    const Slide *slide = state->slide;
    state->slide = NULL;
    if (!needs_run(ui))
        return false;
    const Slot *slot = model_chosen(ui->model);
    const int digit = slide                           ? (int)slide->digit - 1
                      : slot && slot->cell != NO_CELL ? (int)slot->cell
                      : slot && ui->model->run->races ? depth_of(slot->node->position)
                                                      : WHOLE;
    if (slide || !state->board.program || digit != state->digit)
        start(ui, digit);
    if (slide && slide->line)
        board_go_to(&state->board, slide->line);
    else if (!slide && digit != WHOLE && slot && slot->node->status == STATUS_NEVER)
        board_go_to(&state->board, LAST_LINE);
    state->playing = slide && slide->play;
    ui->model->run->playing = false;
    return true;
}

static void enter_slide(Ui *ui, const Slide *slide) {
    CalculationState *state = ui->state;
    state->slide = text_equal(slide->view, "calculation") ? slide : NULL;
}

/* The part of the value that has been calculated or is being, as the paper's reduction has it. */
static Window window_compared(const Ui *ui) {
    const CalculationState *state = ui->state;
    const BoardLine *present = board_present(&state->board);
    const size_t finished = present && present->tally.digits ? present->tally.digits - 1 : 0;
    if (!run_is_stream(ui->model->run))
        return (Window){.nodes = MOST_NODES};
    return (Window){.cells = 1,
                    .nodes = MOST_NODES,
                    .first_cell = state->digit != WHOLE       ? (size_t)state->digit
                                  : finished < FURTHEST_DIGIT ? finished
                                                              : FURTHEST_DIGIT};
}

static const char *paper_steps(Ui *ui) {
    const CalculationState *state = ui->state;
    const Window window = window_compared(ui);
    const Observation limit = reducer_observe(state->reducer, ui->frame, window, NULL);
    const Steps steps = observation_growth(ui->frame, &limit);
    const char *which = window.cells && state->digit == WHOLE
                            ? text_format(ui->frame, "digit %zu: ", window.first_cell)
                            : "";
    const char *when =
        limit.count[STATUS_PENDING]             ? "n = …"
        : limit.count[STATUS_UNKNOWN]           ? "n not known"
        : limit.root->status == STATUS_FUNCTION ? "a function"
        : !steps.count || (window.cells && limit.count[STATUS_NEVER] + limit.count[STATUS_STUCK])
            ? "never"
            : text_format(ui->frame, "n = %s", integer_brief(ui->frame, VECTOR_LAST(steps), 13));
    return text_format(ui->frame, "by ⇝ᵖ, %s%s", which, when);
}

/* Selects the step that the last equation comes from, which brings its clause into sight too. */
static void light_up(Ui *ui, const Board *board) {
    CalculationState *state = ui->state;
    Model *model = ui->model;
    const BoardLine *before = board->count ? board_before(board, board->count - 1) : NULL;
    model->spotlight = before ? before->equation.clause : NULL;
    ProofNode *node =
        model->spotlight ? proofs_find(&model->proofs, model->spotlight->origin) : NULL;
    if (node && state->lit_line != before->tally.line) {
        model->proofs.trail.count = model->proofs.trail.count > 0;
        proofs_enter(&model->proofs, node->tree);
        node->tree->selected = node_in_view(&model->proofs, node);
    }
    state->lit_line = before ? before->tally.line : 0;
}

static int tick(Ui *ui, int64_t now) {
    CalculationState *state = ui->state;
    Board *board = board_of(ui);
    if (!board)
        return -1;
    state->playing &= !board_is_at_end(board) && !ui->recording;
    if (state->playing && !board->seeking && now >= state->next_tick) {
        board_go_to(board, board_line(board) + 1);
        state->next_tick = now + (2 * USUAL_MILLISECONDS >> (state->speed - SLOWEST));
    }
    ui->model->changed |= board->seeking != SEEKING_NOTHING;
    board_work(board);
    if (board->missed)
        model_warn(ui->model, "No later line calls %s.", state->sought);
    board->missed = false;
    light_up(ui, board);
    if (board->seeking)
        return 0;
    Reducer *reducer = state->reducer;
    const size_t spent = reducer_progress(reducer).work;
    const bool compared = reducer_work(reducer, window_compared(ui), NULL, RUN_SLICE);
    ui->model->changed |= reducer_progress(reducer).work != spent;
    return !compared        ? 0
           : state->playing ? (int)(state->next_tick > now ? state->next_tick - now : 0)
                            : -1;
}

static const char *title_of(Ui *ui) {
    const CalculationState *state = ui->state;
    return state->digit == WHOLE
               ? ui->model->run->text
               : text_format(ui->frame, "digit %d of %s", state->digit, ui->model->run->text);
}

static const char *marked_title(Ui *ui) {
    const Run *run = ui->model->run;
    return text_format(ui->frame, "%s%s", title_of(ui), run && run->unproved ? " (unproved)" : "");
}

static void draw(Ui *ui, Pane *pane) {
    const CalculationState *state = ui->state;
    const Board *board = board_of(ui);
    if (!board) {
        draw_no_run(pane);
        return;
    }
    const size_t calls = board->seeking ? calculation_tally(board->calculation).calls
                                        : board_present(board)->tally.calls;
    pane->title = text_format(ui->frame, "Calculation • %s", marked_title(ui));
    pane->status = text_format(ui->frame, "%s%zu call%s • %s", state->playing ? "▶ " : "", calls,
                               plural(calls), board->seeking ? "working…" : paper_steps(ui));
    draw_board(pane, board);
}

/* The board, for an action that moves in it. */
static Board *halt(Ui *ui) {
    CalculationState *state = ui->state;
    state->playing = false;
    return needs_run(ui) ? board_of(ui) : NULL;
}

static void move(Ui *ui, int lines) {
    Board *board = halt(ui);
    if (!board)
        return;
    const size_t line = board_line(board);
    if (lines > 0)
        board_go_to(board, lines == FAR || line == LAST_LINE ? LAST_LINE : line + (size_t)lines);
    else
        board_go_to(board, lines == -FAR || line <= (size_t)-lines ? 1 : line - (size_t)-lines);
}

static void restart(Ui *ui, int count) {
    (void)count;
    move(ui, -FAR);
}

static void go_over(Ui *ui, int count) {
    Board *board = halt(ui);
    if (board && count > 0)
        board_seek(board, SEEKING_VALUE, NULL, (size_t)count);
    else if (board)
        board_go_back(board);
}

static void change_digit(Ui *ui, int count) {
    const CalculationState *state = ui->state;
    if (!halt(ui))
        return;
    if (run_is_stream(ui->model->run))
        start(ui, state->digit + count);
    else
        model_tell(ui->model, "This value is no stream, so it is calculated as a whole.");
}

static void next_digit(Ui *ui, int count) {
    const CalculationState *state = ui->state;
    Board *board = halt(ui);
    if (board && (state->digit == WHOLE || !board_is_at_end(board)))
        board_seek(board, SEEKING_DIGIT, NULL, (size_t)count);
    else if (board)
        change_digit(ui, count);
}

static const char *list_programs(const Ui *ui) {
    const Run *run = ui->model->run;
    const Globals used =
        run ? program_dependencies(ui->frame, run->program, run->stage) : (Globals){0};
    Buffer names = {.arena = ui->frame};
    for (size_t i = used.count; i-- > 0;)
        buffer_format(&names, "%s%s", names.length ? ", " : "One of ", used.items[i]->name);
    return text_format(ui->frame, "%s%sThen ; finds the next", buffer_text(&names),
                       names.length ? ". " : "");
}

static void find_call(Ui *ui, const char *text) {
    CalculationState *state = ui->state;
    text = text_squeeze(ui->frame, text);
    if (*text)
        (void)snprintf(state->sought, sizeof state->sought, "%s",
                       text_shorten(ui->frame, text, LONGEST_SOUGHT_NAME / 5));
    if (*state->sought && halt(ui))
        board_seek(&state->board, SEEKING_CALL, state->sought, 1);
}

static void ask_for_program(Ui *ui, int count) {
    static const Question question = {"Next call of:", NULL, find_call, list_programs};
    (void)count;
    ask(ui, &question);
}

static void find_call_again(Ui *ui, int count) {
    CalculationState *state = ui->state;
    if (!*state->sought)
        ask_for_program(ui, count);
    else if (halt(ui))
        board_seek(&state->board, SEEKING_CALL, state->sought, (size_t)count);
}

static void go_to_line(Ui *ui, const char *text) {
    text = text_squeeze(ui->frame, text);
    const Integer line = integer_parse(ui->frame, text);
    Board *board = halt(ui);
    if (board && line && mpz_sgn(line) > 0)
        board_go_to(board, mpz_cmp_ui(line, LAST_LINE) < 0 ? mpz_get_ui(line) : LAST_LINE);
    else if (board && *text)
        model_warn(ui->model, "'%s' is not a line number. The first line is 1.",
                   text_shorten(ui->frame, text, 40));
}

static void ask_for_line(Ui *ui, int count) {
    static const Question question = {"Go to line:", "Any whole number, such as 12 or 1e6",
                                      go_to_line};
    (void)count;
    ask(ui, &question);
}

static void play(Ui *ui, int count) {
    CalculationState *state = ui->state;
    const bool playing = !state->playing;
    const Board *board = halt(ui);
    if (board && playing && board_is_at_end(board))
        restart(ui, count);
    state->playing = board && playing;
    state->next_tick = 0;
}

static void change_speed(Ui *ui, int count) {
    CalculationState *state = ui->state;
    state->speed = clamp(state->speed + count, SLOWEST, FASTEST);
    model_tell(ui->model, "Speed: %d lines a minute", 30 << (state->speed - SLOWEST));
}

static void cancel(Ui *ui, int count) {
    (void)count;
    CalculationState *state = ui->state;
    ui->wishes->pass_on = !state->board.seeking || !state->board.count || !ui->model->run;
    if (ui->wishes->pass_on)
        return;
    board_cancel(&state->board);
    model_tell(ui->model, "Cancelled.");
}

static const char *hint_to_cancel(const Ui *ui) {
    return ((const CalculationState *)ui->state)->board.seeking ? "cancel" : NULL;
}

static const char *hint_to_play(const Ui *ui) {
    return ((const CalculationState *)ui->state)->playing ? "pause" : NULL;
}

static const char *hint_at_digits(const Ui *ui) {
    const CalculationState *state = ui->state;
    return ui->model->run && run_is_stream(ui->model->run) && board_is_at_end(&state->board)
               ? "other digits"
               : NULL;
}

static const char *latex(Ui *ui) {
    const Board *board = board_of(ui);
    Export export = export_open(ui->frame, ui->model->theory, NULL, board->stage);
    latex_calculation_begin(&export, marked_title(ui));
    for (size_t i = 0; i < board->count; i++)
        latex_calculation_line(&export, i ? &board->rows[i - 1].line : NULL, &board->rows[i].line);
    latex_end(&export);
    return buffer_text(&export.out);
}

/* clang-format off */
static const KeyBinding BINDINGS[] = {
    {"esc", NULL, {{"cancel or go back", {CHAR_ESCAPE}, cancel}}, .live_hint = hint_to_cancel},
    {"← →", "a line back, or into the next call; j and k do the same, and g and G go to the ends",
     {{"step back", {CHAR_LEFT, 'h'}, move, ACTION_REVERSED}, {"step forward", {CHAR_RIGHT, 'l'}, move}},
     "line"},
    {"enter", "over the next call, to its value; backspace takes a jump back",
     {{"over the call", {CHAR_ENTER}, go_over},
      {"back over the jump", {CHAR_BACKSPACE}, go_over, ACTION_REVERSED}}, "over"},
    {"G", .hint = "end"},
    {"space", "play or pause", {{"play or pause", {' '}, play}}, "play", hint_to_play},
    {"< >", "calculate an earlier or a later digit; before the first comes the whole stream",
     {{"calculate the digit before", {'<', 'p'}, change_digit, ACTION_REVERSED},
      {"calculate the digit after", {'>'}, change_digit}}, "digit", hint_at_digits},
    {"/ ;", "on to the next call of a program that you name; again",
     {{"next call of a program", {'/'}, ask_for_program}, {"next call again", {';'}, find_call_again}}},
    {"n", "on to the end of the digit", {{"next digit", {'n'}, next_digit}}},
    {": 0", "go to a line, or to the first",
     {{"go to step", {':'}, ask_for_line}, {"restart", {'0'}, restart}}},
    {"+ -", NULL,
     {{"faster", {'+', '='}, change_speed}, {"slower", {'-'}, change_speed, ACTION_REVERSED}}},
    {"W", "save the lines on the board as LaTeX, to NAME.tex"},
};
/* clang-format on */

static const KeyGroup KEYS = KEY_GROUP("In a calculation", BINDINGS);

const View CALCULATION_VIEW = {
    "calculation",
    AREA_RUN,
    ROOM_OF_STEP,
    {"C",
     "calculate the chosen digit call by call, or see why it never comes",
     {{"calculation", {'C'}}},
     "calculate"},
    {&KEYS},
    sizeof(CalculationState),
    LASTS_FOR_THEORY,
    release,
    .draw = draw,
    .move = move,
    .open = open_calculation,
    .tick = tick,
    .enter_slide = enter_slide,
    .latex = latex,
};
