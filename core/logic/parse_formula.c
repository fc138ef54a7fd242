#include "core/logic/parse.h"

#include "core/base/limits.h"
#include "core/logic/concurrency.h"
#include "core/logic/either.h"
#include "core/logic/infer.h"
#include "core/logic/parse_rifp.h"
#include "core/logic/rifp.h"
#include "core/logic/syntax.h"

typedef VECTOR(const Variable *) VariableList;

static const Predicate *placeholder(Parser *parser, const Arity *arity) {
    return predicate_declare(parser->logic, PREDICATE_CONSTANT, "?", arity ? *arity : (Arity){0});
}

static const char *arity_text(Arena *arena, Arity arity) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < arity.count; i++)
        buffer_format(&out, "%s%s", i ? ", " : "", arity.sorts[i]->name);
    return text_format(arena, "[%s]", buffer_text(&out));
}

Predicates parse_parameters(Parser *parser, const Token *owner, Predicates formal) {
    Scanner *scanner = &parser->scanner;
    const Predicate **actual = ARENA_ARRAY(parser->logic->arena, const Predicate *, formal.count);
    bool right_number = scan_accept(scanner, "{") == (formal.count > 0);
    for (size_t i = 0; i <= formal.count; i++) {
        if (!right_number)
            scan_fail(scanner, owner, "%s takes %zu predicate%s in braces", owner->text,
                      formal.count, plural(formal.count));
        if (i == formal.count)
            break;
        actual[i] = parse_predicate(parser, &formal.items[i]->arity);
        const bool last = i + 1 == formal.count;
        right_number = !scan_at(scanner, last ? "," : "}");
        if (right_number)
            scan_expect(scanner, last ? "}" : ",");
    }
    return (Predicates){formal.count, actual};
}

/* The predicate being defined, inside its own body. */
static const Predicate *parse_self(Parser *parser, const Token *name) {
    const Definition *draft = parser->defining;
    if (draft->kind == DEFINITION_ABBREVIATION) {
        scan_fail(&parser->scanner, name,
                  "an abbreviation cannot mention itself; define a fixed point with :=mu or :=nu");
        return placeholder(parser, NULL);
    }
    const Predicates parameters = parse_parameters(parser, name, draft->parameters);
    for (size_t i = 0; i < parameters.count; i++)
        if (parameters.items[i] != draft->parameters.items[i])
            scan_fail(&parser->scanner, name, "%s must repeat its own parameters unchanged",
                      name->text);
    return draft->self;
}

static void reject_predicate(Parser *parser, const Token *name) {
    const Signature *signature = parser->signature;
    if (names_get(&signature->variables, name->text)) {
        scan_fail(
            &parser->scanner, name,
            "the predicate variable %s must be listed in braces after the name being declared",
            name->text);
        return;
    }
    if (reject_unusable(parser, name) || reject_kind(parser, name, "a predicate"))
        return;
    Suggestion near = {.typed = name->text};
    suggest_names(&near, &signature->definitions);
    suggest_names(&near, &signature->constants);
    suggest_names(&near, &signature->variables);
    scan_fail(&parser->scanner, name, "unknown predicate %s%s", name->text,
              suggestion_text(parser->logic->arena, &near));
}

/* Only the symbol ⊥ is False: the word bot is a name like any other. */
static bool starts_named(const Token *token) {
    return token->kind == TOKEN_CAPITAL_NAME ||
           (token->kind == TOKEN_SYMBOL && token_is(token, "bot"));
}

