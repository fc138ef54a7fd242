/* Inclusions between types, from axioms (x) to (xvi). */
#ifndef IFP_RIFP_SUBTYPING_H
#define IFP_RIFP_SUBTYPING_H

#include "core/rifp/block.h"

/* A use of (xi) that is under way: P ⊆ fix α. ρ holds if P ⊆ ρ[γ/α] for each γ above both. */
typedef struct Guard {
    const Term *fixed, *variable; /* fix α. ρ, and γ */
    const Predicate *set;         /* P */
    const struct Guard *outer;
    Terms sources;              /* if P is a union of types, those */
    const Predicate *realizers; /* if it is all that realize some atom of a fixed point, its R */
    /* guard_open fills in the rest. */
    const Derivation *set_within, *fixed_within; /* in γ */
    const Derivation *member;                    /* P(c), for a new c */
    const Term *layer;                           /* ρ[γ/α] */
    const Term *least;
    const Derivation *generates;
    size_t marks[3];
} Guard;

void guard_open(Block *block, Guard *guard);
/* From c : ρ[γ/α], conclude P ⊆ fix α. ρ. */
const Derivation *guard_close(Block *block, const Guard *guard, const Derivation *typed);
const Guard *guard_of(const Guard *guards, const Term *variable);

/* From M : ρ, conclude M : σ. The two must unroll to the same tree, except that σ may have the γ
 * of a guard for what is known to be in that. */
const Derivation *by_subtyping(Block *block, const Derivation *typed, const Term *wanted,
                               const Guard *guards);
/* From M : ρ[fix α. ρ / α]. */
const Derivation *by_rolling(Block *block, const Derivation *typed, const Term *fixed);

#endif
