/* What equal arguments imply. To the simplex, f(a) and f(b) are two unknowns, and so are d·y and y.
 * When it has a solution, a law of equality is sought that the solution breaks. Each law is true
 * whatever has been assumed, so the solution only guides the choice. The laws are:
 *
 *     a = b → f(a) = f(b)      a = b → P(a) → P(b)      p = 0 → m·p = 0
 *     t = c → s/t = s·(1/c)    t = k → 2^t = 2·…·2      (c a number but 0, and k a whole one)
 *
 * Even 2^3 is worked out only here, so that a step which cites its value rests on what it cites. */
#ifndef IFP_KERNEL_EQUALITY_H
#define IFP_KERNEL_EQUALITY_H

#include "core/kernel/normalise.h"

/* Of a law: if each of the gaps is 0, then so is the conclusion. One that is found has a gap. */
typedef struct Instance {
    size_t count;
    const Linear *gaps;
    Linear conclusion;
    Numbers reasons; /* why P(a) holds and P(b) does not; the conclusion then is 1 */
} Instance;

typedef struct Lawgiver {
    Normaliser *normaliser;
    VECTOR(Linear) zeros; /* the p to try: forms that were required to be 0, or at most 0 */
    size_t laws;          /* found so far */
} Lawgiver;

/* False if there is none, or if the search for laws has reached its limit. */
bool find_broken_law(Lawgiver *lawgiver, Instance *law);

#endif
