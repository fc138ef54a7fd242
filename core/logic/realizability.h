/* Types and realizability (Sect. 3.6 and 3.7) as part of RIFP's language. What `M realizes A`
 * means is what this file says, so it is trusted.
 *
 * `M realizes A` and H[A] are abbreviations, which unfold by one clause of the definition at a
 * time. If P is a fixed point, so are R(P) and H(P).
 *
 * A has no free predicate variable. The paper gives X a predicate X̃ and a type α_X, and here the
 * formula names both: in place of X it has X̃[α], whose realizers are X̃ and whose type is α. A
 * Harrop predicate whose H is Q is written Q[]. Substitution then never changes what is Harrop. */
#ifndef IFP_LOGIC_REALIZABILITY_H
#define IFP_LOGIC_REALIZABILITY_H

#include "core/logic/rifp.h"

static inline Purpose purpose_of(const Predicate *predicate) {
    return predicate->kind == PREDICATE_DEFINED ? predicate->definition->purpose : PURPOSE_NONE;
}

static inline bool formula_has_purpose(const Formula *formula, Purpose purpose) {
    return formula->kind == FORMULA_ATOM && purpose_of(formula->predicate) == purpose;
}

/* For formulas without predicate variables, this is to be not Harrop. */
static inline bool formula_has_content(const Formula *formula) {
    return formula->traits & HAS_POSITIVE_DISJUNCTION;
}

static inline bool predicate_has_content(const Predicate *predicate) {
    return predicate->traits & HAS_POSITIVE_DISJUNCTION;
}

/* Q[ρ], where Q takes a program last; or Q[] if there is no type. */
const Predicate *predicate_given(Logic *logic, const Predicate *meaning, const Term *type);
/* The ρ of Q[ρ], or NULL for Q[]. */
const Term *given_type(const Predicate *given);

/* τ */
const Term *formula_type(Logic *logic, const Formula *formula);
const Term *predicate_type(Logic *logic, const Predicate *predicate);

/* M realizes A */
const Formula *formula_realizes(Logic *logic, const Term *program, const Formula *formula);
/* M ≠ ⊥ */
const Formula *formula_is_defined(Logic *logic, const Term *program);
/* H[A], for a Harrop formula. */
const Formula *formula_holds(Logic *logic, const Formula *formula);
/* R(P) or H(P), whichever this fixed point has. */
const Predicate *fixed_point_realized(Logic *logic, const Predicate *fixed_point);
/* The A of `M realizes A` or H[A]. */
const Formula *realized_formula(Logic *logic, const Formula *atom);

/* For predicate_defined, formula_unfold and operator_apply, where a definition has a purpose. */
Predicate realizability_predicate(Logic *logic, const Definition *definition,
                                  Predicates parameters);
const Formula *realizability_unfold(Logic *logic, const Formula *atom);
const Predicate *realizability_operator(Logic *logic, const Predicate *fixed_point,
                                        const Predicate *argument);

#endif
