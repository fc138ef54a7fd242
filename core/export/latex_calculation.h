/* A calculation as a handout. Finish it with latex_end. */
#ifndef IFP_EXPORT_LATEX_CALCULATION_H
#define IFP_EXPORT_LATEX_CALCULATION_H

#include "core/calculate/calculation.h"
#include "core/export/export.h"

void latex_calculation_begin(Export *export, const char *title);
/* `before` is the line written last, or NULL. Lines between the two are said to be left out. */
void latex_calculation_line(Export *export, const BoardLine *before, const BoardLine *line);

#endif
