/* The simplifier's steps from the raw program to the simplified one, each with its redex marked. */
#include "tui/views/view.h"

#include "core/program/print.h"

enum { MILLISECONDS_PER_REWRITE = 900 };

/* NULL if there is no program to rewrite. */
static RewriteState *prepare(App *app) {
    RewriteState *state = &app->rewrites;
    const ProofTree *tree = proofs_current(&app->proofs);
    const Global *program = tree ? tree->program : NULL;
    if (program != state->program) {
        arena_release(&state->arena);
        *state = (RewriteState){.program = program};
        if (program && !(tree->theorem && tree->theorem->too_large_to_simplify))
            simplify(&state->arena, program->body[STAGE_RAW], &state->rewrites);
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

static void draw(App *app, Pane *pane) {
    RewriteState *state = prepare(app);
    pane->title = "Rewrites";
    if (!state) {
        show_remark(pane, "There is no program to rewrite.");
        return;
    }
    const Rewrite *next =
        state->done < state->rewrites.count ? &state->rewrites.items[state->done] : NULL;
    pane->title = text_format(&app->frame, "Rewrites • %s",
                              !next && state->rewrites.count ? "simplified"
                              : state->done                  ? "under way"
                                                             : "raw");
    pane->status = text_format(&app->frame, "%zu of %zu%s", state->done, state->rewrites.count,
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
    const int first = scroll_pane(pane, &app->top[VIEW_REWRITES], (int)lines.count,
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

static bool handle(App *app, Request request, int count) {
    RewriteState *state = prepare(app);
    if (!state)
        return false;
    if (request == REQUEST_PLAY) {
        state->playing = !state->playing;
        advance(state, state->playing && state->done == state->rewrites.count ? -FAR : 0);
    } else if (request == REQUEST_LEFT || request == REQUEST_RIGHT || request == REQUEST_FIRST ||
               request == REQUEST_LAST) {
        state->playing = false;
        advance(state, request == REQUEST_LEFT    ? -count
                       : request == REQUEST_RIGHT ? count
                       : request == REQUEST_FIRST ? -FAR
                                                  : FAR);
    } else if (request == REQUEST_STAGE) {
        state->playing = false;
        advance(state, state->done ? -FAR : FAR);
    } else if (scroll_view(app, VIEW_REWRITES, request, count)) {
        state->scrolled = true;
    } else {
        return false;
    }
    return true;
}

static int tick(App *app, int64_t now) {
    RewriteState *state = &app->rewrites;
    if (state->playing && now >= state->next_tick) {
        advance(state, 1);
        state->next_tick = now + MILLISECONDS_PER_REWRITE;
        state->playing = state->done < state->rewrites.count;
        app->changed = true;
    }
    return state->playing ? (int)(state->next_tick - now) : -1;
}

const View REWRITES_VIEW = {AREA_PROGRAM, GROUP(KEYS_REWRITES), true, draw, handle, .tick = tick};
