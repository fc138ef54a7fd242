/* Names for realizers, which differ from every name in the formula that they realize. */
#ifndef IFP_EXTRACT_REALIZE_NAMES_H
#define IFP_EXTRACT_REALIZE_NAMES_H

#include "core/base/table.h"
#include "core/logic/names.h"
#include "core/program/type.h"

/* The realizers in scope, innermost first. */
typedef struct Realizers {
    const char *name;
    size_t count;
    const struct Realizers *outer;
} Realizers;

/* Puts the looks of a formula's variables and functions, bound or free, in `taken`. */
void take_names(Arena *arena, NameTable *taken, const VariableScope *names, const Formula *formula);
/* The scope with one more realizer: f for a function, p for a stream, d for a digit, and so on. */
const Realizers *realizer_new(Arena *arena, const NameTable *taken, const Realizers *outer,
                              const Type *type);

#endif
