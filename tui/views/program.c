/* The extracted program and those that it uses, with the code of the selected step marked. */
#include "tui/views/view.h"

#include "tui/listing.h"

#include <stdlib.h>
#include <string.h>

static void add_global(App *app, Table *seen, const Global *global, int width) {
    ProgramState *state = &app->program;
    if (!global || table_get(seen, global))
        return;
    table_put(&state->arena, seen, global, global);
    Layout out = {.arena = &state->arena, .charset = app->charset};
    if (state->lines.count)
        layout_newline(&out);
    list_program(&out, global, global->body[app->stage], NULL);
    const Lines lines = layout_lines(&out, width);
    for (size_t i = 0; i < lines.count; i++) {
        VECTOR_PUSH(&state->arena, state->lines, lines.items[i]);
        VECTOR_PUSH(&state->arena, state->owners, global);
    }
}

static void add_all(App *app, Table *seen, Globals globals, int width) {
    for (size_t i = globals.count; i-- > 0;)
        add_global(app, seen, globals.items[i], width);
}

static bool is_among(Globals globals, const Global *global) {
    for (size_t i = 0; i < globals.count; i++)
        if (globals.items[i] == global)
            return true;
    return false;
}

/* The listing starts from the theorem at the bottom of the trail, so that it does not change under
 * the cursor as selecting code enters lemmas. A lemma that was inlined is added at the end. */
static void lay_out(App *app, int width) {
    ProgramState *state = &app->program;
    const Global *first = app->proofs.trail.count ? app->proofs.trail.items[0]->program : NULL;
    const Global *current = app->proofs.trail.count ? proofs_current(&app->proofs)->program : NULL;
    const uint64_t key =
        hash_mix(hash_mix(hash_mix(hash_mix(app->stage + 1, (uint64_t)width), (uintptr_t)first),
                          (uintptr_t)current),
                 app->runs_ended);
    if (key == state->key)
        return;
    arena_release(&state->arena);
    *state = (ProgramState){.key = key, .cursor = state->cursor, .shown_for = state->shown_for};
    Table seen = {0};
    const Globals running = app->run
                                ? program_dependencies(&state->arena, app->run->program, app->stage)
                                : (Globals){0};
    /* What is run comes first if it is no part of the theorem: it is what the reduction shows. */
    if (running.count && !is_among(running, first) &&
        VECTOR_LAST(running)->kind == GLOBAL_HAND_WRITTEN)
        add_all(app, &seen, running, width);
    add_global(app, &seen, first, width);
    if (first)
        add_all(app, &seen,
                program_dependencies(&state->arena, first->body[app->stage], app->stage), width);
    add_all(app, &seen, running, width);
    add_global(app, &seen, current, width);
}

/* Whether the selected subproof cites a schema or uses (co)induction, whose code may be inlined. */
static bool has_inlined_code(const ProofNode *selected) {
    for (const ProofNode *node = selected; node < selected + selected->size; node++) {
        const Inference *last = node_inference(node);
        if (!node_is_harrop(node) && (last->parameters.count || rule_is_induction(last->rule) ||
                                      rule_is_coinduction(last->rule)))
            return true;
    }
    return false;
}

typedef struct Marking {
    App *app;
    const ProofNode *selected;
    bool with_inlined;
} Marking;

static bool is_marked(const Marking *marking, const Global *owner, const Span *span) {
    if (!marking->selected || !span->tag.origin)
        return false;
    const ProofNode *node = proofs_find(&marking->app->proofs, span->tag.origin);
    const ProofTree *tree = marking->selected->tree;
    return node_contains(marking->selected, node) ||
           (marking->with_inlined && owner == tree->program && node && node->tree != tree);
}

static bool is_selectable(const Span *span) {
    return span->tag.origin && (span->style != STYLE_PLAIN ||
                                (span->text[0] != ' ' && !strchr("(){};,.=", span->text[0]) &&
                                 !text_starts_with(span->text, "→")));
}

/* Where each span that can be selected stands. */
typedef struct Spot {
    int line, x;
    const Span *span;
} Spot;

typedef VECTOR(Spot) Spots;

static Spots list_spots(App *app) {
    Spots spots = {0};
    for (size_t y = 0; y < app->program.lines.count; y++) {
        const Line *line = &app->program.lines.items[y];
        for (int i = 0, x = 0; i < (int)line->spans.count; x += line->spans.items[i++].width)
            if (is_selectable(&line->spans.items[i]))
                VECTOR_PUSH(&app->frame, spots, (Spot){(int)y, x, &line->spans.items[i]});
    }
    return spots;
}

static int cursor_among(const App *app, Spots spots) {
    return (int)(app->program.cursor < spots.count ? app->program.cursor : spots.count - 1);
}

/* When the selection was changed elsewhere, brings its code into sight and the cursor to it. */
static void follow_selection(App *app, const Marking *marking, Spots spots, int height) {
    ProgramState *state = &app->program;
    const ProofNode *selected = marking->selected;
    if (!selected || selected == state->shown_for)
        return;
    const bool same_tree = state->shown_for && state->shown_for->tree == selected->tree;
    const bool opening = !state->shown_for && !selected->parent && app->proofs.trail.count == 1;
    state->shown_for = selected;
    int *top = &app->top[VIEW_PROGRAM];
    for (size_t y = state->owners.count; !same_tree && y-- > 0;)
        *top = state->owners.items[y] == selected->tree->program && state->lines.items[y].width
                   ? (int)y
                   : *top;
    /* A lemma's own equation comes before the copies of it that were inlined elsewhere. */
    int first = -1;
    int last = -1;
    for (int pass = 0; pass < 2 && first < 0; pass++)
        for (size_t i = 0; i < spots.count; i++) {
            const Global *owner = state->owners.items[spots.items[i].line];
            const Global *wanted = first >= 0 ? state->owners.items[first]
                                   : pass     ? owner
                                              : selected->tree->program;
            if (owner != wanted || !is_marked(marking, owner, spots.items[i].span))
                continue;
            state->cursor = first < 0 ? i : state->cursor;
            last = spots.items[i].line;
            first = first < 0 ? last : first;
        }
    if (first >= 0)
        *top = opening ? 0 : smaller(larger(*top, last + 1 - height), first);
}

