#include "core/program/program.h"

#include "core/base/table.h"

unsigned constructor_arity(Constructor constructor) {
    return constructor == CONSTRUCTOR_NIL ? 0 : constructor >= CONSTRUCTOR_PAIR ? 2 : 1;
}

const char *constructor_name(Constructor constructor) {
    static const char *const names[] = {"Nil", "Left", "Right", "Pair", "Amb"};
    return names[constructor];
}

unsigned program_binds(const Program *program, int child) {
    if (child != 0)
        return 0;
    return program->kind == PROGRAM_CLAUSE ? constructor_arity(program->constructor)
                                           : program->kind == PROGRAM_LAMBDA;
}

Program program_sealed(Program draft) {
    draft.flags = draft.kind == PROGRAM_BOTTOM && draft.hole ? PROGRAM_HAS_HOLE : 0;
    draft.loose = draft.kind == PROGRAM_VARIABLE ? (uint16_t)(draft.index + 1) : 0;
    draft.height = 0;
    for (int i = 0; i < 2; i++) {
        const Program *child = draft.child[i];
        if (child)
            draft.flags |= child->flags & PROGRAM_HAS_HOLE;
        if (child && child->loose > draft.loose + program_binds(&draft, i))
            draft.loose = (uint16_t)(child->loose - program_binds(&draft, i));
        if (child && child->height >= draft.height)
            draft.height = child->height == UINT16_MAX ? UINT16_MAX : (uint16_t)(child->height + 1);
    }
    return draft;
}

static const Program *build(Builder builder, Program draft) {
    Program *program = ARENA_NEW(builder.arena, Program);
    *program = program_sealed(draft);
    program->origin = builder.origin;
    return program;
}

const Program *build_variable(Builder builder, size_t index) {
    return build(builder, (Program){PROGRAM_VARIABLE, .index = index});
}

const Program *build_constructor(Builder builder, Constructor constructor, Spelling spelling,
                                 const Program *first, const Program *second) {
    return build(builder, (Program){PROGRAM_CONSTRUCTOR, (uint8_t)constructor, (uint8_t)spelling,
                                    .child = {first, second}});
}

const Program *build_nil(Builder builder) {
    return build_constructor(builder, CONSTRUCTOR_NIL, SPELLING_PLAIN, NULL, NULL);
}

const Program *build_boolean(Builder builder, bool right) {
    return build_constructor(builder, right ? CONSTRUCTOR_RIGHT : CONSTRUCTOR_LEFT,
                             SPELLING_BOOLEAN, build_nil(builder), NULL);
}

const Program *build_signed_digit(Builder builder, int digit) {
    return build_constructor(builder, digit ? CONSTRUCTOR_LEFT : CONSTRUCTOR_RIGHT, SPELLING_DIGIT,
                             digit ? build_boolean(builder, digit > 0) : build_nil(builder), NULL);
}

const Program *build_cell(Builder builder, const Program *head, const Program *tail) {
    return build_constructor(builder, CONSTRUCTOR_PAIR, SPELLING_STREAM, head, tail);
}

const Program *build_case(Builder builder, Spelling spelling, const Program *scrutinee,
                          const Program *clauses) {
    return build(builder, (Program){PROGRAM_CASE, .spelling = (uint8_t)spelling,
                                    .child = {scrutinee, clauses}});
}

const char **program_names(Arena *arena, size_t count, const char *const *names,
                           const char *const *labels) {
    const char **kept = ARENA_ARRAY(arena, const char *, 2 * count);
    for (size_t i = 0; i < count; i++) {
        kept[i] = names[i];
        kept[count + i] = labels ? labels[i] : NULL;
    }
    return kept;
}

const Program *build_clause(Builder builder, Constructor constructor, const char *const *names,
                            const Program *body, const Program *next) {
    names = program_names(builder.arena, constructor_arity(constructor), names, NULL);
    return build(builder, (Program){PROGRAM_CLAUSE, (uint8_t)constructor, .child = {body, next},
                                    .names = names});
}

