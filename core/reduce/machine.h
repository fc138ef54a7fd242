/* Counts the ⇝ steps of a closed term without taking them all: each shared subterm is reduced
 * once, and its count is added wherever it is met again. Private to this folder. */
#ifndef IFP_REDUCE_MACHINE_H
#define IFP_REDUCE_MACHINE_H

#include "core/reduce/store.h"

typedef struct Machine {
    struct Frame *frames; /* the terms whose values are awaited; none once it has finished */
    size_t depth, capacity;
    mpz_t clock; /* the step that it has reached */
    mpz_t sum;
} Machine;

/* What is known so far of any closed term, values included. */
Memo term_memo(Store *store, const Program *term);
/* The hole at which a term has been found to get stuck, or NULL. */
const Hole *term_awaited_hole(Store *store, const Program *term);

void machine_start(Machine *machine, Store *store, const Program *term, Integer step);
/* Makes one transition, of an unfinished machine. */
void machine_advance(Machine *machine, Store *store);
size_t machine_bytes(const Machine *machine);
void machine_close(Machine *machine);

/* The term after this many ⇝ steps, or the last one if there are fewer. A machine must have got
 * that far. What is new in it is built in `arena`. NULL if it would pass LIMIT_SPINE. */
const Program *term_after(Store *store, Arena *arena, const Program *term, Integer steps);

#endif
