/* The step `apply`: reasoning backwards from what a fact concludes. */
#ifndef IFP_PROVE_APPLY_H
#define IFP_PROVE_APPLY_H

#include "core/prove/task.h"

StepFunction step_apply;

#endif
