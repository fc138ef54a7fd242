/* What is known at one point of auto's search, and what follows from it with no search. */
#ifndef IFP_PROVE_SEARCH_KNOWLEDGE_H
#define IFP_PROVE_SEARCH_KNOWLEDGE_H

#include "core/prove/search/sketch.h"
#include "core/prove/task.h"

typedef struct Known {
    Proposition *proposition;
    const Sketch *replaced; /* its proof until then, if it had one */
} Known;

/* Those of the known facts that arith can use. */
typedef struct ArithFacts {
    const Assumption *context;
    size_t version;
} ArithFacts;

typedef struct Knowledge {
    Sketchbook book;
    VECTOR(Known) trail;
    ArithFacts facts;
    size_t versions;
    /* For the laws of data and equations: copies of the step's own, on the search's logic. */
    Kernel kernel;
    Prover prover;
    Elaborator elaborator;
    size_t arith_work; /* of the last use */
    Table fact_proofs; /* an Assumption of the facts → its Sketch */
} Knowledge;

/* A point to go back to. */
typedef struct Bookmark {
    size_t known;
    ArithFacts facts;
} Bookmark;

/* It must not be moved afterwards. */
void knowledge_open(Knowledge *knowledge, const Task *task, Logic *logic);
Bookmark knowledge_mark(const Knowledge *knowledge);
void knowledge_restore(Knowledge *knowledge, Bookmark mark);

/* Adds what a sketch proves, and its conjuncts. NULL adds nothing. */
void learn(Knowledge *knowledge, const Sketch *sketch);
/* The same, for arith alone. */
void learn_for_arith(Knowledge *knowledge, const Sketch *sketch);
/* Adds B, from a known A → B and a sketch of A. */
void learn_conclusion(Knowledge *knowledge, const Proposition *implication, const Sketch *premise);
/* Does that for every evident premise, until the goal is evident or there is a contradiction. */
void draw_conclusions(Knowledge *knowledge, const Proposition *goal);

/* Whether it is known, or follows by introduction rules alone from what is. */
bool is_evident(Knowledge *knowledge, const Proposition *goal);
/* NULL unless it is evident, or False is known. */
const Sketch *by_evidence(Knowledge *knowledge, Proposition *goal);
/* By refl, by arith, or from a known atom that converts to the goal. */
const Sketch *by_arithmetic(Knowledge *knowledge, Proposition *goal);

#endif
