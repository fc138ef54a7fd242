#include "core/extract/rewrite_rec.h"

#include "core/extract/liberty.h"

enum { MOST_PARAMETERS = 8 };

/* Whether a term only takes data apart and builds data, where the function `self` does nothing on
 * `idle` arguments. */
static bool is_cheap(Rewriter *rewriter, const Program *program, size_t self, size_t idle) {
    if (!program)
        return true;
    rewriter->work++;
    if (is(program, PROGRAM_APPLY) && !program_is_let(program)) {
        size_t count = 0;
        for (; is(program, PROGRAM_APPLY); program = program->child[0])
            if (++count > idle || !is_cheap(rewriter, program->child[1], self, idle))
                return false;
        return is_variable(program, self);
    }
    return !is(program, PROGRAM_REC) &&
           is_cheap(rewriter, program->child[0], self + program_binds(program, 0), idle) &&
           is_cheap(rewriter, program->child[1], self, idle);
}

/* The first λ of a term in which every way leads through cheap lets and cases to one, or NULL. */
static const Program *lambda_ahead(Rewriter *rewriter, const Program *program, size_t self,
                                   size_t idle) {
    if (is(program, PROGRAM_LAMBDA))
        return program;
    if (program_is_let(program))
        return is_cheap(rewriter, program->child[1], self, idle)
                   ? lambda_ahead(rewriter, program->child[0]->child[0], self + 1, idle)
                   : NULL;
    if (!is(program, PROGRAM_CASE) || !is_cheap(rewriter, program->child[0], self, idle))
        return NULL;
    const Program *first = NULL;
    for (const Program *clause = program->child[1]; clause; clause = clause->child[1]) {
        const Program *lambda =
            lambda_ahead(rewriter, clause->child[0], self + program_binds(clause, 0), idle);
        if (!lambda)
            return NULL;
        first = first ? first : lambda;
    }
    return first;
}

/* Such a term, with each of those λs applied to the variable `index`. */
static const Program *apply_ahead(Rewriter *rewriter, const Program *program, size_t index) {
    if (!program)
        return NULL;
    Arena *arena = rewriter->arena;
    const Program *const *child = program->child;
    if (is(program, PROGRAM_LAMBDA))
        return substitute(rewriter, child[0], 0, build_variable((Builder){arena}, index), NULL);
    if (program_is_let(program)) {
        const Program *body = apply_ahead(rewriter, child[0]->child[0], index + 1);
        return program_with(arena, program, program_with(arena, child[0], body, NULL), child[1]);
    }
    const Program *first = is(program, PROGRAM_CLAUSE)
                               ? apply_ahead(rewriter, child[0], index + program_binds(program, 0))
                               : child[0];
    return program_with(arena, program, first, apply_ahead(rewriter, child[1], index));
}

/* One λ outside a case, for those in its clauses. Where the case is ⊥ this gives λz. ⊥, so it is
 * no equation. A trial run only does it to find out how many parameters `rec` should take. */
static const Program *raise_from_case(Rewriter *rewriter, const Program *rec, const Program *cases,
                                      size_t self, size_t idle) {
    Arena *arena = rewriter->arena;
    Liberty *liberty = rewriter->liberties && rec->origin
                           ? table_get_mutable(rewriter->liberties, rec->origin)
                           : NULL;
    const Program *lambda = liberty && idle < liberty->own + liberty->most
                                ? lambda_ahead(rewriter, cases, self, idle)
                                : NULL;
    if (!lambda || idle < liberty->own || idle - liberty->own >= MOST_FURTHER_PARAMETERS)
        return NULL;
    liberty->kind = LIBERTY_PARAMETERS;
    if (liberty->parameters < idle + 1 - liberty->own)
        liberty->parameters = idle + 1 - liberty->own;
    liberty->names[idle - liberty->own] = program_variable_name(lambda, 0);
    rewriter->took_liberty = true;
    return program_with(arena, lambda, apply_ahead(rewriter, program_shift(arena, cases, 0, 1), 0),
                        NULL);
}

/* Moves the λ that follows some cheap lets outside the last of them, or those of a case's clauses
 * outside it. NULL if there is none. */
static const Program *raise_lambda(Rewriter *rewriter, const Program *rec, const Program *program,
                                   size_t self, size_t parameters) {
    Arena *arena = rewriter->arena;
    if (is(program, PROGRAM_LAMBDA)) {
        const Program *body =
            raise_lambda(rewriter, rec, program->child[0], self + 1, parameters + 1);
        return body ? program_with(arena, program, body, NULL) : NULL;
    }
    if (is(program, PROGRAM_CASE))
        return raise_from_case(rewriter, rec, program, self, parameters);
    if (!program_is_let(program) || !is_cheap(rewriter, program->child[1], self, parameters))
        return NULL;
    const Program *binder = program->child[0];
    const Program *inner = binder->child[0];
    if (!is(inner, PROGRAM_LAMBDA)) {
        inner = raise_lambda(rewriter, rec, inner, self + 1, parameters);
        return inner ? program_with(arena, program, program_with(arena, binder, inner, NULL),
                                    program->child[1])
                     : NULL;
    }
    /* The two variables change places. */
    const Program *body = substitute(rewriter, program_shift(arena, inner->child[0], 2, 1), 0,
                                     build_variable((Builder){arena}, 1), NULL);
    return program_with(arena, inner,
                        program_with(arena, program, program_with(arena, binder, body, NULL),
                                     program_shift(arena, program->child[1], 0, 1)),
                        NULL);
}

