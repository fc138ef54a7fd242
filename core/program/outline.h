/* The part of a term that will be printed, as a tree in which notation has been recognised. */
#ifndef IFP_PROGRAM_OUTLINE_H
#define IFP_PROGRAM_OUTLINE_H

#include "core/program/binding.h"
#include "core/program/print.h"

typedef enum Form {
    FORM_ELIDED,
    FORM_GAP,         /* the one part, with the layers around it left out */
    FORM_LEAF,        /* a free variable, a name, ⊥, nat n or sd x */
    FORM_BOUND,       /* a variable, or a part of one that a pattern names */
    FORM_CONSTANT,    /* Nil, L, R or a digit */
    FORM_NUMERAL,     /* nat n, written out in constructors */
    FORM_CONSTRUCTOR, /* its arguments */
    FORM_TUPLE,       /* (M, N) */
    FORM_CELL,        /* M : N */
    FORM_CYCLE,       /* the cells of (M : N)... */
    FORM_PROJECTION,  /* the stream */
    FORM_SELECTION,   /* the tuple, in case M of {(a, _) → a} */
    FORM_CASE,        /* the scrutinee, then a FORM_CLAUSES if there are any */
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
    const Program *clause; /* for the body of a row, the innermost clause around it */
    const Program *whole;  /* `program`, inside the lets that have joined a pattern */
    const Bindings *bindings;
    /* What a FORM_BOUND stands for; or the patterns of the lambda, let or row whose body it is. */
    Binding *bound, *patterns[2];
} Outline;

/* It adds the name of each global that will be shown to `names`. */
const Outline *outline_program(Arena *arena, const Program *program, PrintOptions options,
                               NameTable *names);

/* Left(a) → case a of {L → …; R → …}, with no other use of a. */
bool clause_splits_sign(const Program *clause);

#endif
