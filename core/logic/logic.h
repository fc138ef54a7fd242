/* The language of IFP (Sect. 2.1): sorts, terms, formulas and predicates.
 *
 * Nodes are immutable. A variable is its address: names are only for show. Abbreviations stay in
 * the tree so that they print as written, and every test sees through them.
 *
 * A constructor given ill-sorted parts, or pushed past a limit, sets Logic.fault and returns a
 * placeholder. The kernel derives nothing while a fault is set. */
#ifndef IFP_LOGIC_LOGIC_H
#define IFP_LOGIC_LOGIC_H

#include "core/base/rational.h"

#include <stdint.h>

typedef struct Term Term;
typedef struct Formula Formula;
typedef struct Predicate Predicate;
typedef struct Rifp Rifp; /* see rifp.h */

typedef struct Sort {
    const char *name;
    size_t constructor_count; /* 0 unless it is declared under `data` */
    const struct Function *const *constructors;
    const struct Syntax *syntax; /* of a sort with a notation of its own; see syntax.h */
} Sort;

typedef struct Arity {
    size_t count;
    const Sort *const *sorts;
} Arity;

typedef struct Variable {
    const char *name;
    const Sort *sort;
    uint64_t birth; /* on Logic.clock: nothing older can mention it */
} Variable;

typedef struct Variables {
    size_t count;
    const Variable *const *items;
} Variables;

typedef struct Terms {
    size_t count;
    const Term *const *items;
} Terms;

typedef struct Predicates {
    size_t count;
    const Predicate *const *items;
} Predicates;

/* Bounds that keep recursion over a node safe: its size as written, its height when unfolded. */
typedef struct Extent {
    uint32_t size, height;
} Extent;

typedef enum Operation {
    OPERATION_ADD,
    OPERATION_SUBTRACT,
    OPERATION_MULTIPLY,
    OPERATION_DIVIDE,
    OPERATION_MAX,
    OPERATION_NEGATE,
    OPERATION_POWER, /* 2^t */
    OPERATION_ABSOLUTE,
    OPERATION_DECLARED /* by the user; also the number of built-in operations */
} Operation;

/* What builds RIFP's programs and types. */
typedef enum Former {
    FORMER_NONE,
    FORMER_NIL,
    FORMER_LEFT,
    FORMER_RIGHT,
    FORMER_PAIR,
    FORMER_AMB,
    FORMER_BOTTOM,
    FORMER_LAMBDA,
    FORMER_APPLY,
    FORMER_REC,
    FORMER_UNIT,
    FORMER_SUM,
    FORMER_PRODUCT,
    FORMER_ARROW,
    FORMER_RACE, /* A(ρ) */
    FORMER_FIX,
    FORMER_CASE,
    FORMER_INDEX, /* a variable that one of these binds */
    FORMER_NAME
} Former;

typedef struct Function {
    const char *name;
    Operation operation;
    Arity arity;
    const Sort *result;
    Variables variables; /* of an abbreviation */
    const Term *body;    /* NULL unless it is one */
    bool is_constructor; /* of its result sort */
    bool is_power;       /* x^k, which abbreviates a product; its name is "^k" */
    Former former;
    unsigned clauses;      /* of a case: the constructors that have one */
    unsigned index;        /* of FORMER_INDEX */
    const Term *definiens; /* of a name */
    const void *source;    /* of a name: what it was made for */
} Function;

typedef enum TermKind { TERM_VARIABLE, TERM_NUMERAL, TERM_APPLICATION } TermKind;

struct Term {
    TermKind kind;
    Extent extent;
    const Sort *sort;
    union {
        const Variable *variable;
        struct {
            Rational value;
            const char *digits;
        };
        struct {
            const Function *function;
            const void *look; /* a hint on how to print a program or a type; may be NULL */
        };
    };
    Terms arguments;   /* empty unless it is an application */
    uint64_t youngest; /* the latest birth of a variable in it; 0 if it has none */
    uint32_t loose;    /* how many of RIFP's binders it needs around it */
};

