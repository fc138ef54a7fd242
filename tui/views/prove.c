/* Proving at a hole: its goal, the steps that fit it with what each would leave, and the example
 * as far as it is proved. */
#include "tui/views/revising_keys.h"

#include "core/logic/print.h"
#include "core/program/hole.h"
#include "core/prove/auto.h"
#include "core/prove/offer.h"
#include "tui/model/browsing.h"
#include "tui/views/proof_pane.h"

#include <string.h>

enum { EXAMPLE_CELLS = 12, EXAMPLE_NODES = 100, MOST_WORDS_SHOWN = 24, GAP = 3 };

typedef struct ProveState {
    Arena arena;
    const Goal *goal; /* that the rest is about */
    Offers offers;
    int cursor;
    bool hinted;        /* the exercise's own hint has been given */
    const char *remark; /* a hint, or why a step was refused; may be NULL */
    bool is_refusal;
    const char *typed; /* at the prompt */
} ProveState;

static void release(void *state) {
    arena_release(&((ProveState *)state)->arena);
}

static ProveState *state_at_goal(const Ui *ui) {
    ProveState *state = ui->state;
    const Goal *goal = model_goal(ui->model);
    if (goal != state->goal) {
        release(state);
        *state = (ProveState){.goal = goal};
        state->offers = goal ? offer_steps(&ui->model->theory->prover, goal) : (Offers){0};
    }
    return state;
}

typedef struct Novelty {
    const char *name; /* may be NULL */
    const Formula *formula;
} Novelty;

/* The assumptions that are new in a goal: those with names, or else the last. */
static void write_novelties(Layout *out, Logic *logic, const Goal *from, const Goal *goal) {
    VECTOR(Novelty) added = {0};
    for (const Label *label = goal->scope.labels; label && label != from->scope.labels;
         label = label->older)
        VECTOR_PUSH(out->arena, added, (Novelty){label->name, label_formula(logic, label)});
    if (!added.count && goal->scope.context != from->scope.context)
        VECTOR_PUSH(out->arena, added, (Novelty){NULL, hypothesis(goal->scope.context)->formula});
    while (added.count) {
        const Novelty novelty = VECTOR_POP(added);
        layout_format(out, STYLE_FAINT, "%s%s", novelty.name ? novelty.name : "",
                      novelty.name ? ": " : "");
        print_formula_in(out, goal->scope.variables, novelty.formula);
        layout_text(out, STYLE_FAINT, added.count ? ", " : " ");
    }
}

static void write_goals(Layout *out, Logic *logic, const Goal *from, Goals goals) {
    layout_text(out, STYLE_FAINT, goals.count ? "" : "closes the goal");
    for (size_t i = 0; i < goals.count; i++) {
        const Goal *goal = &goals.items[i];
        layout_text(out, STYLE_FAINT, i ? "  │  " : "");
        write_novelties(out, logic, from, goal);
        layout_text(out, STYLE_RULE, "⊢ ");
        if (goal->formula == from->formula)
            layout_text(out, STYLE_FAINT, "the same");
        else
            print_formula_in(out, goal->scope.variables, goal->formula);
    }
}

static void draw_offers(const Ui *ui, Pane *pane, Surface surface) {
    const ProveState *state = ui->state;
    Pane list = {surface};
    const int first = scroll_pane(&list, ui->top, (int)state->offers.count, state->cursor);
    int column = 0;
    for (size_t i = 0; i < state->offers.count; i++)
        column =
            larger(column, smaller(surface_text_width(surface, state->offers.items[i].text) + 1,
                                   surface.width * 2 / 5));
    for (int y = 0; y < surface.height && first + y < (int)state->offers.count; y++) {
        const Offer *offer = &state->offers.items[first + y];
        const bool chosen = first + y == state->cursor;
        const int end =
            draw_format(surface, 0, y, ROLE_KEY, "%s%s", offer->text, offer->asks ? "…" : "");
        Layout out = surface_layout(surface);
        if (offer->asks)
            layout_format(&out, STYLE_FAINT, "asks for %s", offer->asks);
        else
            write_goals(&out, &ui->model->theory->logic, state->goal, offer->goals);
        draw_flat(surface, larger(end, column) + GAP, y, (Pen){0}, &out);
        draw_text(pane_margin(&list), 0, y, ROLE_FOCUS, chosen ? "●" : "");
        surface_tint(surface, 0, y, end,
                     (Pen){.overlay = chosen && pane->focused ? ROLE_SELECTED : ROLE_TEXT});
        surface_tint(surface, 0, y, surface.width, (Pen){.target = (uint32_t)(first + y) + 1});
    }
    pane->above = list.above;
    pane->below = list.below;
}

