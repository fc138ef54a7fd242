/* Proofs that a position never finishes. By name its term need not repeat, but by need its graph
 * does, and by adequacy it is then ⊥ in every M^(n). Private to this folder. */
#ifndef IFP_REDUCE_INQUIRY_H
#define IFP_REDUCE_INQUIRY_H

#include "core/reduce/reducer.h"

enum { STEPS_IN_FUEL = 4 }; /* lazy steps that take as long as a unit of the reducer's fuel */

typedef enum Finding {
    FINDING_OPEN,
    FINDING_NEVER,
    FINDING_NONE /* the position finishes, or a bound was reached */
} Finding;

/* The inquiry into one position. It must stay in one place. */
typedef struct Inquiry {
    Finding finding;
    size_t spent;  /* lazy steps */
    size_t glance; /* what it is worth even when nothing waits for the answer */
    bool alone;    /* memory ran out once, so it keeps no other position's object alive */
} Inquiry;

/* One lazy evaluation of the program, which all inquiries share. Only the first three fields need
 * be set, and it must then stay in one place. */
typedef struct Inquirer {
    const Program *program;
    Stage stage;
    size_t scale;
    size_t fuel; /* used in all */
    struct Engine *engine;
    Arena arena;
    VECTOR(union Word *) objects;
    size_t stale; /* handles up to this one belonged to an earlier engine */
    Inquiry *in_hand;
    size_t slow, failed; /* inquiries that outlasted their glance, and their bound */
} Inquirer;

void inquirer_close(Inquirer *inquirer);

Inquiry inquiry_new(const Inquirer *inquirer);
/* Works until the inquiry has had `steps` in all, or the fuel is used. Returns the fuel used. */
size_t inquiry_work(Inquirer *inquirer, Inquiry *inquiry, Position *position, size_t steps,
                    size_t fuel);
/* For one whose answer is no longer wanted. */
void inquiry_drop(Inquirer *inquirer, const Inquiry *inquiry);

#endif
