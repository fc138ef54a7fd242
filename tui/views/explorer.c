/* One number x on its way from signed digits to Gray code. The Gray digits come from the
 * reduction; the orbit and the intervals are exact arithmetic, shown beside them. */
#include "tui/views/running.h"

#include "core/base/limits.h"
#include "tui/views/plots.h"

#include <stdio.h>
#include <string.h>

enum {
    LABEL_WIDTH = 8,
    PITCH = 3,
    NUDGE = 64,
    STREAMS = 8,
    LOOK_AHEAD = 64,
    LAZY_SLICE = 200000, /* steps for a few milliseconds */
    UNBOUNDED = 1 << 30
};

/* What is known of the Gray digits, from the first to the last in view. */
typedef struct Survey {
    size_t count;
    GrayDigit *digits;
    const Position **positions; /* NULL for a cell that is not there yet */
    size_t reach;               /* just past the last digit that has arrived */
    size_t read;                /* the input digits that those needed */
} Survey;

static Survey survey(App *app) {
    Run *run = app->run;
    const size_t count = run->first_cell + run->cells;
    Survey found = {count, ARENA_ARRAY(&app->frame, GrayDigit, count),
                    ARENA_ARRAY(&app->frame, const Position *, count)};
    for (size_t i = 0; i < count; i++) {
        const Position *digit = found.positions[i] = run_digit(run, i);
        const bool arrived = digit && position_status(digit, run->step) == STATUS_CONSTRUCTOR;
        found.digits[i] = !arrived                                        ? GRAY_BOTTOM
                          : digit->value->constructor == CONSTRUCTOR_LEFT ? GRAY_LEFT
                                                                          : GRAY_RIGHT;
        found.reach = arrived ? i + 1 : found.reach;
        if (arrived && i < run->needed.count && run->needed.items[i] > found.read + 1 &&
            run->needed.items[i] != UNBOUNDED)
            found.read = run->needed.items[i] - 1;
    }
    return found;
}

static bool open_explorer(App *app) {
    if (run_gives_gray_code(app->run))
        return true;
    if (!names_get(&app->theory->programs.globals, "stog")) {
        app_tell(app, "The explorer needs stog. Open gray.yaml with o, or import it.");
        return false;
    }
    const char *input =
        app->run && app->run->input ? app->run->text + strlen(app->run->function) : " (sd 1/3)";
    if (app->run) {
        (void)snprintf(app->prompt.last[PROMPT_INPUT], PROMPT_CAPACITY, "%s", app->run->text);
        app_tell(app,
                 "The explorer needs stog on a number or a digit stream. i and ↑ bring back %s.",
                 text_shorten(&app->frame, app->run->text, 50));
    }
    app_run(app, text_format(&app->frame, "stog%s", input), false);
    app_show_running_theorem(app);
    return true;
}

/* Finds, one at a time, how much of the input each digit in view has needed. */
static int tick(App *app, int64_t now) {
    (void)now;
    Run *run = app->run;
    if (!run_gives_gray_code(app->run) || run->busy)
        return -1;
    const Survey found = survey(app);
    for (size_t i = run->first_cell; i < found.reach; i++) {
        while (run->needed.count <= i)
            VECTOR_PUSH(&run->arena, run->needed, 0);
        if (found.digits[i] == GRAY_BOTTOM || run->needed.items[i])
            continue;
        NeedSearch *search = &run->search;
        if (!search->demand.function || search->demand.first_cell != i) {
            need_search_abandon(search);
            *search = need_search_start(
                (Demand){run->program->child[0], run->stage, run->input, i, 1, 1}, i + LOOK_AHEAD);
        }
        if (need_search_work(search, LAZY_SLICE)) {
            run->needed.items[i] = search->low <= search->most ? search->low + 1 : UNBOUNDED;
            app->changed = true;
        }
        return 0;
    }
    return -1;
}

static void draw_streams(App *app, Surface surface, const Survey *found, size_t chosen,
                         bool focused) {
    Run *run = app->run;
    const SignedDigits input = input_digits(&app->frame, run->input, found->count);
    const Observation now = run_observe(run, &app->frame);
    const Surface rows = surface_part(surface, LABEL_WIDTH, 0, surface.width, 3);
    draw_text(surface, 0, 0, ROLE_FAINT, "digit");
    draw_text(surface, 0, 1, ROLE_RULE, "signed");
    draw_text(surface, 0, 2, ROLE_RULE, "Gray");
    for (size_t i = run->first_cell; i < found->count; i++) {
        const int end = PITCH * (int)(i - run->first_cell + 1);
        const char *digit = signed_digit_text(input.items[i]);
        const char *number = text_format(&app->frame, "%zu", i);
        const uint32_t target = (uint32_t)i + 1;
        if (i < 100 || i % 2 == 0)
            draw_text(rows, end - text_width(number), 0, ROLE_FAINT, number);
        draw_with(rows, end - surface_text_width(rows, digit), 1,
                  (Pen){i < found->read ? ROLE_DATA : ROLE_FAINT,
                        i == chosen && focused ? ROLE_SELECTED : ROLE_TEXT, target},
                  digit);
        if (i + 1 == found->read)
            draw_text(rows, end, 1, ROLE_GOOD, "│");
    }
    draw_digits(surface_part(rows, 0, 2, rows.width, 1), run, &now, PITCH, run->step,
                (uint32_t)run->first_cell + 1);
    draw_format(rows, PITCH * (int)run->cells + 2, 1, ROLE_GOOD, "%zu read", found->read);
}

