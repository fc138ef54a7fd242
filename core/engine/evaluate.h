/* The machine that runs the code of code.h. Private to this folder. */
#ifndef IFP_ENGINE_EVALUATE_H
#define IFP_ENGINE_EVALUATE_H

#include "core/engine/heap.h"

typedef enum Goal {
    GOAL_VALUE,
    GOAL_COUNT /* pass over the Rights of a number, and find the value below them */
} Goal;

/* Between calls, all its state is `current`, the stack and the globals. */
typedef struct Evaluator {
    const Code *code;
    Heap heap;
    Word **registers, **globals;
    Word *current;
    size_t count;    /* Rights passed over */
    bool of_natural; /* one of them was spelt as a number's */
    bool finished;
    ptrdiff_t fuel;        /* that the handlers left */
    unsigned reserve_bits; /* a step takes at most two to this power of words */
} Evaluator;

void evaluator_open(Evaluator *evaluator, Arena *arena, const Code *code, size_t most_words);
/* Calls heap_keep on its roots. */
void evaluator_keep(Evaluator *evaluator);
/* Starts on an object. The stack must be empty. */
void evaluator_start(Evaluator *evaluator, Word *object, Goal goal);
/* Runs until `*fuel`, the heap or the stack is used up, or until it has finished, which it tells.
 * Then the stack is empty, and `current` is a value, a stuck object or a black hole. */
bool evaluator_run(Evaluator *evaluator, ptrdiff_t *fuel);
/* The end of the lowest frame that the next step will pop, or NULL if it pops none. */
const Word *evaluator_next_frame(const Evaluator *evaluator);

/* Empties the stack into thunks, so that whatever shares a thunk that was under evaluation can go
 * on with it. The heap needs room for twice the stack. */
void evaluator_freeze(Evaluator *evaluator);
/* Drops the frames that lie more than this many words down. The thunks that they were to fill get
 * this outcome, an object outside the heap. */
void evaluator_drop(Evaluator *evaluator, size_t words, Word *outcome);

#endif
