/* The theme in use. */
#ifndef IFP_TUI_APP_LOOKS_H
#define IFP_TUI_APP_LOOKS_H

#include "tui/model/model.h"
#include "tui/screen/theme.h"

typedef struct Looks {
    const char *folder; /* of the bundled themes */
    Theme theme;
    Arena arena; /* holds its name */
} Looks;

/* False after reporting a fault; then nothing changes. */
bool looks_set(Looks *looks, Diagnostics *diagnostics, const char *name);
/* The model gets the message. */
void looks_next(Looks *looks, Model *model, int count);

#endif
