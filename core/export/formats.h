/* The list of export formats. */
#ifndef IFP_EXPORT_FORMATS_H
#define IFP_EXPORT_FORMATS_H

#include "core/export/export.h"

typedef struct ExportFormat {
    const char *name;
    void (*write)(Export *export);
    bool needs_program; /* it cannot show a theorem with holes */
} ExportFormat;

/* NULL past the last. */
const ExportFormat *export_format_at(size_t index);
/* The format called `near->typed`, or else NULL, with the nearest name in `near`. */
const ExportFormat *export_format_find(Suggestion *near);
/* "haskell, latex and dot" */
const char *export_format_names(Arena *arena);

#endif
