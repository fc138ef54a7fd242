/* The equation that a call uses, such as sgt (1 : p) = minus p. Its patterns are as much of the
 * arguments as the program looks at. */
#ifndef IFP_CALCULATE_EQUATION_H
#define IFP_CALCULATE_EQUATION_H

#include "core/calculate/unfold.h"

typedef struct Equation {
    const Program *left, *right; /* their variables are names that stand for no program */
    const Program *clause;       /* the code that it comes from */
} Equation;

Equation equation_of(Arena *arena, const Unfolder *unfolder, Vertex *call);

#endif
