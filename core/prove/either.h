/* The rules of a disjunction: the kernel's for ∨, and derived ones for ∨ⁿᶜ. */
#ifndef IFP_PROVE_EITHER_H
#define IFP_PROVE_EITHER_H

#include "core/logic/either.h"
#include "core/prove/task.h"

/* From one side, conclude `either`, whose head must be no abbreviation. */
const Derivation *either_intro(Kernel *kernel, const Formula *either, Rule side,
                               const Derivation *one);
/* Whether cases on this disjunction can prove the goal. If not, it reports why. */
bool either_can_prove(const Task *task, const Formula *either, const Formula *goal);
/* From the disjunction, A → C and B → C, conclude C. */
const Derivation *either_elim(const Task *task, const Derivation *either, const Derivation *if_left,
                              const Derivation *if_right);

#endif
