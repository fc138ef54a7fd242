#include "tests/support/pty.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

enum { PATIENCE_SECONDS = 180 };

void pty_resize(Pty *pty, int width, int height) {
    ioctl(pty->master, TIOCSWINSZ,
          &(struct winsize){.ws_row = (unsigned short)height, .ws_col = (unsigned short)width});
}

bool pty_start(Pty *pty, Arena *arena, int width, int height, bool controlling,
               const char *command) {
    *pty = (Pty){posix_openpt(O_RDWR | O_NOCTTY), .output = {arena}};
    if (pty->master < 0 || grantpt(pty->master) != 0 || unlockpt(pty->master) != 0)
        return false;
    pty->slave = open(ptsname(pty->master), O_RDWR | O_NOCTTY);
    pty_resize(pty, width, height);
    pty->child = fork();
    if (pty->child == 0) {
        setsid();
        if (controlling)
            ioctl(pty->slave, TIOCSCTTY, 0);
        for (int stream = 0; stream < 3; stream++)
            dup2(pty->slave, stream);
        close(pty->master);
        close(pty->slave);
        unsetenv("COLUMNS");
        unsetenv("LINES");
        unsetenv("NO_COLOR");
        setenv("TERM", "xterm-256color", 1);
        execl("/bin/sh", "sh", "-c", command, (char *)NULL);
        _exit(127);
    }
    return pty->slave >= 0 && pty->child > 0 && fcntl(pty->master, F_SETFL, O_NONBLOCK) == 0;
}

bool pty_read(Pty *pty, int milliseconds) {
    char bytes[16384];
    const bool ready = poll(&(struct pollfd){pty->master, POLLIN, 0}, 1, milliseconds) > 0;
    const ssize_t count = ready ? read(pty->master, bytes, sizeof bytes) : 0;
    for (ssize_t i = 0; pty->output.arena && i < count; i++)
        if (bytes[i]) /* padding */
            buffer_add_bytes(&pty->output, &bytes[i], 1);
    return count > 0;
}

/* One turn of a wait. False when waiting is of no more use. */
static bool keep_waiting(Pty *pty, time_t start) {
    int status = 0;
    if (pty_read(pty, 1))
        return time(NULL) - start < PATIENCE_SECONDS;
    if (!pty->exited && waitpid(pty->child, &status, WNOHANG) == pty->child) {
        pty->exited = true;
        pty->status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
        while (pty_read(pty, 10))
            continue;
        return true;
    }
    return !pty->exited && time(NULL) - start < PATIENCE_SECONDS;
}

bool pty_send(Pty *pty, const char *keys) {
    for (const time_t start = time(NULL); *keys;) {
        const ssize_t written = write(pty->master, keys, strlen(keys));
        if (written > 0)
            keys += written;
        else if (!keep_waiting(pty, start))
            return false;
    }
    return true;
}

bool pty_await_text(Pty *pty, const char *text) {
    for (const time_t start = time(NULL); !strstr(buffer_text(&pty->output), text);)
        if (!keep_waiting(pty, start))
            return false;
    return true;
}

bool pty_await_reading(Pty *pty) {
    const time_t start = time(NULL);
    for (int unread = 1; unread > 0; ioctl(pty->slave, FIONREAD, &unread))
        if (!keep_waiting(pty, start))
            return false;
    return !pty->exited;
}

bool pty_await_exit(Pty *pty) {
    for (const time_t start = time(NULL); keep_waiting(pty, start);)
        continue;
    if (!pty->exited)
        kill(pty->child, SIGKILL);
    return pty->exited;
}

void pty_hang_up(Pty *pty) {
    close(pty->master);
    close(pty->slave);
    pty->master = pty->slave = -1;
}

bool pty_is_cooked(const Pty *pty) {
    struct termios modes;
    return tcgetattr(pty->slave, &modes) == 0 && (modes.c_lflag & ICANON) && (modes.c_lflag & ECHO);
}
