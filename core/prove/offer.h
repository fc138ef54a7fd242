/* The steps that fit a goal and its assumptions, with names to go with them. */
#ifndef IFP_PROVE_OFFER_H
#define IFP_PROVE_OFFER_H

#include "core/prove/elaborate.h"

typedef struct Offer {
    const char *text; /* for step_from_text */
    const char *asks; /* what has to be typed after that; NULL if it is complete, and was tried: */
    Goals goals;
} Offer;

typedef VECTOR(Offer) Offers;

/* Those that close the goal come first. They live in the logic's arena. */
Offers offer_steps(const Prover *prover, const Goal *goal);
/* Its text is NULL if the step is refused. */
Offer offer_of(const Prover *prover, const Goal *goal, const char *text);

/* What a name stands for. */
const Formula *label_formula(Logic *logic, const Label *label);

typedef VECTOR(const char *) Words;

/* The words that the end of a step being typed may become: steps, their keys, and names. Each comes
 * with what follows it, such as a colon. `*start` is where that end begins. */
Words complete_step(Arena *arena, const Prover *prover, const Goal *goal, const char *typed,
                    size_t *start);

#endif
