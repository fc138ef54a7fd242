#include "core/engine/evaluate.h"

#include "core/engine/handlers.h"

#include <string.h>

enum { MOST_STEPS_AT_ONCE = 256 };

/* The handlers test only their fuel, so they get no more than there is surely room for. */
bool evaluator_run(Evaluator *evaluator, ptrdiff_t *fuel) {
    const Heap *heap = &evaluator->heap;
    evaluator->finished = false;
    while (*fuel > 0 && heap_has_room(heap) && !evaluator->finished) {
        const size_t for_objects = (size_t)(heap->objects.limit - heap->objects.top);
        const size_t for_frames = (size_t)(heap->stack.limit - heap->stack.top);
        const size_t room = for_objects < for_frames ? for_objects : for_frames;
        ptrdiff_t steps = 1 + (ptrdiff_t)(room >> evaluator->reserve_bits);
        steps = steps < MOST_STEPS_AT_ONCE ? steps : MOST_STEPS_AT_ONCE;
        steps = steps < *fuel ? steps : *fuel;
        const ptrdiff_t left = handlers_run(evaluator, steps);
        /* The step that found no fuel was not taken. */
        *fuel -= steps - left - (left < 0);
    }
    return evaluator->finished;
}

const Word *evaluator_next_frame(const Evaluator *evaluator) {
    const ShapeKind kind = object_resolved(evaluator->current)->shape->kind;
    if (kind >= SHAPE_THUNK && kind <= SHAPE_DIGITS)
        return NULL;
    const Word *top = evaluator->heap.stack.top;
    while (top[-1].shape == &UPDATE_FRAME)
        top -= 2;
    const ShapeKind frame = top[-1].shape->kind;
    const bool goes_on = (frame == SHAPE_CASE_FRAME && kind == SHAPE_CONSTRUCTOR) ||
                         (frame == SHAPE_ARGUMENT_FRAME && kind == SHAPE_CLOSURE);
    return goes_on ? top : evaluator->heap.stack.start + 1;
}

void evaluator_start(Evaluator *evaluator, Word *object, Goal goal) {
    (evaluator->heap.stack.top++)->shape = goal == GOAL_COUNT ? &COUNT_FRAME : &LAST_FRAME;
    evaluator->current = object;
    evaluator->count = 0;
    evaluator->of_natural = false;
}

void evaluator_drop(Evaluator *evaluator, size_t words, Word *outcome) {
    Space *stack = &evaluator->heap.stack;
    Word *bottom = stack->start + 1;
    Word *cut = stack->top;
    while (cut > bottom && (size_t)(stack->top - cut) < words)
        cut -= cut[-1].shape->size + 1;
    for (Word *top = cut; top > bottom; top -= top[-1].shape->size + 1)
        if (top[-1].shape == &UPDATE_FRAME)
            redirect(top[-2].object, outcome);
    memmove(bottom, cut, (size_t)(stack->top - cut) * sizeof(Word));
    stack->top -= cut - bottom;
}

void evaluator_freeze(Evaluator *evaluator) {
    Heap *heap = &evaluator->heap;
    Word *awaited = object_resolved(evaluator->current);
    if (awaited->shape->is_called)
        awaited->shape = awaited->shape->twin;
    /* A thunk that needs itself stays a black hole, or indirections could form a cycle. */
    const Word *hole = awaited;
    for (Word *top = heap->stack.top; top[-1].shape->kind < SHAPE_LAST_FRAME;) {
        const Shape *frame = top[-1].shape;
        top -= frame->size + 1;
        if (frame == &UPDATE_FRAME) {
            if (top->object != hole)
                redirect(top->object, awaited);
            continue;
        }
        Word *frozen = heap->objects.top;
        heap->objects.top += shape_words(frame->twin);
        frozen[0].shape = frame->twin;
        frozen[1].object = awaited;
        for (uint32_t i = 0; i < frame->size; i++)
            frozen[2 + i] = top[i];
        awaited = frozen;
    }
    heap->stack.top = heap->stack.start;
    evaluator->current = evaluator->code->stuck;
}

/* The program's own thunk is no root: that would hold on to all its output. */
void evaluator_keep(Evaluator *evaluator) {
    heap_keep(&evaluator->heap, &evaluator->current);
    for (size_t i = 1; i < evaluator->code->globals.count; i++)
        heap_keep(&evaluator->heap, &evaluator->globals[i]);
}

void evaluator_open(Evaluator *evaluator, Arena *arena, const Code *code, size_t most_words) {
    enum { STEP_WORDS = 16 }; /* what a step may take besides its block */
    *evaluator = (Evaluator){code, .registers = ARENA_ARRAY(arena, Word *, code->registers),
                             .globals = ARENA_ARRAY(arena, Word *, code->globals.count),
                             .current = code->stuck};
    Heap *heap = &evaluator->heap;
    const size_t step_words = code->reserve + code->largest_counter + STEP_WORDS;
    while ((size_t)1 << evaluator->reserve_bits < step_words)
        evaluator->reserve_bits++;
    heap_open(heap, step_words + 2 * code->globals.count, most_words);
    for (size_t i = 0; i < code->globals.count; i++) {
        evaluator->globals[i] = heap->objects.top;
        evaluator->globals[i]->shape = code->globals.items[i];
        heap->objects.top += shape_words(code->globals.items[i]);
    }
}
