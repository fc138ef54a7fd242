/* The steps for when and conc. */
#ifndef IFP_PROVE_CONCURRENT_H
#define IFP_PROVE_CONCURRENT_H

#include "core/prove/task.h"

StepFunction step_restrict, step_return, step_bind, step_provided, step_never, step_race;

#endif
