/* The scheduler. Each position is a task. A new task runs for one quantum, and if that is not
 * enough it is frozen. Of these slow tasks, the one that has had the least work goes next. */
#include "core/lazy/lazy.h"

#include "core/base/limits.h"
#include "core/lazy/compile.h"
#include "core/lazy/evaluate.h"

#include <string.h>

enum {
    LEAST_QUANTUM = 4096,
    /* A frozen task holds on to the streams that it reads, so the quantum is kept at this many
     * times what tasks have needed to finish. */
    QUANTUM_MARGIN = 4,
    /* While there are new tasks, they get this many steps for each one that slow tasks get. */
    NEW_TASK_SHARE = 16,
    /* A word that is live takes up to three in each of the heap's two spaces. */
    WORDS_PER_LIVE_WORD = 6
};

typedef struct Task {
    Word *object;
    Observed *node;
    Place place;
    size_t skip; /* tails still to take on the way to the window */
    size_t spent;
} Task;

typedef struct Queue {
    VECTOR(Task) tasks;
    size_t first;
} Queue;

typedef struct Scheduler {
    Arena *arena;
    Arena scratch;
    Code *code; /* NULL if the program is too large to compile */
    Evaluator evaluator;
    Window window;
    size_t most_work, most_live;
    Queue fresh;
    Queue slow; /* a binary heap, by work spent; its `first` stays 0 */
    size_t quantum;
    size_t fresh_work, slow_work;
    size_t idle; /* the work of slow tasks since any task finished */
    size_t admitted;
    Observation observation;
} Scheduler;

LazyBounds lazy_bounds(size_t work) {
    return (LazyBounds){work * LIMIT_LAZY_WORK, work * LIMIT_HEAP_BYTES};
}

static bool is_empty(const Queue *queue) {
    return queue->first == queue->tasks.count;
}

static void enqueue(Scheduler *scheduler, Queue *queue, Task task) {
    if (queue->tasks.count == queue->tasks.capacity && 2 * queue->first > queue->tasks.count) {
        queue->tasks.count -= queue->first;
        memmove(queue->tasks.items, queue->tasks.items + queue->first,
                queue->tasks.count * sizeof task);
        queue->first = 0;
    }
    VECTOR_PUSH(&scheduler->scratch, queue->tasks, task);
}

static void add_slow(Scheduler *scheduler, Task task) {
    enqueue(scheduler, &scheduler->slow, task);
    Task *tasks = scheduler->slow.tasks.items;
    size_t at = scheduler->slow.tasks.count - 1;
    for (; at > 0 && tasks[(at - 1) / 2].spent > task.spent; at = (at - 1) / 2)
        tasks[at] = tasks[(at - 1) / 2];
    tasks[at] = task;
}

static Task take_slow(Queue *slow) {
    Task *tasks = slow->tasks.items;
    const Task least = tasks[0];
    const Task last = VECTOR_POP(slow->tasks);
    size_t at = 0;
    for (size_t child = 1; child < slow->tasks.count; at = child, child = 2 * at + 1) {
        child += child + 1 < slow->tasks.count && tasks[child + 1].spent < tasks[child].spent;
        if (tasks[child].spent >= last.spent)
            break;
        tasks[at] = tasks[child];
    }
    tasks[at] = last;
    return least;
}

static void settle(Scheduler *scheduler, Observed *node, PositionStatus status) {
    node->status = (uint8_t)status;
    scheduler->observation.count[status]++;
}

static void keep_queue(Heap *heap, Queue *queue) {
    for (size_t i = queue->first; i < queue->tasks.count; i++)
        heap_keep(heap, &queue->tasks.items[i].object);
}

/* The program's own thunk is no root: that would hold on to all its output. */
static void collect(Scheduler *scheduler, size_t wanted) {
    Evaluator *evaluator = &scheduler->evaluator;
    Heap *heap = &evaluator->heap;
    heap_begin(heap, wanted);
    heap_keep(heap, &evaluator->current);
    for (size_t i = 1; i < evaluator->code->globals.count; i++)
        heap_keep(heap, &evaluator->globals[i]);
    keep_queue(heap, &scheduler->fresh);
    keep_queue(heap, &scheduler->slow);
    heap_finish(heap, wanted);
}

