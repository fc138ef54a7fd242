/* A real number in [−1, 1], given as a stream of signed digits. */
#ifndef IFP_REALS_INPUT_H
#define IFP_REALS_INPUT_H

#include "core/base/diagnostic.h"
#include "core/reals/digits.h"

/* The prefix, and then the cycle for ever; or, if there is no cycle, the digits of `sd rest`.
 * A fraction or a decimal is a `rest` alone. */
typedef struct Input {
    SignedDigits prefix, cycle;
    Rational rest;
    Rational value;
    const Program *program;
} Input;

typedef enum InputReading {
    INPUT_READ,
    INPUT_FAULTY, /* it looks like a number or a stream, and a diagnostic says what is wrong */
    INPUT_OTHER   /* it is neither, and nothing was reported */
} InputReading;

/* 1/3, -0.25, 1:0..., 0:(1:-1)... or 1:sd 1/3. It builds in the arena of `diagnostics`. */
InputReading parse_input(Diagnostics *diagnostics, Snippet text, Input *input);
Input input_of_number(Arena *arena, Rational x);
/* Works out the value and the program from the other fields. */
Input input_completed(Arena *arena, Input input);
/* Text that reads back as the same input. */
const char *input_text(Arena *arena, const Input *input);
/* The same as a program, in which a number has sd before it. */
const char *input_program_text(Arena *arena, const Input *input);

static inline bool input_is_number(const Input *input) {
    return input->prefix.count + input->cycle.count == 0;
}

SignedDigits input_digits(Arena *arena, const Input *input, size_t count);
/* The same stream but for one digit, whose index must be below LIMIT_INPUT_DIGITS. */
Input input_with_digit(Arena *arena, const Input *input, size_t index, int digit);

typedef VECTOR(Input) Inputs;

/* Up to `most` different streams for x: that of `sd x`, then those that leave it soonest. */
Inputs input_alternatives(Arena *arena, Rational x, size_t most);

#endif
