/* The Soundness Theorem (Sect. 4.1), carried out: for a program that was extracted, a derivation in
 * RIFP that it realizes its theorem. The kernel checks that, so nothing here need be trusted, and
 * neither need the extractor or the simplifier. */
#ifndef IFP_SOUNDNESS_SOUNDNESS_H
#define IFP_SOUNDNESS_SOUNDNESS_H

#include "core/extract/extract.h"
#include "core/rifp/toolkit.h"

typedef enum MoveKind {
    MOVE_RULE,
    MOVE_TYPING,    /* all that it made shows M : ρ */
    MOVE_STEP,      /* one Cong, whose first premise has the program after a step at its head */
    MOVE_SIMPLIFIER /* all that it made shows that the simplifier's result equals its input */
} MoveKind;

/* The Step that each node of such a derivation carries is the first member of one of these. */
typedef struct Move {
    Step step;
    MoveKind kind;
    const Derivation *source; /* the inference of IFP that it was made for; may be NULL */
    const Derivation *known;  /* the equation that a MOVE_STEP used; may be NULL */
} Move;

static inline const Move *move_of(const Derivation *derivation) {
    return (const Move *)inference(derivation)->step;
}

/* name realizes A. For each predicate variable X of A it has a parameter X̃. Unless X counts as
 * Harrop, it is about X̃[α], for all α that X̃ is within. */
typedef struct Realization {
    const Global *global;
    const Term *name;
    const Fact *fact;
    Predicates variables; /* those X */
    Terms free;           /* the object variables of mon, which it holds for all of */
    Table matches;        /* an inference of the theorem's derivation → that of `fact` for it */
} Realization;

/* Start one as {kit, extractor}. */
typedef struct Soundness {
    Toolkit *kit;
    Extractor *extractor;
    Table realizations[EDITION_COUNT]; /* by Global */
    VECTOR(const Realization *) all;   /* the same, in the order in which they were built */
    size_t depth;
    size_t finished; /* how many of the extractor's programs are known to be simplified */
    const char *fault;
    const Derivation *faulty; /* the inference at which it arose; may be NULL */
} Soundness;

/* Each is built once, after those of the lemmas that it cites. NULL, with `fault` set, if a program
 * is not the right one, or past a limit. `variables` are the theorem's parameters. */
const Realization *soundness_of(Soundness *soundness, const Global *global, Predicates variables,
                                Stage stage);

#endif
