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
    size_t most_factors;        /* of the monomials of the terms so far */
    VECTOR(long) exponents;     /* each k for which 2^k was worked out */
} Normaliser;

Linear normalise_term(Normaliser *normaliser, const Term *term);
Unknown *normalise_atom(Normaliser *normaliser, const Formula *atom);

/* Replaces each max by the argument that it has been decided to be. */
Linear without_max(Normaliser *normaliser, Linear linear);
/* The unknowns whose product this one is: none for UNIT, and itself if it is no product. */
Numbers factors_of(Normaliser *normaliser, size_t number);
/* A form without max, times the product of these unknowns. */
Linear normalise_multiple(Normaliser *normaliser, Numbers factors, Linear linear);
/* first/last or 2^last, if `last` is a number at which that can be worked out. */
bool normalise_at_constant(Normaliser *normaliser, Operation operation, Linear first, Linear last,
                           Linear *value);

#endif
