#include "core/logic/parse.h"

#include "core/base/limits.h"
#include "core/logic/infer.h"
#include "core/logic/parse_rifp.h"
#include "core/logic/syntax.h"

Parser parse_start(Diagnostics *diagnostics, Logic *logic, const Signature *signature,
                   Snippet text) {
    Parser parser = {scanner_open(diagnostics, text), logic, signature,
                     .in_rifp = signature->in_rifp};
    if (parser.scanner.tokens.count > LIMIT_FORMULA_SIZE)
        scan_fail(&parser.scanner, scan_peek(&parser.scanner, 0),
                  "this text passes the limit of %d symbols", LIMIT_FORMULA_SIZE);
    return parser;
}

bool parse_finish(Parser *parser) {
    if (parser->logic->fault)
        scan_fail(&parser->scanner, &parser->scanner.tokens.items[0], "%s", parser->logic->fault);
    return scan_finish(&parser->scanner);
}

static Arena *arena_of(const Parser *parser) {
    return parser->logic->arena;
}

static bool at_small_name(const Scanner *scanner) {
    static const char *const keywords[] = {"not", "and", "or", "forall", "exists", "in", "subset"};
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (scan_at(scanner, keywords[i]))
            return false;
    return scan_at_kind(scanner, TOKEN_NAME);
}

bool at_connective(const Parser *parser, const char *word) {
    return scan_at(&parser->scanner, word) &&
           (scan_at_kind(&parser->scanner, TOKEN_SYMBOL) ||
            !(scope_find(parser->scope, word) || names_get(&parser->signature->functions, word)));
}

const Token *parse_small_name(Parser *parser, const char *what) {
    Scanner *scanner = &parser->scanner;
    if (scan_at_kind(scanner, TOKEN_CAPITAL_NAME))
        scan_fail(scanner, scan_peek(scanner, 0),
                  "expected %s, but %s starts with a capital letter, as only predicates do", what,
                  scan_peek(scanner, 0)->text);
    else if (!at_small_name(scanner))
        scan_fail_expected(scanner, what);
    return scan_next(scanner);
}

static const char *kind_of(const Parser *parser, const char *name) {
    if (scope_find(parser->scope, name))
        return "a variable";
    if (parser->is_label && parser->is_label(parser->labels, name))
        return "an assumption";
    if (names_get(&parser->signature->variables, name))
        return "a predicate variable";
    const char *kind = names_get(&parser->signature->kinds, name);
    if (!kind && scope_find_alias(parser->scope, name_look(arena_of(parser), name)))
        return "a variable";
    return kind;
}

bool reject_kind(Parser *parser, const Token *name, const char *needed) {
    const bool is_name = name->kind == TOKEN_NAME || name->kind == TOKEN_CAPITAL_NAME;
    const char *kind = is_name ? kind_of(parser, name->text) : NULL;
    if (kind)
        scan_fail(&parser->scanner, name, "%s is %s, but %s is needed here", name->text, kind,
                  needed);
    return kind != NULL;
}

const Sort *parse_sort(Parser *parser) {
    Scanner *scanner = &parser->scanner;
    if (!scan_at_kind(scanner, TOKEN_NAME) && !scan_at_kind(scanner, TOKEN_CAPITAL_NAME))
        scan_fail_expected(scanner, "a sort");
    const Token *name = scan_next(scanner);
    const Sort *sort = names_get(&parser->signature->sorts, name->text);
    sort = sort ? sort : rifp_sort_named(parser, name->text);
    if (sort && !reject_rifp_symbol(parser, name, sort))
        return sort;
    reject_kind(parser, name, "a sort");
    Suggestion near = {.typed = name->text};
    suggest_names(&near, &parser->signature->sorts);
    scan_fail(scanner, name, "unknown sort %s%s", name->text,
              suggestion_text(arena_of(parser), &near));
    return parser->logic->real;
}

const Variable *parse_variable(Parser *parser, const Sort *usual_sort) {
    usual_sort = usual_sort ? usual_sort : inferred_sort(parser);
    const char *name = parse_small_name(parser, "a variable")->text;
    const Sort *sort = scan_accept(&parser->scanner, ":") ? parse_sort(parser) : usual_sort;
    const Variable *variable = variable_new(parser->logic, name, sort);
    parser->scope = scope_add(arena_of(parser), parser->scope, name, variable);
    return variable;
}

/* A term that was to have this sort. The placeholder for one that has not is of that sort. */
static const Term *of_sort(Parser *parser, const Token *start, const Term *term, const Sort *sort) {
    if (!sort || term->sort == sort)
        return term;
    const bool first = !parser->scanner.fault;
    if (!sorts_agree(term->sort, sort))
        scan_fail(&parser->scanner, start, "this term has sort %s, but sort %s is needed here",
                  term->sort->name, sort->name);
    if (first && parser->scanner.fault && term->kind == TERM_VARIABLE)
        diagnostic_add(
            parser->scanner.diagnostics, parser->scanner.fault, "hint",
            text_format(arena_of(parser),
                        "%s has its sort from where it is bound, or else from its first use",
                        term->variable->name));
    return term_variable(parser->logic, variable_new(parser->logic, "?", sort));
}

