#include "core/rifp/terms.h"

#include "core/base/limits.h"
#include "core/program/hole.h"

static const Term *translate(const Translation *translation, const Program *program, size_t depth);

static const Term *natural(Logic *logic, size_t value) {
    const Builder builder = {logic->arena};
    const Program *look =
        build_constructor(builder, CONSTRUCTOR_LEFT, SPELLING_NATURAL, NULL, NULL);
    const Term *term = term_form(logic, FORMER_NIL, NULL, NULL);
    for (size_t i = 0; i <= value && !logic->fault; i++)
        term =
            term_looking(logic, term_form(logic, i ? FORMER_RIGHT : FORMER_LEFT, term, NULL), look);
    return term;
}

static const Term *translate_case(const Translation *translation, const Program *cases,
                                  size_t depth) {
    const Term *parts[1 + CONSTRUCTOR_COUNT] = {translate(translation, cases->child[0], depth)};
    ConstructorSet clauses = 0;
    size_t count = 1;
    for (Constructor constructor = 0; constructor < CONSTRUCTOR_COUNT && parts[count - 1];
         constructor++) {
        const Program *clause = program_clause(cases, constructor);
        if (clause) {
            clauses |= constructor_bit(former_of(constructor));
            parts[count++] =
                translate(translation, clause->child[0], depth + program_binds(clause, 0));
        }
    }
    return parts[count - 1] ? term_case(translation->logic, clauses, parts) : NULL;
}

static const Term *translate_node(const Translation *translation, const Program *program,
                                  size_t depth) {
    static const Former formers[] = {[PROGRAM_LAMBDA] = FORMER_LAMBDA,
                                     [PROGRAM_APPLY] = FORMER_APPLY,
                                     [PROGRAM_REC] = FORMER_REC,
                                     [PROGRAM_BOTTOM] = FORMER_BOTTOM};
    const Term *parts[2] = {NULL, NULL};
    for (int i = 0; i < 2 && program->child[i]; i++) {
        parts[i] = translate(translation, program->child[i], depth + program_binds(program, i));
        if (!parts[i])
            return NULL;
    }
    return term_form(translation->logic,
                     program->kind == PROGRAM_CONSTRUCTOR ? former_of(program->constructor)
                                                          : formers[program->kind],
                     parts[0], parts[1]);
}

static const Term *translate(const Translation *translation, const Program *program, size_t depth) {
    Logic *logic = translation->logic;
    const Terms free = translation->free;
    if (!logic_spend(logic))
        return logic->zero;
    if (program->kind == PROGRAM_DIGITS || program_hole(program))
        return NULL;
    switch (program->kind) {
    case PROGRAM_VARIABLE:
        return program->index >= depth && program->index - depth < free.count
                   ? free.items[free.count - 1 - (program->index - depth)]
                   : term_index(logic, &logic->rifp->program, program->index);
    case PROGRAM_GLOBAL:
        return translation->outsider && global_is_variable(program->global)
                   ? translation->outsider(program->global)
                   : term_of_name(translation->kit, program->global, translation->edition);
    case PROGRAM_NATURAL: return natural(logic, program->natural);
    default: break;
    }
    const Term *term = (program->kind == PROGRAM_CASE ? translate_case : translate_node)(
        translation, program, depth);
    /* It is new, so nothing else has seen it without its look. */
    if (term && term->kind == TERM_APPLICATION)
        ((Term *)term)->look = program;
    return term;
}

const Term *term_of_program(const Translation *translation, const Program *program) {
    return translate(translation, program, 0);
}

static const Program *body_of(const Global *global, Edition edition) {
    return edition == EDITION_PART
               ? global->inlined
               : global->body[edition == EDITION_RAW ? STAGE_RAW : STAGE_SIMPLIFIED];
}

static void add_name(Toolkit *kit, const Global *global, Edition edition) {
    Logic *logic = kit->kernel.logic;
    const Translation translation = {kit, logic,
                                     edition == EDITION_RAW ? edition : EDITION_SIMPLIFIED};
    const Program *body = body_of(global, edition);
    const Term *program = body && !table_get(&kit->names[edition], global)
                              ? term_of_program(&translation, body)
                              : NULL;
    if (program && !logic->fault)
        table_put(logic->arena, &kit->names[edition], global,
                  term_name(logic, global->name, program, global));
}

/* The names that it needs come first, since a chain of them can be long. */
const Term *term_of_name(Toolkit *kit, const Global *global, Edition edition) {
    if (table_get(&kit->names[edition], global) || !body_of(global, edition))
        return table_get(&kit->names[edition], global);
    Arena scratch = {0};
    const bool raw = edition == EDITION_RAW;
    const Globals needed = program_dependencies(&scratch, body_of(global, edition),
                                                raw ? STAGE_RAW : STAGE_SIMPLIFIED);
    bool named = true;
    for (size_t i = 0; i < needed.count && named; i++) {
        add_name(kit, needed.items[i], raw ? EDITION_RAW : EDITION_SIMPLIFIED);
        named = table_get(&kit->names[raw ? EDITION_RAW : EDITION_SIMPLIFIED], needed.items[i]);
    }
    arena_release(&scratch);
    if (named)
        add_name(kit, global, edition);
    return table_get(&kit->names[edition], global);
}