/* What a formula or predicate contains. "Positive" means at a strictly positive position. */
enum {
    HAS_DISJUNCTION = 1U << 0U,
    HAS_VARIABLE = 1U << 1U, /* a free predicate variable */
    HAS_POSITIVE_DISJUNCTION = 1U << 2U,
    HAS_POSITIVE_VARIABLE = 1U << 3U,
    HAS_REALIZER = 1U << 4U,   /* M realizes A, or H[A]; its other traits are then upper bounds */
    HAS_GIVEN = 1U << 5U,      /* Q[ρ] or Q[], which hides what Q has */
    HAS_CONCURRENCY = 1U << 6U /* when or conc, which also count as disjunctions */
};

/* Where a predicate variable occurs. */
enum { OCCURS_POSITIVELY = 1U << 0U, OCCURS_IN_PREMISE = 1U << 1U };

typedef enum DefinitionKind {
    DEFINITION_ABBREVIATION,
    DEFINITION_LEAST,
    DEFINITION_GREATEST,
    DEFINITION_GIVEN,
    DEFINITION_WHEN, /* these two are connectives; see concurrency.h */
    DEFINITION_CONC
} DefinitionKind;

/* The definitions of realizability.h, which have neither variables nor a body. */
typedef enum Purpose { PURPOSE_NONE, PURPOSE_REALIZES, PURPOSE_HOLDS, PURPOSE_GIVEN } Purpose;

/* name{parameters}(variables) := body. In a fixed point's body, `self` stands for it. */
typedef struct Definition {
    const char *name;
    DefinitionKind kind;
    Predicates parameters;
    Variables variables;
    const Predicate *self;
    const Formula *body;
    const unsigned *occurrences; /* of each parameter in the body */
    Purpose purpose;
} Definition;

typedef enum PredicateKind {
    PREDICATE_CONSTANT,
    PREDICATE_VARIABLE,
    PREDICATE_ABSTRACTION,
    PREDICATE_DEFINED
} PredicateKind;

struct Predicate {
    PredicateKind kind;
    unsigned traits;
    Extent extent;
    const char *name; /* NULL for an abstraction */
    Arity arity;
    union {
        struct {
            Variables variables;
            const Formula *body;
        };
        struct {
            const Definition *definition;
            Predicates parameters;
        };
    };
};

typedef enum FormulaKind {
    FORMULA_ATOM, /* its predicate is never an abstraction */
    FORMULA_AND,
    FORMULA_OR,
    FORMULA_IMPLIES,
    FORMULA_FORALL,
    FORMULA_EXISTS
} FormulaKind;

/* How a formula was written. It affects printing only. */
typedef enum Notation {
    NOTATION_PLAIN,
    NOTATION_REVERSED, /* s > t */
    NOTATION_CHAIN,    /* a ≤ b ≤ c */
    NOTATION_IFF,
    NOTATION_BOUNDED, /* ∀x ∈ P */
    NOTATION_SUBSET,
    NOTATION_NC_OR /* see either.h */
} Notation;

struct Formula {
    FormulaKind kind;
    Notation notation;
    unsigned traits;
    Extent extent;
    union {
        struct {
            const Predicate *predicate;
            Terms arguments;
        };
        struct {
            const Formula *left, *right;
        };
        struct {
            const Variable *variable;
            const Formula *body;
        };
    };
};

typedef struct Logic {
    Arena *arena;
    uint64_t clock;
    size_t work;       /* since the owner last zeroed it; bounded by LIMIT_LOGIC_WORK */
    const char *fault; /* sticky */
    const Sort *real;
    const Function *operations[OPERATION_DECLARED];
    const Predicate *equals; /* takes two terms of any one sort */
    const Predicate *less, *at_most;
    const Term *zero;
    const Formula *falsity;
    const Definition *when, *conc;
    Rifp *rifp; /* NULL until it is needed */
} Logic;

