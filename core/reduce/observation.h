/* A finite piece of a program's value, with the reason for each ⊥ in it. Both the reducer and the
 * lazy evaluator give these. */
#ifndef IFP_REDUCE_OBSERVATION_H
#define IFP_REDUCE_OBSERVATION_H

#include "core/base/layout.h"
#include "core/base/limits.h"
#include "core/program/choice.h"

/* All but the first count as ⊥. */
typedef enum PositionStatus {
    STATUS_CONSTRUCTOR,
    STATUS_FUNCTION,
    STATUS_RUNNING, /* certainly not a value at this step, and it has a next step */
    STATUS_STUCK,
    STATUS_NEVER,   /* it needs the value of an equal term, so it never finishes */
    STATUS_UNKNOWN, /* the work bound was reached */
    STATUS_PENDING, /* the work that would tell has not been done yet */
    STATUS_ABSENT,  /* there is no such position at this step */
    STATUS_BEYOND,  /* outside the window */
    STATUS_COUNT
} PositionStatus;

/* "running", "stuck", "never finishes", "not known" and so on. */
const char *status_name(PositionStatus status);

/* Which positions to look at. A bound of 0 is no bound. */
typedef struct Window {
    size_t depth;      /* the root is at depth 1 */
    size_t cells;      /* pairs in a row, each the tail of the last */
    size_t nodes;      /* in all, nearest the root first; never more than LIMIT_POSITIONS */
    size_t first_cell; /* take this many tails first, and count from there */
    /* A number up to this counts as one node, whatever its Rights. Leave it 0 with a depth. */
    size_t longest_number;
} Window;

/* Where a position lies in a window. The root is at {0}. */
typedef struct Place {
    uint32_t depth, cell;
} Place;

static inline Place place_of_child(Place parent, Constructor constructor, unsigned child) {
    const bool tail = constructor == CONSTRUCTOR_PAIR && child == 1;
    return (Place){parent.depth + 1, tail ? parent.cell + 1 : 0};
}

/* Whether a position is in the window, given how many have been admitted so far. */
static inline bool window_admits(Window window, Place place, size_t admitted) {
    return (!window.depth || place.depth < window.depth) &&
           (!window.cells || place.cell < window.cells) &&
           (!window.nodes || admitted < window.nodes) && admitted < LIMIT_POSITIONS;
}

typedef struct Observed {
    uint8_t status;      /* a PositionStatus */
    uint8_t constructor; /* a Constructor */
    uint8_t spelling;    /* a Spelling */
    struct Observed *child[2];
    struct Position *position; /* in the reducer, if it came from one and has one */
    size_t repeats;            /* how many more Rights stand between this one and its child */
    union {
        const Choice *choice; /* if it is SPELLING_NAMED */
        const Hole *hole;     /* if it is stuck: what it waits for, or NULL */
    };
} Observed;

typedef struct Observation {
    const Observed *root;
    size_t count[STATUS_COUNT]; /* of nodes */
    bool cut_off;               /* by the window's bound on nodes */
} Observation;

/* Leaves only this many nodes, nearest the root first. */
void observation_prune(Observation *observation, size_t nodes);

/* The holes that its stuck positions wait for, each once, from the left. */
Holes observed_holes(Arena *arena, const Observed *root);

bool observed_is(const Observed *node, Constructor constructor);
/* "L", "R", "−1", "0" or "1" if by its spelling the node matches that pattern; otherwise NULL. */
const char *observed_digit(const Observed *node);
/* The text of a node that is all of such a digit, in notation or core syntax; otherwise NULL. */
const char *observed_constant(const Observed *node, bool core);

/* The alternative that a node is, or NULL. `*inside` becomes what its Lefts and Rights hold. */
const Choice *observed_alternative(const Observed *node, const Observed **inside);
/* The pair of a list's first member and its rest, if the node is one Right around a pair. */
const Observed *observed_list_cell(const Observed *node);

/* In notation, such as R : ⊥ : R : …, where … is what lies outside the window. A reducer's
 * position that is pending or not known shows as ?, since M^(n)_⊥ need not have ⊥ there. Each
 * span's subject is its Observed. */
void print_observed(Layout *out, const Observed *node);
/* The same on one line, for observations of any size. */
const char *observed_text(Arena *arena, const Observed *node);
/* Pair(Right(Nil), bot) */
const char *observed_core_text(Arena *arena, const Observed *node);

/* The four relations between a program and data, of Sect. 6.2. */
typedef enum Relation {
    RELATION_MU,
    RELATION_NU,
    RELATION_MU_BOTTOM,
    RELATION_NU_BOTTOM,
    RELATION_COUNT
} Relation;

typedef enum Evidence {
    EVIDENCE_WITNESSED,  /* it holds of M and the observation a */
    EVIDENCE_CONSISTENT, /* not of a, but it may yet hold of data that extends a */
    EVIDENCE_REFUTED     /* it holds of M and no data at all */
} Evidence;

/* "⇒μ⊥" and so on. */
const char *relation_symbol(Relation relation);
/* What it asks for, as in "finite data, in which ⊥ may stand for anything". */
const char *relation_meaning(Relation relation);
Evidence observation_evidence(const Observation *observation, Relation relation);
/* The evidence and its reason, in a few words. */
const char *observation_evidence_text(const Observation *observation, Relation relation);

#endif