/* Of lines that do not fit, the last are kept if `from_end`. Returns how many rows it took. */
static int draw_rows(Surface surface, const Layout *layout, bool from_end) {
    const Lines lines = layout_lines(layout, larger(surface.width, 1));
    const int shown = smaller((int)lines.count, surface.height);
    const int first = from_end ? (int)lines.count - shown : 0;
    for (int y = 0; y < shown; y++)
        draw_line(surface, 0, y, (Pen){0}, &lines.items[first + y]);
    if (shown < (int)lines.count && shown > 1) {
        const Surface row = surface_part(surface, 0, from_end ? 0 : shown - 1, surface.width, 1);
        surface_clear(row);
        draw_text(row, 0, 0, ROLE_FAINT, "… z makes room for the rest");
    }
    return shown;
}

/* A line that starts with a blank is part of a drawing. */
static void write_remark(Layout *out, const ProveState *state) {
    layout_text(out, state->is_refusal ? STYLE_ERROR : STYLE_RULE,
                state->is_refusal ? "✗ " : "Hint: ");
    for (const char *line = state->remark; *line; line += *line == '\n') {
        const char *text = text_slice(out->arena, line, strcspn(line, "\n"));
        if (line != state->remark)
            layout_newline(out);
        (*line == ' ' ? layout_text : layout_prose)(
            out, state->is_refusal && line == state->remark ? STYLE_ERROR : STYLE_PLAIN, text);
        line += strlen(text);
    }
}

static const Window EXAMPLE_WINDOW = {.cells = EXAMPLE_CELLS, .nodes = EXAMPLE_NODES};

static int tick(Ui *ui, int64_t now) {
    (void)now;
    Reducer *reducer = ui->model->run ? ui->model->run->reducer : NULL;
    if (!reducer)
        return -1;
    const size_t spent = reducer_progress(reducer).work;
    const bool done = reducer_work(reducer, EXAMPLE_WINDOW, NULL, RUN_SLICE);
    ui->model->changed |= reducer_progress(reducer).work != spent;
    return done ? -1 : 0;
}

/* The holes of the theorem in view go by their numbers alone, as in the program beside it. */
static const char *awaited_text(Ui *ui, Holes holes) {
    const ProofTree *tree = proofs_current(&ui->model->proofs);
    Buffer out = {.arena = ui->frame};
    for (size_t i = 0; i < holes.count; i++) {
        const Hole *hole = holes.items[i];
        if (tree && text_equal(hole->theorem, tree->name))
            buffer_format(&out, "%s?%zu", i ? ", " : "", hole->number);
        else
            buffer_format(&out, "%s%s", i ? "; " : "", hole_text(ui->frame, hole));
    }
    return buffer_text(&out);
}

/* The value of the running example, on the last row. Returns how many rows it took. */
static int draw_example(Ui *ui, Surface surface) {
    const Run *run = ui->model->run;
    const Observation limit =
        run ? reducer_observe(run->reducer, ui->frame, EXAMPLE_WINDOW, NULL) : (Observation){0};
    if (!limit.root || limit.root->status == STATUS_FUNCTION || surface.height < 6)
        return 0;
    Layout out = surface_layout(surface);
    layout_format(&out, STYLE_FAINT, "%s = ", run->text);
    print_observed(&out, limit.root);
    const Holes holes = observed_holes(ui->frame, limit.root);
    const char *note = holes.count
                           ? text_format(ui->frame, "  waits for %s", awaited_text(ui, holes))
                       : run->unproved ? "  (unproved)"
                                       : "";
    /* The value gives way to the note, which says what it is worth. */
    const int room = larger(surface.width - surface_text_width(surface, note), surface.width / 2);
    const int end = smaller(layout_lines(&out, ONE_LINE).items[0].width, room);
    draw_flat(surface_part(surface, 0, surface.height - 1, room, 1), 0, 0, (Pen){0}, &out);
    draw_text(surface, end, surface.height - 1, ROLE_ERROR, note);
    return 1;
}

static const char *why_no_goal(Ui *ui) {
    const ProofNode *node = proofs_selected(&ui->model->proofs);
    if (node && node_inference(node)->rule == RULE_HOLE)
        return "This step is wrong. O turns it into a hole, and e opens it in your editor.";
    if (node && node->tree->theorem && node_inference(node->tree->nodes)->complete)
        return model_next_hole(ui->model)
                   ? "This theorem is proved. Enter goes to the next hole, and Esc to the "
                     "reduction."
                   : "Everything is proved. A adds a theorem, O turns the selected step back into "
                     "a hole, and Esc goes to the reduction.";
    return node ? "The selected step is no hole. Enter goes to the next one."
                : "There are no theorems yet. A adds one.";
}