/* named := Name ["{" predicates "}"] | "⊥" */
static const Predicate *parse_named(Parser *parser) {
    if (scan_at_kind(&parser->scanner, TOKEN_SYMBOL) && scan_accept(&parser->scanner, "bot"))
        return parser->logic->falsity->predicate;
    if (scan_at_kind(&parser->scanner, TOKEN_NAME))
        reject_kind(parser, scan_peek(&parser->scanner, 0), "a predicate");
    const Token *name = scan_expect_kind(&parser->scanner, TOKEN_CAPITAL_NAME, "a predicate");
    if (parser->scanner.fault)
        return placeholder(parser, NULL);
    if (parser->defining && text_equal(name->text, parser->defining->name))
        return parse_self(parser, name);
    const bool is_variable = names_get(&parser->signature->variables, name->text) != NULL;
    const Predicate *simple =
        is_variable ? NULL : names_get(&parser->signature->constants, name->text);
    for (size_t i = 0; i < parser->parameters.count; i++)
        if (text_equal(parser->parameters.items[i]->name, name->text))
            simple = parser->parameters.items[i];
    if (simple && !reject_rifp_symbol(parser, name, simple)) {
        parse_parameters(parser, name, (Predicates){0});
        return simple;
    }
    const Definition *definition = names_get(&parser->signature->definitions, name->text);
    definition = definition ? definition : rifp_definition_named(parser, name->text);
    if (definition && !is_variable && !reject_rifp_symbol(parser, name, definition))
        return predicate_defined(parser->logic, definition,
                                 parse_parameters(parser, name, definition->parameters));
    reject_predicate(parser, name);
    return placeholder(parser, NULL);
}

/* variables := {variable [","]}. One without a sort takes it from `arity`, or else from its uses.
 */
static VariableList parse_variables(Parser *parser, const Arity *arity) {
    Scanner *scanner = &parser->scanner;
    VariableList list = {0};
    while (!scan_at(scanner, "in") &&
           (scan_at_kind(scanner, TOKEN_NAME) || scan_at_kind(scanner, TOKEN_CAPITAL_NAME))) {
        if (list.count && token_is(scan_peek(scanner, 1), "("))
            break; /* the body has begun, and its dot is missing */
        if (list.count == LIMIT_ARITY)
            scan_fail(scanner, scan_peek(scanner, 0),
                      "this passes the limit of %d variables at once", LIMIT_ARITY);
        const bool known = arity && list.count < arity->count;
        const Variable *variable = parse_variable(parser, known ? arity->sorts[list.count] : NULL);
        VECTOR_PUSH(parser->logic->arena, list, variable);
        scan_accept(scanner, ",");
    }
    return list;
}

static Rehearsal rehearse_abstraction, rehearse_quantified;

/* abstraction := "\" variables "." formula */
static const Predicate *parse_abstraction(Parser *parser, const Arity *arity) {
    infer_sorts(parser, rehearse_abstraction, arity);
    const VariableScope *outer = parser->scope;
    const VariableList list = parse_variables(parser, arity);
    scan_expect(&parser->scanner, ".");
    const Formula *body = parse_formula(parser);
    parser->scope = outer;
    return predicate_abstract(parser->logic, (Variables){list.count, list.items}, body);
}

static void rehearse_abstraction(Parser *parser, const void *arity) {
    parse_abstraction(parser, arity);
}

/* predicate := abstraction | (named | "(" predicate ")") ["[" [type] "]"] | "R" "[" predicate "]"
 */
const Predicate *parse_predicate(Parser *parser, const Arity *arity) {
    Scanner *scanner = &parser->scanner;
    const Token *start = scan_peek(scanner, 0);
    const Predicate *predicate = NULL;
    const bool given = !at_realizers(parser) && at_given(parser);
    scan_descend(scanner);
    if (scan_accept(scanner, "\\")) {
        predicate = parse_abstraction(parser, arity);
    } else if (at_realizers(parser)) {
        predicate = parse_realizers(parser);
    } else if (scan_accept(scanner, "(")) {
        predicate = parse_predicate(parser, given ? NULL : arity);
        scan_expect(scanner, ")");
    } else {
        predicate = parse_named(parser);
    }
    if (given)
        predicate = parse_given(parser, start, predicate);
    scan_ascend(scanner);
    if (!arity || arity_equal(predicate->arity, *arity))
        return predicate;
    Arena *arena = parser->logic->arena;
    if (!arities_agree(predicate->arity, *arity))
        scan_fail(scanner, start, "this predicate takes %s, but one that takes %s is needed here",
                  arity_text(arena, predicate->arity), arity_text(arena, *arity));
    return placeholder(parser, arity);
}

