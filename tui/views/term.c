/* One position's term at length: who waits for whom, its redex, the substitution that the next step
 * makes, and elided subterms that can be opened. */
#include "tui/views/running.h"

#include "core/program/print.h"
#include "tui/views/waits.h"

enum { ARGUMENT_BUDGET = 30 };

typedef struct TermState {
    Arena arena;
    const Position *position;
    Integer step;
    const Program *term;
    Table opened;
    int cursor;
    VECTOR(const Program *) elided; /* as last drawn */
    bool scrolled;
    bool tracing; /* the input digit that it waits for is not worked out yet */
} TermState;

/* Opened subterms are known by address, so the term is kept until the step or position changes. */
static void keep_term(Ui *ui, const Position *position) {
    TermState *state = ui->state;
    const Integer step = run_step_at(ui->model->run, ui->frame, position);
    if (state->term && state->position == position && mpz_cmp(state->step, step) == 0)
        return;
    arena_release(&state->arena);
    *state = (TermState){.position = position};
    state->step = integer_keep(&state->arena, step);
    state->term = position_term(ui->model->run->reducer, &state->arena, position, step);
}

static bool is_elision(const Span *span) {
    return span->style == STYLE_FAINT && span->tag.subject && span->text[0] != ' ';
}

static void draw_lines(Ui *ui, Pane *pane, Lines lines) {
    TermState *state = ui->state;
    int keep = -1;
    state->elided.count = 0;
    for (size_t y = 0; y < lines.count; y++)
        for (size_t i = 0; i < lines.items[y].spans.count; i++)
            if (is_elision(&lines.items[y].spans.items[i])) {
                keep = (int)state->elided.count == state->cursor && state->cursor ? (int)y : keep;
                VECTOR_PUSH(&state->arena, state->elided,
                            lines.items[y].spans.items[i].tag.subject);
            }
    state->cursor = clamp(state->cursor, 0, (int)state->elided.count - 1);
    const int first = scroll_pane(pane, ui->top, (int)lines.count, state->scrolled ? -1 : keep);
    for (int y = 0, ordinal = 0; y < (int)lines.count; y++) {
        const Line *line = &lines.items[y];
        draw_line(pane->surface, 0, y - first, (Pen){0}, line);
        for (int i = 0, x = 0; i < (int)line->spans.count; x += line->spans.items[i++].width)
            if (is_elision(&line->spans.items[i])) {
                const Role overlay =
                    ordinal == state->cursor && pane->focused ? ROLE_SELECTED : ROLE_TEXT;
                surface_tint(pane->surface, x, y - first, line->spans.items[i].width,
                             (Pen){.overlay = overlay, .target = (uint32_t)++ordinal});
            }
    }
}

/* Who waits for whom, in no more than half of the pane. */
static Lines waiting_lines(Ui *ui, Pane *pane, const Position *position, const Redex *redex) {
    TermState *state = ui->state;
    Trace *trace = run_trace(ui->model->run);
    const Wait wait = redex_is_value(redex) ? (Wait){0}
                                            : trace_wait(trace, ui->frame, position, state->step,
                                                         state->term, &(size_t){RUN_SLICE});
    pane->made_work = state->tracing = wait.pending;
    const Surface rows = surface_part(pane->surface, 0, 0, pane->surface.width - 2,
                                      larger(pane->surface.height / 2, 1));
    return wait.callers.count || wait.digit ? wait_lines(rows, &trace->traced, &wait) : (Lines){0};
}

static int tick(Ui *ui, int64_t now) {
    (void)now;
    return keep_tracing(ui, &((TermState *)ui->state)->tracing);
}

