/* The engine's memory: a stack, and a heap with a copying collector. */
#ifndef IFP_ENGINE_HEAP_H
#define IFP_ENGINE_HEAP_H

#include "core/engine/code.h"

/* Words in use run from `start` to `top`. Past `limit` there is still room for one block. */
typedef struct Space {
    Word *start, *top, *limit;
    size_t capacity;
} Space;

typedef struct Heap {
    Space objects, stack;
    Space old; /* being emptied by a collection, and otherwise spare */
    size_t reserve;
    size_t most; /* words that all three spaces are meant to stay within */
    size_t kept; /* words of objects that the last collection kept */
    size_t live; /* the same with the stack and the roots */
} Heap;

static inline size_t space_used(const Space *space) {
    return (size_t)(space->top - space->start);
}

static inline bool space_holds(const Space *space, const Word *object) {
    return (uintptr_t)object - (uintptr_t)space->start < space_used(space) * sizeof(Word);
}

static inline bool heap_has_room(const Heap *heap) {
    return heap->objects.top <= heap->objects.limit && heap->stack.top <= heap->stack.limit;
}

void heap_open(Heap *heap, size_t reserve, size_t most);
/* The least memory, in words, in which work can go on at a fair speed. */
size_t heap_need(const Heap *heap);
void heap_close(Heap *heap);
void heap_grow_stack(Heap *heap);

/* A collection is heap_begin, heap_keep for each root other than the stack, and heap_finish. It
 * leaves room for at least `wanted` words. */
void heap_begin(Heap *heap, size_t wanted);
void heap_keep(Heap *heap, Word **root);
void heap_finish(Heap *heap, size_t wanted);

#endif
