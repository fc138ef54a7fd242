/* Runs the app on the terminal until the user quits. */
#ifndef IFP_TUI_LOOP_H
#define IFP_TUI_LOOP_H

#include "tui/app/app.h"

/* False, having done nothing, if there is no terminal that can show it. */
bool run_on_terminal(App *app);

#endif
