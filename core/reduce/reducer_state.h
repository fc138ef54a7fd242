/* The inside of a reducer. Private to this folder. */
#ifndef IFP_REDUCE_REDUCER_STATE_H
#define IFP_REDUCE_REDUCER_STATE_H

#include "core/reduce/inquiry.h"
#include "core/reduce/machine.h"

/* The work on a position that has not finished. */
typedef struct Effort {
    Machine machine;
    size_t work, bytes;
    Integer reached; /* the machine's last step, once it has been given up */
    Inquiry inquiry;
    struct Effort *next_spare, *older;
} Effort;

struct Reducer {
    Arena arena;
    Store store;
    size_t scale;
    Inquirer inquirer;
    bool skips_endless_terms;
    Position *root;
    Position lost; /* stands for every position that there is no room for */
    VECTOR(Position *) cells;
    Effort *efforts, *spare;
    size_t stack_bytes;
    size_t turn; /* the work that each position may have had before the others catch up */
};

/* A position whose term is a part of the value of `source`. */
Position *position_new(Reducer *reducer, Position *parent, Position *source, unsigned part,
                       Integer start);
/* Ends the work on one that has not finished, and keeps how far it got. */
void position_drop(Reducer *reducer, Position *position);
/* Whether position_work has anything to do. */
bool position_needs_work(const Reducer *reducer, const Position *position, Integer n);
/* The fuel that a position has had, until it finishes. */
size_t position_spent(const Position *position);

#endif
