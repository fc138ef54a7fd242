/* How much of its input a stream function reads, found by running it on the input cut short with ⊥.
 * Programs are monotone, so more input never takes a digit away, and bisection finds the least. */
#ifndef IFP_REALS_NEEDED_H
#define IFP_REALS_NEEDED_H

#include "core/lazy/lazy.h"

/* Some cells of the stream that a function gives on an input, and how many of their digits must
 * come. */
typedef struct Demand {
    const Program *function;
    Stage stage;
    const Program *input;
    size_t first_cell, cells, digits;
} Demand;

/* It must stay in one place once work on it has begun. */
typedef struct NeedSearch {
    Demand demand;
    size_t most;
    size_t low, high; /* the answer is in [low, high] */
    size_t probe, stride;
    Arena scratch;
    Evaluation *trial; /* on `probe` input digits, if one is under way */
    size_t given;      /* the digits that it has given */
} NeedSearch;

NeedSearch need_search_start(Demand demand, size_t most);
/* Takes about this many steps of lazy evaluation, and tells whether the search is over. If so,
 * `low` is the fewest input digits that meet the demand, or above `most` if those are too few. */
bool need_search_work(NeedSearch *search, size_t steps);
/* Frees a search that is not over. */
void need_search_abandon(NeedSearch *search);

#endif
