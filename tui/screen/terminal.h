/* With its keyboard, the one module that calls ncurses. There is one terminal, so it has no handle.
 */
#ifndef IFP_TUI_TERMINAL_H
#define IFP_TUI_TERMINAL_H

#include "tui/screen/canvas.h"
#include "tui/screen/event.h"

enum { WAIT_FOR_EVER = -1 };

/* False, with nothing changed, if the terminal cannot address its cursor. */
bool terminal_open(void);
/* Restores the terminal. If a signal or a hang-up ended it all, the process then dies of that. */
void terminal_close(void);

/* Hands the terminal to another program, and takes it back. */
void terminal_leave(void);
void terminal_enter(void);

void terminal_size(int *width, int *height);
void terminal_show(const Canvas *canvas, const Theme *theme);
Event terminal_wait(int milliseconds);

#endif
