/* Equations between programs, a step at a time: at the head of a term, or under a binder. */
#ifndef IFP_RIFP_REDUCTION_H
#define IFP_RIFP_REDUCTION_H

#include "core/rifp/block.h"

/* A term, the function or the scrutinee that it waits for, and so on down to its head. */
typedef VECTOR(const Term *) Spine;

Spine spine_of(Logic *logic, const Term *term);
/* The whole term, with another in place of the one at this depth. */
const Term *spine_with(Logic *logic, Spine spine, size_t depth, const Term *term);

/* start = now. Each function that extends it does nothing once `proof` is NULL. */
typedef struct Chain {
    const Term *now;
    const Derivation *proof;
} Chain;

Chain chain_from(Block *block, const Term *start);
/* By now = t. */
void chain_add(Block *block, Chain *chain, const Derivation *equation);
/* By s = t, where `now` is pattern[s/place]. */
void chain_replace(Block *block, Chain *chain, const Term *place, const Term *pattern,
                   const Derivation *equation);
/* By s = t, where s is at this depth of the spine of `now`. */
void chain_replace_at(Block *block, Chain *chain, Spine spine, size_t depth,
                      const Derivation *equation);
/* By s = t, wherever s stands. */
void chain_replace_all(Block *block, Chain *chain, const Derivation *equation);
/* By s = t, where s is this part of `now`, and under no binder. */
void chain_replace_part(Block *block, Chain *chain, size_t place, const Derivation *equation);

/* Contracts the redex at the head by (i) to (iv), and tells whether there is one. */
bool chain_contract(Block *block, Chain *chain);
/* Puts for a name or rec at the head what it stands for, and tells whether there is one. A
 * recursive name f for rec F becomes F f, so that its calls keep the name. */
bool chain_unfold(Block *block, Chain *chain);
/* Where the spine has a case at this depth, `others` is the last disjunct of by_splitting. */
void chain_give_up(Block *block, Chain *chain, Spine spine, size_t depth, const Derivation *others);

/* M = N, by one step at the head. `known` may be NULL. Otherwise it is an equation for the head, a
 * scrutinee above it, or the argument of the λ there, and is used first. NULL if there is no step.
 */
const Derivation *by_one_step(Block *block, const Term *term, const Derivation *known);

/* ∀b⃗. m ≠ C(b⃗) */
const Formula *formula_starts_otherwise(Logic *logic, const Term *program, Former constructor);
/* That, for a term that starts with another constructor, λ or ⊥. */
const Derivation *by_starting_otherwise(Block *block, const Term *program, Former constructor);

/* IsFun(M), for a term that comes to a λ at the head. */
const Derivation *by_being_function(Block *block, const Term *term);
/* M = N for two such terms, from ∀x. M x = N x. */
const Derivation *by_extensionality(Block *block, const Term *one, const Term *other,
                                    const Derivation *pointwise);
/* λx. M = λx. N, from M = N. The first is `lambda`, and x is free in no assumption. */
const Derivation *by_abstracting(Block *block, const Term *lambda, const Term *variable,
                                 const Derivation *bodies);

/* The term with `place` wherever it has `sought`. */
const Term *term_replace(Logic *logic, const Term *term, const Term *sought, const Term *place);

#endif
