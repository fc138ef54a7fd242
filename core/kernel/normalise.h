/* Terms as polynomials over ℚ: linear forms whose unknowns are the monomials.
 *
 * max(a, b) is an unknown m with a ≤ m and b ≤ m, until the search decides which of the two it is.
 * Only where m is multiplied or is an argument must that be decided first, and m replaced. */
#ifndef IFP_KERNEL_NORMALISE_H
#define IFP_KERNEL_NORMALISE_H

#include "core/kernel/simplex.h"
#include "core/logic/logic.h"

typedef enum UnknownKind {
    UNKNOWN_VARIABLE,
    UNKNOWN_APPLICATION, /* of a function that arith does not interpret */
    UNKNOWN_PRODUCT,
    UNKNOWN_MAX,
    UNKNOWN_ATOM
} UnknownKind;

typedef struct Unknown {
    UnknownKind kind;
    size_t number;    /* its column in the simplex */
    const void *head; /* a Variable, a Function or a Predicate */
    size_t count;
    const Linear *arguments;
    Numbers factors;  /* of a product */
    const Term *term; /* for show */
    const Formula *atom;
    /* Which argument a max is, or whether an atom holds, and why. */
    bool decided, choice;
    Numbers reasons;
} Unknown;

typedef struct Normaliser {
    Logic *logic;
    Simplex simplex;
    VECTOR(Unknown *) unknowns; /* by number; NULL for UNIT and for slack columns */
    Numbers reasons;            /* grows by those of each decision that is relied on */
    Unknown *undecided;         /* if set, the result means nothing until this max is decided */
} Normaliser;

Linear normalise_term(Normaliser *normaliser, const Term *term);
Unknown *normalise_atom(Normaliser *normaliser, const Formula *atom);

#endif
