/* What an answer declares besides its theorems. */
#ifndef IFP_MARK_LANGUAGE_H
#define IFP_MARK_LANGUAGE_H

#include "core/mark/set.h"

typedef VECTOR(const char *) Remarks;

/* Takes over the declarations that have new names. They prove nothing new about the old ones, as
 * equations may define only the answer's own functions. Its imports and axioms are left out, and so
 * is its version of anything that the set declares. The remarks say where that may matter. */
Remarks adopt_language(Loader *answer, const Loader *set);

/* "line 7: …" for the first error since forget_faults, or NULL. */
const char *first_error_text(Theory *theory);

#endif
