/* Equations between programs that follow from equations between their parts. */
#ifndef IFP_RIFP_CONGRUENCE_H
#define IFP_RIFP_CONGRUENCE_H

#include "core/rifp/reduction.h"

/* Gives part = …, where the part has been opened with these variables; by reflexivity if it is to
 * stay. It may use no assumption on them. */
typedef const Derivation *PartProof(Block *block, void *data, size_t place, const Term *part,
                                    Terms variables);

/* term = the same with each part changed. */
const Derivation *by_parts(Block *block, const Term *term, PartProof *prove, void *data);

/* one = other, by `differ` wherever they first differ in more than their parts. */
typedef const Derivation *DifferenceProof(Block *block, void *data, const Term *one,
                                          const Term *other);
const Derivation *by_agreement(Block *block, const Term *one, const Term *other,
                               DifferenceProof *differ, void *data);

/* one = other, by `inside` for the results of both at `count` new arguments. */
typedef const Derivation *ResultProof(Block *block, void *data, const Term *one, const Term *other,
                                      Terms arguments);
const Derivation *by_results(Block *block, const Term *one, const Term *other, size_t count,
                             ResultProof *inside, void *data);

/* From s = t and s′ = t, conclude s = s′. */
const Derivation *by_meeting(Block *block, Chain one, Chain other);

#endif
