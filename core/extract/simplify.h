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

/* Fills in the simplified stage. Past the limit that is the raw program, and this gives false.
 * The theorems that it names must be simplified already. */
bool simplify_global(Arena *arena, Global *global);
/* Each step of that, once more. */
Rewrites simplify_stepwise(Arena *arena, const Global *global);

/* What became of a term: first its children changed, then perhaps its root, and so on again. */
typedef struct Course {
    const struct Course *inside[2]; /* NULL for a child that stays */
    const RewriteRule *rule;        /* may be NULL */
    const Program *after;           /* that rule */
    const struct Course *next;
} Course;

/* By the equations alone, with no liberties. NULL past the limit. A part is to stand inside other
 * programs, so it is not reshaped as a definition. */
const Program *simplify_by_equations(Arena *arena, const Program *program, bool as_part,
                                     const Course **course);

#endif
