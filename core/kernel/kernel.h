/* The trusted part: one function for each rule of Sect. 2.1. Nothing else can make a Derivation
 * or a Fact, so whatever has one of those types has been checked.
 *
 * A rule that does not apply returns NULL and says why in Kernel.refusal. A NULL premise gives a
 * NULL result. All premises of a rule must have the same context, as in the paper. */
#ifndef IFP_KERNEL_KERNEL_H
#define IFP_KERNEL_KERNEL_H

#include "core/base/source.h"
#include "core/kernel/arith.h"
#include "core/kernel/rifp_axioms.h"

typedef struct Derivation Derivation;
typedef struct Fact Fact; /* an axiom or a theorem */

typedef VECTOR(const Derivation *) Derivations;

/* The context Γ, u:A. It also stands for its last assumption, u. NULL is the empty context. */
typedef struct Assumption Assumption;

typedef enum Rule {
    RULE_ASSUMPTION,
    RULE_AXIOM,
    RULE_THEOREM,
    RULE_REFLEXIVITY,
    RULE_CONGRUENCE,
    RULE_AND_INTRO,
    RULE_AND_LEFT,
    RULE_AND_RIGHT,
    RULE_OR_LEFT,
    RULE_OR_RIGHT,
    RULE_OR_ELIM,
    RULE_IMPLIES_INTRO,
    RULE_IMPLIES_ELIM,
    RULE_FORALL_INTRO,
    RULE_FORALL_ELIM,
    RULE_EXISTS_INTRO,
    RULE_EXISTS_ELIM,
    RULE_CLOSURE,
    RULE_COCLOSURE,
    RULE_INDUCTION,
    RULE_STRONG_INDUCTION,
    RULE_HALF_STRONG_INDUCTION,
    RULE_COINDUCTION,
    RULE_STRONG_COINDUCTION,
    RULE_HALF_STRONG_COINDUCTION,
    RULE_ARITH,
    RULE_HOLE,
    RULE_RIFP_AXIOM,
    /* Beyond IFP; see concurrency.h. */
    RULE_RESTRICT,
    RULE_WHEN_RETURN,
    RULE_WHEN_BIND,
    RULE_WHEN_ELIM,
    RULE_PROVIDED,
    RULE_NEVER,
    RULE_CONC_RETURN,
    RULE_CONC_BIND,
    RULE_RACE,
    RULE_COUNT
} Rule;

/* The step of a proof file that a node was made for. The kernel only carries it. */
typedef struct Step {
    Location where;
    const char *text; /* such as "fix x" */
    const char *note;
    const struct Diagnostic *fault; /* why the step left a hole */
    const char *branch;             /* the case of a definition that it begins, such as "nil" */
} Step;

/* What a derivation's last rule did. */
typedef struct Inference {
    Rule rule;
    RifpAxiom axiom;
    bool complete;      /* no hole in it, nor in any theorem that it cites */
    bool is_rifp;       /* it, or one of its premises, was made in RIFP */
    bool is_concurrent; /* when or conc occurs in it, or in a theorem that it cites */
    unsigned height;
    const Assumption *context;
    const Formula *conclusion;
    size_t premise_count;
    const Derivation *const *premises;
    const Step *step;
    const struct VariableScope *names; /* of its free variables, for show */
    const Assumption *assumption;      /* used, or discharged by →⁺ */
    const Term *term;             /* of ∀⁺, ∀⁻ and ∃⁺, or what picks an axiom of RIFP */
    const Predicate *fixed_point; /* of the rules for μ and ν */
    const Predicate *predicate;   /* P, of congruence and (co)induction */
    const Fact *fact;             /* cited, with these for its parameters: */
    Predicates parameters;
} Inference;

typedef struct Hypothesis {
    const char *name;
    const Formula *formula;
    const Assumption *outer;
} Hypothesis;

typedef struct Statement {
    const char *name;
    Predicates parameters;
    const Formula *formula;
    const Derivation *proof; /* NULL for an axiom */
    bool is_rifp;
} Statement;

const Inference *inference(const Derivation *derivation);
const Formula *conclusion(const Derivation *derivation);
const Hypothesis *hypothesis(const Assumption *assumption);
const Statement *statement(const Fact *fact);

typedef struct Kernel {
    Logic *logic;
    const Step *step; /* given to each new node */
    const char *refusal;
    const struct VariableScope *names; /* given to each new node */
    bool in_rifp; /* then it has RIFP's axioms, and no IFP proof can use what it makes */
} Kernel;

/* A closed formula that is nc, counting its parameters as constants. */
const Fact *kernel_axiom(Kernel *kernel, const char *name, Predicates parameters,
                         const Formula *formula);
