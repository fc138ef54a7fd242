/* Starting a theorem from its statement alone. */
#ifndef IFP_LOAD_NEW_THEOREM_H
#define IFP_LOAD_NEW_THEOREM_H

#include "core/load/theory.h"

typedef struct NewTheorem {
    const char *name;
    Bytes bytes; /* of the main file, with the theorem at its end */
    const Diagnostic *fault;
} NewTheorem;

/* The text is "name: statement", or the statement alone. A capital name in it that is no predicate
 * becomes a parameter of the theorem, and is declared if need be. Whether the statement is well
 * formed shows when the result is loaded. */
NewTheorem theorem_append(Arena *arena, const Theory *theory, const char *text);

#endif
