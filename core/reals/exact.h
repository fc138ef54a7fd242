/* Real numbers made from rationals by + − · / and square roots, and compared exactly. Programs are
 * checked against these; no program's output comes from here. */
#ifndef IFP_REALS_EXACT_H
#define IFP_REALS_EXACT_H

#include "core/base/rational.h"

typedef struct Real Real;

typedef enum RealOperation {
    REAL_ADD,
    REAL_SUBTRACT,
    REAL_MULTIPLY,
    REAL_DIVIDE,
    REAL_ROOT /* of the first operand; there is no second */
} RealOperation;

typedef enum Sign {
    SIGN_NEGATIVE,
    SIGN_ZERO,
    SIGN_POSITIVE,
    SIGN_UNDECIDED /* so near 0 that telling would pass LIMIT_REAL_BITS */
} Sign;

/* NULL for NULL. */
const Real *real_of(Arena *arena, Rational value);
/* NULL if an operand is, or if the result is not known to exist, or passes a limit. */
const Real *real_operate(Calculator *calculator, RealOperation operation, const Real *a,
                         const Real *b);
/* NULL unless x was built from rationals without leaving them. x may be NULL. */
Rational real_rational(const Real *x);

Sign real_sign(const Real *x);
/* The sign of a − b. */
Sign real_compare(const Real *a, const Real *b);

/* x itself if it is rational by construction, or a multiple of 2^−bits. Otherwise a rational that
 * lies strictly between the same two such multiples, so it has the same first `bits` Gray digits
 * and allows the same signed digits. NULL if that cannot be decided. */
Rational real_stand_in(Arena *arena, const Real *x, size_t bits);
/* "= 1/3", or "≈ 0.707106781187" if that would be long or untrue. */
const char *real_value_text(Arena *arena, const Real *x);

#endif
