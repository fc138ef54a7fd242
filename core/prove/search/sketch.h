/* What auto searches over: formulas with one node for all equal ones, and sketches of proofs.
 * A sketch is a normal λ-term. Nothing rests on it until it has been written out as steps. */
#ifndef IFP_PROVE_SEARCH_SKETCH_H
#define IFP_PROVE_SEARCH_SKETCH_H

#include "core/base/table.h"
#include "core/kernel/kernel.h"

typedef struct Sketch Sketch;

typedef struct Proposition {
    FormulaKind kind;       /* with abbreviations unfolded; FORMULA_OR for ∨ⁿᶜ too */
    const Formula *formula; /* as first spelt */
    const Formula *exposed;
    size_t number;                    /* greater than those of its sides */
    struct Proposition *left, *right; /* of ∧, ∨ and → */
    const Sketch *assumption;         /* stands for the innermost assumption of it */
    Table wholes[FORMULA_EXISTS + 1]; /* a right side → what has this on the left */
    /* The search keeps these. */
    const Sketch *proof; /* NULL unless it is known here */
    VECTOR(const Sketch *) earlier_proofs;
    size_t failed_arith; /* the version of the facts from which arith did not prove it */
    bool opened;         /* whether this ∃ has been, on this branch */
} Proposition;

typedef enum Move {
    MOVE_ASSUMPTION,
    MOVE_FIRST, /* these four take a part that is one of them, or an assumption */
    MOVE_SECOND,
    MOVE_APPLY,
    MOVE_INSTANCE,
    MOVE_CONVERT, /* its first part, up to equations that arith proves in the others */
    MOVE_REFL,
    MOVE_SIMPLIFY, /* an equation, by the defining ones and its parts */
    MOVE_ARITH,    /* from its parts */
    MOVE_ASSUME,
    MOVE_FIX,
    MOVE_SPLIT,
    MOVE_LEFT,
    MOVE_RIGHT,
    MOVE_WITNESS,
    MOVE_CASES,
    MOVE_OBTAIN,
    MOVE_ABSURD
} Move;

typedef VECTOR(const Sketch *) Sketches;

enum { SMALL_SKETCH = 12 }; /* up to this size, it is plainer to repeat one than to name it */

struct Sketch {
    Move move;
    Proposition *proves;
    Sketches parts;
    const Term *term;         /* of an instance or a witness */
    const Variable *variable; /* that fix or obtain introduces */
    Proposition *obtained;
    size_t size, height;        /* as a tree; the size stops growing at LIMIT_AUTO_WORK */
    VECTOR(const void *) needs; /* its free assumptions, as Propositions, and its free Variables */
};

typedef struct Sketchbook {
    Logic *logic;
    VECTOR(Proposition *) propositions, leaves;
    Proposition *falsity;
    size_t work;
} Sketchbook;

static inline bool proposition_is_nc_or(const Proposition *proposition) {
    return proposition->kind != proposition->exposed->kind;
}

void sketchbook_open(Sketchbook *book, Logic *logic);
/* Counts work. False once a limit has been passed. */
bool sketchbook_spend(Sketchbook *book, size_t work);
/* Past a limit it gives False, and no sketch is made any more. */
Proposition *proposition_of(Sketchbook *book, const Formula *formula);

/* Fills in what follows from a draft's move and parts. NULL if a part is, or past a limit. */
const Sketch *sketch_finish(Sketchbook *book, Sketch draft, const Sketch *const *parts,
                            size_t count);
const Sketch *sketch_unary(Sketchbook *book, Move move, Proposition *proves, const Sketch *part);
/* Where both parts begin with cases on the same thing, the cases come first. */
const Sketch *sketch_split(Sketchbook *book, Proposition *proves, const Sketch *left,
                           const Sketch *right);
bool sketch_needs(const Sketch *sketch, const void *need);

#endif
