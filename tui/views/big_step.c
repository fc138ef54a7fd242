/* The derivation of M ⇓ V for the chosen position, built as it is unfolded, and what the current
 * approximation shows about the four relations of Sect. 6.2. */
#include "tui/views/running.h"

enum { RELATION_ROWS = RELATION_COUNT + 1, OPENED_AT_FIRST = 3 };

typedef struct BigNode {
    const Program *term;
    struct BigNode *parent, *premises[2];
    int depth;
    bool open;
} BigNode;

typedef struct BigStepState {
    Arena arena;
    BigNode *root, *selected;
    Position *position;
    const char *label;
    bool settled;
} BigStepState;

static BigNode *node_new(Ui *ui, const Program *term, BigNode *parent) {
    BigStepState *state = ui->state;
    const int depth = parent ? parent->depth + 1 : 0;
    return arena_copy(&state->arena,
                      &(BigNode){term, parent, .depth = depth, .open = depth < OPENED_AT_FIRST},
                      sizeof(BigNode));
}

static bool open_big_step(Ui *ui) {
    BigStepState *state = ui->state;
    const Slot *slot = model_chosen(ui->model);
    /* Unless the user has chosen, a digit that has come is better to show than one that may not. */
    const Slots slots = model_slots(ui->model);
    for (size_t i = 0; !ui->model->chosen && i < slots.count; i++)
        slot = slots.items[i].finished ? &slots.items[i] : slot;
    if (slot && slot->node->position->term && slot->node->position != state->position) {
        arena_release(&state->arena);
        *state = (BigStepState){.position = slot->node->position};
        state->label =
            text_format(&state->arena, "%s%s", slot->cell == NO_CELL ? "" : "digit ", slot->label);
        state->root = state->selected = node_new(ui, state->position->term, NULL);
    }
    return needs_run(ui);
}

/* M ⇓ V does not depend on the step, so the position is worked out to its end. */
static int tick(Ui *ui, int64_t now) {
    (void)now;
    BigStepState *state = ui->state;
    if (ui->model->run && !state->root)
        open_big_step(ui);
    if (!ui->model->run || !state->root || state->settled)
        return -1;
    state->settled =
        position_work(ui->model->run->reducer, state->position, NULL, &(size_t){RUN_SLICE});
    ui->model->changed = true;
    return state->settled ? -1 : 0;
}

typedef VECTOR(BigNode *) Rows;

static Rows list_rows(Ui *ui, int *selected) {
    const BigStepState *state = ui->state;
    Rows rows = {0};
    Rows stack = {0};
    VECTOR_PUSH(ui->frame, stack, state->root);
    while (stack.count) {
        BigNode *node = VECTOR_POP(stack);
        *selected = node == state->selected ? (int)rows.count : *selected;
        VECTOR_PUSH(ui->frame, rows, node);
        const BigStep step =
            node->open ? reducer_big_step(ui->model->run->reducer, node->term) : (BigStep){0};
        for (size_t i = step.count; i-- > 0;) {
            if (!node->premises[i])
                node->premises[i] = node_new(ui, step.premises[i], node);
            VECTOR_PUSH(ui->frame, stack, node->premises[i]);
        }
    }
    return rows;
}

static void draw_row(Ui *ui, Surface row, int indent, const BigNode *node, uint32_t index) {
    const BigStepState *state = ui->state;
    const BigStep step = reducer_big_step(ui->model->run->reducer, node->term);
    draw_with(row, indent, 0, (Pen){ROLE_FAINT, .target = 2 * index + 2},
              !step.count  ? " "
              : node->open ? "▾"
                           : "▸");
    const int x = larger(draw_text(row, indent + 2, 0, ROLE_RULE, big_step_rule_name(step.rule)),
                         indent + 7) +
                  1;
    const char *count =
        step.steps ? text_format(ui->frame, " %s step%s", integer_brief(ui->frame, step.steps, 6),
                                 mpz_cmp_ui(step.steps, 1) == 0 ? " " : "s")
                   : "";
    const int end = row.width - surface_text_width(row, count);
    const int value_room = larger((end - x) / 3, 8);
    const int arrow =
        draw_term(surface_part(row, x, 0, end - x - value_room - 3, 1), node->term, NULL) + x + 1;
    const Surface rest = surface_part(row, arrow, 0, end - arrow, 1);
    const int start =
        draw_text(rest, 0, 0, ROLE_KEYWORD, row.canvas->charset == CHARSET_ASCII ? "=>" : "⇓") + 1;
    if (step.value)
        draw_term(surface_part(rest, start, 0, rest.width, 1), step.value, NULL);
    else
        draw_text(rest, start, 0, ROLE_ERROR, state->settled ? "nothing found" : "…");
    draw_text(row, end, 0, ROLE_FAINT, count);
    surface_tint(row, 0, 0, row.width, (Pen){.target = 2 * index + 1});
}

