/* Reading a text file in whatever encoding it was saved. */
#ifndef IFP_LOAD_FILE_H
#define IFP_LOAD_FILE_H

#include "core/base/diagnostic.h"

/* UTF-8, UTF-16 or Windows-1252, with any line ends and kinds of space, as plain UTF-8 with LF.
 * Text that looks like another legacy encoding gets a warning or a fault. NULL after reporting a
 * fault. */
const Source *source_decode(Diagnostics *diagnostics, const char *path, const char *bytes,
                            size_t length);
/* Replaces the characters of a text from `start` up to `end`. */
typedef struct TextEdit {
    size_t start, end;
    const char *text;
} TextEdit;

/* The file's bytes with an edit made, in its own encoding and line ends. All other bytes stay.
 * Their start is NULL if the encoding lacks one of the new characters. */
Bytes source_edited(Arena *arena, const Source *source, TextEdit edit);

/* A file that cannot be read is reported at `asked_at`, which may be nowhere. */
const Source *source_read(Diagnostics *diagnostics, const char *path, Location asked_at);

/* The folder of a path, or "." if it names none. */
const char *path_folder(Arena *arena, const char *path);
const char *path_base_name(const char *path);
bool path_exists(const char *path);
/* Whether it exists and is no directory. */
bool path_is_file(const char *path);

typedef VECTOR(const char *) Paths;

/* The names of the .yaml and .yml files in a folder, sorted. */
Paths folder_yaml_files(Arena *arena, const char *folder);

#endif
