/* The built program on a pseudo-terminal of its own, for what tmux would hide: terminal modes,
 * signals, raw bytes and timing. It does not use Check, so that the benchmark can share it. */
#ifndef IFP_TESTS_PTY_H
#define IFP_TESTS_PTY_H

#include "core/base/text.h"

#include <sys/types.h>

typedef struct Pty {
    int master, slave;
    pid_t child;
    bool exited;
    int status;    /* the exit code, or 128 plus the signal */
    Buffer output; /* what it has written, unless the arena is NULL */
} Pty;

/* Runs a shell command there. If `controlling`, a hang-up sends it SIGHUP. */
bool pty_start(Pty *pty, Arena *arena, int width, int height, bool controlling,
               const char *command);
void pty_resize(Pty *pty, int width, int height);
/* Reads what arrives within this time, or at once. Tells whether anything did. */
bool pty_read(Pty *pty, int milliseconds);

/* These give false if it ends first, or takes minutes. */
bool pty_send(Pty *pty, const char *keys);
bool pty_await_text(Pty *pty, const char *text);
/* Waits until it has read all that was sent. */
bool pty_await_reading(Pty *pty);
bool pty_await_exit(Pty *pty);

void pty_hang_up(Pty *pty);
/* Whether echo and line editing are on, as a shell needs them. */
bool pty_is_cooked(const Pty *pty);

#endif
