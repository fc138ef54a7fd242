/* What the simplifier does first, at single inferences of a theorem's own derivation.
 *
 * All its later rewrites are equations in D. Two of these are not: they change the program on
 * what realizes nothing, and so need the formula that is being realized. The third needs to know
 * which step a let was made for. The soundness proof takes the same liberties at the same places.
 */
#ifndef IFP_EXTRACT_LIBERTY_H
#define IFP_EXTRACT_LIBERTY_H

#include "core/extract/rewrite.h"

typedef enum LibertyKind {
    LIBERTY_NONE,
    LIBERTY_SAME_CASE, /* at ∨⁻: the case builds again what it takes apart, so it is left out */
    LIBERTY_IN_PLACE,  /* at →⁺: the argument is put for the variable */
    LIBERTY_PARAMETERS /* at an induction: its function takes further parameters at once */
} LibertyKind;

enum { MOST_FURTHER_PARAMETERS = 8 };

typedef struct Liberty {
    LibertyKind kind;
    /* Of an induction: the parameters of its raw function, the further ones that it takes, and the
     * most that its formula offers. The extractor fills in the first and the last. */
    size_t own, parameters, most;
    const char *names[MOST_FURTHER_PARAMETERS];
} Liberty;

/* `liberties` leads from a Derivation to its Liberty, and may be NULL. */
Liberty liberty_at(const Table *liberties, const Derivation *derivation);
/* Adds those of the first two kinds, which can be read off a raw program. */
void find_liberties(Arena *arena, Table *liberties, const Program *raw);
/* The result of the liberty at a node's root, whose rule is put in `rule`; or NULL. */
const Program *take_liberty(Rewriter *rewriter, const Table *liberties, const Program *program,
                            const RewriteRule **rule);

#endif