bool global_is_variable(const Global *global) {
    return global->kind == GLOBAL_VARIABLE;
}

static const Program *clauses_of_case(Arena *arena, const Term *cases, VariableNames names,
                                      const Table *renamed) {
    static const char *const usual[] = {"a", "b"};
    const Program *look = cases->look;
    const Program *next = NULL;
    for (Constructor constructor = CONSTRUCTOR_COUNT; constructor-- > 0;) {
        const size_t place = case_clause(cases, former_of(constructor));
        const Program *model = place && look ? program_clause(look, constructor) : NULL;
        const Program *body =
            place ? program_of_term(arena, term_part(cases, place), names, renamed) : NULL;
        if (place)
            next = model ? program_with(arena, model, body, next)
                         : build_clause((Builder){arena}, constructor,
                                        usual + (constructor == CONSTRUCTOR_RIGHT), body, next);
    }
    return next;
}

static const Program *variable_as_name(Arena *arena, const char *name) {
    const Global global = {name, GLOBAL_VARIABLE, .type = type_variable(arena, "X")};
    return build_global((Builder){arena}, arena_copy(arena, &global, sizeof global));
}

const Program *program_of_term(Arena *arena, const Term *term, VariableNames names,
                               const Table *renamed) {
    const Builder builder = {arena};
    const Former former = term_former(term);
    const Program *look = former ? term->look : NULL;
    const Program *parts[2] = {NULL, NULL};
    for (size_t i = 0; i < term->arguments.count && i < (former == FORMER_CASE ? 1U : 2U); i++)
        parts[i] = program_of_term(arena, term_part(term, i), names, renamed);
    if (former == FORMER_CASE)
        parts[1] = clauses_of_case(arena, term, names, renamed);
    if (former_is_constructor(former)) {
        Program draft = look ? *look : (Program){PROGRAM_CONSTRUCTOR};
        draft.constructor = (uint8_t)(former - FORMER_NIL);
        draft.child[0] = parts[0];
        draft.child[1] = parts[1];
        draft = program_sealed(draft);
        return arena_copy(arena, &draft, sizeof draft);
    }
    switch (former) {
    case FORMER_CASE:
        return look ? program_with(arena, look, parts[0], parts[1])
                    : build_case(builder, SPELLING_PLAIN, parts[0], parts[1]);
    case FORMER_LAMBDA:
        return look ? program_with(arena, look, parts[0], NULL)
                    : build_lambda(builder, "a", parts[0]);
    case FORMER_APPLY: return build_apply(builder, parts[0], parts[1]);
    case FORMER_REC: return build_rec(builder, parts[0]);
    case FORMER_INDEX: return build_variable(builder, term->function->index);
    case FORMER_NAME:
        return renamed && table_get(renamed, term->function)
                   ? variable_as_name(arena, table_get(renamed, term->function))
                   : build_global(builder, term->function->source);
    default:
        return term->kind == TERM_VARIABLE
                   ? variable_as_name(arena, names.name(names.data, term->variable))
                   : build_bottom(builder);
    }
}

static const Term *translate_type(Logic *logic, const Type *type, Table *variables, Terms *free) {
    static const Former formers[] = {[TYPE_UNIT] = FORMER_UNIT,
                                     [TYPE_SUM] = FORMER_SUM,
                                     [TYPE_PRODUCT] = FORMER_PRODUCT,
                                     [TYPE_FUNCTION] = FORMER_ARROW,
                                     [TYPE_RACE] = FORMER_RACE};
    if (!type || !logic_spend(logic))
        return logic->zero;
    if (type->kind == TYPE_FIX) {
        const Term *variable = type_fresh(logic, "α");
        table_put(logic->arena, variables, type->left, variable);
        return term_bind(logic, variable, translate_type(logic, type->right, variables, free));
    }
    if (type->kind != TYPE_VARIABLE) {
        const Term *left = translate_type(logic, type->left, variables, free);
        return term_form(logic, formers[type->kind], left,
                         translate_type(logic, type->right, variables, free));
    }
    if (!table_get(variables, type)) {
        *free = terms_and(logic, *free, type_fresh(logic, "α"));
        table_put(logic->arena, variables, type, free->items[free->count - 1]);
    }
    return table_get(variables, type);
}

const Term *term_of_type(Logic *logic, const Type *type, Terms *free) {
    return translate_type(logic, type, &(Table){0}, free);
}

static void add_programs_of_terms(Arena *arena, Globals *found, Terms terms) {
    for (size_t i = 0; i < terms.count; i++) {
        if (term_former(terms.items[i]) == FORMER_NAME)
            VECTOR_PUSH(arena, *found, (const Global *)terms.items[i]->function->source);
        add_programs_of_terms(arena, found, terms.items[i]->arguments);
    }
}

static void add_programs(Arena *arena, Globals *found, const Formula *formula) {
    if (formula->kind == FORMULA_ATOM) {
        add_programs_of_terms(arena, found, formula->arguments);
    } else if (formula_is_quantifier(formula)) {
        add_programs(arena, found, formula->body);
    } else {
        add_programs(arena, found, formula->left);
        add_programs(arena, found, formula->right);
    }
}

Globals formula_programs(Arena *arena, const Formula *formula) {
    Globals found = {0};
    add_programs(arena, &found, formula);
    return found;
}
