/* Problems of arith in SMT-LIB 2. */
#ifndef IFP_EXPORT_SMT2_H
#define IFP_EXPORT_SMT2_H

#include "core/export/export.h"

void export_smt2(Export *export);

/* What a script has before its first query. */
void smt2_preamble(Export *export);
/* A query that is unsatisfiable if the facts imply the goal. All must pass arith_can_use. */
void smt2_query(Export *export, const Formula *goal, const Formula *const *facts, size_t count);

#endif