/* A closed formula, derived from no assumptions. */
const Fact *kernel_theorem(Kernel *kernel, const char *name, Predicates parameters,
                           const Derivation *proof);
const Assumption *kernel_suppose(Kernel *kernel, const Assumption *context, const char *name,
                                 const Formula *formula);

/* Γ, u:A, … ⊢ A. */
const Derivation *kernel_assumption(Kernel *kernel, const Assumption *context,
                                    const Assumption *used);
/* A fact with predicates for its parameters. An axiom's instance must be nc. */
const Derivation *kernel_cite(Kernel *kernel, const Assumption *context, const Fact *fact,
                              Predicates parameters);
/* The same inference, with its conclusion in another spelling. */
const Derivation *kernel_restate(Kernel *kernel, const Derivation *derivation,
                                 const Formula *formula);
/* In RIFP only: an instance of one of its axioms. */
const Derivation *kernel_rifp_axiom(Kernel *kernel, const Assumption *context, AxiomUse use);
/* In RIFP only: the same inference, in a context that extends its own. */
const Derivation *kernel_weaken(Kernel *kernel, const Assumption *context,
                                const Derivation *derivation);
/* Anything at all, marked incomplete. */
const Derivation *kernel_hole(Kernel *kernel, const Assumption *context, const Formula *goal);

/* t = t. */
const Derivation *kernel_reflexivity(Kernel *kernel, const Assumption *context, const Term *term);
/* From P(s) and s = t, conclude P(t). */
const Derivation *kernel_congruence(Kernel *kernel, const Predicate *predicate,
                                    const Derivation *before, const Derivation *equation);

/* From A and B, conclude A ∧ B. */
const Derivation *kernel_and_intro(Kernel *kernel, const Derivation *left, const Derivation *right);
/* From A ∧ B, conclude A (RULE_AND_LEFT) or B (RULE_AND_RIGHT). */
const Derivation *kernel_and_elim(Kernel *kernel, Rule side, const Derivation *both);
/* From A, conclude A ∨ other (RULE_OR_LEFT) or other ∨ A (RULE_OR_RIGHT). */
const Derivation *kernel_or_intro(Kernel *kernel, Rule side, const Derivation *one,
                                  const Formula *other);
/* From A ∨ B, A → C and B → C, conclude C. */
const Derivation *kernel_or_elim(Kernel *kernel, const Derivation *either,
                                 const Derivation *if_left, const Derivation *if_right);
/* From Γ, u:A ⊢ B, conclude Γ ⊢ A → B. */
const Derivation *kernel_implies_intro(Kernel *kernel, const Derivation *body);
/* From A → B and A, conclude B. */
const Derivation *kernel_implies_elim(Kernel *kernel, const Derivation *implication,
                                      const Derivation *premise);

/* From A, conclude ∀x A, if x is not free in the context. */
const Derivation *kernel_forall_intro(Kernel *kernel, const Variable *variable,
                                      const Derivation *body);
/* From ∀x A, conclude A[t/x]. */
const Derivation *kernel_forall_elim(Kernel *kernel, const Derivation *all, const Term *term);
/* From A[t/x], conclude ∃x A. */
const Derivation *kernel_exists_intro(Kernel *kernel, const Formula *some, const Term *witness,
                                      const Derivation *instance);
/* From ∃x A and ∀x (A → B), conclude B, if x is not free in B. */
const Derivation *kernel_exists_elim(Kernel *kernel, const Derivation *some,
                                     const Derivation *each);

/* Φ(μΦ) ⊆ μΦ, or νΦ ⊆ Φ(νΦ). */
const Derivation *kernel_closure(Kernel *kernel, const Assumption *context,
                                 const Predicate *fixed_point);
bool rule_is_induction(Rule rule);
bool rule_is_coinduction(Rule rule);
/* What one of the six rules asks to be shown, to conclude μΦ ⊆ P or P ⊆ νΦ. */
const Formula *kernel_induction_premise(Kernel *kernel, Rule rule, const Predicate *fixed_point,
                                        const Predicate *predicate);
const Derivation *kernel_induction(Kernel *kernel, Rule rule, const Predicate *fixed_point,
                                   const Predicate *predicate, const Derivation *premise);

/* A goal that arith_decide shows to follow from conjuncts of the context and of `extra`. Those that
 * it used become the premises. `verdict` says what happened. */
const Derivation *kernel_arith(Kernel *kernel, const Assumption *context, const Formula *goal,
                               const Derivation *const *extra, size_t extra_count,
                               Verdict *verdict);
/* The same from `extra` alone. */
const Derivation *kernel_arith_from(Kernel *kernel, const Assumption *context, const Formula *goal,
                                    const Derivation *const *extra, size_t extra_count,
                                    Verdict *verdict);

#endif
