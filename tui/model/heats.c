#include "tui/model/heats.h"

typedef struct Visit {
    const Observed *node;
    long cell;
} Visit;

static void add_heats(const Run *run, Arena *arena, Heats *heats, Visit visit) {
    const Position *position = visit.node->position;
    VECTOR(const Race *) latest_first = {0};
    for (const Race *race = position ? position_race(position, run->step) : NULL; race;
         race = race->earlier)
        if (race->sides[0])
            VECTOR_PUSH(arena, latest_first, race);
    while (latest_first.count)
        VECTOR_PUSH(arena, *heats, (Heat){VECTOR_POP(latest_first), visit.node, visit.cell});
}

Heats run_heats(Run *run, Arena *arena) {
    Heats heats = {0};
    VECTOR(Visit) stack = {0};
    const Observation now = reducer_observe(run->reducer, arena, run_window(run), run->step);
    VECTOR_PUSH(arena, stack,
                (Visit){now.root, run_is_stream(run) ? (long)run->first_cell : NO_CELL});
    while (stack.count) {
        const Visit visit = VECTOR_POP(stack);
        const Observed *node = visit.node;
        if (!node || node->status == STATUS_BEYOND || node->status == STATUS_ABSENT)
            continue;
        add_heats(run, arena, &heats, visit);
        VECTOR_PUSH(arena, stack, (Visit){node->child[1], visit.cell + (visit.cell != NO_CELL)});
        VECTOR_PUSH(arena, stack, (Visit){node->child[0], NO_CELL});
    }
    return heats;
}

const char *side_name(unsigned side) {
    return side ? "right" : "left";
}

Standing standing_of(Arena *arena, const Race *race, unsigned side, Integer n) {
    enum { STEP_DIGITS = 9 };
    const Position *own = race->sides[side];
    const bool over = race->winner && mpz_cmp(n, race->winner->arrival) >= 0;
    const Integer last = over ? race->winner->arrival : n;
    const PositionStatus status = position_status(own, last);
    const Integer step = status == STATUS_STUCK ? own->arrival : last;
    const char *when = integer_brief(arena, step, STEP_DIGITS);
    if (over && own == race->winner)
        return (Standing){own, OUTCOME_WON, step, text_format(arena, "wins at step %s", when)};
    if (over)
        return (Standing){own, OUTCOME_DROPPED, step,
                          status == STATUS_STUCK ? "stuck, dropped"
                          : status == STATUS_CONSTRUCTOR || status == STATUS_FUNCTION
                              ? "tied, dropped"
                              : "dropped"};
    if (status == STATUS_STUCK)
        return (Standing){own, OUTCOME_OUT, step, text_format(arena, "stuck at step %s", when)};
    return (Standing){own, status == STATUS_NEVER ? OUTCOME_OUT : OUTCOME_OPEN, step,
                      status == STATUS_PENDING ? "working…" : status_name(status)};
}
