/* The rules for when and conc. They are trusted, like those of kernel.h, and behave as those do. */
#ifndef IFP_KERNEL_CONCURRENCY_H
#define IFP_KERNEL_CONCURRENCY_H

#include "core/kernel/kernel.h"
#include "core/logic/concurrency.h"

/* From (A → B₀ ∨ B₁) ∧ (¬A → B₀ ∧ B₁), conclude the goal B₀ ∨ B₁ when A, if all three are Harrop.
 * The first gives that premise, or NULL. */
const Formula *kernel_restrict_premise(Kernel *kernel, const Formula *goal);
const Derivation *kernel_restrict(Kernel *kernel, const Formula *goal, const Derivation *premise);
/* From B, conclude the goal B when A, or conc B. */
const Derivation *kernel_return(Kernel *kernel, const Formula *goal, const Derivation *strict);
/* From B when A and B → C when A, conclude C when A. From conc B and B → C, conclude conc C. */
const Derivation *kernel_bind(Kernel *kernel, const Derivation *source, const Derivation *sequel);
/* From B when A and A, conclude B. */
const Derivation *kernel_when_elim(Kernel *kernel, const Derivation *when,
                                   const Derivation *condition);
/* From (A → ¬¬E) ∧ (B when E), conclude B when A. */
const Derivation *kernel_provided(Kernel *kernel, const Derivation *both);
/* The goal B when False. */
const Derivation *kernel_never(Kernel *kernel, const Assumption *context, const Formula *goal);
/* From B when A and B when ¬A, conclude conc B. */
const Derivation *kernel_race(Kernel *kernel, const Derivation *first, const Derivation *second);

/* Sets the logic's fault unless every formula in a theorem's proof stays strict where it must be,
 * once those of its variables are Harrop for which Harrop predicates are given. The other variables
 * stay variables, since the instance has one program for all that they may stand for. */
void require_strict_instance(Logic *logic, const Fact *fact, Predicates parameters);

#endif
