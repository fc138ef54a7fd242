/* Arithmetic such as 1/3 * sqrt(2/7), as calls of the programs of arithmetic.yaml. */
#ifndef IFP_REALS_EXPRESSION_H
#define IFP_REALS_EXPRESSION_H

#include "core/program/parse.h"
#include "core/reals/exact.h"

#define ARITHMETIC_FILE "arithmetic.yaml"
#define ROUND_TRIP_FILE "round-trip.yaml" /* it has gtos as well */

typedef struct RealExpression {
    const char *program; /* product (sd 1/3) (root (sd 2/7)) */
    const Real *value;
    Globals used;        /* each once, innermost first */
    const char *lacking; /* after a fault: the theorem that the scope lacks, if that was it */
} RealExpression;

/* Whether it has only numbers, operators and sqrt, and is more than one number. */
bool is_real_expression(const char *text);
/* False, with a diagnostic, if it is malformed or an operand is outside its theorem's range. */
bool parse_real_expression(Diagnostics *diagnostics, const ProgramScope *scope, Snippet text,
                           RealExpression *expression);

/* "root, product and stog" */
const char *program_names_text(Arena *arena, Globals programs);

#endif