/* Reads "in P" after some variables, and then those again, now that P tells their sort. */
static const Predicate *parse_bound(Parser *parser, size_t variables_at, VariableList *list) {
    Scanner *scanner = &parser->scanner;
    const Token *start = scan_peek(scanner, 0);
    const Predicate *bound = parse_predicate(parser, NULL);
    if (bound->arity.count != 1)
        scan_fail(scanner, start, "a predicate after 'in' must take exactly one argument");
    if (scanner->fault)
        return NULL;
    const size_t end = scanner->position;
    scanner->position = variables_at;
    for (size_t i = 0; i < list->count; i++) {
        const Token *name = scan_peek(scanner, 0);
        list->items[i] = parse_variable(parser, bound->arity.sorts[0]);
        if (!sorts_agree(list->items[i]->sort, bound->arity.sorts[0]))
            scan_fail(scanner, name, "the predicate after 'in' takes sort %s",
                      bound->arity.sorts[0]->name);
        scan_accept(scanner, ",");
    }
    scanner->position = end;
    return scanner->fault ? NULL : bound;
}

/* quantified := ("forall" | "exists") variables ["in" predicate] "." formula */
static const Formula *parse_quantified(Parser *parser, FormulaKind kind) {
    infer_sorts(parser, rehearse_quantified, NULL);
    Scanner *scanner = &parser->scanner;
    Logic *logic = parser->logic;
    const VariableScope *outer = parser->scope;
    const size_t variables_at = scanner->position;
    VariableList list = parse_variables(parser, NULL);
    if (list.count == 0)
        scan_fail_expected(scanner, "a variable");
    const Predicate *bound = NULL;
    if (scan_accept(scanner, "in")) {
        parser->scope = outer;
        bound = parse_bound(parser, variables_at, &list);
    }
    if (!scan_accept(scanner, "."))
        scan_fail_expected(scanner, "a '.' after the quantified variables, as in ∀x. A");
    const Formula *formula = parse_formula(parser);
    parser->scope = outer;
    for (size_t i = list.count; i-- > 0;) {
        if (bound && list.items[i]->sort == bound->arity.sorts[0]) { /* it may not, in rehearsal */
            const Term *element = term_variable(logic, list.items[i]);
            formula = formula_connect(logic, kind == FORMULA_FORALL ? FORMULA_IMPLIES : FORMULA_AND,
                                      formula_atom(logic, bound, (Terms){1, &element}), formula);
        }
        formula = formula_written_as(logic, formula_quantify(logic, kind, list.items[i], formula),
                                     bound ? NOTATION_BOUNDED : NOTATION_PLAIN);
    }
    return formula;
}

static void rehearse_quantified(Parser *parser, const void *unused) {
    (void)unused;
    parse_quantified(parser, FORMULA_FORALL);
}

static bool is_relation(const Token *token) {
    static const char *const relations[] = {"=", "!=", "<", "<=", ">", ">="};
    for (size_t i = 0; token->kind == TOKEN_SYMBOL && i < COUNT_OF(relations); i++)
        if (token_is(token, relations[i]))
            return true;
    return false;
}

static const Formula *relate(Logic *logic, const Token *relation, const Term *left,
                             const Term *right) {
    const Predicate *order = relation->text[1] == '=' ? logic->at_most : logic->less;
    switch (relation->text[0]) {
    case '=': return formula_relate(logic, logic->equals, left, right);
    case '!': return formula_not(logic, formula_relate(logic, logic->equals, left, right));
    case '<': return formula_relate(logic, order, left, right);
    default:
        return formula_written_as(logic, formula_relate(logic, order, right, left),
                                  NOTATION_REVERSED);
    }
}

/* comparisons := relation term {relation term}, after a first term */
static const Formula *parse_comparisons(Parser *parser, const Token *start, const Term *left) {
    Scanner *scanner = &parser->scanner;
    Logic *logic = parser->logic;
    if (!is_relation(scan_peek(scanner, 0)))
        scan_fail_expected(scanner, "a comparison such as = or <=");
    const Token *relation = scan_next(scanner);
    if (token_is(relation, "=") && (scan_at(scanner, ">") || scan_at(scanner, "=")))
        scan_fail(scanner, relation, "write -> for implication, and = for equality");
    const bool orders = !token_is(relation, "=") && !token_is(relation, "!=");
    if (orders && !sorts_agree(left->sort, logic->real))
        scan_fail(scanner, start, "only reals are ordered, and this has sort %s", left->sort->name);
    const Token *next = scan_peek(scanner, 0);
    const Term *right = parse_term(parser, left->sort);
    if (scanner->fault)
        return logic->falsity;
    /* In rehearsal, the sort of the two sides may have been open. */
    const Formula *first =
        orders && left->sort != logic->real ? logic->falsity : relate(logic, relation, left, right);
    if (!is_relation(scan_peek(scanner, 0)))
        return first;
    scan_descend(scanner);
    const Formula *rest = parse_comparisons(parser, next, right);
    scan_ascend(scanner);
    return formula_written_as(logic, formula_connect(logic, FORMULA_AND, first, rest),
                              NOTATION_CHAIN);
}

