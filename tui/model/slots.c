#include "tui/model/slots.h"

#include <string.h>

enum { DEEPEST_VALUE = 4, LONGEST_PATH = 8 };

/* M_⊥ of a value that single steps have reached. */
static void observe_value(Arena *arena, Observed *node, const Program *value, int depth) {
    node->status = STATUS_RUNNING;
    if (value->kind != PROGRAM_CONSTRUCTOR || depth == 0)
        return;
    *node = (Observed){STATUS_CONSTRUCTOR, value->constructor, value->spelling,
                       .position = node->position, .choice = value->choice};
    for (unsigned i = 0; i < constructor_arity(value->constructor); i++) {
        node->child[i] = ARENA_NEW(arena, Observed);
        observe_value(arena, node->child[i], value->child[i], depth - 1);
    }
}

Observation run_observe(Run *run, Arena *arena) {
    const Observation observation =
        reducer_observe(run->reducer, arena, run_window(run), run->step);
    const Slots slots = run->singles.count ? run_slots(run, arena, &observation) : (Slots){0};
    for (size_t i = 0; i < slots.count; i++) {
        const Position *position = slots.items[i].node->position;
        if (position && !slots.items[i].finished &&
            position_status(position, run_step_at(run, arena, position)) == STATUS_CONSTRUCTOR)
            observe_value(arena, (Observed *)slots.items[i].node, position->value, DEEPEST_VALUE);
    }
    return observation;
}

/* A position reached by single steps stays in the list, so that they can be taken back. */
static bool is_finished(const Run *run, const Observed *node) {
    return node->status == STATUS_CONSTRUCTOR && !run_single_count(run, node->position);
}

/* A position that is yet to be listed. Its label gives the way down. */
typedef struct Visit {
    const Observed *node;
    const char *label;
    size_t depth;
} Visit;

typedef VECTOR(Visit) Visits;

static void add_visit(Arena *arena, Visits *visits, Visit whole, const Observed *node,
                      const char *step) {
    const char *label = strlen(whole.label) > LONGEST_PATH
                            ? whole.label
                            : text_format(arena, "%s%s", whole.label, step);
    VECTOR_PUSH(arena, *visits, (Visit){node, label, whole.depth + 1});
}

static bool is_finished_pair(const Run *run, const Observed *node) {
    return observed_is(node, CONSTRUCTOR_PAIR) && is_finished(run, node);
}

/* The members of a list are #1, #2 and so on, and what is left of it is "rest". */
static void add_members(const Run *run, Arena *arena, Visits *visits, Visit list) {
    const Observed *rest = list.node;
    for (size_t i = 1; observed_list_cell(rest) && is_finished(run, rest) &&
                       is_finished_pair(run, rest->child[0]);
         i++) {
        add_visit(arena, visits, list, rest->child[0]->child[0], text_format(arena, "#%zu", i));
        rest = rest->child[0]->child[1];
    }
    if (rest != list.node)
        add_visit(arena, visits, list, rest, *list.label ? " rest" : "rest");
}

/* The fields of an alternative are .1, .2, .3 and so on. */
static void add_fields(const Run *run, Arena *arena, Visits *visits, Visit whole) {
    const Observed *rest = NULL;
    const Choice *named = observed_alternative(whole.node, &rest);
    for (const Observed *side = whole.node; named && side != rest; side = side->child[0])
        if (!is_finished(run, side))
            return;
    for (unsigned i = 1; named && i <= named->fields; i++, rest = rest->child[1]) {
        const bool last = i == named->fields || !is_finished_pair(run, rest);
        add_visit(arena, visits, whole, last ? rest : rest->child[0], text_format(arena, ".%u", i));
        if (last)
            return;
    }
}

/* Otherwise the parts of a pair are .1 and .2, and a number is one place however far it has got. */
static Visits parts_of(const Run *run, Arena *arena, Visit whole) {
    const Observed *node = whole.node;
    Visits parts = {0};
    (node->spelling == SPELLING_LIST ? add_members : add_fields)(run, arena, &parts, whole);
    if (parts.count)
        return parts;
    if (node->child[1]) {
        add_visit(arena, &parts, whole, node->child[0], ".1");
        add_visit(arena, &parts, whole, node->child[1], ".2");
    } else if (node->spelling == SPELLING_NATURAL || node->spelling == SPELLING_LIST) {
        VECTOR_PUSH(arena, parts, (Visit){node->child[0], whole.label, whole.depth});
    } else {
        add_visit(arena, &parts, whole, node->child[0],
                  node->constructor == CONSTRUCTOR_LEFT ? ".L" : ".R");
    }
    return parts;
}

static void add_leaves(const Run *run, Arena *arena, Slots *slots, const Observed *root,
                       const char *prefix) {
    Visits stack = {0};
    VECTOR_PUSH(arena, stack, (Visit){root, "", 1});
    while (stack.count) {
        const Visit visit = VECTOR_POP(stack);
        const Observed *node = visit.node;
        const bool finished = is_finished(run, node);
        if (!node->position || node->status == STATUS_BEYOND || node->status == STATUS_ABSENT)
            continue;
        if (!finished || !node->child[0] || observed_digit(node)) {
            const char *path = strlen(visit.label) > LONGEST_PATH
                                   ? text_format(arena, "depth %zu", visit.depth)
                                   : visit.label;
            VECTOR_PUSH(arena, *slots,
                        (Slot){node,
                               *prefix ? prefix
                               : *path ? path
                                       : "root",
                               NO_CELL, finished});
            continue;
        }
        for (Visits parts = parts_of(run, arena, visit); parts.count;) {
            const Visit part = VECTOR_POP(parts);
            VECTOR_PUSH(arena, stack, part);
        }
    }
}

Slots run_slots(const Run *run, Arena *arena, const Observation *observation) {
    Slots slots = {0};
    const Observed *node = observation->root;
    size_t cell = run->first_cell;
    for (; run_is_stream(run) && observed_is(node, CONSTRUCTOR_PAIR) && is_finished(run, node);
         node = node->child[1], cell++) {
        const size_t first = slots.count;
        add_leaves(run, arena, &slots, node->child[0], text_format(arena, "%zu", cell));
        for (size_t i = first; i < slots.count; i++)
            slots.items[i].cell = (long)cell;
    }
    add_leaves(run, arena, &slots, node, node == observation->root ? "" : "tail");
    return slots;
}
