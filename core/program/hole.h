/* The holes of a partial program. A hole is a ⊥ node that knows which open goal it stands for, so
 * every engine runs it as ⊥, and can say which hole a stuck position waits for. */
#ifndef IFP_PROGRAM_HOLE_H
#define IFP_PROGRAM_HOLE_H

#include "core/program/program.h"

struct Hole {
    const char *theorem;
    size_t number;    /* from 1, among the theorem's open goals with content, in the file's order */
    const Type *type; /* τ of the goal */
    const Derivation *goal;
    Location where; /* of the step; may be nowhere */
};

const Program *build_hole(Builder builder, const Hole *hole);
/* NULL unless the node is a hole. */
const Hole *program_hole(const Program *program);
/* The holes in a term, each once and from the left, but for those in functions and behind names. */
Holes holes_in_data(Arena *arena, const Program *term);
/* "?2 of sgh, line 57" */
const char *hole_text(Arena *arena, const Hole *hole);
/* The first few, as in "?1 of sgh, line 57; ?2 of sgh, line 60". */
const char *holes_text(Arena *arena, Holes holes);

/* The unproved theorems that a program uses, as in "stog, sgh"; or NULL if there are none. */
const char *program_unproved_text(Arena *arena, const Program *program);

#endif
