/* Gathers the bindings of the app and of every view into one list. */
#ifndef IFP_TUI_APP_KEY_MAP_H
#define IFP_TUI_APP_KEY_MAP_H

#include "tui/app/panes.h"

/* The groups that the app itself offers. */
typedef struct AppKeys {
    const KeyGroup *tour;
    const KeyGroup *const *general; /* ends with NULL */
    const KeyGroup *panes;          /* one of those; the keys that open views join it */
} AppKeys;

/* As it is while `area` has the keys. It lives in the model's scratch. */
KeyMap key_map(const AppKeys *keys, const Panes *panes, Model *model, Area area);

#endif
