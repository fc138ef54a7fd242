/* Which clauses of a case can be written with a digit or a name for their pattern. */
#ifndef IFP_PROGRAM_ROWS_H
#define IFP_PROGRAM_ROWS_H

#include "core/program/choice.h"

/* Left(_) → … or Right(_) → … */
bool clause_ignores_its_side(const Program *clause);
/* The half of a sum that a clause is for. */
const Choice *clause_side(const Choice *sum, const Program *clause);
/* Left(a) → case a of {L → …; R → …}, with no other use of a. */
bool clause_splits_sign(const Program *clause);
/* Whether a clause of a case on this sum only tells which alternative it has. */
bool clause_has_named_rows(const Program *clause, const Choice *sum);
/* Whether a reader can tell from its rows which named sum a case is on. */
bool case_shows_names(const Program *cases);

#endif
