#include "core/extract/simplify.h"

#include "core/base/limits.h"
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

static const Program *normalise(Simplifier *simplifier, const Program *program, const Path *path) {
    const size_t depth = path ? path->depth + 1 : 0;
    while (program && (!path || !(program->flags & PROGRAM_IS_NORMAL)) &&
           within_limits(simplifier, program, depth)) {
        if (!rewrite_is_renaming(program)) {
            Path here = {program, NULL, depth, path};
            here.first = normalise(simplifier, program->child[0], &here);
            program = program_with(simplifier->rewriter.arena, program, here.first,
                                   normalise(simplifier, program->child[1], &here));
        }
        if (!within_limits(simplifier, program, depth))
            break;
        const RewriteRule *rule = NULL;
        const Program *result =
            rewrite_root(&simplifier->rewriter, program, !path && !simplifier->as_part, &rule);
        if (!result) {
            ((Program *)program)->flags |= PROGRAM_IS_NORMAL; /* a cache, not part of the term */
            break;
        }
        if (simplifier->trace)
            record(simplifier, rule, program, path);
        program = result;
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

static const Program *run(Arena *arena, const Program *raw, Rewrites *trace, bool as_part) {
    Arena scratch = {0};
    Simplifier simplifier = {{trace ? arena : &scratch, .stepwise = trace != NULL},
                             trace ? arena->bytes : 0,
                             trace,
                             as_part};
    const Program *result = normalise(&simplifier, raw, NULL);
    Copier copier = {arena, &simplifier.rewriter, simplifier.gave_up ? 0 : LIMIT_PROGRAM_SIZE};
    result = copy_out(&copier, result);
    arena_release(&scratch);
    return copier.room ? result : NULL;
}

const Program *simplify(Arena *arena, const Program *raw, Rewrites *trace) {
    return run(arena, raw, trace, false);
}

/* Without the memo, a chain of schemas would be simplified again from its start at each link. */
bool simplify_global(Arena *arena, Global *global) {
    const Program *start = global->body[STAGE_RAW];
    if (rewrite_inlines(global))
        start = global->inlined = run(arena, start, NULL, true);
    const Program *simplified = start ? simplify(arena, start, NULL) : NULL;
    global->body[STAGE_SIMPLIFIED] = simplified ? simplified : global->body[STAGE_RAW];
    /* A loop in whose type no parameter shows has nothing to gain from its surroundings. */
    global->stands_alone = global->kind == GLOBAL_SCHEMA && simplified &&
                           simplified->kind == PROGRAM_REC && type_is_closed(global->type);
    return simplified != NULL;
}
