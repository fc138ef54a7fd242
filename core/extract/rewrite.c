#include "core/extract/rewrite.h"

#include "core/extract/rewrite_rec.h"
#include "core/kernel/kernel.h"
#include "core/program/hole.h"

/* The most nodes that are copied to remove a redex: for a value, and for a case's clauses. */
enum { SMALL_VALUE = 16, SMALL_CLAUSES = 200 };

/* A hole is ⊥ only until it is filled, so no rule may treat it as that. */
static bool is_undefined(const Program *program) {
    return is(program, PROGRAM_BOTTOM) && !program->hole;
}

static bool has_hole(const Program *program) {
    return program->flags & PROGRAM_HAS_HOLE;
}

/* Whether a copy of it has no work of its own to do. */
static bool is_value(const Program *program) {
    if (is(program, PROGRAM_CONSTRUCTOR))
        return program->height < SMALL_VALUE &&
               (!program->child[0] || is_value(program->child[0])) &&
               (!program->child[1] || is_value(program->child[1]));
    return is(program, PROGRAM_VARIABLE) || is(program, PROGRAM_GLOBAL) || is_undefined(program) ||
           is_function(program);
}

typedef struct Uses {
    size_t count;
    bool repeated; /* one is under a λ, so may run many times */
} Uses;

static void count_uses(Rewriter *rewriter, const Program *program, size_t index, bool under_lambda,
                       Uses *uses) {
    if (!program || program->loose <= index || uses->count > 1)
        return;
    rewriter->work++;
    if (is_variable(program, index))
        *uses = (Uses){uses->count + 1, uses->repeated || under_lambda};
    /* The λ of a let runs once. */
    const Program *first =
        program_is_let(program) ? program->child[0]->child[0] : program->child[0];
    count_uses(rewriter, first, index + program_binds(program, 0) + program_is_let(program),
               under_lambda || is(program, PROGRAM_LAMBDA), uses);
    /* The clauses of a ▷ M are one M, of which just one copy runs. */
    if (program_is_wait(program))
        count_uses(rewriter, program->child[1]->child[0],
                   index + program_binds(program->child[1], 0), under_lambda, uses);
    else
        count_uses(rewriter, program->child[1], index, under_lambda, uses);
}

/* An unused binding stays if it has a hole, or is a call whose result a hole may come to use. */
static bool awaits_use(const Program *body, const Program *argument) {
    return (has_hole(argument) || (has_hole(body) && is(argument, PROGRAM_APPLY))) &&
           !program_uses(body, 0);
}

static bool may_substitute(Rewriter *rewriter, const Program *body, const Program *argument) {
    if (awaits_use(body, argument))
        return false;
    if (program_size(argument, SMALL_VALUE) <= SMALL_VALUE && is_value(argument))
        return true;
    Uses uses = {0};
    count_uses(rewriter, body, 0, false, &uses);
    return uses.count <= 1 && (!uses.repeated || is_function(argument));
}

static const Program *let(Builder builder, const char *name, const char *label,
                          const Program *value, const Program *body) {
    return build_apply(builder,
                       program_labelled(builder.arena, build_lambda(builder, name, body), 0, label),
                       value);
}

/* Whether a step of a file stands behind a node, as none does in mon. */
static bool is_written(const Program *program) {
    return !program->origin || inference(program->origin)->step;
}

/* A part keeps the name that the proof gave it, unless obtain gives it another. */
static const char *label_of_let(const Program *program) {
    const Program *value = program->child[1];
    const bool obtains = program->origin && inference(program->origin)->rule == RULE_EXISTS_ELIM;
    return !obtains && program_projection(value) >= 0 && is_written(value) &&
                   projection_label(value)
               ? projection_label(value)
               : program_label(program->child[0], 0);
}

const Program *rewrite_let(Rewriter *rewriter, const Program *program) {
    /* With a hole there may be no use yet to carry the label, so the clause's own variable does. */
    const Program *value = program->child[1];
    if (has_hole(program) && is(value, PROGRAM_VARIABLE) && value->origin &&
        label_of_let(program) && !label_of_use(rewriter, value))
        table_put(rewriter->arena, &rewriter->labels, value->origin, label_of_let(program));
    return substitute(rewriter, program->child[0]->child[0], 0, program->child[1],
                      label_of_let(program));
}

static const Program *beta(Rewriter *rewriter, const Program *program) {
    return program_is_let(program) &&
                   may_substitute(rewriter, program->child[0]->child[0], program->child[1])
               ? rewrite_let(rewriter, program)
               : NULL;
}

