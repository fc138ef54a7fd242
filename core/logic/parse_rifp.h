/* What RIFP adds to the syntax of formulas. In an IFP file none of it applies. */
#ifndef IFP_LOGIC_PARSE_RIFP_H
#define IFP_LOGIC_PARSE_RIFP_H

#include "core/logic/parse.h"

/* RIFP's own sorts and definitions. A file's names come first, so these are asked last. */
const Sort *rifp_sort_named(const Parser *parser, const char *name);
const Definition *rifp_definition_named(const Parser *parser, const char *name);
/* Reports a symbol of a RIFP file that an IFP file names, and tells whether it did. */
bool reject_rifp_symbol(Parser *parser, const Token *name, const void *symbol);

/* The sort with a notation of its own that the next term has, or NULL. `wanted` may be NULL. */
const Sort *rifp_sort_ahead(const Parser *parser, const Sort *wanted);
/* Whether a formula about a program starts here. */
bool at_program_formula(const Parser *parser);
/* What follows the program in M : ρ or M realizes A. NULL if neither does. */
const Formula *parse_about_program(Parser *parser, const Term *program);
bool at_realizers(const Parser *parser);
/* R[P], which is λx⃗ a. a realizes P(x⃗) */
const Predicate *parse_realizers(Parser *parser);
bool at_holds(const Parser *parser);
/* H[A] */
const Formula *parse_holds(Parser *parser);
/* A formula that realizes, H or τ is applied to. With `whole` it need not be a unit. */
const Formula *parse_realized(Parser *parser, bool whole);

/* Whether the predicate that starts here is followed by [ρ] or []. */
bool at_given(const Parser *parser);
const Predicate *parse_given(Parser *parser, const Token *start, const Predicate *meaning);

#endif
