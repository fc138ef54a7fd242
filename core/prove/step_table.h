/* Every kind of step. */
#ifndef IFP_PROVE_STEP_TABLE_H
#define IFP_PROVE_STEP_TABLE_H

#include "core/prove/proof.h"

StepKinds step_kinds(void);

#endif