const Program *build_part(Builder builder, Spelling spelling, int part, const char *label,
                          const Program *pair) {
    static const char *const names[] = {"a", "b"};
    const Program *chosen = build_variable(builder, part == 0);
    const Program *clause = build_clause(builder, CONSTRUCTOR_PAIR, names, chosen, NULL);
    return build_case(builder, spelling, pair,
                      program_labelled(builder.arena, clause, part != 0, label));
}

const Program *build_projection(Builder builder, int part, const Program *pair) {
    return build_part(builder, SPELLING_PLAIN, part, NULL, pair);
}

const Program *build_wait(Builder builder, Spelling spelling, Constructor first, Constructor last,
                          const Program *awaited, const Program *sequel) {
    static const char *const names[] = {"first", "rest", "a"};
    const Program *clauses = NULL;
    for (int constructor = (int)last; constructor >= (int)first; constructor--) {
        const int arity = (int)constructor_arity((Constructor)constructor);
        Program clause =
            *build_clause(builder, (Constructor)constructor, arity == 2 ? names : names + 2,
                          program_shift(builder.arena, sequel, 0, arity), clauses);
        clause.spelling = SPELLING_WAIT;
        clauses = build(builder, clause);
    }
    return build_case(builder, spelling, awaited, clauses);
}

const Program *build_lambda(Builder builder, const char *name, const Program *body) {
    return build(builder, (Program){PROGRAM_LAMBDA, .child = {body},
                                    .names = program_names(builder.arena, 1, &name, NULL)});
}

const Program *build_apply(Builder builder, const Program *function, const Program *argument) {
    return build(builder, (Program){PROGRAM_APPLY, .child = {function, argument}});
}

const Program *build_rec(Builder builder, const Program *function) {
    return build(builder, (Program){PROGRAM_REC, .child = {function}});
}

const Program *build_bottom(Builder builder) {
    return build(builder, (Program){.kind = PROGRAM_BOTTOM});
}

const Program *build_global(Builder builder, const Global *global) {
    return build(builder, (Program){PROGRAM_GLOBAL, .global = global});
}

const Program *build_natural(Builder builder, size_t natural) {
    return build(builder, (Program){PROGRAM_NATURAL, .natural = natural});
}

const Program *build_digits(Builder builder, Rational number) {
    return build(builder, (Program){PROGRAM_DIGITS, .number = number});
}

const char *program_label(const Program *binder, unsigned variable) {
    return binder->names[program_binds(binder, 0) + variable];
}

const char *program_variable_name(const Program *binder, unsigned variable) {
    const char *label = program_label(binder, variable);
    return label ? label : binder->names[variable];
}

const Program *program_labelled(Arena *arena, const Program *binder, unsigned variable,
                                const char *label) {
    if (label == program_label(binder, variable))
        return binder;
    const size_t count = program_binds(binder, 0);
    const char **names = program_names(arena, count, binder->names, binder->names + count);
    names[count + variable] = label;
    Program draft = *binder;
    draft.names = names;
    return build((Builder){arena, binder->origin}, draft);
}

const char *projection_label(const Program *projection) {
    return program_label(projection->child[1], program_projection(projection) == 1);
}

const Program *program_with(Arena *arena, const Program *program, const Program *first,
                            const Program *second) {
    if (first == program->child[0] && second == program->child[1])
        return program;
    Program draft = *program;
    draft.child[0] = first;
    draft.child[1] = second;
    return build((Builder){arena, program->origin}, draft);
}

const Program *program_shift(Arena *arena, const Program *program, size_t from, int by) {
    if (!program || program->loose <= from || by == 0)
        return program;
    if (program->kind == PROGRAM_VARIABLE)
        return build_variable((Builder){arena, program->origin}, program->index + (size_t)by);
    return program_with(
        arena, program,
        program_shift(arena, program->child[0], from + program_binds(program, 0), by),
        program_shift(arena, program->child[1], from, by));
}

bool program_uses(const Program *program, size_t index) {
    if (!program || program->loose <= index)
        return false;
    return program->loose == index + 1 ||
           program_uses(program->child[0], index + program_binds(program, 0)) ||
           program_uses(program->child[1], index);
}

