/* The races at the positions in view, and how their sides stand at the run's step. */
#ifndef IFP_TUI_MODEL_HEATS_H
#define IFP_TUI_MODEL_HEATS_H

#include "tui/model/slots.h"

typedef struct Heat {
    const Race *race;
    const Observed *result; /* at its position */
    long cell;              /* of the stream that it decides; otherwise NO_CELL */
} Heat;

typedef VECTOR(Heat) Heats;

/* Those that have started, from left to right. */
Heats run_heats(Run *run, Arena *arena);

typedef enum Outcome {
    OUTCOME_OPEN, /* it may yet win */
    OUTCOME_WON,
    OUTCOME_DROPPED,
    OUTCOME_OUT /* it is ⊥ */
} Outcome;

typedef struct Standing {
    const Position *side;
    Outcome outcome;
    Integer step; /* the last at which it is followed, up to n */
    const char *text;
} Standing;

/* Of the left side, 0, or the right, 1. The race must have sides. */
Standing standing_of(Arena *arena, const Race *race, unsigned side, Integer n);
const char *side_name(unsigned side);

#endif
