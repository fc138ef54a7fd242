/* The language of a file: its sorts, symbols, definitions and axioms. */
#include "core/load/loader.h"

#include "core/base/limits.h"
#include "core/load/sound.h"
#include "core/logic/disjunction.h"
#include "core/logic/infer.h"

#include <string.h>

/* Scott induction needs every term of those sorts to be continuous in its variables. */
static const char NO_FUNCTIONS_INTO_RIFP[] =
    "no function can give a program or a type; name a program under 'programs'";

/* A name that is the whole of a node. */
static const char *read_name(Theory *theory, const Node *node, TokenKind kind) {
    Parser parser;
    if (!loader_parse(theory, node, "a name", &parser))
        return NULL;
    const Token *name =
        kind == TOKEN_NAME
            ? parse_small_name(&parser, "a name")
            : scan_expect_kind(&parser.scanner, kind, "a name that starts with a capital letter");
    return parse_finish(&parser) ? name->text : NULL;
}

/* Whether a name is free for a function or a predicate. Their capitals keep those two apart. */
static bool is_new(Theory *theory, const char *name, Location where) {
    const Signature *signature = &theory->signature;
    if (!names_get(&signature->functions, name) && !names_get(&signature->constants, name) &&
        !names_get(&signature->definitions, name) && !names_get(&signature->variables, name))
        return true;
    const Defined *earlier = names_get(&theory->defined, name);
    report_redefinition(theory, where, name, earlier ? &earlier->entry : NULL);
    return false;
}

static void note_kind(Theory *theory, const char *name, const char *kind) {
    names_put(&theory->arena, &theory->signature.kinds, name, kind);
}

Sort *declare_sort(Loader *loader, const Node *node) {
    Theory *theory = loader->theory;
    Parser parser;
    if (!loader_parse(theory, node, "a sort", &parser))
        return NULL;
    const bool capital = scan_at_kind(&parser.scanner, TOKEN_CAPITAL_NAME);
    Sort *sort = ARENA_NEW(&theory->arena, Sort);
    sort->name = (capital ? scan_next(&parser.scanner) : parse_small_name(&parser, "a sort"))->text;
    if (!parse_finish(&parser))
        return NULL;
    note_kind(theory, sort->name, "a sort");
    if (names_get(&theory->signature.sorts, sort->name)) {
        report_redefinition(theory, node->where, sort->name, NULL);
        return NULL;
    }
    names_put(&theory->arena, &theory->signature.sorts, sort->name, sort);
    return sort;
}

static void read_sort(Loader *loader, const Node *node) {
    declare_sort(loader, node);
}

/* [sort, …] */
static bool read_sorts(Theory *theory, const Node *node, Arity *arity) {
    if (!node_expect(&theory->diagnostics, node, NODE_LIST,
                     "the sorts, such as [real, real] or [],"))
        return false;
    if (node->items.count > LIMIT_ARITY) {
        diagnose(&theory->diagnostics, node->where, "this passes the limit of %d sorts",
                 LIMIT_ARITY);
        return false;
    }
    const Sort **sorts = ARENA_ARRAY(&theory->arena, const Sort *, node->items.count);
    for (size_t i = 0; i < node->items.count; i++) {
        Parser parser;
        if (!loader_parse(theory, node->items.items[i], "a sort", &parser))
            return false;
        sorts[i] = parse_sort(&parser);
        if (!parse_finish(&parser))
            return false;
    }
    *arity = (Arity){node->items.count, sorts};
    return true;
}

/* name: [sort, …], for a name that no file has declared. */
static const char *read_symbol(Theory *theory, const Node *node, TokenKind kind, Arity *arity) {
    const char *name = read_name(theory, node->key, kind);
    return name && is_new(theory, name, node->key->where) && read_sorts(theory, node, arity) ? name
                                                                                             : NULL;
}

