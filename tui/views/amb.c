/* The two sides of an Amb as they run: what each waits for, which wins and when, and the loser
 * dropped. Below is a row for each race in view. */
#include "tui/model/heats.h"
#include "tui/views/run_keys.h"
#include "tui/views/running.h"
#include "tui/views/waits.h"

enum {
    MARGIN = 7,
    STANDING_WIDTH = 24,
    LANE_HEIGHT = 4,
    STEP_DIGITS = 9,
    START_COLUMN = 9,
    LEFT_COLUMN = 21,
    LEAST_SCALE_BITS = 5,
    LONGEST_RESULT = 30
};

typedef struct AmbState {
    const Race *chosen; /* NULL for the newest */
    bool tracing;
} AmbState;

static const Role OUTCOME_ROLES[] = {ROLE_TEXT, ROLE_GOOD, ROLE_FAINT, ROLE_ERROR};

static size_t chosen_index(const AmbState *state, Heats heats) {
    size_t newest = 0;
    for (size_t i = 0; i < heats.count; i++) {
        if (heats.items[i].race == state->chosen)
            return i;
        if (mpz_cmp(heats.items[i].race->start, heats.items[newest].race->start) >= 0)
            newest = i;
    }
    return newest;
}

/* The length of the race; or, while its end is not known, a power of two that it has not reached.
 */
static void set_to_scale(mpz_ptr whole, const Race *race, Integer now) {
    const Position *position = race->sides[0]->parent;
    const Integer end = race->winner ? race->winner->arrival : position->arrival;
    mpz_sub(whole, end ? end : now, race->start);
    if (end)
        return;
    const size_t bits = mpz_sizeinbase(whole, 2) + 1;
    mpz_set_ui(whole, 0);
    mpz_setbit(whole, bits < LEAST_SCALE_BITS ? LEAST_SCALE_BITS : bits);
}

static void draw_track(Surface row, const Race *race, Standing standing, Integer now) {
    static const char *const marks[] = {"▶", "✓", "✗", "⊥"};
    mpz_t run, whole;
    mpz_inits(run, whole, NULL);
    set_to_scale(whole, race, now);
    mpz_sub(run, standing.step, race->start);
    mpz_mul_ui(run, run, (unsigned long)larger(row.width - 3, 0));
    if (mpz_sgn(whole) > 0)
        mpz_fdiv_q(run, run, whole);
    const int length = (int)mpz_get_si(run);
    mpz_clears(run, whole, NULL);
    draw_repeated(row, 0, 0, row.width - 2, ROLE_BORDER, "∙");
    draw_repeated(row, 0, 0, length, OUTCOME_ROLES[standing.outcome], "━");
    draw_text(row, length, 0, OUTCOME_ROLES[standing.outcome], marks[standing.outcome]);
}

/* What a side waits for; of a winner, the first thing that it needed. Returns the rows used. */
static int draw_wait(Ui *ui, Surface rows, const Race *race, Standing standing) {
    static const char *const verbs[] = {"waits: ", "needed: ", "waited: ", "waits: "};
    Run *run = ui->model->run;
    const Integer step = standing.outcome == OUTCOME_WON ? race->start : standing.step;
    const Prospect prospect = prospect_at(run, ui->frame, standing.side, step);
    if (!prospect.term || redex_is_value(&prospect.redex))
        return 0;
    Trace *trace = run_trace(run);
    const Wait wait =
        trace_wait(trace, ui->frame, standing.side, step, prospect.term, &(size_t){RUN_SLICE});
    ((AmbState *)ui->state)->tracing |= wait.pending;
    if (!wait.digit && (!wait.callers.count || prospect.redex.rule == STEP_NONE_BOTTOM))
        return 0;
    const Surface rest =
        surface_part(rows, draw_text(rows, 0, 0, ROLE_FAINT, verbs[standing.outcome]), 0,
                     rows.width, rows.height);
    const Lines lines = wait_lines(rest, &trace->traced, &wait);
    const int used = smaller((int)lines.count, rest.height);
    for (int y = 0; y < used; y++)
        draw_line(rest, 0, y, (Pen){0}, &lines.items[y]);
    return used;
}

