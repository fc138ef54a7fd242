/* Amb in a calculation. The choice is made only in the value that is being looked at: code that
 * shares the Amb, or a constructor around it, still sees both sides. */
#ifndef IFP_CALCULATE_CHOOSING_H
#define IFP_CALCULATE_CHOOSING_H

#include "core/calculate/unfold.h"

static inline bool vertex_is_race(const Vertex *vertex) {
    return vertex->kind == VERTEX_CONSTRUCTOR && vertex->code->constructor == CONSTRUCTOR_AMB;
}

/* A copy of the constructors that have been visited under `root`, with `winner` for `race`. */
Vertex *choose_in_value(Graph *graph, Vertex *root, const Vertex *race, Vertex *winner);

#endif
