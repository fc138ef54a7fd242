/* All the positions in a window: fair work on them, and what they add up to. */
#include "core/reduce/reducer_state.h"

#include <stdlib.h>

enum { FIRST_TURN = 2048 };

/* One pass over a window, nearest the root first. */
typedef struct Pass {
    Reducer *reducer;
    Arena *arena;
    Window window;
    Integer n;
    size_t fuel;
    /* In a search for the first digit after this step, n falls to the best one found so far. */
    Integer after;
    Observation observation;
    bool unsettled; /* some position needs more work */
} Pass;

typedef struct Visit {
    Observed *node;
    Place place;
} Visit;

static bool is_digit(const Position *position) {
    const Program *value = position->value;
    const Spelling above = position->parent ? position->parent->value->spelling : SPELLING_PLAIN;
    if (value->constructor == CONSTRUCTOR_NIL)
        return above != SPELLING_BOOLEAN && above != SPELLING_DIGIT;
    if (value->constructor == CONSTRUCTOR_PAIR)
        return value->spelling != SPELLING_STREAM;
    return value->constructor != CONSTRUCTOR_LEFT || value->spelling != SPELLING_DIGIT;
}

static PositionStatus take_turn(Pass *pass, Position *position) {
    const size_t spent = position_spent(position);
    if (pass->fuel && spent < pass->reducer->turn) {
        const size_t share = pass->reducer->turn - spent;
        size_t fuel = share < pass->fuel ? share : pass->fuel;
        pass->fuel -= fuel;
        position_work(pass->reducer, position, pass->n, &fuel);
        pass->fuel += fuel;
    }
    pass->unsettled |= position_needs_work(pass->reducer, position, pass->n);
    return position_status(position, pass->n);
}

/* The root of the window. With none, the status says why. */
static Observed find_root(Pass *pass) {
    Reducer *reducer = pass->reducer;
    while (!reducer_cell(reducer, pass->window.first_cell)) {
        const Position *last = VECTOR_LAST(reducer->cells);
        const PositionStatus status = take_turn(pass, VECTOR_LAST(reducer->cells));
        if (status == STATUS_PENDING || status == STATUS_UNKNOWN)
            return (Observed){(uint8_t)status};
        if (status != STATUS_CONSTRUCTOR || last->value->constructor != CONSTRUCTOR_PAIR)
            return (Observed){STATUS_ABSENT};
    }
    return (Observed){.position = reducer_cell(reducer, pass->window.first_cell)};
}

static void make_pass(Pass *pass) {
    Observed *root = ARENA_NEW(pass->arena, Observed);
    VECTOR(Visit) visits = {0};
    size_t admitted = 1;
    pass->unsettled = false;
    *root = find_root(pass);
    pass->observation = (Observation){root};
    VECTOR_PUSH(pass->arena, visits, (Visit){root});
    for (size_t i = 0; i < visits.count; i++) {
        const Visit visit = visits.items[i];
        Observed *node = visit.node;
        Position *position = node->position;
        if (position)
            node->status = (uint8_t)take_turn(pass, position);
        pass->observation.count[node->status]++;
        if (position && node->status == STATUS_STUCK)
            node->hole = position->hole;
        if (!position || node->status != STATUS_CONSTRUCTOR)
            continue;
        node->constructor = position->value->constructor;
        node->spelling = position->value->spelling;
        node->choice = position->value->choice;
        if (pass->after && mpz_cmp(position->arrival, pass->after) > 0 && is_digit(position))
            pass->n = position->arrival;
        for (unsigned j = 0; j < constructor_arity(node->constructor); j++) {
            const Place place = place_of_child(visit.place, node->constructor, j);
            node->child[j] = ARENA_NEW(pass->arena, Observed);
            if (window_admits(pass->window, place, admitted)) {
                admitted += !pass->window.longest_number || node->constructor != CONSTRUCTOR_RIGHT;
                node->child[j]->position = position_child(pass->reducer, position, j);
                VECTOR_PUSH(pass->arena, visits, (Visit){node->child[j], place});
            } else {
                node->child[j]->status = STATUS_BEYOND;
                pass->observation.count[STATUS_BEYOND]++;
                pass->observation.cut_off |= window_admits(pass->window, place, 0);
            }
        }
    }
}

/* Each pass lets every pending position catch up to the same amount of work, which then grows. */
static bool work_in_turns(Pass *pass) {
    Reducer *reducer = pass->reducer;
    if (reducer->turn == 0)
        reducer->turn = FIRST_TURN;
    for (;;) {
        Arena scratch = {0};
        pass->arena = &scratch;
        make_pass(pass);
        arena_release(&scratch);
        pass->arena = NULL;
        if (!pass->unsettled) {
            reducer->turn = 0;
            return true;
        }
        if (!pass->fuel)
            return false;
        reducer->turn += reducer->turn / 2;
    }
}

bool reducer_work(Reducer *reducer, Window window, Integer n, size_t fuel) {
    return work_in_turns(&(Pass){reducer, NULL, window, n, fuel});
}

Observation reducer_observe(Reducer *reducer, Arena *arena, Window window, Integer n) {
    Pass pass = {reducer, arena, window, n};
    make_pass(&pass);
    return pass.observation;
}