static void draw_lane(Ui *ui, Surface lane, const Race *race, unsigned side) {
    Run *run = ui->model->run;
    const Standing standing = standing_of(ui->frame, race, side, run->step);
    const Surface rest = surface_part(lane, MARGIN, 0, lane.width, lane.height);
    const int track = rest.width - STANDING_WIDTH;
    draw_text(lane, 0, 0, ROLE_RULE, side_name(side));
    draw_track(surface_part(rest, 0, 0, track, 1), race, standing, run->step);
    draw_text(rest, larger(track, 0), 0, OUTCOME_ROLES[standing.outcome], standing.text);
    const int waits =
        draw_wait(ui, surface_part(rest, 0, 1, rest.width, rest.height - 2), race, standing);
    const Surface row = surface_part(rest, 0, 1 + waits, rest.width, 1);
    const Prospect prospect = prospect_at(run, ui->frame, standing.side, standing.step);
    if (!prospect.term)
        return;
    if (prospect.redex.rule == STEP_NONE_BOTTOM) {
        draw_text(row, 0, 0, ROLE_FAINT,
                  waits ? "That digit is ⊥, so this side never finishes."
                        : "Its code has come to ⊥, so this side has given up.");
        return;
    }
    const char *label = redex_is_value(&prospect.redex) ? "value: " : "";
    draw_term(surface_part(row, draw_text(row, 0, 0, ROLE_FAINT, label), 0, row.width, 1),
              prospect.term, prospect.redex.marked);
}

static const char *result_text(Arena *arena, const Heat *heat) {
    const Observed *result = heat->result;
    if (result->status != STATUS_CONSTRUCTOR || heat->race != result->position->race)
        return "";
    const Observed *shown = heat->cell != NO_CELL && result->child[1] ? result->child[0] : result;
    return text_shorten(arena, observed_text(arena, shown), LONGEST_RESULT);
}

static void draw_table(Ui *ui, Surface surface, Heats heats, size_t chosen) {
    const Run *run = ui->model->run;
    const int pitch = clamp((surface.width - LEFT_COLUMN - 8) / 2, 12, STANDING_WIDTH);
    const int rows = surface.height - 1;
    const size_t first = (size_t)clamp((int)chosen + 1 - rows, 0, (int)heats.count);
    draw_text(surface, 1, 0, ROLE_FAINT, run_is_stream(run) ? "digit" : "race");
    draw_text(surface, START_COLUMN, 0, ROLE_FAINT, "from step");
    draw_text(surface, LEFT_COLUMN + 2 * pitch, 0, ROLE_FAINT, "gives");
    for (unsigned side = 0; side < 2; side++)
        draw_text(surface, LEFT_COLUMN + (int)side * pitch, 0, ROLE_FAINT, side_name(side));
    for (size_t i = first; i < heats.count && (int)(i - first) < rows; i++) {
        const Heat *heat = &heats.items[i];
        const Surface row = surface_part(surface, 0, (int)(i - first) + 1, surface.width, 1);
        draw_text(row, 0, 0, ROLE_FOCUS, i == chosen ? "●" : "");
        if (heat->cell != NO_CELL || !run_is_stream(run))
            draw_format(row, 1, 0, ROLE_FAINT, "%ld",
                        heat->cell == NO_CELL ? (long)i + 1 : heat->cell);
        draw_text(row, START_COLUMN, 0, ROLE_TEXT,
                  integer_brief(ui->frame, heat->race->start, STEP_DIGITS));
        for (unsigned side = 0; side < 2; side++) {
            const Standing standing = standing_of(ui->frame, heat->race, side, run->step);
            draw_text(surface_part(row, LEFT_COLUMN + (int)side * pitch, 0, pitch - 1, 1), 0, 0,
                      OUTCOME_ROLES[standing.outcome], standing.text);
        }
        draw_text(row, LEFT_COLUMN + 2 * pitch, 0, ROLE_DATA, result_text(ui->frame, heat));
        surface_tint(row, 0, 0, row.width, (Pen){.target = (uint32_t)i + 1});
    }
}

