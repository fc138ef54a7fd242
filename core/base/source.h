/* Source text, and places in it. */
#ifndef IFP_BASE_SOURCE_H
#define IFP_BASE_SOURCE_H

#include "core/base/arena.h"

typedef struct Bytes {
    const char *start;
    size_t length;
} Bytes;

typedef struct Source {
    const char *path;
    const char *text; /* UTF-8, with LF line ends */
    size_t length;
    VECTOR(size_t) line_starts;
    Bytes saved;          /* the file as it was read, if it is one */
    const char *encoding; /* of that, as iconv names it; NULL for UTF-8 */
} Source;

/* A stretch of bytes. With no source it is nowhere. */
typedef struct Location {
    const Source *source;
    size_t offset, length;
} Location;

/* Text to parse, with the stretch that it came from: YAML may have quoted or folded it there. */
typedef struct Snippet {
    const char *text;
    Location where;
} Snippet;

const Source *source_new(Arena *arena, const char *path, const char *text);
/* Text that comes from no file, under a name such as "<expression>". */
Snippet snippet_new(Arena *arena, const char *name, const char *text);
/* Where some bytes of a snippet stand in its source. */
Location snippet_locate(Snippet snippet, size_t offset, size_t length);

/* Both count from 1, and columns count characters. */
size_t location_line(Location where);
size_t location_column(Location where);

#endif