static void read_function(Loader *loader, const Node *node) {
    Theory *theory = loader->theory;
    Arity all = {0};
    const char *name = read_symbol(theory, node, TOKEN_NAME, &all);
    if (!name)
        return;
    note_kind(theory, name, all.count == 1 ? "a constant" : "a function");
    names_put(&theory->arena, &theory->homes, name, loader->file);
    if (all.count == 0)
        diagnose(&theory->diagnostics, node->where, "a function needs at least its result sort");
    else if (sort_is_of_rifp(&theory->logic, all.sorts[all.count - 1]))
        diagnose(&theory->diagnostics, node->where, "%s", NO_FUNCTIONS_INTO_RIFP);
    else
        names_put(&theory->arena, &theory->signature.functions, name,
                  loader_own(loader, function_declare(&theory->logic, name,
                                                      (Arity){all.count - 1, all.sorts},
                                                      all.sorts[all.count - 1])));
}

static void read_constant(Loader *loader, const Node *node) {
    Theory *theory = loader->theory;
    Arity arity = {0};
    const char *name = read_symbol(theory, node, TOKEN_CAPITAL_NAME, &arity);
    if (!name)
        return;
    note_kind(theory, name, "a predicate");
    names_put(
        &theory->arena, &theory->signature.constants, name,
        loader_own(loader, predicate_declare(&theory->logic, PREDICATE_CONSTANT, name, arity)));
    names_put(&theory->arena, &theory->homes, name, loader->file);
}

/* Whether a file is this one, or is reached from it by imports. */
static bool depends_on(const TheoryFile *file, const TheoryFile *other) {
    Arena scratch = {0};
    Table seen = {0};
    VECTOR(const TheoryFile *) pending = {0};
    VECTOR_PUSH(&scratch, pending, file);
    while (pending.count && VECTOR_LAST(pending) != other) {
        const TheoryFile *next = VECTOR_POP(pending);
        for (size_t i = 0; !table_get(&seen, next) && i < next->imports.count; i++)
            VECTOR_PUSH(&scratch, pending, next->imports.items[i]);
        table_put(&scratch, &seen, next, next);
    }
    arena_release(&scratch);
    return pending.count > 0;
}

/* Variables are local, so a file that only happens to load earlier cannot take their names. */
static void read_variable(Loader *loader, const Node *node) {
    Theory *theory = loader->theory;
    Arity arity = {0};
    const char *name = read_name(theory, node->key, TOKEN_CAPITAL_NAME);
    const TheoryFile *home = name ? names_get(&theory->homes, name) : NULL;
    const bool unrelated = home && !depends_on(loader->file, home);
    if (name && (unrelated || is_new(theory, name, node->key->where)) &&
        read_sorts(theory, node, &arity))
        names_put(&theory->arena, &theory->signature.variables, name,
                  predicate_declare(&theory->logic, PREDICATE_VARIABLE, name, arity));
}

/* formals := ["(" [variable {"," variable}] ")"] */
static Variables parse_formals(Parser *parser) {
    Scanner *scanner = &parser->scanner;
    VECTOR(const Variable *) variables = {0};
    if (!scan_accept(scanner, "(") || scan_accept(scanner, ")"))
        return (Variables){0};
    do {
        const Token *name = scan_peek(scanner, 0);
        if (scope_find(parser->scope, name->text))
            scan_fail(scanner, name, "%s is listed twice", name->text);
        if (variables.count == LIMIT_ARITY)
            scan_fail(scanner, name, "this passes the limit of %d arguments", LIMIT_ARITY);
        const Variable *variable = parse_variable(parser, NULL);
        VECTOR_PUSH(parser->logic->arena, variables, variable);
    } while (scan_accept(scanner, ","));
    scan_expect(scanner, ")");
    return (Variables){variables.count, variables.items};
}

