/* The extracted program and those that it uses, with the code of the selected step marked. */
#include "tui/views/view.h"

#include "core/rifp/terms.h"
#include "tui/model/listing.h"
#include "tui/model/stepping.h"

#include <stdlib.h>
#include <string.h>

typedef struct ProgramState {
    Arena arena; /* holds the laid out lines, until what they depend on changes */
    uint64_t key;
    Lines lines;
    VECTOR(const Global *) owners; /* of each line */
    size_t cursor;                 /* counts the spans that can be selected */
    const ProofNode *shown_for;    /* the selection that it last scrolled to */
    Stage stage;                   /* of that */
    const Program *spotlight;      /* and the same for that */
} ProgramState;

static void add_global(Ui *ui, Table *seen, const Global *global, Surface surface) {
    ProgramState *state = ui->state;
    if (!global || table_get(seen, global))
        return;
    table_put(&state->arena, seen, global, global);
    Layout out = {.arena = &state->arena, .charset = surface.canvas->charset};
    if (state->lines.count)
        layout_newline(&out);
    list_program(&out, global, global->body[ui->model->stage], NULL);
    const Lines lines = layout_lines(&out, surface.width);
    for (size_t i = 0; i < lines.count; i++) {
        VECTOR_PUSH(&state->arena, state->lines, lines.items[i]);
        VECTOR_PUSH(&state->arena, state->owners, global);
    }
}

static void add_all(Ui *ui, Table *seen, Globals globals, Surface surface) {
    for (size_t i = globals.count; i-- > 0;)
        add_global(ui, seen, globals.items[i], surface);
}

static bool is_among(Globals globals, const Global *global) {
    for (size_t i = 0; i < globals.count; i++)
        if (globals.items[i] == global)
            return true;
    return false;
}

static void add_named(Ui *ui, Table *seen, const Formula *formula, Surface surface) {
    const Globals named = formula_programs(ui->frame, formula);
    for (size_t i = 0; i < named.count; i++)
        add_global(ui, seen, named.items[i], surface);
    for (size_t i = 0; i < named.count; i++)
        add_all(ui, seen,
                program_dependencies(ui->frame, named.items[i]->body[ui->model->stage],
                                     ui->model->stage),
                surface);
}

/* The listing starts from the theorem at the bottom of the trail, so that it does not change under
 * the cursor as selecting code enters lemmas. A lemma that was inlined is added at the end. */
static void lay_out(Ui *ui, Surface surface) {
    ProgramState *state = ui->state;
    const Global *first =
        ui->model->proofs.trail.count ? ui->model->proofs.trail.items[0]->program : NULL;
    const Global *current =
        ui->model->proofs.trail.count ? proofs_current(&ui->model->proofs)->program : NULL;
    const ProofTree *tree = proofs_current(&ui->model->proofs);
    const Formula *about = tree && !tree->twin && node_is_rifp(tree->nodes)
                               ? conclusion(tree->nodes->derivation)
                               : NULL;
    const uint64_t key =
        hash_mix(hash_mix(hash_mix(hash_mix(ui->model->stage + 1, (uint64_t)surface.width),
                                   (uintptr_t)first),
                          about ? (uintptr_t)about : (uintptr_t)current),
                 ui->model->runs_ended);
    if (key == state->key)
        return;
    arena_release(&state->arena);
    *state = (ProgramState){.key = key,
                            .cursor = state->cursor,
                            .shown_for = state->stage == ui->model->stage ? state->shown_for : NULL,
                            .stage = ui->model->stage};
    Table seen = {0};
    const Globals running =
        ui->model->run
            ? program_dependencies(&state->arena, ui->model->run->program, ui->model->stage)
            : (Globals){0};
    /* A theorem of RIFP has no program, but it speaks of some. */
    if (about)
        add_named(ui, &seen, about, surface);
    /* What is run comes first if it is no part of the theorem: it is what the reduction shows. */
    if (running.count && !is_among(running, first) &&
        VECTOR_LAST(running)->kind == GLOBAL_HAND_WRITTEN)
        add_all(ui, &seen, running, surface);
    add_global(ui, &seen, first, surface);
    if (first)
        add_all(
            ui, &seen,
            program_dependencies(&state->arena, first->body[ui->model->stage], ui->model->stage),
            surface);
    add_all(ui, &seen, running, surface);
    add_global(ui, &seen, current, surface);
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
    Ui *ui;
    const ProofNode *selected;
    bool with_inlined;
} Marking;

