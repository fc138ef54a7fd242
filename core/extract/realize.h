/* What it means to realize a formula (Sect. 3.7): the RIFP formulas `a r A` and H(A).
 *
 * A level applies one clause to each outermost `r` or H. Named predicates stay folded, as in the
 * paper's worked forms, and get clauses of their own. These functions allocate only in the
 * layout's arena, and each call does bounded work. */
#ifndef IFP_EXTRACT_REALIZE_H
#define IFP_EXTRACT_REALIZE_H

#include "core/base/layout.h"
#include "core/logic/names.h"

#define EVERY_LEVEL SIZE_MAX

/* Start one as {.logic = logic, .levels = levels}. Each call adds to the other fields. */
typedef struct Realizing {
    const Logic *logic;
    size_t levels;              /* 0 leaves a formula folded */
    const VariableScope *names; /* of the free variables, if there are any */
    bool more;                  /* a further level would show more */
    bool cut;                   /* something was left out at the limit on work */
    size_t work;
    uint64_t births; /* how many variables the calls have made */
    /* The defined predicates, with their parameters, that stand folded under `r` or H. */
    VECTOR(const Predicate *) mentioned;
} Realizing;

/* H(A) if the formula is Harrop, and otherwise `a r A`. The formula may be open. `realizer` is the
 * name to use for a, or NULL for one that suits the type. */
void print_realizes(Layout *out, Realizing *realizing, const Formula *formula,
                    const char *realizer);
/* The clause of a definition, such as `a r N(x) =μ …`. */
void print_realizes_definition(Layout *out, Realizing *realizing, const Definition *definition);
/* The clause of each predicate mentioned, and of those that these mention, each after a line
 * break. `done` is a definition whose clause is already shown, or NULL. */
void print_realizes_mentioned(Layout *out, Realizing *realizing, const Definition *done);

/* Sect. 6.5: no free predicate variable, and no strictly positive A → B where both sides have
 * content. A realizer of such a formula is data, which reduction prints in full. */
bool formula_is_data(const Logic *logic, const Formula *formula);

#endif
