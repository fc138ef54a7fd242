/* Whether the values at which arith stopped really refute a goal.
 *
 * To arith, x·x is an unknown of its own, so its values need not be possible. Here the goal and
 * the assumptions are worked out at them, with every operation meaning what it says. */
#ifndef IFP_PROVE_REFUTATION_H
#define IFP_PROVE_REFUTATION_H

#include "core/prove/task.h"

typedef struct Refutation {
    const char *values; /* "x = 0, P(x) true"; NULL unless the goal is false and no premise is */
    const Formula *undecided; /* a premise that may not hold at those values, if there is one */
} Refutation;

/* The premises are the task's assumptions and what `extra` proves. */
Refutation test_refutation(const Task *task, const Verdict *verdict, const Formula *goal,
                           const Derivation *const *extra, size_t count);

#endif