static bool is_full(const Scheduler *scheduler) {
    return scheduler->evaluator.heap.live > scheduler->most_live;
}

static size_t stack_depth(const Heap *heap) {
    return (size_t)(heap->stack.top - heap->stack.start);
}

/* Runs a task for some steps, or until memory is full, and tells whether it finished. */
static bool run_task(Scheduler *scheduler, Task *task, size_t steps) {
    Evaluator *evaluator = &scheduler->evaluator;
    Heap *heap = &evaluator->heap;
    ptrdiff_t fuel = (ptrdiff_t)steps;
    bool finished;
    evaluator_start(evaluator, task->object);
    while (!(finished = evaluator_run(evaluator, &fuel)) && fuel >= 0 && !is_full(scheduler)) {
        if (heap->stack.top > heap->stack.limit)
            heap_grow_stack(heap);
        if (heap->objects.top > heap->objects.limit || stack_depth(heap) > scheduler->most_live)
            collect(scheduler, 0);
    }
    task->spent += (size_t)((ptrdiff_t)steps - fuel);
    if (!finished && heap->objects.limit - heap->objects.top < 2 * (ptrdiff_t)stack_depth(heap))
        collect(scheduler, 2 * stack_depth(heap));
    task->object = finished ? evaluator->current : evaluator_freeze(evaluator);
    return finished;
}

/* Gives up the slow tasks that have had at least this much work. */
static void abandon(Scheduler *scheduler, size_t spent) {
    Queue *slow = &scheduler->slow;
    const size_t count = slow->tasks.count;
    slow->tasks.count = 0;
    for (size_t i = 0; i < count; i++)
        if (slow->tasks.items[i].spent >= spent)
            settle(scheduler, slow->tasks.items[i].node, STATUS_UNKNOWN);
        else
            add_slow(scheduler, slow->tasks.items[i]);
}

/* Memory is most likely held by the tasks that have run longest. */
static void make_room(Scheduler *scheduler) {
    const Queue *slow = &scheduler->slow;
    scheduler->evaluator.current = scheduler->evaluator.code->stuck;
    while (is_full(scheduler) && !is_empty(slow)) {
        size_t longest = 0;
        for (size_t i = 0; i < slow->tasks.count; i++)
            if (slow->tasks.items[i].spent > longest)
                longest = slow->tasks.items[i].spent;
        abandon(scheduler, longest / 2);
        collect(scheduler, 0);
    }
    while (is_full(scheduler) && !is_empty(&scheduler->fresh))
        settle(scheduler, scheduler->fresh.tasks.items[scheduler->fresh.first++].node,
               STATUS_UNKNOWN);
}

static void record(Scheduler *scheduler, Task task) {
    const Word *value = task.object;
    const Shape *shape = value->shape;
    Observed *node = task.node;
    if (task.skip && shape->constructor == CONSTRUCTOR_PAIR) {
        enqueue(scheduler, &scheduler->fresh, (Task){value[2].object, node, .skip = task.skip - 1});
        return;
    }
    settle(scheduler, node,
           task.skip                          ? STATUS_ABSENT
           : shape->kind == SHAPE_CONSTRUCTOR ? STATUS_CONSTRUCTOR
           : shape->kind == SHAPE_CLOSURE     ? STATUS_FUNCTION
           : shape->kind == SHAPE_STUCK       ? STATUS_STUCK
                                              : STATUS_NEVER);
    if (node->status != STATUS_CONSTRUCTOR)
        return;
    node->constructor = shape->constructor;
    node->spelling = shape->spelling;
    for (unsigned i = 0; i < shape->size; i++) {
        const Task part = {value[1 + i].object, ARENA_NEW(scheduler->arena, Observed),
                           place_of_child(task.place, shape->constructor, i)};
        node->child[i] = part.node;
        if (window_admits(scheduler->window, part.place, scheduler->admitted)) {
            scheduler->admitted++;
            enqueue(scheduler, &scheduler->fresh, part);
        } else {
            settle(scheduler, part.node, STATUS_BEYOND);
        }
    }
}

