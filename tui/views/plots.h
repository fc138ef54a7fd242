/* The explorer's pictures. */
#ifndef IFP_TUI_PLOTS_H
#define IFP_TUI_PLOTS_H

#include "core/reals/digits.h"
#include "tui/screen/canvas.h"

/* A fraction if that is short, and otherwise a decimal marked ≈. */
const char *number_text(Arena *arena, Rational number);
/* One end of an interval. If that is too narrow for decimals to tell its ends apart, it is given
 * by its distance from x, to two figures, unless x is NULL. */
const char *end_text(Arena *arena, Interval interval, Rational end, Rational x);
/* ∈ [1/4, 1/2] if that is short, and otherwise its middle with a bound on the error. */
const char *pinned_text(Arena *arena, Interval interval);

/* One row: `range` as a line, with `part` shaded and x marked, unless it is NULL. */
void draw_bar(Surface row, Interval range, Interval part, Rational x);
/* The same, with its ends labelled. */
void draw_number_line(Surface row, Interval range, Interval part, Rational x);
/* The dyadic interval around `part` that is a few times as wide, but within [−1, 1]. It is 2^zoom
 * times as narrow as that. */
Interval zoom_on(Arena *arena, Interval part, size_t *zoom);

/* The graph of t and the diagonal, with the path of an orbit between them. Point i is labelled
 * with the last digit of first_index + i. It is twice as wide as it is high, less one. */
void draw_tent(Surface surface, const Rational *orbit, size_t count, size_t first_index,
               size_t chosen);

#endif