/* Every formula holds a relation or a predicate, and no term does. */
static bool bracket_holds_formula(const Parser *parser) {
    const Scanner *scanner = &parser->scanner;
    size_t depth = 0;
    for (size_t ahead = 0;; ahead++) {
        const Token *token = scan_peek(scanner, ahead);
        if (starts_named(token) || is_relation(token) || (parser->in_rifp && token_is(token, ":")))
            return true;
        depth += token_is(token, "(");
        depth -= token_is(token, ")");
        if (depth == 0 || token->kind == TOKEN_END)
            return false;
    }
}

/* application := predicate ["(" terms ")"] | predicate "subset" predicate */
static const Formula *parse_application(Parser *parser) {
    Scanner *scanner = &parser->scanner;
    Token owner = *scan_peek(scanner, 0);
    const Predicate *predicate = parse_predicate(parser, NULL);
    if (scan_accept(scanner, "subset"))
        return formula_inclusion(parser->logic, predicate,
                                 parse_predicate(parser, &predicate->arity));
    if (!predicate->name)
        owner.text = "this predicate";
    return formula_atom(parser->logic, predicate,
                        parse_arguments(parser, &owner, predicate->arity));
}

/* Whether what follows a name shows that it stands where a whole formula should. */
static bool ends_formula(const Token *token) {
    return token->kind == TOKEN_END || token_is(token, "and") || token_is(token, "or") ||
           token_is(token, "->") || token_is(token, "<->") || token_is(token, ")") ||
           token_is(token, "when") || token_is(token, "}");
}

/* about := term comparisons | term "in" predicate | program (":" type | "realizes" unit) */
static const Formula *parse_about_term(Parser *parser, const Syntax *of_program) {
    const Token *start = scan_peek(&parser->scanner, 0);
    if (ends_formula(scan_peek(&parser->scanner, 1)) && !scan_stops_at_comment(&parser->scanner))
        reject_kind(parser, start, "a formula");
    const Term *term = of_program ? of_program->read(of_program, parser, REACH_APPLICATION)
                                  : parse_term(parser, NULL);
    const Formula *about = of_program ? parse_about_program(parser, term) : NULL;
    if (about)
        return about;
    if (!scan_accept(&parser->scanner, "in"))
        return parse_comparisons(parser, start, term);
    const Arity arity = {1, arena_copy(parser->logic->arena, &term->sort, sizeof(Sort *))};
    return formula_atom(parser->logic, parse_predicate(parser, &arity), (Terms){1, &term});
}

static const Formula *strict_formula(Parser *parser, const Token *start, const Formula *formula,
                                     const char *connective) {
    if (formula_head(parser->logic, formula, (Predicates){0}) != HEAD_ANY)
        return formula;
    const bool is_first = !parser->scanner.fault;
    scan_fail(&parser->scanner, start,
              "%s needs a strict formula, whose realizers all start with Nil, Left, Right or Pair",
              connective);
    if (is_first)
        diagnostic_add(parser->scanner.diagnostics, parser->scanner.fault, "strict are",
                       WHAT_IS_STRICT);
    return parser->logic->falsity;
}

/* unit := "not" unit | "conc" unit | quantified | application | "(" formula ")" | about | "H" "["
 * formula "]" */
