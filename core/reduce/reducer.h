/* M^(n) of Sect. 6.4 for n of any size.
 *
 * Under ⇝ᵖ each position of the value reduces on its own, from the step at which the constructor
 * above it appears. So a reducer keeps a tree of positions, grown on demand, and counts the ⇝ steps
 * of each. It has no current step: every question names its own n.
 *
 * A position that is slow is also evaluated by need, which can prove that it never finishes.
 *
 * Only the functions that take fuel do any reduction. A unit of fuel is one node visited, which
 * takes some tens of nanoseconds. To cancel, stop calling them; nothing is lost. */
#ifndef IFP_REDUCE_REDUCER_H
#define IFP_REDUCE_REDUCER_H

#include "core/reduce/observation.h"

#define UNLIMITED_FUEL SIZE_MAX

typedef struct Reducer Reducer;

/* Amb(M, N) at a position. Each side reduces on its own, up to its first value. */
typedef struct Race {
    const Program *amb;
    Integer start;
    struct Position *sides[2];
    struct Position *winner; /* NULL until that is known. The position is its value a step later */
    struct Race *earlier;    /* whose winner came to this Amb */
    size_t number;           /* of races before it */
    const struct Race *repeats; /* an earlier one of the same term, and then it has no sides */
} Race;

/* Positions, and the terms and numbers in them, last as long as their reducer. Its terms must not
 * be given to another reducer. */
typedef struct Position {
    struct Position *parent;
    const Program *term; /* as it first appears; NULL if memory ran out before that */
    Integer start;       /* the step at which it does */
    /* These two are NULL until the work has been done, and may then tell of a step after n. */
    Integer arrival;      /* the step at which it becomes a value, or gets stuck */
    const Program *value; /* a constructor term or a lambda, with its origin */
    const Hole *hole;     /* at which it gets stuck, if it does at one */
    Race *race;           /* the latest; NULL unless its term has come to an Amb */

    /* The reducer's own. */
    struct Position *source; /* its term is this `part` of that one's value */
    uint8_t part;
    bool is_side;
    PositionStatus fate;
    struct Position *child[2];
    struct Effort *effort;
    size_t handle; /* of its object in the lazy engine */
} Position;

/* The program is closed and outlives the reducer. `work` multiplies the bounds; 1 is usual. */
Reducer *reducer_new(const Program *program, Stage stage, size_t work);
void reducer_free(Reducer *reducer);
/* Saves the work of finding the term at a position that is proved never to finish. */
void reducer_skip_endless_terms(Reducer *reducer);

typedef struct ReducerProgress {
    size_t work;         /* fuel used in all */
    size_t bytes, limit; /* memory */
} ReducerProgress;

ReducerProgress reducer_progress(const Reducer *reducer);

/* Single positions */

Position *reducer_root(Reducer *reducer);
/* NULL unless the position is known to become a constructor with such an argument. */
Position *position_child(Reducer *reducer, Position *position, unsigned child);
/* The position that is `index` tails below the root; the cell's digit is its child 0. NULL unless
 * the positions above it are known to become pairs. */
Position *reducer_cell(Reducer *reducer, size_t index);

PositionStatus position_status(const Position *position, Integer n);
/* Works until the status and the term at n are known, or cannot be, and tells whether it got there.
 * With a NULL n it works until the position's fate is settled. It takes what it uses from `*fuel`.
 */
bool position_work(Reducer *reducer, Position *position, Integer n, size_t *fuel);
/* A position that is pending or not known is certainly running before this step. NULL for one
 * that has finished, or on which no work has been done. */
Integer position_reached(const Position *position);
/* The term at the position in M^(n); from the step at which it is a value, that value. Pass it to
 * program_redex for the next step. NULL if it is absent, pending or not known, if it is nested
 * past LIMIT_SPINE, or if it never finishes and n is past the work bound. What is new in it is
 * built in `arena`. */
const Program *position_term(Reducer *reducer, Arena *arena, const Position *position, Integer n);
/* The last race that has started at the position by step n, or NULL. */
const Race *position_race(const Position *position, Integer n);

/* Windows */

/* Works on all the positions in the window in fair turns, until none is pending at n, and tells
 * whether it got there. With a NULL n it works until all fates are settled. */
bool reducer_work(Reducer *reducer, Window window, Integer n, size_t fuel);
/* M^(n)_⊥ as far as the work has been done. With a NULL n, the limit of the chain. */
Observation reducer_observe(Reducer *reducer, Arena *arena, Window window, Integer n);
/* M^(n) itself, from its observation. Parts that cannot be given are a name "…" that stands for ⊥,
 * and are counted in `*omitted`. */
const Program *reducer_term(Reducer *reducer, Arena *arena, const Observation *observation,
                            Integer n, size_t *omitted);

typedef VECTOR(Integer) Steps;

/* The steps at which the observation's constructors arrived, in order and each once. */
Steps observation_growth(Arena *arena, const Observation *observation);
/* The same for digits alone: constructors other than the cells of a stream, and the parts of a
 * digit that do not decide which one it is. */
Steps observation_digit_steps(Arena *arena, const Observation *observation);

/* Looks for the first step after n at which a digit arrives in the window, and tells whether the
 * search is over. If so, `*step` is that step, or NULL if none is found within the work bound. */
bool reducer_next_digit(Reducer *reducer, Window window, Integer n, size_t fuel, Integer *step);
/* The last step before n at which one arrived, or NULL. The work for n must have been done. */
Integer reducer_previous_digit(Reducer *reducer, Window window, Integer n);

/* Big steps (Sect. 6.2) */

typedef enum BigStepRule {
    BIG_STEP_VALUE, /* (i) */
    BIG_STEP_CASE,  /* (ii) */
    BIG_STEP_APPLY, /* (iii) */
    BIG_STEP_REC,   /* (iv) */
    BIG_STEP_NONE   /* ⊥ */
} BigStepRule;

/* The last rule of the derivation of term ⇓ value. With no value there is no derivation, and the
 * premises are those of the attempt so far. */
typedef struct BigStep {
    BigStepRule rule;
    const Program *term, *value;
    Integer steps; /* the same reduction in ⇝ steps; NULL with no value */
    size_t count;
    const Program *premises[2]; /* ask for each in turn, when it is wanted */
} BigStep;

/* For a position's term, or a premise. It reads what the work on that position has found. */
BigStep reducer_big_step(Reducer *reducer, const Program *term);
/* "value", "case", "apply", "rec" or "none". */
const char *big_step_rule_name(BigStepRule rule);

#endif
