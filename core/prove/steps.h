/* The steps for connectives, quantifiers and equality. */
#ifndef IFP_PROVE_STEPS_H
#define IFP_PROVE_STEPS_H

#include "core/prove/task.h"

StepFunction step_fix, step_assume, step_choose, step_have, step_show, step_use, step_split,
    step_refl, step_arith, step_todo;

/* A goal with its connective showing, if it is of the kind that the step needs. */
const Formula *goal_of_kind(const Task *task, const Formula *goal, FormulaKind kind,
                            Location where);
Location next_token(const Parser *parser);
/* Passes a comma, and tells whether any text is left. */
bool has_more(Parser *parser);
/* Adds a hint on what can be done with a fact of this form, if there is one to give. */
void hint_at_use(const Task *task, const Formula *fact);

#endif
