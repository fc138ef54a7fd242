/* Finds the value of an object, and runs each Amb that it turns out to be. The two sides take
 * turns of growing length, so the answer costs a few times what the quicker side does, even if the
 * other never finishes. Private to this folder. */
#ifndef IFP_LAZY_CONTEST_H
#define IFP_LAZY_CONTEST_H

#include "core/engine/engine.h"

typedef struct Contest {
    Engine *engine;
    Word *sides[2]; /* NULL unless a race is on */
    bool is_out[2]; /* then the side is what it came to */
    unsigned turn;  /* the side in hand */
    size_t slice, turn_end, quiet;
} Contest;

/* These are engine_begin and engine_run, except that the result is no Amb. A count stops at one. */
void contest_begin(Contest *contest, Word *object, Goal goal, size_t quiet);
Verdict contest_run(Contest *contest, Goal goal, size_t until);
/* Calls heap_keep on what it holds. */
void contest_keep(Contest *contest, Heap *heap);

static inline bool object_is_race(const Word *object) {
    return object->shape->constructor == CONSTRUCTOR_AMB;
}

#endif
