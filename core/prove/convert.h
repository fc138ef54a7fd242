/* Conversion: where two formulas differ only in real terms that arith proves equal, a Cong step
 * for each pair of terms leads from the one to the other. */
#ifndef IFP_PROVE_CONVERT_H
#define IFP_PROVE_CONVERT_H

#include "core/prove/task.h"

/* The Cong steps that lead from one formula to another. */
typedef struct Conversion {
    const Formula *wanted;
    const Formula *template; /* with a variable for each pair of terms that differ */
    VECTOR(struct Difference) differences;
} Conversion;

/* If there is no conversion, it reports `complaint` with both formulas. */
bool conversion_find(const Task *task, Location where, const char *complaint, const Formula *found,
                     const Formula *wanted, Conversion *conversion);
/* The same, but it reports nothing. */
bool conversion_exists(const Task *task, const Formula *found, const Formula *wanted,
                       Conversion *conversion);
const Derivation *conversion_apply(const Task *task, const Conversion *conversion,
                                   const Derivation *derivation);

#endif
