/* What proofs in RIFP share within one theory: the names of programs, and the lemmas so far.
 * Nothing in this folder is trusted. */
#ifndef IFP_RIFP_TOOLKIT_H
#define IFP_RIFP_TOOLKIT_H

#include "core/kernel/kernel.h"
#include "core/logic/realizability.h"
#include "core/logic/syntax.h"
#include "core/program/parse.h"

/* Which of its programs a name stands for. A schema or mon is put inside others as a part. */
typedef enum Edition { EDITION_RAW, EDITION_PART, EDITION_SIMPLIFIED, EDITION_COUNT } Edition;

typedef struct Toolkit {
    Syntax program_syntax; /* first, so that its functions can find the rest */
    Syntax type_syntax;
    Kernel kernel; /* in RIFP, on the theory's own logic: all that is kept here is made with it */
    const ProgramScope *programs;
    Table names[EDITION_COUNT];      /* Global → its name as a term */
    Table lemmas;                    /* whatever a lemma is about → its Fact */
    VECTOR(const Predicate *) typed; /* the closed fixed points that are among those */
} Toolkit;

/* Also gives the logic its RIFP. The two sorts are named apart from `sorts`. */
Toolkit *toolkit_new(Logic *logic, const NameTable *sorts, const ProgramScope *programs);

#endif
