/* What the programs for when and conc have in common with their soundness proofs. */
#ifndef IFP_EXTRACT_CONCURRENT_H
#define IFP_EXTRACT_CONCURRENT_H

#include "core/logic/concurrency.h"
#include "core/program/program.h"

/* a ▷ M, with the clauses that a realizer with this head needs. */
const Program *build_wait_for(Builder builder, Head head, Spelling spelling, const Program *awaited,
                              const Program *sequel);

#endif
