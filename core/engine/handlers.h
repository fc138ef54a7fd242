/* The functions that carry out ops, enter objects and resume frames. Private to this folder.
 *
 * Each ends by calling the next, which an optimising compiler makes a jump. Where it does not, the
 * depth is still bounded: the fuel is given in small amounts, and long paths have a yield. */
#ifndef IFP_ENGINE_HANDLERS_H
#define IFP_ENGINE_HANDLERS_H

#include "core/engine/evaluate.h"

/* Tables by size have an entry for each size up to NEAR_REGISTERS, and a last one for the rest. */
enum { SIZE_CLASSES = NEAR_REGISTERS + 2 };

typedef struct Handlers {
    OpHandler *constant, *global, *construct, *select[2], *counter, *yield;
    OpHandler *enter, *give_constant, *give_constructed;
    OpHandler *close[SIZE_CLASSES], *push[SIZE_CLASSES], *call[SIZE_CLASSES];
    OpHandler *match[SIZE_CLASSES], *match_pair[SIZE_CLASSES];
    ObjectHandler *thunk[SIZE_CLASSES], *selector[2], *paused_call, *frozen, *natural, *digits;
    ObjectHandler *resume[SIZE_CLASSES], *resume_pair[SIZE_CLASSES], *argument;
} Handlers;

extern const Handlers HANDLERS;
extern const Shape INDIRECTION, BLACK_HOLE, UPDATE_FRAME, LAST_FRAME, COUNT_FRAME;

static inline void redirect(Word *object, Word *target) {
    object[0].shape = &INDIRECTION;
    object[1].object = target;
}

/* Takes at most this many steps, for which the heap and the stack must have room. Returns how many
 * are left, and sets `finished` if the last frame was reached. */
ptrdiff_t handlers_run(Evaluator *evaluator, ptrdiff_t fuel);

#endif
