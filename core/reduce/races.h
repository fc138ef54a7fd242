/* Positions that have come to an Amb. Private to this folder. */
#ifndef IFP_REDUCE_RACES_H
#define IFP_REDUCE_RACES_H

#include "core/reduce/reducer_state.h"

static inline bool position_is_racing(const Position *position) {
    return position->race && !position->race->winner;
}

/* `source` has the Amb as its value, which the position is from the step `start` on. */
void race_begin(Reducer *reducer, Position *position, Position *source, const Program *amb,
                Integer start);
/* The side that should have the next turn, or NULL; and in `*until` the step that it must pass. */
Position *race_next_side(const Reducer *reducer, const Position *position, Integer n,
                         Integer *until);
/* Settles the position, or starts its next race, if enough is known of the sides. */
void race_judge(Reducer *reducer, Position *position);

/* These are position_reached and position_term, for a position that has had a race. */
Integer race_reached(const Position *position);
const Program *race_term(Reducer *reducer, Arena *arena, const Position *position, Integer n);

#endif
