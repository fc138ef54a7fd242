/* Small lemmas of RIFP, each derived from the axioms when it is first needed. */
#ifndef IFP_RIFP_LEMMAS_H
#define IFP_RIFP_LEMMAS_H

#include "core/rifp/block.h"

/* Builds the derivation of a lemma in an empty block. It may give the lemma parameters. */
typedef const Derivation *LemmaProof(Block *block, const void *about, Predicates *parameters);

/* The lemma that is kept under `about`. NULL if it cannot be proved. */
const Fact *lemma_about(Toolkit *kit, const void *about, const char *name, LemmaProof *prove);

/* The former of the types that a constructor builds, and the type of its argument in one. */
Former type_built_by(Former constructor);
const Term *type_of_part(const Term *type, Former constructor, size_t place);

/* The typing rules of Sect. 3.4. Each premise types a part. */
const Derivation *by_typing_bottom(Block *block, const Term *type);
const Derivation *by_typing_data(Block *block, Former constructor, const Term *type,
                                 const Derivation *first, const Derivation *second);
const Derivation *by_typing_application(Block *block, const Derivation *function,
                                        const Derivation *argument);
/* From IsFun(c) and ∀a. a : ρ → c a : σ. */
const Derivation *by_typing_function(Block *block, const Term *function, const Term *type,
                                     const Derivation *is_function, const Derivation *maps);
const Derivation *by_typing_rec(Block *block, const Derivation *function);
/* From M : ρ × σ, that head M : ρ or that tail M : σ. */
const Derivation *by_typing_projection(Block *block, bool second, const Derivation *pair);
/* From c : ρ, where ρ is 1, ×, +, ⇒ or A, the disjunction that its axiom gives; and its length. */
const Derivation *by_inverting(Block *block, const Derivation *typed, size_t *count);

/* (∃b⃗. m = C₁(b⃗)) ∨ … ∨ ((∀b⃗. m ≠ C₁(b⃗)) ∧ …), for at least one constructor. */
const Derivation *by_splitting(Block *block, const Term *program, ConstructorSet set,
                               size_t *count);
/* A ∨ ¬A */
const Derivation *by_deciding(Block *block, const Formula *formula);
/* rec (λf. f) = ⊥ */
const Derivation *by_looping(Block *block);
/* rec (λx. m x) = rec m */
const Derivation *by_rec_eta(Block *block, const Term *function);

/* head M or tail M */
const Term *term_projection(Logic *logic, bool second, const Term *pair);
const Term *term_bottom(Logic *logic);

#endif