static bool is_taken_apart(Rewriter *rewriter, const Program *program, size_t index) {
    if (!program || program->loose <= index)
        return false;
    rewriter->work++;
    return (is(program, PROGRAM_CASE) && is_variable(program->child[0], index)) ||
           is_taken_apart(rewriter, program->child[0], index + program_binds(program, 0)) ||
           is_taken_apart(rewriter, program->child[1], index);
}

static const Program *name_parts(Rewriter *rewriter, const Program *program) {
    if (!program_is_let(program) || !is(program->child[1], PROGRAM_CONSTRUCTOR) ||
        !is_taken_apart(rewriter, program->child[0]->child[0], 0))
        return NULL;
    Arena *arena = rewriter->arena;
    const Program *data = program->child[1];
    const Builder builder = like(rewriter, data);
    const unsigned arity = constructor_arity(data->constructor);
    const Program *shell = program_with(arena, data, build_variable(builder, arity - 1),
                                        arity == 2 ? build_variable(builder, 0) : NULL);
    const Program *body = substitute(
        rewriter, program_shift(arena, program->child[0]->child[0], 1, (int)arity), 0, shell, NULL);
    for (unsigned i = arity; i-- > 0;)
        body = let(builder, i ? "b" : "a", NULL, program_shift(arena, data->child[i], 0, (int)i),
                   body);
    return body;
}

const char *rewrite_awaited_label(const Rewriter *rewriter, const Program *clause) {
    return is(clause, PROGRAM_CLAUSE) && program_binds(clause, 0) == 1 && has_hole(clause->child[0])
               ? label_of_use(rewriter, clause)
               : NULL;
}

static const Program *known_case(Rewriter *rewriter, const Program *program) {
    if (!is(program, PROGRAM_CASE) || !is(program->child[0], PROGRAM_CONSTRUCTOR))
        return NULL;
    const Program *data = program->child[0];
    const Program *clause = program_clause(program, data->constructor);
    if (!clause)
        return build_bottom(like(rewriter, program));
    const Program *body = clause->child[0];
    for (unsigned i = constructor_arity(data->constructor); i-- > 0;) {
        const Program *part = program_shift(rewriter->arena, data->child[i], 0, (int)i);
        /* The labels of mon must not displace those of the proof. */
        const char *label = is_written(clause) ? program_label(clause, i) : NULL;
        label = label ? label : rewrite_awaited_label(rewriter, clause);
        body = may_substitute(rewriter, body, part)
                   ? substitute(rewriter, body, 0, part, label)
                   : let(like(rewriter, clause), clause->names[i], label, part, body);
    }
    return body;
}

/* Whether a term is a part, as seen from under `depth` more binders. */
static bool is_same_part(const Program *program, const Program *part, size_t depth) {
    for (; !is(part, PROGRAM_VARIABLE); part = part->child[0], program = program->child[0])
        if (program_projection(program) != program_projection(part))
            return false;
    return is_variable(program, part->index + depth);
}

/* What holds inside a clause: the part that its case looks at fits its pattern. */
typedef struct Knowledge {
    const Program *cases, *clause;
} Knowledge;

/* Puts the pattern wherever a case looks at the part, `depth` binders inside the clause's body. */
static const Program *use_knowledge(Rewriter *rewriter, const Program *program, Knowledge known,
                                    size_t depth) {
    const unsigned arity = constructor_arity(known.clause->constructor);
    const Program *part = known.cases->child[0];
    if (!program || program->loose < part->loose + arity + depth)
        return program;
    rewriter->work++;
    const Builder builder = like(rewriter, known.clause);
    const Program *first =
        is(program, PROGRAM_CASE) && is_same_part(program->child[0], part, arity + depth)
            ? build_constructor(builder, known.clause->constructor,
                                known.cases->spelling == SPELLING_NAMED ? SPELLING_TAG
                                                                        : known.cases->spelling,
                                arity ? build_variable(builder, depth + arity - 1) : NULL,
                                arity == 2 ? build_variable(builder, depth) : NULL)
            : use_knowledge(rewriter, program->child[0], known, depth + program_binds(program, 0));
    return program_with(rewriter->arena, program, first,
                        use_knowledge(rewriter, program->child[1], known, depth));
}

static const Program *inform_clauses(Rewriter *rewriter, const Program *cases,
                                     const Program *clause) {
    if (!clause)
        return NULL;
    const Program *body = use_knowledge(rewriter, clause->child[0], (Knowledge){cases, clause}, 0);
    return program_with(rewriter->arena, clause, body,
                        inform_clauses(rewriter, cases, clause->child[1]));
}

