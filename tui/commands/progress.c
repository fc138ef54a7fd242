#include "tui/commands/progress.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* Work that ends within the quiet slices shows nothing. */
enum { SEARCH_SLICE = 3000000, REDUCER_SLICE = 500000, QUIET_SLICES = 32, USUAL_COLUMNS = 80 };

static volatile sig_atomic_t interrupted;

static void note_interrupt(int number) {
    (void)number;
    interrupted = 1;
}

void catch_interrupt(void) {
    struct sigaction action;
    if (sigaction(SIGINT, NULL, &action) != 0 || action.sa_handler == SIG_IGN)
        return;
    action = (struct sigaction){.sa_handler = note_interrupt,
                                .sa_flags = (int)(SA_RESETHAND | SA_RESTART)};
    sigaction(SIGINT, &action, NULL);
}

bool was_interrupted(void) {
    return interrupted;
}

void pass_on_interrupt(void) {
    if (!interrupted)
        return;
    (void)fflush(stdout);
    (void)raise(SIGINT);
}

/* The cursor stays where the output goes on. */
static void overwrite(const char *text, size_t columns) {
    Arena scratch = {0};
    Buffer line = {.arena = &scratch};
    buffer_format(&line, "%-*.*s", (int)columns, (int)columns, text);
    buffer_repeat(&line, "\b", columns);
    (void)fputs(buffer_text(&line), stderr);
    arena_release(&scratch);
}

void progress_show(Progress *progress, const char *format, ...) {
    /* A job in the background must not write over what the user is typing. */
    if (++progress->slices <= QUIET_SLICES || tcgetpgrp(STDERR_FILENO) != getpgrp())
        return;
    struct winsize size = {0};
    const size_t width =
        ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col ? size.ws_col : USUAL_COLUMNS;
    const size_t column = isatty(STDOUT_FILENO) ? progress->printed % width : 0;
    Arena scratch = {0};
    va_list arguments;
    va_start(arguments, format);
    const char *line =
        text_format(&scratch, "%s%s (Ctrl-C stops)",
                    column ? " " : "ifp: ", text_vformat(&scratch, format, arguments));
    va_end(arguments);
    const size_t room = width - column - 1;
    const size_t length = strlen(line) < room ? strlen(line) : room;
    progress->shown = length > progress->shown ? length : progress->shown;
    (void)fflush(stdout);
    overwrite(line, progress->shown);
    arena_release(&scratch);
}

void progress_wipe(Progress *progress) {
    /* The terminal's echo of Ctrl-C has moved the cursor on. */
    if (progress->shown && interrupted)
        (void)fputs("\b\b", stderr);
    if (progress->shown)
        overwrite("", progress->shown);
    progress->shown = 0;
}

void reduce_with_progress(Reducer *reducer, Window window, Integer n) {
    Progress progress = {0};
    while (!reducer_work(reducer, window, n, REDUCER_SLICE) && !interrupted) {
        const ReducerProgress done = reducer_progress(reducer);
        progress_show(&progress, "%zu terms, %zu%% of the memory bound", done.work,
                      done.bytes * 100 / done.limit);
    }
    progress_wipe(&progress);
}

bool search_with_progress(NeedSearch *search) {
    Progress progress = {0};
    bool over = false;
    while (!interrupted && !(over = need_search_work(search, SEARCH_SLICE)))
        if (search->trial)
            progress_show(&progress, "trying the first %zu input digits", search->probe);
    progress_wipe(&progress);
    need_search_abandon(search);
    return over;
}
