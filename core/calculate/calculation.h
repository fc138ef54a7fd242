/* Evaluation as a lecturer does it at the board: call by need, with a line for each call of a named
 * program. Where the call is sure to look at an argument, the argument is worked out first, so that
 * the equation used is one clause. Every line has the value of the first. */
#ifndef IFP_CALCULATE_CALCULATION_H
#define IFP_CALCULATE_CALCULATION_H

#include "core/calculate/equation.h"
#include "core/reduce/observation.h"

typedef struct Calculation Calculation;

/* What leads from the present line to the next, or why there is none. */
typedef enum MoveKind {
    MOVE_CALL,
    MOVE_LOOP,     /* something needs its own value, so it is ⊥ */
    MOVE_CHOOSE,   /* a race is over. Its sides have taken turns of growing length */
    MOVE_SIMPLIFY, /* the value is there, and no call is left to show it */
    MOVE_NONE_FINISHED,
    MOVE_NONE_NO_CALL,  /* none comes within LIMIT_SILENT_STEPS */
    MOVE_NONE_TOO_LARGE /* the term has passed LIMIT_CALCULATION_SIZE */
} MoveKind;

typedef struct Move {
    MoveKind kind;
    const char *name;   /* of the program called; or the side that won, if one did */
    size_t line;        /* at which the loop began */
    size_t depth, task; /* for calculation_is_within */
} Move;

/* The program is closed and outlives it. It works out the positions in the window from left to
 * right. If that has no bound on cells, it keeps only the last few of a stream. */
Calculation *calculation_new(const Program *program, Stage stage, Window window);
/* It goes on exactly as the original would. */
Calculation *calculation_copy(Calculation *calculation);
void calculation_free(Calculation *calculation);

/* Works until the next move is known, and tells whether it got there. It takes what it uses from
 * `*fuel`, of which a call needs a few units. */
bool calculation_find(Calculation *calculation, size_t *fuel);

typedef struct Tally {
    size_t line; /* the first is 1 */
    size_t calls;
    size_t digits; /* of a stream, that are finished */
    bool cut;      /* the value goes on outside the window */
    size_t bytes;
} Tally;

Tally calculation_tally(const Calculation *calculation);

/* The rest need the next move to be known. */
Move calculation_move(const Calculation *calculation);
/* There must be one. */
void calculation_advance(Calculation *calculation);
/* Whether an earlier move's call has yet to come to a value. */
bool calculation_is_within(const Calculation *calculation, Move call);
/* Whether the line is head or tail of head or tail of head or tail of something. */
bool calculation_is_descending(Calculation *calculation);

typedef struct Excerpt {
    const Program *term;   /* NULL if there is none */
    const Program *marked; /* what the move works on; may be NULL */
    bool omitted;          /* parts of the term are "…" */
    bool lacks_start;      /* the first cells of the stream have been dropped */
    bool is_inner;
} Excerpt;

/* The present line, and the move that leads on from it. */
typedef struct BoardLine {
    Tally tally;
    /* The second is the part around the move. A brief line has one or both, and any other only the
     * first. */
    Excerpt whole, near;
    Move move;
    Equation equation;   /* of a call */
    const Program *loop; /* what needs itself */
} BoardLine;

/* If `brief`, it takes little time however large the term is, and need not parse. */
BoardLine calculation_line(Calculation *calculation, Arena *arena, bool brief);

#endif
