/* Reading programs, with all the notation of ifp-proof(5). */
#ifndef IFP_PROGRAM_PARSE_H
#define IFP_PROGRAM_PARSE_H

#include "core/base/scanner.h"
#include "core/base/table.h"
#include "core/program/choice.h"

/* The names that a program may use. */
typedef struct ProgramScope {
    NameTable globals;      /* name → Global */
    NameTable unavailable;  /* name → why it has no program, as in "its proof does not check" */
    const NameTable *kinds; /* name → what else it is, as in "an axiom"; may be NULL */
    Choices choices;
} ProgramScope;

typedef struct Pattern Pattern;

/* The left side of a definition: f x (y, z). */
typedef struct ProgramHead {
    const char *name;
    VECTOR(const Pattern *) parameters;
} ProgramHead;

/* Each reports a fault to `diagnostics`, in whose arena it builds, and then gives false or NULL. */
bool parse_program_head(Diagnostics *diagnostics, Snippet text, ProgramHead *head);
/* λx y. M, or rec (λf. λx y. M) if f occurs in M. */
const Program *parse_program_definition(Diagnostics *diagnostics, const ProgramScope *scope,
                                        const ProgramHead *head, Snippet body);
const Program *parse_program(Diagnostics *diagnostics, const ProgramScope *scope, Snippet text);

/* The formula that a program stands in. */
typedef struct Surroundings {
    const Global *(*variable)(void *data, const char *name); /* NULL if it has none of that name */
    void *data;
    bool is_trial; /* only the program's extent is wanted */
} Surroundings;

/* As much of a formula's text as is a program of this level. NULL after a fault. */
const Program *parse_program_within(Scanner *scanner, Arena *arena, const ProgramScope *scope,
                                    Surroundings around, Level level);

/* Words such as `case` and `head`, which mean something of their own in a program. */
bool program_word_is_reserved(const char *word);
bool program_operand_starts(const Token *token);

/* Pieces of the syntax that inputs share with programs. A fault goes to the scanner. */
int scan_signed_digit(Scanner *scanner);
/* A fraction or a decimal in [−1, 1]. */
Rational scan_unit_number(Scanner *scanner);
/* The same, but a slash after it is left unread. */
Rational scan_unit_decimal(Scanner *scanner);

#endif
