/* ep (Sect. 4.2): the program of a derivation. Each node's origin is the inference it is for. */
#ifndef IFP_EXTRACT_EXTRACT_H
#define IFP_EXTRACT_EXTRACT_H

#include "core/base/table.h"
#include "core/extract/monotone.h"
#include "core/program/program.h"

/* Start one as {.kernel = kernel}. It remembers what it has extracted. */
typedef struct Extractor {
    Kernel *kernel;
    const NameTable *functions; /* the declared ones */
    Table instances;            /* by Fact or Monotonicity */
    Table monotonicity;         /* by operator */
    NameTable names;
    VECTOR(Global *) made; /* each after those it uses; only the raw stage is filled in */
    size_t depth;
    const char *fault;
} Extractor;

/* The program of a theorem whose derivation is complete. NULL, with `fault` set, past a limit. */
Global *extract_theorem(Extractor *extractor, const Fact *theorem);
/* The same for any theorem. Each open goal with content is a hole, and the program is `unproved`.
 */
Global *extract_partial(Extractor *extractor, const Fact *theorem);

/* The monotonicity proof that an inference by (co)induction rests on. */
const Monotonicity *extractor_monotonicity(Extractor *extractor, const Derivation *induction);
/* Its program, where X and Y both have content. */
Global *extract_monotonicity(Extractor *extractor, const Monotonicity *monotonicity);

/* mon, where X, Y and the operator's free predicate variables are Harrop as given. */
Global *monotonicity_instance(Extractor *extractor, const Monotonicity *monotonicity,
                              Predicates constants, bool smaller_harrop, bool larger_harrop);
/* The program of a cited theorem, where the predicates in braces are Harrop as `constants` say. */
Global *theorem_instance(Extractor *extractor, const Fact *theorem, Predicates parameters,
                         Predicates constants);

#endif
