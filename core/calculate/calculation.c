#include "core/calculate/calculation.h"

#include "core/base/limits.h"
#include "core/calculate/choosing.h"
#include "core/calculate/readback.h"
#include "core/calculate/sightings.h"

enum {
    LEAST_BETWEEN_COLLECTIONS = 20000,
    LONGEST_DEMAND = 16,
    LONGEST_LOOK_AHEAD = 256,
    KEPT_CELLS = 6,
    BRIEF_COPY = 1500,
    WHOLE_TASKS = 40, /* a brief line with a deeper stack is not shown whole */
    NEAR_TASKS = 4,
    SILENCE_FOR_A_CALL = 1000, /* steps that count as one, in a turn of a race */
    TURNS_TO_DOUBLE = 4
};

/* The heads (0) and tails (1) that will be taken of a value, the first in the lowest bit. */
typedef struct Demand {
    uint32_t path, length;
} Demand;

/* A vertex to bring to a value. Each task but the last waits for the next. */
typedef struct Task {
    Vertex *vertex;
    Demand demand;
    size_t id, entered; /* the serial of the vertex that it last began on */
    size_t line;        /* at which it did */
    bool optional;      /* it has a value even if what it waits for has none */
    bool hurried;       /* so it has stopped waiting */
} Task;

typedef struct Goal {
    Vertex *vertex;
    Place place;
    bool is_cell; /* only tails lead to it */
} Goal;

struct Calculation {
    Arena arena;
    const Program *program;
    Window window;
    Codebook book;
    Graph graph;
    size_t live, made_then; /* at the last collection */

    Vertex *root;
    VECTOR(Goal) goals; /* the positions still to work out, the next one last */
    VECTOR(Task) tasks;
    size_t admitted, tasks_begun, silent_steps, cells_dropped;
    size_t turns, turn_left; /* of the race at the last goal, and steps to go in the last of them */
    Sightings sightings;
    bool untidy; /* the present line has steps to take that are no calls */

    Tally tally;
    bool found;
    Move move;
    Vertex *result; /* of the call or the choice that is the move */
};

static Calculation *calculation_alloc(void) {
    Arena arena = {0};
    Calculation *calculation = ARENA_NEW(&arena, Calculation);
    calculation->arena = arena;
    return calculation;
}

static Unfolder unfolder_of(Calculation *calculation) {
    return unfolder_open(&calculation->graph, &calculation->book);
}

Calculation *calculation_new(const Program *program, Stage stage, Window window) {
    Calculation *calculation = calculation_alloc();
    calculation->program = program;
    calculation->window = window;
    calculation->book.stage = stage;
    calculation->tally.line = 1;
    Unfolder unfolder = unfolder_of(calculation);
    calculation->root = unfold_program(&unfolder, program);
    calculation->untidy = unfolder.steps > 0;
    VECTOR_PUSH(&calculation->arena, calculation->goals,
                (Goal){calculation->root, .is_cell = true});
    return calculation;
}

/* The roots are those of `calculation`, and still point into the graph that is copied. */
static size_t copy_roots(Calculation *calculation, Copier *copier) {
    calculation->root = copier_root(copier, calculation->root);
    calculation->result = copier_root(copier, calculation->result);
    for (size_t i = 0; i < calculation->goals.count; i++)
        calculation->goals.items[i].vertex =
            copier_root(copier, calculation->goals.items[i].vertex);
    for (size_t i = 0; i < calculation->tasks.count; i++)
        calculation->tasks.items[i].vertex =
            copier_root(copier, calculation->tasks.items[i].vertex);
    return copier_close(copier);
}

