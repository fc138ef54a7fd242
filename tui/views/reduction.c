/* The reduction: on the left the chain of approximations, and on the right each unfinished
 * position with who waits for whom there, and its next redex. */
#include "tui/views/running.h"

#include "tui/model/heats.h"
#include "tui/views/run_keys.h"
#include "tui/views/waits.h"

enum {
    LABEL_DIGITS = 7,
    LABEL_WIDTH = LABEL_DIGITS + 3,
    FIRST_CELL_TARGET = 1 << 16,
    ROOMY = 12,
    TOO_NARROW = 50,
    RULE_WIDTH = 5,
    SIDE_WIDTH = 6,
    LEAST_REDEX = 20
};

typedef struct ReductionState {
    int pitch;    /* the columns that a cell takes */
    bool tracing; /* an input digit that is waited for is not worked out yet */
} ReductionState;

/* A stream of other data needs more room for each cell, so fewer are in view. */
static size_t cells_for(int width, bool digits, int pitch) {
    const int room = (width < TOO_NARROW ? width : width * 11 / 20) - LABEL_WIDTH - 1;
    const int cells = digits ? room / pitch : room / 10;
    return (size_t)(cells >= 16 ? smaller(cells / 8 * 8, 64) : larger(cells, 3));
}

/* Whether a span shows a constructor that arrived at this step, or an argument that came with it.
 */
static bool is_fresh(const Span *span, Integer step) {
    const Observed *node = span->tag.subject;
    const Position *position = node ? node->position : NULL;
    if (!position || mpz_sgn(step) == 0)
        return false;
    return (node->status == STATUS_CONSTRUCTOR && mpz_cmp(position->arrival, step) == 0) ||
           (position->parent && mpz_cmp(position->start, step) == 0);
}

static void draw_value(Surface row, const Observation *observation, Integer step) {
    Layout out = surface_layout(row);
    print_observed(&out, observation->root);
    const Line plain = layout_lines(&out, ONE_LINE).items[0];
    Line line = {0};
    int newest = -1;
    bool has_list = false; /* whose brackets would be taken for the marks */
    for (size_t i = 0; i < plain.spans.count; i++) {
        const Observed *node = plain.spans.items[i].tag.subject;
        has_list |= node && node->spelling == SPELLING_LIST;
    }
    const char *const marks[] = {has_list ? "⟩" : "]", has_list ? "⟨" : "["};
    for (size_t i = 0, inside = 0; i <= plain.spans.count; i++) {
        const bool fresh = i < plain.spans.count && is_fresh(&plain.spans.items[i], step);
        newest = fresh && newest < 0 ? line.width : newest;
        if (fresh != inside)
            line_add(out.arena, &line, (Span){marks[fresh], 1, STYLE_PLAIN, {.marked = true}});
        inside = fresh;
        if (i < plain.spans.count) {
            line_add(out.arena, &line, plain.spans.items[i]);
            VECTOR_LAST(line.spans).tag.marked = fresh;
        }
    }
    draw_line(row, -clamp(newest - row.width / 2, 0, larger(line.width - row.width, 0)), 0,
              (Pen){0}, &line);
}

static void draw_ruler(Surface row, const Run *run, int pitch) {
    const int every = run->first_cell + run->cells > 100               ? 4
                      : run->first_cell + run->cells > 10 && pitch < 3 ? 2
                                                                       : 1;
    draw_text(row, 0, 0, ROLE_FAINT, "digit");
    for (int i = 0; i < (int)run->cells; i += every) {
        const char *number = text_format(row.canvas->arena, "%zu", run->first_cell + (size_t)i);
        draw_text(row, LABEL_WIDTH + (i + 1) * pitch - text_width(number), 0, ROLE_FAINT, number);
    }
}

