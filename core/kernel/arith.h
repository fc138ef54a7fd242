/* Decides whether a quantifier-free, disjunction-free goal follows from such facts in the reals.
 *
 * The reasoning is classical. That is sound for IFP because the goal's strictly positive atoms
 * must be nc: such a goal is stable, and needs no realizer. */
#ifndef IFP_KERNEL_ARITH_H
#define IFP_KERNEL_ARITH_H

#include "core/logic/logic.h"

typedef enum ArithOutcome {
    ARITH_VALID,
    ARITH_REFUTED,
    ARITH_WRONG_FORM,  /* the goal is not built from atoms by ∧, → and ¬ */
    ARITH_HAS_CONTENT, /* it is, but it claims an atom that is not nc */
    ARITH_GAVE_UP      /* at a limit */
} ArithOutcome;

/* Part of a counterexample: a number for a term, or a truth value for an atom. Objects of other
 * sorts than real are numbered too. */
typedef struct Valuation {
    const Term *term;
    Rational number;
    const Formula *atom;
    bool truth;
} Valuation;

typedef struct Verdict {
    ArithOutcome outcome;
    const bool *used;                 /* if valid, for each fact */
    VECTOR(long) exponents;           /* if valid, each k for which 2^k was worked out */
    VECTOR(const Formula *) given;    /* if refuted, the facts */
    VECTOR(Valuation) counterexample; /* for arith's unknowns, so not always possible values */
    bool ties_left;                   /* the search reached LIMIT_ARITH_TIES */
    size_t work;                      /* what counts towards LIMIT_ARITH_WORK */
} Verdict;

/* Whether a formula is built from atoms and False by ∧, → and ¬. */
bool arith_can_use(Logic *logic, const Formula *formula);
/* Every fact must pass arith_can_use. */
Verdict arith_decide(Logic *logic, const Formula *goal, const Formula *const *facts, size_t count);

#endif
