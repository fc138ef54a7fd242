#include "core/extract/rewriter.h"

#include "core/kernel/kernel.h"

enum { MOST_ALIASES = 16 }; /* names followed, where each stands only for the next */

bool is_function(const Program *program) {
    for (int hops = 0; is(program, PROGRAM_GLOBAL) && hops < MOST_ALIASES; hops++)
        program = program->global->body[STAGE_SIMPLIFIED];
    if (is(program, PROGRAM_REC) && is(program->child[0], PROGRAM_LAMBDA))
        program = program->child[0]->child[0];
    return is(program, PROGRAM_LAMBDA);
}

const char *label_of_use(const Rewriter *rewriter, const Program *variable) {
    return variable->origin ? table_get(&rewriter->labels, variable->origin) : NULL;
}

/* What takes the place of one use of a variable, under `depth` binders. A variable keeps the origin
 * of the use, which says more than that of the binding. The label passes to a projection,
 * or to a variable that has none. */
static const Program *replace_use(Rewriter *rewriter, const Program *use, size_t depth,
                                  const Program *value, const char *label) {
    Arena *arena = rewriter->arena;
    if (is(value, PROGRAM_VARIABLE)) {
        label = label_of_use(rewriter, value) ? label_of_use(rewriter, value) : label;
        /* A use in mon has the same origin wherever that is inlined. */
        if (label && use->origin && inference(use->origin)->step)
            table_put(arena, &rewriter->labels, use->origin, label);
        return build_variable(like(rewriter, use), value->index + depth);
    }
    const int part = program_projection(value);
    label = label ? label : label_of_use(rewriter, use);
    if (part >= 0 && label)
        value = program_with(arena, value, value->child[0],
                             program_labelled(arena, value->child[1], part == 1, label));
    return program_shift(arena, value, 0, (int)depth);
}

const Program *substitute(Rewriter *rewriter, const Program *program, size_t depth,
                          const Program *value, const char *label) {
    if (!program || program->loose <= depth)
        return program;
    if (is_variable(program, depth))
        return replace_use(rewriter, program, depth, value, label);
    if (is(program, PROGRAM_VARIABLE))
        return build_variable(like(rewriter, program), program->index - 1);
    const Program *first =
        substitute(rewriter, program->child[0], depth + program_binds(program, 0), value, label);
    return program_with(rewriter->arena, program, first,
                        substitute(rewriter, program->child[1], depth, value, label));
}
