/* What the parts of the Haskell export (Sect. 3.5) share.
 *
 * Each regular tree is exactly one Haskell type. A knot is a data type whose constructors do the
 * work of ROLL and UNROLL; every other tree is made of (), Either, pairs, functions and Stream. */
#ifndef IFP_EXPORT_HASKELL_STATE_H
#define IFP_EXPORT_HASKELL_STATE_H

#include "core/base/limits.h"
#include "core/export/haskell/regular.h"

typedef struct DataType {
    const Tree *tree; /* NULL for Nat */
    const char *name;
    const char *constructors[2]; /* a sum has two */
    /* Or else it has one for each alternative, and functions lead to Either and back. */
    const Choice *choice;
    const char *roll, *unroll;
} DataType;

/* A knot as Haskell writes it: List Nat, or List a. */
typedef struct DataUse {
    const DataType *data;
    const Tree *arguments[LIMIT_ARITY]; /* by the numbers of its variables; NULL for the others */
} DataUse;

/* One top-level binding: a program at one type. */
typedef struct Copy {
    const Global *global;
    const char *name;
    const Tree *type;  /* NULL if a hand-written program has none */
    const char *fault; /* and then why */
    struct Copy *next; /* the same program at another type */
    const char *text;  /* once written */
} Copy;

typedef struct Haskell {
    Export *export;
    Forest forest;
    NameTable small_names, capital_names; /* those taken */
    Table data_uses;                      /* Tree → DataUse */
    VECTOR(const DataType *) declared;
    Table copies; /* Global → its most general Copy */
    VECTOR(Copy *) wanted;
    NameTable alternatives; /* see named.h */
    VECTOR(const char *) synonyms;
    int longest_token;
} Haskell;

#endif
