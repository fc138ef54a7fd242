/* Call-by-need evaluation. It finds the same value as ⇝ᵖ, much sooner, but counts no steps. Each
 * position is worked on until it has a value, is proved to have none, or has had its allowance. */
#ifndef IFP_LAZY_LAZY_H
#define IFP_LAZY_LAZY_H

#include "core/reduce/observation.h"

typedef struct LazyBounds {
    size_t work;  /* machine steps for one position */
    size_t bytes; /* of the heap and the stack */
} LazyBounds;

/* The usual bounds, multiplied by `work`. */
LazyBounds lazy_bounds(size_t work);

/* The value of a closed program within the window. */
Observation lazy_observe(Arena *arena, const Program *program, Stage stage, Window window,
                         LazyBounds bounds);

/* The same a slice at a time, for callers that show progress or take keys meanwhile. */
typedef struct Scheduler Evaluation;

Evaluation *lazy_start(Arena *arena, const Program *program, Stage stage, Window window,
                       LazyBounds bounds);

/* Is given the cells of a stream in order, each as soon as its head is settled. The head lasts only
 * for the call, and the window's bound on nodes is for each head. */
typedef struct Listener {
    void (*take)(void *context, Spelling cell, Observation *head);
    void *context;
    bool any_pair; /* a pair is a cell even if it is not spelt as one */
} Listener;

/* Call it before any work. The observation at the end is then of what follows the last cell. */
void lazy_listen(Evaluation *evaluation, Listener listener);

/* Takes about this many machine steps, and tells whether the evaluation is over. */
bool lazy_work(Evaluation *evaluation, size_t steps);
/* Brings it to an end soon. Positions that are not quick to finish are left pending. */
void lazy_hurry(Evaluation *evaluation);
/* The machine steps taken so far. */
size_t lazy_spent(const Evaluation *evaluation);
/* Frees it. The observation is good only if it was over. */
Observation lazy_finish(Evaluation *evaluation);

#endif
