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

/* How far a racer's digits reach, and the step at which the furthest came. */
typedef struct Lead {
    size_t reach;
    Integer since;
} Lead;

static Lead lead_of(App *app, Run *racer) {
    const Observation now = run_observe(racer, &app->frame);
    const Slots slots = run_slots(racer, &app->frame, &now);
    Lead lead = {racer->first_cell};
    for (size_t i = 0; i < slots.count; i++)
        if (slots.items[i].finished && slots.items[i].cell != NO_CELL)
            lead = (Lead){(size_t)slots.items[i].cell + 1, slots.items[i].node->position->arrival};
    return lead;
}

static void draw_output(App *app, Surface row, Run *racer) {
    const Observation now = run_observe(racer, &app->frame);
    const int pitch = digit_pitch(&now);
    run_set_cells(racer, (size_t)clamp((row.width - 1) / pitch / 8 * 8, 4, 64));
    if (is_digit_stream(racer, &now))
        draw_digits(row, racer, &now, pitch, racer->step, 0);
    else
        draw_text(row, 1, 0, ROLE_DATA, observed_text(&app->frame, now.root));
}

/* Each row of digits slides on its own, so only the bars can be compared. */
static void draw_standing(App *app, Surface row, Run *racer, int furthest) {
    const Lead lead = lead_of(app, racer);
    const int track = larger(row.width - STANDING_WIDTH, 1);
    const double length = (double)lead.reach * track / larger(furthest, track);
    const int filled = larger((int)length, lead.reach > 0);
    int x = 1;
    if (run_is_stream(racer)) {
        draw_repeated(row, x, 0, track, ROLE_BORDER, "░");
        draw_repeated(row, x, 0, filled, ROLE_GOOD, "█");
        x += track + 1;
    }
    if (run_is_working(racer))
        draw_text(row, x, 0, ROLE_FAINT, "working…");
    else if (lead.since)
        draw_format(row, x, 0, ROLE_TEXT, "digit %zu came at step %s", lead.reach - 1,
                    integer_brief(&app->frame, lead.since, 12));
}

static bool is_extracted(const Run *racer) {
    const Program *head = racer->program;
    while (head->kind == PROGRAM_APPLY)
        head = head->child[0];
    return head->kind == PROGRAM_GLOBAL && head->global->derivation;
}

static void draw(App *app, Pane *pane) {
    if (!app->run) {
        REDUCTION_VIEW.draw(app, pane);
        return;
    }
    title_run(app, pane, "Race");
    Run *const *racers = app->running.racers;
    int furthest = 0;
    for (size_t i = 0; i < RACER_COUNT; i++)
        furthest = larger(furthest, racers[i] ? (int)lead_of(app, racers[i]).reach : 0);
    const int height = clamp(pane->surface.height / RACER_COUNT, 1, 3);
    for (int i = 0, y = 0; i < RACER_COUNT; i++) {
        if (!racers[i])
            continue;
        const Surface lane = surface_part(pane->surface, 0, y, pane->surface.width, height);
        draw_text(lane, 0, 0, ROLE_RULE, RACER_NAMES[i]);
        draw_text(lane, 1, 1, ROLE_FAINT, is_extracted(racers[i]) ? "(extracted)" : "(by hand)");
        draw_output(app, surface_part(lane, NAME_WIDTH, 0, lane.width, 1), racers[i]);
        draw_standing(app, surface_part(lane, NAME_WIDTH, 1, lane.width, 1), racers[i], furthest);
        y += height;
    }
}

static bool handle(App *app, Request request, int count) {
    return motion_of(app, VIEW_RACE, request, count) || request == REQUEST_OPEN;
}

const View RACE_VIEW = {AREA_RUN, 0, false, draw, handle, .open = needs_run, .tick = tick};
