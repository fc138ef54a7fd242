/* What the parts of the LaTeX export share. */
#ifndef IFP_EXPORT_LATEX_H
#define IFP_EXPORT_LATEX_H

#include "core/export/export.h"

void export_latex(Export *export);
/* What any document starts and ends with. */
void latex_begin(Export *export, const char *title);
void latex_end(Export *export);

/* latex_text.c. Whatever they are given comes out as text, in the fonts that every TeX has. */

/* For formulas that latex_math is to set. */
Layout latex_layout(Arena *arena);
/* One line of a formula, type or program, for math mode. */
void latex_math(Buffer *out, const Line *line);
/* Any text, for text mode. With `paragraphs`, a line break starts a new one. */
void latex_prose(Buffer *out, const char *text, bool paragraphs);

/* latex_tree.c: the derivation as bussproofs trees that each fit a page, with its notes. */
void latex_derivation(Export *export, const Derivation *derivation);

#endif
