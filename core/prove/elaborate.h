/* Steps to derivations. Nothing here is trusted: it only asks the kernel to apply rules. */
#ifndef IFP_PROVE_ELABORATE_H
#define IFP_PROVE_ELABORATE_H

#include "core/prove/proof.h"
#include "core/prove/prover.h"

typedef struct Elaboration {
    const Derivation *derivation; /* NULL only if a limit was passed */
    size_t holes, faults;         /* `todo` steps, and steps that are wrong */
    Goals goals;                  /* one for each hole that these left, in the order of the proof */
    BanSet used;                  /* of what some theorem of the file forbids */
} Elaboration;

/* Checks a whole proof. Its faults go to the prover's diagnostics. */
Elaboration elaborate(Prover *prover, const Goal *goal, const ProofStep *proof);

typedef struct Attempt {
    const Diagnostic *refusal;    /* NULL if the step applies; otherwise the rest is empty */
    const Derivation *derivation; /* of the goal, with a hole for each of: */
    Goals goals;
} Attempt;

/* Tries a step on a goal. Each proof that the step needs and does not have becomes a goal: what
 * follows it, the parts of split, the cases of cases. It has limits of its own, and leaves the
 * prover as it was, except that the logic's arena grows. */
Attempt attempt_step(const Prover *prover, const Goal *goal, const ProofStep *step);

#endif
