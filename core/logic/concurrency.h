/* B when A, and conc B: the connectives of Berger and Tsuiki's CFP, which go beyond IFP.
 *
 * Each is an atom whose predicate has its parts as parameters, so substitution, equality and the
 * tests of occurrence need no case for them. Making one whose B is not strict is a fault, and so is
 * giving a definition parameters that would lead to one. */
#ifndef IFP_LOGIC_CONCURRENCY_H
#define IFP_LOGIC_CONCURRENCY_H

#include "core/logic/logic.h"

/* What each realizer of a formula starts with. A formula is strict unless this is HEAD_ANY. */
typedef enum Head { HEAD_ANY, HEAD_NIL, HEAD_SUM, HEAD_PAIR } Head;

/* The predicate variables in `constants` count as Harrop. */
Head formula_head(Logic *logic, const Formula *formula, Predicates constants);
extern const char WHAT_IS_STRICT[];

const Formula *formula_when(Logic *logic, const Formula *strict, const Formula *condition);
const Formula *formula_conc(Logic *logic, const Formula *strict);

static inline bool formula_is_when(const Formula *formula) {
    return formula->kind == FORMULA_ATOM && predicate_is(formula->predicate, DEFINITION_WHEN);
}

static inline bool formula_is_conc(const Formula *formula) {
    return formula->kind == FORMULA_ATOM && predicate_is(formula->predicate, DEFINITION_CONC);
}

static inline bool formula_is_concurrent(const Formula *formula) {
    return formula_is_when(formula) || formula_is_conc(formula);
}

/* The B of either, and the A of B when A. */
static inline const Formula *strict_part(const Formula *concurrent) {
    return concurrent->predicate->parameters.items[0]->body;
}

static inline const Formula *condition_of(const Formula *when) {
    return when->predicate->parameters.items[1]->body;
}

/* For logic_init and predicate_defined. */
void concurrency_init(Logic *logic);
void require_strictness(Logic *logic, const Predicate *defined);

#endif
