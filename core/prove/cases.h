/* The step `cases`: one ∨⁻ for each disjunction that has to be opened to reach the keys. */
#ifndef IFP_PROVE_CASES_H
#define IFP_PROVE_CASES_H

#include "core/prove/task.h"

StepFunction step_cases;

#endif
