#include "core/extract/simplify.h"

#include "core/base/limits.h"
#include "core/extract/liberty.h"
#include "core/program/type.h"

/* The way from a subterm up to the whole program. */
typedef struct Path {
    const Program *parent;
    const Program *first; /* the parent's first child, once that is done */
    size_t depth;
    const struct Path *up;
} Path;

typedef struct Simplifier {
    Rewriter rewriter;
    size_t bytes_at_start;
    Rewrites *trace;
    bool as_part; /* the program is to stand inside others, so it is not reshaped as a definition */
    bool keeps_course;
    bool gave_up;
} Simplifier;

static bool within_limits(Simplifier *simplifier, const Program *program, size_t depth) {
    const size_t built =
        (simplifier->rewriter.arena->bytes - simplifier->bytes_at_start) / sizeof(Program);
    simplifier->gave_up |= simplifier->rewriter.hopeless ||
                           ++simplifier->rewriter.work / 16 + built > LIMIT_SIMPLIFIER_WORK ||
                           depth + program->height > LIMIT_PROGRAM_HEIGHT;
    return !simplifier->gave_up;
}

static void record(Simplifier *simplifier, const RewriteRule *rule, const Program *redex,
                   const Path *path) {
    Arena *arena = simplifier->rewriter.arena;
    /* A copy, so that no other occurrence of a shared redex is taken for it. */
    redex = arena_copy(arena, redex, sizeof *redex);
    const Program *whole = redex;
    for (; path; path = path->up)
        whole = path->first ? program_with(arena, path->parent, path->first, whole)
                            : program_with(arena, path->parent, whole, path->parent->child[1]);
    VECTOR_PUSH(arena, *simplifier->trace, (Rewrite){rule, whole, redex});
}

static const Program *take_liberties(Simplifier *simplifier, const Table *liberties,
                                     const Program *program, const Path *path) {
    if (!program || !liberties || !liberties->count)
        return program;
    Path here = {program, NULL, path ? path->depth + 1 : 0, path};
    here.first = take_liberties(simplifier, liberties, program->child[0], &here);
    program = program_with(simplifier->rewriter.arena, program, here.first,
                           take_liberties(simplifier, liberties, program->child[1], &here));
    const RewriteRule *rule = NULL;
    const Program *result = take_liberty(&simplifier->rewriter, liberties, program, &rule);
    if (result && simplifier->trace)
        record(simplifier, rule, program, path);
    return result ? result : program;
}

/* Appends a round to a course, if one is being kept and the round did anything. */
static const Course **extend(Simplifier *simplifier, const Course **end, Course round) {
    if (!end || !simplifier->keeps_course || !(round.rule || round.inside[0] || round.inside[1]))
        return end;
    Course *kept = arena_copy(simplifier->rewriter.arena, &round, sizeof round);
    *end = kept;
    return &kept->next;
}

static const Program *normalise(Simplifier *simplifier, const Program *program, const Path *path,
                                const Course **course) {
    const size_t depth = path ? path->depth + 1 : 0;
    while (program && (!path || !(program->flags & PROGRAM_IS_NORMAL)) &&
           within_limits(simplifier, program, depth)) {
        Course round = {0};
        if (!rewrite_is_renaming(program)) {
            Path here = {program, NULL, depth, path};
            here.first = normalise(simplifier, program->child[0], &here, &round.inside[0]);
            program =
                program_with(simplifier->rewriter.arena, program, here.first,
                             normalise(simplifier, program->child[1], &here, &round.inside[1]));
        }
        if (!within_limits(simplifier, program, depth))
            break;
        const RewriteRule *rule = NULL;
        round.after =
            rewrite_root(&simplifier->rewriter, program, !path && !simplifier->as_part, &rule);
        round.rule = round.after ? rule : NULL;
        course = extend(simplifier, course, round);
        if (!round.after) {
            ((Program *)program)->flags |= PROGRAM_IS_NORMAL; /* a cache, not part of the term */
            break;
        }
        if (simplifier->trace)
            record(simplifier, rule, program, path);
        /* Step by step, a name is replaced by its raw program. */
        program = simplifier->trace && is(program, PROGRAM_GLOBAL)
                      ? take_liberties(simplifier, program->global->liberties, round.after, path)
                      : round.after;
    }
    return program;
}

