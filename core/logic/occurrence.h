/* What occurs where: free variables, strict positivity, and the nc and Harrop tests. */
#ifndef IFP_LOGIC_OCCURRENCE_H
#define IFP_LOGIC_OCCURRENCE_H

#include "core/logic/logic.h"

/* Whether some free variable passes a test. Arguments that an abbreviation ignores count too. */
typedef bool VariableTest(const Variable *variable, const void *data);
bool term_has_free(const Term *term, VariableTest *test, const void *data);
bool formula_has_free(const Formula *formula, VariableTest *test, const void *data);

bool term_mentions(const Term *term, const Variable *variable);
bool formula_mentions(const Formula *formula, const Variable *variable);
bool predicate_mentions(const Predicate *predicate, const Variable *variable);

/* Whether it has this predicate variable, even in a parameter that is never used. */
bool predicate_names_variable(const Predicate *predicate, const Predicate *variable);
/* Each once, in the order in which they first occur. */
Terms formula_free_variables(Logic *logic, const Formula *formula);

/* Whether only the given object and predicate variables are free. */
bool term_is_closed(const Term *term, Variables variables);
bool formula_is_closed(const Formula *formula, Variables variables, Predicates parameters);
bool predicates_are_distinct_variables(Predicates predicates);

/* OCCURS_POSITIVELY and OCCURS_IN_PREMISE, as they hold once definitions are unfolded. */
unsigned formula_occurrences(const Formula *formula, const Predicate *variable);

/* Non-computational: no disjunction and no free predicate variable (Sect. 2.1). */
bool formula_is_nc(const Formula *formula);

/* Harrop: neither of those at a strictly positive position (Sect. 3.6). The predicate variables
 * in `constants` count as predicate constants. */
bool formula_is_harrop(const Formula *formula, Predicates constants);
bool predicate_is_harrop(const Predicate *predicate, Predicates constants);

#endif
