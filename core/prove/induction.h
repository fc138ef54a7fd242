/* The steps for the six rules of induction and coinduction, and for ex falso. */
#ifndef IFP_PROVE_INDUCTION_H
#define IFP_PROVE_INDUCTION_H

#include "core/prove/task.h"

StepFunction step_induction, step_absurd;

/* Whether an atom is P(x⃗) for exactly these x⃗, with P free of them. */
bool is_applied_to(const Formula *atom, Variables variables);

#endif
