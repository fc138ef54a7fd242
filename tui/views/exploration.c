/* The result's digits come from the reduction. The exact number, its orbit and the intervals are
 * arithmetic, shown beside them. */
#include "tui/views/exploration.h"

#include "tui/views/plots.h"
#include "tui/views/running.h"

#include <string.h>

enum { SPARE_BITS = 64, LABEL_WIDTH = 8, PITCH = 3, MOST_INPUT_ROWS = 3, BAR_COLUMN = 50 };

size_t exploration_cells(Surface surface) {
    return (size_t)clamp((surface.width - LABEL_WIDTH - 11) / PITCH / 4 * 4, 4, 32);
}

/* The input digits that a Gray digit needed, plus one; 0 if that is not known. */
static size_t need_of(const Exploration *shown, size_t digit) {
    const Run *run = shown->run;
    return shown->survey.arrivals[digit] && digit < run->needed.count &&
                   run->needed.items[digit] != UNBOUNDED_NEED
               ? run->needed.items[digit]
               : 0;
}

static size_t digits_read(Arena *arena, const Exploration *shown, size_t input) {
    if (!shown->converts)
        return census_reading(shown->streams->census, arena, FIRST_INPUT_STREAM + input,
                              TRACED_DIGITS)
            .digits.count;
    size_t read = 0;
    for (size_t i = 0; i < shown->survey.count; i++)
        read = need_of(shown, i) > read + 1 ? need_of(shown, i) - 1 : read;
    return read;
}

/* For an input that is neither all signed digits nor a Gray code. */
static void draw_read_digits(Surface cells, const Exploration *shown, size_t input) {
    const StreamRow stream =
        streams_row(shown->streams, shown->run, cells.canvas->arena, FIRST_INPUT_STREAM + input);
    for (size_t i = shown->run->first_cell; i < shown->survey.count; i++) {
        const char *digit = i < stream.digits.count ? stream.digits.items[i] : NULL;
        const char *text = digit ? digit : "∙";
        draw_text(cells,
                  PITCH * (int)(i - shown->run->first_cell + 1) - surface_text_width(cells, text),
                  0, digit ? ROLE_DATA : ROLE_FAINT, text);
    }
}

static const char *gray_cell_text(const Canvas *canvas, GrayCell cell) {
    const bool spelt_out = cell.digit == GRAY_BOTTOM && canvas->charset == CHARSET_ASCII;
    return text_format(canvas->arena, "%s%s", cell.delay ? "~" : "",
                       spelt_out ? "_" : gray_digit_text(cell.digit));
}

static void draw_input(Surface row, const Exploration *shown, size_t index) {
    Arena *arena = row.canvas->arena;
    const Run *run = shown->run;
    const Traced *traced = &run_trace(shown->run)->traced;
    const TracedInput *input = &traced->inputs.items[index];
    const Surface cells = surface_part(row, LABEL_WIDTH, 0, row.width, 1);
    const size_t read = digits_read(arena, shown, index);
    const int end =
        draw_text(surface_part(row, 0, 0, LABEL_WIDTH - 2, 1), 0, 0, ROLE_RULE,
                  shown->converts ? "signed"
                  : input->gray && traced->inputs.count == 1 && shown->survey.code != CODE_GRAY
                      ? "Gray"
                      : input->name);
    if (traced->inputs.count > 1 && index == shown->input)
        draw_text(row, smaller(end, LABEL_WIDTH - 2) + 1, 0, ROLE_FOCUS, "●");
    draw_format(cells, PITCH * (int)run->cells + 2, 0, ROLE_GOOD, "%zu read", read);
    const Input *written = shown->converts ? run->input : input->signed_digits;
    if (!written && !input->gray) {
        draw_read_digits(cells, shown, index);
        return;
    }
    const SignedDigits digits =
        written ? input_digits(arena, written, shown->survey.count) : (SignedDigits){0};
    for (size_t i = run->first_cell; i < shown->survey.count; i++) {
        const int right = PITCH * (int)(i - run->first_cell + 1);
        const char *digit = written ? signed_digit_text(digits.items[i])
                                    : gray_cell_text(row.canvas, gray_input_cell(input->gray, i));
        const bool chosen = i == shown->digit && index == shown->input && shown->focused;
        draw_with(cells, right - surface_text_width(cells, digit), 0,
                  (Pen){i < read ? ROLE_DATA : ROLE_FAINT, chosen ? ROLE_SELECTED : ROLE_TEXT,
                        (uint32_t)i + 1},
                  digit);
        if (i + 1 == read)
            draw_text(cells, right, 0, ROLE_GOOD, "│");
    }
}

