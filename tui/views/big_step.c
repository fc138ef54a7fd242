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

static BigNode *node_new(App *app, const Program *term, BigNode *parent) {
    const int depth = parent ? parent->depth + 1 : 0;
    return arena_copy(&app->running.big_step.arena,
                      &(BigNode){term, parent, .depth = depth, .open = depth < OPENED_AT_FIRST},
                      sizeof(BigNode));
}

static bool open_big_step(App *app) {
    BigStepState *state = &app->running.big_step;
    const Slot *slot = app_chosen(app);
    /* Unless the user has chosen, a digit that has come is better to show than one that may not. */
    const Slots slots = app_slots(app);
    for (size_t i = 0; !app->running.chosen && i < slots.count; i++)
        slot = slots.items[i].finished ? &slots.items[i] : slot;
    if (slot && slot->node->position->term && slot->node->position != state->position) {
        arena_release(&state->arena);
        *state = (BigStepState){.position = slot->node->position};
        state->label =
            text_format(&state->arena, "%s%s", slot->cell == NO_CELL ? "" : "digit ", slot->label);
        state->root = state->selected = node_new(app, state->position->term, NULL);
    }
    return needs_run(app);
}

/* M ⇓ V does not depend on the step, so the position is worked out to its end. */
static int tick(App *app, int64_t now) {
    (void)now;
    BigStepState *state = &app->running.big_step;
    if (app->run && !state->root)
        open_big_step(app);
    if (!app->run || !state->root || state->settled)
        return -1;
    state->settled = position_work(app->run->reducer, state->position, NULL, &(size_t){RUN_SLICE});
    app->changed = true;
    return state->settled ? -1 : 0;
}

typedef VECTOR(BigNode *) Rows;

static Rows list_rows(App *app, int *selected) {
    Rows rows = {0};
    Rows stack = {0};
    VECTOR_PUSH(&app->frame, stack, app->running.big_step.root);
    while (stack.count) {
        BigNode *node = VECTOR_POP(stack);
        *selected = node == app->running.big_step.selected ? (int)rows.count : *selected;
        VECTOR_PUSH(&app->frame, rows, node);
        const BigStep step =
            node->open ? reducer_big_step(app->run->reducer, node->term) : (BigStep){0};
        for (size_t i = step.count; i-- > 0;) {
            if (!node->premises[i])
                node->premises[i] = node_new(app, step.premises[i], node);
            VECTOR_PUSH(&app->frame, stack, node->premises[i]);
        }
    }
    return rows;
}

static void draw_row(App *app, Surface row, int indent, const BigNode *node, uint32_t index) {
    const BigStep step = reducer_big_step(app->run->reducer, node->term);
    draw_with(row, indent, 0, (Pen){ROLE_FAINT, .target = 2 * index + 2},
              !step.count  ? " "
              : node->open ? "▾"
                           : "▸");
    const int x = larger(draw_text(row, indent + 2, 0, ROLE_RULE, big_step_rule_name(step.rule)),
                         indent + 7) +
                  1;
    const char *count = step.steps ? text_format(&app->frame, " %s step%s",
                                                 integer_brief(&app->frame, step.steps, 6),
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
        draw_text(rest, start, 0, ROLE_ERROR,
                  app->running.big_step.settled ? "nothing found" : "…");
    draw_text(row, end, 0, ROLE_FAINT, count);
    surface_tint(row, 0, 0, row.width, (Pen){.target = 2 * index + 1});
}

static void draw_relations(App *app, Surface surface) {
    Window window = run_window(app->run);
    window.first_cell = 0;
    const Observation observation =
        reducer_observe(app->run->reducer, &app->frame, window, app->run->step);
    draw_repeated(surface, 0, 0, surface.width, ROLE_BORDER, "─");
    draw_format(surface, 1, 0, ROLE_TEXT, " a = %s ", observed_text(&app->frame, observation.root));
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

static void draw(App *app, Pane *pane) {
    const BigStepState *state = &app->running.big_step;
    pane->title = "Big steps";
    if (!state->root) {
        show_remark(pane, "No position is in view.");
        return;
    }
    title_run(app, pane, text_format(&app->frame, "Big steps at %s", state->label));
    if (pane->surface.height > RELATION_ROWS + 2) {
        pane->surface.height -= RELATION_ROWS;
        draw_relations(app, (Surface){pane->surface.canvas, pane->surface.x,
                                      pane->surface.y + pane->surface.height, pane->surface.width,
                                      RELATION_ROWS});
    }
    int selected = 0;
    const Rows rows = list_rows(app, &selected);
    const int first = scroll_pane(pane, &app->top[VIEW_BIG_STEP], (int)rows.count, selected);
    const int shift = larger(state->selected->depth - pane->surface.width / 5, 0);
    const Surface marks = pane_margin(pane);
    for (int y = 0; y < pane->surface.height && first + y < (int)rows.count; y++) {
        const Surface row = surface_part(pane->surface, 0, y, pane->surface.width, 1);
        const int indent = clamp(rows.items[first + y]->depth - shift, 0, row.width / 3);
        draw_row(app, row, indent, rows.items[first + y], (uint32_t)(first + y));
        if (first + y == selected) {
            draw_text(marks, 0, y, ROLE_FOCUS, "●");
            surface_tint(row, indent + 2, 0, 5,
                         (Pen){.overlay = pane->focused ? ROLE_SELECTED : ROLE_TEXT});
        }
    }
}

static bool handle(App *app, Request request, int count) {
    BigStepState *state = &app->running.big_step;
    BigNode *node = state->selected;
    if (!node)
        return false;
    int selected = 0;
    const Rows rows = list_rows(app, &selected);
    const int motion =
        motion_of(app, VIEW_BIG_STEP, request, count) + (request == REQUEST_RIGHT && node->open);
    if (motion)
        state->selected = rows.items[clamp(selected + motion, 0, (int)rows.count - 1)];
    else if (request == REQUEST_LEFT && (!node->open || !node->premises[0]) && node->parent)
        state->selected = node->parent;
    else if (request == REQUEST_LEFT || request == REQUEST_RIGHT || request == REQUEST_OPEN)
        node->open = request != REQUEST_LEFT && !node->open;
    else
        return false;
    return true;
}

static void click(App *app, uint32_t target) {
    int selected = 0;
    const Rows rows = app->running.big_step.root ? list_rows(app, &selected) : (Rows){0};
    if (target / 2 < rows.count) {
        app->running.big_step.selected = rows.items[target / 2];
        rows.items[target / 2]->open ^= target % 2;
    }
}

const View BIG_STEP_VIEW = {AREA_RUN, GROUP(KEYS_BIG_STEP), true, draw, handle,
                            click,    open_big_step,        tick};