/* An assumption made before `cases` leaves a λ between the case of mon and the proof's own. */
const Program *gather_parameters(Rewriter *rewriter, const Program *program) {
    if (!is(program, PROGRAM_REC) || !is_function(program))
        return NULL;
    const Program *function = program->child[0];
    const Program *body = raise_lambda(rewriter, program, function->child[0], 0, 0);
    return body ? program_with(rewriter->arena, program,
                               program_with(rewriter->arena, function, body, NULL), NULL)
                : NULL;
}

/* Only for a recursive function: recursive data would lose its sharing. */
const Program *lift_parameters(Rewriter *rewriter, const Program *program) {
    Arena *arena = rewriter->arena;
    const Program *lambdas[MOST_PARAMETERS];
    size_t count = 0;
    for (; is(program, PROGRAM_LAMBDA) && count < MOST_PARAMETERS; program = program->child[0])
        lambdas[count++] = program;
    if (count == 0 || !is(program, PROGRAM_REC) || !is_function(program))
        return NULL;
    rewriter->liberties = NULL; /* its parameters are no longer those of its induction */
    const Builder builder = like(rewriter, program);
    const Program *call = build_variable(builder, count);
    for (size_t i = count; i-- > 0;)
        call = build_apply(builder, call, build_variable(builder, i));
    const Program *body = substitute(rewriter, program->child[0]->child[0], 0, call, NULL);
    while (count > 0)
        body = program_with(arena, lambdas[--count], body, NULL);
    return program_with(arena, program, program_with(arena, program->child[0], body, NULL), NULL);
}

/* A tree of Lefts and Rights around Nil. */
static bool is_constant(const Program *program) {
    return is(program, PROGRAM_CONSTRUCTOR) && !program->child[1] &&
           (!program->child[0] || is_constant(program->child[0]));
}

enum { MOST_TAGS = 8 };

/* Whether a term builds again the constant that the clauses around it have matched. */
static bool gives_back(const Program *program, Constructor *matched, size_t count) {
    if (!is(program, PROGRAM_CASE)) {
        for (size_t i = 0; i < count; program = program->child[0])
            if (!is(program, PROGRAM_CONSTRUCTOR) || program->constructor != matched[i++])
                return false;
        return is(program, PROGRAM_CONSTRUCTOR) && program->constructor == CONSTRUCTOR_NIL;
    }
    if (count == MOST_TAGS || (count > 0 && !is_variable(program->child[0], 0)))
        return false;
    for (unsigned i = 0; i < 2; i++) {
        matched[count] = i ? CONSTRUCTOR_RIGHT : CONSTRUCTOR_LEFT;
        const Program *clause = program_clause(program, matched[count]);
        if (!clause || !gives_back(clause->child[0], matched, count + 1))
            return false;
    }
    return true;
}

static bool is_call_of(const Program *program, size_t self) {
    const bool has_arguments = is(program, PROGRAM_APPLY);
    while (is(program, PROGRAM_APPLY))
        program = program->child[0];
    return has_arguments && is_variable(program, self);
}

/* The term without its cases that give back what `self` returned. It clears `*constant` if some
 * result is neither a constant nor such a call. */
static const Program *bare_calls(Rewriter *rewriter, const Program *program, size_t self,
                                 bool *constant) {
    if (!program || !*constant)
        return program;
    rewriter->work++;
    Arena *arena = rewriter->arena;
    const Program *const *child = program->child;
    Constructor matched[MOST_TAGS];
    if (is(program, PROGRAM_CASE))
        return is_call_of(child[0], self) && gives_back(program, matched, 0)
                   ? child[0]
                   : program_with(arena, program, child[0],
                                  bare_calls(rewriter, child[1], self, constant));
    if (is(program, PROGRAM_CLAUSE) || is(program, PROGRAM_LAMBDA))
        return program_with(
            arena, program,
            bare_calls(rewriter, child[0], self + program_binds(program, 0), constant),
            bare_calls(rewriter, child[1], self, constant));
    if (program_is_let(program))
        return program_with(arena, program, bare_calls(rewriter, child[0], self, constant),
                            child[1]);
    *constant = is_constant(program) || is_call_of(program, self);
    return program;
}

/* A function whose results are all constants gives ⊥ or a whole one, never Left(⊥). So this η,
 * unlike that at type 2, changes no value. */
const Program *make_tail_calls(Rewriter *rewriter, const Program *program) {
    if (!is(program, PROGRAM_REC) || !is_function(program))
        return NULL;
    const Program *function = program->child[0];
    bool constant = true;
    const Program *body = bare_calls(rewriter, function->child[0], 0, &constant);
    return constant && body != function->child[0]
               ? program_with(rewriter->arena, program,
                              program_with(rewriter->arena, function, body, NULL), NULL)
               : NULL;
}
