/* The step `rewrite`: Cong, with a predicate that is given or is found by matching. */
#ifndef IFP_PROVE_REWRITE_H
#define IFP_PROVE_REWRITE_H

#include "core/prove/task.h"

StepFunction step_rewrite;

#endif
