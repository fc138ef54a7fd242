/* Call-by-need evaluation. It finds the same value as ⇝ᵖ, much sooner, but counts no steps. It is
 * fair: a position that never finishes holds up no other. */
#ifndef IFP_REDUCE_LAZY_H
#define IFP_REDUCE_LAZY_H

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

#endif
