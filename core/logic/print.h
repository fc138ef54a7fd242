/* Terms, formulas and definitions in mathematical notation, which the parser reads back.
 * What has free variables needs the scope that it is to be read in: for a node, Inference.names. */
#ifndef IFP_LOGIC_PRINT_H
#define IFP_LOGIC_PRINT_H

#include "core/base/layout.h"
#include "core/logic/names.h"

/* How tightly the surroundings bind; a looser formula gets brackets. */
typedef enum Binding {
    BINDING_NONE,
    BINDING_IMPLIES,
    BINDING_WHEN,
    BINDING_OR,
    BINDING_AND,
    BINDING_NOT,
    BINDING_ATOM
} Binding;

void print_term(Layout *out, const VariableScope *scope, const Term *term);
void print_formula_in(Layout *out, const VariableScope *scope, const Formula *formula);
/* A closed one. */
void print_formula(Layout *out, const Formula *formula);
/* As an operand with more to follow it. */
void print_operand(Layout *out, const VariableScope *scope, const Formula *formula,
                   Binding binding);
void print_predicate(Layout *out, const VariableScope *scope, const Predicate *predicate);
/* {P, Q}, or nothing if there are none. */
void print_parameters(Layout *out, Predicates parameters);
void print_definition(Layout *out, const Definition *definition);
void print_abbreviation(Layout *out, const Function *function);
/* list := nil | cons(real, list) */
void print_data(Layout *out, const Sort *sort);

/* On one line, in Unicode. */
const char *term_text(Arena *arena, const VariableScope *scope, const Term *term);
const char *formula_text_in(Arena *arena, const VariableScope *scope, const Formula *formula);
const char *formula_text(Arena *arena, const Formula *formula);

#endif