/* Takes the result out of the scratch arena. */
typedef struct Copier {
    Arena *arena;
    Rewriter *rewriter;
    size_t room;
    VECTOR(const char *) labels; /* of the variables in scope, innermost last */
} Copier;

/* A binder without a label takes that of its variable's first use. */
static const Program *copy_out(Copier *copier, const Program *program) {
    if (!program || copier->room == 0)
        return NULL;
    copier->room--;
    if (program->kind == PROGRAM_VARIABLE && program->origin &&
        program->index < copier->labels.count) {
        const char **label = &copier->labels.items[copier->labels.count - 1 - program->index];
        *label = *label ? *label : table_get(&copier->rewriter->labels, program->origin);
    }
    const unsigned binds = program_binds(program, 0);
    for (unsigned i = 0; i < binds; i++)
        VECTOR_PUSH(copier->rewriter->arena, copier->labels,
                    program_label(program, i) ? program_label(program, i)
                                              : rewrite_awaited_label(copier->rewriter, program));
    Program *copy = arena_copy(copier->arena, program, sizeof *program);
    copy->child[0] = copy_out(copier, program->child[0]);
    copier->labels.count -= binds;
    if (binds)
        copy->names = program_names(copier->arena, binds, program->names,
                                    copier->labels.items + copier->labels.count);
    copy->child[1] = copy_out(copier, program->child[1]);
    return copy;
}

/* `simplifier` has all but its arena. */
static const Program *run(Arena *arena, Simplifier *simplifier, const Program *program,
                          const Table *liberties) {
    Arena scratch = {0};
    simplifier->rewriter.arena = &scratch;
    const Program *result =
        normalise(simplifier, take_liberties(simplifier, liberties, program, NULL), NULL, NULL);
    Copier copier = {arena, &simplifier->rewriter,
                     simplifier->gave_up || simplifier->rewriter.took_liberty ? 0
                                                                              : LIMIT_PROGRAM_SIZE};
    result = copy_out(&copier, result);
    arena_release(&scratch);
    simplifier->rewriter.arena = NULL;
    return copier.room ? result : NULL;
}

/* The trial run finds the liberties of the third kind. If there are none, its result stands. */
static const Program *simplify_raw(Arena *arena, const Global *global, bool as_part) {
    const Program *raw = global->body[STAGE_RAW];
    if (global->liberties)
        find_liberties(arena, global->liberties, raw);
    Simplifier trial = {{.liberties = global->liberties}, .as_part = as_part};
    const Program *result = run(arena, &trial, raw, global->liberties);
    return trial.rewriter.took_liberty
               ? run(arena, &(Simplifier){.as_part = as_part}, raw, global->liberties)
               : result;
}

Rewrites simplify_stepwise(Arena *arena, const Global *global) {
    Rewrites trace = {0};
    Simplifier simplifier = {{arena, .stepwise = true}, arena->bytes, &trace};
    normalise(&simplifier,
              take_liberties(&simplifier, global->liberties, global->body[STAGE_RAW], NULL), NULL,
              NULL);
    return trace;
}

const Program *simplify_by_equations(Arena *arena, const Program *program, bool as_part,
                                     const Course **course) {
    Simplifier simplifier = {{arena}, arena->bytes, .as_part = as_part, .keeps_course = true};
    *course = NULL;
    program = normalise(&simplifier, program, NULL, course);
    return simplifier.gave_up ? NULL : program;
}

/* Without the memo, a chain of schemas would be simplified again from its start at each link. */
bool simplify_global(Arena *arena, Global *global) {
    const bool as_part = rewrite_inlines(global);
    const Program *simplified = simplify_raw(arena, global, as_part);
    if (as_part && (global->inlined = simplified))
        simplified = run(arena, &(Simplifier){0}, simplified, NULL);
    global->body[STAGE_SIMPLIFIED] = simplified ? simplified : global->body[STAGE_RAW];
    /* A loop in whose type no parameter shows has nothing to gain from its surroundings. */
    global->stands_alone = global->kind == GLOBAL_SCHEMA && simplified &&
                           simplified->kind == PROGRAM_REC && type_is_closed(global->type);
    return simplified != NULL;
}
