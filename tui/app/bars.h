/* The first and last lines of the screen. */
#ifndef IFP_TUI_APP_BARS_H
#define IFP_TUI_APP_BARS_H

#include "tui/app/desk.h"

void draw_header(Model *model, Surface line);
/* A long message reaches up from the last line, over the panes. `count` is what has been typed of
 * one, or 0. */
void draw_footer(Desk *desk, int count, Surface screen);

#endif