/* Returns the rows used. */
static int draw_streams(Surface surface, const Exploration *shown) {
    Arena *arena = surface.canvas->arena;
    Run *run = shown->run;
    draw_text(surface, 0, 0, ROLE_FAINT, "digit");
    for (size_t i = run->first_cell; i < shown->survey.count; i++) {
        const char *number = text_format(arena, "%zu", i);
        if (i < 100 || i % 2 == 0)
            draw_text(surface,
                      LABEL_WIDTH + PITCH * (int)(i - run->first_cell + 1) - text_width(number), 0,
                      ROLE_FAINT, number);
    }
    int y = 1;
    const size_t first = shown->input < MOST_INPUT_ROWS ? 0 : shown->input + 1 - MOST_INPUT_ROWS;
    for (size_t i = first; i < run_trace(run)->traced.inputs.count && y <= MOST_INPUT_ROWS; i++)
        draw_input(surface_part(surface, 0, y++, surface.width, 1), shown, i);
    const Observation now = run_observe(run, arena);
    draw_text(surface, 0, y, ROLE_RULE, shown->survey.code == CODE_GRAY ? "Gray" : "result");
    draw_digits(surface_part(surface, LABEL_WIDTH, y, surface.width, 1), run, &now, PITCH,
                run->step, (uint32_t)run->first_cell + 1);
    return y + 1;
}

/* "= 1/3" or "≈ 0.7071068" */
static const char *equation_text(Arena *arena, Rational x) {
    const char *text = number_text(arena, x);
    return text_starts_with(text, "≈") ? text_format(arena, "≈ %s", text + strlen("≈"))
                                       : text_format(arena, "= %s", text);
}

/* x is NULL if it is not known. */
static void draw_intervals(Surface surface, const Survey *found, Rational x) {
    Arena *arena = surface.canvas->arena;
    const Interval pinned = survey_interval(found, arena, found->reach);
    const char *code = found->code == CODE_GRAY ? "Gray" : "signed";
    size_t zoom = 0;
    const Interval near = zoom_on(arena, pinned, &zoom);
    const char *magnified = zoom < 20 ? text_format(arena, "zoom ×%lu", 1UL << zoom)
                                      : text_format(arena, "zoom ×2^%zu", zoom);
    if (x)
        draw_format(surface, 0, 0, ROLE_TEXT, "x %s. The %s digits pin it to [%s, %s].",
                    equation_text(arena, x), code, end_text(arena, pinned, pinned.low, x),
                    end_text(arena, pinned, pinned.high, x));
    else
        draw_format(surface, 0, 0, ROLE_TEXT, "The %s digits pin the result: %s.", code,
                    pinned_text(arena, pinned));
    const Surface lines = surface_part(surface, 0, 1, surface.width - 11, 2);
    draw_number_line(surface_part(lines, 0, 0, lines.width, 1), survey_interval(found, arena, 0),
                     pinned, x);
    if (zoom) {
        draw_number_line(surface_part(lines, 0, 1, lines.width, 1), near, pinned, x);
        draw_text(surface,
                  larger(lines.width, surface.width - surface_text_width(surface, magnified)), 2,
                  ROLE_FAINT, magnified);
    }
}

/* The columns that both tables have. */
static void draw_digit_row(Surface row, const Exploration *shown, size_t i, int digit_column) {
    const Survey *found = &shown->survey;
    const Integer arrival = found->arrivals[i];
    const PositionStatus status = found->positions[i]
                                      ? position_status(found->positions[i], shown->run->step)
                                      : STATUS_ABSENT;
    const char *digit = status == STATUS_ABSENT    ? "∙"
                        : status == STATUS_UNKNOWN ? "?"
                        : arrival && found->code == CODE_SIGNED
                            ? signed_digit_text(found->signed_digits[i])
                            : gray_digit_text(found->gray[i]);
    draw_text(row, 0, 0, ROLE_FOCUS, i == shown->digit ? "●" : "");
    draw_format(row, 1, 0, ROLE_FAINT, "%zu", i);
    draw_text(row, digit_column + (found->code == CODE_SIGNED && text_width(digit) == 1), 0,
              arrival ? ROLE_DATA : ROLE_FAINT, digit);
    draw_text(row, digit_column + 6, 0, arrival ? ROLE_TEXT : ROLE_FAINT,
              arrival                   ? integer_brief(row.canvas->arena, arrival, 14)
              : status == STATUS_ABSENT ? ""
                                        : status_name(status));
    surface_tint(row, 0, 0, row.width, (Pen){.target = (uint32_t)i + 1});
}

static void draw_orbit_table(Surface surface, const Exploration *shown, const Rational *orbit,
                             size_t first) {
    draw_text(surface, 1, 0, ROLE_FAINT, "i    t^i(x)       Gray  at step");
    draw_text(surface, 41, 0, ROLE_FAINT, shown->converts ? "read" : "");
    for (size_t i = first; i < shown->survey.count && (int)(i - first) + 1 < surface.height; i++) {
        const Surface row = surface_part(surface, 0, (int)(i - first) + 1, surface.width, 1);
        draw_text(row, 6, 0, mpq_sgn(orbit[i]) ? ROLE_TEXT : ROLE_ERROR,
                  number_text(row.canvas->arena, orbit[i]));
        if (need_of(shown, i))
            draw_format(row, 41, 0, ROLE_TEXT, "%zu", need_of(shown, i) - 1);
        draw_digit_row(row, shown, i, 19);
    }
}

