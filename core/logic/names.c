#include "core/logic/names.h"

#include "core/base/text.h"

const char *name_look(Arena *arena, const char *name) {
    return text_visible(arena, name, CHARSET_ASCII);
}

static const VariableScope *add_name(Arena *arena, const VariableScope *outer, const char *name,
                                     const Variable *variable, bool is_alias) {
    const VariableScope scope = {name, name_look(arena, name), variable, is_alias, outer};
    return arena_copy(arena, &scope, sizeof scope);
}

const VariableScope *scope_add(Arena *arena, const VariableScope *outer, const char *name,
                               const Variable *variable) {
    return add_name(arena, outer, name, variable, false);
}

const Variable *scope_find(const VariableScope *scope, const char *name) {
    while (scope && (scope->is_alias || !text_equal(scope->name, name)))
        scope = scope->outer;
    return scope ? scope->variable : NULL;
}

static const VariableScope *find_look(const VariableScope *scope, const char *look) {
    while (scope && !text_equal(scope->look, look))
        scope = scope->outer;
    return scope;
}

const Variable *scope_find_alias(const VariableScope *scope, const char *look) {
    scope = find_look(scope, look);
    return scope && scope->is_alias ? scope->variable : NULL;
}

const char *scope_shown_name(const VariableScope *scope, const Variable *variable) {
    while (scope && scope->variable != variable)
        scope = scope->outer;
    return scope && scope->is_alias ? scope->name : variable->name;
}

const char *name_numbered(Arena *arena, const char *name, size_t number) {
    Buffer out = {.arena = arena};
    buffer_add(&out, name);
    for (const char *digit = text_format(arena, "%zu", number); *digit; digit++)
        buffer_add_character(&out, 0x2080U + (uint32_t)(*digit - '0'));
    return buffer_text(&out);
}

/* The name with the first subscript from `number` on that nothing has, in either spelling. */
static const char *numbered_name(Arena *arena, const VariableScope *scope,
                                 const NameTable *functions, const char *name, size_t number) {
    for (;; number++) {
        const char *numbered = name_numbered(arena, name, number);
        const char *look = name_look(arena, numbered);
        if (!find_look(scope, look) && !names_get(functions, numbered) &&
            !names_get(functions, look))
            return numbered;
    }
}

static const char *given_name(const VariableScope *scope, const Variable *variable) {
    while (scope && (scope->variable != variable || scope->is_alias))
        scope = scope->outer;
    return scope ? scope->name : variable->name;
}

const VariableScope *scope_introduce(Logic *logic, const VariableScope *outer,
                                     const NameTable *functions, const char *name,
                                     const Sort *sort) {
    Arena *arena = logic->arena;
    const char *look = name_look(arena, name);
    const Function *function = names_get(functions, name);
    const bool looks_taken =
        !text_equal(look, name) && (names_get(functions, look) || scope_find(outer, look));
    size_t count = looks_taken || (function && function->arity.count == 0) ? 2 : 1;
    for (const VariableScope *scope = outer; scope; scope = scope->outer)
        count += !scope->is_alias && text_equal(scope->name, name);
    const char *shown = count > 1 ? numbered_name(arena, outer, functions, name, count) : name;
    const Variable *variable = variable_new(logic, shown, sort);
    const VariableScope *scope =
        add_name(arena, scope_add(arena, outer, name, variable), shown, variable, true);
    const VariableScope *hidden = find_look(outer, look);
    if (!hidden || !text_equal(scope_shown_name(outer, hidden->variable), hidden->name))
        return scope;
    const char *other =
        numbered_name(arena, scope, functions, given_name(outer, hidden->variable), 1);
    return add_name(arena, add_name(arena, scope, other, hidden->variable, true), shown, variable,
                    true);
}

/* A walk that stops at the first function or free variable for which `visit` is true. */
typedef struct Walk {
    bool (*visit)(struct Walk *walk, const Term *term);
    const void *wanted;
    Arena *arena;
    Table met; /* the symbols collected, and the variables that are bound here */
    NameTable *looks;
    const VariableScope *scope;
} Walk;

static const void *symbol_of(const Term *term) {
    return term->kind == TERM_VARIABLE ? (const void *)term->variable : term->function;
}

static bool walk_terms(Walk *walk, Terms terms) {
    for (size_t i = 0; i < terms.count; i++)
        if (terms.items[i]->kind != TERM_NUMERAL &&
            (walk->visit(walk, terms.items[i]) || walk_terms(walk, terms.items[i]->arguments)))
            return true;
    return false;
}

