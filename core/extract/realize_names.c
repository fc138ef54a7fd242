#include "core/extract/realize_names.h"

static void take_terms(Arena *arena, NameTable *taken, const VariableScope *names, Terms terms) {
    for (size_t i = 0; i < terms.count; i++) {
        const Term *term = terms.items[i];
        if (term->kind == TERM_VARIABLE)
            names_put(arena, taken, name_look(arena, scope_shown_name(names, term->variable)),
                      term);
        if (term->kind == TERM_APPLICATION)
            names_put(arena, taken, name_look(arena, term->function->name), term);
        take_terms(arena, taken, names, term->arguments);
    }
}

static void take_parameters(Arena *arena, NameTable *taken, const VariableScope *names,
                            const Predicate *predicate) {
    if (predicate->kind == PREDICATE_ABSTRACTION)
        take_names(arena, taken, names, predicate->body);
    for (size_t i = 0; predicate->kind == PREDICATE_DEFINED && i < predicate->parameters.count; i++)
        take_parameters(arena, taken, names, predicate->parameters.items[i]);
}

void take_names(Arena *arena, NameTable *taken, const VariableScope *names,
                const Formula *formula) {
    if (formula->kind == FORMULA_ATOM) {
        take_terms(arena, taken, names, formula->arguments);
        take_parameters(arena, taken, names, formula->predicate);
    } else if (formula_is_quantifier(formula)) {
        names_put(arena, taken, name_look(arena, formula->variable->name), formula);
        take_names(arena, taken, names, formula->body);
    } else {
        take_names(arena, taken, names, formula->left);
        take_names(arena, taken, names, formula->right);
    }
}

static bool is_unused(const NameTable *taken, const Realizers *scope, const char *name) {
    while (scope && !text_equal(scope->name, name))
        scope = scope->outer;
    return !scope && !names_get(taken, name);
}

static const char *letters_for(const Type *type) {
    if (type->kind == TYPE_FUNCTION)
        return "fgh";
    if (type_spelling(type) == SPELLING_STREAM)
        return "pq";
    return type_spelling(type) == SPELLING_DIGIT ? "de" : "abc";
}

const Realizers *realizer_new(Arena *arena, const NameTable *taken, const Realizers *outer,
                              const Type *type) {
    const char *letters = letters_for(type);
    Realizers *scope = ARENA_NEW(arena, Realizers);
    *scope = (Realizers){NULL, outer ? outer->count + 1 : 1, outer};
    for (const char *letter = letters; *letter; letter++) {
        scope->name = text_slice(arena, letter, 1);
        if (is_unused(taken, outer, scope->name))
            return scope;
    }
    for (size_t number = scope->count; !is_unused(taken, outer, scope->name); number++)
        scope->name = text_format(arena, "%c%zu", *letters, number);
    return scope;
}
