/* Whether a program that was written by hand has been proved to do the job of an extracted one. */
#ifndef IFP_LOAD_VERIFIED_H
#define IFP_LOAD_VERIFIED_H

#include "core/load/theory.h"

/* Whether a theorem of RIFP that checks says that `program` realizes the theorem called `job`. It
 * may be in the theory, or else in the bundled file `proofs`, if that imports the very text that
 * the program is written in. */
bool theory_verifies(Theory *theory, const char *program, const char *job, const char *library,
                     const char *proofs);

#endif
