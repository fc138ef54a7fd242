/* The simplifier's rewrites, each at the root of a term. On a well-typed program each is an
 * equation in D, and none makes lazy evaluation repeat more than a bounded amount of work. Which
 * one applies depends on the core term alone. */
#ifndef IFP_EXTRACT_REWRITE_H
#define IFP_EXTRACT_REWRITE_H

#include "core/extract/rewriter.h"

/* Why the two sides of a rewrite are equal; core/rifp/replay.c has the proofs. */
typedef enum Ground {
    GROUND_STEPS, /* they reduce to the same term */
    GROUND_DEFINITION,
    GROUND_UNFOLDING,
    GROUND_ARGUMENT,    /* they do after a step in the argument */
    GROUND_CASES,       /* they do for each form of the scrutinee */
    GROUND_INNER_CASES, /* or of that of the case in a strict place */
    GROUND_ETA,
    GROUND_GATHERING,
    GROUND_CONSTANTS,
    GROUND_PASSING
} Ground;

typedef struct RewriteRule {
    const char *name;
    const char *schema;
    /* NULL if it does not apply. */
    const Program *(*apply)(Rewriter *rewriter, const Program *program);
    Ground ground;
} RewriteRule;

/* Whether uses of this name are replaced by its program. */
bool rewrite_inlines(const Global *global);
/* let x = y in M, which is best removed before M is looked at. */
bool rewrite_is_renaming(const Program *program);

/* M[N/x] from let x = N in M, whatever that costs. */
const Program *rewrite_let(Rewriter *rewriter, const Program *program);

/* The result of the first rule that applies, which is put in `rule`; or NULL. Rules that reshape
 * a whole definition are tried only `at_top`. */
const Program *rewrite_root(Rewriter *rewriter, const Program *program, bool at_top,
                            const RewriteRule **rule);

/* The proof's name for the variable of a clause with a hole, which may not use it yet; or NULL. */
const char *rewrite_awaited_label(const Rewriter *rewriter, const Program *clause);

#endif
