/* Terms as graphs, in which what is shared is one vertex, and copying them. */
#ifndef IFP_CALCULATE_GRAPH_H
#define IFP_CALCULATE_GRAPH_H

#include "core/base/table.h"
#include "core/base/text.h"
#include "core/program/program.h"

typedef enum VertexKind {
    VERTEX_LINK, /* it has become its one part */
    VERTEX_BOTTOM,
    VERTEX_CONSTRUCTOR,
    VERTEX_NATURAL, /* these two are values. Their part, once something has looked at */
    VERTEX_DIGITS,  /* them, is the constructor that they stand for */
    VERTEX_LAMBDA,  /* parts: the values of its free variables; NULL for those that it does not use
                     */
    VERTEX_CASE,    /* parts: the scrutinee, then the same for its clauses */
    VERTEX_APPLY,
    VERTEX_GLOBAL,
    VERTEX_REC, /* part: its body, in which it stands for itself. It keeps a function's name */
    /* These two occur only in a graph that is made to be shown. */
    VERTEX_VARIABLE, /* part: for a parameter of an equation, the argument that it stands for */
    VERTEX_OMITTED
} VertexKind;

typedef struct Vertex {
    uint8_t kind; /* a VertexKind */
    bool visited; /* by the evaluator, or in a graph to be shown by the reader */
    uint16_t count;
    size_t serial; /* in order of making; a copy has the same */
    const Program *code;
    const char *name; /* of the first variable that was bound to it; may be NULL */
    union {
        size_t natural;
        Rational number;
        const Global *global;
    };
    /* A walk's note on it, which holds while the stamp is the graph's. */
    size_t stamp;
    union {
        void *note;
        size_t ordinal;
    };
    struct Vertex *parts[];
} Vertex;

typedef struct Graph {
    Arena arena;
    size_t made, stamp;
} Graph;

/* Its parts are NULL. */
Vertex *vertex_new(Graph *graph, VertexKind kind, const Program *code, size_t count);
/* The vertex that it has become. NULL stays NULL. */
Vertex *vertex_through_links(Vertex *vertex);
/* What is defined as itself becomes ⊥. */
void vertex_become(Vertex *vertex, Vertex *result);

/* Copies vertices, nearest the roots first, and leaves the originals as they are. */
typedef struct Copier {
    Graph *from, *to;
    size_t budget; /* past so many, what is left is omitted; 0 for no bound */
    /* What to copy in place of a vertex, such as the part that it projects; may be NULL. */
    Vertex *(*shortcut)(Graph *graph, Vertex *vertex);
    Arena scratch;
    VECTOR(Vertex *) copies;
    bool omitted;
} Copier;

Copier copier_open(Graph *from, Graph *to, size_t budget);
/* Its parts are the originals' until copier_close. NULL stays NULL. */
Vertex *copier_root(Copier *copier, Vertex *vertex);
/* Returns how many vertices were copied. */
size_t copier_close(Copier *copier);

#endif