static bool is_marked(const Marking *marking, const Global *owner, const Span *span) {
    if (!marking->selected || !span->tag.origin)
        return false;
    const ProofNode *node = proofs_find(&marking->ui->model->proofs, span->tag.origin);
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

static Spots list_spots(Ui *ui) {
    const ProgramState *state = ui->state;
    Spots spots = {0};
    for (size_t y = 0; y < state->lines.count; y++) {
        const Line *line = &state->lines.items[y];
        for (int i = 0, x = 0; i < (int)line->spans.count; x += line->spans.items[i++].width)
            if (is_selectable(&line->spans.items[i]))
                VECTOR_PUSH(ui->frame, spots, (Spot){(int)y, x, &line->spans.items[i]});
    }
    return spots;
}

static int cursor_among(const Ui *ui, Spots spots) {
    const ProgramState *state = ui->state;
    return (int)(state->cursor < spots.count ? state->cursor : spots.count - 1);
}

/* When the selection was changed elsewhere, brings its code into sight and the cursor to it. */
static void follow_selection(Ui *ui, const Marking *marking, Spots spots, int height) {
    ProgramState *state = ui->state;
    const ProofNode *selected = marking->selected;
    if (!selected || selected == state->shown_for)
        return;
    const bool same_tree = state->shown_for && state->shown_for->tree == selected->tree;
    const bool opening =
        !state->shown_for && !selected->parent && ui->model->proofs.trail.count == 1;
    state->shown_for = selected;
    int *top = ui->top;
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

static void collect_code(Arena *arena, Table *nodes, const Program *code) {
    for (; code && !table_get(nodes, code); code = code->child[1]) {
        table_put(arena, nodes, code, code);
        collect_code(arena, nodes, code->child[0]);
    }
}

/* Code written by hand has no step to be brought into sight by. */
static void follow_spotlight(Ui *ui, const Table *spotlit, int height) {
    ProgramState *state = ui->state;
    const Program *spotlight = ui->model->spotlight;
    for (size_t y = 0; spotlight != state->spotlight && y < state->lines.count; y++)
        for (size_t i = 0; i < state->lines.items[y].spans.count; i++) {
            const void *subject = state->lines.items[y].spans.items[i].tag.subject;
            if (subject && table_get(spotlit, subject)) {
                *ui->top = clamp(*ui->top, (int)y + 2 - height, (int)y);
                state->spotlight = spotlight;
            }
        }
    state->spotlight = spotlight;
}

static const char *absence(Ui *ui) {
    const ProofTree *tree = proofs_current(&ui->model->proofs);
    return !tree ? "There is no program here."
           : node_is_rifp(tree->nodes)
               ? "A theorem of RIFP has no program, and this one names none."
               : "No program could be extracted from this proof. Press ! for the file's errors.";
}

static void draw(Ui *ui, Pane *pane) {
    ProgramState *state = ui->state;
    const Surface surface = pane->surface;
    const ProofNode *selected = proofs_selected(&ui->model->proofs)
                                    ? node_source(proofs_selected(&ui->model->proofs))
                                    : NULL;
    const bool only_raw =
        selected && selected->tree->theorem && selected->tree->theorem->too_large_to_simplify;
    const bool unproved = selected && selected->tree->program && selected->tree->program->unproved;
    const char *stage = only_raw ? "raw, too large to simplify" : stage_name(ui->model->stage);
    /* A narrow pane has no room for both words. */
    pane->title = !unproved ? text_format(ui->frame, "Program • %s", stage)
                  : only_raw || ui->model->stage == STAGE_RAW ? "Program • unproved • raw"
                                                              : "Program • unproved";
    lay_out(ui, surface);
    if (state->lines.count == 0) {
        show_remark(pane, absence(ui));
        return;
    }
    const Marking marking = {ui, selected, selected && has_inlined_code(selected)};
    const Spots spots = list_spots(ui);
    follow_selection(ui, &marking, spots, surface.height);
    Table spotlit = {0};
    collect_code(ui->frame, &spotlit, ui->model->spotlight);
    follow_spotlight(ui, &spotlit, surface.height);
    const int cursor = pane->focused && spots.count ? cursor_among(ui, spots) : -1;
    const int first = scroll_pane(pane, ui->top, (int)state->lines.count,
                                  cursor < 0 ? -1 : spots.items[cursor].line);
    const Surface marks = pane_margin(pane);
    const ProofNode *firing = model_firing(ui->model);
    for (int y = 0; y < surface.height && first + y < (int)state->lines.count; y++) {
        const Line *line = &state->lines.items[first + y];
        bool fires = false;
        for (int i = 0, x = 0; i < (int)line->spans.count; i++) {
            const Span *span = &line->spans.items[i];
            const bool marked = is_marked(&marking, state->owners.items[first + y], span);
            const bool lit =
                spotlit.count
                    ? span->tag.subject && table_get(&spotlit, span->tag.subject)
                    : firing && span->tag.origin == firing->derivation && is_selectable(span);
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

static void select_spot(Ui *ui, Spots spots, size_t index) {
    ProgramState *state = ui->state;
    ProofNode *node = index < spots.count
                          ? proofs_find(&ui->model->proofs, spots.items[index].span->tag.origin)
                          : NULL;
    if (!node)
        return;
    state->cursor = index;
    state->shown_for = node;
    ui->model->proofs.trail.count = ui->model->proofs.trail.count > 0;
    proofs_reveal(&ui->model->proofs, node);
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

/* Without the focus, as under the wheel, it only scrolls. */
static void move(Ui *ui, int lines) {
    const Spots spots = list_spots(ui);
    if (spots.count && ui->focused)
        select_spot(ui, spots, spot_below(spots, (size_t)cursor_among(ui, spots), lines));
    else
        scroll_view(ui, lines);
}

static void select_beside(Ui *ui, int count) {
    const Spots spots = list_spots(ui);
    if (spots.count)
        select_spot(ui, spots,
                    (size_t)clamp(cursor_among(ui, spots) + count, 0, (int)spots.count - 1));
}

static void go_to_proof(Ui *ui, int count) {
    (void)count;
    select_beside(ui, 0);
    ui->model->points_at_proof = list_spots(ui).count > 0;
}

static void click(Ui *ui, uint32_t target) {
    select_spot(ui, list_spots(ui), target);
}

static void release(void *state) {
    arena_release(&((ProgramState *)state)->arena);
}

/* clang-format off */
static const KeyBinding BINDINGS[] = {
    {"h l", "select code, and with it the step that it came from",
     {{"select earlier code", {'h'}, select_beside, ACTION_REVERSED},
      {"select later code", {'l'}, select_beside}}, "select"},
    {"enter", "go to that step in the proof", {{"from code to proof", {CHAR_ENTER}, go_to_proof}},
     "to proof"},
    {"r", .hint = "raw"},
    {"w", .hint = "rewrites"},
};
/* clang-format on */

static const KeyGroup KEYS = KEY_GROUP("In the program", BINDINGS);

const View PROGRAM_VIEW = {
    "program",
    AREA_PROGRAM,
    .keys = {&KEYS},
    .state_size = sizeof(ProgramState),
    .lifetime = LASTS_FOR_THEORY,
    .release = release,
    .draw = draw,
    .move = move,
    .click = click,
};