/* The steps at which something arrived, and last the current one. */
static Steps chain_steps(Ui *ui, const Observation *shown, bool digits) {
    const Steps arrivals =
        digits ? observation_digit_steps(ui->frame, shown) : observation_growth(ui->frame, shown);
    Steps steps = {0};
    if (ui->model->run->first_cell == 0 && mpz_sgn(ui->model->run->step) > 0)
        VECTOR_PUSH(ui->frame, steps, integer_of(ui->frame, 0));
    for (size_t i = 0; i < arrivals.count; i++)
        if (mpz_sgn(arrivals.items[i]) > 0 && mpz_cmp(arrivals.items[i], ui->model->run->step) < 0)
            VECTOR_PUSH(ui->frame, steps, arrivals.items[i]);
    VECTOR_PUSH(ui->frame, steps, ui->model->run->step);
    return steps;
}

static void draw_chain(Ui *ui, Surface surface, const Observation *now, const Slot *chosen) {
    Run *run = ui->model->run;
    const bool digits = is_digit_stream(run, now);
    const int pitch = digit_pitch(now);
    const bool ruled = digits && surface.height >= 4;
    if (ruled)
        draw_ruler(surface_part(surface, 0, 0, surface.width, 1), run, pitch);
    const Observation parallel =
        run->singles.count ? reducer_observe(run->reducer, ui->frame, run_window(run), run->step)
                           : *now;
    const Steps steps = chain_steps(ui, &parallel, digits);
    const int first = larger((int)steps.count - (surface.height - ruled), 0);
    for (int i = first, y = ruled; i < (int)steps.count; i++, y++) {
        const bool current = i + 1 == (int)steps.count;
        const Observation then =
            current ? *now
                    : reducer_observe(run->reducer, ui->frame, run_window(run), steps.items[i]);
        const char *number = integer_brief(ui->frame, steps.items[i], LABEL_DIGITS);
        const Surface row = surface_part(surface, LABEL_WIDTH, y, surface.width, 1);
        draw_format(surface, 0, y, current ? ROLE_KEY : ROLE_FAINT, "n%s%s",
                    *number >= '0' && *number <= '9' ? "=" : "", number);
        if (digits)
            draw_digits(row, run, &then, pitch, steps.items[i], FIRST_CELL_TARGET + 1);
        else
            draw_value(row, &then, steps.items[i]);
        if (current && digits && chosen && chosen->cell != NO_CELL)
            surface_tint(row, ((int)((size_t)chosen->cell - run->first_cell) + 1) * pitch - 1, 0, 1,
                         (Pen){.overlay = ROLE_SELECTED});
    }
}

/* The rule and the redex; or nothing, if the term would be little but dots. */
static bool draw_redex(Surface row, const Prospect *prospect, bool must) {
    const char *rule = prospect->state ? "" : step_rule_name(prospect->redex.rule);
    const Surface rest = surface_part(row, *rule ? RULE_WIDTH : 0, 0, row.width, 1);
    if (!must && !term_is_legible(rest, prospect->term, prospect->redex.marked))
        return false;
    draw_text(row, 0, 0, ROLE_RULE, rule);
    draw_term(rest, prospect->term, prospect->redex.marked);
    return true;
}

/* Who waits for whom, and then the redex where there is room. Returns the rows used. */
static int draw_activity(Surface rows, const Traced *traced, const Wait *wait,
                         const Prospect *prospect) {
    const Lines lines = wait_lines(rows, traced, wait);
    const int used = smaller((int)lines.count, rows.height);
    for (int y = 0; y < used; y++)
        draw_line(rows, 0, y, (Pen){0}, &lines.items[y]);
    const int end = larger(VECTOR_LAST(lines).width + 2, rows.width * 2 / 5);
    if (rows.width - end >= LEAST_REDEX &&
        draw_redex(surface_part(rows, end, used - 1, rows.width, 1), prospect, false))
        return used;
    return used + (used < rows.height &&
                   draw_redex(surface_part(rows, 0, used, rows.width, 1), prospect, false));
}

