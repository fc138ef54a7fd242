/* The branches of a proof by clauses: which clause each key means, and the names that it gives.
 *
 *     key := (shape | constructor | "case" number) ["with" {variable} {pattern}]
 *
 * A shape, such as cons(x, k), 0 or n + 1, names the variables in it. After `with` come the
 * clause's other variables, its premises, and then the induction hypotheses. */
#ifndef IFP_PROVE_BRANCH_H
#define IFP_PROVE_BRANCH_H

#include "core/prove/clause.h"

/* What is to be shown of all that a fixed point holds of. */
typedef struct Motive {
    const Predicate *predicate;
    const char *const *names; /* of the fixed point's arguments in a branch; may be NULL */
    bool is_inductive; /* else it is λx⃗. t⃗ = x⃗ → A, and there are no hypotheses */
} Motive;

/* For each clause, in the step's context: ∀y⃗. premises → hypotheses → P(values), by the branch that
 * the step's `of` has for it. NULL if that fails. */
const Derivation *const *prove_branches(const Task *task, const Clauses *clauses,
                                        const Motive *motive);

#endif
