/* The alternatives of a predicate, by name. They are notation for nested Lefts and Rights. */
#ifndef IFP_PROGRAM_CHOICE_H
#define IFP_PROGRAM_CHOICE_H

#include "core/base/table.h"
#include "core/program/program.h"

/* A sum, or one of its alternatives. */
struct Choice {
    Choice *sides[2]; /* both or neither */
    const Choice *parent;
    /* Of a whole sum: */
    Spelling spelling; /* NATURAL, LIST or NAMED */
    const Type *type;
    const char *predicate;
    bool is_known; /* choices_add has had it */
    /* Of an alternative: */
    const char *name; /* "node" or "−2"; NULL only in a list or a number */
    bool is_number;
    long number;
    unsigned fields; /* how many members its tuple has; with none it holds Nil */
};

/* The alternatives that programs may name. */
typedef struct Choices {
    NameTable by_name;
    VECTOR(Choice *) all;
} Choices;

/* Makes the names of a sum known. One that means another term already gets a prime. False if that
 * is so of a number, and then the sum has to do without names. */
bool choices_add(Arena *arena, Choices *choices, Choice *sum);
/* Puts primes on the names that are `taken`. */
void choices_give_way(Arena *arena, Choices *choices, const NameTable *taken);

const Choice *choice_root(const Choice *choice);
/* The alternative that is this number, or NULL. */
const Choice *choice_of_number(const Choice *sum, long number);
/* Whether it is written −1, 0 or 1, as a signed digit is. */
bool choice_looks_like_digit(const Choice *alternative);

/* The alternative that a term is, or NULL. `*inside` becomes what its Lefts and Rights hold. */
const Choice *program_alternative(const Program *program, const Program **inside);
const Program *build_alternative(Builder builder, const Choice *alternative, const Program *inside);
/* The same constructor or case, written as one of this sum. */
const Program *program_of_choice(Arena *arena, const Program *program, const Choice *sum);

#endif
