/* The built program in tmux, seen as its user sees it. It runs in the scratch folder. */
#ifndef IFP_TESTS_SCREEN_H
#define IFP_TESTS_SCREEN_H

#include "tests/support/shell.h"

/* Runs a shell command, in which the program is "$IFP". When that ends, "exit N" is shown. */
void screen_start(int width, int height, const char *format, ...) PRINTF_LIKE(3, 4);
/* Keys by their tmux names, with spaces between: "j j Enter C-z". */
void press(const char *keys);
void type_in(const char *text);
void paste_text(const char *text);
/* At the first character of some text. `button` is 0 for a click, and 64 or 65 for the wheel. It
 * is sent as xterm would, so start the program with TERM=xterm-256color. */
void click_on(const char *text, int button);
void screen_resize(int width, int height);

/* Wait until the screen does, or does not, hold some text, and return the whole of it. */
#define AWAIT(text) await_screen((text), true, __FILE__, __LINE__)
#define AWAIT_GONE(text) await_screen((text), false, __FILE__, __LINE__)
const char *await_screen(const char *text, bool wanted, const char *file, int line);
/* With the escape sequences for its colours and attributes. */
const char *screen_with_looks(void);
/* The first line of a screen that holds some text. */
const char *line_with(const char *screen, const char *text);

#endif
