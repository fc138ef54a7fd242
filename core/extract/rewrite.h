/* The simplifier's rewrites, each at the root of a term. All keep the meaning of a well-typed
 * program (the rewrite at type 2 only on realizers), and none makes lazy evaluation repeat more
 * than a bounded amount of work. */
#ifndef IFP_EXTRACT_REWRITE_H
#define IFP_EXTRACT_REWRITE_H

#include "core/extract/rewriter.h"

typedef struct RewriteRule {
    const char *name;
    const char *schema;
    /* NULL if it does not apply. */
    const Program *(*apply)(Rewriter *rewriter, const Program *program);
} RewriteRule;

/* Whether uses of this name are replaced by its program. */
bool rewrite_inlines(const Global *global);
/* let x = y in M, which is best removed before M is looked at. */
bool rewrite_is_renaming(const Program *program);

/* The result of the first rule that applies, which is put in `rule`; or NULL. Rules that reshape
 * a whole definition are tried only `at_top`. */
const Program *rewrite_root(Rewriter *rewriter, const Program *program, bool at_top,
                            const RewriteRule **rule);

/* The proof's name for the variable of a clause with a hole, which may not use it yet; or NULL. */
const char *rewrite_awaited_label(const Rewriter *rewriter, const Program *clause);

#endif
