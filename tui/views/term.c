/* One position's term at length: its redex, the substitution that the next step makes, and elided
 * subterms that can be opened. */
#include "tui/views/running.h"

#include "core/program/print.h"

enum { ARGUMENT_BUDGET = 30 };

/* Opened subterms are known by address, so the term is kept until the step or position changes. */
static void keep_term(App *app, const Position *position) {
    TermState *state = &app->running.term;
    const Integer step = run_step_at(app->run, &app->frame, position);
    if (state->term && state->position == position && mpz_cmp(state->step, step) == 0)
        return;
    arena_release(&state->arena);
    *state = (TermState){.position = position};
    state->step = integer_keep(&state->arena, step);
    state->term = position_term(app->run->reducer, &state->arena, position, step);
}

static bool is_elision(const Span *span) {
    return span->style == STYLE_FAINT && span->tag.subject && span->text[0] != ' ';
}

static void draw_lines(App *app, Pane *pane, Lines lines) {
    TermState *state = &app->running.term;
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
    const int first =
        scroll_pane(pane, &app->top[VIEW_TERM], (int)lines.count, state->scrolled ? -1 : keep);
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

static void draw(App *app, Pane *pane) {
    const Slot *slot = app_chosen(app);
    pane->title = "Term";
    if (!slot) {
        show_remark(pane, "No position is in view.");
        return;
    }
    const Position *position = slot->node->position;
    const size_t extra = run_single_count(app->run, position);
    const TermState *state = &app->running.term;
    title_run(app, pane,
              text_format(&app->frame, "Term at %s%s", slot->cell == NO_CELL ? "" : "digit ",
                          slot->label));
    if (extra)
        pane->status = text_format(&app->frame, "%s + %zu here", pane->status, extra);
    keep_term(app, position);
    const char *remark = prospect_of(app->run, &app->frame, position).state;
    if (!state->term) {
        show_remark(pane, remark ? remark : "");
        return;
    }
    const Redex redex = program_redex(&app->frame, app->run->stage, state->term);
    Layout out = surface_layout(pane->surface);
    const size_t budget = (size_t)clamp(pane->surface.width * pane->surface.height / 40, 12, 120);
    if (remark)
        layout_format(&out, STYLE_ERROR, "%s. ", remark);
    layout_text(&out, STYLE_PLAIN, redex.rule < STEP_NONE_VALUE ? "Next, by rule " : "");
    write_redex(&out, &redex, ARGUMENT_BUDGET, &state->opened);
    layout_paragraph(&out);
    print_program(&out, state->term, (PrintOptions){redex.marked, budget, &state->opened});
    draw_lines(app, pane,
               bracket_marked(&app->frame, layout_lines(&out, larger(pane->surface.width - 2, 1))));
}

static void open_elision(App *app, uint32_t index) {
    TermState *state = &app->running.term;
    if (index < state->elided.count) {
        state->cursor = (int)index;
        table_put(&state->arena, &state->opened, state->elided.items[index],
                  state->elided.items[index]);
    }
}

static bool handle(App *app, Request request, int count) {
    TermState *state = &app->running.term;
    if (request == REQUEST_LEFT || request == REQUEST_RIGHT)
        state->cursor = clamp(state->cursor + (request == REQUEST_LEFT ? -count : count), 0,
                              (int)state->elided.count - 1);
    else if (request == REQUEST_OPEN)
        open_elision(app, (uint32_t)state->cursor);
    else if (request == REQUEST_BACK)
        state->opened = (Table){0};
    else if (!scroll_view(app, VIEW_TERM, request, count))
        return false;
    state->scrolled = motion_of(app, VIEW_TERM, request, count) != 0;
    return true;
}

/* The position stays the chosen one when it finishes, so that its last step can be seen. */
static bool open_term(App *app) {
    const Slot *slot = app_chosen(app);
    app->running.chosen = slot ? slot->node->position : NULL;
    return needs_run(app);
}

const View TERM_VIEW = {AREA_RUN, GROUP(KEYS_TERM), true, draw, handle, open_elision, open_term};
