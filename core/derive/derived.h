/* Small derived rules. As in the kernel, a NULL premise gives a NULL result. */
#ifndef IFP_DERIVE_DERIVED_H
#define IFP_DERIVE_DERIVED_H

#include "core/kernel/kernel.h"

/* Γ, u:A ⊢ A, where u is the last assumption. */
const Derivation *derive_last(Kernel *kernel, const Assumption *context);
/* From s = t, conclude t = s. */
const Derivation *derive_symmetric(Kernel *kernel, const Derivation *equation);
/* From False, conclude the goal. */
const Derivation *derive_from_false(Kernel *kernel, const Derivation *contradiction,
                                    const Formula *goal);
/* From A[s/x] and s = t, conclude A[t/x]. */
const Derivation *derive_replaced(Kernel *kernel, const Variable *place, const Formula *formula,
                                  const Derivation *before, const Derivation *equation);
/* From Γ, u:A ⊢ B and Γ ⊢ A, conclude Γ ⊢ B. */
const Derivation *derive_cut(Kernel *kernel, const Derivation *body, const Derivation *lemma);
/* From ∀x⃗ A, conclude A[t⃗/x⃗]. */
const Derivation *derive_instance(Kernel *kernel, const Derivation *all, Terms terms);
/* What arith proves from the context alone, or NULL. */
const Derivation *derive_by_arith(Kernel *kernel, const Assumption *context, const Formula *goal);

#endif
