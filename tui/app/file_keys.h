/* The app's keys for editing, saving and quitting. Their state is the App. */
#ifndef IFP_TUI_APP_FILE_KEYS_H
#define IFP_TUI_APP_FILE_KEYS_H

#include "tui/views/view.h"

extern const KeyGroup FILE_KEYS;

/* Reloads, and says how it went and which key helps. */
void reload_and_tell(Model *model, const char *path);

#endif
