/* Hands each step of a proof to its function, and puts a hole where one fails. */
#ifndef IFP_PROVE_SUBPROOF_H
#define IFP_PROVE_SUBPROOF_H

#include "core/prove/task.h"

/* These always give a derivation of the goal, if need be a hole, unless a limit was passed. */
const Derivation *prove_steps(const Task *outer, Scope scope, const Formula *goal,
                              const ProofStep *proof);
/* By the steps that follow the task's own. */
const Derivation *prove_rest(const Task *task, Scope scope, const Formula *goal);

#endif