static const Program *second_case(Rewriter *rewriter, const Program *program) {
    if (!is(program, PROGRAM_CASE) || !program_is_part(program->child[0]))
        return NULL;
    const Program *clauses = inform_clauses(rewriter, program, program->child[1]);
    return clauses == program->child[1]
               ? NULL
               : program_with(rewriter->arena, program, program->child[0], clauses);
}

/* A case and an application are strict in their first child. */
static bool is_strict(const Program *program) {
    return is(program, PROGRAM_CASE) || is(program, PROGRAM_APPLY);
}

/* A strict term, moved under some binders, with another first child. */
static const Program *around(Arena *arena, const Program *strict, unsigned binders,
                             const Program *first) {
    return program_with(arena, strict, first,
                        program_shift(arena, strict->child[1], 0, (int)binders));
}

static bool awaits_hole(const Program *program) {
    while (has_hole(program) && is_strict(program))
        program = program->child[0];
    return program_hole(program) != NULL;
}

/* The results of a case. A λ counts as Nil. */
typedef struct Results {
    size_t by_constructor[CONSTRUCTOR_COUNT];
    size_t values, holes;
} Results;

/* False if one is no value, nor ⊥, nor waiting for a hole. */
static bool count_results(Rewriter *rewriter, const Program *program, Results *counts) {
    rewriter->work++;
    if (awaits_hole(program)) {
        counts->holes++;
        return true;
    }
    if (program_is_let(program))
        return count_results(rewriter, program->child[0]->child[0], counts);
    if (is(program, PROGRAM_CASE)) {
        for (const Program *clause = program->child[1]; clause; clause = clause->child[1])
            if (!count_results(rewriter, clause->child[0], counts))
                return false;
        return true;
    }
    const bool value = is(program, PROGRAM_CONSTRUCTOR) || is(program, PROGRAM_LAMBDA);
    counts->by_constructor[program->constructor] += value;
    counts->values += value;
    return value || is_undefined(program);
}

static const Program *push_into_clauses(Arena *arena, const Program *strict,
                                        const Program *clause) {
    if (!clause)
        return NULL;
    return program_with(arena, clause,
                        around(arena, strict, program_binds(clause, 0), clause->child[0]),
                        push_into_clauses(arena, strict, clause->child[1]));
}

/* Used only where every branch without a hole then meets a constructor or a λ, and little is
 * copied. */
static const Program *strictness(Rewriter *rewriter, const Program *program) {
    Results counts = {0};
    if (!is_strict(program) || !is(program->child[0], PROGRAM_CASE) ||
        !count_results(rewriter, program->child[0], &counts) || (counts.holes && !counts.values))
        return NULL;
    size_t copied = 0;
    for (Constructor constructor = 0; constructor < CONSTRUCTOR_COUNT; constructor++) {
        const Program *clause =
            is(program, PROGRAM_CASE) ? program_clause(program, constructor) : NULL;
        const size_t copies =
            counts.by_constructor[constructor] + (clause || !constructor ? counts.holes : 0);
        if (copies > 1)
            copied += (copies - 1) *
                      program_size(clause ? clause->child[0] : program->child[1], SMALL_CLAUSES);
    }
    const Program *inner = program->child[0];
    return copied > SMALL_CLAUSES
               ? NULL
               : program_with(rewriter->arena, inner, inner->child[0],
                              push_into_clauses(rewriter->arena, program, inner->child[1]));
}

static const Program *float_let(Rewriter *rewriter, const Program *program) {
    if (!is_strict(program) || !program_is_let(program->child[0]))
        return NULL;
    Arena *arena = rewriter->arena;
    const Program *binding = program->child[0];
    const Program *lambda = binding->child[0];
    return program_with(
        arena, binding,
        program_with(arena, lambda, around(arena, program, 1, lambda->child[0]), NULL),
        binding->child[1]);
}

static const Program *flatten_lets(Rewriter *rewriter, const Program *program) {
    if (!program_is_let(program) || !program_is_let(program->child[1]))
        return NULL;
    Arena *arena = rewriter->arena;
    const Program *binding = program->child[1];
    const Program *lambda = binding->child[0];
    const Program *inner = program_with(
        arena, program, program_shift(arena, program->child[0], 0, 1), lambda->child[0]);
    return program_with(arena, binding, program_with(arena, lambda, inner, NULL),
                        binding->child[1]);
}

/* A hole stays in the equation of the theorem that numbers it. */
bool rewrite_inlines(const Global *global) {
    return (global->kind == GLOBAL_SCHEMA && !global->unproved && !global->stands_alone) ||
           global->kind == GLOBAL_MONOTONICITY;
}

