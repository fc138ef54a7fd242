/* The typing rules of Sect. 3.4. This knows nothing of proofs: it sees a bare program and a type.
 *
 * Programs do not show ROLL and UNROLL, so types are graphs in which fix α. ρ and its unrolling
 * are one node. Two types are equal when they unroll to the same tree, which is sound because
 * fixed points of regular types are unique (Sect. 3.3). */
#ifndef IFP_PROGRAM_TYPECHECK_H
#define IFP_PROGRAM_TYPECHECK_H

#include "core/base/table.h"
#include "core/program/type.h"

/* Its kind is never TYPE_FIX. Read it through shape_find. */
typedef struct Shape {
    TypeKind kind;
    bool open;             /* a variable that inference may still fill in */
    const char *name;      /* of a variable, or of the predicate that a cycle was made for */
    struct Shape *part[2]; /* A(ρ) has ρ for both */
    struct Shape *same;    /* union-find */
    size_t order, component;
    Choice *choice; /* of a sum whose alternatives have a notation */
} Shape;

/* The type of each node of a program. A clause has the type of its body. Under a hand-written
 * name, child[0] types its body for this use. */
typedef struct Typing {
    const Program *program;
    Shape *shape;
    const struct Typing *child[2];
} Typing;

/* Start one as {.arena = arena, .stage = stage}. */
typedef struct Typer {
    Arena *arena;
    Stage stage;
    const Table *holes; /* nodes that may have any type; may be NULL */
    VECTOR(Shape *) shapes;
    VECTOR(Shape *) unifying;
    size_t depth;
    const char *fault;
    const Program *culprit;
} Typer;

/* The fault where two types clash. */
extern const char TYPE_MISMATCH[];

Shape *shape_find(Shape *shape);
/* A type's graph. Its free variables equal only themselves. */
Shape *shape_of_type(Typer *typer, const Type *type);
/* Checks a closed program against a shape, or infers one if `expected` is NULL. An extracted name
 * has any instance of its declared type. NULL, with `fault` set, if the rules give no typing. */
const Typing *typer_check(Typer *typer, const Program *program, Shape *expected);

/* These add what is known about a shape afterwards, as far as it fits. The variables of the type
 * may stand for anything. */
void typer_assume(Typer *typer, Shape *shape, const Type *type);
void typer_add(Typer *typer, const Program *program, Shape *shape);

/* NULL if the program has the type, and otherwise why not. */
const char *type_fault(const Program *program, const Type *type, Stage stage);

#endif
