/* A stream of digits that is written out in a program. */
#ifndef IFP_REALS_LITERAL_H
#define IFP_REALS_LITERAL_H

#include "core/reals/gray_input.h"

typedef VECTOR(const Program *) DigitTerms;

/* Some digits, and then a cycle of digits, `sd x` or ⊥. A digit may be late, or be ⊥. */
typedef struct Literal {
    DigitTerms prefix, cycle;
    const Program *end;
} Literal;

bool read_literal(Arena *arena, const Program *term, Literal *literal);
/* NULL unless it is endless, and all signed digits that are on time. */
const Input *literal_signed(Arena *arena, const Literal *literal);
/* NULL unless it is all L, R and ⊥, and not only ⊥. */
const GrayInput *literal_gray(Arena *arena, const Literal *literal);

#endif
