/* Names for the alternatives of a definition, and their way from types into programs. */
#ifndef IFP_EXTRACT_ALTERNATIVES_H
#define IFP_EXTRACT_ALTERNATIVES_H

#include "core/logic/logic.h"
#include "core/program/choice.h"

/* The type of a defined predicate, with the names that the equations of its `body` give: cons for
 * l = cons(x, k), and −2 for d = −2, where l and d are its `variables`. */
const Type *type_with_names(Logic *logic, const Predicate *predicate, Variables variables,
                            const Formula *body, Predicates constants, const Type *type);

/* Spells each constructor and case of a program as its type says, and makes the names known. */
void name_alternatives(Arena *arena, Choices *choices, Global *global);

#endif
