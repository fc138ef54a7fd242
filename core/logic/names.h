/* What variables are called: the names that a user gave, and those under which they are shown. */
#ifndef IFP_LOGIC_NAMES_H
#define IFP_LOGIC_NAMES_H

#include "core/base/table.h"
#include "core/logic/logic.h"

/* The object variables in scope, innermost first. Beside the name that it was given, a variable of
 * a proof has aliases, and is shown under the newest. An alias is numbered, as in x₂, where the
 * given name would not tell the variable apart. */
typedef struct VariableScope {
    const char *name, *look;
    const Variable *variable;
    bool is_alias;
    const struct VariableScope *outer;
} VariableScope;

/* Names with the same look may be told apart on one screen and not on another: x₂ and x2. */
const char *name_look(Arena *arena, const char *name);

/* x₂ */
const char *name_numbered(Arena *arena, const char *name, size_t number);

const VariableScope *scope_add(Arena *arena, const VariableScope *outer, const char *name,
                               const Variable *variable);
/* Adds a new variable, as the innermost entry. It is numbered if it hides a variable or a constant
 * among `functions`, and so is any older variable that was shown under its name. */
const VariableScope *scope_introduce(Logic *logic, const VariableScope *outer,
                                     const NameTable *functions, const char *name,
                                     const Sort *sort);
/* By the name that it was given. */
const Variable *scope_find(const VariableScope *scope, const char *name);
/* By the look of an alias. */
const Variable *scope_find_alias(const VariableScope *scope, const char *look);
const char *scope_shown_name(const VariableScope *scope, const Variable *variable);

/* The variables and functions that have one look. */
typedef struct Namesakes {
    const void *symbol;
    const struct Namesakes *next;
} Namesakes;

/* Adds a formula's functions, and its free variables other than `bound`, to a table from looks to
 * Namesakes. */
void collect_symbols(Arena *arena, NameTable *looks, const VariableScope *scope, Variables bound,
                     const Formula *formula);
/* Adds the looks of the predicates that a predicate is made of, through all definitions. */
void collect_predicates(Arena *arena, NameTable *looks, const Predicate *predicate);
/* Whether a Function, or a free Variable, occurs. */
bool formula_uses(const Formula *formula, const void *symbol);
/* The name, with as many primes as keep its look out of the table. */
const char *name_apart(Arena *arena, const NameTable *looks, const char *name);

#endif
