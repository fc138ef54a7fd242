#include "core/reduce/inquiry.h"

#include "core/base/limits.h"
#include "core/engine/engine.h"

enum {
    GLANCE = 200000,
    FULL_GLANCES = 16, /* after this many in vain, they get shorter */
    QUIET_STEPS = 1024
};

static void keep_objects(void *owner, Heap *heap) {
    Inquirer *inquirer = owner;
    for (size_t i = 0; i < inquirer->objects.count; i++)
        heap_keep(heap, &inquirer->objects.items[i]);
}

static void forget_objects(Inquirer *inquirer) {
    inquirer->stale += inquirer->objects.count;
    inquirer->objects.count = 0;
}

static void hold(Inquirer *inquirer, Position *position, Word *object) {
    VECTOR_PUSH(&inquirer->arena, inquirer->objects, object);
    position->handle = inquirer->stale + inquirer->objects.count;
}

void inquirer_close(Inquirer *inquirer) {
    engine_free(inquirer->engine);
    arena_release(&inquirer->arena);
    inquirer->engine = NULL;
    inquirer->in_hand = NULL;
    forget_objects(inquirer);
    inquirer->objects.items = NULL;
    inquirer->objects.capacity = 0;
}

Inquiry inquiry_new(const Inquirer *inquirer) {
    return (Inquiry){.glance = GLANCE / (1 + inquirer->slow / FULL_GLANCES)};
}

void inquiry_drop(Inquirer *inquirer, const Inquiry *inquiry) {
    if (inquiry && inquirer->in_hand == inquiry) {
        engine_suspend(inquirer->engine);
        inquirer->in_hand = NULL;
    }
}

static Word **held_object(const Inquirer *inquirer, const Position *position) {
    return &inquirer->objects.items[position->handle - inquirer->stale - 1];
}

/* It makes those of the positions above too, if they have none. */
static Word *object_at(Inquirer *inquirer, Position *position) {
    Arena scratch = {0};
    VECTOR(Position *) path = {0};
    for (Position *at = position; at->handle <= inquirer->stale; at = at->source) {
        VECTOR_PUSH(&scratch, path, at);
        if (!at->source)
            break;
    }
    while (path.count) {
        Position *at = VECTOR_POP(path);
        Word *object =
            at->source ? engine_part(inquirer->engine, held_object(inquirer, at->source), at->part)
                       : engine_program(inquirer->engine);
        hold(inquirer, at, object);
    }
    arena_release(&scratch);
    return *held_object(inquirer, position);
}

/* False if the program is too large for an engine. */
static bool take_in_hand(Inquirer *inquirer, Inquiry *inquiry, Position *position) {
    if (inquirer->in_hand == inquiry)
        return true;
    inquiry_drop(inquirer, inquirer->in_hand);
    if (!inquirer->engine && inquirer->program)
        inquirer->engine =
            engine_new(inquirer->program, inquirer->stage, inquirer->scale * LIMIT_INQUIRY_BYTES,
                       (Roots){keep_objects, inquirer});
    if (!inquirer->engine) {
        inquirer->program = NULL;
        return false;
    }
    Word *object = object_at(inquirer, position);
    /* Later digits hold on to all of a stream that this one reads. */
    if (inquiry->alone) {
        forget_objects(inquirer);
        hold(inquirer, position, object);
    }
    inquirer->engine->suspicious = inquiry->alone;
    engine_begin(inquirer->engine, object, GOAL_VALUE, inquiry->spent, QUIET_STEPS);
    inquirer->in_hand = inquiry;
    return true;
}

size_t inquiry_work(Inquirer *inquirer, Inquiry *inquiry, Position *position, size_t steps,
                    size_t fuel) {
    if (!take_in_hand(inquirer, inquiry, position)) {
        inquiry->finding = FINDING_NONE;
        return 0;
    }
    Engine *engine = inquirer->engine;
    const size_t before = inquiry->spent;
    const size_t share = 1 + inquirer->failed;
    const size_t most = inquiry->glance + inquirer->scale * LIMIT_INQUIRY_WORK / share / share;
    steps = steps < most ? steps : most;
    if (steps > before && fuel < (steps - before) / STEPS_IN_FUEL)
        steps = before + fuel * STEPS_IN_FUEL;
    const Verdict verdict = engine_run(engine, steps);
    inquiry->spent = engine->spent;
    if (verdict == VERDICT_FOUND) {
        const bool never = engine->evaluator.current->shape->kind == SHAPE_BLACK_HOLE;
        inquiry->finding = never ? FINDING_NEVER : FINDING_NONE;
        inquirer->in_hand = NULL;
    } else if (verdict == VERDICT_FULL && !inquiry->alone) {
        inquiry->alone = true;
        inquirer_close(inquirer);
    } else if (verdict == VERDICT_FULL || inquiry->spent >= most) {
        inquiry->finding = FINDING_NONE;
        inquirer->failed++;
        inquirer_close(inquirer);
    } else {
        inquirer->slow += before < inquiry->glance && inquiry->spent >= inquiry->glance;
    }
    const size_t used = 1 + (inquiry->spent - before) / STEPS_IN_FUEL;
    inquirer->fuel += used;
    return used;
}
