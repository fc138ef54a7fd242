#include "core/program/hole.h"

#include "core/base/table.h"
#include "core/base/text.h"

enum { MOST_NAMED = 4 };

const Program *build_hole(Builder builder, const Hole *hole) {
    const Program node =
        program_sealed((Program){PROGRAM_BOTTOM, .origin = builder.origin, .hole = hole});
    return arena_copy(builder.arena, &node, sizeof node);
}

const Hole *program_hole(const Program *program) {
    return program->kind == PROGRAM_BOTTOM ? program->hole : NULL;
}

Holes holes_in_data(Arena *arena, const Program *term) {
    Holes holes = {0};
    Table seen = {0};
    VECTOR(const Program *) stack = {0};
    VECTOR_PUSH(arena, stack, term);
    while (stack.count) {
        term = VECTOR_POP(stack);
        if (!term || !(term->flags & PROGRAM_HAS_HOLE) || term->kind == PROGRAM_LAMBDA)
            continue;
        const void *key = program_hole(term) ? (const void *)term->hole : term;
        if (table_get(&seen, key))
            continue;
        table_put(arena, &seen, key, key);
        if (program_hole(term))
            VECTOR_PUSH(arena, holes, term->hole);
        const bool is_let = term->kind == PROGRAM_APPLY && term->child[0]->kind == PROGRAM_LAMBDA;
        VECTOR_PUSH(arena, stack, term->child[1]);
        VECTOR_PUSH(arena, stack, is_let ? term->child[0]->child[0] : term->child[0]);
    }
    return holes;
}

const char *hole_text(Arena *arena, const Hole *hole) {
    const char *name = text_format(arena, "?%zu of %s", hole->number, hole->theorem);
    return hole->where.source ? text_format(arena, "%s, line %zu", name, location_line(hole->where))
                              : name;
}

const char *holes_text(Arena *arena, Holes holes) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < holes.count && i < MOST_NAMED; i++)
        buffer_format(&out, "%s%s", i ? "; " : "", hole_text(arena, holes.items[i]));
    if (holes.count > MOST_NAMED)
        buffer_format(&out, "; and %zu more", holes.count - MOST_NAMED);
    return buffer_text(&out);
}

/* Only the raw stage is sure to name every theorem that a proof cites for its content. */
const char *program_unproved_text(Arena *arena, const Program *program) {
    const Globals used = program_dependencies(arena, program, STAGE_RAW);
    Buffer out = {.arena = arena};
    for (size_t i = used.count; i-- > 0;)
        if (used.items[i]->unproved && used.items[i]->derivation)
            buffer_format(&out, "%s%s", out.length ? ", " : "", used.items[i]->name);
    return out.length ? buffer_text(&out) : NULL;
}