bool reducer_next_digit(Reducer *reducer, Window window, Integer n, size_t fuel, Integer *step) {
    Arena scratch = {0};
    Pass pass = {reducer, &scratch, window, .after = n};
    make_pass(&pass); /* with no fuel, so that no work is spent past a digit already known */
    arena_release(&scratch);
    pass.fuel = fuel;
    const bool over = work_in_turns(&pass);
    *step = pass.n;
    return over;
}

Integer reducer_previous_digit(Reducer *reducer, Window window, Integer n) {
    Arena scratch = {0};
    const Observation observation = reducer_observe(reducer, &scratch, window, n);
    Steps steps = observation_digit_steps(&scratch, &observation);
    if (steps.count && mpz_cmp(VECTOR_LAST(steps), n) == 0)
        steps.count--;
    const Integer previous = steps.count ? VECTOR_LAST(steps) : NULL;
    arena_release(&scratch);
    return previous;
}

typedef VECTOR(const Observed *) Nodes;

/* Every node, each before its children, which are next to each other. */
static Nodes list_nodes(Arena *arena, const Observation *observation) {
    Nodes nodes = {0};
    VECTOR_PUSH(arena, nodes, observation->root);
    for (size_t i = 0; i < nodes.count; i++) {
        const Observed *node = nodes.items[i];
        for (unsigned j = 0; j < 2 && node->child[j]; j++)
            VECTOR_PUSH(arena, nodes, node->child[j]);
    }
    return nodes;
}

static int compare_steps(const void *a, const void *b) {
    return mpz_cmp(*(const Integer *)a, *(const Integer *)b);
}

static Steps arrivals(Arena *arena, const Observation *observation, bool digits_only) {
    const Nodes nodes = list_nodes(arena, observation);
    Steps steps = {0};
    for (size_t i = 0; i < nodes.count; i++) {
        const Observed *node = nodes.items[i];
        if (node->status == STATUS_CONSTRUCTOR && (!digits_only || is_digit(node->position)))
            VECTOR_PUSH(arena, steps, node->position->arrival);
    }
    if (steps.count == 0)
        return steps;
    qsort((void *)steps.items, steps.count, sizeof *steps.items, compare_steps);
    size_t distinct = 1;
    for (size_t i = 1; i < steps.count; i++)
        if (mpz_cmp(steps.items[i], steps.items[distinct - 1]) != 0)
            steps.items[distinct++] = steps.items[i];
    steps.count = distinct;
    return steps;
}

Steps observation_growth(Arena *arena, const Observation *observation) {
    return arrivals(arena, observation, false);
}

Steps observation_digit_steps(Arena *arena, const Observation *observation) {
    return arrivals(arena, observation, true);
}

/* Whether ⇝ᵖ leaves the term as it is, by its form alone. */
static bool is_inert(const Program *term) {
    return term->kind == PROGRAM_DIGITS || term->kind == PROGRAM_NATURAL ||
           term->kind == PROGRAM_LAMBDA || term->kind == PROGRAM_BOTTOM;
}

typedef struct Rebuilt {
    const Program *term;
    size_t omitted;
} Rebuilt;

static Rebuilt rebuild_constructor(Arena *arena, const Position *position, Integer n,
                                   const Rebuilt *parts) {
    const Program *value = position->value;
    const Program *children[2] = {value->child[0], value->child[1]};
    size_t omitted = 0;
    for (unsigned i = 0; i < 2 && children[i] && mpz_cmp(n, position->arrival) > 0; i++)
        if (!is_inert(children[i])) {
            children[i] = parts[i].term;
            omitted += parts[i].omitted;
        }
    const Program *term = program_with(arena, value, children[0], children[1]);
    const bool untouched = term == value && mpz_cmp(position->start, position->arrival) == 0;
    return untouched || is_inert(position->term) ? (Rebuilt){position->term}
                                                 : (Rebuilt){term, omitted};
}

const Program *reducer_term(Reducer *reducer, Arena *arena, const Observation *observation,
                            Integer n, size_t *omitted) {
    const Builder builder = {arena, NULL};
    Global *gap = ARENA_NEW(arena, Global);
    *gap = (Global){"…", GLOBAL_HAND_WRITTEN, {build_bottom(builder), build_bottom(builder)}};
    const Rebuilt missing = {build_global(builder, gap), 1};
    const Nodes nodes = list_nodes(arena, observation);
    Rebuilt *rebuilt = ARENA_ARRAY(arena, Rebuilt, nodes.count);
    for (size_t i = nodes.count, children = nodes.count; i-- > 0;) {
        const Observed *node = nodes.items[i];
        if (node->status == STATUS_CONSTRUCTOR) {
            children -= constructor_arity(node->constructor);
            rebuilt[i] = rebuild_constructor(arena, node->position, n, rebuilt + children);
            continue;
        }
        const Program *term =
            node->position ? position_term(reducer, arena, node->position, n) : NULL;
        rebuilt[i] = term ? (Rebuilt){term} : missing;
    }
    *omitted = rebuilt[0].omitted;
    return rebuilt[0].term;
}
