/* Proves that an evaluation never ends. Private to this folder.
 *
 * A watch copies the machine's state, and follows its steps. Let T be the current object and those
 * frames of the copy that have been popped since. If the top of the stack comes to have the same
 * graph as T, then finding T's value needs the value of an equal term, in fewer steps. So there is
 * none. An evaluated thunk is compared as its value, `rec` as a knot, and sd x by its x. */
#ifndef IFP_ENGINE_WATCH_H
#define IFP_ENGINE_WATCH_H

#include "core/engine/evaluate.h"

/* A zeroed watch is ready to start. Depths count words of the stack. */
typedef struct Watch {
    Word *copy; /* of the top of the stack, and then of the objects */
    Word **pending;
    size_t capacity;
    Word *current;
    size_t floor, top; /* the depths between which the stack was copied */
    size_t lowest;     /* the least depth since */
    size_t anchor;     /* where the lowest frame that has been popped ends */
    size_t count;      /* the evaluator's, at the start */
    size_t comparisons;
} Watch;

typedef enum Sighting {
    SIGHTING_NONE, /* so far */
    SIGHTING_LOOP,
    SIGHTING_FINISHED,
    SIGHTING_LOST /* the stack fell below what was copied */
} Sighting;

/* Copies about this many words at most, nearest the top of the stack first. Tells how many. */
size_t watch_start(Watch *watch, Evaluator *evaluator, size_t words);
/* Runs like evaluator_run, and also stops at a sighting. */
Sighting watch_run(Watch *watch, Evaluator *evaluator, ptrdiff_t *fuel);
void watch_close(Watch *watch);

#endif
