/* How extracted data is to be written. None of it changes a core term. */
#ifndef IFP_EXTRACT_NOTATION_H
#define IFP_EXTRACT_NOTATION_H

#include "core/extract/extraction.h"

Spelling sum_spelling(const Extraction *extraction, const Formula *either);
/* Whether a derivation is closure for a predicate whose realizers are numbers. */
bool closes_number(const Extraction *extraction, const Derivation *function);
/* The same program, in which the constructors that it returns are those of a number. */
const Program *as_number(Arena *arena, const Program *program);
/* Whether the realizer of a conjunction is a cell: an element, and a stream of such elements. */
bool realizer_is_cell(const Extraction *extraction, const Formula *first, const Formula *second);
/* The label for the projection of a use of ∧⁻, or NULL. */
const char *part_label(const Extraction *extraction, const Derivation *conjunct);

#endif