static void draw_relations(Ui *ui, Surface surface) {
    Window window = run_window(ui->model->run);
    window.first_cell = 0;
    const Observation observation =
        reducer_observe(ui->model->run->reducer, ui->frame, window, ui->model->run->step);
    draw_repeated(surface, 0, 0, surface.width, ROLE_BORDER, "─");
    draw_format(surface, 1, 0, ROLE_TEXT, " a = %s ", observed_text(ui->frame, observation.root));
    for (Relation relation = 0; relation < RELATION_COUNT; relation++) {
        const int y = 1 + (int)relation;
        const Evidence evidence = observation_evidence(&observation, relation);
        int x = larger(draw_format(surface, 0, y, ROLE_RULE, "M %s a", relation_symbol(relation)),
                       surface_text_width(surface, "M ⇒μ⊥ a")) +
                2;
        x = draw_text(surface, x, y,
                      evidence == EVIDENCE_WITNESSED ? ROLE_GOOD
                      : evidence == EVIDENCE_REFUTED ? ROLE_ERROR
                                                     : ROLE_TEXT,
                      observation_evidence_text(&observation, relation));
        if (x + 3 + surface_text_width(surface, relation_meaning(relation)) <= surface.width)
            draw_format(surface, x + 1, y, ROLE_FAINT, "(%s)", relation_meaning(relation));
    }
}

static void draw(Ui *ui, Pane *pane) {
    const BigStepState *state = ui->state;
    pane->title = "Big steps";
    if (!state->root) {
        show_remark(pane, "No position is in view.");
        return;
    }
    title_run(ui, pane, text_format(ui->frame, "Big steps at %s", state->label));
    if (pane->surface.height > RELATION_ROWS + 2) {
        pane->surface.height -= RELATION_ROWS;
        draw_relations(ui, (Surface){pane->surface.canvas, pane->surface.x,
                                     pane->surface.y + pane->surface.height, pane->surface.width,
                                     RELATION_ROWS});
    }
    int selected = 0;
    const Rows rows = list_rows(ui, &selected);
    const int first = scroll_pane(pane, ui->top, (int)rows.count, selected);
    const int shift = larger(state->selected->depth - pane->surface.width / 5, 0);
    const Surface marks = pane_margin(pane);
    for (int y = 0; y < pane->surface.height && first + y < (int)rows.count; y++) {
        const Surface row = surface_part(pane->surface, 0, y, pane->surface.width, 1);
        const int indent = clamp(rows.items[first + y]->depth - shift, 0, row.width / 3);
        draw_row(ui, row, indent, rows.items[first + y], (uint32_t)(first + y));
        if (first + y == selected) {
            draw_text(marks, 0, y, ROLE_FOCUS, "●");
            surface_tint(row, indent + 2, 0, 5,
                         (Pen){.overlay = pane->focused ? ROLE_SELECTED : ROLE_TEXT});
        }
    }
}

static void click(Ui *ui, uint32_t target) {
    BigStepState *state = ui->state;
    int selected = 0;
    const Rows rows = state->root ? list_rows(ui, &selected) : (Rows){0};
    if (target / 2 < rows.count) {
        state->selected = rows.items[target / 2];
        rows.items[target / 2]->open ^= target % 2;
    }
}

static void move(Ui *ui, int lines) {
    BigStepState *state = ui->state;
    int selected = 0;
    const Rows rows = state->root ? list_rows(ui, &selected) : (Rows){0};
    if (rows.count)
        state->selected = rows.items[clamp(selected + lines, 0, (int)rows.count - 1)];
}

static void unfold(Ui *ui, int count) {
    BigStepState *state = ui->state;
    BigNode *node = state->selected;
    if (!node)
        return;
    if (count > 0 && node->open)
        move(ui, 1);
    else if (count < 0 && (!node->open || !node->premises[0]) && node->parent)
        state->selected = node->parent;
    else
        node->open = count > 0;
}

static void toggle(Ui *ui, int count) {
    (void)count;
    const BigStepState *state = ui->state;
    if (state->selected)
        state->selected->open = !state->selected->open;
}

static void release(void *state) {
    arena_release(&((BigStepState *)state)->arena);
}

/* clang-format off */
static const KeyBinding BINDINGS[] = {
    {"h l", "fold or unfold",
     {{"fold the big step", {'h'}, unfold, ACTION_REVERSED}, {"unfold the big step", {'l'}, unfold}},
     "fold"},
    {"enter", "do either", {{"fold or unfold the big step", {CHAR_ENTER}, toggle}}},
};
/* clang-format on */

static const KeyGroup KEYS = KEY_GROUP("In a big-step derivation", BINDINGS);

const View BIG_STEP_VIEW = {
    "big-step",
    AREA_RUN,
    ROOM_TALL,
    {"b", "the big-step derivation for the chosen position", {{"big steps", {'b'}}}},
    {&KEYS},
    sizeof(BigStepState),
    LASTS_FOR_RUN,
    release,
    .draw = draw,
    .move = move,
    .click = click,
    .open = open_big_step,
    .tick = tick,
};
