/* Where reduction builds its terms, and the three contractions. Private to this folder. */
#ifndef IFP_REDUCE_STORE_H
#define IFP_REDUCE_STORE_H

#include "core/program/program.h"

typedef enum Outcome { OUTCOME_OPEN, OUTCOME_VALUE, OUTCOME_STUCK, OUTCOME_LOOPS } Outcome;

/* What is known of the ⇝ sequence from a closed term. */
typedef struct Memo {
    Outcome outcome;
    bool at_hole; /* it is stuck because it needs one */
    const Program *value;
    Integer steps; /* to the value, or to the stuck term */
    /* What the term becomes by its own contraction, once its head is a value. For a name, which
     * takes no step, what it stands for. NULL until it is first needed. */
    const Program *reduct;
} Memo;

/* A sharing store builds each node once, so equal work is found again by address. */
typedef struct Store {
    Arena *arena;
    Stage stage;
    bool sharing;
    const Program **slots;
    uint32_t *hashes; /* 0 in a free slot. With these the table grows without visiting the nodes. */
    size_t count, capacity;
    size_t work; /* nodes visited by substitution */
} Store;

void store_close(Store *store);
size_t store_bytes(const Store *store);
/* The memo of a closed term that is not a constructor term or a lambda, in a sharing store. */
Memo *store_memo(Store *store, const Program *term);

static inline bool term_is_value(const Program *term) {
    return term->kind == PROGRAM_CONSTRUCTOR || term->kind == PROGRAM_LAMBDA;
}

/* Whether its first child is reduced in place, by rule (iv) or (v). */
static inline bool term_has_head(const Program *term) {
    return term->kind == PROGRAM_CASE || term->kind == PROGRAM_APPLY;
}

/* The term with the names, nat n or sd x at its root replaced by what they stand for. */
const Program *store_open(Store *store, const Program *term);
/* Rule (i) or (ii), for a term whose head has become `value`. NULL if it is stuck. */
const Program *store_contract(Store *store, const Program *term, const Program *value);
/* Rule (iii), for `rec M` or a name of it. The name stays in the result. */
const Program *store_unfold(Store *store, const Program *term);

#endif
