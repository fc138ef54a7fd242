/* How the formulas' parser and printer reach the notation of RIFP's programs and types, which is
 * kept with that of programs elsewhere. */
#ifndef IFP_LOGIC_SYNTAX_H
#define IFP_LOGIC_SYNTAX_H

#include "core/base/layout.h"
#include "core/logic/parse.h"

/* How much of such a term may stand without brackets. */
typedef enum Reach {
    REACH_ALL,
    REACH_CELLS,       /* on the right of =: no λ or let */
    REACH_APPLICATION, /* on the left of a relation, where : is the relation */
    REACH_ATOM
} Reach;

/* How a layout wants its formulas, and the programs in them. */
typedef struct Dialect {
    size_t budget; /* about how many nodes of each to show; 0 for all */
    /* If given, they are in core syntax. A Function of a name, or a predicate variable, that is in
     * this table is called as it says. */
    const Table *names;
    bool has_subscripts; /* B when A is then B|_(A), which is for LaTeX and does not read back */
} Dialect;

typedef struct VariableNames {
    const char *(*name)(const void *data, const Variable *variable);
    const void *data;
} VariableNames;

typedef struct Syntax {
    const Term *(*read)(const struct Syntax *syntax, Parser *parser, Reach reach);
    void (*write)(Layout *out, const Term *term, Reach reach, VariableNames names);
    /* Of programs: how many tokens one would take from here, or 0. `*plainly` says that they could
     * be no term of another sort. */
    size_t (*span)(const struct Syntax *syntax, const Parser *parser, bool *plainly);
} Syntax;

#endif
