/* One number x on its way from signed digits to Gray code. The Gray digits come from the
 * reduction; the orbit and the intervals are exact arithmetic, shown beside them. */
#include "tui/views/running.h"

#include "core/base/limits.h"
#include "tui/views/plots.h"
#include "tui/views/run_keys.h"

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

typedef struct ExplorerState {
    int digit; /* the chosen one */
} ExplorerState;

/* What is known of the Gray digits, from the first to the last in view. */
typedef struct Survey {
    size_t count;
    GrayDigit *digits;
    const Position **positions; /* NULL for a cell that is not there yet */
    size_t reach;               /* just past the last digit that has arrived */
    size_t read;                /* the input digits that those needed */
} Survey;

static Survey survey(Ui *ui) {
    Run *run = ui->model->run;
    const size_t count = run->first_cell + run->cells;
    Survey found = {count, ARENA_ARRAY(ui->frame, GrayDigit, count),
                    ARENA_ARRAY(ui->frame, const Position *, count)};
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

static bool open_explorer(Ui *ui) {
    if (run_gives_gray_code(ui->model->run))
        return true;
    if (!names_get(&ui->model->theory->programs.globals, "stog")) {
        model_tell(ui->model, "The explorer needs stog. Open gray.yaml with o, or import it.");
        return false;
    }
    const char *input = ui->model->run && ui->model->run->input
                            ? ui->model->run->text + strlen(ui->model->run->function)
                            : " (sd 1/3)";
    if (ui->model->run) {
        *ui->wishes = (Wishes){.question = &INPUT_QUESTION,
                               .draft = text_copy(ui->frame, ui->model->run->text),
                               .only_remember = true};
        model_tell(ui->model,
                   "The explorer needs stog on a number or a digit stream. i and ↑ bring back %s.",
                   text_shorten(ui->frame, ui->model->run->text, 50));
    }
    model_run(ui->model, text_format(ui->frame, "stog%s", input), false);
    model_show_running_theorem(ui->model);
    return true;
}

/* Finds, one at a time, how much of the input each digit in view has needed. */
static int tick(Ui *ui, int64_t now) {
    (void)now;
    Run *run = ui->model->run;
    if (!run_gives_gray_code(ui->model->run) || run->busy)
        return -1;
    const Survey found = survey(ui);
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
            ui->model->changed = true;
        }
        return 0;
    }
    return -1;
}

