/* Realizers are typed: a r A → a : τ(A), part (e) of the lemma in Sect. 3.7. */
#ifndef IFP_RIFP_REALIZER_TYPES_H
#define IFP_RIFP_REALIZER_TYPES_H

#include "core/rifp/block.h"

/* M : τ(A), from `M realizes A`. For each Q[ρ] in A, ∀x⃗ a. Q(x⃗, a) → a : ρ must be assumed. */
const Derivation *by_realizing(Block *block, const Derivation *realized);
/* That assumption. */
const Formula *formula_typed_by(Logic *logic, const Predicate *realizers, const Term *type);
/* Whether it is a derivation of some M realizes A, as that is written. */
bool shows_realizer(const Block *block, const Derivation *derivation);

#endif
