/* Long work on the command line. If stderr is a terminal, a line there tells how far it has got,
 * and is wiped at the end. Ctrl-C cuts the work short, so that what there is can be printed. */
#ifndef IFP_TUI_PROGRESS_H
#define IFP_TUI_PROGRESS_H

#include "core/reals/needed.h"
#include "core/reduce/reducer.h"

/* A zeroed one has shown nothing yet. */
typedef struct Progress {
    size_t slices;
    size_t shown;   /* columns */
    size_t printed; /* columns of stdout's unfinished line, which the caller keeps up */
} Progress;

/* Call it after each slice of work of about a fiftieth of a second. */
void progress_show(Progress *progress, const char *format, ...) PRINTF_LIKE(2, 3);
void progress_wipe(Progress *progress);

/* From now on, the first Ctrl-C is only noted. */
void catch_interrupt(void);
bool was_interrupted(void);
/* If there was one, the process ends as it would have, so that a shell's loop stops too. */
void pass_on_interrupt(void);

void reduce_with_progress(Reducer *reducer, Window window, Integer n);
/* False if it was interrupted, and so abandoned. */
bool search_with_progress(NeedSearch *search);

#endif
