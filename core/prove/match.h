/* First-order matching: values for the unknowns of a pattern that make it equal to a subject, up to
 * bound names and abbreviations. A value has its unknown's sort, and no variable that is bound in
 * the subject. Nothing here is trusted, and nothing is reported. */
#ifndef IFP_PROVE_MATCH_H
#define IFP_PROVE_MATCH_H

#include "core/logic/substitute.h"

typedef struct Assignment {
    const Variable *unknown;
    const Term *value;
} Assignment;

/* Start with (Matching){logic}. A match that fails leaves it as it was. To take back one that
 * succeeded, restore `found.count`. */
typedef struct Matching {
    Logic *logic;
    VECTOR(const Variable *) unknowns; /* they must not occur in a subject */
    VECTOR(Assignment) found;
} Matching;

/* Makes a variable of the pattern an unknown. */
void matching_add(Matching *matching, const Variable *unknown);
/* The body of ∀x A or ∃x A, with a new unknown for x: the last of `unknowns`. */
const Formula *matching_open(Matching *matching, const Formula *quantified);

bool term_matches(Matching *matching, const Term *pattern, const Term *subject);
bool formula_matches(Matching *matching, const Formula *pattern, const Formula *subject);
/* The same, but real terms may differ, which leaves them to conversion. An unknown that occurs only
 * in such a term is solved for if that is easy: n + 1 against t gives t − 1. */
bool formula_matches_loosely(Matching *matching, const Formula *pattern, const Formula *subject);
bool term_matches_loosely(Matching *matching, const Term *pattern, const Term *subject);

/* NULL if it has none yet. */
const Term *matching_value(const Matching *matching, const Variable *unknown);
/* The first unknown without a value, or NULL. */
const Variable *matching_missing(const Matching *matching);
/* The pattern with the values so far. */
const Term *matched_term(const Matching *matching, const Term *pattern);
const Formula *matched_formula(const Matching *matching, const Formula *pattern);

#endif