static bool walk_formula(Walk *walk, const Formula *formula);

static bool walk_under(Walk *walk, Variables bound, const Formula *body) {
    if (bound.count == 0)
        return walk_formula(walk, body);
    const Variable *first = bound.items[0];
    const Variables rest = {bound.count - 1, bound.items + 1};
    if (!walk->looks)
        return first != walk->wanted && walk_under(walk, rest, body);
    const void *before = table_get(&walk->met, first);
    table_put(walk->arena, &walk->met, first, first);
    walk_under(walk, rest, body);
    table_put(walk->arena, &walk->met, first, before);
    return false;
}

static bool walk_predicate(Walk *walk, const Predicate *predicate) {
    if (predicate->kind == PREDICATE_ABSTRACTION)
        return walk_under(walk, predicate->variables, predicate->body);
    for (size_t i = 0; predicate->kind == PREDICATE_DEFINED && i < predicate->parameters.count; i++)
        if (walk_predicate(walk, predicate->parameters.items[i]))
            return true;
    return false;
}

static bool walk_formula(Walk *walk, const Formula *formula) {
    if (formula->kind == FORMULA_ATOM)
        return walk_terms(walk, formula->arguments) || walk_predicate(walk, formula->predicate);
    if (formula_is_quantifier(formula))
        return walk_under(walk, (Variables){1, &formula->variable}, formula->body);
    return walk_formula(walk, formula->left) || walk_formula(walk, formula->right);
}

static bool collect(Walk *walk, const Term *term) {
    const void *symbol = symbol_of(term);
    if (table_get(&walk->met, symbol))
        return false;
    table_put(walk->arena, &walk->met, symbol, symbol);
    const char *look = name_look(walk->arena, term->kind == TERM_VARIABLE
                                                  ? scope_shown_name(walk->scope, term->variable)
                                                  : term->function->name);
    const Namesakes entry = {symbol, names_get(walk->looks, look)};
    names_put(walk->arena, walk->looks, look, arena_copy(walk->arena, &entry, sizeof entry));
    return false;
}

void collect_symbols(Arena *arena, NameTable *looks, const VariableScope *scope, Variables bound,
                     const Formula *formula) {
    walk_under(&(Walk){collect, .arena = arena, .looks = looks, .scope = scope}, bound, formula);
}

static void collect_parts(Arena *arena, NameTable *looks, const Predicate *predicate, bool is_free);

/* `is_free` is false inside a definition, which binds all its predicate variables. */
static void collect_atoms(Arena *arena, NameTable *looks, const Formula *formula, bool is_free) {
    if (formula->kind == FORMULA_ATOM) {
        collect_parts(arena, looks, formula->predicate, is_free);
    } else if (formula_is_quantifier(formula)) {
        collect_atoms(arena, looks, formula->body, is_free);
    } else {
        collect_atoms(arena, looks, formula->left, is_free);
        collect_atoms(arena, looks, formula->right, is_free);
    }
}

static void collect_parts(Arena *arena, NameTable *looks, const Predicate *predicate,
                          bool is_free) {
    if (predicate->kind == PREDICATE_ABSTRACTION) {
        collect_atoms(arena, looks, predicate->body, is_free);
        return;
    }
    if (predicate->kind == PREDICATE_VARIABLE && !is_free)
        return;
    const char *look = name_look(arena, predicate->name);
    const bool is_new = !names_get(looks, look);
    names_put(arena, looks, look, predicate);
    if (predicate->kind == PREDICATE_DEFINED && predicate->definition->body && is_new)
        collect_atoms(arena, looks, predicate->definition->body, false);
    for (size_t i = 0; predicate->kind == PREDICATE_DEFINED && i < predicate->parameters.count; i++)
        collect_parts(arena, looks, predicate->parameters.items[i], is_free);
}

void collect_predicates(Arena *arena, NameTable *looks, const Predicate *predicate) {
    collect_parts(arena, looks, predicate, true);
}

static bool is_wanted(Walk *walk, const Term *term) {
    return symbol_of(term) == walk->wanted;
}

bool formula_uses(const Formula *formula, const void *symbol) {
    return walk_formula(&(Walk){is_wanted, symbol}, formula);
}

const char *name_apart(Arena *arena, const NameTable *looks, const char *name) {
    while (names_get(looks, name_look(arena, name)))
        name = text_format(arena, "%s′", name);
    return name;
}
