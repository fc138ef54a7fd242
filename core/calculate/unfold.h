/* Turns code into graphs, and takes at once the steps that nobody writes on a blackboard: β, a case
 * on a known constructor, and unrolling rec. What is left to do is calls of named programs. */
#ifndef IFP_CALCULATE_UNFOLD_H
#define IFP_CALCULATE_UNFOLD_H

#include "core/calculate/graph.h"

enum { MOST_ARGUMENTS = 64 };

/* What is known of the code. It is only a cache. */
typedef struct Codebook {
    Arena arena;
    Stage stage;
    Table used; /* a lambda or a clause → which of its free variables it uses */
} Codebook;

typedef struct Unfolder {
    Graph *graph;
    Codebook *book;
    /* Looking into a variable that stands for a constructor makes it a pattern. */
    bool makes_patterns;
    size_t fuel, depth;    /* for β with a function that was passed in, which need not end */
    bool starved;          /* some of that was left undone */
    size_t steps;          /* taken in passing */
    const Program *clause; /* the last one chosen, projections aside */
} Unfolder;

Unfolder unfolder_open(Graph *graph, Codebook *book);

typedef enum Standing {
    STANDING_VALUE,
    STANDING_WAITING, /* for its first part */
    STANDING_READY,   /* for a step that is no call */
    STANDING_CALL,
    STANDING_UNKNOWN /* a variable, or something omitted */
} Standing;

/* Through links, and through head or tail of a known pair. */
Vertex *vertex_follow(Graph *graph, Vertex *vertex);
/* The rest take vertices that have been followed. */
Standing vertex_standing(const Unfolder *unfolder, Vertex *vertex);
/* The vertex as a constructor, or NULL if it is none yet. */
Vertex *vertex_constructor(Graph *graph, Vertex *vertex);

typedef struct Call {
    Vertex *function; /* a global, or a rec */
    size_t count;
    Vertex *arguments[MOST_ARGUMENTS];
    const char *names[MOST_ARGUMENTS]; /* of the parameters */
} Call;

/* For a vertex whose standing is a call. */
void call_of(const Unfolder *unfolder, Vertex *vertex, Call *call);
const char *function_name(const Vertex *function);

Vertex *unfold_program(Unfolder *unfolder, const Program *closed);
/* What a call comes to. The call itself is left as it is. */
Vertex *unfold_call(Unfolder *unfolder, const Call *call);
/* The body of a lambda, or of one of a case's clauses, with these for its variables. */
Vertex *unfold_body(Unfolder *unfolder, const Vertex *closure, const Program *binder,
                    Vertex *const *values);
/* Takes the step that the vertex is ready for. */
void unfold_step(Unfolder *unfolder, Vertex *vertex);

#endif
