/* The simplifier's steps from the raw program to the simplified one, each with its redex marked. */
#include "tui/views/view.h"

#include "core/extract/simplify.h"
#include "core/program/print.h"

enum { MILLISECONDS_PER_REWRITE = 900 };

typedef struct RewriteState {
    Arena arena;
    const Global *program;
    Rewrites rewrites;
    size_t done;
    bool playing, scrolled;
    int64_t next_tick;
} RewriteState;

/* NULL if there is no program to rewrite. */
static RewriteState *prepare(Ui *ui) {
    RewriteState *state = ui->state;
    const ProofTree *tree = proofs_current(&ui->model->proofs);
    const Global *program = tree ? tree->program : NULL;
    if (program != state->program) {
        arena_release(&state->arena);
        *state = (RewriteState){.program = program};
        if (program && !(tree->theorem && tree->theorem->too_large_to_simplify))
            state->rewrites = simplify_stepwise(&state->arena, program);
    }
    return program ? state : NULL;
}

static int first_marked_line(Lines lines) {
    for (size_t y = 0; y < lines.count; y++)
        for (size_t i = 0; i < lines.items[y].spans.count; i++)
            if (lines.items[y].spans.items[i].tag.marked)
                return (int)y;
    return 0;
}

static void draw(Ui *ui, Pane *pane) {
    RewriteState *state = prepare(ui);
    pane->title = "Rewrites";
    if (!state) {
        show_remark(pane, "There is no program to rewrite.");
        return;
    }
    const Rewrite *next =
        state->done < state->rewrites.count ? &state->rewrites.items[state->done] : NULL;
    pane->title = text_format(ui->frame, "Rewrites • %s",
                              !next && state->rewrites.count ? "simplified"
                              : state->done                  ? "under way"
                                                             : "raw");
    pane->status = text_format(ui->frame, "%zu of %zu%s", state->done, state->rewrites.count,
                               state->playing ? " ▶" : "");
    Layout rule = surface_layout(pane->surface);
    layout_open(&rule, 2);
    layout_format(&rule, STYLE_RULE, "%s%s%s", next ? "Next, " : "",
                  next ? next->rule->name : "No rewrite is left to do.", next ? ":" : "");
    layout_fill(&rule);
    layout_prose(&rule, STYLE_FAINT, next ? next->rule->schema : "");
    layout_close(&rule);
    const Lines heading = layout_lines(&rule, pane->surface.width);
    const int used =
        smaller((int)heading.count + (pane->surface.height > 12), pane->surface.height / 2);
    for (int y = 0; y < used && y < (int)heading.count; y++)
        draw_line(pane->surface, 0, y, (Pen){0}, &heading.items[y]);
    pane->surface = surface_part(pane->surface, 0, used, pane->surface.width, pane->surface.height);
    Layout out = surface_layout(pane->surface);
    print_equation(&out, state->program->name,
                   next ? next->before : state->program->body[STAGE_SIMPLIFIED],
                   (PrintOptions){.marked = next ? next->redex : NULL});
    const Lines lines = layout_lines(&out, pane->surface.width);
    const int first = scroll_pane(pane, ui->top, (int)lines.count,
                                  state->scrolled ? -1 : first_marked_line(lines));
    const Surface marks = pane_margin(pane);
    for (int y = 0; y < pane->surface.height && first + y < (int)lines.count; y++)
        draw_line(pane->surface, 0, y, (Pen){0}, &lines.items[first + y]);
    if (next)
        draw_text(marks, 0, first_marked_line(lines) - first, ROLE_GOOD, "▶");
}

static void advance(RewriteState *state, int by) {
    state->done = (size_t)clamp((int)state->done + by, 0, (int)state->rewrites.count);
    state->scrolled = false;
}

static int tick(Ui *ui, int64_t now) {
    RewriteState *state = ui->state;
    state->playing &= !ui->recording;
    if (state->playing && now >= state->next_tick) {
        advance(state, 1);
        state->next_tick = now + MILLISECONDS_PER_REWRITE;
        state->playing = state->done < state->rewrites.count;
        ui->model->changed = true;
    }
    return state->playing ? (int)(state->next_tick - now) : -1;
}

static void step(Ui *ui, int count) {
    RewriteState *state = prepare(ui);
    if (!state)
        return;
    state->playing = false;
    advance(state, count);
}

static void go_to_end(Ui *ui, int count) {
    step(ui, count < 0 ? -FAR : FAR);
}

static void go_to_other_end(Ui *ui, int count) {
    (void)count;
    const RewriteState *state = prepare(ui);
    ui->wishes->pass_on = !state;
    step(ui, state && state->done ? -FAR : FAR);
}

static void play(Ui *ui, int count) {
    (void)count;
    RewriteState *state = prepare(ui);
    ui->wishes->pass_on = !state;
    if (!state)
        return;
    state->playing = !state->playing;
    advance(state, state->playing && state->done == state->rewrites.count ? -FAR : 0);
}

static void move(Ui *ui, int lines) {
    RewriteState *state = prepare(ui);
    scroll_view(ui, lines);
    if (state)
        state->scrolled = true;
}

static void release(void *state) {
    arena_release(&((RewriteState *)state)->arena);
}

/* clang-format off */
static const KeyBinding BINDINGS[] = {
    {"← →", "the previous or next rewrite",
     {{"previous rewrite", {CHAR_LEFT, 'h'}, step, ACTION_REVERSED},
      {"next rewrite", {CHAR_RIGHT, 'l'}, step}}, "rewrite"},
    {"space", "play the rewrites, or pause", {{"play or pause", {' '}, play}}},
    {"g G", "the raw or the simplified end",
     {{"before the first rewrite", {'g', CHAR_HOME}, go_to_end, ACTION_REVERSED},
      {"after the last rewrite", {'G', CHAR_END}, go_to_end}}},
    {"r", "the other end", {{"raw or simplified", {'r'}, go_to_other_end}}},
};
/* clang-format on */

static const KeyGroup KEYS = KEY_GROUP("In the rewrites", BINDINGS);

const View REWRITES_VIEW = {
    "rewrites",
    AREA_PROGRAM,
    ROOM_TALL,
    {"w", "the rewrites from the raw to the simplified program", {{"rewrites", {'w'}}}},
    {&KEYS},
    sizeof(RewriteState),
    LASTS_FOR_THEORY,
    release,
    .draw = draw,
    .move = move,
    .tick = tick,
};