Terms parse_arguments(Parser *parser, const Token *owner, Arity arity) {
    Scanner *scanner = &parser->scanner;
    const Term **arguments = ARENA_ARRAY(arena_of(parser), const Term *, arity.count);
    const int bars = parser->open_bars;
    const bool bracketed =
        (arity.count || !scan_peek(scanner, 0)->spaced) && scan_accept(scanner, "(");
    bool enough = bracketed || arity.count == 0;
    parser->open_bars = 0;
    for (size_t i = 0; i < arity.count; i++) {
        enough = enough && !scan_at(scanner, ")");
        if (!enough)
            scan_fail(scanner, owner, "%s takes %zu argument%s", owner->text, arity.count,
                      plural(arity.count));
        if (i)
            scan_expect(scanner, ",");
        arguments[i] = parse_term(parser, arity.sorts[i]);
    }
    if (bracketed && (scan_at(scanner, ",") || (arity.count == 0 && !scan_at(scanner, ")"))))
        scan_fail(scanner, owner, "%s takes %zu argument%s", owner->text, arity.count,
                  plural(arity.count));
    if (bracketed)
        scan_expect(scanner, ")");
    parser->open_bars = bars;
    return (Terms){arity.count, arguments};
}

bool reject_unusable(Parser *parser, const Token *name) {
    const char *why = names_get(&parser->signature->unusable, name->text);
    if (why)
        scan_fail(&parser->scanner, name, "%s cannot be used: %s", name->text, why);
    return why != NULL;
}

static void reject_name(Parser *parser, const Token *name) {
    if (parser->defining && text_equal(parser->defining->name, name->text)) {
        scan_fail(&parser->scanner, name, "an abbreviation cannot mention itself");
        return;
    }
    if (reject_unusable(parser, name) || reject_kind(parser, name, "a term"))
        return;
    Suggestion near = {.typed = name->text};
    suggest_names(&near, &parser->signature->functions);
    for (const VariableScope *scope = parser->scope; scope; scope = scope->outer)
        suggest_name(&near, scope->name);
    scan_fail(&parser->scanner, name, "%s is neither a variable in scope nor a function%s",
              name->text, suggestion_text(arena_of(parser), &near));
}

/* named := variable | function | function "(" terms ")" */
static const Term *parse_named(Parser *parser, bool tight) {
    if (scan_at_kind(&parser->scanner, TOKEN_CAPITAL_NAME))
        reject_kind(parser, scan_peek(&parser->scanner, 0), "a term");
    const Token *name = parse_small_name(parser, "a term");
    const Token *next = scan_peek(&parser->scanner, 0);
    const Variable *variable = scope_find(parser->scope, name->text);
    const Function *function = names_get(&parser->signature->functions, name->text);
    if (!variable && !function)
        variable = scope_find_alias(parser->scope, name_look(arena_of(parser), name->text));
    if (variable && !function && token_is(next, "(") && !next->spaced && !tight)
        reject_kind(parser, name, "a function");
    if (variable && !(function && token_is(next, "(") && !next->spaced))
        return term_variable(parser->logic, variable);
    if (function && !reject_rifp_symbol(parser, name, function))
        return term_apply(parser->logic, function, parse_arguments(parser, name, function->arity));
    reject_name(parser, name);
    return parser->logic->zero;
}

static const Term *parse_enclosed(Parser *parser, const char *closer, const Sort *sort) {
    const int bars = parser->open_bars;
    parser->open_bars = text_equal(closer, "|");
    const Term *term = parse_term(parser, sort);
    parser->open_bars = bars;
    scan_expect(&parser->scanner, closer);
    return term;
}

static const Term *parse_factor(Parser *parser, bool tight);

static const Term *parse_real_factor(Parser *parser, bool tight) {
    const Token *start = scan_peek(&parser->scanner, 0);
    return of_sort(parser, start, parse_factor(parser, tight), parser->logic->real);
}

/* numeric := "2" "^" factor | numeral [factor]
 * Where `tight`, terms stand side by side, so a product may hold no space. */
static const Term *parse_numeric(Parser *parser, bool tight) {
    Scanner *scanner = &parser->scanner;
    const Token *digits = scan_next(scanner);
    if (token_is(digits, "2") && scan_accept(scanner, "^"))
        return term_operate(parser->logic, OPERATION_POWER, parse_real_factor(parser, tight), NULL);
    const Term *numeral = term_numeral(parser->logic, digits->text);
    const bool connective = at_connective(parser, "or_nc") || at_connective(parser, "when");
    const bool factor_follows = (at_small_name(scanner) && !connective) || scan_at(scanner, "(") ||
                                (scan_at(scanner, "|") && !parser->open_bars);
    if (!factor_follows || (tight && scan_peek(scanner, 0)->spaced))
        return numeral;
    return term_operate(parser->logic, OPERATION_MULTIPLY, numeral,
                        parse_real_factor(parser, tight));
}

