/* What a numeral stands for: a signed digit, a natural number, or an alternative such as the carry
 * −2. The type of its place decides. −1, 0 and 1 are digits wherever a digit fits, and in a program
 * that has no type; only as members of a list are 0 and 1 numbers unless the type says otherwise.
 */
#ifndef IFP_PROGRAM_NUMERALS_H
#define IFP_PROGRAM_NUMERALS_H

#include "core/program/choice.h"

typedef struct Numeral {
    long value;
    bool may_be_digit;         /* it is written −1, 0 or 1 */
    const Program *usual;      /* its meaning where the type says nothing */
    const struct Token *token; /* may be NULL */
} Numeral;

/* The program with each numeral read. `numerals` leads from a node to its Numeral. `*misfit` gets
 * one that can be nothing that its place takes, or NULL. */
const Program *numerals_read(Arena *arena, const Program *program, const Table *numerals,
                             const Numeral **misfit);

/* Whether each node may be printed as a bare numeral, and be read back as itself. */
typedef struct Legibility {
    Table verdicts;
} Legibility;

Legibility numerals_legibility(Arena *arena, const Program *program);
/* `presumed` is the answer for a term that was too large to look into. */
bool numeral_is_legible(const Legibility *legibility, const Program *node, bool presumed);

/* Whether a term is a natural number, spelt as one, with at most `longest` Rights. */
bool program_is_natural(const Program *program, size_t longest, size_t *value);
/* Whether a term is all of a signed digit, spelt as one. */
bool program_is_digit(const Program *program, int *digit);

#endif
