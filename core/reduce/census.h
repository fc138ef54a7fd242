/* The streams that a reduction has made by some step, and which of their digits it has read.
 *
 * A stream is an input, or a call of a named program that gives a stream. A call that only carries
 * on another stream, as its tail or as what its call comes to, is part of that one. Nothing is
 * reduced here: the census goes over what the reducer has recorded. */
#ifndef IFP_REDUCE_CENSUS_H
#define IFP_REDUCE_CENSUS_H

#include "core/reduce/reducer.h"

typedef struct Census Census;

/* The reducer's program is stream 0, and the inputs, which are parts of it, come next. */
Census *census_new(Reducer *reducer, const Program *const *inputs, size_t input_count);
void census_free(Census *census);

/* Turns to step n and the positions in a window, which the reducer must have worked out. What it
 * has found is kept, so n and the window must be no smaller than before. */
void census_aim(Census *census, Window window, Integer n);
/* Tells whether it has finished. A unit of fuel is one term visited. */
bool census_work(Census *census, size_t fuel);

/* In the order in which they were first called, by the positions from left to right. */
size_t census_count(const Census *census);
const Program *census_term(const Census *census, size_t stream);

/* The value of an element. Both are NULL if it has been passed over or is not finished. */
typedef struct ReadDigit {
    const Program *outer;
    const Program *inner; /* the value of its argument, if it has just one and that is finished */
    bool asked;
} ReadDigit;

typedef struct Reading {
    VECTOR(ReadDigit) digits; /* up to the last that has been asked for */
    bool repeats;             /* the cells come round again, so all the later ones are read too */
} Reading;

/* Of no more than `most` cells. */
Reading census_reading(Census *census, Arena *arena, size_t stream, size_t most);

/* A natural number, as far as it has been worked out. */
typedef struct Count {
    size_t successors;
    bool whole;
} Count;

/* Whether a value is written as a natural number. */
bool census_natural(Census *census, const Program *value, Count *count);

/* A stream, less its first `offset` cells. */
typedef struct Suffix {
    size_t stream, offset;
} Suffix;

/* Whether an argument of a call is known to be such a thing. */
bool census_identify(Census *census, const Program *term, Suffix *suffix);
/* What a term is known to come to, at whatever step. */
ReadDigit census_value(Census *census, const Program *term);

#endif