static void draw(Ui *ui, Pane *pane) {
    const ProveState *state = state_at_goal(ui);
    const ProofNode *node = proofs_selected(&ui->model->proofs);
    const size_t holes = node && node->tree->theorem ? node->tree->theorem->holes : 0;
    pane->title = "Prove";
    pane->status = holes ? text_format(ui->frame, "%zu hole%s", holes, plural(holes)) : NULL;
    pane->surface.height -= draw_example(ui, pane->surface);
    const Surface surface = pane->surface;
    if (!state->goal || !node) {
        show_remark(pane, why_no_goal(ui));
        return;
    }
    Layout sequent = surface_layout(surface);
    write_sequent(&sequent, node, surface.height / 2);
    int y = draw_rows(surface_part(surface, 0, 0, surface.width, larger(surface.height / 2, 1)),
                      &sequent, true);
    if (state->remark) {
        Layout remark = surface_layout(surface);
        write_remark(&remark, state);
        y += draw_rows(surface_part(surface, 0, y, surface.width,
                                    surface.height - y - (state->is_refusal ? 0 : 2)),
                       &remark, false);
    }
    draw_repeated(surface, 0, y, surface.width, ROLE_BORDER, "─");
    draw_text(surface, 1, y, ROLE_FAINT, " steps, and what each leaves to prove ");
    draw_offers(ui, pane, surface_part(surface, 0, y + 1, surface.width, surface.height));
}

static void set_typed(Ui *ui, const char *text) {
    ProveState *state = state_at_goal(ui);
    state->typed = text_copy(&state->arena, text);
}

static Words completions(const Ui *ui, const char *text, size_t *start) {
    const ProveState *state = state_at_goal(ui);
    return state->goal
               ? complete_step(ui->frame, &ui->model->theory->prover, state->goal, text, start)
               : (Words){0};
}

static const char *list_completions(const Ui *ui) {
    const char *typed = state_at_goal(ui)->typed;
    const Words words = completions(ui, typed ? typed : "", &(size_t){0});
    Buffer list = {.arena = ui->frame};
    for (size_t i = 0; i < words.count && i < MOST_WORDS_SHOWN; i++)
        buffer_format(&list, "%s%.*s",
                      i ? ", " : "Tab completes: ", (int)strcspn(words.items[i], ": "),
                      words.items[i]);
    return words.count ? text_shorten(ui->frame, buffer_text(&list), 76) : NULL;
}

/* As far as all the completions agree. */
static const char *complete(Ui *ui, const char *text) {
    size_t start = 0;
    const Words words = completions(ui, text, &start);
    size_t shared = words.count ? strlen(words.items[0]) : 0;
    for (size_t i = 1; i < words.count; i++)
        while (strncmp(words.items[0], words.items[i], shared) != 0 ||
               ((unsigned char)words.items[0][shared] & 0xC0U) == 0x80)
            shared--;
    return words.count
               ? text_format(ui->frame, "%.*s%.*s", (int)start, text, (int)shared, words.items[0])
               : text;
}

static void take_typed(Ui *ui, const char *text);

static void ask_for_step(Ui *ui, const char *draft) {
    static const Question question = {"Step:",          NULL,      take_typed,
                                      list_completions, set_typed, .complete = complete};
    set_typed(ui, draft);
    ask(ui, &question);
    ui->wishes->draft = text_copy(ui->frame, draft);
}

/* A refusal can be long, so it goes in the pane. */
static bool take_step(Ui *ui, const char *text) {
    Model *model = ui->model;
    if (revise(ui, (Revision){REVISE_STEP, text_squeeze(ui->frame, text)}) != REVISION_REFUSED)
        return true;
    ProveState *state = state_at_goal(ui);
    state->remark = text_copy(&state->arena, model->message.text);
    state->is_refusal = true;
    model->message.text = NULL;
    return false;
}

static void take_typed(Ui *ui, const char *text) {
    if (*text_squeeze(ui->frame, text) && !take_step(ui, text))
        ask_for_step(ui, text);
}

static bool open_prove(Ui *ui) {
    Model *model = ui->model;
    const ProofNode *selected = proofs_selected(&model->proofs);
    ProofNode *hole = model_goal(model) || !selected || !selected->tree->theorem ||
                              !selected->tree->theorem->holes
                          ? NULL
                          : model_next_hole(model);
    if (hole && hole->tree == selected->tree)
        model_show_hole(model, hole);
    return true;
}

