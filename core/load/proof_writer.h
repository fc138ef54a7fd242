/* Steps to YAML, as a person would write them, in the style of what is around them. */
#ifndef IFP_LOAD_PROOF_WRITER_H
#define IFP_LOAD_PROOF_WRITER_H

#include "core/load/file.h"
#include "core/load/yaml.h"
#include "core/prove/proof.h"
#include "core/prove/prover.h"

/* Each gives an edit of the file whose top map is `root`. Its text is NULL if the place is no step
 * of that file. Formulas that ifp supplies are spelt in `charset` where they can be. */

/* A step in place of a hole, with a hole for each of the goals that it leaves. */
TextEdit write_step(Arena *arena, const Node *root, Location hole, const ProofStep *step,
                    Goals goals, Charset charset);
/* A hole in place of a step and the rest of its list. */
TextEdit write_hole(const Node *root, Location step);
/* At the end of the theorems, with a hole for its proof. */
TextEdit write_theorem(Arena *arena, const Node *root, const char *heading, const char *statement);
/* A predicate variable of so many reals. */
TextEdit write_predicate_variable(Arena *arena, const Node *root, const char *name, size_t arity);

#endif
