/* The open goals of an incomplete derivation, as the holes of its program. */
#include "core/extract/extraction.h"

#include "core/extract/tau.h"
#include "core/program/hole.h"

static Location place_of(const Derivation *goal) {
    return inference(goal)->step ? inference(goal)->step->where : (Location){0};
}

/* Nothing above a Harrop formula has a part in the program. */
static void find_goals(Arena *arena, Table *seen, Derivations *goals, const Derivation *at) {
    const Inference *last = inference(at);
    if (last->complete || table_get(seen, at) ||
        formula_is_harrop(last->conclusion, (Predicates){0}))
        return;
    table_put(arena, seen, at, at);
    if (last->rule == RULE_HOLE) {
        VECTOR_PUSH(arena, *goals, at);
        size_t i = goals->count - 1;
        for (; i > 0 && place_of(goals->items[i - 1]).offset > place_of(at).offset; i--)
            goals->items[i] = goals->items[i - 1];
        goals->items[i] = at;
    }
    for (size_t i = 0; i < last->premise_count; i++)
        find_goals(arena, seen, goals, last->premises[i]);
}

Holes number_holes(Extraction *extraction, const char *theorem, const Derivation *proof) {
    Logic *logic = logic_of(extraction);
    Derivations goals = {0};
    find_goals(&extraction->scratch, &(Table){0}, &goals, proof);
    Holes holes = {0};
    for (size_t i = 0; i < goals.count; i++) {
        const Formula *goal = conclusion(goals.items[i]);
        if (is_harrop(extraction, goal))
            continue;
        const Hole hole = {theorem, i + 1, tau(logic, goal, extraction->constants), goals.items[i],
                           place_of(goals.items[i])};
        VECTOR_PUSH(logic->arena, holes, arena_copy(logic->arena, &hole, sizeof hole));
        table_put(&extraction->scratch, &extraction->holes, goals.items[i], VECTOR_LAST(holes));
    }
    return holes;
}
