/* What the parsers of terms and of clauses share. */
#ifndef IFP_PROGRAM_PARSER_H
#define IFP_PROGRAM_PARSER_H

#include "core/program/parse.h"

/* A bound variable. Its level counts the binders outside it. */
typedef struct Binder {
    const char *name;
    size_t level;
    const struct Binder *hidden; /* the outer one of the same name */
} Binder;

typedef struct ProgramParser {
    Scanner scanner;
    Builder builder;
    const ProgramScope *scope;
    VECTOR(const Binder *) binders;
    NameTable bound;      /* name → the innermost Binder */
    const bool *repeated; /* for each token, whether it opens a bracket that "..." follows */
} ProgramParser;

#define UNNAMED "_"

const char *parser_read_variable(ProgramParser *parser);
void parser_bind(ProgramParser *parser, const char *name);
/* Leaves only the outermost `count` binders. */
void parser_unbind(ProgramParser *parser, size_t count);
/* Reads Nil, Left, Right or Pair if one comes next. */
bool parser_accept_constructor(ProgramParser *parser, Constructor *constructor);
bool parser_at_digit(const ProgramParser *parser);
const Program *parser_read_term(ProgramParser *parser);
/* What follows `case M of`. */
const Program *parser_read_clauses(ProgramParser *parser, const Program *scrutinee);

#endif
