/* Types as regular trees. The type checker has many graphs for one tree, such as nat and 1 + nat;
 * a forest has just one node for it, so trees are equal when their addresses are. */
#ifndef IFP_EXPORT_HASKELL_REGULAR_H
#define IFP_EXPORT_HASKELL_REGULAR_H

#include "core/export/export.h"
#include "core/program/choice.h"
#include "core/program/typecheck.h"

typedef struct Tree {
    TypeKind kind; /* never TYPE_FIX */
    struct Tree *part[2];
    size_t variable;      /* a variable's number */
    uint64_t variables;   /* bit n is set if variable n occurs */
    bool is_stream;       /* ρ × itself, and not inside ρ */
    bool is_knot;         /* every cycle passes through a stream or a knot */
    const char *hint;     /* the predicate that a knot is the type of, if known */
    const Choice *choice; /* the names of its alternatives, if known */
    size_t visit, place;
} Tree;

bool tree_is_sum_with_unit(const Tree *tree, int side);
bool tree_is_boolean(const Tree *tree);
bool tree_is_digit(const Tree *tree);

/* Start one as {.export = export}. */
typedef struct Forest {
    Export *export;
    NameTable trees; /* by their descriptions */
    size_t clock;
    bool has_race; /* one of them is an A(ρ) */
} Forest;

/* The shapes of one typing. Start one as {.forest = forest, .typer = {...}}. */
typedef struct Planting {
    Forest *forest;
    Typer typer;
    Table shapes;    /* Tree → the Shape made for it */
    Table variables; /* Shape → the number of the variable */
    Tree **trees;    /* by Shape.order */
} Planting;

/* A shape for a tree, to check a program against. */
Shape *planting_shape(Planting *planting, const Tree *tree);
/* Finds the tree of every shape. The variables of `type` are numbered, unless planting_shape has
 * done so, and other unknown types are taken to be 1. False past a limit. */
bool plant(Planting *planting, Shape *type, bool generalise);
Tree *planted(const Planting *planting, Shape *shape);

#endif
