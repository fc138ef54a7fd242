/* The search of auto. Knowledge only grows along a branch, so on propositional formulas the search
 * ends, with a normal proof or with a Kripke model. It first takes every other formula for an atom.
 * It then adds arith and the quantifier rules, and deepens by one round of instances at a time. */
#ifndef IFP_PROVE_SEARCH_SEARCH_H
#define IFP_PROVE_SEARCH_SEARCH_H

#include "core/logic/names.h"
#include "core/prove/search/worlds.h"

typedef struct Search {
    Knowledge knowledge;
    const NameTable *functions;
    const VariableScope *scope;
    bool stays_propositional;
    /* The search keeps the rest. */
    bool is_first_order; /* in this pass */
    bool was_cut;        /* a deeper pass would try more */
    bool wants_content;  /* so cases on ∨ⁿᶜ can prove only parts of the goal */
    size_t nesting;
    WorldList worlds;
    const World *refuter; /* of the last propositional goal that failed */
} Search;

/* Open `knowledge`, and learn the assumptions, first. NULL if no proof was found. */
const Sketch *search_proof(Search *search, Proposition *goal);

#endif