/* What a position, or one side of its race, is doing at a step. Returns the rows used. */
static int draw_doing(Ui *ui, Surface rows, int x, int margin, const Position *position,
                      Integer step, size_t *fuel) {
    Run *run = ui->model->run;
    const Prospect prospect = prospect_at(run, ui->frame, position, step);
    if (prospect.state)
        x = draw_text(rows, x, 0, prospect.term ? ROLE_ERROR : ROLE_FAINT, prospect.state) + 1;
    if (!prospect.term)
        return 1;
    const Wait wait =
        redex_is_value(&prospect.redex)
            ? (Wait){0}
            : trace_wait(run_trace(run), ui->frame, position, step, prospect.term, fuel);
    ((ReductionState *)ui->state)->tracing |= wait.pending;
    if (wait.callers.count == 0 && !wait.digit)
        return draw_redex(surface_part(rows, x, 0, rows.width, 1), &prospect, true);
    if (prospect.state)
        x = draw_text(rows, x - 1, 0, ROLE_ERROR, ": ");
    const int down = prospect.state && rows.height > 1 && rows.width - x < 2 * LEAST_REDEX;
    const Surface rest = surface_part(rows, down ? margin : x, down, rows.width, FAR);
    return down + draw_activity(rest, &run_trace(run)->traced, &wait, &prospect);
}

/* A line for each side, if there is room. Returns the rows used. */
static int draw_race(Ui *ui, Surface rows, const Race *race, Integer step, size_t *fuel) {
    for (unsigned side = 0; side < 2; side++) {
        const Standing standing = standing_of(ui->frame, race, side, step);
        const Surface row = rows.height > 1 ? surface_part(rows, 0, (int)side, rows.width, 1)
                                            : surface_part(rows, (int)side * rows.width / 2, 0,
                                                           rows.width / 2 - 1, 1);
        draw_text(row, 0, 0, ROLE_RULE, side_name(side));
        if (standing.outcome == OUTCOME_OPEN && rows.height > 1)
            draw_doing(ui, row, SIDE_WIDTH, 0, standing.side, step, fuel);
        else
            draw_text(row, SIDE_WIDTH, 0, standing.outcome == OUTCOME_WON ? ROLE_GOOD : ROLE_FAINT,
                      standing.text);
    }
    return smaller(rows.height, 2);
}

/* Returns the rows used. */
static int draw_position(Ui *ui, Surface rows, const Slot *slot, int label_width, size_t *fuel) {
    Run *run = ui->model->run;
    const Position *position = slot->node->position;
    const Integer step = run_step_at(run, ui->frame, position);
    const size_t extra = run_single_count(run, position);
    draw_text(rows, label_width - surface_text_width(rows, slot->label), 0, ROLE_FAINT,
              slot->label);
    int x = label_width + 1;
    if (extra)
        x = draw_format(rows, x, 0, ROLE_GOOD, "+%zu", extra) + 1;
    const Race *race = position_race(position, step);
    if (race && race->sides[0] && position_status(position, step) != STATUS_CONSTRUCTOR)
        return draw_race(ui, surface_part(rows, x, 0, rows.width, rows.height), race, step, fuel);
    return draw_doing(ui, rows, x, label_width + 1, position, step, fuel);
}

/* What the chosen position does next, in the last lines of a tall pane. Returns how many. */
static int draw_next_step(Ui *ui, Surface surface, const Slot *chosen) {
    const Prospect prospect = chosen && !chosen->finished && surface.height >= ROOMY
                                  ? prospect_of(ui->model->run, ui->frame, chosen->node->position)
                                  : (Prospect){0};
    if (!prospect.term)
        return 0;
    const int top = surface.height - 4;
    draw_repeated(surface, 0, top, surface.width, ROLE_BORDER, "─");
    draw_format(surface, 1, top, ROLE_FAINT, " next at %s ", chosen->label);
    draw_text(
        surface,
        draw_format(surface, 0, top + 1, ROLE_RULE, "%s:", step_rule_name(prospect.redex.rule)) + 1,
        top + 1, ROLE_FAINT, step_rule_text(prospect.redex.rule));
    for (int i = 0; i < (int)prospect.redex.count; i++) {
        const int start =
            draw_format(surface, 2, top + 2 + i, ROLE_TEXT, "%s := ", prospect.redex.names[i]);
        draw_term(surface_part(surface, start, top + 2 + i, surface.width, 1),
                  prospect.redex.arguments[i], NULL);
    }
    return 4;
}

