/* Symbolic evaluation of a program, with a proof, by what is known of its variables. */
#ifndef IFP_RIFP_EVALUATION_H
#define IFP_RIFP_EVALUATION_H

#include "core/rifp/reduction.h"

/* ∀x⃗. s = t, to be used from left to right; or that a term starts with none of some constructors.
 */
typedef struct Known {
    const Derivation *proof;
    Terms variables;
    const Term *left;
    ConstructorSet excluded; /* 0 for an equation */
    const struct Known *older;
} Known;

typedef struct Symbolic {
    Block *block;
    const Known *known;
    size_t steps, depth;
    bool gave_up;
} Symbolic;

/* It knows the equations among the assumptions, and the laws. */
Symbolic symbolic_open(Block *block, Derivations laws);
/* Tells whether the derivation shows an equation between programs, perhaps under ∀. */
bool symbolic_learn(Symbolic *symbolic, const Derivation *equation);
/* `others` is the last disjunct of by_splitting. */
void symbolic_exclude(Symbolic *symbolic, const Term *term, ConstructorSet set,
                      const Derivation *others);
/* Counts a step. False once there have been too many. */
bool symbolic_spend(Symbolic *symbolic);

/* Reduces at the head. It unfolds a recursion only if it then needs no split, and a case
 * waits for it or it starts with one. */
void evaluate_head(Symbolic *symbolic, Chain *chain);
/* The same, and then it unfolds a recursion at the head for as long as that needs no split. */
void evaluate_fully(Symbolic *symbolic, Chain *chain);

/* The depth of the innermost case on a spine, or its length if it has none. */
size_t innermost_case(Spine spine);
/* Whether it is rec M, or a name for that. */
bool term_is_recursive(const Term *term);

#endif
