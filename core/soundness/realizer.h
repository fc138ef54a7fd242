/* What the files of the soundness proof share: the walk over one derivation, and how realizers
 * are put together and used. Each function covers the Harrop cases too. */
#ifndef IFP_SOUNDNESS_REALIZER_H
#define IFP_SOUNDNESS_REALIZER_H

#include "core/logic/substitute.h"
#include "core/rifp/block.h"
#include "core/soundness/soundness.h"

/* `program realizes A`. If A is Harrop there is no program, and the proof shows H[A]. */
typedef struct Realized {
    const Term *program;
    const Derivation *proof; /* NULL after a fault */
} Realized;

typedef struct Realizer {
    Block *block;
    Soundness *soundness;
    Realization *made;
    Edition edition;
    const Table *liberties;      /* those to take; may be NULL */
    const Substitution *meaning; /* X̃[α] or X̃[] for each X */
    Table assumptions;           /* Assumption → Realized */
    Table looks;                 /* an inference → its node in the raw program */
    const struct Live *live;     /* the program variables in scope */
} Realizer;

/* The nodes from now on are made by a new move. It returns the step to go back to. */
const Step *realizer_move(Realizer *realizer, MoveKind kind, const Derivation *source);
/* A variable whose name nothing in scope has. */
const Term *realizer_variable(Realizer *realizer, const char *name);
/* The term, to be printed as the raw program prints an inference's code. NULL is the current one.
 */
const Term *realizer_look(const Realizer *realizer, const Derivation *inference, const Term *term);
Terms fix_arguments(Realizer *realizer, const Predicate *predicate);

/* What a Realized shows, and the A of that with its connective exposed. */
const Formula *claim_of(Logic *logic, const Term *program, const Formula *formula);
const Formula *formula_realized_by(const Realizer *realizer, Realized realized);
Realized realized_as(Realizer *realizer, const Formula *formula, const Term *program,
                     const Derivation *proof);

/* M : ρ */
const Derivation *realizer_typing(Realizer *realizer, const Term *program, const Term *type);
/* The realizer `term`, which comes to the other in `count` steps. Each may use an equation. */
Realized realized_by_steps(Realizer *realizer, const Term *term, const Derivation *const *known,
                           size_t count, Realized reduct);
/* From M = N and a realizer M. */
Realized realized_by_equation(Realizer *realizer, Realized realized, const Derivation *equation);

Realized realized_instances(Realizer *realizer, Realized all, Terms terms);
Realized realized_application(Realizer *realizer, Realized function, Realized argument);
Realized realized_pair(Realizer *realizer, const Formula *both, Realized left, Realized right);

/* One of the two cases for a realizer of A ∨ B: M = Left(a), and a realizer a of A. */
typedef struct Disjunct {
    const Derivation *equation;
    Realized part;
} Disjunct;

Disjunct open_disjunct(Realizer *realizer, const Derivation *one, const char *name);

/* The proof of an implication, from when a realizer of its premise is supposed. */
typedef struct Supposing {
    const Formula *arrow;
    size_t mark;
    const struct Live *live;
    Realized argument;
} Supposing;

Supposing open_implication(Realizer *realizer, const Formula *arrow, const char *label,
                           const char *name);
/* `result` is what `function` gives for the argument. The first leaves out the function's type:
 * it shows ∀a. a r A → f a r B. */
Realized close_behaviour(Realizer *realizer, const Supposing *supposing, const Term *function,
                         Realized result);
Realized close_implication(Realizer *realizer, const Supposing *supposing, const Term *function,
                           Realized result);
/* λa. M for the result M at the argument a, which is then a result of that. */
const Term *abstract_result(Realizer *realizer, const Supposing *supposing, Realized *result);

#endif