static const char *verdict_text(Arena *arena, const Heat *heat, Integer now) {
    const Outcome left = standing_of(arena, heat->race, 0, now).outcome;
    const Outcome right = standing_of(arena, heat->race, 1, now).outcome;
    const char *subject =
        heat->cell == NO_CELL ? "Amb" : text_format(arena, "Digit %ld", heat->cell);
    if (left == OUTCOME_WON || right == OUTCOME_WON)
        return text_format(arena,
                           "%s: the %s side is a value first. One step later it replaces the Amb.",
                           subject, side_name(right == OUTCOME_WON));
    return text_format(arena, "%s: %s", subject,
                       left == OUTCOME_OUT && right == OUTCOME_OUT
                           ? "both sides are ⊥, so the output stops here."
                           : "both sides take each step. The first to be a value wins.");
}

static void draw(Ui *ui, Pane *pane) {
    AmbState *state = ui->state;
    Run *run = ui->model->run;
    if (!run) {
        draw_no_run(pane);
        return;
    }
    title_run(ui, pane, "Amb");
    const Heats heats = run_heats(run, ui->frame);
    if (!heats.count) {
        show_remark(pane, "No race has started in view yet. Press → or space to go on, or n for "
                          "the next digit.");
        return;
    }
    Surface surface = pane->surface;
    const size_t chosen = chosen_index(state, heats);
    const int lane = surface.height > 4 * LANE_HEIGHT ? LANE_HEIGHT : LANE_HEIGHT - 1;
    const int top = lane - 2;
    surface.height -= draw_objection(surface, run);
    draw_text(surface, 0, 0, ROLE_TEXT, verdict_text(ui->frame, &heats.items[chosen], run->step));
    for (unsigned side = 0; side < 2; side++)
        draw_lane(ui, surface_part(surface, 0, top + (int)side * lane, surface.width, lane),
                  heats.items[chosen].race, side);
    draw_table(ui, surface_part(surface, 0, top + 2 * lane, surface.width, surface.height), heats,
               chosen);
    pane->made_work = state->tracing;
}

static int tick(Ui *ui, int64_t now) {
    (void)now;
    return keep_tracing(ui, &((AmbState *)ui->state)->tracing);
}

static Heats heats_in_view(Ui *ui) {
    return ui->model->run ? run_heats(ui->model->run, ui->frame) : (Heats){0};
}

static void choose(Ui *ui, uint32_t index) {
    const Heats heats = heats_in_view(ui);
    ((AmbState *)ui->state)->chosen = index + 1 < heats.count ? heats.items[index].race : NULL;
}

static void move(Ui *ui, int lines) {
    choose(ui, (uint32_t)clamp((int)chosen_index(ui->state, heats_in_view(ui)) + lines, 0, FAR));
}

static void replay(Ui *ui, int count) {
    (void)count;
    AmbState *state = ui->state;
    const Heats heats = heats_in_view(ui);
    if (!heats.count)
        return;
    const Integer start = heats.items[chosen_index(state, heats)].race->start;
    state->chosen = NULL;
    run_play(ui->model->run, false);
    run_go_to(ui->model->run, start);
}

static bool open_amb(Ui *ui) {
    if (!needs_run(ui))
        return false;
    if (!ui->model->run->races)
        model_tell(ui->model, "This program has no Amb, so nothing races. Those of gtos.yaml have: "
                              "press o.");
    return ui->model->run->races;
}

static const char *objection(const Run *run) {
    return run->races ? NULL : "the view amb needs a program with Amb, such as gtos (R...)";
}

/* clang-format off */
static const KeyBinding BINDINGS[] = {
    {"space", .live_hint = hint_to_play},
    {"j k", "choose a race; the last row follows the newest", .hint = "race"},
    {"enter", "go back to the step at which it starts",
     {{"replay the race", {CHAR_ENTER}, replay}}, "replay"},
};
/* clang-format on */

static const KeyGroup KEYS = KEY_GROUP("In an Amb", BINDINGS);

const View AMB_VIEW = {
    "amb",
    AREA_RUN,
    ROOM_TALL,
    {"M",
     "the two sides of an Amb: what each waits for, and which wins",
     {{"sides of an Amb", {'M'}}}},
    {&KEYS},
    sizeof(AmbState),
    LASTS_FOR_RUN,
    .draw = draw,
    .move = move,
    .click = choose,
    .open = open_amb,
    .tick = tick,
    .objection = objection,
};