/* power := "^" numeral, after its base */
static const Term *parse_power(Parser *parser, const Token *start, const Term *base) {
    Scanner *scanner = &parser->scanner;
    Logic *logic = parser->logic;
    base = of_sort(parser, start, base, logic->real);
    scan_next(scanner);
    const Token *digits = scan_next(scanner);
    const Rational degree =
        digits->kind == TOKEN_NUMBER ? term_numeral(logic, digits->text)->value : NULL;
    if (!degree || logic->fault || mpz_cmp_ui(mpq_denref(degree), 1) != 0 ||
        mpq_cmp_ui(degree, LIMIT_DEGREE, 1) > 0) {
        scan_fail(scanner, digits,
                  "an exponent must be a numeral from 0 to %d, unless the base is 2", LIMIT_DEGREE);
        return base;
    }
    const size_t count = mpz_get_ui(mpq_numref(degree));
    const Variable *variable = variable_new(logic, "x", logic->real);
    const Term *factor = term_variable(logic, variable);
    const Term *product = count ? factor : term_numeral(logic, "1");
    for (size_t i = 1; i < count; i++)
        product = term_operate(logic, OPERATION_MULTIPLY, product, factor);
    Function power = *function_define(
        logic, text_format(logic->arena, "^%zu", count),
        (Variables){1, arena_copy(logic->arena, &variable, sizeof(Variable *))}, product);
    power.is_power = true;
    return term_apply(logic, arena_copy(logic->arena, &power, sizeof power), (Terms){1, &base});
}

/* factor := ("-" factor | numeric | named | "(" term ")" | "|" term "|") [power] */
static const Term *parse_factor(Parser *parser, bool tight) {
    Scanner *scanner = &parser->scanner;
    Logic *logic = parser->logic;
    const Token *start = scan_peek(scanner, 0);
    const Term *term = NULL;
    scan_descend(scanner);
    if (scan_accept(scanner, "-"))
        term = term_operate(logic, OPERATION_NEGATE, parse_real_factor(parser, tight), NULL);
    else if (scan_at_kind(scanner, TOKEN_NUMBER))
        term = parse_numeric(parser, tight);
    else if (scan_accept(scanner, "("))
        term = parse_enclosed(parser, ")", NULL);
    else if (scan_accept(scanner, "|"))
        term =
            term_operate(logic, OPERATION_ABSOLUTE, parse_enclosed(parser, "|", logic->real), NULL);
    else
        term = scanner->fault ? logic->zero : parse_named(parser, tight);
    if (scan_at(scanner, "^"))
        term = parse_power(parser, start, term);
    if (scan_at(scanner, "^"))
        scan_fail(scanner, scan_peek(scanner, 0), "a second ^ needs brackets");
    scan_ascend(scanner);
    return term;
}

/* product := factor {("*" | "/") factor} */
static const Term *parse_product(Parser *parser) {
    Scanner *scanner = &parser->scanner;
    const Token *start = scan_peek(scanner, 0);
    const Term *term = parse_factor(parser, false);
    while (scan_at(scanner, "*") || scan_at(scanner, "/")) {
        term = of_sort(parser, start, term, parser->logic->real);
        const bool divides = token_is(scan_next(scanner), "/");
        term = term_operate(parser->logic, divides ? OPERATION_DIVIDE : OPERATION_MULTIPLY, term,
                            parse_real_factor(parser, false));
    }
    return term;
}

/* A program or a type, if one stands here; otherwise NULL. */
static const Term *parse_special(Parser *parser, const Sort *sort, Reach reach) {
    const Token *start = scan_peek(&parser->scanner, 0);
    const Sort *special = rifp_sort_ahead(parser, sort);
    return special
               ? of_sort(parser, start, special->syntax->read(special->syntax, parser, reach), sort)
               : NULL;
}

/* term := product {("+" | "-") product} */
const Term *parse_term(Parser *parser, const Sort *sort) {
    const Term *special = parse_special(parser, sort, REACH_ALL);
    if (special)
        return special;
    Scanner *scanner = &parser->scanner;
    const Sort *real = parser->logic->real;
    const Token *start = scan_peek(scanner, 0);
    const Term *term = parse_product(parser);
    while (scan_at(scanner, "+") || scan_at(scanner, "-")) {
        term = of_sort(parser, start, term, real);
        const bool adds = token_is(scan_next(scanner), "+");
        const Token *next = scan_peek(scanner, 0);
        term = term_operate(parser->logic, adds ? OPERATION_ADD : OPERATION_SUBTRACT, term,
                            of_sort(parser, next, parse_product(parser), real));
    }
    return of_sort(parser, start, term, sort);
}

const Term *parse_term_argument(Parser *parser, const Sort *sort) {
    const Term *special = parse_special(parser, sort, REACH_ATOM);
    if (special)
        return special;
    Scanner *scanner = &parser->scanner;
    const Token *start = scan_peek(scanner, 0);
    const Term *term = parse_factor(parser, true);
    if (term->sort == parser->logic->real && scan_at(scanner, "/") &&
        !scan_peek(scanner, 0)->spaced) {
        scan_next(scanner);
        term = term_operate(parser->logic, OPERATION_DIVIDE, term, parse_real_factor(parser, true));
    }
    return of_sort(parser, start, term, sort);
}
