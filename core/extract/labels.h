/* The names that a proof gives to the things with content. */
#ifndef IFP_EXTRACT_LABELS_H
#define IFP_EXTRACT_LABELS_H

#include "core/kernel/kernel.h"

/* The name of an assumption. Of a pattern such as (n, bound), it is the name of the one part with
 * content. NULL if there is no such name. The predicates in `constants` count as Harrop. */
const char *assumption_label(Logic *logic, const Assumption *assumption, Predicates constants);
/* The same for a conjunct that ∧⁻ takes from an assumption. */
const char *conjunct_label(Logic *logic, const Derivation *conjunct, Predicates constants);

#endif