void logic_init(Logic *logic, Arena *arena);
/* Counts one unit of work. False once a limit has been passed. */
bool logic_spend(Logic *logic);

bool arity_equal(Arity a, Arity b);
Arity arity_of(Logic *logic, Variables variables);
const Variable *variable_new(Logic *logic, const char *name, const Sort *sort);
/* New variables with the same names and sorts. */
Variables variables_renew(Logic *logic, Variables variables);
Terms variables_as_terms(Logic *logic, Variables variables);

const Function *function_declare(Logic *logic, const char *name, Arity arity, const Sort *result);
const Function *function_construct(Logic *logic, const char *name, Arity arity, const Sort *result);
/* The body may mention only the given variables. */
const Function *function_define(Logic *logic, const char *name, Variables variables,
                                const Term *body);

const Term *term_variable(Logic *logic, const Variable *variable);
const Term *term_numeral(Logic *logic, const char *digits);
/* Like the other constructors, it copies the list that it is given. */
const Term *term_apply(Logic *logic, const Function *function, Terms arguments);
/* The same application of other arguments. */
const Term *term_with(Logic *logic, const Term *term, const Term *const *arguments);
const Term *term_looking(Logic *logic, const Term *term, const void *look);
/* `second` is NULL for a unary operation. */
const Term *term_operate(Logic *logic, Operation operation, const Term *first, const Term *second);

/* `kind` is PREDICATE_CONSTANT or PREDICATE_VARIABLE. */
const Predicate *predicate_declare(Logic *logic, PredicateKind kind, const char *name, Arity arity);
const Predicate *predicate_abstract(Logic *logic, Variables variables, const Formula *body);
const Predicate *predicate_defined(Logic *logic, const Definition *definition,
                                   Predicates parameters);
/* New variables for a predicate's arguments, named as its author named them where possible. */
Variables predicate_variables(Logic *logic, const Predicate *predicate);
/* Checks a draft and fills in `occurrences`. NULL if the body is not closed, or if a fixed point
 * is not strictly positive. */
const Definition *definition_new(Logic *logic, Definition draft);

/* P(t), where applying an abstraction substitutes. */
const Formula *formula_atom(Logic *logic, const Predicate *predicate, Terms arguments);
const Formula *formula_relate(Logic *logic, const Predicate *relation, const Term *left,
                              const Term *right);
const Formula *formula_connect(Logic *logic, FormulaKind kind, const Formula *left,
                               const Formula *right);
const Formula *formula_quantify(Logic *logic, FormulaKind kind, const Variable *variable,
                                const Formula *body);
const Formula *formula_not(Logic *logic, const Formula *formula);
const Formula *formula_written_as(Logic *logic, const Formula *formula, Notation notation);
/* P ⊆ Q. */
const Formula *formula_inclusion(Logic *logic, const Predicate *smaller, const Predicate *larger);
/* P ∩ Q for FORMULA_AND, and P ∪ Q for FORMULA_OR. */
const Predicate *predicate_connect(Logic *logic, FormulaKind kind, const Predicate *left,
                                   const Predicate *right);

static inline bool term_is_constructed(const Term *term) {
    return term->kind == TERM_APPLICATION && term->function->is_constructor;
}

/* False only if the two cannot be equal. */
static inline bool traits_agree(const Formula *a, const Formula *b) {
    return a->traits == b->traits || ((a->traits | b->traits) & HAS_REALIZER);
}

static inline bool formula_is_quantifier(const Formula *formula) {
    return formula->kind == FORMULA_FORALL || formula->kind == FORMULA_EXISTS;
}

static inline bool predicate_is(const Predicate *predicate, DefinitionKind kind) {
    return predicate->kind == PREDICATE_DEFINED && predicate->definition->kind == kind;
}

static inline bool predicate_is_fixed_point(const Predicate *predicate) {
    return predicate_is(predicate, DEFINITION_LEAST) ||
           predicate_is(predicate, DEFINITION_GREATEST);
}

#endif
