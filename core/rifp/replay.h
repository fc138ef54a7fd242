/* The simplifier's rewrites, each proved as an equation. */
#ifndef IFP_RIFP_REPLAY_H
#define IFP_RIFP_REPLAY_H

#include "core/rifp/block.h"

/* from = to, where the simplifier's equations lead from the one closed program to the other. NULL
 * if they do not. `*reached` is then where they do lead, or NULL if a rewrite has no proof. */
const Derivation *by_simplifier(Block *block, const Term *from, const Term *to,
                                const Term **reached);

#endif