static void draw_streams(Ui *ui, Surface surface, const Survey *found, size_t chosen,
                         bool focused) {
    Run *run = ui->model->run;
    const SignedDigits input = input_digits(ui->frame, run->input, found->count);
    const Observation now = run_observe(run, ui->frame);
    const Surface rows = surface_part(surface, LABEL_WIDTH, 0, surface.width, 3);
    draw_text(surface, 0, 0, ROLE_FAINT, "digit");
    draw_text(surface, 0, 1, ROLE_RULE, "signed");
    draw_text(surface, 0, 2, ROLE_RULE, "Gray");
    for (size_t i = run->first_cell; i < found->count; i++) {
        const int end = PITCH * (int)(i - run->first_cell + 1);
        const char *digit = signed_digit_text(input.items[i]);
        const char *number = text_format(ui->frame, "%zu", i);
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

static void draw_intervals(Ui *ui, Surface surface, const Survey *found) {
    Arena *arena = ui->frame;
    const Rational x = ui->model->run->input->value;
    const Interval pinned = interval_of_gray(arena, found->digits, found->reach);
    size_t zoom = 0;
    const Interval near = zoom_on(arena, pinned, &zoom);
    const char *magnified = zoom < 20 ? text_format(arena, "zoom ×%lu", 1UL << zoom)
                                      : text_format(arena, "zoom ×2^%zu", zoom);
    const int end = draw_format(surface, 0, 0, ROLE_TEXT, "x = %s. ", number_text(arena, x));
    draw_format(surface, end, 0, ROLE_TEXT, "The Gray digits pin it to [%s, %s].",
                end_text(arena, pinned, pinned.low, x), end_text(arena, pinned, pinned.high, x));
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

static void draw_table(Ui *ui, Surface surface, const Survey *found, const Rational *orbit,
                       size_t first, size_t chosen) {
    static const char *const headings[] = {"i", "t^i(x)", "Gray", "at step", "read"};
    static const int columns[] = {0, 5, 18, 24, 40};
    const Run *run = ui->model->run;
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
                  number_text(ui->frame, orbit[i]));
        draw_text(surface, columns[2] + 1, y, arrived ? ROLE_DATA : ROLE_FAINT,
                  status == STATUS_ABSENT    ? "∙"
                  : status == STATUS_UNKNOWN ? "?"
                                             : gray_digit_text(found->digits[i]));
        draw_text(surface, columns[3] + 1, y, arrived ? ROLE_TEXT : ROLE_FAINT,
                  arrived ? integer_brief(ui->frame, found->positions[i]->arrival, 14)
                  : status == STATUS_ABSENT ? ""
                                            : status_name(status));
        if (needed)
            draw_format(surface, columns[4] + 1, y, ROLE_TEXT, "%zu", needed - 1);
        surface_tint(surface, 0, y, surface.width, (Pen){.target = (uint32_t)i + 1});
    }
}

/* At most one point of an orbit is 0. */
static const char *explain_bottom(Ui *ui, const Survey *found, const Rational *orbit) {
    for (size_t i = 0; i < found->count; i++) {
        if (mpq_sgn(orbit[i]) != 0)
            continue;
        if (found->digits[i] != GRAY_BOTTOM)
            return text_format(
                ui->frame,
                "Digit %zu could be L, R or ⊥, as t^%zu(x) = 0. This input happens to decide it.",
                i, i);
        return text_format(
            ui->frame, "Digit %zu may stay ⊥: t^%zu(x) = 0 has no side. The later digits fix x.", i,
            i);
    }
    return "Each ⊥ in view will become a digit: the orbit does not meet 0 there.";
}

static void draw(Ui *ui, Pane *pane) {
    ExplorerState *state = ui->state;
    if (!run_gives_gray_code(ui->model->run)) {
        pane->title = "Explorer";
        show_remark(pane, "This program is not stog on signed digits. Press i and type a number, "
                          "or x to go back.");
        return;
    }
    Run *run = ui->model->run;
    const Surface surface = pane->surface;
    title_run(ui, pane, "Explorer");
    run_set_cells(run, (size_t)clamp((surface.width - LABEL_WIDTH - 11) / PITCH / 4 * 4, 4, 32));
    const Survey found = survey(ui);
    state->digit = clamp(state->digit, (int)run->first_cell, (int)found.count - 1);
    const size_t chosen = (size_t)state->digit;
    const Rational *orbit = tent_orbit(ui->frame, run->input->value, found.count);
    draw_streams(ui, surface, &found, chosen, pane->focused);
    const int gap = surface.height >= 18;
    draw_intervals(ui, surface_part(surface, 0, 3 + gap, surface.width, 3), &found);
    const int top = 6 + 2 * gap;
    const int height = smaller(surface.height - top - 1, (surface.width - 48) / 2);
    if (surface.height > top)
        draw_text(surface, 0, surface.height - 1, ROLE_FAINT, explain_bottom(ui, &found, orbit));
    const Surface table = surface_part(surface, height >= 5 ? 2 * height + 2 : 0, top,
                                       surface.width, surface.height - top - 1);
    /* The table and the plot follow the newest digit, unless the user has gone to another. */
    const int rows = larger(table.height - 1, 1);
    const int anchor = state->digit > (int)run->first_cell ? state->digit : (int)found.reach;
    const size_t first = (size_t)clamp(anchor + 1 - rows, (int)run->first_cell,
                                       larger((int)found.count - rows, (int)run->first_cell));
    draw_table(ui, table, &found, orbit, first, chosen);
    const size_t plotted = (size_t)clamp(larger((int)found.reach, state->digit + 1) - (int)first, 1,
                                         smaller(rows, 10));
    if (height >= 5)
        draw_tent(surface_part(surface, 0, top, 2 * height - 1, height), orbit + first, plotted,
                  first, chosen - first);
}

static void change_input(Ui *ui, Input input) {
    model_run(ui->model, model_input_expression(ui->model, &input), true);
}

static void nudge(Ui *ui, int by) {
    if (!run_gives_gray_code(ui->model->run))
        return;
    mpq_t x;
    mpq_init(x);
    mpq_set_si(x, by, NUDGE);
    mpq_canonicalize(x);
    mpq_add(x, x, ui->model->run->input->value);
    if (mpq_cmp_si(x, 1, 1) > 0 || mpq_cmp_si(x, -1, 1) < 0)
        mpq_set_si(x, mpq_sgn(x), 1);
    change_input(ui, input_of_number(ui->frame, rational_keep(ui->frame, x)));
    mpq_clear(x);
}

static void cycle_streams(Ui *ui, int by) {
    if (!run_gives_gray_code(ui->model->run))
        return;
    const Input *input = ui->model->run->input;
    const Inputs streams =
        input_alternatives(ui->frame, rational_keep(ui->frame, input->value), STREAMS);
    const SignedDigits own = input_digits(ui->frame, input, LOOK_AHEAD);
    size_t current = streams.count - 1;
    for (size_t i = streams.count; i-- > 0;)
        current = memcmp(input_digits(ui->frame, &streams.items[i], LOOK_AHEAD).items, own.items,
                         LOOK_AHEAD) == 0
                      ? i
                      : current;
    if (streams.count < 2)
        model_tell(ui->model, "This number has only one stream of signed digits.");
    else
        change_input(ui, streams.items[(current + (size_t)by) % streams.count]);
}

static void choose_digit(Ui *ui, int count) {
    ExplorerState *state = ui->state;
    state->digit = clamp(state->digit + count, 0, FAR);
}

static void raise_digit(Ui *ui, int count) {
    const size_t chosen = (size_t)((const ExplorerState *)ui->state)->digit;
    if (!run_gives_gray_code(ui->model->run) || chosen >= LIMIT_INPUT_DIGITS)
        return;
    const Input *input = ui->model->run->input;
    const int digit = input_digits(ui->frame, input, chosen + 1).items[chosen] + count;
    change_input(ui, input_with_digit(ui->frame, input, chosen, clamp(digit, -1, 1)));
}

/* The general action is then done at the digit that is chosen here. */
static void point_at_digit(Ui *ui, int count) {
    (void)count;
    const ExplorerState *state = ui->state;
    Model *model = ui->model;
    ui->wishes->pass_on = true;
    if (!run_gives_gray_code(model->run))
        return;
    model->chosen = run_digit(model->run, (size_t)state->digit);
    ui->wishes->pass_on = model->chosen != NULL;
    if (!model->chosen)
        model_tell(model, "The cell for digit %d is not there yet.", state->digit);
}

/* The same, unless it has arrived. */
static void point_at_open_digit(Ui *ui, int count) {
    (void)count;
    const ExplorerState *state = ui->state;
    Run *run = ui->model->run;
    ui->wishes->pass_on = true;
    if (!run_gives_gray_code(run))
        return;
    const Position *digit = run_digit(run, (size_t)state->digit);
    ui->model->chosen =
        digit && position_status(digit, run->step) != STATUS_CONSTRUCTOR ? digit : NULL;
}

static void click(Ui *ui, uint32_t target) {
    ExplorerState *state = ui->state;
    state->digit = (int)target;
}

static void enter_slide(Ui *ui, const Slide *slide) {
    (void)slide;
    click(ui, 0);
}

static const char *objection(const Run *run) {
    return run_gives_gray_code(run)
               ? NULL
               : "the explorer needs stog on a number or a digit stream, as in stog (sd 1/3)";
}

/* clang-format off */
static const KeyBinding BINDINGS[] = {
    {"space", .live_hint = hint_to_play},
    {"< >", "nudge x down or up by 1/64",
     {{"nudge x down", {'<'}, nudge, ACTION_REVERSED}, {"nudge x up", {'>'}, nudge}}, "nudge"},
    {"h l", "choose a digit",
     {{"explore the digit before", {'h'}, choose_digit, ACTION_REVERSED},
      {"explore the digit after", {'l'}, choose_digit}}, "digit"},
    {"j k", "lower or raise that signed digit",
     {{"lower the signed digit", {'j', CHAR_DOWN}, raise_digit, ACTION_REVERSED},
      {"raise the signed digit", {'k', CHAR_UP}, raise_digit}}, "edit"},
    {"c", "another signed digit stream for the same x",
     {{"another stream for x", {'c'}, cycle_streams}}, "same x"},
    {"y b", NULL, {{"why this digit", {'y'}, point_at_digit}, {"big steps", {'b'}, point_at_digit}}},
    {"s S", NULL, {{"single step", {'s'}, point_at_open_digit},
                   {"single step back", {'S'}, point_at_open_digit}}},
};
/* clang-format on */

static const KeyGroup KEYS = KEY_GROUP("In the explorer", BINDINGS);

const View EXPLORER_VIEW = {
    "explorer",
    AREA_RUN,
    ROOM_TALL,
    {"x", "the Gray code explorer", {{"explorer", {'x'}}}, "explore"},
    {&KEYS},
    sizeof(ExplorerState),
    .draw = draw,
    .click = click,
    .open = open_explorer,
    .tick = tick,
    .enter_slide = enter_slide,
    .objection = objection,
};
