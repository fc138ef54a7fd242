/* The step auto. It searches for a proof and writes it as ordinary steps, which are then checked.
 */
#ifndef IFP_PROVE_AUTO_H
#define IFP_PROVE_AUTO_H

#include "core/prove/task.h"

StepFunction step_auto;

/* The first step of the proof that auto finds, before any detour is cut from it, as text for
 * step_from_text; or NULL if it finds none. It cites only assumptions that have a name. The text is
 * in the logic's arena. */
const char *auto_hint(const Prover *prover, const Goal *goal);

#endif
