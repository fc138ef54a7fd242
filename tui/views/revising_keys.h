/* The keys that change a file of proofs. They hold everywhere. */
#ifndef IFP_TUI_VIEWS_REVISING_KEYS_H
#define IFP_TUI_VIEWS_REVISING_KEYS_H

#include "tui/model/revising.h"
#include "tui/views/view.h"

extern const KeyGroup REVISING_KEYS;

/* If the file is bundled, it asks where to copy it first, and makes the revision there. */
Revised revise(Ui *ui, Revision revision);
/* An action: undoes so many revisions, or with a negative count redoes them. */
void undo(Ui *ui, int count);

#endif