Calculation *calculation_copy(Calculation *calculation) {
    Calculation *copy = calculation_alloc();
    const Arena arena = copy->arena;
    *copy = *calculation;
    copy->arena = arena;
    copy->book = (Codebook){.stage = calculation->book.stage};
    copy->graph = (Graph){0};
    copy->sightings = sightings_copy(&calculation->sightings);
    copy->goals.count = copy->goals.capacity = copy->tasks.count = copy->tasks.capacity = 0;
    for (size_t i = 0; i < calculation->goals.count; i++)
        VECTOR_PUSH(&copy->arena, copy->goals, calculation->goals.items[i]);
    for (size_t i = 0; i < calculation->tasks.count; i++)
        VECTOR_PUSH(&copy->arena, copy->tasks, calculation->tasks.items[i]);
    Copier copier = copier_open(&calculation->graph, &copy->graph, 0);
    copy_roots(copy, &copier);
    return copy;
}

void calculation_free(Calculation *calculation) {
    if (!calculation)
        return;
    arena_release(&calculation->book.arena);
    arena_release(&calculation->graph.arena);
    arena_release(&calculation->sightings.arena);
    Arena arena = calculation->arena;
    arena_release(&arena);
}

/* When it comes depends only on counts that a copy shares. */
static void collect(Calculation *calculation) {
    Graph fresh = {0};
    Copier copier = copier_open(&calculation->graph, &fresh, 0);
    copier.shortcut = vertex_follow;
    calculation->live = copy_roots(calculation, &copier);
    calculation->made_then = fresh.made = calculation->graph.made;
    arena_release(&calculation->graph.arena);
    calculation->graph = fresh;
}

static void announce(Calculation *calculation, Move move) {
    move.depth = move.depth ? move.depth : calculation->tasks.count;
    move.task = move.depth ? calculation->tasks.items[move.depth - 1].id : 0;
    calculation->move = move;
    calculation->found = true;
}

static void push_task(Calculation *calculation, Vertex *vertex, Demand demand) {
    VECTOR_PUSH(&calculation->arena, calculation->tasks,
                (Task){vertex, demand, ++calculation->tasks_begun});
}

static void keep_tasks(Calculation *calculation, size_t count) {
    calculation->tasks.count = count;
    sightings_end(&calculation->sightings, count);
}

static void pass_cell(Calculation *calculation, size_t cell) {
    calculation->tally.digits = cell;
    if (calculation->window.cells || cell <= calculation->cells_dropped + KEPT_CELLS)
        return;
    calculation->root = vertex_follow(&calculation->graph, calculation->root)->parts[1];
    calculation->cells_dropped++;
}

static void run_race(Calculation *calculation, const Vertex *race) {
    static const char *const names[] = {"left", "right"};
    const Unfolder unfolder = unfolder_of(calculation);
    Vertex *sides[2];
    for (size_t i = 0; i < 2; i++) {
        sides[i] = vertex_follow(&calculation->graph, race->parts[i]);
        if (sides[i]->kind != VERTEX_BOTTOM &&
            vertex_standing(&unfolder, sides[i]) == STANDING_VALUE) {
            calculation->result = sides[i];
            announce(calculation, (Move){MOVE_CHOOSE, names[i]});
            return;
        }
    }
    size_t side = calculation->turns % 2;
    side = sides[side]->kind == VERTEX_BOTTOM ? !side : side;
    if (sides[side]->kind == VERTEX_BOTTOM) {
        calculation->result = sides[0];
        announce(calculation, (Move){MOVE_CHOOSE});
        return;
    }
    const size_t doublings = calculation->turns++ / TURNS_TO_DOUBLE;
    calculation->turn_left = (size_t)2 * SILENCE_FOR_A_CALL << (doublings < 32 ? doublings : 32);
    push_task(calculation, sides[side], (Demand){0});
}

/* Counts steps against the side that has the turn, if a race is on. */
static void spend_turn(Calculation *calculation, size_t steps) {
    if (calculation->turns)
        calculation->turn_left -= steps < calculation->turn_left ? steps : calculation->turn_left;
}

