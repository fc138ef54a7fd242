/* Reading terms, formulas and predicates. Faults go to the scanner; the result is then a
 * placeholder. */
#ifndef IFP_LOGIC_PARSE_H
#define IFP_LOGIC_PARSE_H

#include "core/base/scanner.h"
#include "core/base/table.h"
#include "core/logic/names.h"

/* The declared names. */
typedef struct Signature {
    NameTable sorts;
    NameTable functions;
    NameTable constants;   /* predicate constants */
    NameTable definitions; /* of predicates */
    NameTable variables;   /* the predicate variables of the file being read */
    NameTable unusable;    /* a definition's name → why it is not among these */
    NameTable kinds;       /* any declared name → what it is, as in "an axiom" */
    Table of_rifp;         /* the sorts, functions and predicates that RIFP files declare */
    bool in_rifp;          /* the file being read is one */
} Signature;

typedef struct Parser {
    Scanner scanner;
    Logic *logic;
    const Signature *signature;
    const VariableScope *scope;
    Predicates parameters;      /* the predicate variables that may be used */
    const Definition *defining; /* the draft whose body is being read */
    int open_bars;
    bool in_rifp;
    int realized;               /* how many realizes, H and τ stand around */
    struct SortTable *inferred; /* see infer.h */
    /* Within a proof: whether a name is that of an assumption among `labels`. */
    bool (*is_label)(const void *labels, const char *name);
    const void *labels;
} Parser;

Parser parse_start(Diagnostics *diagnostics, Logic *logic, const Signature *signature,
                   Snippet text);
/* Whether the parser read all its text, with no fault and within the limits. */
bool parse_finish(Parser *parser);

/* Whether or_nc, when or conc comes next. A variable or a function of that name wins over the word.
 */
bool at_connective(const Parser *parser, const char *word);
/* A name that starts with a small letter and is no keyword. */
const Token *parse_small_name(Parser *parser, const char *what);
/* Reports a name that is in Signature.unusable, and tells whether it was. */
bool reject_unusable(Parser *parser, const Token *name);
/* For a name that is not what is `needed`: reports what it is, and tells whether it is anything. */
bool reject_kind(Parser *parser, const Token *name, const char *needed);
const Sort *parse_sort(Parser *parser);
/* x or x:sort, which then is in scope. With no usual sort, that of x is inferred. */
const Variable *parse_variable(Parser *parser, const Sort *usual_sort);

/* `sort` may be NULL, for any. */
const Term *parse_term(Parser *parser, const Sort *sort);
/* A term that can stand beside others unbracketed: x, 2x, -1, 1/2, f(x), |x| or (t). */
const Term *parse_term_argument(Parser *parser, const Sort *sort);
const Formula *parse_formula(Parser *parser);
/* A formula that can stand after ¬. */
const Formula *parse_unit(Parser *parser);
/* `arity` may be NULL, for any. */
const Predicate *parse_predicate(Parser *parser, const Arity *arity);
/* {P, Q}: one predicate for each formal parameter of what `owner` names. */
Predicates parse_parameters(Parser *parser, const Token *owner, Predicates formal);
/* (s, t): one term for each sort. */
Terms parse_arguments(Parser *parser, const Token *owner, Arity arity);

#endif
