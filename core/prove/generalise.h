/* Induction and coinduction where the fixed point's arguments are not just the goal's variables.
 * An argument t that is no variable of its own becomes a new one, z, with the equation z = t:
 *
 *     ∀x y. I(x, t) → A        has P = λx z. ∀y. z = t → A
 *     ∀x y. A → B → C(x, t)    has P = λx z. ∃y. A ∧ B ∧ z = t */
#ifndef IFP_PROVE_GENERALISE_H
#define IFP_PROVE_GENERALISE_H

#include "core/prove/opening.h"

/* `goal` is the task's goal, opened up to the first premise for induction, and wholly for
 * coinduction. `atom` is its fixed point, whose parameters mention none of the unknowns. */
const Derivation *prove_generalised(const Task *task, const Opening *goal, const Formula *atom);

#endif
