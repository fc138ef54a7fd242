/* The step `rewrite`: Cong, with a predicate that is given or is found by matching. */
#ifndef IFP_PROVE_REWRITE_H
#define IFP_PROVE_REWRITE_H

#include "core/prove/task.h"

StepFunction step_rewrite;

/* The formula with `place` wherever it has `sought`, which must not mention a variable that it
 * binds. */
const Formula *formula_replace(Logic *logic, const Formula *formula, const Term *sought,
                               const Term *place);

#endif
