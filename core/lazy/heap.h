/* The lazy evaluator's memory: a stack, and a heap with a copying collector. Private to this
 * folder. */
#ifndef IFP_LAZY_HEAP_H
#define IFP_LAZY_HEAP_H

#include "core/lazy/code.h"

/* Words in use run from `start` to `top`. Past `limit` there is still room for one block. */
typedef struct Space {
    Word *start, *top, *limit;
    size_t capacity;
} Space;

typedef struct Heap {
    Space objects, stack;
    Space old; /* being emptied by a collection, and otherwise spare */
    size_t reserve;
    size_t live; /* words that the last collection kept, roots included */
} Heap;

/* An object's words. Each has room to become an indirection. */
static inline size_t shape_words(const Shape *shape) {
    return shape->size ? shape->size + 1 : 2;
}

void heap_open(Heap *heap, size_t reserve);
void heap_close(Heap *heap);
void heap_grow_stack(Heap *heap);

/* A collection is heap_begin, heap_keep for each root other than the stack, and heap_finish. It
 * leaves room for at least `wanted` words. */
void heap_begin(Heap *heap, size_t wanted);
void heap_keep(Heap *heap, Word **root);
void heap_finish(Heap *heap, size_t wanted);

#endif
