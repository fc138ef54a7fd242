/* Proving on the screen. Each revision is checked, written to the file and read back from there at
 * once, or else not made at all. So the file is the truth, and nothing is ever unsaved. */
#ifndef IFP_TUI_MODEL_REVISING_H
#define IFP_TUI_MODEL_REVISING_H

#include "tui/model/model.h"

typedef enum RevisionKind {
    REVISE_STEP,   /* the text, in place of the selected hole */
    REVISE_HOLE,   /* in place of the selected step and all that follows it */
    REVISE_THEOREM /* the text is "name: statement", or the statement alone */
} RevisionKind;

typedef struct Revision {
    RevisionKind kind;
    const char *text;
} Revision;

typedef enum Revised {
    REVISED,
    REVISION_REFUSED, /* it is wrong */
    REVISION_FAILED,  /* it cannot be written */
    REVISION_NEEDS_COPY
} Revised;

/* The goal of the selected step, if that is a todo; otherwise NULL. */
const Goal *model_goal(const Model *model);

/* It leaves a message, unless the file is bundled. After a step the next hole is selected. */
Revised model_revise(Model *model, Revision revision);
/* Undoes, or with `forward` redoes, one revision. False, with a message, if it cannot. */
bool model_retrace(Model *model, bool forward);
/* Copies the open file, and opens the copy. 0 or an errno value. */
int model_open_copy(Model *model, const char *path);

#endif
