/* Free runs take turns with watches, each a fixed share of the work so far. So a loop is proved
 * within a constant factor of the steps that lead into it and once round it. */
#include "core/engine/engine.h"

#include "core/engine/compile.h"

enum {
    LEAST_WATCH = 1024,
    WATCH_SHARE = 4,  /* a watch lasts for the work so far divided by this */
    COPY_SHARE = 128, /* of memory, for a watch's copy and for a suspended stack */
    WORDS_IN_A_STEP = 2
};

Engine *engine_new(const Program *program, Stage stage, size_t bytes, Roots roots) {
    Arena arena = {0};
    Engine *engine = ARENA_NEW(&arena, Engine);
    const size_t words = bytes / sizeof(Word);
    *engine = (Engine){arena, roots, .ceiling = words - words / 8};
    const Code *code = code_compile(&engine->arena, program, stage, bytes / 4);
    if (!code) {
        engine_free(engine);
        return NULL;
    }
    evaluator_open(&engine->evaluator, &engine->arena, code, words);
    return engine;
}

void engine_free(Engine *engine) {
    if (!engine)
        return;
    heap_close(&engine->evaluator.heap);
    watch_close(&engine->watch);
    Arena arena = engine->arena;
    arena_release(&arena);
}

static void collect(Engine *engine, size_t wanted) {
    Evaluator *evaluator = &engine->evaluator;
    Heap *heap = &evaluator->heap;
    heap_begin(heap, wanted);
    evaluator_keep(evaluator);
    engine->roots.keep(engine->roots.owner, heap);
    heap_finish(heap, wanted);
    engine->spent += heap->live / WORDS_IN_A_STEP;
}

static Word *new_object(Engine *engine, const Shape *shape) {
    Space *objects = &engine->evaluator.heap.objects;
    if (objects->top > objects->limit)
        collect(engine, 0);
    Word *object = objects->top;
    objects->top += shape_words(shape);
    object->shape = shape;
    return object;
}

Word *engine_program(Engine *engine) {
    return new_object(engine, engine->evaluator.code->globals.items[0]);
}

Word *engine_part(Engine *engine, Word *const *root, unsigned part) {
    Word *object = new_object(engine, engine->evaluator.code->parts[part]);
    object[1].object = *root;
    return object;
}

void engine_begin(Engine *engine, Word *object, Goal goal, size_t spent, size_t quiet) {
    evaluator_start(&engine->evaluator, object, goal);
    engine->watching = false;
    engine->spent = spent;
    engine->phase_end = quiet;
}

void engine_suspend(Engine *engine) {
    Evaluator *evaluator = &engine->evaluator;
    const Heap *heap = &evaluator->heap;
    evaluator_drop(evaluator, heap->most / COPY_SHARE, evaluator->code->abandoned);
    const size_t wanted = 2 * space_used(&heap->stack);
    if (heap->objects.limit - heap->objects.top < (ptrdiff_t)wanted)
        collect(engine, wanted);
    evaluator_freeze(evaluator);
}

static void change_phase(Engine *engine) {
    engine->watching = !engine->watching || engine->suspicious;
    const size_t share = engine->suspicious ? 1 : engine->watching ? WATCH_SHARE : 2;
    const size_t length = LEAST_WATCH + engine->spent / share;
    if (engine->watching) {
        const size_t most = engine->evaluator.heap.most / COPY_SHARE;
        engine->spent +=
            watch_start(&engine->watch, &engine->evaluator, length < most ? length : most);
    }
    engine->phase_end = engine->spent + length;
}

/* The frames that came back have no value as a whole, and so nothing below them has. But a thunk
 * among them awaits only a part of that, and may well have one. */
static Verdict end_loop(Engine *engine) {
    Evaluator *evaluator = &engine->evaluator;
    const bool counting = evaluator->count != engine->watch.count;
    if (!counting)
        evaluator_drop(evaluator, engine->watch.top - engine->watch.lowest,
                       evaluator->code->no_value);
    engine_suspend(engine);
    evaluator->current = evaluator->code->no_value;
    return counting ? VERDICT_ENDLESS : VERDICT_FOUND;
}

/* If what the object leaves behind is still held, later ones get half of the memory that remains.
 */
static Verdict end_full(Engine *engine) {
    const Heap *heap = &engine->evaluator.heap;
    engine_suspend(engine);
    collect(engine, 0);
    const size_t held = heap_need(heap);
    if (engine->ceiling < held / 2 + heap->most / 2)
        engine->ceiling = held / 2 + heap->most / 2;
    engine->exhausted = held > heap->most - heap->most / 64;
    return VERDICT_FULL;
}

/* False if there is none to be had. */
static bool make_room(Engine *engine) {
    Heap *heap = &engine->evaluator.heap;
    if (heap->objects.top > heap->objects.limit || heap_need(heap) > engine->ceiling)
        collect(engine, 0);
    if (heap_need(heap) > engine->ceiling)
        return false;
    if (heap->stack.top > heap->stack.limit)
        heap_grow_stack(heap);
    return true;
}

Verdict engine_run(Engine *engine, size_t until) {
    Evaluator *evaluator = &engine->evaluator;
    if (engine->exhausted) {
        engine_suspend(engine);
        return VERDICT_FULL;
    }
    while (engine->spent < until) {
        if (!heap_has_room(&evaluator->heap) && !make_room(engine))
            return end_full(engine);
        if (engine->spent >= engine->phase_end)
            change_phase(engine);
        const size_t end = until < engine->phase_end ? until : engine->phase_end;
        const ptrdiff_t given = end > engine->spent ? (ptrdiff_t)(end - engine->spent) : 0;
        ptrdiff_t fuel = given;
        const Sighting sighting = engine->watching ? watch_run(&engine->watch, evaluator, &fuel)
                                  : evaluator_run(evaluator, &fuel) ? SIGHTING_FINISHED
                                                                    : SIGHTING_NONE;
        engine->spent += (size_t)(given - fuel);
        if (sighting == SIGHTING_FINISHED)
            return VERDICT_FOUND;
        if (sighting == SIGHTING_LOOP)
            return end_loop(engine);
        if (sighting == SIGHTING_LOST)
            change_phase(engine);
    }
    return VERDICT_OPEN;
}

Word *engine_try(Engine *engine, Word *object, size_t steps, size_t *spent) {
    Evaluator *evaluator = &engine->evaluator;
    ptrdiff_t fuel = (ptrdiff_t)steps;
    evaluator_start(evaluator, object, GOAL_VALUE);
    const bool finished = evaluator_run(evaluator, &fuel);
    *spent += (size_t)((ptrdiff_t)steps - fuel);
    if (finished)
        return evaluator->current;
    engine_suspend(engine);
    return NULL;
}
