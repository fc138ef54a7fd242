/* The positions of a run that the screen lists. */
#ifndef IFP_TUI_MODEL_SLOTS_H
#define IFP_TUI_MODEL_SLOTS_H

#include "tui/model/run.h"

enum { NO_CELL = -1 };

/* A position in view that is a cell's digit or is not a constructor. */
typedef struct Slot {
    const Observed *node;
    const char *label;
    long cell; /* of a digit; otherwise NO_CELL */
    bool finished;
} Slot;

typedef VECTOR(Slot) Slots;

/* From left to right. */
Slots run_slots(const Run *run, Arena *arena, const Observation *observation);
/* The approximation at the current step, single steps included. */
Observation run_observe(Run *run, Arena *arena);

#endif
