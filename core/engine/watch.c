#include "core/engine/watch.h"

#include <stdlib.h>
#include <string.h>

enum {
    STEP_COST = 3, /* of a step taken alone, in steps of a free run */
    /* Before each object in the copy stand the live object that it is paired with, and the
     * comparison in which it was. */
    PARTNER = -2,
    STAMP = -1,
    HEADER = 2
};

static const Shape COPIED = {SHAPE_MOVED};

typedef struct Copier {
    const Space *heap;
    Word *next;
    const Word *end;
} Copier;

/* Objects outside the heap stand for themselves, and NULL for one that there is no room for. The
 * original is marked as the collector would, and its second word is kept as the stamp. */
static Word *copy_object(Copier *copier, Word *object) {
    object = object_resolved(object);
    if (!space_holds(copier->heap, object))
        return object;
    if (object->shape == &COPIED)
        return object[1].object;
    const size_t words = shape_words(object->shape);
    if ((size_t)(copier->end - copier->next) < HEADER + words)
        return NULL;
    Word *copy = copier->next + HEADER;
    copier->next = copy + words;
    memcpy(copy, object, words * sizeof(Word));
    copy[PARTNER].object = object;
    copy[STAMP] = object[1];
    object[0].shape = &COPIED;
    object[1].object = copy;
    return copy;
}

static void copy_fields(Copier *copier, Word *fields, size_t count) {
    for (size_t i = 0; i < count; i++)
        fields[i].object = copy_object(copier, fields[i].object);
}

static void reserve(Watch *watch, size_t words) {
    if (watch->capacity >= words)
        return;
    watch_close(watch);
    watch->copy = malloc(words * sizeof *watch->copy);
    watch->pending = malloc(words / HEADER * sizeof *watch->pending);
    if (!watch->copy || !watch->pending)
        abort();
    watch->capacity = words;
}

size_t watch_start(Watch *watch, Evaluator *evaluator, size_t words) {
    const Space *stack = &evaluator->heap.stack;
    const Word *floor = stack->top;
    while (floor > stack->start && (size_t)(stack->top - floor) + floor[-1].shape->size < words / 4)
        floor -= floor[-1].shape->size + 1;
    const size_t height = (size_t)(stack->top - floor);
    reserve(watch, words);
    memcpy(watch->copy, floor, height * sizeof(Word));
    watch->floor = (size_t)(floor - stack->start);
    watch->top = watch->lowest = watch->anchor = watch->floor + height;
    watch->count = evaluator->count;

    Word *first = watch->copy + height;
    Copier copier = {&evaluator->heap.objects, first, watch->copy + words};
    watch->current = copy_object(&copier, evaluator->current);
    for (Word *top = first; top > watch->copy;) {
        const size_t size = top[-1].shape->size;
        top -= size + 1;
        copy_fields(&copier, top, size);
    }
    for (Word *at = first; at < copier.next; at += HEADER + shape_words(at[HEADER].shape))
        copy_fields(&copier, at + HEADER + 1, shape_pointers(at[HEADER].shape));
    for (Word *at = first; at < copier.next; at += HEADER + shape_words(at[HEADER].shape)) {
        Word *copy = at + HEADER;
        copy[PARTNER].object[0] = copy[0];
        copy[PARTNER].object[1] = copy[STAMP];
        copy[STAMP].number = 0;
    }
    return (size_t)(copier.next - watch->copy);
}

/* One attempt to map the copy onto the live graph. */
typedef struct Comparison {
    Watch *watch;
    size_t paired; /* objects, which are listed in the watch's `pending` */
} Comparison;

static inline bool pair(Comparison *comparison, Word *copy, Word *live) {
    Watch *watch = comparison->watch;
    live = object_resolved(live);
    if ((uintptr_t)copy - (uintptr_t)watch->copy >= watch->capacity * sizeof(Word))
        return copy == live;
    if (copy->shape != live->shape)
        return false;
    if (copy[STAMP].number == watch->comparisons)
        return copy[PARTNER].object == live;
    copy[STAMP].number = watch->comparisons;
    copy[PARTNER].object = live;
    watch->pending[comparison->paired++] = copy;
    return true;
}

