/* The extra premise of IFP′ (Sect. 4.1), built with the kernel's own rules. */
#ifndef IFP_EXTRACT_MONOTONE_H
#define IFP_EXTRACT_MONOTONE_H

#include "core/kernel/kernel.h"
#include "core/logic/names.h"

/* A derivation of X ⊆ Y → Φ(X) ⊆ Φ(Y) from no assumptions, for new predicate variables. */
typedef struct Monotonicity {
    const Predicate *fixed_point;
    const Predicate *smaller, *larger;
    const Derivation *proof; /* NULL if a limit was reached */
} Monotonicity;

/* `names` are those of the variables that are free in the fixed point's parameters. New
 * variables are named apart from them and from `functions`. */
Monotonicity prove_monotonicity(Kernel *kernel, const NameTable *functions,
                                const VariableScope *names, const Predicate *fixed_point);

#endif
