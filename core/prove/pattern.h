/* The names that steps introduce, for variables and for assumptions. */
#ifndef IFP_PROVE_PATTERN_H
#define IFP_PROVE_PATTERN_H

#include "core/prove/task.h"

/* How many tokens the next pattern has. */
size_t pattern_length(const Scanner *scanner);
/* Supposes a formula, and reads the pattern that names it or its conjuncts. */
void parse_pattern(const Task *task, Parser *parser, Scope *scope, const Formula *formula);
/* Reads a name, and puts a new variable of the quantifier's sort in scope under it. */
const Variable *parse_eigenvariable(Parser *parser, Scope *scope, const Formula *quantified);

#endif
