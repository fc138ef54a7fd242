#include "tui/model/trace.h"

Trace *trace_new(const Program *program, Stage stage, Reducer *reducer) {
    Arena arena = {0};
    Trace *trace = ARENA_NEW(&arena, Trace);
    trace->arena = arena;
    trace->traced = trace_inputs(&trace->arena, program);
    trace->authors = authors_of(&trace->arena, program, stage);
    trace->reducer =
        trace->traced.inputs.count ? reducer_new(trace->traced.program, stage, 1) : reducer;
    return trace;
}

void trace_free(Trace *trace) {
    if (!trace)
        return;
    if (trace->traced.inputs.count)
        reducer_free(trace->reducer);
    Arena arena = trace->arena;
    arena_release(&arena);
}

/* NULL if the work on `parent`, the twin of the position's own, has not got so far. */
static Position *twin_below(Trace *trace, Position *parent, const Position *position) {
    if (!position->is_side)
        return parent->value
                   ? position_child(trace->reducer, parent, position->parent->child[1] == position)
                   : NULL;
    const Race *race = position_race(parent, position->start);
    return race && mpz_cmp(race->start, position->start) == 0 ? race->sides[position->part] : NULL;
}

/* The same place in the traced program, worked on up to the step. If the work stops short of it,
 * the position at which that happened. */
static Position *twin_of(Trace *trace, Arena *arena, const Position *position, Integer step,
                         size_t *fuel) {
    VECTOR(const Position *) below = {0};
    for (; position->parent && (position->is_side || !table_get(&trace->twins, position));
         position = position->parent)
        VECTOR_PUSH(arena, below, position);
    Position *twin = position->parent ? table_get_mutable(&trace->twins, position)
                                      : reducer_root(trace->reducer);
    /* A side is worked on only through its race. */
    while ((twin->is_side || position_work(trace->reducer, twin, step, fuel)) && below.count &&
           twin_below(trace, twin, VECTOR_LAST(below))) {
        position = VECTOR_POP(below);
        twin = twin_below(trace, twin, position);
        table_put(&trace->arena, &trace->twins, position, twin);
    }
    return twin;
}

Wait trace_wait(Trace *trace, Arena *arena, const Position *position, Integer step,
                const Program *term, size_t *fuel) {
    const Position *twin =
        trace->traced.inputs.count ? twin_of(trace, arena, position, step, fuel) : NULL;
    const bool found = twin && (!position->parent || table_get(&trace->twins, position) == twin);
    const Program *traced = found ? position_term(trace->reducer, arena, twin, step) : NULL;
    const Waiting waiting = waiting_in(arena, &trace->authors, traced ? traced : term);
    return (Wait){waiting.callers, traced_digit(&trace->traced, waiting.answer),
                  twin && position_status(twin, step) == STATUS_PENDING};
}
