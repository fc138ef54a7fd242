/* Programs in the notation that the parser reads. Each span's tag has the node's origin, and the
 * node as its subject. */
#ifndef IFP_PROGRAM_PRINT_H
#define IFP_PROGRAM_PRINT_H

#include "core/base/layout.h"
#include "core/base/table.h"
#include "core/program/program.h"

/* A zeroed one prints everything and marks nothing. */
typedef struct PrintOptions {
    const Program *marked; /* its spans are marked, and it is never elided away */
    /* Show about this many nodes, and "…" for the rest. The time taken then does not depend on
     * the size of the term as a tree. 0 is for source-sized terms only. */
    size_t budget;
    const Table *opened; /* elided subterms to show after all, each with a budget of its own */
} PrintOptions;

/* A closed term. */
void print_program(Layout *out, const Program *program, PrintOptions options);
/* In brackets if it binds less tightly than this. */
void print_program_at(Layout *out, const Program *program, PrintOptions options, Level level);
/* name x y = M. A `rec` at the top is shown as a recursive use of the name. */
void print_equation(Layout *out, const char *name, const Program *body, PrintOptions options);
/* ASCII core syntax with every name opened and no notation. `sd x` is infinite, so it stays.
 * NULL if the text would pass LIMIT_PROGRAM_SIZE nodes. */
const char *program_core_text(Arena *arena, const Program *program, Stage stage);
/* The same, but the names stay. */
const char *program_core_text_with_names(Arena *arena, const Program *program);

#endif
