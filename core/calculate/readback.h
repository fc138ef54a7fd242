/* A graph as a program, with a let for each piece of shared work. */
#ifndef IFP_CALCULATE_READBACK_H
#define IFP_CALCULATE_READBACK_H

#include "core/calculate/unfold.h"

typedef struct Readback {
    Arena *arena;      /* for the program */
    Unfolder unfolder; /* on a copy made for the purpose, which it changes */
    /* Leave out what is deep or long, call a local recursive function by its name alone, and show a
     * hole as itself. Otherwise the text parses, so a hole is ⊥. */
    bool brief;
    Vertex *to_mark;       /* may be NULL */
    const Program *marked; /* what that came out as; NULL if it is out of sight */
    bool omitted;
} Readback;

/* A variable that no binder holds must have its `global` set, to give it a name. */
const Program *read_back(Readback *readback, Vertex *root);
/* A name that stands for no program. */
const Global *global_placeholder(Arena *arena, const char *name);

#endif
