/* Linear forms over numbered unknowns, and sets of the reasons that a conclusion rests on. */
#ifndef IFP_KERNEL_LINEAR_H
#define IFP_KERNEL_LINEAR_H

#include "core/base/rational.h"

enum { UNIT = 0 }; /* the unknown that is the number 1 */

typedef struct Summand {
    size_t unknown;
    Rational coefficient; /* never zero */
} Summand;

/* Sorted by unknown. A zeroed one is 0. */
typedef struct Linear {
    size_t count;
    const Summand *summands;
} Linear;

Linear linear_of(Calculator *calculator, Rational coefficient, size_t unknown);
/* a + factor·b. */
Linear linear_add(Calculator *calculator, Linear a, Rational factor, Linear b);
Linear linear_scale(Calculator *calculator, Rational factor, Linear linear);
Linear linear_subtract(Calculator *calculator, Linear a, Linear b);
Rational linear_coefficient(const Calculator *calculator, Linear linear, size_t unknown);
bool linear_is_constant(Linear linear);
bool linear_equal(Linear a, Linear b);

/* A sorted list of numbers. A zeroed one is empty. */
typedef struct Numbers {
    size_t count;
    const size_t *items;
} Numbers;

Numbers numbers_of(Calculator *calculator, size_t number);
/* As sets. */
Numbers numbers_union(Calculator *calculator, Numbers a, Numbers b);
/* Keeping repeats. */
Numbers numbers_merge(Calculator *calculator, Numbers a, Numbers b);

#endif
