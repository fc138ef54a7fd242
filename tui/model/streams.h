/* The streams of a run at its current step: their names, their digits, and their numbers. */
#ifndef IFP_TUI_MODEL_STREAMS_H
#define IFP_TUI_MODEL_STREAMS_H

#include "core/reduce/census.h"
#include "tui/model/run.h"

enum { RESULT_STREAM = 0, FIRST_INPUT_STREAM = 1 };

/* A zeroed one is ready for use. It counts the reading done for the digits up to the last in view.
 * It lasts no longer than its run. */
typedef struct Streams {
    Census *census;
    Arena arena;
    Integer step; /* that the census is aimed at; NULL if none */
    size_t nodes; /* of the window that it is aimed at */
    bool complete;
    bool partial; /* some position passed the work bound, so more may have been read */
    Table names;  /* term → StreamName */
} Streams;

void streams_release(Streams *streams);
/* Does a slice of work, and tells whether the streams are now those of the run's step. */
bool streams_follow(Streams *streams, Run *run);

typedef enum Code { CODE_OTHER, CODE_SIGNED, CODE_GRAY } Code;

typedef struct StreamRow {
    const char *label;
    VECTOR(const char *) digits; /* NULL for one passed over, and ⊥ for one that is awaited */
    bool repeats;
    Code code;
    Rational value;  /* NULL unless it is known exactly */
    Interval pinned; /* by the digits, unless the code is CODE_OTHER */
} StreamRow;

/* These need a call of streams_follow first. */
size_t streams_count(const Streams *streams);
StreamRow streams_row(Streams *streams, Run *run, Arena *arena, size_t stream);

#endif
