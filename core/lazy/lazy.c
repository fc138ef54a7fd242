/* The scheduler. Positions are taken one at a time, nearest the root first; with a listener, that
 * is done for the head of each cell in turn. */
#include "core/lazy/lazy.h"

#include "core/base/limits.h"
#include "core/engine/engine.h"
#include "core/lazy/allowance.h"
#include "core/lazy/contest.h"

#include <string.h>

enum {
    GLIMPSE = 100, /* nodes, of something that has no end */
    DIGIT_NODES = 3,
    HURRIED_WORK = 20000000,
    HURRIED_CELLS = 64
};

typedef struct Task {
    Word *object; /* NULL if there is no such task */
    Observed *node;
    Place place;
    uint32_t highest_cell;
    Goal goal; /* a count fills in the repeats of its node, and then goes on to the child */
} Task;

typedef struct Scheduler {
    Arena *arena;
    Arena scratch;
    Engine *engine; /* NULL if the program is too large to compile */
    Contest contest;
    Window window;
    Listener listener;
    Allowances allowances;
    size_t spent;

    /* The part of the value that is being observed: all of it, a head, or what follows a cell. */
    Observation piece;
    size_t admitted;
    VECTOR(Task) tasks;
    size_t first;             /* the task that is next, or in hand */
    size_t allowance;         /* of the task in hand; 0 if there is none */
    VECTOR(Observed *) nodes; /* each piece uses these again */
    size_t nodes_used;

    Task rest; /* of the stream, while the piece is a head */
    Spelling cell;
    size_t cells;
    Observed digit[DIGIT_NODES];

    bool hurried;
    size_t last_step, last_cell; /* if so */
} Scheduler;

LazyBounds lazy_bounds(size_t work) {
    return (LazyBounds){work * LIMIT_LAZY_WORK, work * LIMIT_HEAP_BYTES};
}

static void keep_tasks(void *owner, Heap *heap) {
    Scheduler *scheduler = owner;
    for (size_t i = scheduler->first; i < scheduler->tasks.count; i++)
        heap_keep(heap, &scheduler->tasks.items[i].object);
    if (scheduler->rest.object)
        heap_keep(heap, &scheduler->rest.object);
    contest_keep(&scheduler->contest, heap);
}

static inline Observed *new_node(Scheduler *scheduler) {
    if (!scheduler->listener.take)
        return ARENA_NEW(scheduler->arena, Observed);
    if (scheduler->nodes_used == scheduler->nodes.count)
        VECTOR_PUSH(&scheduler->scratch, scheduler->nodes, ARENA_NEW(scheduler->arena, Observed));
    Observed *node = scheduler->nodes.items[scheduler->nodes_used++];
    *node = (Observed){0};
    return node;
}

static inline void settle(Scheduler *scheduler, Observed *node, PositionStatus status) {
    node->status = (uint8_t)status;
    scheduler->piece.count[status]++;
}

static inline void enqueue(Scheduler *scheduler, Task task) {
    if (scheduler->tasks.count < scheduler->tasks.capacity) {
        scheduler->tasks.items[scheduler->tasks.count++] = task;
        return;
    }
    if (2 * scheduler->first > scheduler->tasks.count) {
        scheduler->tasks.count -= scheduler->first;
        memmove(scheduler->tasks.items, scheduler->tasks.items + scheduler->first,
                scheduler->tasks.count * sizeof task);
        scheduler->first = 0;
    }
    VECTOR_PUSH(&scheduler->scratch, scheduler->tasks, task);
}

static inline void admit(Scheduler *scheduler, Task task) {
    if (window_admits(scheduler->window, task.place, scheduler->admitted)) {
        scheduler->admitted++;
        enqueue(scheduler, task);
    } else {
        settle(scheduler, task.node, STATUS_BEYOND);
        scheduler->piece.cut_off |= window_admits(scheduler->window, task.place, 0);
    }
}

static inline void begin_piece(Scheduler *scheduler, Task task) {
    scheduler->tasks.count = scheduler->first = scheduler->admitted = scheduler->nodes_used = 0;
    task.node = new_node(scheduler);
    scheduler->piece = (Observation){task.node};
    if (task.object)
        admit(scheduler, task);
    else
        settle(scheduler, task.node, STATUS_BEYOND);
}