static void make_choice(Calculation *calculation) {
    Graph *graph = &calculation->graph;
    const Vertex *race = vertex_follow(graph, VECTOR_LAST(calculation->goals).vertex);
    calculation->root = choose_in_value(graph, calculation->root, race, calculation->result);
    for (size_t i = 0; i < calculation->goals.count; i++)
        if (vertex_follow(graph, calculation->goals.items[i].vertex) == race)
            calculation->goals.items[i].vertex = calculation->result;
    calculation->turns = 0;
}

static void take_up_goal(Calculation *calculation) {
    const Goal goal = VECTOR_LAST(calculation->goals);
    Vertex *vertex = vertex_follow(&calculation->graph, goal.vertex);
    const Unfolder unfolder = unfolder_of(calculation);
    const bool wanted = window_admits(calculation->window, goal.place, calculation->admitted);
    if (goal.is_cell)
        pass_cell(calculation, goal.place.cell);
    if (wanted && vertex_standing(&unfolder, vertex) != STANDING_VALUE) {
        /* If it is a pair, its head will be next. */
        push_task(calculation, vertex, (Demand){0, 1});
        return;
    }
    if (wanted && vertex_is_race(vertex)) {
        run_race(calculation, vertex);
        return;
    }
    calculation->goals.count--;
    calculation->tally.cut |= !wanted;
    if (!wanted || vertex->kind != VERTEX_CONSTRUCTOR || vertex->visited)
        return;
    vertex->visited = true;
    calculation->admitted += calculation->window.nodes != 0;
    for (unsigned i = vertex->count; i-- > 0;)
        VECTOR_PUSH(&calculation->arena, calculation->goals,
                    (Goal){vertex->parts[i],
                           place_of_child(goal.place, vertex->code->constructor, i),
                           goal.is_cell && i == 1 && vertex->code->spelling == SPELLING_STREAM});
}

/* What a waiting vertex will ask of its first part. */
static Demand demand_within(const Vertex *vertex, Demand demand) {
    const int part = vertex->kind == VERTEX_CASE ? program_projection(vertex->code) : -1;
    if (part < 0)
        return (Demand){0};
    return (Demand){demand.path << 1U | (uint32_t)part,
                    demand.length + (demand.length < LONGEST_DEMAND)};
}

/* Follows the task's demand into a call's result, up to the first call there. If on the way it
 * meets a case on an argument that is no value yet, that argument becomes the next task. */
static bool awaits_argument(Calculation *calculation, Task *task, Vertex *result, size_t last_old) {
    const Unfolder unfolder = unfolder_of(calculation);
    Demand demand = task->demand;
    bool examined = false;
    task->optional = false;
    for (int i = 0; i < LONGEST_LOOK_AHEAD; i++) {
        result = vertex_follow(&calculation->graph, result);
        const Standing standing = vertex_standing(&unfolder, result);
        if (result->kind == VERTEX_CONSTRUCTOR && result->code->constructor == CONSTRUCTOR_PAIR &&
            demand.length) {
            result = result->parts[demand.path & 1U];
            demand = (Demand){demand.path >> 1U, demand.length - 1};
            task->optional = true;
        } else if (standing != STANDING_VALUE && result->serial <= last_old) {
            if (examined)
                push_task(calculation, result, demand);
            return examined;
        } else if (standing == STANDING_WAITING) {
            examined = true;
            demand = demand_within(result, demand);
            result = result->parts[0];
        } else {
            break;
        }
    }
    return false;
}

/* The last task is the same as the one at this depth, which began on that line. It is a loop unless
 * some task between them has only been waiting to get a neater equation. */
static void meet_again(Calculation *calculation, size_t depth, size_t line) {
    for (size_t i = calculation->tasks.count - 1; i >= depth; i--)
        if (calculation->tasks.items[i - 1].optional) {
            keep_tasks(calculation, i);
            VECTOR_LAST(calculation->tasks).hurried = true;
            return;
        }
    announce(calculation, (Move){MOVE_LOOP, .line = line, .depth = depth});
}

