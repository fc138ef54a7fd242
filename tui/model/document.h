/* The open file as something to edit, and to read again. */
#ifndef IFP_TUI_MODEL_DOCUMENT_H
#define IFP_TUI_MODEL_DOCUMENT_H

#include "tui/model/model.h"

typedef struct FileLine {
    const char *path;
    size_t line;
} FileLine;

/* The selected step, unless an error outside the proofs needs mending first. */
FileLine model_place_to_edit(const Model *model);
bool model_is_out_of_date(const Model *model);
/* Loads a file in place of the present one, and keeps the user's place. If it cannot be read at
 * all, the present one stays, and the result is false, with a message. */
bool model_reload(Model *model, const char *path);

#endif
