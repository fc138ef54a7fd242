/* The same input under the raw, the simplified and the hand-written one-recursion program, all at
 * the same step. */
#include "core/load/verified.h"
#include "tui/views/running.h"

#include <string.h>

enum { RACER_COUNT = 3, NAME_WIDTH = 14, STANDING_WIDTH = 38 };

typedef struct RaceState {
    Run *racers[RACER_COUNT];
    bool is_verified; /* the last is proved to realize the theorem of the others */
} RaceState;

static const char *const RACER_NAMES[RACER_COUNT] = {"raw", "simplified", "one recursion"};

/* The run's text with its first name swapped between `f` and `f_fused`; NULL if that is none. */
static const char *variant(Ui *ui, bool fused) {
    static const char ending[] = "_fused";
    const char *text = ui->model->run->text;
    const size_t length = strcspn(text, " (");
    const bool is_fused = text_ends_with(text_slice(ui->frame, text, length), ending);
    if (is_fused == fused)
        return text;
    const char *name = fused ? text_format(ui->frame, "%.*s%s", (int)length, text, ending)
                             : text_slice(ui->frame, text, length - strlen(ending));
    return names_get(&ui->model->theory->programs.globals, name)
               ? text_format(ui->frame, "%s%s", name, text + length)
               : NULL;
}

static bool is_verified(Ui *ui, const Run *extracted, const Run *by_hand) {
    const Global *job = extracted ? program_applied_name(extracted->program) : NULL;
    const Global *program = by_hand ? program_applied_name(by_hand->program) : NULL;
    return job && program &&
           theory_verifies(ui->model->theory, program->name, job->name, ui->model->library,
                           "fused.yaml");
}

static int tick(Ui *ui, int64_t now) {
    RaceState *state = ui->state;
    int wait = -1;
    for (size_t i = 0; ui->model->run && i < RACER_COUNT; i++) {
        Run **racer = &state->racers[i];
        const char *text = *racer ? NULL : variant(ui, i == RACER_COUNT - 1);
        if (text)
            *racer = run_new(&(Diagnostics){.arena = ui->frame}, ui->model->theory, text,
                             i == 0 ? STAGE_RAW : STAGE_SIMPLIFIED);
        if (text && i == RACER_COUNT - 1)
            state->is_verified = is_verified(ui, state->racers[0], *racer);
        if (!*racer)
            continue;
        if (mpz_cmp((*racer)->step, ui->model->run->step) != 0)
            run_go_to(*racer, ui->model->run->step);
        ui->model->changed |= run_is_working(*racer);
        wait = run_tick(*racer, now) == 0 ? 0 : wait;
    }
    return wait;
}

/* A racer as it stands in this frame. */
typedef struct Lane {
    Run *racer;
    Observation now;
    int reach;     /* just past the furthest digit */
    Integer since; /* the step at which that came */
    bool lost;     /* it may be further on: a later digit is not known within the work bound */
} Lane;

static Lane lane_of(Ui *ui, Run *racer) {
    Lane lane = {racer, run_observe(racer, ui->frame), (int)racer->first_cell};
    const Slots slots = run_slots(racer, ui->frame, &lane.now);
    for (size_t i = 0; i < slots.count; i++) {
        lane.lost |= slots.items[i].node->status == STATUS_UNKNOWN;
        if (slots.items[i].finished && slots.items[i].cell != NO_CELL) {
            lane.reach = (int)slots.items[i].cell + 1;
            lane.since = slots.items[i].node->position->arrival;
            lane.lost = false;
        }
    }
    return lane;
}

static void draw_output(Ui *ui, Surface row, const Lane *lane) {
    Run *racer = lane->racer;
    const int pitch = digit_pitch(&lane->now);
    run_set_cells(racer, (size_t)clamp((row.width - 1) / pitch / 8 * 8, 4, 64));
    if (is_digit_stream(racer, &lane->now))
        draw_digits(row, racer, &lane->now, pitch, racer->step, 0);
    else
        draw_text(row, 1, 0, ROLE_DATA, observed_text(ui->frame, lane->now.root));
}

/* Each row of digits slides on its own, so only the bars can be compared. */
static void draw_standing(Ui *ui, Surface row, const Lane *lane, int furthest) {
    const int track = larger(row.width - STANDING_WIDTH, 1);
    const double length = (double)lane->reach * track / larger(furthest, track);
    const int filled = larger((int)length, lane->reach > 0);
    int x = 1;
    if (run_is_stream(lane->racer)) {
        draw_repeated(row, x, 0, track, ROLE_BORDER, "░");
        draw_repeated(row, x, 0, filled, ROLE_GOOD, "█");
        x += track + 1;
    }
    if (run_is_working(lane->racer))
        draw_text(row, x, 0, ROLE_FAINT, "working…");
    else if (run_outruns_window(lane->racer))
        draw_format(row, x, 0, ROLE_TEXT, "past digit %d; followed no further", lane->reach - 1);
    else if (lane->lost && lane->since)
        draw_format(row, x, 0, ROLE_TEXT, "digit %d came; later ones not known", lane->reach - 1);
    else if (lane->since)
        draw_format(row, x, 0, ROLE_TEXT, "digit %d came at step %s", lane->reach - 1,
                    integer_brief(ui->frame, lane->since, 12));
}

static void draw(Ui *ui, Pane *pane) {
    RaceState *state = ui->state;
    if (!ui->model->run) {
        draw_no_run(pane);
        return;
    }
    title_run(ui, pane, "Race");
    Lane lanes[RACER_COUNT] = {0};
    int furthest = 0;
    for (size_t i = 0; i < RACER_COUNT; i++) {
        if (state->racers[i])
            lanes[i] = lane_of(ui, state->racers[i]);
        furthest = larger(furthest, lanes[i].reach);
    }
    const int height = clamp(pane->surface.height / RACER_COUNT, 1, 3);
    for (int i = 0, y = 0; i < RACER_COUNT; i++) {
        if (!lanes[i].racer)
            continue;
        const Surface rows = surface_part(pane->surface, 0, y, pane->surface.width, height);
        const Global *function = program_applied_name(lanes[i].racer->program);
        draw_text(rows, 0, 0, ROLE_RULE, RACER_NAMES[i]);
        draw_text(rows, 1, 1, ROLE_FAINT,
                  function && function->derivation ? "(extracted)" : "(by hand)");
        if (i == RACER_COUNT - 1 && state->is_verified && function)
            draw_format(pane->surface, 1, y + smaller(height, 2), ROLE_GOOD,
                        "✓ verified: a proof in RIFP shows that %s realizes the same theorem",
                        function->name);
        draw_output(ui, surface_part(rows, NAME_WIDTH, 0, rows.width, 1), &lanes[i]);
        draw_standing(ui, surface_part(rows, NAME_WIDTH, 1, rows.width, 1), &lanes[i], furthest);
        pane->made_work |= run_is_working(lanes[i].racer);
        y += height;
    }
}

static void release(void *state) {
    for (size_t i = 0; i < RACER_COUNT; i++)
        run_free(((RaceState *)state)->racers[i]);
}

const View RACE_VIEW = {
    "race",
    AREA_RUN,
    ROOM_USUAL,
    {"R", "race the raw, simplified and one-recursion programs", {{"race", {'R'}}}},
    .state_size = sizeof(RaceState),
    .lifetime = LASTS_FOR_RUN,
    .release = release,
    .draw = draw,
    .open = needs_run,
    .tick = tick,
};