static inline bool pair_fields(Comparison *comparison, const Word *copy, const Word *live,
                               size_t count) {
    for (size_t i = 0; i < count; i++)
        if (!pair(comparison, copy[i].object, live[i].object))
            return false;
    return true;
}

static bool pair_frames(Comparison *comparison, const Word *live) {
    const Watch *watch = comparison->watch;
    const Word *copy = watch->copy + (watch->top - watch->floor);
    while (copy > watch->copy + (watch->lowest - watch->floor)) {
        const Shape *frame = copy[-1].shape;
        if (frame != live[-1].shape)
            return false;
        copy -= frame->size + 1;
        live -= frame->size + 1;
        if (!pair_fields(comparison, copy, live, frame->size))
            return false;
    }
    return true;
}

static bool pair_reachable(Comparison *comparison) {
    for (size_t i = 0; i < comparison->paired; i++) {
        const Word *copy = comparison->watch->pending[i];
        const Word *live = copy[PARTNER].object;
        const size_t size = copy->shape->size;
        if (shape_pointers(copy->shape) ? !pair_fields(comparison, copy + 1, live + 1, size)
                                        : memcmp(copy + 1, live + 1, size * sizeof(Word)) != 0)
            return false;
    }
    return true;
}

/* A black hole that one of the compared frames will fill has a value to come, while one from lower
 * down is as good as ⊥. The frames have paired the first kind, so no other may share a partner. */
static bool holes_are_distinct(const Comparison *comparison) {
    Word *const *copies = comparison->watch->pending;
    for (size_t i = 0; i < comparison->paired; i++)
        if (copies[i]->shape->kind == SHAPE_BLACK_HOLE)
            copies[i][PARTNER].object[1].number = i;
    for (size_t i = 0; i < comparison->paired; i++)
        if (copies[i]->shape->kind == SHAPE_BLACK_HOLE && copies[i][PARTNER].object[1].number != i)
            return false;
    return true;
}

static bool has_come_back(Watch *watch, const Evaluator *evaluator, ptrdiff_t *fuel) {
    const Space *stack = &evaluator->heap.stack;
    if (space_used(stack) < watch->top)
        return false;
    /* The lowest frame is the rarest, so it is the first test. */
    if (watch->lowest < watch->top && (stack->top - (watch->top - watch->anchor))[-1].shape !=
                                          watch->copy[watch->anchor - watch->floor - 1].shape)
        return false;
    Comparison comparison = {watch};
    watch->comparisons++;
    const bool same = pair(&comparison, watch->current, evaluator->current) &&
                      pair_frames(&comparison, stack->top) && pair_reachable(&comparison) &&
                      holes_are_distinct(&comparison);
    *fuel -= (ptrdiff_t)comparison.paired;
    return same;
}

Sighting watch_run(Watch *watch, Evaluator *evaluator, ptrdiff_t *fuel) {
    while (*fuel > 0 && heap_has_room(&evaluator->heap)) {
        const Word *frame_end = evaluator_next_frame(evaluator);
        const size_t end = frame_end ? (size_t)(frame_end - evaluator->heap.stack.start) : SIZE_MAX;
        if (end <= watch->floor)
            return SIGHTING_LOST;
        if (frame_end && end <= watch->lowest) {
            watch->anchor = end;
            watch->lowest = end - frame_end[-1].shape->size - 1;
        }
        ptrdiff_t step = 1;
        const bool finished = evaluator_run(evaluator, &step);
        *fuel -= STEP_COST - step;
        if (finished)
            return SIGHTING_FINISHED;
        /* A step may end by filling a thunk. */
        const size_t depth = space_used(&evaluator->heap.stack);
        if (depth < watch->floor)
            return SIGHTING_LOST;
        if (depth < watch->lowest) {
            watch->anchor = watch->lowest;
            watch->lowest = depth;
        }
        if (has_come_back(watch, evaluator, fuel))
            return SIGHTING_LOOP;
    }
    return SIGHTING_NONE;
}

void watch_close(Watch *watch) {
    free(watch->copy);
    free((void *)watch->pending);
}
