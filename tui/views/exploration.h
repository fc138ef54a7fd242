/* What the explorer draws: the inputs, the result's digits, and the interval closing in. */
#ifndef IFP_TUI_VIEWS_EXPLORATION_H
#define IFP_TUI_VIEWS_EXPLORATION_H

#include "tui/model/survey.h"
#include "tui/screen/canvas.h"

enum { UNBOUNDED_NEED = 1 << 30 }; /* in Run.needed */

typedef struct Exploration {
    Run *run;
    Survey survey;
    bool converts;       /* see run_converts */
    Streams *streams;    /* unless it does */
    size_t digit, input; /* the chosen ones */
    bool focused;
} Exploration;

/* How many digits fit. */
size_t exploration_cells(Surface surface);
/* A cell's target is one more than its digit. */
void draw_exploration(Surface surface, const Exploration *shown);

#endif
