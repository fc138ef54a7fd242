#define NCURSES_WIDECHAR 1
#include "tui/screen/keyboard.h"

#include <curses.h>
#include <string.h>

enum { PASTE_START = KEY_MAX + 1000, PASTE_END, FIRST_KEYPAD };

/* In keypad mode these keys send ESC O and the letter below each. */
static const char KEYPAD[] = "*+,-./0123456789=";
static const char KEYPAD_LETTERS[] = "jklmnopqrstuvwxyX";

/* The description may have given the sequence to another key. */
static void define(const char *sequence, int code) {
    define_key(sequence, 0);
    define_key(sequence, code);
}

void keyboard_open(void) {
    static const struct {
        const char *sequence;
        int code;
    } keys[] = {{"\033[200~", PASTE_START}, {"\033[201~", PASTE_END}, {"\033[1~", KEY_HOME},
                {"\033[7~", KEY_HOME},      {"\033[H", KEY_HOME},     {"\033OH", KEY_HOME},
                {"\033[4~", KEY_END},       {"\033[8~", KEY_END},     {"\033[F", KEY_END},
                {"\033OF", KEY_END},        {"\033[5~", KEY_PPAGE},   {"\033[6~", KEY_NPAGE},
                {"\033[3~", KEY_DC},        {"\033[Z", KEY_BTAB},     {"\033OM", KEY_ENTER}};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        define(keys[i].sequence, keys[i].code);
    for (int i = 0; KEYPAD_LETTERS[i]; i++)
        define((const char[]){CHAR_ESCAPE, 'O', KEYPAD_LETTERS[i], '\0'}, FIRST_KEYPAD + i);
}

static Event mouse_event(void) {
    MEVENT mouse;
    if (getmouse(&mouse) != OK ||
        !(mouse.bstate & (BUTTON1_PRESSED | BUTTON4_PRESSED | BUTTON5_PRESSED)))
        return (Event){EVENT_NONE};
    return (Event){mouse.bstate & BUTTON1_PRESSED ? EVENT_CLICK : EVENT_WHEEL,
                   mouse.bstate & BUTTON4_PRESSED ? CHAR_UP : CHAR_DOWN, false, mouse.x, mouse.y};
}

static Event function_key_event(Keyboard *keyboard, int code) {
    static const struct {
        int code;
        uint32_t key;
    } keys[] = {
        {KEY_UP, CHAR_UP},         {KEY_DOWN, CHAR_DOWN},           {KEY_LEFT, CHAR_LEFT},
        {KEY_RIGHT, CHAR_RIGHT},   {KEY_HOME, CHAR_HOME},           {KEY_END, CHAR_END},
        {KEY_PPAGE, CHAR_PAGE_UP}, {KEY_NPAGE, CHAR_PAGE_DOWN},     {KEY_BTAB, CHAR_BACK_TAB},
        {KEY_DC, CHAR_DELETE},     {KEY_BACKSPACE, CHAR_BACKSPACE}, {KEY_ENTER, CHAR_ENTER}};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (keys[i].code == code)
            return (Event){EVENT_KEY, keys[i].key, keyboard->pasting};
    if (code >= FIRST_KEYPAD && code < FIRST_KEYPAD + (int)strlen(KEYPAD))
        return (Event){EVENT_KEY, (uint32_t)KEYPAD[code - FIRST_KEYPAD], keyboard->pasting};
    if (code == PASTE_START || code == PASTE_END)
        keyboard->pasting = code == PASTE_START;
    return code == KEY_MOUSE ? mouse_event() : (Event){EVENT_NONE};
}

/* An escape with more right behind it is a sequence that ncurses does not know. Its letters must
 * not act as keys; the arrows are worth rescuing. */
static Event escape_event(const Keyboard *keyboard) {
    wint_t next = 0;
    const int status = get_wch(&next);
    if (status == KEY_CODE_YES)
        ungetch((int)next);
    else if (status == OK && next != '[' && next != 'O')
        unget_wch((wchar_t)next);
    if (status != OK || (next != '[' && next != 'O'))
        return (Event){EVENT_KEY, CHAR_ESCAPE, keyboard->pasting};
    while (get_wch(&next) == OK && next < '@')
        continue;
    static const uint32_t arrows[] = {CHAR_UP, CHAR_DOWN, CHAR_RIGHT, CHAR_LEFT};
    return next >= 'A' && next <= 'D' ? (Event){EVENT_KEY, arrows[next - 'A'], keyboard->pasting}
                                      : (Event){EVENT_NONE};
}

bool keyboard_read(Keyboard *keyboard, Event *event) {
    wint_t code = 0;
    const int status = get_wch(&code);
    if (status == ERR)
        return false;
    if (status == KEY_CODE_YES)
        *event = function_key_event(keyboard, (int)code);
    else if (code == CHAR_ESCAPE)
        *event = escape_event(keyboard);
    else
        *event = (Event){EVENT_KEY,
                         code == '\r'   ? CHAR_ENTER
                         : code == '\b' ? CHAR_BACKSPACE
                                        : code,
                         keyboard->pasting};
    return true;
}
