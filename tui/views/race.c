/* The same input under the raw, the simplified and the hand-written one-recursion program, all at
 * the same step. */
#include "tui/views/running.h"

#include <string.h>

enum { NAME_WIDTH = 14, STANDING_WIDTH = 38 };

static const char *const RACER_NAMES[RACER_COUNT] = {"raw", "simplified", "one recursion"};

/* The run's text with its first name swapped between `f` and `f_fused`; NULL if that is none. */
static const char *variant(App *app, bool fused) {
    static const char ending[] = "_fused";
    const char *text = app->run->text;
    const size_t length = strcspn(text, " (");
    const bool is_fused = text_ends_with(text_slice(&app->frame, text, length), ending);
    if (is_fused == fused)
        return text;
    const char *name = fused ? text_format(&app->frame, "%.*s%s", (int)length, text, ending)
                             : text_slice(&app->frame, text, length - strlen(ending));
    return names_get(&app->theory->programs.globals, name)
               ? text_format(&app->frame, "%s%s", name, text + length)
               : NULL;
}

static int tick(App *app, int64_t now) {
    int wait = -1;
    for (size_t i = 0; app->run && i < RACER_COUNT; i++) {
        Run **racer = &app->running.racers[i];
        const char *text = *racer ? NULL : variant(app, i == RACER_COUNT - 1);
        if (text)
            *racer = run_new(&(Diagnostics){.arena = &app->frame}, app->theory, text,
                             i == 0 ? STAGE_RAW : STAGE_SIMPLIFIED);
        if (!*racer)
            continue;
        if (mpz_cmp((*racer)->step, app->run->step) != 0)
            run_go_to(*racer, app->run->step);
        app->changed |= run_is_working(*racer);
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
} Lane;

static Lane lane_of(App *app, Run *racer) {
    Lane lane = {racer, run_observe(racer, &app->frame), (int)racer->first_cell};
    const Slots slots = run_slots(racer, &app->frame, &lane.now);
    for (size_t i = 0; i < slots.count; i++)
        if (slots.items[i].finished && slots.items[i].cell != NO_CELL) {
            lane.reach = (int)slots.items[i].cell + 1;
            lane.since = slots.items[i].node->position->arrival;
        }
    return lane;
}

static void draw_output(App *app, Surface row, const Lane *lane) {
    Run *racer = lane->racer;
    const int pitch = digit_pitch(&lane->now);
    run_set_cells(racer, (size_t)clamp((row.width - 1) / pitch / 8 * 8, 4, 64));
    if (is_digit_stream(racer, &lane->now))
        draw_digits(row, racer, &lane->now, pitch, racer->step, 0);
    else
        draw_text(row, 1, 0, ROLE_DATA, observed_text(&app->frame, lane->now.root));
}

/* Each row of digits slides on its own, so only the bars can be compared. */
static void draw_standing(App *app, Surface row, const Lane *lane, int furthest) {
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
    else if (lane->since)
        draw_format(row, x, 0, ROLE_TEXT, "digit %d came at step %s", lane->reach - 1,
                    integer_brief(&app->frame, lane->since, 12));
}

static void draw(App *app, Pane *pane) {
    if (!app->run) {
        REDUCTION_VIEW.draw(app, pane);
        return;
    }
    title_run(app, pane, "Race");
    Lane lanes[RACER_COUNT] = {0};
    int furthest = 0;
    for (size_t i = 0; i < RACER_COUNT; i++) {
        if (app->running.racers[i])
            lanes[i] = lane_of(app, app->running.racers[i]);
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
        draw_output(app, surface_part(rows, NAME_WIDTH, 0, rows.width, 1), &lanes[i]);
        draw_standing(app, surface_part(rows, NAME_WIDTH, 1, rows.width, 1), &lanes[i], furthest);
        y += height;
    }
}

static bool handle(App *app, Request request, int count) {
    return motion_of(app, VIEW_RACE, request, count) || request == REQUEST_OPEN;
}

const View RACE_VIEW = {AREA_RUN, 0, false, draw, handle, .open = needs_run, .tick = tick};
