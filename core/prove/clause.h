/* A least fixed point as a textbook gives it: one clause for each disjunct of its definition.
 *
 *     l = nil ∨ ∃x k. l = cons(x, k) ∧ N(x) ∧ List(k)
 *
 * has the clauses List(nil) and ∀x k. N(x) → List(k) → List(cons(x, k)). An equation that starts
 * with an argument is solved for it, and a disjunct I(x − 1) is read as I(n) → I(n + 1). */
#ifndef IFP_PROVE_CLAUSE_H
#define IFP_PROVE_CLAUSE_H

#include "core/logic/substitute.h"
#include "core/prove/task.h"

typedef enum PieceKind {
    PIECE_BOTH,      /* A ∧ B */
    PIECE_SOME,      /* ∃y A */
    PIECE_SOLVED,    /* argument = term */
    PIECE_RECURSIVE, /* the fixed point itself */
    PIECE_OTHER
} PieceKind;

/* A subformula of a disjunct. Each comes before its own parts, and the first of those is next. */
typedef struct Piece {
    PieceKind kind;
    const Formula *formula;
    const Variable *variable; /* that opens the ∃, or is solved for */
    size_t second;            /* the place of B */
} Piece;

typedef struct Clause {
    VECTOR(Piece) pieces;
    VECTOR(const Variable *) variables; /* the arguments not solved for, then those of the ∃s */
    size_t argument_count;              /* how many of those are arguments */
    VECTOR(Piece) premises;             /* with the solutions put in */
    const Substitution *solutions;
    Terms values;      /* of the arguments */
    const Term *shape; /* the first solution that is no variable; may be NULL */
    const Term *below; /* x − 1, if the disjunct is I(x − 1) */
} Clause;

/* The disjunction, with a clause at each leaf. */
typedef struct Fork {
    const Formula *formula;
    const struct Fork *sides[2];
    size_t first; /* the number of its first clause */
} Fork;

/* All their formulas are over `arguments`, with `self` for the fixed point. */
typedef struct Clauses {
    const Predicate *fixed_point, *self;
    Variables arguments;
    const Fork *root;
    VECTOR(Clause) list;
} Clauses;

/* False if a limit was passed. */
bool clauses_of(Logic *logic, const Predicate *fixed_point, Clauses *clauses);
/* Puts a predicate for `self`, beside the rest. */
const Substitution *clauses_bind(Logic *logic, const Clauses *clauses, const Predicate *predicate,
                                 const Substitution *rest);
/* The constructor that a clause's shape starts with, or NULL. */
const char *clause_name(const Clause *clause);
/* The first disjunct that has an equation with this constructor on its right, or NULL. */
const Formula *disjunct_called(Logic *logic, const Formula *either, const char *name);
/* Reads a reference such as List.cons or Perm.2, and derives that clause. */
const Derivation *parse_clause(const Task *task, Parser *parser);

#endif
