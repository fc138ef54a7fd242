/* The part of a term that will be printed, as a tree in which notation has been recognised. */
#ifndef IFP_PROGRAM_OUTLINE_H
#define IFP_PROGRAM_OUTLINE_H

#include "core/program/binding.h"
#include "core/program/choice.h"
#include "core/program/print.h"

typedef enum Form {
    FORM_ELIDED,
    FORM_GAP,         /* the one part, with the layers around it left out */
    FORM_LEAF,        /* a free variable, a name, ⊥ or sd x */
    FORM_BOUND,       /* a variable, or a part of one that a pattern names */
    FORM_CONSTANT,    /* Nil, L, R, [], a bare numeral, or an alternative that holds nothing */
    FORM_NUMERAL,     /* nat n, where n alone would be read as something else */
    FORM_SUCCESSOR,   /* the M of M + n */
    FORM_LIST,        /* the members of [M, N] */
    FORM_CONS,        /* M :: N */
    FORM_ALTERNATIVE, /* the fields of node(M, N, K) */
    FORM_CONSTRUCTOR, /* its arguments */
    FORM_TUPLE,       /* (M, N) */
    FORM_CELL,        /* M : N */
    FORM_CYCLE,       /* the cells of (M : N)... */
    FORM_PROJECTION,  /* the stream */
    FORM_SELECTION,   /* the tuple, in M.1 or M.2 */
    FORM_CASE,        /* the scrutinee, then a FORM_CLAUSES if there are any */
    FORM_WAIT,        /* a ▷ M */
    FORM_CLAUSES,     /* the body of each row */
    FORM_LAMBDA,
    FORM_LET, /* the value, the body */
    FORM_APPLY,
    FORM_REC
} Form;

typedef struct Outline {
    const Program *program;
    const struct Outline *parent;
    Form form;
    bool marked;
    size_t depth;
    VECTOR(struct Outline *) parts;
    /* For a constant, its text. For the body of a row, its pattern if that has a notation. */
    const char *text, *pattern;
    size_t numeral;
    /* For the body of a row that binds something: LIST for x :: l, NATURAL for n + 1, and NAMED for
     * the alternative whose name is `pattern`. */
    Spelling row;
    unsigned fields;
    const Program *clause; /* for the body of a row, the innermost clause around it */
    const Program *whole;  /* `program`, inside the lets that have joined a pattern */
    const Bindings *bindings;
    /* What a FORM_BOUND stands for; or the patterns of the lambda, let or row whose body it is. */
    Binding *bound, *patterns[2];
} Outline;

/* It adds the name of each global and alternative that will be shown to `names`. `closed` is the
 * whole term that will be read back, of which `program` is the body. */
const Outline *outline_program(Arena *arena, const Program *closed, const Program *program,
                               PrintOptions options, NameTable *names);

#endif
