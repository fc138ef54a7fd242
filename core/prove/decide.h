/* Goals that refl or arith settles at once, and what to tell the user when it does not. */
#ifndef IFP_PROVE_DECIDE_H
#define IFP_PROVE_DECIDE_H

#include "core/prove/task.h"

/* s and t, if the formula unfolds to s = t; otherwise NULL. */
const Term *const *equation_sides(Logic *logic, const Formula *formula);
const Derivation *prove_by_reflexivity(const Task *task, Location where, const Formula *goal);
const Derivation *prove_by_arith(const Task *task, Location where, const Formula *goal,
                                 const Derivation *const *extra, size_t count);

#endif
