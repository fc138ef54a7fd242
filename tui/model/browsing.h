/* Moving through proofs, whichever view shows them. */
#ifndef IFP_TUI_MODEL_BROWSING_H
#define IFP_TUI_MODEL_BROWSING_H

#include "tui/model/model.h"

/* The first hole after the selection, going round all the theorems of all the files; or NULL. */
ProofNode *model_next_hole(Model *model);

/* The rest need a proof to be shown. */
void model_change_theorem(Model *model, int by);
/* Enters the lemma that the selected step cites, goes from an assumption to where it was made, or
 * else folds or unfolds. False if the step is a leaf that leads nowhere. */
bool model_open_step(Model *model);
/* That of the nearest induction or coinduction at or below the selected step. */
void model_open_monotonicity(Model *model);
void model_go_to_sibling(Model *model, int by);
/* Widens a view of a subtree, or else comes back from a lemma. */
void model_go_back(Model *model);
/* Moves the selection to the step that stands for it, if it has been folded away or hidden. */
void model_settle_selection(Model *model);

#endif
