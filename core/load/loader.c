#include "core/load/loader.h"

#include "core/base/limits.h"
#include "core/logic/occurrence.h"

bool loader_parse(Theory *theory, const Node *node, const char *what, Parser *parser) {
    Snippet code;
    if (!node_code(&theory->diagnostics, node, what, &code))
        return false;
    *parser = parse_start(&theory->diagnostics, &theory->logic, &theory->signature, code);
    return true;
}

void loader_each(Loader *loader, const char *key, NodeKind kind, EntryReader *read) {
    Theory *theory = loader->theory;
    Diagnostics *diagnostics = &theory->diagnostics;
    const Node *section = node_get(loader->root, key);
    if (node_is_absent(section) || prover_must_stop(&theory->prover) ||
        !node_expect(diagnostics, section, kind, text_format(&theory->arena, "'%s'", key)))
        return;
    for (size_t i = 0; i < section->items.count && !prover_must_stop(&theory->prover); i++) {
        const Node *node = section->items.items[i];
        const Location where = node->key ? node->key->where : node->where;
        const size_t faults = diagnostics->list.count;
        diagnostics->within = where;
        theory->logic.work = 0;
        read(loader, node);
        if (!logic_spend(&theory->logic) && diagnostics->list.count == faults)
            diagnose(diagnostics, where, "%s", theory->logic.fault);
        else if (diagnostics->list.count > LIMIT_ERRORS)
            diagnose(diagnostics, where, "stopping here, after more than %d errors", LIMIT_ERRORS);
        else if (theory->prover.arith_surrenders >= LIMIT_ARITH_SURRENDERS)
            diagnose(diagnostics, where, "stopping here, after arith passed its limit %d times",
                     LIMIT_ARITH_SURRENDERS);
    }
    diagnostics->within = (Location){0};
}

const Node *loader_entry(Loader *loader, const Node *node, const char *key, Entry *entry) {
    Diagnostics *diagnostics = &loader->theory->diagnostics;
    const Node *text = node_get(node, key);
    *entry = (Entry){.where = node->key ? node->key->where : node->where, .file = loader->file};
    if (text && node_expect_keys(diagnostics, node, (const char *const[]){key, "note", NULL}))
        entry->note = node_prose(diagnostics, node, "note");
    return text ? text : node;
}

const Token *parse_heading(Parser *parser, const Token *name) {
    Scanner *scanner = &parser->scanner;
    VECTOR(const Predicate *) parameters = {0};
    if (!scan_accept(scanner, "{"))
        return name;
    do {
        const Token *token = scan_expect_kind(scanner, TOKEN_CAPITAL_NAME, "a predicate variable");
        const Predicate *variable = names_get(&parser->signature->variables, token->text);
        if (!variable) {
            reject_kind(parser, token, "a predicate variable");
            scan_fail(scanner, token, "%s is not declared under 'variables' in this file",
                      token->text);
            break;
        }
        VECTOR_PUSH(parser->logic->arena, parameters, variable);
        parser->parameters = (Predicates){parameters.count, parameters.items};
        if (!predicates_are_distinct_variables(parser->parameters))
            scan_fail(scanner, token, "%s is listed twice", token->text);
        if (parameters.count > LIMIT_ARITY)
            scan_fail(scanner, token, "this passes the limit of %d parameters", LIMIT_ARITY);
    } while (scan_accept(scanner, ","));
    scan_expect(scanner, "}");
    return name;
}

void report_redefinition(Theory *theory, Location where, const char *name, const Entry *earlier) {
    if (earlier)
        diagnose(&theory->diagnostics, where, "%s is already declared, at %s:%zu", name,
                 earlier->where.source->path, location_line(earlier->where));
    else
        diagnose(&theory->diagnostics, where, "%s is already declared", name);
}

bool loader_name_fact(Loader *loader, const Node *key, Entry *entry, Predicates *parameters) {
    Theory *theory = loader->theory;
    Parser parser;
    if (!loader_parse(theory, key, "a name", &parser))
        return false;
    const char *name = parse_heading(&parser, parse_small_name(&parser, "a name"))->text;
    *parameters = parser.parameters;
    if (!parse_finish(&parser))
        return false;
    const Axiom *axiom = names_get(&theory->axioms, name);
    const Theorem *theorem = names_get(&theory->theorems, name);
    if (axiom || theorem) {
        report_redefinition(theory, key->where, name, axiom ? &axiom->entry : &theorem->entry);
        return false;
    }
    entry->name = name;
    return true;
}

const Formula *loader_statement(Loader *loader, const Node *key, const Node *text, Entry *entry,
                                Predicates *parameters) {
    Parser parser;
    if (!loader_name_fact(loader, key, entry, parameters) ||
        !loader_parse(loader->theory, text, "a formula", &parser))
        return NULL;
    parser.parameters = *parameters;
    const Formula *formula = parse_formula(&parser);
    return parse_finish(&parser) ? formula : NULL;
}

const void *loader_own(Loader *loader, const void *symbol) {
    Theory *theory = loader->theory;
    if (theory->signature.in_rifp)
        table_put(&theory->arena, &theory->signature.of_rifp, symbol, symbol);
    return symbol;
}