/* A slow task that runs ahead of the new ones fills the heap with cells that they still need. */
static bool is_slow_turn(const Scheduler *scheduler) {
    return is_empty(&scheduler->fresh) ||
           (!is_empty(&scheduler->slow) &&
            scheduler->slow_work < scheduler->fresh_work / NEW_TASK_SHARE &&
            scheduler->evaluator.heap.live < scheduler->most_live / 2);
}

static void take_turn(Scheduler *scheduler) {
    const bool slow = is_slow_turn(scheduler);
    Queue *fresh = &scheduler->fresh;
    Task task = slow ? take_slow(&scheduler->slow) : fresh->tasks.items[fresh->first++];
    const size_t before = task.spent;
    /* Turns grow with the task, so that freezing a deep stack stays a small part of the cost. */
    const size_t steps = slow ? LEAST_QUANTUM + task.spent / 4 : scheduler->quantum;
    const bool finished =
        run_task(scheduler, &task, steps < scheduler->most_work ? steps : scheduler->most_work);
    *(slow ? &scheduler->slow_work : &scheduler->fresh_work) += task.spent - before;
    if (finished) {
        scheduler->idle = 0;
        if (scheduler->quantum < QUANTUM_MARGIN * task.spent)
            scheduler->quantum = QUANTUM_MARGIN * task.spent;
        record(scheduler, task);
    } else {
        if (slow)
            scheduler->idle += task.spent - before;
        else
            scheduler->quantum = (scheduler->quantum + LEAST_QUANTUM) / 2;
        add_slow(scheduler, task);
    }
    make_room(scheduler);
    if (scheduler->idle >= scheduler->most_work && is_empty(&scheduler->fresh))
        abandon(scheduler, 0);
}

Evaluation *lazy_start(Arena *arena, const Program *program, Stage stage, Window window,
                       LazyBounds bounds) {
    Observed *root = ARENA_NEW(arena, Observed);
    Scheduler *scheduler = ARENA_NEW(arena, Scheduler);
    *scheduler = (Scheduler){.arena = arena,
                             .window = window,
                             .most_work = bounds.work,
                             .most_live = bounds.bytes / sizeof(Word) / WORDS_PER_LIVE_WORD,
                             .quantum = LEAST_QUANTUM,
                             .admitted = 1,
                             .observation = {root}};
    scheduler->code = code_compile(&scheduler->scratch, program, stage, bounds.bytes);
    if (scheduler->code) {
        evaluator_open(&scheduler->evaluator, &scheduler->scratch, scheduler->code);
        enqueue(scheduler, &scheduler->fresh,
                (Task){scheduler->evaluator.globals[0], root, .skip = window.first_cell});
    } else {
        settle(scheduler, root, STATUS_UNKNOWN);
    }
    return scheduler;
}

bool lazy_work(Evaluation *evaluation, size_t steps) {
    const size_t before = evaluation->fresh_work + evaluation->slow_work;
    while (!is_empty(&evaluation->fresh) || !is_empty(&evaluation->slow)) {
        if (evaluation->fresh_work + evaluation->slow_work - before >= steps)
            return false;
        take_turn(evaluation);
    }
    return true;
}

size_t lazy_found(const Evaluation *evaluation) {
    return evaluation->observation.count[STATUS_CONSTRUCTOR];
}

Observation lazy_finish(Evaluation *evaluation) {
    if (evaluation->code) {
        heap_close(&evaluation->evaluator.heap);
        code_close(evaluation->code);
    }
    arena_release(&evaluation->scratch);
    return evaluation->observation;
}

Observation lazy_observe(Arena *arena, const Program *program, Stage stage, Window window,
                         LazyBounds bounds) {
    Evaluation *evaluation = lazy_start(arena, program, stage, window, bounds);
    lazy_work(evaluation, SIZE_MAX);
    return lazy_finish(evaluation);
}
