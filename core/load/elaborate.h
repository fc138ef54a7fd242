/* Steps to derivations. Nothing here is trusted: it only asks the kernel to apply rules. */
#ifndef IFP_LOAD_ELABORATE_H
#define IFP_LOAD_ELABORATE_H

#include "core/load/loader.h"

/* A derivation of the goal, with a hole for each faulty step, counted in `theorem`. NULL only if
 * a limit was passed. */
const Derivation *elaborate(Theory *theory, Theorem *theorem, Predicates parameters,
                            const Formula *goal, const Node *proof);

enum { MOST_DETAILS = 12 }; /* of one kind, under a message */

typedef struct Elaborator {
    Theory *theory;
    Theorem *theorem;
    Predicates parameters;
    size_t explained; /* the diagnostics so far that have their hole */
    size_t depth;
    const char *spare_note; /* of a step that makes no node; the next step takes it */
} Elaborator;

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
} Scope;

typedef struct Steps {
    size_t count;
    const Node *const *items;
} Steps;

/* One step at work. A function on it that returns NULL or false has reported why, or has left
 * that to Kernel.refusal. */
typedef struct Task {
    Elaborator *elaborator;
    Kernel *kernel;
    Logic *logic;
    Scope scope;
    const Formula *goal;
    const Node *node;
    const Node *argument; /* the value of the step's key; NULL for a bare word */
    Rule rule;            /* for steps that share a function */
    Steps rest;
    const Step *step;
} Task;

/* These always give a derivation of the goal, if need be a hole, unless a limit was passed. */
const Derivation *prove_rest(const Task *task, Scope scope, const Formula *goal);
const Derivation *prove_node(const Task *task, Scope scope, const Formula *goal, const Node *proof);

/* Reports a fault in the step, with the goal and what was found; either may be NULL. */
void *reject(const Task *task, Location where, const Formula *goal, const Formula *found,
             const char *format, ...) PRINTF_LIKE(5, 6);
void add_detail(const Task *task, const char *label, const char *text);
/* Opens a parser on a node, in the step's scope. */
bool task_parse(const Task *task, const Node *node, const char *what, Parser *parser);
const Formula *task_formula(const Task *task, const Node *node);
/* The value of one of the step's other keys. */
const Node *task_part(const Task *task, const char *key);

void suggest_steps(Suggestion *suggestion);
/* How a step with this key is written, or NULL if there is none. */
const char *step_example(const char *name);

/* pattern.c: supposes a formula, and reads the pattern that names it or its conjuncts. */
void parse_pattern(const Task *task, Parser *parser, Scope *scope, const Formula *formula);
/* Reads a name, and puts a new variable of the quantifier's sort in scope under it. */
const Variable *parse_eigenvariable(Parser *parser, Scope *scope, const Formula *quantified);

/* reference.c */
const Derivation *read_reference(const Task *task, const Node *node);
/* Adds the newest assumptions that a reference could name to the last diagnostic. */
void add_assumptions(const Task *task);
const Label *find_label(const Task *task, const char *name);
const Derivation *derive_label(const Task *task, const Label *label);

/* decide.c: s and t, if the formula unfolds to s = t; otherwise NULL. */
const Term *const *equation_sides(Logic *logic, const Formula *formula);
const Derivation *prove_by_reflexivity(const Task *task, Location where, const Formula *goal);
const Derivation *prove_by_arith(const Task *task, Location where, const Formula *goal,
                                 const Derivation *const *extra, size_t count);

/* induction.c: why an atom is not P(x⃗) for exactly these x⃗, with P free of them; or NULL. */
const char *misapplication(const Formula *atom, Variables variables);

/* convert.c: the Cong steps that lead from one formula to another. */
typedef struct Conversion {
    const Formula *wanted;
    const Formula *template; /* with a variable for each pair of terms that differ */
    VECTOR(struct Difference) differences;
} Conversion;

/* If there is no conversion, it reports `complaint` with both formulas. */
bool conversion_find(const Task *task, Location where, const char *complaint, const Formula *found,
                     const Formula *wanted, Conversion *conversion);
const Derivation *conversion_apply(const Task *task, const Conversion *conversion,
                                   const Derivation *derivation);

/* steps.c: adds a hint on what can be done with a fact of this form, if there is one to give. */
void hint_at_use(const Task *task, const Formula *fact);

/* The steps, in steps.c, cases.c and induction.c. */
typedef const Derivation *StepFunction(const Task *task);
StepFunction step_fix, step_assume, step_choose, step_witness, step_obtain, step_have, step_apply,
    step_rewrite, step_show, step_use, step_split, step_refl, step_arith, step_cases, step_absurd,
    step_induction;

#endif
