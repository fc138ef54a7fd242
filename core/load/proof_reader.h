/* YAML to the steps of core/prove, as the table of steps directs. */
#ifndef IFP_LOAD_PROOF_READER_H
#define IFP_LOAD_PROOF_READER_H

#include "core/load/yaml.h"
#include "core/prove/proof.h"

/* Never NULL. What has the wrong form becomes a flaw in the proof, and is not reported here. */
const ProofStep *read_proof(Arena *arena, const Node *node);

#endif
