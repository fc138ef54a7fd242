/* Why one line of a calculation follows from the one before, in words. */
#ifndef IFP_CALCULATE_REASON_H
#define IFP_CALCULATE_REASON_H

#include "core/calculate/calculation.h"

/* For the move that leads on from this line: its equation, or why there is none. A `budget` is as
 * for printing a program. */
void print_reason(Layout *out, const BoardLine *line, size_t budget);
/* With dots for what lies outside it. With a budget, the next move is marked. */
void print_excerpt(Layout *out, const Excerpt *excerpt, size_t budget);
/* The whole, unless that has gaps. */
void print_board_term(Layout *out, const BoardLine *line, size_t budget);

#endif
