/* The digit streams that are written out in an expression, and a copy of the expression in which
 * each of their digits is a node of its own. The copy takes the same steps, so a digit met in its
 * reduction tells which input it came from, and from where in it. */
#ifndef IFP_REALS_TRACED_H
#define IFP_REALS_TRACED_H

#include "core/base/table.h"
#include "core/reals/literal.h"

enum { TRACED_DIGITS = 4200 }; /* of each input; later ones are not told apart */

typedef struct TracedInput {
    const char *name;       /* that of the parameter which it is given for, if that is free */
    const Program *written; /* in the expression */
    const Program *copy;
    const Input *signed_digits; /* NULL unless it is all signed digits */
    const GrayInput *gray;      /* NULL unless it is a Gray code */
} TracedInput;

typedef struct InputDigit {
    size_t input, index;
} InputDigit;

typedef struct Traced {
    const Program *program; /* the expression itself if it has no input */
    VECTOR(TracedInput) inputs;
    Table digits;
} Traced;

Traced trace_inputs(Arena *arena, const Program *program);
/* For a digit of the copy, or the L or R inside one. NULL for any other node. */
const InputDigit *traced_digit(const Traced *traced, const Program *node);

#endif
