/* What the files of the extractor share. */
#ifndef IFP_EXTRACT_EXTRACTION_H
#define IFP_EXTRACT_EXTRACTION_H

#include "core/extract/extract.h"
#include "core/logic/occurrence.h"

/* The walk over one derivation.
 *
 * Its program depends on a predicate variable only through whether that is Harrop. So to extract
 * from an instance is to extract again with the Harrop ones among `constants`. */
typedef struct Extraction {
    Extractor *extractor;
    Predicates constants;
    bool builds_stream; /* it is the monotonicity of an operator whose fixed point is a stream */
    Table levels;       /* Assumption → how many binders stand outside its variable */
    Table holes;        /* the Derivation of an open goal → its Hole */
    Table *liberties;
    Arena scratch;
} Extraction;

static inline Logic *logic_of(const Extraction *extraction) {
    return extraction->extractor->kernel->logic;
}

static inline bool is_harrop(const Extraction *extraction, const Formula *formula) {
    return formula_is_harrop(formula, extraction->constants);
}

/* The program of a derivation, to stand under this many binders. */
const Program *extract(Extraction *extraction, const Derivation *derivation, size_t binders);
const Program *extract_recursion(Extraction *extraction, const Derivation *induction,
                                 size_t binders);
const Program *extract_concurrent(Extraction *extraction, const Derivation *derivation,
                                  size_t binders);

/* Makes the holes for a theorem's open goals, before its program is extracted. A goal has the same
 * number in every instance. */
Holes number_holes(Extraction *extraction, const char *theorem, const Derivation *proof);

/* The name of the program variable for an assumption. */
const char *variable_name(const Assumption *assumption);

#endif