static const Program *inline_name(Rewriter *rewriter, const Program *program) {
    if (!is(program, PROGRAM_GLOBAL) || !rewrite_inlines(program->global))
        return NULL;
    const Global *global = program->global;
    rewriter->hopeless |= global->body[STAGE_SIMPLIFIED] == global->body[STAGE_RAW];
    return global->inlined && !rewriter->stepwise ? global->inlined : global->body[STAGE_RAW];
}

/* M, from λx. M x with x not in M. */
static const Program *eta_body(Rewriter *rewriter, const Program *lambda) {
    const Program *body = is(lambda, PROGRAM_LAMBDA) ? lambda->child[0] : NULL;
    if (!body || !is(body, PROGRAM_APPLY) || !is_variable(body->child[1], 0) ||
        program_uses(body->child[0], 0))
        return NULL;
    return program_shift(rewriter->arena, body->child[0], 0, -1);
}

static const Program *eta_function(Rewriter *rewriter, const Program *program) {
    Arena *arena = rewriter->arena;
    const Program *function =
        eta_body(rewriter, is(program, PROGRAM_REC) ? program->child[0] : program);
    if (function && is(program, PROGRAM_REC))
        return program_with(arena, program, function, NULL);
    if (!function || !is_function(function))
        return NULL;
    if (!is(function, PROGRAM_REC))
        return function;
    /* The outer name is the one that the theorem's author chose for the argument. */
    const Program *inner = function->child[0]->child[0];
    const Program *renamed = program_labelled(
        arena, build_lambda(like(rewriter, inner), program->names[0], inner->child[0]), 0,
        program_label(program, 0));
    return program_with(arena, function, program_with(arena, function->child[0], renamed, NULL),
                        NULL);
}

static const Program *no_recursion(Rewriter *rewriter, const Program *program) {
    if (!is(program, PROGRAM_REC) || !is(program->child[0], PROGRAM_LAMBDA) ||
        program_uses(program->child[0]->child[0], 0))
        return NULL;
    return program_shift(rewriter->arena, program->child[0]->child[0], 0, -1);
}

static const Program *undefined(Rewriter *rewriter, const Program *program) {
    if (is_strict(program) && is_undefined(program->child[0]))
        return program->child[0];
    const bool loops = is(program, PROGRAM_REC) && is(program->child[0], PROGRAM_LAMBDA) &&
                       is_variable(program->child[0]->child[0], 0);
    return loops ? build_bottom(like(rewriter, program)) : NULL;
}

static const RewriteRule RULES[] = {
    {"inlining", "the name of a schema or of mon ⇒ its program", inline_name, GROUND_DEFINITION},
    {"β", "(λx. M) N ⇒ M[N/x], where that repeats no work", beta},
    {"naming the parts", "let x = C(N) in M ⇒ let a = N in M[C(a)/x]", name_parts},
    {"known constructor", "case C(N) of {C(a) → M; …} ⇒ M[N/a]", known_case},
    {"undefined", "case ⊥ of {…}, ⊥ N and rec (λf. f) ⇒ ⊥", undefined},
    {"strictness", "f (case M of {… → N}) ⇒ case M of {… → f N}, for strict f", strictness,
     GROUND_INNER_CASES},
    {"second case", "case x of {C(a) → … case x of …} ⇒ case x of {C(a) → … case C(a) of …}",
     second_case, GROUND_CASES},
    {"floating a let", "f (let x = M in N) ⇒ let x = M in f N, for strict f", float_let},
    {"flattening lets", "let x = (let y = M in N) in K ⇒ let y = M in let x = N in K", flatten_lets,
     GROUND_ARGUMENT},
    {"no recursion", "rec (λf. M) ⇒ M, if f is not in M", no_recursion, GROUND_UNFOLDING},
    {"η for functions", "λx. M x ⇒ M, if M is a function or the argument of rec", eta_function,
     GROUND_ETA},
    {"gathering parameters", "f x = … λz. N ⇒ f x z = … N, past lets that only move data",
     gather_parameters, GROUND_GATHERING},
    {"tail call", "case f x of {L → L; R → R} ⇒ f x, in an f that returns only constants",
     make_tail_calls, GROUND_CONSTANTS},
    {"passing parameters", "λx. rec (λf. M) ⇒ rec (λf. λx. M[f x/f])", lift_parameters,
     GROUND_PASSING},
};

bool rewrite_is_renaming(const Program *program) {
    return program_is_let(program) && is(program->child[1], PROGRAM_VARIABLE);
}

const Program *rewrite_root(Rewriter *rewriter, const Program *program, bool at_top,
                            const RewriteRule **rule) {
    for (*rule = RULES; *rule < RULES + COUNT_OF(RULES) - !at_top; ++*rule) {
        const Program *result = (*rule)->apply(rewriter, program);
        if (result)
            return result;
    }
    return NULL;
}
