/* What the built-in stream sd x means, for every way of evaluating it. */
#ifndef IFP_PROGRAM_SIGNED_DIGIT_H
#define IFP_PROGRAM_SIGNED_DIGIT_H

#include "core/base/rational.h"

/* The first digit d of sd x. It replaces x by 2x − d. */
int signed_digit_take(mpq_ptr x);

#endif
