/* Derivations in RIFP, built forwards as in a proof with boxes: fix, suppose, have and obtain each
 * open a box, and `conclude` closes them again. A premise may come from any box that is still open.
 *
 * As in the kernel, a NULL premise gives a NULL result. */
#ifndef IFP_RIFP_BLOCK_H
#define IFP_RIFP_BLOCK_H

#include "core/rifp/toolkit.h"

typedef struct Block {
    Toolkit *kit;
    Kernel *kernel;
    Logic *logic;
    const Assumption *context;
    VECTOR(struct Box) boxes;
} Block;

Block block_in(Toolkit *kit, Kernel *kernel, const Assumption *context);
size_t block_mark(const Block *block);
/* Closes the boxes that were opened since the mark. */
const Derivation *block_conclude(Block *block, size_t mark, const Derivation *body);

/* These give the variable, or the new assumption. */
const Term *block_fix(Block *block, const Term *variable);
void block_fix_all(Block *block, Terms variables);
const Derivation *block_suppose(Block *block, const char *name, const Formula *formula);
const Derivation *block_have(Block *block, const char *name, const Derivation *lemma);
/* A[x/y] from ∃y A, for a variable x that is new here. */
const Derivation *block_obtain(Block *block, const char *name, const Derivation *some,
                               const Term *variable);
/* The same for each ∃ at its front, with variables of its own. */
const Derivation *block_obtain_all(Block *block, const char *name, const Derivation *some);
/* M = x, for a variable x that is new here. */
const Derivation *block_let(Block *block, const char *name, const Term *variable,
                            const Term *value);

/* What a derivation shows, with its connective exposed. For NULL it is False. */
const Formula *shown_by(const Block *block, const Derivation *derivation);
/* An argument of the atom that it shows: for s = t or M : ρ, place 0 or 1. */
const Term *side_shown(const Block *block, const Derivation *derivation, size_t place);

/* The derivation, in the innermost box. */
const Derivation *by_repeating(Block *block, const Derivation *derivation);
const Derivation *by_restating(Block *block, const Derivation *derivation, const Formula *formula);
const Derivation *by_axiom(Block *block, RifpAxiom axiom, const Term *term);
const Derivation *by_schema(Block *block, RifpAxiom axiom, const Predicate *predicate);
const Derivation *by_citing(Block *block, const Fact *fact, Predicates parameters);
const Derivation *by_instance(Block *block, const Derivation *all, const Term *term);
const Derivation *by_instances(Block *block, const Derivation *all, Terms terms);
const Derivation *by_modus_ponens(Block *block, const Derivation *implication,
                                  const Derivation *premise);
/* From ∀x. P(x) → Q(x) and P(t). */
const Derivation *by_inclusion(Block *block, const Derivation *inclusion, Terms terms,
                               const Derivation *premise);
const Derivation *by_both(Block *block, const Derivation *left, const Derivation *right);
const Derivation *by_first(Block *block, const Derivation *both);
const Derivation *by_second(Block *block, const Derivation *both);
/* Disjunct `number` of the `count` that are nested to the right in the goal. */
const Formula *disjunct_of(const Block *block, const Formula *goal, size_t number, size_t count);
const Derivation *by_choosing(Block *block, const Formula *goal, size_t number, size_t count,
                              const Derivation *disjunct);
const Derivation *by_witnesses(Block *block, const Formula *goal, Terms witnesses,
                               const Derivation *instance);
const Derivation *by_absurdity(Block *block, const Derivation *contradiction, const Formula *goal);

const Derivation *by_reflexivity(Block *block, const Term *term);
const Derivation *by_symmetry(Block *block, const Derivation *equation);
const Derivation *by_transitivity(Block *block, const Derivation *first, const Derivation *second);
/* From A[s/z] and s = t, conclude A[t/z]. */
const Derivation *by_congruence(Block *block, const Term *place, const Formula *formula,
                                const Derivation *before, const Derivation *equation);
/* From t : ρ and s = t, conclude s : ρ. */
const Derivation *by_retyping(Block *block, const Derivation *typed, const Derivation *equation);

/* A proof by cases on the `count` disjuncts that are nested to the right:
 *
 *     Cases cases = cases_open(block, either, 3);
 *     for (const Derivation *one; (one = cases_next(&cases));)
 *         cases_give(&cases, the goal from `one`, which is disjunct cases.number);
 *     return cases_close(&cases);
 *
 * It stops at the first case that fails. */
typedef struct Cases {
    Block *block;
    const Derivation *rest; /* the disjunction of the cases to come */
    size_t count, number, mark;
    VECTOR(struct Fork) forks;
    const Derivation *last;
} Cases;

Cases cases_open(Block *block, const Derivation *either, size_t count);
const Derivation *cases_next(Cases *cases);
void cases_give(Cases *cases, const Derivation *goal);
const Derivation *cases_close(Cases *cases);

#endif
