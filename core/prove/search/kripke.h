/* Kripke models of propositional logic. Forcing is worked out from the formulas themselves, and
 * shares nothing with the search that finds a model. */
#ifndef IFP_PROVE_SEARCH_KRIPKE_H
#define IFP_PROVE_SEARCH_KRIPKE_H

#include "core/logic/logic.h"

enum { MOST_WORLDS = 64 };

typedef uint64_t Worlds; /* a set, with a bit for each */

static inline Worlds world_set(size_t world) {
    return (Worlds)1 << world;
}

typedef struct KripkeAtom {
    const Formula *formula;
    Worlds holds;
} KripkeAtom;

/* Its root is world 0. */
typedef struct Kripke {
    size_t count;
    Worlds from[MOST_WORLDS]; /* a world, and all later ones */
    VECTOR(KripkeAtom) atoms; /* any other holds nowhere */
} Kripke;

typedef struct Sequent {
    VECTOR(const Formula *) given;
    const Formula *goal;
} Sequent;

/* The worlds that force a formula with no quantifier. */
Worlds kripke_forcing(Logic *logic, const Kripke *model, const Formula *formula);
/* Whether the worlds are partially ordered from the root, each atom stays true once it is, and the
 * root forces all that is given but not the goal. */
bool kripke_refutes(Logic *logic, const Kripke *model, const Sequent *sequent);
/* Takes away worlds and true atoms while a model refutes the sequent. */
void kripke_shrink(Logic *logic, Kripke *model, const Sequent *sequent);

#endif
