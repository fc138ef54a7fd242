/* What the user did. */
#ifndef IFP_TUI_EVENT_H
#define IFP_TUI_EVENT_H

#include "core/base/arena.h"

#include <stdbool.h>
#include <stdint.h>

/* A key is a character, or one of these. */
enum {
    CHAR_TAB = '\t',
    CHAR_ENTER = '\n',
    CHAR_ESCAPE = 27,
    CHAR_BACKSPACE = 127,
    CHAR_UP = 0x110000,
    CHAR_DOWN,
    CHAR_LEFT,
    CHAR_RIGHT,
    CHAR_HOME,
    CHAR_END,
    CHAR_PAGE_UP,
    CHAR_PAGE_DOWN,
    CHAR_BACK_TAB,
    CHAR_DELETE
};

#define CONTROL(letter) ((letter) - 'a' + 1)

/* As the help spells it; "" for no key. */
const char *key_spelling(Arena *arena, uint32_t key);

typedef enum EventKind {
    EVENT_NONE, /* time passed, or the size changed */
    EVENT_KEY,
    EVENT_CLICK,
    EVENT_WHEEL,
    EVENT_END /* the terminal is gone, or a signal asks us to stop */
} EventKind;

typedef struct Event {
    EventKind kind;
    uint32_t key; /* for the wheel, CHAR_UP or CHAR_DOWN */
    bool pasted;
    int x, y;
} Event;

#endif
