/* From a raw program to the paper's: rewrites from the inside out, until none applies.
 *
 * No rewrite unfolds `rec`, and on strictly positive types β and the commuting conversions
 * normalise. LIMIT_SIMPLIFIER_WORK bounds how long that may take. */
#ifndef IFP_EXTRACT_SIMPLIFY_H
#define IFP_EXTRACT_SIMPLIFY_H

#include "core/extract/rewrite.h"

typedef struct Rewrite {
    const RewriteRule *rule;
    const Program *before; /* the whole program */
    const Program *redex;
} Rewrite;

typedef VECTOR(Rewrite) Rewrites;

/* NULL past the limit. Theorems that it names must be simplified already. If `trace` is given,
 * each step is added to it. */
const Program *simplify(Arena *arena, const Program *raw, Rewrites *trace);
/* Fills in the simplified stage. Past the limit that is the raw program, and this gives false. */
bool simplify_global(Arena *arena, Global *global);

#endif
