/* Cheney's algorithm. Indirections are dropped, and objects outside the heap stay where they are.
 * head x and tail x become that part if x is a pair by now, or they would keep the other alive.
 */
#include "core/engine/heap.h"

#include <stdlib.h>

enum {
    /* The least room after a collection. A small heap stays in the processor's cache. */
    LEAST_ROOM = 32 * 1024,
    /* Otherwise there is this much for each live word, which keeps the cost of copying linear. */
    ROOM_PER_LIVE_WORD = 2,
    /* Up to this many words, there is more. */
    AMPLE_ROOM = 128 * 1024,
    AMPLE_ROOM_PER_LIVE_WORD = 12,
    /* Near the bound on memory, there is one word of room for this many. */
    LIVE_WORDS_PER_ROOM = 4,
    /* Selectors that are followed in a row. They may form a cycle. */
    MOST_SELECTORS = 8,
    FIRST_STACK = 32 * 1024
};

static const Shape MOVED = {SHAPE_MOVED};

static void resize(Space *space, size_t capacity, size_t kept) {
    Word *start = realloc(space->start, capacity * sizeof(Word));
    if (!start)
        abort();
    *space = (Space){start, start + kept, start, capacity};
}

void heap_open(Heap *heap, size_t reserve, size_t most) {
    *heap = (Heap){.reserve = reserve, .most = most};
    resize(&heap->objects, LEAST_ROOM + reserve, 0);
    resize(&heap->stack, FIRST_STACK + reserve, 0);
    heap->objects.limit += LEAST_ROOM;
    heap->stack.limit += FIRST_STACK;
}

void heap_close(Heap *heap) {
    free(heap->objects.start);
    free(heap->old.start);
    free(heap->stack.start);
}

size_t heap_need(const Heap *heap) {
    return space_used(&heap->stack) + 2 * (heap->kept + heap->kept / LIVE_WORDS_PER_ROOM);
}

void heap_grow_stack(Heap *heap) {
    const size_t depth = space_used(&heap->stack);
    const size_t stride = depth < heap->most / 32 ? depth / 2 : heap->most / 64;
    if (heap->stack.capacity < depth + stride + heap->reserve)
        resize(&heap->stack, depth + depth / 2 + heap->reserve, depth);
    heap->stack.limit = heap->stack.top + stride;
    if (depth > heap->most / 8) {
        free(heap->old.start);
        heap->old = (Space){0};
    }
}

static size_t room_for(size_t live) {
    const size_t ample = AMPLE_ROOM_PER_LIVE_WORD * live;
    return ROOM_PER_LIVE_WORD * live + (ample < AMPLE_ROOM ? ample : AMPLE_ROOM);
}

void heap_begin(Heap *heap, size_t wanted) {
    Space fresh = heap->old;
    heap->old = heap->objects;
    /* Enough even if everything survives. Pages that are never reached cost nothing. */
    const size_t most = space_used(&heap->old) + space_used(&heap->stack);
    const size_t room = room_for(most);
    const size_t capacity = space_used(&heap->old) +
                            (room < heap->most / 2 ? room : heap->most / 2) + LEAST_ROOM + wanted +
                            heap->reserve;
    if (fresh.capacity < capacity) {
        free(fresh.start);
        fresh.start = NULL;
        resize(&fresh, capacity + capacity / 4, 0);
    }
    fresh.top = fresh.start;
    heap->objects = fresh;
    heap->live = 0;
}

/* NULL unless the thunk's field is a pair by now. */
static inline Word *selected(const Word *thunk) {
    const Word *whole = object_resolved(thunk[1].object);
    whole = whole->shape == &MOVED ? whole[1].object : whole;
    return whole->shape->constructor == CONSTRUCTOR_PAIR ? whole[thunk->shape->selects].object
                                                         : NULL;
}

static inline Word *evacuate(Heap *heap, Word *object) {
    const uintptr_t old_start = (uintptr_t)heap->old.start;
    const uintptr_t old_bytes = space_used(&heap->old) * sizeof(Word);
    for (unsigned selectors = 0; (uintptr_t)object - old_start < old_bytes;) {
        const Shape *shape = object->shape;
        if (shape->kind == SHAPE_MOVED)
            return object[1].object;
        Word *same = shape->kind == SHAPE_INDIRECTION                 ? object[1].object
                     : shape->selects && selectors++ < MOST_SELECTORS ? selected(object)
                                                                      : NULL;
        if (same) {
            object = same;
            continue;
        }
        Word *copy = heap->objects.top;
        heap->objects.top += shape_words(shape);
        for (uint32_t i = 0; i <= shape->size; i++)
            copy[i] = object[i];
        object[0].shape = &MOVED;
        object[1].object = copy;
        return copy;
    }
    return object;
}

void heap_keep(Heap *heap, Word **root) {
    *root = evacuate(heap, *root);
    heap->live++;
}

static void keep_fields(Heap *heap, Word *fields, size_t count) {
    for (size_t i = 0; i < count; i++)
        fields[i].object = evacuate(heap, fields[i].object);
}

void heap_finish(Heap *heap, size_t wanted) {
    for (Word *top = heap->stack.top; top > heap->stack.start;) {
        const size_t size = top[-1].shape->size;
        top -= size + 1;
        keep_fields(heap, top, size);
    }
    for (Word *object = heap->objects.start; object < heap->objects.top;) {
        const Shape *shape = object->shape;
        keep_fields(heap, object + 1, shape_pointers(shape));
        object += shape_words(shape);
    }
    heap->kept = space_used(&heap->objects);
    heap->live += heap->kept + space_used(&heap->stack);
    const size_t taken = space_used(&heap->stack) + 2 * heap->kept;
    const size_t spare = taken < heap->most ? (heap->most - taken) / 2 : 0;
    const size_t ample = room_for(heap->live);
    const size_t room = (ample < spare ? ample : spare) + LEAST_ROOM + wanted;
    const size_t left = heap->objects.capacity - heap->reserve - space_used(&heap->objects);
    heap->objects.limit = heap->objects.top + (room < left ? room : left);
}
