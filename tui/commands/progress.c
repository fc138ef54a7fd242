#include "tui/commands/progress.h"

#include <stdio.h>
#include <unistd.h>

/* A slice takes about a tenth of a second. Work that ends within the quiet ones shows nothing. */
enum { LAZY_SLICE = 10000000, REDUCER_SLICE = 2000000, QUIET_SLICES = 8, LINE_WIDTH = 64 };

typedef struct Progress {
    size_t slices;
    bool shown;
} Progress;

PRINTF_LIKE(2, 3)
static void show(Progress *progress, const char *format, ...) {
    /* A job in the background must not write over what the user is typing. */
    if (++progress->slices <= QUIET_SLICES || tcgetpgrp(STDERR_FILENO) != getpgrp())
        return;
    Arena scratch = {0};
    va_list arguments;
    va_start(arguments, format);
    const char *line =
        text_format(&scratch, "ifp: %s (Ctrl-C stops)", text_vformat(&scratch, format, arguments));
    va_end(arguments);
    (void)fflush(stdout);
    (void)fprintf(stderr, "%-*.*s\r", LINE_WIDTH, LINE_WIDTH, line);
    arena_release(&scratch);
    progress->shown = true;
}

static void wipe(const Progress *progress) {
    if (progress->shown)
        (void)fprintf(stderr, "%*s\r", LINE_WIDTH, "");
}

Observation evaluate_with_progress(Arena *arena, const Program *program, Stage stage, Window window,
                                   LazyBounds bounds) {
    Progress progress = {0};
    Evaluation *evaluation = lazy_start(arena, program, stage, window, bounds);
    while (!lazy_work(evaluation, LAZY_SLICE))
        show(&progress, "%zu million steps, %zu constructors",
             progress.slices * (LAZY_SLICE / 1000000), lazy_found(evaluation));
    wipe(&progress);
    return lazy_finish(evaluation);
}

void reduce_with_progress(Reducer *reducer, Window window, Integer n) {
    Progress progress = {0};
    while (!reducer_work(reducer, window, n, REDUCER_SLICE)) {
        const ReducerProgress done = reducer_progress(reducer);
        show(&progress, "%zu terms, %zu%% of the memory bound", done.work,
             done.bytes * 100 / done.limit);
    }
    wipe(&progress);
}

void search_with_progress(NeedSearch *search) {
    Progress progress = {0};
    while (!need_search_work(search, LAZY_SLICE))
        if (search->trial)
            show(&progress, "trying the first %zu input digits", search->probe);
    wipe(&progress);
}
