/* The steps for ∃: `witness` proves one, and `obtain` uses one. */
#ifndef IFP_PROVE_WITNESS_H
#define IFP_PROVE_WITNESS_H

#include "core/prove/task.h"

StepFunction step_witness, step_obtain;

#endif
