/* Programs (Sect. 3.2) as immutable terms with de Bruijn indices. Every node has at most two
 * children, and subterms are shared freely. */
#ifndef IFP_PROGRAM_PROGRAM_H
#define IFP_PROGRAM_PROGRAM_H

#include "core/base/rational.h"
#include "core/base/source.h"

#include <stdint.h>

typedef struct Choice Choice;
typedef struct Derivation Derivation;
typedef struct Hole Hole;
typedef struct Program Program;
typedef struct Type Type;

typedef enum Stage { STAGE_RAW, STAGE_SIMPLIFIED, STAGE_COUNT } Stage;

typedef enum GlobalKind {
    GLOBAL_THEOREM,
    GLOBAL_SCHEMA,       /* a theorem with predicate variables, or a Harrop instance of one */
    GLOBAL_MONOTONICITY, /* mon, for one operator */
    GLOBAL_HAND_WRITTEN,
    GLOBAL_VARIABLE /* of the formula that the program stands in; it has no body */
} GlobalKind;

/* How tightly a form of the notation binds. */
typedef enum Level { LEVEL_OPEN, LEVEL_CELL, LEVEL_SUM, LEVEL_APPLICATION, LEVEL_ATOM } Level;

typedef VECTOR(const Hole *) Holes;

/* A named closed program. Names never form a cycle: recursion is `rec`. */
typedef struct Global {
    const char *name;
    GlobalKind kind;
    const Program *body[STAGE_COUNT];
    const Type *type;             /* τ of what was proved; NULL if written by hand */
    const Derivation *derivation; /* NULL if written by hand */
    Location where;
    const struct Predicates *constants; /* the predicate variables that count as Harrop in it */
    const Program *inlined;  /* the simplifier's memo of what a use of it comes to; may be NULL */
    struct Table *liberties; /* of the simplifier, by inference; see liberty.h. May be NULL */
    bool unproved;     /* it comes from an incomplete derivation, or uses a program that does */
    bool stands_alone; /* a schema that is called by name, as a theorem is */
    bool is_delay;     /* the built-in program of delay.h */
    Holes holes;       /* its own, in order */
} Global;

typedef enum ProgramKind {
    PROGRAM_VARIABLE,
    PROGRAM_CONSTRUCTOR, /* children: its arguments */
    PROGRAM_CASE,        /* children: the scrutinee, the first clause */
    PROGRAM_CLAUSE,      /* children: the body, the next clause or NULL */
    PROGRAM_LAMBDA,      /* child: the body */
    PROGRAM_APPLY,       /* children: the function, the argument */
    PROGRAM_REC,         /* child: the function */
    PROGRAM_BOTTOM,
    /* These three are notation for closed terms, and opening them takes no step. */
    PROGRAM_GLOBAL,
    PROGRAM_NATURAL, /* nat 3 */
    PROGRAM_DIGITS   /* sd 1/3 */
} ProgramKind;

typedef enum Constructor {
    CONSTRUCTOR_NIL,
    CONSTRUCTOR_LEFT,
    CONSTRUCTOR_RIGHT,
    CONSTRUCTOR_PAIR,
    CONSTRUCTOR_AMB, /* a race between its two arguments, which is run where it is observed */
    CONSTRUCTOR_COUNT
} Constructor;

/* The type that a constructor builds or a case takes apart, where it has a notation of its own:
 * Right(Nil) is R in 2 and 0 in 3. Reduction ignores it. */
typedef enum Spelling {
    SPELLING_PLAIN,
    SPELLING_BOOLEAN, /* 2 = 1 + 1 */
    SPELLING_DIGIT,   /* 3 = 2 + 1 */
    SPELLING_NATURAL, /* nat */
    SPELLING_TAG,     /* a sum that is no number: its Right(n) is no numeral */
    SPELLING_LIST,    /* [] and M :: N */
    SPELLING_NAMED,   /* a sum whose alternatives have names: see choice.h */
    SPELLING_WAIT,    /* only of a clause: its case was written a ▷ M */
    SPELLING_TUPLE,   /* a case on a pair that is no stream: never written as head or tail */
    SPELLING_STREAM   /* a pair written M : N */
} Spelling;

struct Program {
    uint8_t kind;        /* a ProgramKind */
    uint8_t constructor; /* a Constructor, in a constructor term or a clause */
    uint8_t spelling;    /* a Spelling, in a constructor term, a case or a clause */
    uint8_t flags;       /* see below; a copy with other children has no PROGRAM_IS_... */
    uint16_t loose;      /* how many binders around it the term needs; 0 if it is closed */
    uint16_t height;     /* with names unopened; it stops at UINT16_MAX */
    const Program *child[2];
    const Derivation *origin; /* NULL if written by hand */
    union {
        size_t index; /* of a variable; in a Pair clause 1 is the left part and 0 the right */
        const char *const *names; /* for the variables of a lambda or a clause; see below */
        const Global *global;
        const Choice *choice; /* of a constructor or a case: NULL unless it is SPELLING_NAMED */
        const Hole *hole;     /* of ⊥: NULL unless it stands for an open goal */
        size_t natural;
        Rational number; /* in [-1, 1] */
    };
};