static void draw(Ui *ui, Pane *pane) {
    const Slot *slot = model_chosen(ui->model);
    pane->title = "Term";
    if (!slot) {
        show_remark(pane, "No position is in view.");
        return;
    }
    const Position *position = slot->node->position;
    const size_t extra = run_single_count(ui->model->run, position);
    const TermState *state = ui->state;
    title_run(
        ui, pane,
        text_format(ui->frame, "Term at %s%s", slot->cell == NO_CELL ? "" : "digit ", slot->label));
    if (extra)
        pane->status = text_format(ui->frame, "%s + %zu here", pane->status, extra);
    keep_term(ui, position);
    const char *remark = prospect_of(ui->model->run, ui->frame, position).state;
    if (!state->term) {
        show_remark(pane, remark ? remark : "");
        return;
    }
    const Redex redex = program_redex(ui->frame, ui->model->run->stage, state->term);
    Layout out = surface_layout(pane->surface);
    const size_t budget = (size_t)clamp(pane->surface.width * pane->surface.height / 40, 12, 120);
    if (remark)
        layout_format(&out, STYLE_ERROR, "%s. ", remark);
    layout_text(&out, STYLE_PLAIN, redex.rule < STEP_NONE_VALUE ? "Next, by rule " : "");
    write_redex(&out, &redex, ARGUMENT_BUDGET, &state->opened);
    layout_prose(&out, STYLE_FAINT,
                 redex.rule == STEP_NONE_RACE ? ". M shows what each waits for." : "");
    layout_paragraph(&out);
    print_program(&out, state->term, (PrintOptions){redex.marked, budget, &state->opened});
    const Lines rest =
        bracket_marked(ui->frame, layout_lines(&out, larger(pane->surface.width - 2, 1)));
    Lines lines = waiting_lines(ui, pane, position, &redex);
    for (size_t i = 0; i < rest.count; i++)
        VECTOR_PUSH(ui->frame, lines, rest.items[i]);
    draw_lines(ui, pane, lines);
}

static void open_elision(Ui *ui, uint32_t index) {
    TermState *state = ui->state;
    if (index < state->elided.count) {
        state->cursor = (int)index;
        table_put(&state->arena, &state->opened, state->elided.items[index],
                  state->elided.items[index]);
    }
}

/* The position stays the chosen one when it finishes, so that its last step can be seen. */
static bool open_term(Ui *ui) {
    const Slot *slot = model_chosen(ui->model);
    ui->model->chosen = slot ? slot->node->position : NULL;
    return needs_run(ui);
}

static void move(Ui *ui, int lines) {
    TermState *state = ui->state;
    scroll_view(ui, lines);
    state->scrolled = true;
}

static void choose_elision(Ui *ui, int count) {
    TermState *state = ui->state;
    state->cursor = clamp(state->cursor + count, 0, (int)state->elided.count - 1);
    state->scrolled = false;
}

static void unfold(Ui *ui, int count) {
    TermState *state = ui->state;
    if (count > 0)
        open_elision(ui, (uint32_t)state->cursor);
    else
        state->opened = (Table){0};
    state->scrolled = false;
}

static void release(void *state) {
    arena_release(&((TermState *)state)->arena);
}

/* clang-format off */
static const KeyBinding BINDINGS[] = {
    {"s S", .hint = "one step"},
    {"h l", "choose an elided subterm …",
     {{"previous elided subterm", {'h'}, choose_elision, ACTION_REVERSED},
      {"next elided subterm", {'l'}, choose_elision}}, "choose …"},
    {"enter", "unfold it; backspace folds them all again",
     {{"unfold the subterm", {CHAR_ENTER}, unfold},
      {"fold all subterms", {CHAR_BACKSPACE}, unfold, ACTION_REVERSED}}, "unfold"},
};
/* clang-format on */

static const KeyGroup KEYS = KEY_GROUP("In a term", BINDINGS);

const View TERM_VIEW = {
    "term",
    AREA_RUN,
    ROOM_TALL,
    .keys = {&KEYS},
    .state_size = sizeof(TermState),
    .lifetime = LASTS_FOR_RUN,
    .release = release,
    .draw = draw,
    .move = move,
    .click = open_elision,
    .open = open_term,
    .tick = tick,
};