/* The vertex, or one like it, may be being worked on already. */
static void begin(Calculation *calculation, Vertex *vertex, Standing standing) {
    const size_t depth = calculation->tasks.count;
    Task *task = &VECTOR_LAST(calculation->tasks);
    *task = (Task){vertex, task->demand, task->id, vertex->serial, calculation->tally.line};
    for (size_t i = depth - 1; vertex->visited && i > 0; i--)
        if (calculation->tasks.items[i - 1].entered == vertex->serial) {
            meet_again(calculation, i, calculation->tasks.items[i - 1].line);
            return;
        }
    vertex->visited = true;
    const bool may_recur = standing != STANDING_READY || vertex->kind == VERTEX_APPLY;
    const Sighting *earlier = may_recur
                                  ? sightings_match(&calculation->sightings, &calculation->graph,
                                                    vertex, depth, calculation->tally.line)
                                  : NULL;
    if (earlier)
        meet_again(calculation, earlier->depth, earlier->line);
}

static void work_on_task(Calculation *calculation) {
    Task *task = &VECTOR_LAST(calculation->tasks);
    Unfolder unfolder = unfolder_of(calculation);
    Vertex *vertex = vertex_follow(&calculation->graph, task->vertex);
    const Standing standing = vertex_standing(&unfolder, vertex);
    if (standing == STANDING_VALUE) {
        keep_tasks(calculation, calculation->tasks.count - 1);
    } else if (task->entered != vertex->serial) {
        begin(calculation, vertex, standing);
    } else if (standing == STANDING_WAITING) {
        push_task(calculation, vertex->parts[0], demand_within(vertex, task->demand));
    } else if (standing == STANDING_READY) {
        unfold_step(&unfolder, vertex);
        calculation->untidy |= unfolder.starved;
    } else {
        const size_t last_old = calculation->graph.made;
        Call call;
        call_of(&unfolder, vertex, &call);
        Vertex *result = unfold_call(&unfolder, &call);
        if (!task->hurried && awaits_argument(calculation, task, result, last_old))
            return;
        calculation->result = result;
        calculation->untidy = unfolder.starved;
        announce(calculation, (Move){MOVE_CALL, function_name(call.function)});
    }
}

bool calculation_find(Calculation *calculation, size_t *fuel) {
    while (!calculation->found && *fuel) {
        const size_t made = calculation->graph.made;
        if (made - calculation->made_then > calculation->live + LEAST_BETWEEN_COLLECTIONS)
            collect(calculation);
        else if (calculation->live + calculation->tasks.count > LIMIT_CALCULATION_SIZE)
            announce(calculation, (Move){MOVE_NONE_TOO_LARGE});
        else if (calculation->silent_steps > LIMIT_SILENT_STEPS)
            announce(calculation, (Move){MOVE_NONE_NO_CALL});
        else if (calculation->tasks.count && calculation->turns && !calculation->turn_left)
            keep_tasks(calculation, 0);
        else if (calculation->tasks.count)
            work_on_task(calculation);
        else if (calculation->goals.count)
            take_up_goal(calculation);
        else
            announce(calculation, (Move){calculation->untidy ? MOVE_SIMPLIFY : MOVE_NONE_FINISHED});
        const size_t work = 1 + (calculation->graph.made - made) / 8;
        calculation->silent_steps += work;
        spend_turn(calculation, work);
        *fuel -= work < *fuel ? work : *fuel;
    }
    return calculation->found;
}

Tally calculation_tally(const Calculation *calculation) {
    Tally tally = calculation->tally;
    tally.bytes = calculation->arena.bytes + calculation->graph.arena.bytes +
                  calculation->sightings.arena.bytes;
    return tally;
}

Move calculation_move(const Calculation *calculation) {
    return calculation->move;
}

