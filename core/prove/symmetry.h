/* The reference `sym REF`: an equation turned round. */
#ifndef IFP_PROVE_SYMMETRY_H
#define IFP_PROVE_SYMMETRY_H

#include "core/prove/task.h"

/* From ∀x. A → s = t, with any number of ∀s and premises, to ∀x. A → t = s. */
const Derivation *prove_symmetric(const Task *task, const Derivation *equation);

#endif
