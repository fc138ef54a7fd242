/* The Soundness Theorem for the theorems of a theory. */
#ifndef IFP_LOAD_SOUND_H
#define IFP_LOAD_SOUND_H

#include "core/load/theory.h"
#include "core/soundness/soundness.h"

/* It is made when it is first asked for, and with it the logic's RIFP. */
Soundness *theory_soundness(Theory *theory);

/* The proof that the program of an IFP theorem realizes it. NULL, with the reason in `diagnostics`,
 * if there is none. The theorem must check. */
const Realization *theorem_realization(Theory *theory, const Theorem *theorem, Stage stage,
                                       Diagnostics *diagnostics);

/* That, at both stages, for each theorem of the main file that has a program. It sets their
 * `is_sound`, and adds the faults to the theory's. */
void theory_check_soundness(Theory *theory);

#endif
