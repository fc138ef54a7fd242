#include "tui/views/plots.h"

#include <stdlib.h>

enum {
    LONGEST_FRACTION = 11,
    END_WIDTH = 12,
    LONGEST_INTERVAL = 16,
    PLAIN_PLACES = 6,
    MOST_PLACES = 8
};

static const double TINY = 1e-5; /* seven decimals show too little of anything smaller */

static bool is_short(Rational number) {
    return mpz_sizeinbase(mpq_numref(number), 10) + mpz_sizeinbase(mpq_denref(number), 10) <
           LONGEST_FRACTION;
}

static bool is_tiny(Rational number) {
    const double value = mpq_get_d(number);
    return value > -TINY && value < TINY;
}

/* Two figures of its size, as in 1.2e−9. A double could not hold the exponent. */
static const char *magnitude_text(Arena *arena, Rational number) {
    mpf_t value;
    mpf_init(value);
    mpf_set_q(value, number);
    mpf_abs(value, value);
    char figures[4] = "";
    mp_exp_t exponent = 0;
    mpf_get_str(figures, &exponent, 10, 2, value);
    mpf_clear(value);
    return text_format(arena, "%c%s%se−%ld", figures[0], figures[1] ? "." : "", figures + 1,
                       1 - (long)exponent);
}

const char *number_text(Arena *arena, Rational number) {
    if (is_short(number))
        return rational_text(arena, number);
    const double value = mpq_get_d(number);
    const char *sign = mpq_sgn(number) < 0 ? "−" : "";
    return is_tiny(number) ? text_format(arena, "≈%s%s", sign, magnitude_text(arena, number))
                           : text_format(arena, "≈%s%.7f", sign, value < 0 ? -value : value);
}

const char *end_text(Arena *arena, Interval interval, Rational end, Rational x) {
    if (!x)
        return number_text(arena, end);
    mpq_t distance;
    mpq_init(distance);
    mpq_sub(distance, interval.high, interval.low);
    const bool narrow = is_tiny(distance);
    mpq_sub(distance, end, x);
    const char *text = !narrow || is_short(end) ? number_text(arena, end)
                       : mpq_sgn(distance) == 0
                           ? "x"
                           : text_format(arena, "x%s%s", mpq_sgn(distance) < 0 ? "−" : "+",
                                         magnitude_text(arena, distance));
    mpq_clear(distance);
    return text;
}

static const char *decimal_text(Arena *arena, double value, int places) {
    return text_format(arena, "%s%.*f", value < 0 ? "−" : "", places, value < 0 ? -value : value);
}

const char *pinned_text(Arena *arena, Interval interval) {
    const char *exact =
        is_short(interval.low) && is_short(interval.high) ? interval_text(arena, interval) : NULL;
    if (exact && text_width(exact) <= LONGEST_INTERVAL)
        return text_format(arena, "∈ %s", exact);
    const double low = mpq_get_d(interval.low);
    const double high = mpq_get_d(interval.high);
    int places = 2;
    double scale = 100;
    while (places < MOST_PLACES && (high - low) * scale < 10) {
        places++;
        scale *= 10;
    }
    /* The bound is rounded up, and takes in the rounding of the middle. */
    const long units = (long)((high - low) / 2 * scale + 0.5) + 1;
    const char *middle = decimal_text(arena, (low + high) / 2, places);
    if (places <= PLAIN_PLACES)
        return text_format(arena, "%s ± %.*f", middle, places, (double)units / scale);
    return units < 10
               ? text_format(arena, "%s ± %lde−%d", middle, units, places)
               : text_format(arena, "%s ± %ld.%lde−%d", middle, units / 10, units % 10, places - 1);
}

/* Which of `count` columns a number falls in. The quotient is exact, so any zoom works. */
static int column_of(Interval range, Rational x, int count) {
    mpq_t offset;
    mpq_t width;
    mpq_inits(offset, width, NULL);
    mpq_sub(offset, x, range.low);
    mpq_sub(width, range.high, range.low);
    mpq_div(offset, offset, width);
    const double share = mpq_get_d(offset);
    mpq_clears(offset, width, NULL);
    return share <= 0 ? 0 : share >= 1 ? count - 1 : (int)(share * (count - 1) + 0.5);
}

void draw_bar(Surface row, Interval range, Interval part, Rational x) {
    if (row.width < 3)
        return;
    const int from = column_of(range, part.low, row.width);
    draw_repeated(row, 0, 0, row.width, ROLE_BORDER, "─");
    draw_repeated(row, from, 0, column_of(range, part.high, row.width) - from + 1, ROLE_GOOD, "━");
    if (x)
        draw_text(row, column_of(range, x, row.width), 0, ROLE_DATA, "●");
}

