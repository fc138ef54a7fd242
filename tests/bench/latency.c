/* Usage: latency IFP STEP
 * Runs the visualiser at 160×48, where 32 digits are in view, and goes to the step. Prints the
 * median and 99th percentile of the milliseconds from a key to the end of its frame, and then the
 * milliseconds of processor time used in two idle seconds. */
#include "tests/support/pty.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum {
    PRESSES = 1000,
    QUIET_MILLISECONDS = 3,
    SETTLE_MILLISECONDS = 1000,
    IDLE_MILLISECONDS = 2000
};

static double milliseconds(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static int compare(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Negative if no frame comes. */
static double time_key(Pty *pty, const char *key) {
    const double start = milliseconds(CLOCK_MONOTONIC);
    double end = start - 1;
    pty_send(pty, key);
    for (int wait = SETTLE_MILLISECONDS; pty_read(pty, wait); wait = QUIET_MILLISECONDS)
        end = milliseconds(CLOCK_MONOTONIC);
    return end - start;
}

int main(int count, char **arguments) {
    Arena arena = {0};
    Pty pty;
    clockid_t processor = 0;
    if (count != 3 || setenv("IFP", arguments[1], 1) != 0 ||
        !pty_start(&pty, &arena, 160, 48, true,
                   "LC_ALL=C.UTF-8 exec \"$IFP\" -e 'stog (sd 0.70710678)'") ||
        !pty_await_text(&pty, "help") || clock_getcpuclockid(pty.child, &processor) != 0)
        return EXIT_FAILURE;
    pty.output.arena = NULL;
    pty_send(&pty, text_format(&arena, ":%s\r", arguments[2]));
    while (pty_read(&pty, SETTLE_MILLISECONDS))
        continue;
    static double times[PRESSES];
    for (int i = 0; i < PRESSES; i++)
        times[i] = time_key(&pty, i % 4 == 3 ? "\033OD" : "\033OC");
    qsort(times, PRESSES, sizeof *times, compare);
    while (pty_read(&pty, SETTLE_MILLISECONDS))
        continue;
    const double before = milliseconds(processor);
    pty_read(&pty, IDLE_MILLISECONDS);
    printf("%.2f %.2f %.2f\n", times[PRESSES / 2], times[PRESSES * 99 / 100],
           milliseconds(processor) - before);
    pty_send(&pty, "q");
    const bool measured = pty_await_exit(&pty) && times[0] >= 0;
    arena_release(&arena);
    return measured ? EXIT_SUCCESS : EXIT_FAILURE;
}
