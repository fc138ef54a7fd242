/* The pattern that a bound variable is shown as, worked out from the projections of it. */
#ifndef IFP_PROGRAM_BINDING_H
#define IFP_PROGRAM_BINDING_H

#include "core/program/program.h"

/* A variable, or a part of one. */
typedef struct Binding {
    const Program *source; /* its binder, or a projection that takes it; NULL for an unused part */
    const char *label;     /* the name that it was given, or NULL */
    const char *name;      /* the label, or else a name made up for it; NULL if it is not `whole` */
    bool whole;            /* it is used other than through `parts` */
    Spelling spelling;     /* of `parts`: TUPLE or STREAM */
    struct Binding *parts[2]; /* both or neither */
    unsigned depth;
    bool spread;       /* it is shown only as its parts, even where it is used whole */
    const char *shown; /* for the printer: `name`, made distinct */
} Binding;

/* What the variables stand for, innermost first. */
typedef struct Bindings {
    Binding *binding; /* NULL for a variable that cannot occur */
    const struct Bindings *outer;
} Bindings;

/* The pattern for a variable of a lambda or a clause, counted from the left. A tuple is always
 * taken apart. A stream keeps head and tail, unless its parts have labels and it has none.
 * `let y = part in M` only names a part, so it joins the pattern, unless it is `kept`. */
Binding *binding_of(Arena *arena, const Program *binder, unsigned variable, const Program *kept);

/* The same for the variable of a clause that holds a tuple with this many members, each of which
 * then has a place in the pattern. */
Binding *binding_of_fields(Arena *arena, const Program *clause, unsigned fields,
                           const Program *kept);

const Bindings *bindings_add(Arena *arena, const Bindings *outer, Binding *binding);
/* What a variable, or a chain of projections of one, stands for; NULL if no pattern has it. */
Binding *bindings_find(const Bindings *bindings, const Program *program);
/* The part that a let names, if the let has joined a pattern; otherwise NULL. */
Binding *bindings_find_let(const Bindings *bindings, const Program *program, const Program *kept);

#endif