/* The chain has one line for each value, so here is room for the whole of the last. */
static void draw_finished(Surface surface, const Observation *now) {
    draw_text(surface, 0, 0, ROLE_FAINT, "every position in view is finished");
    Layout out = surface_layout(surface);
    print_observed(&out, now->root);
    const Lines lines = layout_lines(&out, larger(surface.width, 1));
    for (int y = 1; y < surface.height && y <= (int)lines.count; y++)
        if (y + 1 == surface.height && y < (int)lines.count)
            draw_text(surface, 0, y, ROLE_FAINT, "… z makes room for more");
        else
            draw_line(surface, 0, y, (Pen){0}, &lines.items[y - 1]);
}

static void draw_positions(Ui *ui, Pane *pane, Surface surface, const Observation *now, Slots slots,
                           const Slot *chosen) {
    VECTOR(const Slot *) open = {0};
    int keep = -1;
    int label_width = 1;
    for (size_t i = 0; i < slots.count; i++) {
        if (slots.items[i].finished)
            continue;
        keep = &slots.items[i] == chosen ? (int)open.count : keep;
        label_width = larger(label_width, text_width(slots.items[i].label));
        VECTOR_PUSH(ui->frame, open, &slots.items[i]);
    }
    if (open.count == 0) {
        draw_finished(surface_part(surface, 1, 0, surface.width, surface.height), now);
        return;
    }
    surface.height -=
        draw_next_step(ui, surface_part(surface, 1, 0, surface.width, surface.height), chosen);
    /* Each position may take its share of the rows, and the chosen one at least two. */
    const int share = larger(surface.height / (int)open.count, 1);
    const bool spare = keep >= 0 && share == 1 && surface.height > 2;
    Pane list = {surface_part(surface, 0, 0, surface.width, surface.height - spare)};
    size_t i = (size_t)scroll_pane(&list, ui->top, (int)open.count, keep);
    size_t fuel = RUN_SLICE;
    for (int y = 0; i < open.count && y < surface.height; i++) {
        const Slot *slot = open.items[i];
        const Surface rows =
            surface_part(surface, 1, y, surface.width, share + (spare && slot == chosen));
        const int used = draw_position(ui, rows, slot, label_width, &fuel);
        if (slot == chosen) {
            draw_text(surface, 0, y, ROLE_GOOD, "▶");
            surface_tint(surface, 1, y, label_width,
                         (Pen){.overlay = pane->focused ? ROLE_SELECTED : ROLE_TEXT});
        }
        for (const int end = y + used; y < end; y++)
            surface_tint(surface, 0, y, surface.width,
                         (Pen){.target = (uint32_t)(slot - slots.items) + 1});
    }
    pane->above = list.above;
    pane->below = (int)(open.count - i);
    pane->made_work = ((const ReductionState *)ui->state)->tracing;
}

static int tick(Ui *ui, int64_t now) {
    (void)now;
    return keep_tracing(ui, &((ReductionState *)ui->state)->tracing);
}

