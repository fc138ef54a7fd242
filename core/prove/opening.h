/* A formula ∀x. A → ∀y. B → C taken as a rule: its unknowns, its premises and its conclusion. */
#ifndef IFP_PROVE_OPENING_H
#define IFP_PROVE_OPENING_H

#include "core/prove/match.h"
#include "core/prove/task.h"

typedef VECTOR(const Formula *) Formulas;

typedef struct Opening {
    Matching matching;
    const Formula *conclusion;
    Formulas premises;
    VECTOR(const Variable *) layers; /* outermost first: the unknown of a ∀, or NULL for a → */
} Opening;

Opening opening_start(Logic *logic, const Formula *formula);
/* Takes one ∀ or → off the conclusion, and tells whether there was one. */
bool opening_advance(Opening *opening);
/* With every ∀ and → taken off. */
Opening opening_whole(Logic *logic, const Formula *formula);
/* Gives values to the unknowns that have none, by matching premises against the assumptions. */
void opening_settle(const Task *task, Opening *opening);
/* Reports an unknown of `rule` that has no value, and tells whether there was one. */
bool reject_unsettled(const Task *task, const Opening *opening, const Formula *rule);
/* The conclusion at the values found, from the whole formula and a proof of each premise. */
const Derivation *opening_conclude(const Task *task, const Opening *opening, const Derivation *rule,
                                   const Derivation *const *premises);

/* A ∧ (B ∧ …), of at least one formula. */
const Formula *conjunction_of(Logic *logic, Formulas parts);
/* A proof of each of the `count` parts of such a conjunction, which is the newest assumption. */
const Derivation **conjuncts_of(const Task *task, const Assumption *context, size_t count);
/* An assumption, or a conjunct of one, that is this formula; or NULL. */
const Derivation *find_assumed(const Task *task, const Formula *formula);

#endif