static inline Task task_for_part(const Task *task, const Word *value, unsigned part) {
    const Place place = place_of_child(task->place, value->shape->constructor, part);
    return (Task){value[1 + part].object, NULL, place,
                  place.cell > task->highest_cell ? place.cell : task->highest_cell};
}

/* Whether all the rest of the value lies under this position. */
static inline bool is_trunk(const Scheduler *scheduler, const Task *task) {
    return task->node == scheduler->piece.root && !scheduler->rest.object;
}

static inline bool is_cell(const Listener *listener, const Shape *shape) {
    return shape->constructor == CONSTRUCTOR_PAIR && listener->take &&
           (listener->any_pair || shape->spelling == SPELLING_STREAM);
}

/* The object's value if that takes only a few steps, and otherwise NULL. No work is lost. */
static inline Word *quick_value(Scheduler *scheduler, Word *object) {
    object = object_resolved(object);
    return object->shape->handler
               ? engine_try(scheduler->engine, object, LEAST_ALLOWANCE, &scheduler->spent)
               : object;
}

/* The nodes of a value that is a whole digit already, such as Left(Right(Nil)); otherwise 0. */
static inline size_t observe_digit(Observed *nodes, Word *value) {
    for (size_t i = 0; i < DIGIT_NODES; i++, value = object_resolved(value[1].object)) {
        const Shape *shape = value->shape;
        if (shape->kind != SHAPE_CONSTRUCTOR || shape->size > 1)
            break;
        nodes[i].constructor = shape->constructor;
        nodes[i].spelling = shape->spelling;
        nodes[i].child[0] = shape->size ? &nodes[i + 1] : NULL;
        if (!shape->size)
            return i + 1;
    }
    return 0;
}

/* A stream whose digits take a few steps each would spend most of its time in the queue. */
static void take_quick_cells(Scheduler *scheduler, size_t until) {
    const Listener listener = scheduler->listener;
    const Window window = scheduler->window;
    if (window.depth || !window_admits(window, (Place){0}, DIGIT_NODES - 1) ||
        scheduler->allowances.usual > LEAST_ALLOWANCE)
        return;
    Task *rest = &scheduler->rest;
    Observation head = {scheduler->digit};
    while (scheduler->spent++ < until && window_admits(window, rest->place, 0)) {
        Word *cell = quick_value(scheduler, rest->object);
        if (!cell || !is_cell(&listener, cell->shape))
            return;
        rest->object = cell;
        Word *value = quick_value(scheduler, cell[1].object);
        head.count[STATUS_CONSTRUCTOR] = value ? observe_digit(scheduler->digit, value) : 0;
        if (!head.count[STATUS_CONSTRUCTOR])
            return;
        listener.take(listener.context, rest->object->shape->spelling, &head);
        scheduler->cells++;
        rest->object = rest->object[2].object;
        rest->place = place_of_child(rest->place, CONSTRUCTOR_PAIR, 1);
        rest->highest_cell = rest->place.cell;
    }
}

/* Heads that have no end get ever fewer nodes. */
static void end_cell(Scheduler *scheduler, size_t until) {
    if (scheduler->piece.cut_off && scheduler->window.nodes / 2 >= GLIMPSE)
        scheduler->window.nodes /= 2;
    scheduler->listener.take(scheduler->listener.context, scheduler->cell, &scheduler->piece);
    scheduler->cells++;
    if (!scheduler->hurried)
        take_quick_cells(scheduler, until);
    else if (scheduler->cells >= scheduler->last_cell || scheduler->spent >= scheduler->last_step)
        scheduler->rest.object = NULL;
    begin_piece(scheduler, scheduler->rest);
    scheduler->rest.object = NULL;
}

static PositionStatus status_of(const Shape *shape) {
    switch (shape->kind) {
    case SHAPE_CONSTRUCTOR: return STATUS_CONSTRUCTOR;
    case SHAPE_CLOSURE: return STATUS_FUNCTION;
    case SHAPE_STUCK: return STATUS_STUCK;
    case SHAPE_BLACK_HOLE: return STATUS_NEVER;
    default: return STATUS_UNKNOWN;
    }
}

