/* Call by need, one object at a time: it finds the object's outermost constructor, or proves that
 * there is none, within a bound on memory. The work is counted in machine steps, never in time. */
#ifndef IFP_ENGINE_ENGINE_H
#define IFP_ENGINE_ENGINE_H

#include "core/engine/watch.h"

typedef enum Verdict {
    VERDICT_OPEN,    /* it needs more work */
    VERDICT_FOUND,   /* the result is a value, a stuck object, or a black hole if there is none */
    VERDICT_ENDLESS, /* of a count: the Rights never end */
    VERDICT_FULL     /* memory ran out, and the evaluation was suspended */
} Verdict;

/* Objects move. The owner calls heap_keep on each one that it still holds. */
typedef struct Roots {
    void (*keep)(void *owner, Heap *heap);
    void *owner;
} Roots;

typedef struct Engine {
    Arena arena;
    Roots roots;
    Evaluator evaluator;
    Watch watch;
    bool watching;
    bool suspicious;  /* the owner wants only loops, so it is watched all the time */
    size_t spent;     /* on the object in hand */
    size_t phase_end; /* when to start or stop watching */
    size_t ceiling;   /* the words of memory past which the object in hand is given up */
    bool exhausted;   /* what is still held leaves no room for more work */
} Engine;

/* NULL if the program's code alone would pass the bound. */
Engine *engine_new(const Program *program, Stage stage, size_t bytes, Roots roots);
void engine_free(Engine *engine);

/* These two make objects, and need that none is in hand. The program's is made afresh each time. */
Word *engine_program(Engine *engine);
/* The argument of the constructor that a root will turn out to be. */
Word *engine_part(Engine *engine, Word *const *root, unsigned part);

/* Takes an object in hand that has had `spent` steps before. No loop is looked for until it has had
 * `quiet`. With GOAL_COUNT, the Rights passed are in evaluator.count. */
void engine_begin(Engine *engine, Word *object, Goal goal, size_t spent, size_t quiet);
/* Works until engine->spent is about `until`. With any verdict but VERDICT_OPEN the object is no
 * longer in hand, and VERDICT_FOUND leaves the result in evaluator.current. */
Verdict engine_run(Engine *engine, size_t until);
/* Puts the object in hand aside. Its work is kept, for whatever shares it or takes it up again. */
void engine_suspend(Engine *engine);
/* All of that for a few steps, which it adds to `*spent`. The result, or NULL if it needs more. */
Word *engine_try(Engine *engine, Word *object, size_t steps, size_t *spent);

#endif
