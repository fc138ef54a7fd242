/* The laws of data types and of functions defined by equations. To the kernel they are axioms, but
 * the loader admits only those that have a model, so none is taken on trust. */
#ifndef IFP_PROVE_LAWS_H
#define IFP_PROVE_LAWS_H

#include "core/kernel/kernel.h"

typedef enum LawKind {
    LAW_DISTINCT,  /* ∀x⃗ y⃗. c(x⃗) ≠ d(y⃗) */
    LAW_INJECTIVE, /* ∀x⃗ y⃗. c(x⃗) = c(y⃗) → x₁ = y₁ ∧ … */
    LAW_EQUATION /* ∀x⃗. 0 ≤ n → … → f(p⃗) = t, with a premise for each pattern n + k */
} LawKind;

/* The laws of one function or constructor form a list, newest first. */
typedef struct Law {
    LawKind kind;
    const Fact *fact;
    Variables variables;      /* the quantified ones, in order */
    const Term *left, *right; /* of the equation that it states, or starts from */
    const struct Law *older;
} Law;

/* A pattern for numbers: n + offset, or the offset alone. */
typedef struct Successor {
    const Term *base; /* NULL for a numeral */
    Rational offset;
} Successor;

/* A term as base + offset, for the numerals that are added to it or taken from it on the right. */
Successor term_as_successor(Logic *logic, const Term *term);

#endif
