/* Rewriting with the defining equations, from left to right, until none applies. */
#ifndef IFP_PROVE_COMPUTE_H
#define IFP_PROVE_COMPUTE_H

#include "core/prove/task.h"

const Derivation *step_simplify(const Task *task);
/* s = t, where the two have values that refl or arith finds equal. It reports nothing, and gives
 * NULL if that fails, or if the theory has no laws. */
const Derivation *derive_by_computing(const Task *task, const Term *left, const Term *right);
/* The goal once no equation applies, or NULL if none did or a limit was passed. */
const Formula *computed_goal(const Task *task);

#endif
