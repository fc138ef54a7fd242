/* A Gray code that is written out, perhaps with digits that are late or never come. */
#ifndef IFP_REALS_GRAY_INPUT_H
#define IFP_REALS_GRAY_INPUT_H

#include "core/reals/input.h"

typedef struct GrayCell {
    GrayDigit digit;
    size_t delay; /* the n of late n; 0 if it is on time */
} GrayCell;

typedef VECTOR(GrayCell) GrayCells;

/* The prefix, and then the cycle for ever. With no cycle, the stream itself ends in ⊥. */
typedef struct GrayInput {
    GrayCells prefix, cycle;
} GrayInput;

/* R:bot:R:L..., late 9 R:(R:L)..., or run together as in R⊥RL... */
InputReading parse_gray_input(Diagnostics *diagnostics, Snippet text, GrayInput *input);
/* The signs of the orbit of x, with ⊥ where it is 0. False if those do not soon repeat. */
bool gray_input_of_number(Arena *arena, Rational x, GrayInput *input);
/* Text that reads back as the same input, and as a program. */
const char *gray_input_text(Arena *arena, const GrayInput *input);

GrayCell gray_input_cell(const GrayInput *input, size_t index);
/* The same code but for one cell. */
GrayInput gray_input_with_cell(Arena *arena, const GrayInput *input, size_t index, GrayCell cell);

/* A ⊥ says that the orbit is at 0, which settles all later digits. The first that is not as it must
 * be is the culprit, and makes this the code of no number. */
typedef struct GrayFlaw {
    bool exists;
    size_t bottom, culprit;
} GrayFlaw;

GrayFlaw gray_input_flaw(const GrayInput *input);
/* In a sentence or two, without a full stop. NULL if there is no flaw. */
const char *gray_flaw_text(Arena *arena, const GrayInput *input);

/* NULL unless it is the whole code of a number. */
Rational gray_input_value(Arena *arena, const GrayInput *input);
/* That number; or else all whose codes start as this does, up to its flaw or its end. */
Interval gray_input_interval(Arena *arena, const GrayInput *input);

#endif
