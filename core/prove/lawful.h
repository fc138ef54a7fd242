/* arith, with the instances of laws that bear on a goal. */
#ifndef IFP_PROVE_LAWFUL_H
#define IFP_PROVE_LAWFUL_H

#include "core/prove/task.h"

typedef VECTOR(const Derivation *) Facts;

/* The conjuncts of all assumptions, newest first. */
Facts assumed_conjuncts(Kernel *kernel, const Assumption *context);
/* Adds 0 ≤ t for each of those that says N(t), or the like of another least fixed point. */
void add_lower_bounds(Kernel *kernel, Facts conjuncts, Facts *bounds);
/* Whether a function that is defined by equations occurs. */
bool formula_has_defined_term(const Task *task, const Formula *formula);
/* arith, given also the laws of the constructors at the terms that occur. It reports nothing, and
 * gives NULL if that fails. */
const Derivation *derive_by_laws(const Task *task, const Assumption *context, const Formula *goal,
                                 const Derivation *const *extra, size_t count);

#endif
