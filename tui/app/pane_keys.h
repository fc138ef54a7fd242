/* The app's keys for panes, for moving in them, and for tours. Their state is the App. */
#ifndef IFP_TUI_APP_PANE_KEYS_H
#define IFP_TUI_APP_PANE_KEYS_H

#include "tui/views/keys.h"

extern const KeyGroup PANE_KEYS, MOVING_KEYS, TOUR_KEYS;

#endif