void draw_number_line(Surface row, Interval range, Interval part, Rational x) {
    Arena *arena = row.canvas->arena;
    const char *low = end_text(arena, range, range.low, x);
    const int length = row.width - 2 * END_WIDTH - 2;
    if (length < 3)
        return;
    const Surface line = surface_part(row, END_WIDTH + 1, 0, length, 1);
    draw_text(row, larger(END_WIDTH - 1 - surface_text_width(row, low), 0), 0, ROLE_FAINT, low);
    draw_text(row, END_WIDTH, 0, ROLE_BORDER, "├");
    draw_text(row, END_WIDTH + 1 + length, 0, ROLE_BORDER, "┤");
    draw_text(row, END_WIDTH + 3 + length, 0, ROLE_FAINT, end_text(arena, range, range.high, x));
    draw_bar(line, range, part, x);
}

Interval zoom_on(Arena *arena, Interval part, size_t *zoom) {
    mpq_t unit;
    mpq_t end;
    mpq_inits(unit, end, NULL);
    mpq_sub(end, part.high, part.low);
    /* A quarter of the view, halved while it still holds the part. */
    *zoom = 0;
    mpq_set_ui(unit, 1, 4);
    for (; mpq_sgn(end) > 0 && mpq_cmp(unit, end) >= 0; ++*zoom)
        mpq_div_2exp(unit, unit, 1);
    mpq_mul_2exp(unit, unit, 1);
    mpq_div(end, part.low, unit);
    mpz_fdiv_q(mpq_numref(end), mpq_numref(end), mpq_denref(end));
    mpz_sub_ui(mpq_numref(end), mpq_numref(end), 1);
    mpz_set_ui(mpq_denref(end), 1);
    mpq_mul(end, end, unit);
    mpq_mul_2exp(unit, unit, 2);
    if (mpq_cmp_si(end, -1, 1) < 0)
        mpq_set_si(end, -1, 1);
    mpq_add(end, end, unit);
    if (mpq_cmp_si(end, 1, 1) > 0)
        mpq_set_si(end, 1, 1);
    Interval view = {NULL, rational_keep(arena, end)};
    mpq_sub(end, end, unit);
    view.low = rational_keep(arena, end);
    mpq_clears(unit, end, NULL);
    return view;
}

/* From 0 at −1 to `steps` at 1. */
static int scaled(Rational x, int steps) {
    return clamp((int)((mpq_get_d(x) + 1) / 2 * steps + 0.5), 0, steps);
}

void draw_tent(Surface surface, const Rational *orbit, size_t count, size_t first_index,
               size_t chosen) {
    const int top = surface.height - 1;
    const int right = 2 * top;
    for (int y = 0; y <= top; y++)
        draw_text(surface, top, y, ROLE_BORDER, "┊");
    /* From (x, t(x)) across to the diagonal, and from there up or down to the next point. */
    for (size_t i = 0; i + 1 < count; i++) {
        const int from = scaled(orbit[i], right);
        const int to = scaled(orbit[i + 1], right);
        const int row = smaller(from, right - from);
        const int next_row = smaller(to, right - to);
        const Role role = i == chosen ? ROLE_GOOD : ROLE_BORDER;
        draw_repeated(surface, smaller(from, to), top - row, abs(to - from) + 1, role, "─");
        for (int y = smaller(row, next_row); y <= larger(row, next_row); y++)
            draw_text(surface, to, top - y, role, y == row ? "┼" : "│");
    }
    for (int y = 0; y <= top; y++) {
        draw_text(surface, 2 * y, top - y, ROLE_FAINT, "∙");
        draw_text(surface, y, top - y, ROLE_NAME, "/");
        draw_text(surface, right - y, top - y, ROLE_NAME, y == top ? "^" : "\\");
    }
    /* Where points coincide, the earliest shows, unless another is chosen. */
    for (size_t k = count + 1; k-- > 0;) {
        const size_t i = k == 0 ? chosen : k - 1;
        if (i >= count)
            continue;
        const int x = scaled(orbit[i], right);
        draw_with(surface, x, top - smaller(x, right - x),
                  (Pen){ROLE_DATA, i == chosen ? ROLE_SELECTED : ROLE_TEXT},
                  text_format(surface.canvas->arena, "%zu", (first_index + i) % 10));
    }
}
