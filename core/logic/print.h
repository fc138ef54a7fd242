/* Terms, formulas and definitions in mathematical notation, which the parser reads back. */
#ifndef IFP_LOGIC_PRINT_H
#define IFP_LOGIC_PRINT_H

#include "core/base/layout.h"
#include "core/logic/logic.h"

/* How tightly the surroundings bind; a looser formula gets brackets. */
typedef enum Binding {
    BINDING_NONE,
    BINDING_IMPLIES,
    BINDING_OR,
    BINDING_AND,
    BINDING_NOT,
    BINDING_ATOM
} Binding;

void print_term(Layout *out, const Term *term);
void print_formula(Layout *out, const Formula *formula);
/* As an operand with more to follow it. */
void print_operand(Layout *out, const Formula *formula, Binding binding);
void print_predicate(Layout *out, const Predicate *predicate);
/* {P, Q}, or nothing if there are none. */
void print_parameters(Layout *out, Predicates parameters);
void print_definition(Layout *out, const Definition *definition);
void print_abbreviation(Layout *out, const Function *function);

/* On one line, in Unicode. */
const char *term_text(Arena *arena, const Term *term);
const char *formula_text(Arena *arena, const Formula *formula);

#endif
