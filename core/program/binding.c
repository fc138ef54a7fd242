#include "core/program/binding.h"

#include "core/base/text.h"

enum { DEEPEST_PATTERN = 24 };

/* A variable that stands for the binding under study or for a part of it. Its level counts the
 * binders between that binding's and its own. */
typedef struct Tracked {
    size_t level;
    Binding *binding;
    const struct Tracked *outer;
} Tracked;

typedef struct Survey {
    Arena *arena;
    const Program *kept;
} Survey;

/* let a = M in a is closure or coclosure, which a raw program shows. */
static bool lets_projection(const Program *program, const Program *kept) {
    return program->kind == PROGRAM_APPLY && program->child[0]->kind == PROGRAM_LAMBDA &&
           program != kept && program->child[0] != kept &&
           program->child[0]->child[0]->kind != PROGRAM_VARIABLE &&
           program_projection(program->child[1]) >= 0;
}

static Binding *take_part(Arena *arena, Binding *pair, const Program *projection) {
    for (int i = 0; i < 2 && !pair->parts[i]; i++) {
        pair->parts[i] = ARENA_NEW(arena, Binding);
        pair->parts[i]->depth = pair->depth + 1;
    }
    if (pair->spelling != SPELLING_TUPLE)
        pair->spelling = projection->spelling == SPELLING_TUPLE ? SPELLING_TUPLE : SPELLING_STREAM;
    Binding *part = pair->parts[program_projection(projection) == 1];
    if (!part->label) {
        part->source = projection;
        part->label = projection_label(projection);
    }
    return part;
}

/* The part that a chain of at most `room` projections takes of a tracked variable, or NULL. */
static Binding *reach(const Survey *survey, const Program *program, size_t levels,
                      const Tracked *tracked, unsigned room) {
    if (program->kind == PROGRAM_VARIABLE) {
        while (tracked && tracked->level + program->index + 1 != levels)
            tracked = tracked->outer;
        return tracked ? tracked->binding : NULL;
    }
    Binding *pair = room && program_projection(program) >= 0
                        ? reach(survey, program->child[0], levels, tracked, room - 1)
                        : NULL;
    return pair && pair->depth < DEEPEST_PATTERN ? take_part(survey->arena, pair, program) : NULL;
}

static void note_uses(const Survey *survey, const Program *program, size_t levels,
                      const Tracked *tracked) {
    if (!program || program->loose + tracked->level < levels)
        return;
    const bool let = lets_projection(program, survey->kept);
    Binding *part =
        reach(survey, let ? program->child[1] : program, levels, tracked, DEEPEST_PATTERN);
    if (part && let) {
        const Program *lambda = program->child[0];
        part->label = program_label(lambda, 0) ? program_label(lambda, 0) : part->label;
        note_uses(survey, lambda->child[0], levels + 1, &(Tracked){levels, part, tracked});
    } else if (part) {
        part->whole = true;
    } else {
        note_uses(survey, program->child[0], levels + program_binds(program, 0), tracked);
        note_uses(survey, program->child[1], levels, tracked);
    }
}

/* Drops the parts of the streams that keep head and tail. */
static void choose_streams(Binding *binding, bool may_be_cell) {
    Binding **parts = binding->parts;
    if (!parts[0])
        return;
    if (binding->spelling == SPELLING_TUPLE || (may_be_cell && !binding->whole && !binding->label &&
                                                (parts[0]->label || parts[1]->label))) {
        choose_streams(parts[0], true);
        choose_streams(parts[1], true);
    } else {
        binding->whole = true;
        parts[0] = parts[1] = NULL;
    }
}

/* Parts without a label are numbered after the nearest whole that has a name: r1, r2, r3. */
static void name_parts(Arena *arena, Binding *pair, const char *stem, size_t *count) {
    for (int i = 0; i < 2 && pair->parts[i]; i++) {
        Binding *part = pair->parts[i];
        *count += part->whole || !part->parts[0];
        if (part->whole)
            part->name = part->label ? part->label : text_format(arena, "%s%zu", stem, *count);
        name_parts(arena, part, part->label ? part->label : stem,
                   part->label ? &(size_t){0} : count);
    }
}

static void spread_fields(Arena *arena, Binding *tuple, unsigned fields) {
    for (; fields > 1; fields--, tuple = tuple->parts[1]) {
        for (int i = 0; i < 2; i++) {
            if (!tuple->parts[i])
                tuple->parts[i] =
                    arena_copy(arena, &(Binding){.depth = tuple->depth + 1}, sizeof(Binding));
            tuple->parts[i]->whole |= tuple->whole;
        }
        tuple->spelling = SPELLING_TUPLE;
        tuple->spread = true;
        tuple->whole = false;
    }
}

static Binding *find_pattern(Arena *arena, const Program *binder, unsigned variable,
                             unsigned fields, const Program *kept) {
    Binding *binding = ARENA_NEW(arena, Binding);
    *binding = (Binding){binder, program_label(binder, variable)};
    note_uses(&(Survey){arena, kept}, binder->child[0], program_binds(binder, 0) - variable,
              &(Tracked){0, binding, NULL});
    /* What a hole may come to use keeps its name. */
    binding->whole |= (binder->child[0]->flags & PROGRAM_HAS_HOLE) && !binding->parts[0] &&
                      (binding->label || binder->kind == PROGRAM_LAMBDA);
    spread_fields(arena, binding, fields);
    /* In a clause, the pattern a : b would be a further case. */
    choose_streams(binding, binder->kind == PROGRAM_LAMBDA);
    const char *name = program_variable_name(binder, variable);
    name = name && !text_equal(name, "_") ? name : "x";
    binding->name = binding->whole ? name : NULL;
    name_parts(arena, binding, name, &(size_t){0});
    return binding;
}

Binding *binding_of(Arena *arena, const Program *binder, unsigned variable, const Program *kept) {
    return find_pattern(arena, binder, variable, 1, kept);
}

Binding *binding_of_fields(Arena *arena, const Program *clause, unsigned fields,
                           const Program *kept) {
    return find_pattern(arena, clause, 0, fields, kept);
}

const Bindings *bindings_add(Arena *arena, const Bindings *outer, Binding *binding) {
    return arena_copy(arena, &(Bindings){binding, outer}, sizeof(Bindings));
}

static Binding *find_within(const Bindings *bindings, const Program *program, unsigned room) {
    if (program->kind == PROGRAM_VARIABLE) {
        for (size_t i = 0; bindings && i < program->index; i++)
            bindings = bindings->outer;
        return bindings ? bindings->binding : NULL;
    }
    const int part = program_projection(program);
    const Binding *pair =
        room && part >= 0 ? find_within(bindings, program->child[0], room - 1) : NULL;
    return pair ? pair->parts[part == 1] : NULL;
}

Binding *bindings_find(const Bindings *bindings, const Program *program) {
    return program->loose ? find_within(bindings, program, DEEPEST_PATTERN) : NULL;
}

Binding *bindings_find_let(const Bindings *bindings, const Program *program, const Program *kept) {
    return lets_projection(program, kept) ? bindings_find(bindings, program->child[1]) : NULL;
}
