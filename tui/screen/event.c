#include "tui/screen/event.h"

#include "core/base/text.h"

const char *key_spelling(Arena *arena, uint32_t key) {
    static const struct {
        uint32_t key;
        const char *name;
    } names[] = {{0, ""},
                 {' ', "space"},
                 {CHAR_TAB, "tab"},
                 {CHAR_ENTER, "enter"},
                 {CHAR_ESCAPE, "esc"},
                 {CHAR_BACKSPACE, "backspace"},
                 {CHAR_UP, "↑"},
                 {CHAR_DOWN, "↓"},
                 {CHAR_LEFT, "←"},
                 {CHAR_RIGHT, "→"},
                 {CHAR_HOME, "home"},
                 {CHAR_END, "end"},
                 {CHAR_PAGE_UP, "pgup"},
                 {CHAR_PAGE_DOWN, "pgdn"},
                 {CHAR_BACK_TAB, "shift-tab"},
                 {CHAR_DELETE, "delete"}};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (names[i].key == key)
            return names[i].name;
    Buffer name = {.arena = arena};
    buffer_add(&name, key < ' ' ? "ctrl-" : "");
    buffer_add_character(&name, key < ' ' ? key - 1 + 'a' : key);
    return buffer_text(&name);
}
