/* The model with the views arranged on it. It calls the views, and carries out their wishes. */
#ifndef IFP_TUI_APP_DESK_H
#define IFP_TUI_APP_DESK_H

#include "tui/app/key_map.h"
#include "tui/app/prompt.h"

typedef struct Desk {
    Model model;
    Panes panes;
    Prompt prompt;
    const AppKeys *keys;
    void *owner; /* the state that the app's own actions are given */
    Wishes wishes;
    size_t theories_ended; /* as the panes last saw it */
    bool recording;
} Desk;

void desk_close(Desk *desk);

/* NULL only for AREA_FRONT. */
const View *desk_view(const Desk *desk, Area area);
const View *desk_active_view(const Desk *desk);
KeyMap desk_keys(Desk *desk);
/* For one operation of a view, or of the app if that is NULL. Call desk_settle after it. */
Ui desk_ui(Desk *desk, const View *view);
/* Carries out what the operation wished for, and catches up with the model. Running an action is
 * not for the desk, so that wish is left in what it returns. */
Wishes desk_settle(Desk *desk, const View *view);

/* Shows a view in its area, and gives it the keys. False, with a message, if it cannot open. */
bool desk_show(Desk *desk, const View *view);
/* The same, unless it is in sight; then the area goes back to its usual view. */
void desk_toggle(Desk *desk, const View *view);

/* The desk takes the tour over. */
void desk_start_tour(Desk *desk, Tour *tour);
/* NULL is the bundled tour for newcomers. */
void desk_open_tour(Desk *desk, const char *name);
void desk_show_slide(Desk *desk, size_t index);

#endif
