/* Equations between programs, found by reducing both sides. */
#ifndef IFP_RIFP_COMPARISON_H
#define IFP_RIFP_COMPARISON_H

#include "core/rifp/evaluation.h"

/* Two parts that a comparison could not show equal. */
typedef struct Stuck {
    const Term *one, *other;
} Stuck;

/* one = other. It evaluates both, compares their parts, and splits on the form of whatever a case
 * waits for. On the way it may unfold a few more recursions than evaluation would. */
const Derivation *by_reduction(Symbolic *symbolic, const Term *one, const Term *other,
                               Stuck *stuck);

#endif
