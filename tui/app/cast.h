/* Screens as an asciinema recording (asciicast v2). */
#ifndef IFP_TUI_CAST_H
#define IFP_TUI_CAST_H

#include "tui/screen/canvas.h"

void cast_add_header(Buffer *out, int width, int height, const char *title);
/* The frame at time 0 first clears the screen. */
void cast_add_frame(Buffer *out, size_t milliseconds, const Canvas *canvas, const Theme *theme);
/* Leaves the player's terminal as it was, on a fresh line. */
void cast_add_ending(Buffer *out, size_t milliseconds);

#endif
