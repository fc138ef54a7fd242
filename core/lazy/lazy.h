/* Call-by-need evaluation. It finds the same value as ⇝ᵖ, much sooner, but counts no steps. It is
 * fair: a position that never finishes holds up no other. */
#ifndef IFP_LAZY_LAZY_H
#define IFP_LAZY_LAZY_H

#include "core/reduce/observation.h"

typedef struct LazyBounds {
    size_t work;  /* machine steps without a new constructor, shared by all positions */
    size_t bytes; /* of the heap and the stack */
} LazyBounds;

/* The usual bounds, multiplied by `work`. */
LazyBounds lazy_bounds(size_t work);

/* The value of a closed program within the window. */
Observation lazy_observe(Arena *arena, const Program *program, Stage stage, Window window,
                         LazyBounds bounds);

/* The same a slice at a time, for callers that show progress or take keys meanwhile. */
typedef struct Scheduler Evaluation;

Evaluation *lazy_start(Arena *arena, const Program *program, Stage stage, Window window,
                       LazyBounds bounds);
/* Takes about this many machine steps, and tells whether the evaluation is over. */
bool lazy_work(Evaluation *evaluation, size_t steps);
/* The number of constructors found so far. */
size_t lazy_found(const Evaluation *evaluation);
/* Frees it. The observation is good only if it was over. */
Observation lazy_finish(Evaluation *evaluation);

#endif
