#include "core/calculate/graph.h"

static size_t size_for(size_t count) {
    return sizeof(Vertex) + (count ? count : 1) * sizeof(Vertex *); /* any can become a link */
}

Vertex *vertex_new(Graph *graph, VertexKind kind, const Program *code, size_t count) {
    Vertex *vertex = arena_alloc(&graph->arena, size_for(count));
    vertex->kind = (uint8_t)kind;
    vertex->count = (uint16_t)count;
    vertex->serial = ++graph->made;
    vertex->code = code;
    return vertex;
}

Vertex *vertex_through_links(Vertex *vertex) {
    Vertex *end = vertex;
    while (end && end->kind == VERTEX_LINK)
        end = end->parts[0];
    while (vertex != end) {
        Vertex *next = vertex->parts[0];
        vertex->parts[0] = end;
        vertex = next;
    }
    return end;
}

void vertex_become(Vertex *vertex, Vertex *result) {
    result = vertex_through_links(result);
    if (result == vertex) {
        vertex->kind = VERTEX_BOTTOM;
        vertex->count = 0;
        return;
    }
    result->name = result->name ? result->name : vertex->name;
    vertex->kind = VERTEX_LINK;
    vertex->count = 1;
    vertex->parts[0] = result;
}

Copier copier_open(Graph *from, Graph *to, size_t budget) {
    from->stamp++;
    to->made = from->made;
    return (Copier){from, to, budget};
}

Vertex *copier_root(Copier *copier, Vertex *vertex) {
    vertex = vertex && copier->shortcut ? copier->shortcut(copier->from, vertex)
                                        : vertex_through_links(vertex);
    if (!vertex || vertex->stamp == copier->from->stamp)
        return vertex ? vertex->note : NULL;
    if (copier->budget && copier->copies.count >= copier->budget) {
        copier->omitted = true;
        return vertex_new(copier->to, VERTEX_OMITTED, NULL, 0);
    }
    Vertex *copy = arena_copy(&copier->to->arena, vertex, size_for(vertex->count));
    copy->stamp = 0;
    if (copy->kind == VERTEX_DIGITS)
        copy->number = rational_keep(&copier->to->arena, copy->number);
    if (copier->budget) {
        /* A copy to be shown spends nothing on what `nat n` and `sd x` stand for. */
        copy->visited = false;
        if (copy->kind == VERTEX_DIGITS || copy->kind == VERTEX_NATURAL)
            copy->parts[0] = NULL;
    }
    vertex->stamp = copier->from->stamp;
    vertex->note = copy;
    VECTOR_PUSH(&copier->scratch, copier->copies, copy);
    return copy;
}

size_t copier_close(Copier *copier) {
    for (size_t i = 0; i < copier->copies.count; i++) {
        Vertex *copy = copier->copies.items[i];
        for (size_t k = 0; k < copy->count; k++)
            copy->parts[k] = copier_root(copier, copy->parts[k]);
    }
    arena_release(&copier->scratch);
    return copier->copies.count;
}
