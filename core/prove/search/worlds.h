/* The Kripke worlds that a failed propositional search leaves. They answer later questions too. */
#ifndef IFP_PROVE_SEARCH_WORLDS_H
#define IFP_PROVE_SEARCH_WORLDS_H

#include "core/prove/search/knowledge.h"
#include "core/prove/search/kripke.h"

typedef struct World World;
typedef VECTOR(const World *) WorldList;

/* The world whose atoms are the known ones, before as few of `later` as keep the known facts true
 * and the goal false. No proposition may be added while it is in use. */
const World *world_new(Knowledge *knowledge, const Proposition *goal, WorldList later);
/* Whether it forces all that is known, and not the goal. */
bool world_refutes(const World *world, Knowledge *knowledge, const Proposition *goal);
/* The worlds from this one on. False if there are more than MOST_WORLDS. */
bool world_model(const World *root, const Sketchbook *book, Kripke *model);

#endif