static void draw_intervals(App *app, Surface surface, const Survey *found) {
    Arena *arena = &app->frame;
    const Rational x = app->run->input->value;
    const Interval pinned = interval_of_gray(arena, found->digits, found->reach);
    size_t zoom = 0;
    const Interval near = zoom_on(arena, pinned, &zoom);
    const char *magnified = zoom < 20 ? text_format(arena, "zoom ×%lu", 1UL << zoom)
                                      : text_format(arena, "zoom ×2^%zu", zoom);
    const int end = draw_format(surface, 0, 0, ROLE_TEXT, "x = %s. ", number_text(arena, x));
    draw_format(surface, end, 0, ROLE_TEXT, "The Gray digits pin it to [%s, %s].",
                number_text(arena, pinned.low), number_text(arena, pinned.high));
    const Surface lines = surface_part(surface, 0, 1, surface.width - 11, 2);
    draw_number_line(surface_part(lines, 0, 0, lines.width, 1),
                     interval_of_gray(arena, found->digits, 0), pinned, x);
    if (zoom) {
        draw_number_line(surface_part(lines, 0, 1, lines.width, 1), near, pinned, x);
        draw_text(surface,
                  larger(lines.width, surface.width - surface_text_width(surface, magnified)), 2,
                  ROLE_FAINT, magnified);
    }
}

static void draw_table(App *app, Surface surface, const Survey *found, const Rational *orbit,
                       size_t first, size_t chosen) {
    static const char *const headings[] = {"i", "t^i(x)", "Gray", "at step", "read"};
    static const int columns[] = {0, 5, 18, 24, 40};
    const Run *run = app->run;
    for (size_t i = 0; i < COUNT_OF(headings); i++)
        draw_text(surface, columns[i] + 1, 0, ROLE_FAINT, headings[i]);
    for (size_t i = first; i < found->count && (int)(i - first) + 1 < surface.height; i++) {
        const int y = (int)(i - first) + 1;
        const bool arrived = found->digits[i] != GRAY_BOTTOM;
        const size_t needed = arrived && i < run->needed.count && run->needed.items[i] != UNBOUNDED
                                  ? run->needed.items[i]
                                  : 0;
        const PositionStatus status =
            found->positions[i] ? position_status(found->positions[i], run->step) : STATUS_ABSENT;
        draw_text(surface, 0, y, ROLE_FOCUS, i == chosen ? "●" : "");
        draw_format(surface, columns[0] + 1, y, ROLE_FAINT, "%zu", i);
        draw_text(surface, columns[1] + 1, y, mpq_sgn(orbit[i]) ? ROLE_TEXT : ROLE_ERROR,
                  number_text(&app->frame, orbit[i]));
        draw_text(surface, columns[2] + 1, y, arrived ? ROLE_DATA : ROLE_FAINT,
                  status == STATUS_ABSENT    ? "∙"
                  : status == STATUS_UNKNOWN ? "?"
                                             : gray_digit_text(found->digits[i]));
        draw_text(surface, columns[3] + 1, y, arrived ? ROLE_TEXT : ROLE_FAINT,
                  arrived ? integer_brief(&app->frame, found->positions[i]->arrival, 14)
                  : status == STATUS_ABSENT ? ""
                                            : status_name(status));
        if (needed)
            draw_format(surface, columns[4] + 1, y, ROLE_TEXT, "%zu", needed - 1);
        surface_tint(surface, 0, y, surface.width, (Pen){.target = (uint32_t)i + 1});
    }
}

/* At most one point of an orbit is 0. */
static const char *explain_bottom(App *app, const Survey *found, const Rational *orbit) {
    for (size_t i = 0; i < found->count; i++) {
        if (mpq_sgn(orbit[i]) != 0)
            continue;
        if (found->digits[i] != GRAY_BOTTOM)
            return text_format(
                &app->frame,
                "Digit %zu could be L, R or ⊥, as t^%zu(x) = 0. This input happens to decide it.",
                i, i);
        return text_format(
            &app->frame, "Digit %zu may stay ⊥: t^%zu(x) = 0 has no side. The later digits fix x.",
            i, i);
    }
    return "Each ⊥ in view will become a digit: the orbit does not meet 0 there.";
}

