/* Second opinions on what the lazy evaluator left unknown. */
#include "core/reduce/reducer.h"

typedef struct Trail {
    Observed *node;
    size_t parent;
    unsigned child;
    bool leads_to_unknown;
    Position *position;
} Trail;

void reducer_find_loops(Reducer *reducer, Observation *observation, size_t fuel) {
    const size_t unknown = observation->count[STATUS_UNKNOWN];
    if (unknown == 0)
        return;
    Arena scratch = {0};
    VECTOR(Trail) trails = {0};
    VECTOR_PUSH(&scratch, trails, (Trail){(Observed *)observation->root});
    /* Nearest the root first, and no more than the fuel could reach. */
    for (size_t i = 0; i < trails.count && trails.count < fuel / 16; i++) {
        const Observed *node = trails.items[i].node;
        for (unsigned j = 0; j < 2 && node->child[j]; j++)
            VECTOR_PUSH(&scratch, trails, (Trail){node->child[j], i, j});
    }
    for (size_t i = trails.count; i-- > 0;) {
        Trail *trail = &trails.items[i];
        trail->leads_to_unknown |= trail->node->status == STATUS_UNKNOWN;
        trails.items[trail->parent].leads_to_unknown |= trail->leads_to_unknown;
    }
    size_t way_fuel = fuel / 2;
    for (size_t i = 0; i < trails.count; i++) {
        Trail *trail = &trails.items[i];
        Position *parent = trails.items[trail->parent].position;
        if (!trail->leads_to_unknown || (i && !parent))
            continue;
        trail->position = i ? position_child(reducer, parent, trail->child) : reducer_root(reducer);
        if (!trail->position)
            continue;
        const bool is_unknown = trail->node->status == STATUS_UNKNOWN;
        size_t own_fuel = fuel / 2 / unknown;
        position_work(reducer, trail->position, NULL, is_unknown ? &own_fuel : &way_fuel);
        if (is_unknown && position_status(trail->position, NULL) == STATUS_NEVER) {
            trail->node->status = STATUS_NEVER;
            observation->count[STATUS_UNKNOWN]--;
            observation->count[STATUS_NEVER]++;
        }
    }
    arena_release(&scratch);
}
