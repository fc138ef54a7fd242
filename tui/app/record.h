/* The reduction on screen, in forms that can be kept. Each covers the steps up to the current one,
 * or from step 0 the first digits. */
#ifndef IFP_TUI_RECORD_H
#define IFP_TUI_RECORD_H

#include "tui/app/app.h"

enum { RECORD_WIDTH = 80 };

/* The theorem, its program and the growing approximations. */
const char *record_text(App *app, Arena *arena, int width);
/* An asciinema recording (asciicast v2) of the screen. */
const char *record_cast(App *app, Arena *arena);

#endif
