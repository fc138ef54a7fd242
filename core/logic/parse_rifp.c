#include "core/logic/parse_rifp.h"

#include "core/logic/infer.h"
#include "core/logic/realizability.h"
#include "core/logic/syntax.h"

const Sort *rifp_sort_named(const Parser *parser, const char *name) {
    const Rifp *rifp = parser->in_rifp ? parser->logic->rifp : NULL;
    return !rifp                                  ? NULL
           : text_equal(name, rifp->program.name) ? &rifp->program
           : text_equal(name, rifp->type.name)    ? &rifp->type
                                                  : NULL;
}

const Definition *rifp_definition_named(const Parser *parser, const char *name) {
    const Rifp *rifp = parser->in_rifp ? parser->logic->rifp : NULL;
    return !rifp                                       ? NULL
           : text_equal(name, rifp->is_function->name) ? rifp->is_function->definition
           : text_equal(name, rifp->bisimilar->name)   ? rifp->bisimilar->definition
                                                       : NULL;
}

bool reject_rifp_symbol(Parser *parser, const Token *name, const void *symbol) {
    const bool foreign =
        !parser->in_rifp && symbol && table_get(&parser->signature->of_rifp, symbol);
    if (foreign)
        scan_fail(&parser->scanner, name, "%s belongs to RIFP, so an IFP file cannot use it",
                  name->text);
    return foreign;
}

static size_t program_span(const Parser *parser, bool *plainly) {
    const Syntax *syntax = parser->logic->rifp->program.syntax;
    return syntax->span(syntax, parser, plainly);
}

const Sort *rifp_sort_ahead(const Parser *parser, const Sort *wanted) {
    if (!parser->in_rifp)
        return NULL;
    wanted = wanted ? settled_sort(wanted) : NULL;
    if (wanted)
        return wanted->syntax ? wanted : NULL;
    bool plainly = false;
    return program_span(parser, &plainly) && plainly ? &parser->logic->rifp->program : NULL;
}

bool at_program_formula(const Parser *parser) {
    bool plainly = false;
    const size_t span = parser->in_rifp ? program_span(parser, &plainly) : 0;
    const Token *next = scan_peek(&parser->scanner, span);
    return span &&
           (token_is(next, "realizes") || token_is(next, ":") ||
            (plainly && (token_is(next, "=") || token_is(next, "!=") || token_is(next, "in"))));
}

static const Formula *of_ifp(Parser *parser, const Token *start, const Formula *formula) {
    if (formula->traits & HAS_REALIZER) {
        scan_fail(&parser->scanner, start,
                  "only a formula of IFP has realizers, and this one speaks of realizers itself");
    } else if (formula->traits & HAS_VARIABLE) {
        scan_fail(&parser->scanner, start,
                  "a predicate variable has no realizers of its own; write X[t], where X takes a "
                  "program last and t is their type, or X[] for one without content");
    }
    return parser->scanner.fault ? parser->logic->falsity : formula;
}

const Formula *parse_realized(Parser *parser, bool whole) {
    const Token *start = scan_peek(&parser->scanner, 0);
    parser->realized++;
    const Formula *formula = whole ? parse_formula(parser) : parse_unit(parser);
    parser->realized--;
    return of_ifp(parser, start, formula);
}

const Formula *parse_about_program(Parser *parser, const Term *program) {
    Logic *logic = parser->logic;
    if (scan_accept(&parser->scanner, ":")) {
        const Term *type = parse_term(parser, &logic->rifp->type);
        return parser->scanner.fault ? logic->falsity : formula_typing(logic, program, type);
    }
    return scan_accept(&parser->scanner, "realizes")
               ? formula_realizes(logic, program, parse_realized(parser, false))
               : NULL;
}

/* In what is realized, it may instead be Q[ρ] for a variable of that name. */
static bool at_bracketed(const Parser *parser, const char *letter) {
    return parser->in_rifp && scan_at(&parser->scanner, letter) &&
           token_is(scan_peek(&parser->scanner, 1), "[") &&
           !(parser->realized && names_get(&parser->signature->variables, letter));
}

bool at_realizers(const Parser *parser) {
    return at_bracketed(parser, "R");
}

const Predicate *parse_realizers(Parser *parser) {
    Scanner *scanner = &parser->scanner;
    Logic *logic = parser->logic;
    const Token *start = scan_next(scanner);
    scan_next(scanner);
    parser->realized++;
    const Predicate *predicate = parse_predicate(parser, NULL);
    parser->realized--;
    scan_expect(scanner, "]");
    const Terms arguments = variables_as_terms(logic, predicate_variables(logic, predicate));
    const Term *a = program_fresh(logic, "a");
    return predicate_over(
        logic, terms_and(logic, arguments, a),
        formula_realizes(logic, a,
                         of_ifp(parser, start, formula_atom(logic, predicate, arguments))));
}

bool at_holds(const Parser *parser) {
    return at_bracketed(parser, "H");
}

const Formula *parse_holds(Parser *parser) {
    Scanner *scanner = &parser->scanner;
    const Token *start = scan_next(scanner);
    scan_next(scanner);
    const Formula *formula = parse_realized(parser, true);
    scan_expect(scanner, "]");
    if (formula_has_content(formula))
        scan_fail(scanner, start,
                  "H[A] is for a Harrop formula, and this one has content; write ∃a. a realizes A");
    return scanner->fault ? parser->logic->falsity : formula_holds(parser->logic, formula);
}

bool at_given(const Parser *parser) {
    const Scanner *scanner = &parser->scanner;
    size_t ahead = 0;
    for (size_t depth = 0; parser->realized && scan_peek(scanner, ahead)->kind != TOKEN_END;) {
        const Token *token = scan_peek(scanner, ahead++);
        depth += token_is(token, "(") || token_is(token, "{");
        depth -= depth && (token_is(token, ")") || token_is(token, "}"));
        if (depth == 0 && !token_is(scan_peek(scanner, ahead), "{"))
            return token_is(scan_peek(scanner, ahead), "[");
    }
    return false;
}

const Predicate *parse_given(Parser *parser, const Token *start, const Predicate *meaning) {
    Scanner *scanner = &parser->scanner;
    Logic *logic = parser->logic;
    scan_expect(scanner, "[");
    const Term *type = scan_at(scanner, "]") ? NULL : parse_term(parser, &logic->rifp->type);
    scan_expect(scanner, "]");
    const Arity arity = meaning->arity;
    if (type && (!arity.count || !sorts_agree(arity.sorts[arity.count - 1], &logic->rifp->program)))
        scan_fail(scanner, start, "in Q[ρ], the last argument of Q must be a program");
    /* In rehearsal that sort may have been open. */
    if (scanner->fault || (type && arity.sorts[arity.count - 1] != &logic->rifp->program))
        return predicate_declare(logic, PREDICATE_CONSTANT, "?",
                                 (Arity){arity.count - (type && arity.count), arity.sorts});
    return predicate_given(logic, meaning, type);
}