/* Each digit with the interval up to it, drawn inside that of the digits before the first row. */
static void draw_interval_table(Surface surface, const Exploration *shown, Rational x,
                                size_t first) {
    Arena *arena = surface.canvas->arena;
    const Survey *found = &shown->survey;
    const Interval range = survey_interval(found, arena, first);
    draw_text(surface, 1, 0, ROLE_FAINT, "i    digit at step         so far");
    for (size_t i = first; i < found->count && (int)(i - first) + 1 < surface.height; i++) {
        const Surface row = surface_part(surface, 0, (int)(i - first) + 1, surface.width, 1);
        if (found->arrivals[i]) {
            const Interval pinned = survey_interval(found, arena, i + 1);
            draw_text(row, 28, 0, ROLE_TEXT, pinned_text(arena, pinned));
            draw_bar(surface_part(row, BAR_COLUMN, 0, row.width - BAR_COLUMN - 1, 1), range, pinned,
                     x);
        }
        draw_digit_row(row, shown, i, 6);
    }
}

/* At most one point of an orbit is 0. */
static const char *explain_bottom(Arena *arena, const Survey *found, const Rational *orbit) {
    for (size_t i = 0; i < found->count; i++) {
        if (mpq_sgn(orbit[i]) != 0)
            continue;
        if (found->arrivals[i])
            return text_format(
                arena,
                "Digit %zu could be L, R or ⊥, as t^%zu(x) = 0. This input happens to decide it.",
                i, i);
        return text_format(
            arena, "Digit %zu may stay ⊥: t^%zu(x) = 0 has no side. The later digits fix x.", i, i);
    }
    return "Each ⊥ in view will become a digit: the orbit does not meet 0 there.";
}

/* Tables and plots follow the newest digit, unless the user has gone to another. */
static size_t first_row(const Exploration *shown, int rows) {
    const int first_cell = (int)shown->run->first_cell;
    const int anchor =
        (int)shown->digit > first_cell ? (int)shown->digit : (int)shown->survey.reach;
    return (size_t)clamp(anchor + 1 - rows, first_cell,
                         larger((int)shown->survey.count - rows, first_cell));
}

static void draw_orbit(Surface surface, const Exploration *shown, const Rational *orbit) {
    const int height = smaller(surface.height, (surface.width - 48) / 2);
    const int rows = larger(surface.height - 1, 1);
    const size_t first = first_row(shown, rows);
    draw_orbit_table(
        surface_part(surface, height >= 5 ? 2 * height + 2 : 0, 0, surface.width, surface.height),
        shown, orbit, first);
    const int reach = larger((int)shown->survey.reach, (int)shown->digit + 1);
    if (height >= 5)
        draw_tent(surface_part(surface, 0, 0, 2 * height - 1, height), orbit + first,
                  (size_t)clamp(reach - (int)first, 1, smaller(rows, 10)), first,
                  shown->digit - first);
}

static const char *explain_intervals(const Exploration *shown) {
    if (shown->survey.code == CODE_GRAY)
        return "Each Gray digit halves the interval. One ⊥ among them does no harm.";
    if (shown->run->races)
        return "Each digit wins a race, which M shows. Z holds up a Gray digit; ~ is late.";
    return "Each digit keeps half of the interval: −1 the left, 0 the middle, 1 the right.";
}

/* For an irrational, a rational with the same digits in view. NULL if the number is not known, or
 * if the digits deny it, as they may where a file means something else by S. */
static Rational number_of_result(Arena *arena, const Exploration *shown) {
    const Run *run = shown->run;
    const Survey *found = &shown->survey;
    if (shown->converts)
        return run->input->value;
    if (!run->meaning.value)
        return streams_row(shown->streams, shown->run, arena, RESULT_STREAM).value;
    const Rational x = real_stand_in(arena, run->meaning.value, found->count + SPARE_BITS);
    return x && interval_contains(survey_interval(found, arena, found->reach), x) ? x : NULL;
}

void draw_exploration(Surface surface, const Exploration *shown) {
    Arena *arena = surface.canvas->arena;
    const Survey *found = &shown->survey;
    const Rational x = number_of_result(arena, shown);
    const Rational *orbit =
        x && found->code == CODE_GRAY ? tent_orbit(arena, x, found->count) : NULL;
    const int gap = surface.height >= 18;
    const int middle = draw_streams(surface, shown) + gap;
    draw_intervals(surface_part(surface, 0, middle, surface.width, 3), found, x);
    const int top = middle + 3 + gap;
    const int objected = draw_objection(surface, shown->run);
    if (surface.height > top && !objected)
        draw_text(surface, 0, surface.height - 1, ROLE_FAINT,
                  orbit ? explain_bottom(arena, found, orbit) : explain_intervals(shown));
    const Surface below =
        surface_part(surface, 0, top, surface.width, surface.height - top - larger(objected, 1));
    if (orbit)
        draw_orbit(below, shown, orbit);
    else
        draw_interval_table(below, shown, x, first_row(shown, larger(below.height - 1, 1)));
}
