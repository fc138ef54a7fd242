/* Sect. 6.4 on trees, by copying. It shares no code with core/reduce, which is tested against it.
 */
#ifndef IFP_TESTS_ORACLE_H
#define IFP_TESTS_ORACLE_H

#include "core/program/program.h"

/* The term with notation at its root replaced by what it stands for, at the raw stage. */
const Program *oracle_open(const Program *term);
/* ⇝, or NULL. */
const Program *oracle_step(const Program *term);
bool oracle_is_value(const Program *term);
/* ⇝ᵖ, with the rule for Amb */
const Program *oracle_parallel_step(const Program *term);
/* M_⊥ down to a depth, in core syntax. */
const char *oracle_approximation(const Program *term, size_t depth);
/* Whether the two stand for the same core term. */
bool oracle_equal(const Program *a, const Program *b);
/* Whether the term has at most this many nodes as a tree. */
bool oracle_fits(const Program *term, size_t nodes);

#endif