const Formula *parse_unit(Parser *parser) {
    Scanner *scanner = &parser->scanner;
    const Token *start = scan_peek(scanner, 0);
    const Formula *formula = parser->logic->falsity;
    scan_descend(scanner);
    if (scan_accept(scanner, "not")) {
        formula = formula_not(parser->logic, parse_unit(parser));
    } else if (at_connective(parser, "conc")) {
        scan_next(scanner);
        formula =
            formula_conc(parser->logic, strict_formula(parser, start, parse_unit(parser), "conc"));
    } else if (scan_accept(scanner, "forall") || scan_accept(scanner, "exists")) {
        formula =
            parse_quantified(parser, token_is(start, "forall") ? FORMULA_FORALL : FORMULA_EXISTS);
    } else if (at_holds(parser)) {
        formula = parse_holds(parser);
    } else if (at_program_formula(parser)) {
        formula = parse_about_term(parser, parser->logic->rifp->program.syntax);
    } else if (starts_named(start) ||
               (scan_at(scanner, "(") && token_is(scan_peek(scanner, 1), "\\"))) {
        formula = parse_application(parser);
    } else if (scan_at(scanner, "(") && bracket_holds_formula(parser)) {
        scan_next(scanner);
        formula = parse_formula(parser);
        scan_expect(scanner, ")");
    } else if (scan_at_kind(scanner, TOKEN_END)) {
        scan_fail_expected(scanner, "a formula");
    } else {
        formula = parse_about_term(parser, NULL);
    }
    scan_ascend(scanner);
    return formula;
}

static const Formula *join_without_content(Parser *parser, const Token *sign, const Formula *left,
                                           const Formula *right) {
    if ((left->traits | right->traits) & HAS_POSITIVE_DISJUNCTION)
        scan_fail(&parser->scanner, sign,
                  "the sides of ∨ⁿᶜ must have no content, but the %s one has; write ∨, or put ¬¬ "
                  "before the part with content",
                  left->traits & HAS_POSITIVE_DISJUNCTION ? "left" : "right");
    return formula_nc_or(parser->logic, left, right);
}

static const Formula *parse_connective(Parser *parser, FormulaKind kind);

/* restriction := disjunction ["when" restriction] */
static const Formula *parse_restriction(Parser *parser) {
    const Formula *formula = parse_connective(parser, FORMULA_OR);
    const Token *sign = scan_peek(&parser->scanner, 0);
    if (!scan_accept(&parser->scanner, "when"))
        return formula;
    formula = strict_formula(parser, sign, formula, "when");
    scan_descend(&parser->scanner);
    formula = formula_when(parser->logic, formula, parse_restriction(parser));
    scan_ascend(&parser->scanner);
    return formula;
}

/* conjunction := unit ["and" conjunction], and likewise for "or" or "or_nc", and for "->" between
 * restrictions */
static const Formula *parse_connective(Parser *parser, FormulaKind kind) {
    static const char *const spelling[] = {
        [FORMULA_AND] = "and", [FORMULA_OR] = "or", [FORMULA_IMPLIES] = "->"};
    const Formula *left = kind == FORMULA_AND  ? parse_unit(parser)
                          : kind == FORMULA_OR ? parse_connective(parser, FORMULA_AND)
                                               : parse_restriction(parser);
    const Token *sign = scan_peek(&parser->scanner, 0);
    const bool is_nc = kind == FORMULA_OR && scan_accept(&parser->scanner, "or_nc");
    if (!is_nc && !scan_accept(&parser->scanner, spelling[kind]))
        return left;
    scan_descend(&parser->scanner);
    const Formula *right = parse_connective(parser, kind);
    scan_ascend(&parser->scanner);
    return is_nc ? join_without_content(parser, sign, left, right)
                 : formula_connect(parser->logic, kind, left, right);
}

/* formula := implication ["<->" implication] */
const Formula *parse_formula(Parser *parser) {
    Logic *logic = parser->logic;
    const Formula *one = parse_connective(parser, FORMULA_IMPLIES);
    if (!scan_accept(&parser->scanner, "<->"))
        return one;
    const Formula *other = parse_connective(parser, FORMULA_IMPLIES);
    if (scan_at(&parser->scanner, "<->"))
        scan_fail(&parser->scanner, scan_peek(&parser->scanner, 0), "a second ↔ needs brackets");
    const Formula *both =
        formula_connect(logic, FORMULA_AND, formula_connect(logic, FORMULA_IMPLIES, one, other),
                        formula_connect(logic, FORMULA_IMPLIES, other, one));
    return formula_written_as(logic, both, NOTATION_IFF);
}
