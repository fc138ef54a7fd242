/* The steps for connectives, quantifiers and equality. */
#ifndef IFP_PROVE_STEPS_H
#define IFP_PROVE_STEPS_H

#include "core/prove/task.h"

StepFunction step_fix, step_assume, step_choose, step_witness, step_obtain, step_have, step_apply,
    step_rewrite, step_show, step_use, step_split, step_refl, step_arith, step_todo;

/* Adds a hint on what can be done with a fact of this form, if there is one to give. */
void hint_at_use(const Task *task, const Formula *fact);

#endif
