/* A slip in the YAML of one theorem should not cost the marks of the others. */
#ifndef IFP_MARK_SALVAGE_H
#define IFP_MARK_SALVAGE_H

#include "core/load/yaml.h"

/* A theorem that was left out. */
typedef struct Casualty {
    const char *name;   /* a guess */
    const char *reason; /* "line 7: …" */
} Casualty;

typedef struct Salvage {
    const Node *root; /* NULL if the rest cannot be read either */
    VECTOR(Casualty) casualties;
} Salvage;

/* Reads a file without those theorems that are not YAML by themselves. Indentation says where each
 * starts, and every line keeps its number. */
Salvage salvage_theorems(Arena *arena, const Source *source);

#endif
