/* Satisfiability of linear constraints over ℚ, added and taken back one by one: the simplex method
 * with bounds, and an infinitesimal δ for strict inequalities. */
#ifndef IFP_KERNEL_SIMPLEX_H
#define IFP_KERNEL_SIMPLEX_H

#include "core/kernel/linear.h"

typedef enum Sense { SENSE_BELOW_ZERO, SENSE_AT_MOST_ZERO, SENSE_ZERO } Sense;

/* Start one as {.calculator = calculator}, and add UNIT as its first unknown. */
typedef struct Simplex {
    Calculator *calculator;
    VECTOR(struct Column) columns;
    VECTOR(struct Undo) trail;
    Numbers conflict; /* after a failure, the reasons of constraints that cannot all hold */
} Simplex;

size_t simplex_add_unknown(Simplex *simplex);
/* Whether the work or memory allowed for one problem is used up. No answer means anything then. */
bool simplex_exhausted(const Simplex *simplex);

/* False if the constraint plainly contradicts an earlier one. */
bool simplex_require(Simplex *simplex, Linear linear, Sense sense, Numbers reasons);
/* linear ≤ 0 for good. It must hold a new unknown, so that it can always be met. */
void simplex_define(Simplex *simplex, Linear linear);
/* Takes back every requirement made since trail.count was `mark`. */
void simplex_backtrack(Simplex *simplex, size_t mark);
bool simplex_solve(Simplex *simplex);

/* These ask about the solution just found. */
bool simplex_is_zero(Simplex *simplex, Linear linear);
/* NULL if it depends on δ. */
Rational simplex_value(Simplex *simplex, Linear linear);
/* A number for each unknown. */
const Rational *simplex_solution(Simplex *simplex);

#endif
