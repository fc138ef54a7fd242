/* The changes made to files from the screen, to undo and redo. */
#ifndef IFP_TUI_MODEL_HISTORY_H
#define IFP_TUI_MODEL_HISTORY_H

#include "core/base/source.h"
#include "core/base/text.h"

/* One stretch of a file, before and after. Index 0 is before. */
typedef struct Change {
    const char *path;
    size_t offset;
    Bytes stretch[2];
    uint64_t hash[2];    /* of the whole file */
    const char *theorem; /* and the character in the file, where the user was */
    size_t place;
    const char *what; /* as in "assume: u" */
} Change;

typedef struct History {
    Arena arena;
    VECTOR(Change) changes;
    size_t done; /* the rest have been undone */
} History;

/* Forgets what was undone. It copies the draft's texts, and fills in the rest. */
void history_add(History *history, Change draft, Bytes before, Bytes after);
/* The file with the change undone, or with `forward` made again. The start is NULL if the file is
 * not as the change left it. */
Bytes change_applied(Arena *arena, const Change *change, bool forward, Bytes file);

#endif
