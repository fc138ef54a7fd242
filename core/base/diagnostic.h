/* Faults in what the user wrote: collected as data, and shown with a caret. */
#ifndef IFP_BASE_DIAGNOSTIC_H
#define IFP_BASE_DIAGNOSTIC_H

#include "core/base/source.h"
#include "core/base/text.h"

typedef struct Detail {
    const char *label; /* such as "goal", "found" or "hint"; may be empty */
    const char *text;  /* a line of a drawing starts with a space, and is not wrapped */
} Detail;

typedef struct Diagnostic {
    Location where;
    Location within; /* the step or declaration around it, if known */
    const char *message;
    VECTOR(Detail) details;
    bool is_hole; /* it reports a `todo`, and nothing that is wrong */
} Diagnostic;

typedef struct Diagnostics {
    Arena *arena;
    VECTOR(Diagnostic *) list;
    Location within;               /* given to each new diagnostic */
    VECTOR(const char *) warnings; /* "FILE:LINE:COLUMN: warning: ...", which stop nothing */
} Diagnostics;

Diagnostic *diagnose(Diagnostics *diagnostics, Location where, const char *format, ...)
    PRINTF_LIKE(3, 4);
void diagnostic_add(Diagnostics *diagnostics, Diagnostic *diagnostic, const char *label,
                    const char *text);

/* "FILE:LINE:COLUMN: error: ...", the source line, a caret and the details, safe to print. */
const char *diagnostic_text(Arena *arena, const Diagnostic *diagnostic, Charset charset);

#endif
