/* A step of a soundness proof, in words. */
#ifndef IFP_TUI_VIEWS_REASON_H
#define IFP_TUI_VIEWS_REASON_H

#include "tui/views/view.h"

/* Why its code is right; NULL if its formula says all. */
const char *reason_for(Ui *ui, ProofNode *node);
/* That, and its sequent. */
void draw_reason(Ui *ui, Pane *pane, ProofNode *node);

#endif
