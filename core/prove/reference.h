/* References: an assumption or a fact, applied to terms and to other references. */
#ifndef IFP_PROVE_REFERENCE_H
#define IFP_PROVE_REFERENCE_H

#include "core/prove/task.h"

const Derivation *read_reference(const Task *task, const Argument *argument);

#endif