static void record(Scheduler *scheduler, const Task *task, Word *value) {
    const Shape *shape = value->shape;
    Observed *node = task->node;
    if (object_is_race(value)) {
        enqueue(scheduler, (Task){value, node, task->place, task->highest_cell});
        return;
    }
    if (scheduler->window.first_cell && shape->constructor == CONSTRUCTOR_PAIR) {
        scheduler->window.first_cell--;
        enqueue(scheduler, (Task){value[2].object, node});
        return;
    }
    if (is_trunk(scheduler, task) && is_cell(&scheduler->listener, shape)) {
        scheduler->rest = task_for_part(task, value, 1);
        scheduler->cell = shape->spelling;
        begin_piece(scheduler, task_for_part(task, value, 0));
        return;
    }
    settle(scheduler, node, scheduler->window.first_cell ? STATUS_ABSENT : status_of(shape));
    if (node->status == STATUS_STUCK)
        node->hole = shape->hole;
    if (node->status != STATUS_CONSTRUCTOR)
        return;
    node->constructor = shape->constructor;
    node->spelling = shape->spelling;
    node->choice = shape->choice;
    for (unsigned i = 0; i < shape->size; i++) {
        Task part = task_for_part(task, value, i);
        if (scheduler->window.longest_number && shape_is_successor(shape)) {
            part.node = node;
            part.goal = GOAL_COUNT;
            enqueue(scheduler, part);
        } else {
            part.node = node->child[i] = new_node(scheduler);
            admit(scheduler, part);
        }
    }
}

/* Tells whether what lies under the Rights is to be shown, and turns the task to that. Many Rights
 * that are no number are cut short. */
static bool end_count(Scheduler *scheduler, Task *task, Verdict verdict) {
    const Evaluator *evaluator = &scheduler->engine->evaluator;
    const bool is_number = verdict == VERDICT_FOUND &&
                           evaluator->current->shape->constructor == CONSTRUCTOR_LEFT &&
                           evaluator->count < scheduler->window.longest_number;
    const bool shown = is_number || (verdict != VERDICT_ENDLESS &&
                                     window_admits(scheduler->window, task->place,
                                                   scheduler->admitted + evaluator->count));
    Observed *node = task->node;
    node->repeats = shown ? evaluator->count : GLIMPSE - 1;
    node->spelling = evaluator->of_natural ? SPELLING_NATURAL : node->spelling;
    scheduler->admitted += is_number ? 1 : 1 + node->repeats;
    task->node = node->child[0] = new_node(scheduler);
    if (!shown) {
        settle(scheduler, task->node, STATUS_BEYOND);
        scheduler->piece.cut_off = true;
    }
    return shown;
}

static Extent extent_of(const Task *task) {
    return (Extent){task->place.depth, task->highest_cell};
}

static void end_task(Scheduler *scheduler, Verdict verdict) {
    Engine *engine = scheduler->engine;
    if (verdict == VERDICT_OPEN)
        engine_suspend(engine);
    Task task = scheduler->tasks.items[scheduler->first++];
    scheduler->allowance = 0;
    if (verdict == VERDICT_OPEN || verdict == VERDICT_FULL)
        allowance_note_failure(&scheduler->scratch, &scheduler->allowances, extent_of(&task));
    else if (verdict == VERDICT_FOUND && engine->evaluator.current->shape->kind != SHAPE_BLACK_HOLE)
        allowance_note_success(&scheduler->allowances, engine->spent);
    if (task.goal == GOAL_COUNT && !end_count(scheduler, &task, verdict))
        return;
    if (verdict == VERDICT_FOUND)
        record(scheduler, &task, engine->evaluator.current);
    else
        settle(scheduler, task.node, scheduler->hurried ? STATUS_PENDING : STATUS_UNKNOWN);
}

static size_t full_allowance(const Scheduler *scheduler, const Task *task) {
    if (scheduler->hurried)
        return 0;
    return is_trunk(scheduler, task) ? scheduler->allowances.most
                                     : allowance_in_all(&scheduler->allowances, extent_of(task));
}

