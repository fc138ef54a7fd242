/* What the parsers of terms, patterns and clauses share. */
#ifndef IFP_PROGRAM_PARSER_H
#define IFP_PROGRAM_PARSER_H

#include "core/program/parse.h"

struct Pattern {
    const Token *start;
    const char *variable; /* NULL if it has only a constructor; x@(a, b) has both */
    Constructor constructor;
    Spelling spelling;
    const Pattern *parts[2];
    const Choice *choice; /* if it is SPELLING_NAMED */
};

/* The way from a variable to a part that its pattern names, last step first. */
typedef struct Route {
    const Pattern *pair;
    int part;
    const struct Route *before;
} Route;

/* A name for a bound variable, or for a part of it. Its level counts the binders outside it. */
typedef struct Binder {
    const char *name;
    size_t level;
    const Route *route;
    const struct Binder *hidden; /* the outer one of the same name */
} Binder;

typedef struct ProgramParser {
    Scanner scanner;
    Builder builder;
    const ProgramScope *scope;
    Surroundings around;          /* zeroed unless it stands in a formula */
    VECTOR(const char *) binders; /* the name of each variable of the core term */
    VECTOR(const Binder *) names;
    size_t projections;   /* how many the names of parts have stood for */
    NameTable bound;      /* name → the innermost Binder */
    const bool *repeated; /* for each token, whether it opens a bracket that "..." follows */
    const Global *delay;  /* NULL until late is used */
    Table numerals;       /* node → Numeral */
    /* While a clause's pattern is read: */
    const Choice *numbers; /* the sum that its numerals belong to, or NULL */
    bool counts;           /* they are natural numbers */
    bool names_constants;  /* a bare name may be an alternative here */
} ProgramParser;

typedef struct WrittenNumeral {
    long value;
    bool may_be_digit;
    const Choice *named; /* the alternative that is written so, or NULL */
    bool has_sign;
} WrittenNumeral;

enum { LONGEST_ADDEND = 400 }; /* the k of M + k */

#define UNNAMED "_"

const char *parser_read_variable(ProgramParser *parser);
void parser_bind(ProgramParser *parser, const char *name);
/* A name for the variable that was bound last, or for a part of it. */
void parser_name(ProgramParser *parser, const char *name, const Route *route);
/* Leaves only the outermost `count` binders. */
void parser_unbind(ProgramParser *parser, size_t count);
/* Reads Nil, Left, Right, Pair or Amb if one comes next. */
bool parser_accept_constructor(ProgramParser *parser, Constructor *constructor);
bool parser_at_digit(const ProgramParser *parser);
bool parser_at_numeral(const ProgramParser *parser);
WrittenNumeral parser_read_numeral(ProgramParser *parser);
/* A numeral as a term, in its usual meaning. */
const Program *parser_read_number(ProgramParser *parser);
/* What follows "+". */
size_t parser_read_addend(ProgramParser *parser);
/* M :: N */
const Program *build_list_cell(Builder builder, const Program *first, const Program *rest);
/* What follows "[". */
const Program *parser_read_list(ProgramParser *parser);
/* What follows the name of an alternative. */
const Program *parser_read_alternative(ProgramParser *parser, const Token *name,
                                       const Choice *alternative);
void parser_check_fields(ProgramParser *parser, const Token *name, const Choice *alternative,
                         size_t count);
const Program *parser_read_term(ProgramParser *parser);
const Pattern *parser_read_pattern(ProgramParser *parser);
/* Whether it has nothing but pairs and variables. */
bool pattern_always_fits(const Pattern *pattern);
/* One that always fits. As a parameter, a : b needs brackets. */
const Pattern *parser_read_lazy_pattern(ProgramParser *parser, bool parameter);
/* Binds one variable. No name may repeat one that is inside the outermost `outer` binders. */
void parser_bind_pattern(ProgramParser *parser, const Pattern *pattern, size_t outer);
/* The projections of a variable that a route stands for. */
const Program *parser_follow(ProgramParser *parser, const Route *route, const Program *variable);
/* What follows `case M of`. */
const Program *parser_read_clauses(ProgramParser *parser, const Program *scrutinee);

#endif
