/* Steps that come from no file: built in memory, or typed on one line. */
#ifndef IFP_PROVE_COMPOSE_H
#define IFP_PROVE_COMPOSE_H

#include "core/prove/proof.h"

/* An argument from its text. Commas divide the texts of FORM_TEXTS. A form that holds proofs takes
 * no text, and starts with none. */
Argument *argument_new(Arena *arena, Form form, const char *text);
/* A step with its own argument; `text` is NULL for none. Parts and further steps may be added. */
ProofStep *step_new(Arena *arena, const StepKind *kind, const char *text);

/* A step as in a file, but on one line, and with no need of the first colon:
 *     left      fix x y      h x u      obtain x u from: h 0      have: u that: 0 < x      split
 * Any text gives a step. What is wrong with it is found when it is tried. */
ProofStep *step_from_text(Arena *arena, const char *text);

#endif