/* sign := ":=" | ":=mu" | ":=nu". The micro sign passes for μ, as keyboards and PDFs give it. */
static DefinitionKind parse_sign(Parser *parser) {
    Scanner *scanner = &parser->scanner;
    scan_expect(scanner, ":=");
    const Token *word = scan_peek(scanner, 0);
    if (word->spaced && (scope_find(parser->scope, word->text) ||
                         names_get(&parser->signature->functions, word->text)))
        return DEFINITION_ABBREVIATION;
    if (scan_accept(scanner, "mu") || scan_accept(scanner, "μ") || scan_accept(scanner, "µ"))
        return DEFINITION_LEAST;
    return scan_accept(scanner, "nu") || scan_accept(scanner, "ν") ? DEFINITION_GREATEST
                                                                   : DEFINITION_ABBREVIATION;
}

static void parse_body(Parser *parser, Definition *draft) {
    Logic *logic = parser->logic;
    if (draft->kind != DEFINITION_ABBREVIATION)
        draft->self = predicate_declare(logic, PREDICATE_VARIABLE, draft->name,
                                        arity_of(logic, draft->variables));
    draft->body = parse_formula(parser);
}

/* From after the name. */
static void rehearse_definition(Parser *parser, const void *data) {
    const Token *name = data;
    Definition draft = {name->text, .parameters = parser->parameters,
                        .variables = parse_formals(parser)};
    draft.kind = parse_sign(parser);
    parser->defining = &draft;
    if (name->kind == TOKEN_CAPITAL_NAME)
        parse_body(parser, &draft);
    else
        parse_term(parser, NULL);
    parser->defining = NULL;
}

static const Definition *define_predicate(Parser *parser, const Node *node, Definition *draft) {
    Logic *logic = parser->logic;
    Diagnostics *diagnostics = parser->scanner.diagnostics;
    parse_body(parser, draft);
    if (!parse_finish(parser))
        return NULL;
    const Definition *definition = definition_new(logic, *draft);
    if (!definition) {
        Diagnostic *fault =
            diagnose(diagnostics, node->where, "%s is not strictly positive in its own definition",
                     draft->name);
        diagnostic_add(diagnostics, fault, "hint",
                       "it may not occur left of → or under ¬, not even through an abbreviation or "
                       "a parameter");
    }
    return definition;
}

/* So that a use of it in an earlier definition is not called unknown. */
static void announce_definition(Theory *theory, const Node *node) {
    const Node *text = node_get(node, "define") ? node_get(node, "define") : node;
    if (text->kind == NODE_TEXT)
        names_put(&theory->arena, &theory->signature.unusable,
                  text_slice(&theory->arena, text->text, strcspn(text->text, " ({:")),
                  "it is defined later, and a definition may use only earlier ones; fixed points "
                  "nest through parameters");
}

/* definition := name [parameters] formals sign (formula | term) */
static void read_definition(Loader *loader, const Node *node) {
    Theory *theory = loader->theory;
    Defined *defined = ARENA_NEW(&theory->arena, Defined);
    Parser parser;
    node = loader_entry(loader, node, "define", &defined->entry);
    if (!loader_parse(theory, node, "a definition", &parser))
        return;
    const bool is_predicate = scan_at_kind(&parser.scanner, TOKEN_CAPITAL_NAME);
    const Token *name = is_predicate ? parse_heading(&parser, scan_next(&parser.scanner))
                                     : parse_small_name(&parser, "a name");
    names_put(&theory->arena, &theory->signature.unusable, name->text, "its definition is faulty");
    infer_sorts(&parser, rehearse_definition, name);
    Definition draft = {name->text, .parameters = parser.parameters,
                        .variables = parse_formals(&parser)};
    draft.kind = parse_sign(&parser);
    parser.defining = &draft;
    if (!is_predicate && draft.kind != DEFINITION_ABBREVIATION)
        scan_fail(&parser.scanner, name,
                  "a fixed point is a predicate, so its name must start with a capital letter");
    if (parser.scanner.fault || !is_new(theory, name->text, node->where))
        return;
    if (is_predicate) {
        defined->definition = define_predicate(&parser, node, &draft);
        if (!defined->definition)
            return;
        names_put(&theory->arena, &theory->signature.definitions, name->text,
                  loader_own(loader, defined->definition));
        names_put(&theory->arena, &theory->homes, name->text, loader->file);
    } else {
        const Term *body = parse_term(&parser, NULL);
        if (sort_is_of_rifp(&theory->logic, body->sort))
            scan_fail(&parser.scanner, name, "%s", NO_FUNCTIONS_INTO_RIFP);
        if (!parse_finish(&parser))
            return;
        defined->abbreviation = function_define(&theory->logic, name->text, draft.variables, body);
        names_put(&theory->arena, &theory->signature.functions, name->text,
                  loader_own(loader, defined->abbreviation));
    }
    defined->entry.name = name->text;
    note_kind(theory, name->text,
              is_predicate            ? "a predicate"
              : draft.variables.count ? "a function"
                                      : "a constant");
    names_put(&theory->arena, &theory->signature.unusable, name->text, NULL);
    names_put(&theory->arena, &theory->defined, name->text, defined);
    VECTOR_PUSH(&theory->arena, loader->file->definitions, defined);
}

