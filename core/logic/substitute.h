/* Substitution and unfolding. Every binder passed gets a new variable, so nothing is captured. */
#ifndef IFP_LOGIC_SUBSTITUTE_H
#define IFP_LOGIC_SUBSTITUTE_H

#include "core/logic/logic.h"

/* A simultaneous substitution; NULL is the empty one. */
typedef struct Substitution Substitution;

const Substitution *bind_term(Logic *logic, const Variable *variable, const Term *term,
                              const Substitution *rest);
const Substitution *bind_terms(Logic *logic, Variables variables, Terms terms,
                               const Substitution *rest);
const Substitution *bind_predicates(Logic *logic, Predicates variables, Predicates predicates,
                                    const Substitution *rest);

const Term *term_substitute(Logic *logic, const Term *term, const Substitution *substitution);
const Formula *formula_substitute(Logic *logic, const Formula *formula,
                                  const Substitution *substitution);
const Predicate *predicate_substitute(Logic *logic, const Predicate *predicate,
                                      const Substitution *substitution);
/* A[t/x], from ∀x A or ∃x A. */
const Formula *formula_instance(Logic *logic, const Formula *quantified, const Term *term);

bool term_is_abbreviation(const Term *term);
bool formula_is_abbreviation(const Formula *formula);
/* One level of an abbreviation. */
const Term *term_unfold(Logic *logic, const Term *abbreviation);
const Formula *formula_unfold(Logic *logic, const Formula *abbreviation);
/* Unfolds until the outermost symbol is no abbreviation. */
const Formula *formula_expose(Logic *logic, const Formula *formula);

/* Φ(P), where the fixed point is μ(Φ) or ν(Φ). */
const Predicate *operator_apply(Logic *logic, const Predicate *fixed_point,
                                const Predicate *argument);

#endif
