/* Running the built program, and other commands, as a user would. */
#ifndef IFP_TESTS_SHELL_H
#define IFP_TESTS_SHELL_H

#include "core/load/file.h"

typedef struct Result {
    int status; /* the exit code, or 128 plus the signal */
    const char *out, *err;
} Result;

/* Runs a command in sh, from the top of the project. The program under test is "$IFP". */
Result shell(const char *format, ...) PRINTF_LIKE(1, 2);
/* The same, for "$IFP" with these arguments. */
Result ifp(const char *format, ...) PRINTF_LIKE(1, 2);
/* The standard output of a command that must have succeeded. */
const char *output_of(Result result);
const char *shell_quote(const char *text);

/* A folder that is removed when the test ends. */
const char *scratch_folder(void);
const char *in_scratch(const char *name);
/* Writes a file there, and returns its path. */
const char *scratch_file(const char *name, const char *text);
const char *read_text(const char *path);

/* The files that a shell pattern matches, in order. */
Paths paths_matching(const char *pattern);

#endif
