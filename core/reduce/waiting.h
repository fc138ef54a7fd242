/* Who waits for whom in a term, by name.
 *
 * Each case around the redex is an instance of a case in some named program, and that program waits
 * for the scrutinee. The chain is followed on through calls and projections, which decide nothing,
 * up to the next choice between Left and Right. */
#ifndef IFP_REDUCE_WAITING_H
#define IFP_REDUCE_WAITING_H

#include "core/base/table.h"
#include "core/program/program.h"

/* Which named program each case and each lambda was written in. */
typedef struct Authors {
    Stage stage;
    Table by_names; /* substitution keeps the address of a binder's names */
} Authors;

/* For all the programs that this one needs. */
Authors authors_of(Arena *arena, const Program *program, Stage stage);

typedef struct Waiting {
    /* One for each call, outermost first. If nothing waits, the first program that is called. */
    Globals callers;
    /* The constructor term, or the ⊥, that the last of them gets, or that the whole term comes to.
     * NULL if that was not found in a short search. */
    const Program *answer;
} Waiting;

Waiting waiting_in(Arena *arena, const Authors *authors, const Program *term);

#endif