/* A loop may well come back to a call as it stands while it waits for its argument. */
static void note_waiting_call(Calculation *calculation) {
    const size_t depth = calculation->tasks.count - 1;
    const Unfolder unfolder = unfolder_of(calculation);
    Vertex *waiting =
        depth ? vertex_follow(&calculation->graph, calculation->tasks.items[depth - 1].vertex)
              : NULL;
    if (waiting && waiting->serial == calculation->tasks.items[depth - 1].entered &&
        vertex_standing(&unfolder, waiting) == STANDING_CALL)
        sightings_note(&calculation->sightings, &calculation->graph, waiting, depth,
                       calculation->tally.line);
}

void calculation_advance(Calculation *calculation) {
    const Move move = calculation->move;
    spend_turn(calculation, SILENCE_FOR_A_CALL);
    if (move.kind == MOVE_CHOOSE) {
        make_choice(calculation);
    } else if (move.kind != MOVE_SIMPLIFY) {
        keep_tasks(calculation, move.depth);
        Vertex *vertex = vertex_through_links(VECTOR_LAST(calculation->tasks).vertex);
        vertex_become(vertex, move.kind == MOVE_CALL ? calculation->result : vertex);
    }
    calculation->untidy &= move.kind == MOVE_CALL;
    calculation->tally.calls += move.kind == MOVE_CALL;
    calculation->tally.line++;
    if (move.kind == MOVE_CALL)
        note_waiting_call(calculation);
    calculation->silent_steps = 0;
    calculation->result = NULL;
    calculation->found = false;
}

bool calculation_is_within(const Calculation *calculation, Move call) {
    return call.depth > 0 && call.depth <= calculation->tasks.count &&
           calculation->tasks.items[call.depth - 1].id == call.task;
}

bool calculation_is_descending(Calculation *calculation) {
    Vertex *vertex = calculation->root;
    for (int i = 0; i < 3; i++, vertex = vertex->parts[0]) {
        vertex = vertex_through_links(vertex);
        if (vertex->kind != VERTEX_CASE || program_projection(vertex->code) < 0)
            return false;
    }
    return true;
}

/* It works on a copy, so that showing a line changes nothing that comes after it. */
static Excerpt show(Calculation *calculation, Arena *arena, bool brief, Vertex *root,
                    Vertex *next) {
    Graph graph = {0};
    Copier copier = copier_open(&calculation->graph, &graph, brief ? BRIEF_COPY : LIMIT_LINE_SIZE);
    root = copier_root(&copier, root);
    next = copier_root(&copier, next);
    copier_close(&copier);
    Readback readback = {arena, unfolder_open(&graph, &calculation->book), brief, next};
    const Program *term = read_back(&readback, root);
    arena_release(&graph.arena);
    return (Excerpt){term, readback.marked, readback.omitted};
}

BoardLine calculation_line(Calculation *calculation, Arena *arena, bool brief) {
    const size_t depth = calculation->tasks.count;
    BoardLine line = {calculation_tally(calculation), .move = calculation->move};
    Vertex *next = line.move.kind <= MOVE_LOOP     ? VECTOR_LAST(calculation->tasks).vertex
                   : line.move.kind == MOVE_CHOOSE ? VECTOR_LAST(calculation->goals).vertex
                                                   : NULL;
    if (line.tally.line == 1 && (!brief || line.move.kind != MOVE_CALL))
        line.whole.term = calculation->program;
    else if (!brief || depth <= WHOLE_TASKS)
        line.whole = show(calculation, arena, brief, calculation->root, next);
    line.whole.lacks_start = calculation->cells_dropped > 0;
    if (brief && depth > 0 && (depth > NEAR_TASKS || line.tally.digits > 0)) {
        line.near = show(
            calculation, arena, true,
            calculation->tasks.items[depth > NEAR_TASKS ? depth - NEAR_TASKS : 0].vertex, next);
        line.near.is_inner = true;
    }
    const Unfolder unfolder = unfolder_of(calculation);
    if (line.move.kind == MOVE_CALL)
        line.equation = equation_of(arena, &unfolder, next);
    if (line.move.kind == MOVE_LOOP)
        line.loop = show(calculation, arena, true, next, next).term;
    return line;
}
