/* The first and last lines of the screen. */
#ifndef IFP_TUI_BARS_H
#define IFP_TUI_BARS_H

#include "tui/app/app.h"

void draw_header(App *app, Surface line);
/* A long message reaches up from the last line, over the panes. */
void draw_footer(App *app, Surface screen);

#endif
