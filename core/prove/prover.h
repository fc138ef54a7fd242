/* What proofs are checked with, what they may cite, and what they have to show. */
#ifndef IFP_PROVE_PROVER_H
#define IFP_PROVE_PROVER_H

#include "core/kernel/kernel.h"
#include "core/logic/parse.h"
#include "core/prove/ban.h"

#include <time.h>

/* The facts so far. Each is numbered, so that a proof sees only those before it even when it is
 * taken up again later. */
typedef struct Library {
    NameTable axioms, theorems;
    size_t count;
} Library;

void library_add(Arena *arena, Library *library, const Fact *fact);
/* Both look among the first `known` facts. */
const Fact *library_find(const Library *library, size_t known, const char *name);
void library_suggest(const Library *library, size_t known, Suggestion *suggestion);

typedef struct Prover {
    Kernel *kernel;
    Diagnostics *diagnostics;
    const Signature *signature;
    const NameTable *unavailable; /* a name → why it is not in the library; may be NULL */
    Library library;
    size_t arith_surrenders;     /* how often arith has passed its limit on work */
    Table laws;                  /* a Function → its newest Law */
    const Fact *stability;       /* ¬¬A → A, for cases on a disjunction without content */
    struct Soundness *soundness; /* NULL until something needs RIFP */
    clock_t deadline;            /* on the processor's clock; 0 for none */
} Prover;

/* Whether so much has gone wrong that work should stop. */
bool prover_must_stop(const Prover *prover);

/* The theorem that is being proved. */
typedef struct Claim {
    const char *name;
    Predicates parameters;
    size_t known; /* the facts of the library that come before it */
    bool is_rifp;
    Bans bans;
} Claim;

/* A name for an assumption, or for a conjunct of one. */
typedef struct Label {
    const char *name;
    const Assumption *assumption;
    const struct Label *whole; /* NULL unless it is a conjunct */
    Rule side;
    const struct Label *older;
} Label;

typedef struct Scope {
    const Assumption *context;
    const VariableScope *variables;
    const Label *labels;
    const char *branch; /* in a goal that a step left for want of a branch, the key of that */
} Scope;

typedef struct Goal {
    const Claim *claim;
    Scope scope;
    const Formula *formula;
    const Step *step; /* of the hole that stands for it in a derivation */
} Goal;

typedef VECTOR(Goal) Goals;

/* The whole of a theorem that comes after all the facts so far. */
Goal prover_goal(const Prover *prover, const char *name, Predicates parameters,
                 const Formula *formula);

#endif
