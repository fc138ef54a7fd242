/* The side that is a value in fewer steps wins, and the left wins a tie. The sides get equal work
 * until one has a value. From then on the other is followed only up to that step, so one that never
 * finishes costs no more than the winner, unless it must be proved to be ⊥. */
#include "core/reduce/races.h"

#include "core/base/limits.h"

static bool has_value(const Position *side) {
    return side->fate == STATUS_CONSTRUCTOR || side->fate == STATUS_FUNCTION;
}

static bool is_out(const Position *side) {
    return side->fate == STATUS_STUCK || side->fate == STATUS_NEVER;
}

/* It is no value before this step. */
static Integer bound_of(const Position *side) {
    return side->arrival            ? side->arrival
           : position_reached(side) ? position_reached(side)
                                    : side->start;
}

/* NULL counts as later than any step. */
static Integer earlier_of(Integer one, Integer other) {
    return !one || (other && mpz_cmp(other, one) < 0) ? other : one;
}

/* Brent's method: a chain that repeats will come to repeat the race at the last power of two. */
static const Race *repeated_by(const Race *race) {
    const Race *mark = race->earlier;
    while (mark && (mark->number & (mark->number - 1)))
        mark = mark->earlier;
    return mark && mark->amb == race->amb ? mark : NULL;
}

void race_begin(Reducer *reducer, Position *position, Position *source, const Program *amb,
                Integer start) {
    Race *race = ARENA_NEW(&reducer->arena, Race);
    *race = (Race){amb, start, .earlier = position->race,
                   .number = position->race ? position->race->number + 1 : 0};
    position->race = race;
    race->repeats = repeated_by(race);
    const bool too_many = race->number >= LIMIT_RACES;
    position->fate = race->repeats ? STATUS_NEVER : too_many ? STATUS_UNKNOWN : STATUS_PENDING;
    for (unsigned i = 0; i < 2 && position->fate == STATUS_PENDING; i++) {
        race->sides[i] = position_new(reducer, position, source, i, start);
        race->sides[i]->term = amb->child[i];
        race->sides[i]->is_side = true;
    }
}

/* No step of a side matters past the one at which its rival is a value, or is lost from sight. */
static Integer horizon_of(const Race *race, size_t side) {
    const Position *rival = race->sides[!side];
    return has_value(rival) || rival->fate == STATUS_UNKNOWN ? bound_of(rival) : NULL;
}

Position *race_next_side(const Reducer *reducer, const Position *position, Integer n,
                         Integer *until) {
    Position *next = NULL;
    for (size_t i = 0; i < 2 && position->race->sides[i]; i++) {
        Position *side = position->race->sides[i];
        const Integer limit = earlier_of(n, horizon_of(position->race, i));
        if (position_needs_work(reducer, side, limit) &&
            (!next || position_spent(side) < position_spent(next))) {
            next = side;
            *until = limit;
        }
    }
    return next;
}

static bool beats(const Race *race, size_t side) {
    const Position *rival = race->sides[!side];
    return has_value(race->sides[side]) &&
           (is_out(rival) || mpz_cmp(race->sides[side]->arrival, bound_of(rival)) < (side ? 0 : 1));
}

static void declare_winner(Reducer *reducer, Position *position, size_t side) {
    Position *winner = position->race->winner = position->race->sides[side];
    const Integer next =
        integer_sum(&reducer->arena, winner->arrival, integer_of(&reducer->arena, 1));
    position_drop(reducer, position->race->sides[!side]);
    if (program_is_constructor(winner->value, CONSTRUCTOR_AMB)) {
        race_begin(reducer, position, winner, winner->value, next);
        return;
    }
    position->fate = winner->fate;
    position->value = winner->value;
    position->arrival = next;
}

void race_judge(Reducer *reducer, Position *position) {
    const Race *race = position->race;
    Position *const *sides = race->sides;
    Integer until = NULL;
    if (position->fate != STATUS_PENDING)
        return;
    if (is_out(sides[0]) && is_out(sides[1])) {
        const bool stuck = sides[0]->fate == STATUS_STUCK && sides[1]->fate == STATUS_STUCK;
        position->fate = stuck ? STATUS_STUCK : STATUS_NEVER;
        position->arrival =
            stuck ? sides[mpz_cmp(sides[0]->arrival, sides[1]->arrival) < 0]->arrival : NULL;
        position->hole = sides[0]->hole ? sides[0]->hole : sides[1]->hole;
    } else if (race_next_side(reducer, position, NULL, &until)) {
        return;
    } else if (beats(race, 0) || beats(race, 1)) {
        declare_winner(reducer, position, !beats(race, 0));
    } else {
        position->fate = STATUS_UNKNOWN;
    }
}

Integer race_reached(const Position *position) {
    const Race *race = position->race;
    Integer reached = race->sides[0] ? NULL : race->start;
    for (size_t i = 0; i < 2 && race->sides[i]; i++)
        reached = is_out(race->sides[i]) ? reached : earlier_of(reached, bound_of(race->sides[i]));
    return reached;
}

const Race *position_race(const Position *position, Integer n) {
    const Race *race = position->race;
    while (race && n && mpz_cmp(n, race->start) < 0)
        race = race->earlier;
    return race;
}

const Program *race_term(Reducer *reducer, Arena *arena, const Position *position, Integer n) {
    const Race *race = position_race(position, n);
    if (race->repeats) {
        mpz_t period, offset;
        mpz_inits(period, offset, NULL);
        mpz_sub(period, race->start, race->repeats->start);
        mpz_sub(offset, n, race->start);
        mpz_mod(offset, offset, period);
        n = integer_sum(arena, race->repeats->start, offset);
        mpz_clears(period, offset, NULL);
        race = position_race(position, n);
    }
    if (position->value && mpz_cmp(n, position->arrival) >= 0)
        return position->value;
    const Program *first = race->sides[0] ? position_term(reducer, arena, race->sides[0], n) : NULL;
    const Program *second = first ? position_term(reducer, arena, race->sides[1], n) : NULL;
    return second ? program_with(arena, race->amb, first, second) : NULL;
}
