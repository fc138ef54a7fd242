/* Induction and cases by the clauses of a least fixed point. Both come to strong induction. */
#ifndef IFP_PROVE_STRUCTURAL_H
#define IFP_PROVE_STRUCTURAL_H

#include "core/prove/task.h"

const Derivation *step_structural_induction(const Task *task);
/* Whether a formula is an atom of a least fixed point other than False. */
bool has_clauses(Logic *logic, const Formula *formula);
/* `member` proves such a formula. */
const Derivation *cases_by_clauses(const Task *task, const Derivation *member);

#endif
