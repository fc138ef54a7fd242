/* The steps and references that only a file in RIFP has. */
#ifndef IFP_PROVE_RIFP_STEPS_H
#define IFP_PROVE_RIFP_STEPS_H

#include "core/prove/task.h"

StepFunction step_typing, step_reduce, step_evaluate, step_contract, step_scott, step_simplifier;

/* Whether a name that nothing else has starts such a reference: an axiom of RIFP, or `sound`. */
bool is_rifp_head(const Task *task, const char *name);
const Derivation *parse_rifp_head(const Task *task, Parser *parser, const Token *name);

#endif