static const char *absence(App *app) {
    const ProofTree *tree = proofs_current(&app->proofs);
    return !tree ? "There is no program here."
                 : "A program is extracted only from a proof that checks. Fill its holes, and it "
                   "will appear here.";
}

static void draw(App *app, Pane *pane) {
    ProgramState *state = &app->program;
    const Surface surface = pane->surface;
    const ProofNode *selected = proofs_selected(&app->proofs);
    const bool only_raw =
        selected && selected->tree->theorem && selected->tree->theorem->too_large_to_simplify;
    pane->title = text_format(&app->frame, "Program • %s",
                              only_raw ? "raw, too large to simplify" : stage_name(app->stage));
    lay_out(app, surface.width);
    if (state->lines.count == 0) {
        show_remark(pane, absence(app));
        return;
    }
    const Marking marking = {app, selected, selected && has_inlined_code(selected)};
    const Spots spots = list_spots(app);
    follow_selection(app, &marking, spots, surface.height);
    const int cursor = pane->focused && spots.count ? cursor_among(app, spots) : -1;
    const int first = scroll_pane(pane, &app->top[VIEW_PROGRAM], (int)state->lines.count,
                                  cursor < 0 ? -1 : spots.items[cursor].line);
    const Surface marks = pane_margin(pane);
    const ProofNode *firing = app_firing(app);
    for (int y = 0; y < surface.height && first + y < (int)state->lines.count; y++) {
        const Line *line = &state->lines.items[first + y];
        bool fires = false;
        for (int i = 0, x = 0; i < (int)line->spans.count; i++) {
            const Span *span = &line->spans.items[i];
            const bool marked = is_marked(&marking, state->owners.items[first + y], span);
            const bool lit =
                firing && span->tag.origin == firing->derivation && is_selectable(span);
            x = draw_with(surface, x, y,
                          (Pen){(Role)span->style, lit      ? ROLE_REDEX
                                                   : marked ? ROLE_LINKED
                                                            : ROLE_TEXT},
                          span->text);
            fires |= lit;
            if (fires || marked)
                draw_text(marks, 0, y, fires ? ROLE_GOOD : ROLE_FOCUS, fires ? "▶" : "●");
        }
    }
    for (size_t i = 0; i < spots.count; i++)
        surface_tint(surface, spots.items[i].x, spots.items[i].line - first,
                     spots.items[i].span->width,
                     (Pen){.overlay = (int)i == cursor ? ROLE_SELECTED : ROLE_TEXT,
                           .target = (uint32_t)i + 1});
    if (selected && node_is_harrop(selected))
        pane->status = "no code";
}

static void select_spot(App *app, Spots spots, size_t index) {
    ProofNode *node =
        index < spots.count ? proofs_find(&app->proofs, spots.items[index].span->tag.origin) : NULL;
    if (!node)
        return;
    app->program.cursor = index;
    app->program.shown_for = node;
    app->proofs.trail.count = app->proofs.trail.count > 0;
    proofs_reveal(&app->proofs, node);
}

/* The spot nearest the same column, so many lines of code further on. */
static size_t spot_below(Spots spots, size_t index, int lines) {
    const int x = spots.items[index].x;
    const int direction = lines < 0 ? -1 : 1;
    size_t best = index;
    for (size_t i = index + (size_t)direction; i < spots.count; i += (size_t)direction) {
        const bool new_line = spots.items[i].line != spots.items[best].line;
        if (new_line && lines == 0)
            break;
        lines -= new_line ? direction : 0;
        if (new_line || abs(spots.items[i].x - x) < abs(spots.items[best].x - x))
            best = i;
    }
    return best;
}

static bool handle(App *app, Request request, int count) {
    const Spots spots = list_spots(app);
    const int motion = motion_of(app, VIEW_PROGRAM, request, count);
    if (spots.count == 0 || (motion && app_active_area(app) != AREA_PROGRAM))
        return scroll_view(app, VIEW_PROGRAM, request, count) || request == REQUEST_OPEN;
    const int cursor = cursor_among(app, spots);
    if (motion)
        select_spot(app, spots, spot_below(spots, (size_t)cursor, motion));
    else if (request == REQUEST_LEFT || request == REQUEST_RIGHT)
        select_spot(app, spots,
                    (size_t)clamp(cursor + (request == REQUEST_LEFT ? -count : count), 0,
                                  (int)spots.count - 1));
    else if (request == REQUEST_OPEN)
        select_spot(app, spots, (size_t)cursor);
    else
        return false;
    app->focus = request == REQUEST_OPEN ? AREA_PROOF : app->focus;
    return true;
}

static void click(App *app, uint32_t target) {
    select_spot(app, list_spots(app), target);
}

const View PROGRAM_VIEW = {AREA_PROGRAM, GROUP(KEYS_PROGRAM), false, draw, handle, click};
