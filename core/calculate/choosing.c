#include "core/calculate/choosing.h"

typedef struct Choosing {
    Graph *graph;
    const Vertex *race;
    Vertex *winner;
    Arena scratch;
    VECTOR(Vertex *) copies;
} Choosing;

static Vertex *in_place_of(Choosing *choosing, Vertex *vertex) {
    Graph *graph = choosing->graph;
    vertex = vertex_follow(graph, vertex);
    vertex = vertex == choosing->race ? choosing->winner : vertex;
    if (vertex->kind != VERTEX_CONSTRUCTOR || !vertex->visited)
        return vertex;
    if (vertex->stamp != graph->stamp) {
        Vertex *copy = vertex_new(graph, VERTEX_CONSTRUCTOR, vertex->code, vertex->count);
        copy->visited = true;
        copy->name = vertex->name;
        for (size_t i = 0; i < vertex->count; i++)
            copy->parts[i] = vertex->parts[i];
        vertex->stamp = graph->stamp;
        vertex->note = copy;
        VECTOR_PUSH(&choosing->scratch, choosing->copies, copy);
    }
    return vertex->note;
}

Vertex *choose_in_value(Graph *graph, Vertex *root, const Vertex *race, Vertex *winner) {
    Choosing choosing = {graph, race, winner};
    graph->stamp++;
    root = in_place_of(&choosing, root);
    for (size_t i = 0; i < choosing.copies.count; i++)
        for (size_t k = 0; k < choosing.copies.items[i]->count; k++) {
            Vertex *copy = choosing.copies.items[i];
            copy->parts[k] = in_place_of(&choosing, copy->parts[k]);
        }
    arena_release(&choosing.scratch);
    return root;
}
