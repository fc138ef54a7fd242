/* The terms of RIFP (Sect. 3.4): programs and types, as two more sorts, with the relation `:`.
 *
 * Their binders use de Bruijn indices, so α-equal terms are the same term. An index that points
 * out of its term is loose. No formula holds one: a binder is opened with a closed term. */
#ifndef IFP_LOGIC_RIFP_H
#define IFP_LOGIC_RIFP_H

#include "core/base/table.h"
#include "core/logic/logic.h"

/* A set of constructors, with a bit for each from FORMER_NIL on. */
typedef unsigned ConstructorSet;

enum {
    CONSTRUCTORS_IN_ALL = FORMER_AMB - FORMER_NIL + 1,
    CONSTRUCTOR_SETS = 1U << (unsigned)CONSTRUCTORS_IN_ALL
};

struct Rifp {
    Arena *home; /* of the logic that it was made for; copies of that may have other arenas */
    Sort program, type;
    const Predicate *has_type;
    const Predicate *is_function; /* IsFun(a) := ∃b. a = λc. b c */
    const Predicate *bisimilar;   /* of Sect. 6.1, and reflexive */
    const Function *formers[FORMER_CASE];
    const Function *cases[CONSTRUCTOR_SETS]; /* by the constructors that have a clause */
    VECTOR(const Function *) indices[2];     /* of programs, and of types */
    Table types;                             /* the Definition of a fixed point → its τ */
};

/* Gives a logic its RIFP, with these names for the two sorts. */
void rifp_init(Logic *logic, const char *program, const char *type);

static inline Former term_former(const Term *term) {
    return term->kind == TERM_APPLICATION ? term->function->former : FORMER_NONE;
}

/* The placeholder that a fault leaves has no parts, and stands for them itself. */
static inline const Term *term_part(const Term *term, size_t place) {
    return place < term->arguments.count ? term->arguments.items[place] : term;
}

static inline bool former_is_constructor(Former former) {
    return former >= FORMER_NIL && former < FORMER_NIL + CONSTRUCTORS_IN_ALL;
}

static inline ConstructorSet constructor_bit(Former constructor) {
    return 1U << (unsigned)(constructor - FORMER_NIL);
}

bool sort_is_of_rifp(const Logic *logic, const Sort *sort);
size_t former_arity(Former former);
/* How many variables a function binds in one of its arguments. */
unsigned function_binds(const Function *function, size_t place);

/* Any former before FORMER_CASE. The parts that it does not take are NULL. */
const Term *term_form(Logic *logic, Former former, const Term *first, const Term *second);
/* `parts` are the scrutinee, and then the clauses' bodies in the order of their constructors. */
const Term *term_case(Logic *logic, ConstructorSet clauses, const Term *const *parts);
/* The place among a case's parts of the clause for a constructor; 0 if there is no such thing. */
size_t case_clause(const Term *cases, Former constructor);
const Term *term_index(Logic *logic, const Sort *sort, size_t index);
/* A new constant that is defined to be a closed program. */
const Term *term_name(Logic *logic, const char *name, const Term *program, const void *source);

/* The body of a binder at closed values, the outermost variable's first. */
const Term *term_open(Logic *logic, const Term *body, Terms values);
/* The reverse: makes a term the body of a binder for these variables. */
const Term *term_close(Logic *logic, const Term *term, Terms variables);
/* λx. M or fix α. ρ, by the sort of the variable. */
const Term *term_bind(Logic *logic, const Term *variable, const Term *body);
/* Adds `by` to each loose index. */
const Term *term_shift(Logic *logic, const Term *term, unsigned by);
/* ρ[fix α. ρ / α] */
const Term *type_unroll(Logic *logic, const Term *fixed);
/* Whether fix may bind in this body: its variable is strictly positive, and the result regular. */
bool type_may_be_fixed(const Term *body);

/* Short ways to write formulas. A variable is given as a term. */
const Term *term_fresh(Logic *logic, const char *name, const Sort *sort);
const Term *program_fresh(Logic *logic, const char *name);
const Term *type_fresh(Logic *logic, const char *name);
const Term *term_call(Logic *logic, const Term *function, const Term *argument);
/* C(b⃗), for new variables. */
const Term *constructor_fresh(Logic *logic, Former constructor, const char *name);
const Formula *formula_equation(Logic *logic, const Term *left, const Term *right);
const Formula *formula_typing(Logic *logic, const Term *program, const Term *type);
const Formula *formula_is_function(Logic *logic, const Term *program);
const Formula *formula_and(Logic *logic, const Formula *left, const Formula *right);
const Formula *formula_or(Logic *logic, const Formula *left, const Formula *right);
const Formula *formula_implies(Logic *logic, const Formula *left, const Formula *right);
const Formula *formula_iff(Logic *logic, const Formula *left, const Formula *right);
const Formula *formula_all(Logic *logic, const Term *variable, const Formula *body);
const Formula *formula_some(Logic *logic, const Term *variable, const Formula *body);
const Formula *formula_for(Logic *logic, FormulaKind kind, Terms variables, const Formula *body);
const Predicate *predicate_over(Logic *logic, Terms variables, const Formula *body);
/* The list with one more term at its end. */
Terms terms_and(Logic *logic, Terms terms, const Term *last);

static inline const Term *terms_last(Terms terms) {
    return terms.items[terms.count - 1];
}

#endif