static void draw(Ui *ui, Pane *pane) {
    ReductionState *state = ui->state;
    Run *run = ui->model->run;
    const Surface surface = pane->surface;
    if (!run) {
        draw_no_run(pane);
        return;
    }
    title_run(ui, pane, "Reduction");
    Observation now = run_observe(run, ui->frame);
    /* Once cells have needed more room they keep it, or the layout would go to and fro. */
    state->pitch = larger(state->pitch, is_digit_stream(run, &now) ? digit_pitch(&now) : FAR);
    const size_t cells = cells_for(surface.width, state->pitch != FAR, state->pitch);
    if (cells != run->cells) {
        run_set_cells(run, cells);
        now = run_observe(run, ui->frame);
    }
    const Slots slots = run_slots(run, ui->frame, &now);
    const Slot *chosen = model_chosen_slot(ui->model, &slots);
    const int chain =
        state->pitch == FAR ? surface.width / 2 : LABEL_WIDTH + (int)cells * state->pitch + 1;
    const bool stacked = surface.width < TOO_NARROW;
    draw_chain(ui,
               surface_part(surface, 0, 0, stacked ? surface.width : chain,
                            stacked ? (surface.height + 1) / 2 : surface.height),
               &now, pane->focused ? chosen : NULL);
    for (int y = 0; !stacked && y < surface.height; y++)
        draw_text(surface, chain, y, ROLE_BORDER, "│");
    draw_positions(ui, pane,
                   surface_part(surface, stacked ? 0 : chain + 1,
                                stacked ? (surface.height + 1) / 2 : 0, surface.width,
                                surface.height),
                   &now, slots, chosen);
}

static void choose(Ui *ui, int by, bool unfinished_only) {
    /* Choosing starts from the digit that was just spoken of. */
    ui->model->chosen = ui->model->chosen ? ui->model->chosen : ui->model->asked;
    const Slots slots = model_slots(ui->model);
    const Slot *chosen = model_chosen_slot(ui->model, &slots);
    const int direction = by < 0 ? -1 : 1;
    for (size_t i = chosen ? (size_t)(chosen - slots.items + direction) : slots.count;
         by != 0 && i < slots.count; i += (size_t)direction)
        if (!unfinished_only || !slots.items[i].finished) {
            chosen = &slots.items[i];
            by -= direction;
        }
    ui->model->chosen = chosen ? chosen->node->position : NULL;
}

static void click(Ui *ui, uint32_t target) {
    const Slots slots = model_slots(ui->model);
    for (size_t i = slots.count; i-- > 0;)
        if (target == i || (target >= FIRST_CELL_TARGET &&
                            slots.items[i].cell ==
                                (long)(ui->model->run->first_cell + target - FIRST_CELL_TARGET)))
            ui->model->chosen = slots.items[i].node->position;
}

static void move(Ui *ui, int lines) {
    choose(ui, lines, true);
}

static void choose_digit(Ui *ui, int count) {
    choose(ui, count, false);
}

static void pan(Ui *ui, int count) {
    if (ui->model->run)
        run_pan(ui->model->run, count);
}

static void show_term(Ui *ui, int count) {
    (void)count;
    ui->wishes->view = ui->model->run ? "term" : NULL;
}

static const char *hint_at_race(const Ui *ui) {
    return ui->model->run && ui->model->run->races ? "race" : NULL;
}

/* clang-format off */
static const KeyBinding BINDINGS[] = {
    {"space", .live_hint = hint_to_play},
    {"j k", "choose an unfinished position"},
    {"h l", "choose any digit",
     {{"choose the digit before", {'h'}, choose_digit, ACTION_REVERSED},
      {"choose the digit after", {'l'}, choose_digit}}},
    {"enter", "show the position's term, with its substitution",
     {{"term of the position", {CHAR_ENTER}, show_term}}, "term"},
    {"M", .live_hint = hint_at_race},
    {"y", .hint = "why?"},
    {"< >", "look at earlier or later digits",
     {{"earlier digits", {'<'}, pan, ACTION_REVERSED}, {"later digits", {'>'}, pan}}},
};
/* clang-format on */

static const KeyGroup KEYS = KEY_GROUP("In the reduction", BINDINGS);

const View REDUCTION_VIEW = {
    "reduction",
    AREA_RUN,
    .keys = {&KEYS},
    .state_size = sizeof(ReductionState),
    .lifetime = LASTS_FOR_RUN,
    .draw = draw,
    .move = move,
    .click = click,
    .tick = tick,
};
