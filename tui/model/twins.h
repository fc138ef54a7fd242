/* A proof and its soundness proof, side by side. The outline of the second has a row for each row
 * of the first, and all that RIFP needs besides is tucked behind those. */
#ifndef IFP_TUI_MODEL_TWINS_H
#define IFP_TUI_MODEL_TWINS_H

#include "tui/model/model.h"

/* Goes from the selected step to the proof that its code is right, or back. */
void model_cross_to_twin(Model *model);
/* Enters the proof of a lemma, whether a file has it or it was made for RIFP. */
void model_enter_lemma(Model *model, const Fact *lemma);

#endif
