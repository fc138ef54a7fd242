/* What the parts of the Haskell export (Sect. 3.5) share.
 *
 * Each regular tree is exactly one Haskell type. A knot is a data type whose constructors do the
 * work of ROLL and UNROLL; every other tree is made of (), Either, pairs, functions and Stream. */
#ifndef IFP_EXPORT_HASKELL_H
#define IFP_EXPORT_HASKELL_H

#include "core/base/limits.h"
#include "core/export/regular.h"

typedef struct DataType {
    const Tree *tree; /* NULL for Nat */
    const char *name;
    const char *constructors[2]; /* a sum has two */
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
    int longest_token;
} Haskell;

/* haskell_names.c */
void haskell_reserve_names(Haskell *haskell);
/* The nearest identifier, which may be taken. */
const char *haskell_spelling(Haskell *haskell, const char *name, bool capital);
/* One that is not, and from now on is. */
const char *haskell_name(Haskell *haskell, const char *name, bool capital);
/* Notes a token that no line break may split, and gives it back. */
const char *haskell_token(Haskell *haskell, const char *token);
/* Laid out so that Haskell reads it as one declaration, with a final newline. */
const char *haskell_declaration(const Haskell *haskell, const Layout *layout);

/* haskell_data.c: a knot that is an instance of no data type so far gets a new one. */
const DataUse *haskell_data_use(Haskell *haskell, const Tree *knot);
const DataType *haskell_data_type(Haskell *haskell, const Tree *knot);
/* Whether Haskell sees the type of `actual` as an instance of that of `general`. */
bool haskell_type_fits(Haskell *haskell, const Tree *general, const Tree *actual);

/* haskell_types.c */
typedef enum TypePlace { TYPE_ALONE, TYPE_BEFORE_ARROW, TYPE_AS_ARGUMENT } TypePlace;
bool tree_is_sum_with_unit(const Tree *tree, int side);
bool tree_is_boolean(const Tree *tree);
bool tree_is_digit(const Tree *tree);
void haskell_type(Haskell *haskell, Layout *out, const Tree *tree, TypePlace place);
/* " a b", for the variables of a tree. */
void haskell_type_variables(Layout *out, const Tree *tree);
const char *haskell_data_declaration(Haskell *haskell, const DataType *data);
/* Its instance of the class with which main prints values. */
const char *haskell_data_instance(Haskell *haskell, const DataType *data);

/* haskell_terms.c */
/* name x y = M. Each copy that it needs goes on the `wanted` list. */
void haskell_equation(Haskell *haskell, Layout *out, const Planting *planting, const char *name,
                      const Typing *typing);

/* haskell_runtime.c: the fixed text before and after the programs. */
extern const char HASKELL_PREAMBLE[], HASKELL_MAIN[];

#endif
