/* One step at work: its arguments, its assumptions, and how it reports a fault. */
#ifndef IFP_PROVE_TASK_H
#define IFP_PROVE_TASK_H

#include "core/prove/proof.h"
#include "core/prove/prover.h"

enum { MOST_DETAILS = 12 }; /* of one kind, under a message */

/* What the steps of one proof share. */
typedef struct Elaborator {
    Prover *prover;
    const Claim *claim;
    StepKinds kinds;
    bool leaves_open; /* a proof that is not given is a goal for later, and no fault */
    Goals goals;      /* of the holes so far */
    size_t holes, faults;
    size_t explained; /* the diagnostics so far that have their hole */
    size_t depth;
    const char *spare_note;   /* of a step that makes no node; the next step takes it */
    const char *spare_branch; /* likewise, for Step.branch */
    BanSet used;              /* of what some theorem of the file forbids */
} Elaborator;

/* A function on a task that returns NULL or false has reported why, or has left that to
 * Kernel.refusal. */
typedef struct Task {
    Elaborator *elaborator;
    Kernel *kernel;
    Logic *logic;
    Scope scope;
    const Formula *goal;
    const ProofStep *written;
    const Step *step; /* what its nodes carry */
} Task;

/* Reports a fault in the step, with the goal and what was found; either may be NULL. */
void *reject(const Task *task, Location where, const Formula *goal, const Formula *found,
             const char *format, ...) PRINTF_LIKE(5, 6);
/* A formula as it would be typed at this step. */
const char *task_text(const Task *task, const Formula *formula);
void add_detail(const Task *task, const char *label, const char *text);
/* Reports a flaw if there is one, and tells whether there was. */
bool report_flaw(const Task *task, const Diagnostic *flaw);

/* These report it if the exercise forbids the step, or the fact. */
bool task_may_take(const Task *task, Location where, const char *step);
bool task_may_cite(const Task *task, Location where, const Fact *fact);

/* The part with this key, which the step's kind must have. NULL if it is missing, which is reported
 * unless it is optional. Proofs that may be left open are never missing, only empty. */
const Argument *task_part(const Task *task, const char *key);
/* Opens a parser on an argument, in the step's scope. No argument gives false. */
bool task_parse(const Task *task, const Argument *argument, Parser *parser);
const Formula *task_formula(const Task *task, const Argument *argument);

const Label *find_label(const Task *task, const char *name);
const Derivation *derive_label(const Task *task, const Label *label);
/* Adds every assumption, oldest first, to the last diagnostic. */
void add_assumptions(const Task *task);

#endif
