/* Lazy evaluation for `run` and `stog`, which print the cells of a stream as they settle. */
#ifndef IFP_TUI_STREAMING_H
#define IFP_TUI_STREAMING_H

#include "tui/commands/notes.h"
#include "tui/commands/progress.h"

enum { HELD_BYTES = 16384, KNOWN_TEXTS = 8 };

typedef struct Spelt {
    const char *text, *visible;
    size_t bytes, columns;
} Spelt;

/* One line of stdout. Only `invocation` need be set. */
typedef struct Streaming {
    Invocation *invocation;
    Notes notes;
    Progress progress;
    bool closed;   /* nothing more can be written */
    size_t unshut; /* brackets */
    bool in_tuple; /* the last cell was not spelt as one */
    Spelt known[KNOWN_TEXTS];
    size_t held, held_columns;
    char bytes[HELD_BYTES];
} Streaming;

/* Adds to the line a text that lasts, and is known again by its address. */
void stream_constant(Streaming *streaming, const char *text);

/* Evaluates within the window of the options, and gives each cell to the listener. The observation
 * is of what follows the last. The line is left unfinished. */
Observation stream_cells(Streaming *streaming, const Program *program, Listener listener);
/* Prints the whole line: the value in notation, or with --core in core syntax. */
void stream_value(Streaming *streaming, const Program *program);
void stream_end_line(Streaming *streaming);

/* Prints the notes. With --digits all, a pipe that was closed is the usual end, and has none. */
void stream_finish(Streaming *streaming);

#endif