static size_t first_allowance(const Scheduler *scheduler) {
    const size_t steps = allowance_at_first(&scheduler->allowances);
    if (!scheduler->hurried)
        return steps;
    const size_t left =
        scheduler->spent < scheduler->last_step ? scheduler->last_step - scheduler->spent : 0;
    return 1 + (HURRIED_WORK / HURRIED_CELLS + steps < left / 2
                    ? HURRIED_WORK / HURRIED_CELLS + steps
                    : left / 2);
}

/* Works on the next task, until it ends or has had this many more steps. */
static void take_turn(Scheduler *scheduler, size_t steps) {
    Engine *engine = scheduler->engine;
    Task *task = &scheduler->tasks.items[scheduler->first];
    if (!scheduler->allowance) {
        Word *object = object_resolved(task->object);
        scheduler->spent++;
        if (object->shape->kind == SHAPE_CONSTRUCTOR && task->goal == GOAL_VALUE &&
            !object_is_race(object)) {
            const Task ready = scheduler->tasks.items[scheduler->first++];
            record(scheduler, &ready, object);
            return;
        }
        scheduler->allowance = first_allowance(scheduler);
        contest_begin(&scheduler->contest, object, task->goal,
                      allowance_at_first(&scheduler->allowances));
        task->object = engine->evaluator.code->stuck; /* or it would hold all that is counted */
    }
    const size_t before = engine->spent;
    const size_t left = scheduler->allowance > before ? scheduler->allowance - before : 0;
    const Verdict verdict =
        contest_run(&scheduler->contest, task->goal, before + (steps < left ? steps : left));
    scheduler->spent += engine->spent - before;
    if (verdict == VERDICT_OPEN && engine->spent >= scheduler->allowance)
        scheduler->allowance = full_allowance(scheduler, task);
    if (verdict != VERDICT_OPEN || engine->spent >= scheduler->allowance)
        end_task(scheduler, verdict);
}

Evaluation *lazy_start(Arena *arena, const Program *program, Stage stage, Window window,
                       LazyBounds bounds) {
    Scheduler *scheduler = ARENA_NEW(arena, Scheduler);
    *scheduler = (Scheduler){arena, .window = window, .allowances = {bounds.work}};
    scheduler->engine = engine_new(program, stage, bounds.bytes, (Roots){keep_tasks, scheduler});
    scheduler->contest.engine = scheduler->engine;
    if (scheduler->engine) {
        begin_piece(scheduler, (Task){engine_program(scheduler->engine)});
    } else {
        Observed *root = new_node(scheduler);
        scheduler->piece.root = root;
        settle(scheduler, root, STATUS_UNKNOWN);
    }
    return scheduler;
}

void lazy_listen(Evaluation *evaluation, Listener listener) {
    evaluation->listener = listener;
}

bool lazy_work(Evaluation *evaluation, size_t steps) {
    const size_t until =
        steps < SIZE_MAX - evaluation->spent ? evaluation->spent + steps : SIZE_MAX;
    for (;;) {
        if (evaluation->first < evaluation->tasks.count) {
            if (evaluation->spent >= until)
                return false;
            take_turn(evaluation, steps);
        } else if (evaluation->rest.object) {
            end_cell(evaluation, until);
        } else {
            return true;
        }
    }
}

void lazy_hurry(Evaluation *evaluation) {
    if (evaluation->hurried)
        return;
    evaluation->hurried = true;
    evaluation->last_step = evaluation->spent + HURRIED_WORK;
    evaluation->last_cell = evaluation->cells + HURRIED_CELLS;
    if (evaluation->allowance)
        evaluation->allowance = evaluation->engine->spent + first_allowance(evaluation);
}

size_t lazy_spent(const Evaluation *evaluation) {
    return evaluation->spent;
}

Observation lazy_finish(Evaluation *evaluation) {
    engine_free(evaluation->engine);
    arena_release(&evaluation->scratch);
    return evaluation->piece;
}

Observation lazy_observe(Arena *arena, const Program *program, Stage stage, Window window,
                         LazyBounds bounds) {
    Evaluation *evaluation = lazy_start(arena, program, stage, window, bounds);
    lazy_work(evaluation, SIZE_MAX);
    return lazy_finish(evaluation);
}
