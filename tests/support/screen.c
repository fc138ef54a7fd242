#include "tests/support/screen.h"

#include "tests/support/suite.h"

#include <stdlib.h>
#include <time.h>

enum { PATIENCE_SECONDS = 60 };

static Result tmux(const char *arguments) {
    return shell("exec tmux -u -S %s/socket %s", shell_quote(scratch_folder()), arguments);
}

static void pause_briefly(void) {
    nanosleep(&(struct timespec){0, 15000000}, NULL);
}

static void stop_server(void) {
    tmux("kill-server");
}

void screen_start(int width, int height, const char *format, ...) {
    Arena *arena = test_arena();
    va_list arguments;
    va_start(arguments, format);
    const char *command = text_vformat(arena, format, arguments);
    va_end(arguments);
    const char *settings = scratch_file(
        ".tmux.conf",
        "set -g status off\nset -g default-shell /bin/sh\nset -g default-terminal tmux-256color\n");
    setenv("XDG_CONFIG_HOME", scratch_folder(), 1);
    /* With -D the server stays in the test's process group, so it ends even if the test fails. */
    shell("unset TMUX NO_COLOR IFP_THEME COLORFGBG COLUMNS LINES; tmux -u -D -f %s -S %s/socket "
          ">/dev/null 2>&1 &",
          shell_quote(settings), shell_quote(scratch_folder()));
    ck_assert_int_eq(atexit(stop_server), 0);
    for (const time_t start = time(NULL); tmux("-N list-sessions").status != 0; pause_briefly())
        ck_assert_msg(time(NULL) - start < PATIENCE_SECONDS, "tmux does not start");
    output_of(tmux(text_format(arena, "new-session -d -x %d -y %d -c %s %s", width, height,
                               shell_quote(scratch_folder()),
                               shell_quote(text_format(arena, "%s; echo exit $?; cat", command)))));
}

void press(const char *keys) {
    for (const char *key = keys; *key; key += *key == ' ') {
        const char *name = text_slice(test_arena(), key, strcspn(key, " "));
        output_of(tmux(text_format(test_arena(), "send-keys -- %s",
                                   shell_quote(text_equal(name, ";") ? "\\;" : name))));
        key += strlen(name);
        /* A key right behind an escape would be read as part of a sequence. */
        for (int i = 0; i < 8 && text_equal(name, "Escape"); i++)
            pause_briefly();
    }
}

void type_in(const char *text) {
    output_of(tmux(text_format(test_arena(), "send-keys -l -- %s", shell_quote(text))));
}

void paste_text(const char *text) {
    output_of(tmux(text_format(test_arena(), "load-buffer %s \\; paste-buffer -p",
                               shell_quote(scratch_file(".paste", text)))));
}

void screen_resize(int width, int height) {
    output_of(tmux(text_format(test_arena(), "resize-window -x %d -y %d", width, height)));
}

const char *await_screen(const char *text, bool wanted, const char *file, int line) {
    const char *previous = "";
    for (const time_t start = time(NULL);; pause_briefly()) {
        const char *screen = output_of(tmux("capture-pane -p"));
        const bool right = (strstr(screen, text) != NULL) == wanted;
        /* A frame can be caught half drawn, so one that is right is looked at twice. */
        if ((right && *previous) || time(NULL) - start > PATIENCE_SECONDS) {
            assert_contains(screen, text, wanted, file, line);
            return screen;
        }
        previous = right ? screen : "";
    }
}

const char *screen_with_looks(void) {
    return output_of(tmux("capture-pane -p -e"));
}

const char *line_with(const char *screen, const char *text) {
    ASSERT_CONTAINS(screen, text);
    const char *start = strstr(screen, text);
    while (start && start > screen && start[-1] != '\n')
        start--;
    return start ? text_slice(test_arena(), start, strcspn(start, "\n")) : "";
}

void click_on(const char *text, int button) {
    const char *screen = AWAIT(text);
    const char *line = line_with(screen, text);
    int row = 1;
    for (const char *at = screen; at < strstr(screen, text); at++)
        row += *at == '\n';
    const int column =
        1 + text_width(text_slice(test_arena(), line, (size_t)(strstr(line, text) - line)));
    type_in(text_format(test_arena(), "\033[<%d;%d;%dM", button, column, row));
    if (button == 0)
        type_in(text_format(test_arena(), "\033[<0;%d;%dm", column, row));
}
