/* Keys and the mouse, as ncurses reads them. Only the terminal module calls this. */
#ifndef IFP_TUI_SCREEN_KEYBOARD_H
#define IFP_TUI_SCREEN_KEYBOARD_H

#include "tui/screen/event.h"

typedef struct Keyboard {
    bool pasting;
} Keyboard;

/* Teaches ncurses the sequences that terminals send whatever their description says. */
void keyboard_open(void);
/* False if nothing is waiting. */
bool keyboard_read(Keyboard *keyboard, Event *event);

#endif
