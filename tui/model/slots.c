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

/* Lists the leaves. A label gives the way down: .1 and .2 for the parts of a pair. */
static void add_leaves(const Run *run, Arena *arena, Slots *slots, const Observed *root,
                       const char *prefix) {
    VECTOR(Slot) stack = {0};
    VECTOR_PUSH(arena, stack, (Slot){root, ""});
    while (stack.count) {
        const Slot slot = VECTOR_POP(stack);
        const Observed *node = slot.node;
        const bool finished = is_finished(run, node);
        if (!node->position || node->status == STATUS_BEYOND || node->status == STATUS_ABSENT)
            continue;
        if (!finished || !node->child[0] || observed_digit(node)) {
            const size_t length = strlen(slot.label);
            const char *path = length > LONGEST_PATH
                                   ? text_format(arena, "depth %zu", length / 2 + 1)
                                   : slot.label;
            VECTOR_PUSH(arena, *slots,
                        (Slot){node,
                               *prefix ? prefix
                               : *path ? path
                                       : "root",
                               NO_CELL, finished});
            continue;
        }
        for (int i = 1; i >= 0; i--)
            if (node->child[i]) {
                const int step = node->child[1]                          ? '1' + i
                                 : node->constructor == CONSTRUCTOR_LEFT ? 'L'
                                                                         : 'R';
                VECTOR_PUSH(arena, stack,
                            (Slot){node->child[i], text_format(arena, "%s.%c", slot.label, step)});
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