const Program *program_clause(const Program *cases, Constructor constructor) {
    const Program *clause = cases->child[1];
    while (clause && clause->constructor != constructor)
        clause = clause->child[1];
    return clause;
}

const Global *program_applied_name(const Program *program) {
    while (program->kind == PROGRAM_APPLY)
        program = program->child[0];
    return program->kind == PROGRAM_GLOBAL ? program->global : NULL;
}

int program_projection(const Program *program) {
    const Program *clause = program->kind == PROGRAM_CASE ? program->child[1] : NULL;
    if (!clause || clause->constructor != CONSTRUCTOR_PAIR || clause->child[1])
        return -1;
    const Program *body = clause->child[0];
    return body->kind == PROGRAM_VARIABLE && body->index < 2 ? body->index == 0 : -1;
}

/* Whether two terms are the same, where `one` and `other` more binders stand around them, which
 * they do not use. `depth` binders have been passed inside them. */
static bool is_same_sequel(const Program *a, const Program *b, size_t one, size_t other,
                           size_t depth) {
    if (!a || !b || (a == b && a->loose <= depth))
        return a == b;
    if (a->kind == PROGRAM_VARIABLE && b->kind == PROGRAM_VARIABLE)
        return a->index < depth ? a->index == b->index
                                : a->index >= depth + one && a->index + other == b->index + one;
    if (a->kind != b->kind || a->constructor != b->constructor)
        return false;
    if (a->kind > PROGRAM_REC) /* a leaf, which reduction and shifting never copy apart */
        return a->kind == PROGRAM_DIGITS ? mpq_equal(a->number, b->number) != 0
                                         : a->index == b->index;
    return is_same_sequel(a->child[0], b->child[0], one, other, depth + program_binds(a, 0)) &&
           is_same_sequel(a->child[1], b->child[1], one, other, depth);
}

bool program_is_wait(const Program *program) {
    const Program *first = program->kind == PROGRAM_CASE ? program->child[1] : NULL;
    if (!first || first->spelling != SPELLING_WAIT)
        return false;
    const size_t binds = program_binds(first, 0);
    for (size_t i = 0; i < binds; i++)
        if (program_uses(first->child[0], i))
            return false;
    for (const Program *clause = first->child[1]; clause; clause = clause->child[1])
        if (!is_same_sequel(first->child[0], clause->child[0], binds, program_binds(clause, 0), 0))
            return false;
    return true;
}

bool program_is_part(const Program *program) {
    while (program_projection(program) >= 0)
        program = program->child[0];
    return program->kind == PROGRAM_VARIABLE;
}

/* Chains of names can be long, so the search keeps its own stack. */
Globals program_dependencies(Arena *arena, const Program *program, Stage stage) {
    typedef struct {
        const Program *program;
        const Global *finished;
    } Task;
    Globals found = {0};
    Table seen = {0};
    VECTOR(Task) tasks = {0};
    VECTOR_PUSH(arena, tasks, (Task){program, NULL});
    while (tasks.count) {
        const Task task = VECTOR_POP(tasks);
        if (task.finished) {
            VECTOR_PUSH(arena, found, task.finished);
        } else if (task.program && task.program->kind != PROGRAM_GLOBAL) {
            VECTOR_PUSH(arena, tasks, (Task){task.program->child[1], NULL});
            VECTOR_PUSH(arena, tasks, (Task){task.program->child[0], NULL});
        } else if (task.program && !table_get(&seen, task.program->global)) {
            const Global *global = task.program->global;
            table_put(arena, &seen, global, global);
            VECTOR_PUSH(arena, tasks, (Task){NULL, global});
            VECTOR_PUSH(arena, tasks, (Task){global->body[stage], NULL});
        }
    }
    return found;
}

size_t program_size(const Program *program, size_t cap) {
    if (!program || cap == 0)
        return program != NULL;
    const size_t size = 1 + program_size(program->child[0], cap - 1);
    return size > cap ? size : size + program_size(program->child[1], cap - size);
}
