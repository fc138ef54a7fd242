/* Types as graphs, in which fix α. ρ and its unrolling are one node, for inference by unification.
 * Unlike the type checker's, a node can be turned back into a term of RIFP. */
#ifndef IFP_RIFP_TYPE_GRAPH_H
#define IFP_RIFP_TYPE_GRAPH_H

#include "core/logic/rifp.h"

typedef struct TypeNode TypeNode;

/* Start one as {logic}. */
typedef struct TypeGraph {
    Logic *logic;
    Table nodes;          /* a type, or a Variable → its node */
    uint64_t first_open;  /* the birth of the oldest variable that stands for an unknown */
    size_t depth, lowest; /* while a node is spelt */
} TypeGraph;

TypeNode *type_unknown(TypeGraph *graph);
TypeNode *type_formed(TypeGraph *graph, Former former, TypeNode *first, TypeNode *second);
/* A new type variable, which stands for an unknown in the types that are added from now on. */
const Term *type_placeholder(TypeGraph *graph);
TypeNode *type_node(TypeGraph *graph, const Term *type);
/* False if they cannot be one type. */
bool type_unify(TypeGraph *graph, TypeNode *one, TypeNode *other);
/* As it was written, where it was. What is still unknown is 1. NULL if it is not strictly positive.
 */
const Term *type_spelt(TypeGraph *graph, TypeNode *node);

#endif
