/* The same input under the raw, the simplified and the hand-written one-recursion program, all at
 * the same step. */
#include "tui/views/running.h"

#include <string.h>

enum { NAME_WIDTH = 14 };

static const char *const RACER_NAMES[RACER_COUNT] = {"raw", "simplified", "one recursion"};

/* The run's text with its first name swapped between `f` and `f_fused`, or NULL if there is none.
 */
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

/* How far the digits reach, and the step at which the furthest came. */
static size_t lead_of(App *app, Run *racer, const Observation *observation, Integer *since) {
    const Slots slots = run_slots(racer, &app->frame, observation);
    size_t reach = racer->first_cell;
    for (size_t i = 0; i < slots.count; i++)
        if (slots.items[i].finished) {
            reach = slots.items[i].cell == NO_CELL ? reach + 1 : (size_t)slots.items[i].cell + 1;
            *since = slots.items[i].node->position->arrival;
        }
    return reach;
}

static void draw_racer(App *app, Surface lane, Run *racer, const char *name) {
    draw_text(lane, 0, 0, ROLE_RULE, name);
    const Surface row = surface_part(lane, NAME_WIDTH, 0, lane.width, 1);
    Observation now = run_observe(racer, &app->frame);
    const int pitch = digit_pitch(&now);
    run_set_cells(racer, (size_t)clamp((row.width - 1) / pitch / 8 * 8, 4, 64));
    if (is_digit_stream(racer, &now))
        draw_digits(row, racer, &now, pitch, racer->step, 0);
    else
        draw_text(row, 1, 0, ROLE_DATA, observed_text(&app->frame, now.root));
    Integer since = NULL;
    const size_t reach = lead_of(app, racer, &now, &since);
    const Program *head = racer->program;
    while (head->kind == PROGRAM_APPLY)
        head = head->child[0];
    draw_text(lane, 0, 1, ROLE_FAINT,
              head->kind == PROGRAM_GLOBAL && head->global->derivation ? "extracted"
                                                                       : "hand-written");
    if (since && run_is_stream(racer))
        draw_format(lane, NAME_WIDTH + 1, 1, ROLE_FAINT, "%sdigit %zu came at step %s",
                    run_is_working(racer) ? "working… " : "", reach - 1,
                    integer_brief(&app->frame, since, 15));
}

static void draw(App *app, Pane *pane) {
    if (!app->run) {
        REDUCTION_VIEW.draw(app, pane);
        return;
    }
    title_run(app, pane, "Race");
    const int lane = clamp(pane->surface.height / RACER_COUNT, 1, 3);
    for (int i = 0, y = 0; i < RACER_COUNT; i++)
        if (app->running.racers[i]) {
            draw_racer(app, surface_part(pane->surface, 0, y, pane->surface.width, lane),
                       app->running.racers[i], RACER_NAMES[i]);
            y += lane;
        }
}

static bool handle(App *app, Request request, int count) {
    return motion_of(app, VIEW_RACE, request, count) || request == REQUEST_OPEN;
}

const View RACE_VIEW = {AREA_RUN, 0, false, draw, handle, .open = needs_run, .tick = tick};