enum {
    PROGRAM_IS_NORMAL = 1U << 0U, /* the simplifier has nothing left to do in it */
    PROGRAM_IS_SHARED = 1U << 1U, /* it lives in a reducer's store */
    PROGRAM_HAS_HOLE = 1U << 2U   /* with names unopened; not kept up in a reducer's store */
};

unsigned constructor_arity(Constructor constructor);
const char *constructor_name(Constructor constructor);
/* How many variables a node binds in one of its children. */
unsigned program_binds(const Program *program, int child);
/* The node with `loose` and `height` worked out, and no flag but PROGRAM_HAS_HOLE. */
Program program_sealed(Program draft);

/* Makes nodes in an arena, all with the current origin. */
typedef struct Builder {
    Arena *arena;
    const Derivation *origin;
} Builder;

const Program *build_variable(Builder builder, size_t index);
/* Arguments that the constructor does not take are NULL. */
const Program *build_constructor(Builder builder, Constructor constructor, Spelling spelling,
                                 const Program *first, const Program *second);
const Program *build_nil(Builder builder);
/* L or R. */
const Program *build_boolean(Builder builder, bool right);
/* −1, 0 or 1. */
const Program *build_signed_digit(Builder builder, int digit);
/* M : N */
const Program *build_cell(Builder builder, const Program *head, const Program *tail);
const Program *build_case(Builder builder, Spelling spelling, const Program *scrutinee,
                          const Program *clauses);
/* It copies one name for each argument of the constructor. */
const Program *build_clause(Builder builder, Constructor constructor, const char *const *names,
                            const Program *body, const Program *next);
/* head M for part 0, and tail M for part 1. */
const Program *build_projection(Builder builder, int part, const Program *pair);
/* a ▷ M: a case on a with M in a clause for each constructor from `first` to `last`. */
const Program *build_wait(Builder builder, Spelling spelling, Constructor first, Constructor last,
                          const Program *awaited, const Program *sequel);
const Program *build_lambda(Builder builder, const char *name, const Program *body);
const Program *build_apply(Builder builder, const Program *function, const Program *argument);
const Program *build_rec(Builder builder, const Program *function);
const Program *build_bottom(Builder builder);
const Program *build_global(Builder builder, const Global *global);
const Program *build_natural(Builder builder, size_t natural);
const Program *build_digits(Builder builder, Rational number);

/* Names. `names[i]` is what the rule that made a binder calls its variable, and core syntax shows
 * that. A variable may also have a label: the name that a proof or a pattern gave it. The labels
 * follow the names in the same array, so only `program_names` and the builders may make one.
 *
 * Patterns are notation: λ(a, b). a is λu. head u. The label of a part is on each projection that
 * takes it, and binding.h gathers those into the pattern of a variable. */

/* `labels` may be NULL. */
const char **program_names(Arena *arena, size_t count, const char *const *names,
                           const char *const *labels);
/* The label of a variable of a lambda or a clause, counted from the left; or NULL. */
const char *program_label(const Program *binder, unsigned variable);
/* Its label if it has one, and otherwise its name. */
const char *program_variable_name(const Program *binder, unsigned variable);
const Program *program_labelled(Arena *arena, const Program *binder, unsigned variable,
                                const char *label);
/* A projection with a spelling, TUPLE or STREAM, and a label that may be NULL. */
const Program *build_part(Builder builder, Spelling spelling, int part, const char *label,
                          const Program *pair);
const char *projection_label(const Program *projection);

/* The same node with these children; itself if they are its own. */
const Program *program_with(Arena *arena, const Program *program, const Program *first,
                            const Program *second);
/* Adds `by` to every index from `from` up. */
const Program *program_shift(Arena *arena, const Program *program, size_t from, int by);
/* The number of nodes, or something above `cap`. */
size_t program_size(const Program *program, size_t cap);
bool program_uses(const Program *program, size_t index);

/* The clause of a case for this constructor, or NULL. */
const Program *program_clause(const Program *cases, Constructor constructor);
/* The name f in f M₁ … Mₙ, where n may be 0; NULL if something else stands there. */
const Global *program_applied_name(const Program *program);
/* 0 for head M, 1 for tail M, and -1 for anything else. */
int program_projection(const Program *program);
/* Whether it is still a ▷ M. Then M is the body of its first clause. */
bool program_is_wait(const Program *program);
/* A variable, or a chain of projections of one. */
bool program_is_part(const Program *program);

static inline bool program_is_constructor(const Program *program, Constructor constructor) {
    return program->kind == PROGRAM_CONSTRUCTOR && program->constructor == constructor;
}

/* (λx. M) N */
static inline bool program_is_let(const Program *program) {
    return program->kind == PROGRAM_APPLY && program->child[0]->kind == PROGRAM_LAMBDA;
}

typedef VECTOR(const Global *) Globals;

/* The names that a program needs at a stage, each once and after those that it needs itself. */
Globals program_dependencies(Arena *arena, const Program *program, Stage stage);

#endif