static void draw(App *app, Pane *pane) {
    if (!run_gives_gray_code(app->run)) {
        pane->title = "Explorer";
        show_remark(pane, "This program is not stog on signed digits. Press i and type a number, "
                          "or x to go back.");
        return;
    }
    Run *run = app->run;
    const Surface surface = pane->surface;
    title_run(app, pane, "Explorer");
    run_set_cells(run, (size_t)clamp((surface.width - LABEL_WIDTH - 11) / PITCH / 4 * 4, 4, 32));
    const Survey found = survey(app);
    app->explorer_digit = clamp(app->explorer_digit, (int)run->first_cell, (int)found.count - 1);
    const size_t chosen = (size_t)app->explorer_digit;
    const Rational *orbit = tent_orbit(&app->frame, run->input->value, found.count);
    draw_streams(app, surface, &found, chosen, pane->focused);
    const int gap = surface.height >= 18;
    draw_intervals(app, surface_part(surface, 0, 3 + gap, surface.width, 3), &found);
    const int top = 6 + 2 * gap;
    const int height = smaller(surface.height - top - 1, (surface.width - 48) / 2);
    if (surface.height > top)
        draw_text(surface, 0, surface.height - 1, ROLE_FAINT, explain_bottom(app, &found, orbit));
    const Surface table = surface_part(surface, height >= 5 ? 2 * height + 2 : 0, top,
                                       surface.width, surface.height - top - 1);
    /* The table and the plot follow the newest digit, unless the user has gone to another. */
    const int rows = larger(table.height - 1, 1);
    const int anchor =
        app->explorer_digit > (int)run->first_cell ? app->explorer_digit : (int)found.reach;
    const size_t first = (size_t)clamp(anchor + 1 - rows, (int)run->first_cell,
                                       larger((int)found.count - rows, (int)run->first_cell));
    draw_table(app, table, &found, orbit, first, chosen);
    const size_t plotted = (size_t)clamp(
        larger((int)found.reach, app->explorer_digit + 1) - (int)first, 1, smaller(rows, 10));
    if (height >= 5)
        draw_tent(surface_part(surface, 0, top, 2 * height - 1, height), orbit + first, plotted,
                  first, chosen - first);
}

static void change_input(App *app, Input input) {
    app_run(app, app_input_expression(app, &input), true);
}

static void nudge(App *app, long by) {
    mpq_t x;
    mpq_init(x);
    mpq_set_si(x, by, NUDGE);
    mpq_canonicalize(x);
    mpq_add(x, x, app->run->input->value);
    if (mpq_cmp_si(x, 1, 1) > 0 || mpq_cmp_si(x, -1, 1) < 0)
        mpq_set_si(x, mpq_sgn(x), 1);
    change_input(app, input_of_number(&app->frame, rational_keep(&app->frame, x)));
    mpq_clear(x);
}

static void cycle_streams(App *app, size_t by) {
    const Input *input = app->run->input;
    const Inputs streams =
        input_alternatives(&app->frame, rational_keep(&app->frame, input->value), STREAMS);
    const SignedDigits own = input_digits(&app->frame, input, LOOK_AHEAD);
    size_t current = streams.count - 1;
    for (size_t i = streams.count; i-- > 0;)
        current = memcmp(input_digits(&app->frame, &streams.items[i], LOOK_AHEAD).items, own.items,
                         LOOK_AHEAD) == 0
                      ? i
                      : current;
    if (streams.count < 2)
        app_tell(app, "This number has only one stream of signed digits.");
    else
        change_input(app, streams.items[(current + by) % streams.count]);
}

static bool handle(App *app, Request request, int count) {
    if (!run_gives_gray_code(app->run))
        return false;
    const Input *input = app->run->input;
    const size_t chosen = (size_t)app->explorer_digit;
    if (request == REQUEST_LEFT || request == REQUEST_RIGHT) {
        app->explorer_digit =
            clamp(app->explorer_digit + (request == REQUEST_LEFT ? -count : count), 0, FAR);
    } else if (request == REQUEST_LESS || request == REQUEST_MORE) {
        nudge(app, request == REQUEST_LESS ? -count : count);
    } else if (request == REQUEST_CYCLE) {
        cycle_streams(app, (size_t)count);
    } else if ((request == REQUEST_UP || request == REQUEST_DOWN) && chosen < LIMIT_INPUT_DIGITS) {
        const int digit = input_digits(&app->frame, input, chosen + 1).items[chosen] +
                          (request == REQUEST_UP ? count : -count);
        change_input(app, input_with_digit(&app->frame, input, chosen, clamp(digit, -1, 1)));
    } else if (request == REQUEST_WHY || request == REQUEST_BIG_STEP) {
        /* The app does these, at the digit that is chosen here. */
        app->running.chosen = run_digit(app->run, chosen);
        if (!app->running.chosen)
            app_tell(app, "The cell for digit %zu is not there yet.", chosen);
        return !app->running.chosen;
    } else if (request == REQUEST_SINGLE || request == REQUEST_SINGLE_BACK) {
        const Position *digit = run_digit(app->run, chosen);
        const bool open = digit && position_status(digit, app->run->step) != STATUS_CONSTRUCTOR;
        app->running.chosen = open ? digit : NULL;
        return false;
    } else {
        return request == REQUEST_OPEN;
    }
    return true;
}

static void click(App *app, uint32_t target) {
    app->explorer_digit = (int)target;
}

const View EXPLORER_VIEW = {AREA_RUN, GROUP(KEYS_EXPLORER), true, draw, handle,
                            click,    open_explorer,        tick};
