/* The equation behind the rewrite "tail call". */
#ifndef IFP_RIFP_TAIL_CALLS_H
#define IFP_RIFP_TAIL_CALLS_H

#include "core/rifp/block.h"

/* rec F = rec G, where G has bare calls in place of W(call), W being a case that gives back each
 * constant that G can return. */
const Derivation *by_constant_results(Block *block, const Term *before, const Term *after);

#endif
