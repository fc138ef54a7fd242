/* What strictness means: a realizer of a strict formula starts with a constructor. */
#ifndef IFP_RIFP_HEADS_H
#define IFP_RIFP_HEADS_H

#include "core/logic/concurrency.h"
#include "core/rifp/block.h"

/* From M realizes B, for a strict B: M = Nil, or ∃a b. M = Pair(a, b), or else the disjunction of
 * ∃a. M = Left(a) and ∃a. M = Right(a). `*count` is the number of those disjuncts. */
const Derivation *by_head(Block *block, const Derivation *realized, size_t *count);
/* From the same, M ≠ ⊥. */
const Derivation *by_being_defined(Block *block, const Derivation *realized);

#endif