static void choose(Ui *ui, int count) {
    (void)count;
    const ProveState *state = state_at_goal(ui);
    const Offer *offer = state->offers.count ? &state->offers.items[state->cursor] : NULL;
    ProofNode *hole = offer ? NULL : model_next_hole(ui->model);
    if (offer && offer->asks)
        ask_for_step(ui, offer->text);
    else if (offer)
        take_step(ui, offer->text);
    else if (hole)
        model_show_hole(ui->model, hole);
    ui->model->points_at_proof = false;
}

/* With a negative count it starts from the chosen step. */
static void type_step(Ui *ui, int count) {
    const ProveState *state = state_at_goal(ui);
    if (state->goal)
        ask_for_step(ui, count < 0 && state->offers.count ? state->offers.items[state->cursor].text
                                                          : "");
    else
        model_tell(ui->model, "%s", why_no_goal(ui));
}

static void next_hole(Ui *ui, int count) {
    (void)count;
    ProofNode *hole = model_next_hole(ui->model);
    ui->wishes->pass_on = !hole;
    if (hole)
        model_show_hole(ui->model, hole);
    ui->model->points_at_proof = false;
}

static void choose_hinted(Ui *ui, ProveState *state, const char *text) {
    Theory *theory = ui->model->theory;
    for (state->cursor = 0; state->cursor < (int)state->offers.count; state->cursor++)
        if (text_equal(state->offers.items[state->cursor].text, text))
            return;
    Offers offers = {0};
    VECTOR_PUSH(&state->arena, offers,
                (Offer){text, .goals = offer_of(&theory->prover, state->goal, text).goals});
    for (size_t i = 0; i < state->offers.count; i++)
        VECTOR_PUSH(&state->arena, offers, state->offers.items[i]);
    state->offers = offers;
    state->cursor = 0;
}

static void hint(Ui *ui, int count) {
    (void)count;
    ProveState *state = state_at_goal(ui);
    if (!state->goal)
        return;
    const char *own = state->goal->step->note
                          ? state->goal->step->note
                          : proofs_current(&ui->model->proofs)->theorem->entry.note;
    const char *step =
        own && !state->hinted ? NULL : auto_hint(&ui->model->theory->prover, state->goal);
    state->is_refusal = false;
    state->remark = own && !state->hinted
                        ? text_format(&state->arena, "%s Press h again for a step.", own)
                    : step ? text_format(&state->arena, "try %s", step)
                           : "A short search, without induction, finds no proof from here. Try "
                             "the steps in the list, or undo an earlier one.";
    state->hinted = true;
    if (step)
        choose_hinted(ui, state, step);
}

static void move(Ui *ui, int lines) {
    ProveState *state = state_at_goal(ui);
    state->cursor = clamp(state->cursor + lines, 0, (int)state->offers.count - 1);
    state->remark = state->is_refusal ? NULL : state->remark;
}

/* A second click takes the step. */
static void click(Ui *ui, uint32_t target) {
    const ProveState *state = state_at_goal(ui);
    if (state->cursor == (int)target)
        choose(ui, 1);
    else
        move(ui, (int)target - state->cursor);
}

static const char *hint_at_enter(const Ui *ui) {
    return model_goal(ui->model) ? "take step" : NULL;
}

/* clang-format off */
static const KeyBinding BINDINGS[] = {
    {"enter", "take the chosen step, which is saved in the file at once; a second click does too",
     {{"take the step", {CHAR_ENTER}, choose}}, .live_hint = hint_at_enter},
    {"↑ ↓", "choose a step", .hint = "choose"},
    {":", "type a step; tab completes steps, names and lemmas", {{"type a step", {':'}, type_step}},
     "type"},
    {"l", "change the chosen step before taking it, such as its names",
     {{"change the step", {'l'}, type_step, ACTION_REVERSED}}},
    {"h", "a hint: the exercise's own, and then a step that auto would take", {{"hint", {'h'}, hint}},
     "hint"},
    {"u", "undo; ctrl-r redoes", {{"undo", {'u'}, undo}}, "undo"},
    {"!", NULL, {{"next hole or error", {'!'}, next_hole}}},
};
/* clang-format on */

static const KeyGroup KEYS = KEY_GROUP("In proving", BINDINGS);

const View PROVE_VIEW = {
    "prove",          AREA_RUN,
    ROOM_OF_STEP,     {"P", "prove a hole, step by step", {{"prove", {'P'}}}},
    {&KEYS},          sizeof(ProveState),
    LASTS_FOR_THEORY, release,
    .draw = draw,     .move = move,
    .click = click,   .open = open_prove,
    .tick = tick,
};
