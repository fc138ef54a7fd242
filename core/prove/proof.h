/* A proof as data: steps, each with its arguments as text that is yet to be parsed in its scope.
 * It may have come from a file, have been typed, or have been built in memory. */
#ifndef IFP_PROVE_PROOF_H
#define IFP_PROVE_PROOF_H

#include "core/base/diagnostic.h"
#include "core/base/table.h"
#include "core/kernel/kernel.h"

typedef enum Form {
    FORM_NONE,
    FORM_TEXT,
    FORM_TEXTS,
    FORM_PROOF,
    FORM_PROOFS,
    FORM_BRANCHES /* proofs, each under a text */
} Form;

static inline bool form_holds_proofs(Form form) {
    return form == FORM_PROOF || form == FORM_PROOFS || form == FORM_BRANCHES;
}

/* What a step takes under one key. */
typedef struct Slot {
    Form form;
    const char *what; /* names it, or each of its texts, in messages: "a formula" */
    const char *key;  /* NULL for the step's own */
    bool optional;
} Slot;

enum { MOST_PARTS = 2 };

struct Task;
typedef const Derivation *StepFunction(const struct Task *task);

typedef struct StepKind {
    const char *name;
    StepFunction *function;
    Slot argument;
    const char *example; /* if it needs an argument */
    Slot parts[MOST_PARTS];
    Rule rule; /* for steps that share a function */
    bool ends_proof;
    bool is_implied; /* its name may be left out */
    bool is_hole;    /* it fails, but nothing is wrong */
    bool respells;   /* its derivation keeps its own spelling of the goal */
    bool is_rifp;    /* an IFP file does not have it */
    bool gives_way;  /* written with no colon, it is a reference if there is one of its name */
} StepKind;

typedef struct StepKinds {
    size_t count;
    const StepKind *items;
} StepKinds;

typedef struct ProofStep ProofStep;

/* Whoever reads a step may find that something in it has the wrong form. That is kept as a `flaw`,
 * which is reported only when the elaborator needs that thing. So faults come in the order of the
 * proof, and a step has just one. */
typedef struct Argument {
    Snippet code; /* its text is NULL if it has none */
    const ProofStep *proof;
    VECTOR(const struct Argument *) items; /* of the plural forms */
    bool is_in_order;                      /* branches that are listed, and so have no texts */
    const Diagnostic *flaw;
} Argument;

/* A proof is its first step. */
struct ProofStep {
    const StepKind *kind; /* NULL if it has a flaw */
    Location where;
    Location name;  /* where that stands; nowhere if it was left out */
    Location group; /* the list of steps that this one opens, if any */
    Snippet plain;  /* the whole step, if it is its name with no colon, and perhaps more text */
    const Argument *argument;
    const Argument *parts[MOST_PARTS]; /* as in its kind */
    const char *note;
    const Diagnostic *flaw, *note_flaw;
    bool flaw_shows_goal;
    const ProofStep *next;
};

/* NULL if there is none. */
const StepKind *step_kind_named(StepKinds kinds, const char *name);
/* The kind of a step that is written as this text alone: a word such as left, or a reference. */
const StepKind *step_kind_of_text(StepKinds kinds, const char *text);
void suggest_steps(Suggestion *suggestion, StepKinds kinds);
/* The index of the part with this key, or MOST_PARTS. */
size_t step_part_index(const StepKind *kind, const char *key);
bool step_needs_argument(const StepKind *kind);

#endif
