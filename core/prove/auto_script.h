/* Writes a sketch out as the steps that a student could have written. */
#ifndef IFP_PROVE_AUTO_SCRIPT_H
#define IFP_PROVE_AUTO_SCRIPT_H

#include "core/prove/search/sketch.h"
#include "core/prove/task.h"

/* The reference that stands for a sketch. */
typedef struct Citation {
    const Sketch *sketch; /* NULL where the text is the name of a new variable */
    const char *text;
    bool is_assumed; /* so arith sees it unasked */
    const struct Citation *older;
} Citation;

typedef struct Script {
    const Task *task; /* the steps take its place in the file, and live in its arena */
    Sketchbook *book;
    bool tidies; /* it cuts detours, and names what is used twice */
    const Citation *citations;
    const char *first; /* the text of the first step */
    size_t steps;
} Script;

void script_cite(Script *script, const Sketch *sketch, const char *text, bool is_assumed);
/* A name for an assumption of this form, which hides nothing. */
const char *script_new_name(Script *script, const Proposition *proposition);
/* Each assumption that the sketch needs must have been cited. NULL past a limit. */
ProofStep *script_write(Script *script, const Sketch *sketch);

#endif
