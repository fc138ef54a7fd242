/* The extra premise of IFP′ (Sect. 4.1), built with the kernel's own rules. */
#ifndef IFP_EXTRACT_MONOTONE_H
#define IFP_EXTRACT_MONOTONE_H

#include "core/kernel/kernel.h"

/* A derivation of X ⊆ Y → Φ(X) ⊆ Φ(Y) from no assumptions, for new predicate variables. */
typedef struct Monotonicity {
    const Predicate *fixed_point;
    const Predicate *smaller, *larger;
    const Derivation *proof; /* NULL if a limit was reached */
} Monotonicity;

Monotonicity prove_monotonicity(Kernel *kernel, const Predicate *fixed_point);

#endif
