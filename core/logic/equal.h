/* Equality up to bound names and abbreviations. A fixed point's name abbreviates μ(Φ) or ν(Φ), so
 * two of them are equal when their operators are. Past a limit, everything is unequal. */
#ifndef IFP_LOGIC_EQUAL_H
#define IFP_LOGIC_EQUAL_H

#include "core/logic/logic.h"

bool term_equal(Logic *logic, const Term *a, const Term *b);
bool formula_equal(Logic *logic, const Formula *a, const Formula *b);
bool predicate_equal(Logic *logic, const Predicate *a, const Predicate *b);
bool formula_is_false(Logic *logic, const Formula *formula);

#endif
