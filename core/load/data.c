/* Sorts declared by their constructors. The finite terms built from those are a model of the laws
 * made here, and there is such a term since some constructor needs none. */
#include "core/load/loader.h"

#include "core/base/limits.h"

typedef VECTOR(const Function *) Constructors;

static const Formula *close_formula(Logic *logic, Variables variables, const Formula *formula) {
    for (size_t i = variables.count; i-- > 0;)
        formula = formula_quantify(logic, FORMULA_FORALL, variables.items[i], formula);
    return formula;
}

void add_law(Loader *loader, Entry entry, Law law, const Formula *formula) {
    Theory *theory = loader->theory;
    Arena *arena = &theory->arena;
    law.fact = kernel_axiom(&theory->kernel, entry.name, (Predicates){0},
                            close_formula(&theory->logic, law.variables, formula));
    if (!law.fact)
        return;
    law.older = table_get(&theory->prover.laws, law.left->function);
    const Law *kept = arena_copy(arena, &law, sizeof law);
    const Axiom *axiom = arena_copy(arena, &(Axiom){entry, law.fact, kept}, sizeof(Axiom));
    table_put(arena, &theory->prover.laws, law.left->function, kept);
    names_put(arena, &theory->axioms, entry.name, axiom);
    names_put(arena, &theory->signature.kinds, entry.name, "a law");
    library_add(arena, &theory->prover.library, law.fact);
    VECTOR_PUSH(arena, loader->file->laws, axiom);
}

/* c(x₁, x₂, …), with the variables written to `variables`. */
static const Term *general_term(Logic *logic, const Function *constructor, const char *letter,
                                const Variable **variables) {
    const Arity arity = constructor->arity;
    for (size_t i = 0; i < arity.count; i++)
        variables[i] = variable_new(
            logic, arity.count > 1 ? text_format(logic->arena, "%s%zu", letter, i + 1) : letter,
            arity.sorts[i]);
    return term_apply(logic, constructor,
                      variables_as_terms(logic, (Variables){arity.count, variables}));
}

static const Formula *equal_arguments(Logic *logic, const Term *left, const Term *right) {
    const Formula *all = NULL;
    for (size_t i = left->arguments.count; i-- > 0;) {
        const Formula *one = formula_relate(logic, logic->equals, left->arguments.items[i],
                                            right->arguments.items[i]);
        all = all ? formula_connect(logic, FORMULA_AND, one, all) : one;
    }
    return all;
}

/* What follows from c(x⃗) = d(y⃗). */
static void add_constructor_law(Loader *loader, Location where, const Function *c,
                                const Function *d) {
    Theory *theory = loader->theory;
    Logic *logic = &theory->logic;
    const size_t count = c->arity.count + d->arity.count;
    const Variable **variables = ARENA_ARRAY(logic->arena, const Variable *, count);
    const Law law = {c == d ? LAW_INJECTIVE : LAW_DISTINCT, .variables = {count, variables},
                     .left = general_term(logic, c, "x", variables),
                     .right = general_term(logic, d, "y", variables + c->arity.count)};
    if (logic->fault)
        return;
    const char *name = c == d ? text_format(logic->arena, "%s_injective", c->name)
                              : text_format(logic->arena, "%s_not_%s", c->name, d->name);
    while (names_get(&theory->axioms, name) || names_get(&theory->theorems, name))
        name = text_format(logic->arena, "%s'", name);
    add_law(loader, (Entry){name, NULL, where, loader->file}, law,
            formula_connect(logic, FORMULA_IMPLIES,
                            formula_relate(logic, logic->equals, law.left, law.right),
                            c == d ? equal_arguments(logic, law.left, law.right) : logic->falsity));
}

/* constructor := name ["(" sort {"," sort} ")"] */
static const Function *parse_constructor(Theory *theory, Parser *parser, const Sort *sort) {
    Scanner *scanner = &parser->scanner;
    const Token *name = parse_small_name(parser, "a constructor");
    if (names_get(&theory->signature.functions, name->text))
        scan_fail(scanner, name, "%s is already declared", name->text);
    VECTOR(const Sort *) sorts = {0};
    if (scan_accept(scanner, "(")) {
        do {
            if (sorts.count == LIMIT_ARITY)
                scan_fail(scanner, name, "this passes the limit of %d arguments", LIMIT_ARITY);
            const Sort *argument = parse_sort(parser);
            VECTOR_PUSH(&theory->arena, sorts, argument);
        } while (scan_accept(scanner, ","));
        scan_expect(scanner, ")");
    }
    const Function *constructor =
        function_construct(&theory->logic, name->text, (Arity){sorts.count, sorts.items}, sort);
    if (!scanner->fault) {
        names_put(&theory->arena, &theory->signature.functions, name->text, constructor);
        names_put(&theory->arena, &theory->signature.kinds, name->text, "a constructor");
    }
    return constructor;
}

static bool is_recursive(const Function *constructor) {
    for (size_t i = 0; i < constructor->arity.count; i++)
        if (constructor->arity.sorts[i] == constructor->result)
            return true;
    return false;
}

/* sort: constructor {"|" constructor} */
void read_data(Loader *loader, const Node *node) {
    Theory *theory = loader->theory;
    Data *data = ARENA_NEW(&theory->arena, Data);
    const Node *text = loader_entry(loader, node, "constructors", &data->entry);
    Sort *sort = declare_sort(loader, node->key);
    Parser parser;
    if (!sort ||
        !loader_parse(theory, text, "the constructors, such as nil | cons(real, list),", &parser))
        return;
    Constructors constructors = {0};
    bool inhabited = false;
    do {
        if (constructors.count == LIMIT_ARITY)
            scan_fail(&parser.scanner, scan_peek(&parser.scanner, 0),
                      "this passes the limit of %d constructors", LIMIT_ARITY);
        const Function *constructor = parse_constructor(theory, &parser, sort);
        inhabited |= !is_recursive(constructor);
        VECTOR_PUSH(&theory->arena, constructors, constructor);
    } while (scan_accept(&parser.scanner, "|"));
    if (!parse_finish(&parser))
        return;
    if (!inhabited) {
        diagnose(&theory->diagnostics, text->where,
                 "the sort %s would be empty: it needs a constructor that takes no %s", sort->name,
                 sort->name);
        return;
    }
    sort->constructor_count = constructors.count;
    sort->constructors = constructors.items;
    data->entry.name = sort->name;
    data->sort = sort;
    VECTOR_PUSH(&theory->arena, loader->file->data, data);
    for (size_t i = 0; i < constructors.count; i++)
        for (size_t k = constructors.items[i]->arity.count ? i : i + 1; k < constructors.count; k++)
            add_constructor_law(loader, data->entry.where, constructors.items[i],
                                constructors.items[k]);
}