static void read_axiom(Loader *loader, const Node *node) {
    Theory *theory = loader->theory;
    Axiom *axiom = ARENA_NEW(&theory->arena, Axiom);
    Predicates parameters = {0};
    const Node *text = loader_entry(loader, node, "statement", &axiom->entry);
    const Formula *formula = loader_statement(loader, node->key, text, &axiom->entry, &parameters);
    axiom->fact =
        formula ? kernel_axiom(&theory->kernel, axiom->entry.name, parameters, formula) : NULL;
    if (!axiom->fact && axiom->entry.name)
        names_put(&theory->arena, &theory->programs.unavailable, axiom->entry.name,
                  "its statement is faulty");
    if (!formula)
        return;
    if (!axiom->fact) {
        Diagnostic *fault =
            diagnose(&theory->diagnostics, text->where, "%s", theory->kernel.refusal);
        const char *place = disjunction_place(&theory->arena, formula);
        diagnostic_add(&theory->diagnostics, fault, "hint",
                       place ? place : "no program could realize it");
        return;
    }
    names_put(&theory->arena, &theory->axioms, axiom->entry.name, axiom);
    note_kind(theory, axiom->entry.name, "an axiom");
    library_add(&theory->arena, &theory->prover.library, axiom->fact);
    VECTOR_PUSH(&theory->arena, loader->file->axioms, axiom);
}

bool load_symbols(Loader *loader) {
    static const struct {
        const char *key;
        NodeKind kind;
        EntryReader *read;
    } sections[] = {
        {"sorts", NODE_LIST, read_sort},        {"data", NODE_MAP, read_data},
        {"functions", NODE_MAP, read_function}, {"predicates", NODE_MAP, read_constant},
        {"variables", NODE_MAP, read_variable},
    };
    Theory *theory = loader->theory;
    const size_t faults = theory->diagnostics.list.count;
    /* After a faulty section, the later ones would only repeat its faults. */
    for (size_t i = 0; i < COUNT_OF(sections) && theory->diagnostics.list.count == faults; i++) {
        /* RIFP's sorts are named apart from the file's own, and data cannot be made of them. */
        if (sections[i].read == read_data)
            theory->signature.in_rifp = false;
        if (sections[i].read == read_function &&
            (theory->signature.in_rifp = theory->kernel.in_rifp))
            theory_soundness(theory);
        loader_each(loader, sections[i].key, sections[i].kind, sections[i].read);
    }
    theory->signature.in_rifp = theory->kernel.in_rifp;
    return theory->diagnostics.list.count == faults;
}

void load_definitions_and_axioms(Loader *loader) {
    const Node *section = node_get(loader->root, "definitions");
    for (size_t i = 0; section && section->kind == NODE_LIST && i < section->items.count; i++)
        announce_definition(loader->theory, section->items.items[i]);
    loader_each(loader, "definitions", NODE_LIST, read_definition);
    loader_each(loader, "equations", NODE_MAP, read_equation);
    loader_each(loader, "axioms", NODE_MAP, read_axiom);
}
