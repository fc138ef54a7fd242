/* The machine that runs the code of code.h. Private to this folder. */
#ifndef IFP_LAZY_EVALUATE_H
#define IFP_LAZY_EVALUATE_H

#include "core/lazy/heap.h"

/* Between calls, all its state is `current`, the stack and the globals. */
typedef struct Evaluator {
    Arena *arena;
    const Code *code;
    Heap heap;
    Word **registers, **globals;
    Word *current;
} Evaluator;

void evaluator_open(Evaluator *evaluator, Arena *arena, const Code *code);
/* Starts on an object. The stack must be empty. */
void evaluator_start(Evaluator *evaluator, Word *object);
/* Runs until `*fuel`, the heap or the stack is used up, or until it has finished, which it tells.
 * Then the stack is empty, and `current` is a value, a stuck object or a black hole. */
bool evaluator_run(Evaluator *evaluator, ptrdiff_t *fuel);
/* Empties the stack into thunks, and returns one that will go on from here. Whatever shares a thunk
 * that was under evaluation can go on with it too. The heap needs room for twice the stack. */
Word *evaluator_freeze(Evaluator *evaluator);

#endif
