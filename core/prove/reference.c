#include "core/prove/reference.h"

#include "core/kernel/concurrency.h"
#include "core/logic/disjunction.h"
#include "core/logic/substitute.h"
#include "core/prove/clause.h"
#include "core/prove/convert.h"
#include "core/prove/decide.h"
#include "core/prove/induction.h"
#include "core/prove/opening.h"
#include "core/prove/rifp_steps.h"
#include "core/prove/symmetry.h"

static Location locate(const Parser *parser, const Token *from) {
    const Scanner *scanner = &parser->scanner;
    const Token *last = scanner->position ? &scanner->tokens.items[scanner->position - 1] : from;
    last = last->offset < from->offset ? from : last;
    return snippet_locate(scanner->snippet, from->offset,
                          last->offset + last->length - from->offset);
}

static void reject_name(const Task *task, Parser *parser, const Token *name) {
    const Elaborator *elaborator = task->elaborator;
    const Prover *prover = elaborator->prover;
    const char *why = prover->unavailable ? names_get(prover->unavailable, name->text) : NULL;
    const StepKind *step = step_kind_named(elaborator->kinds, name->text);
    Scanner *scanner = &parser->scanner;
    Suggestion near = {.typed = name->text};
    for (const Label *label = task->scope.labels; label; label = label->older)
        suggest_name(&near, label->name);
    library_suggest(&prover->library, elaborator->claim->known, &near);
    if (!task->written->name.source && scanner->position == 1) {
        near.typed = token_is(scan_peek(scanner, 0), "-") ? scanner->snippet.text : near.typed;
        suggest_steps(&near, elaborator->kinds);
    }
    if (text_equal(name->text, elaborator->claim->name))
        scan_fail(scanner, name, "a theorem cannot be used in its own proof");
    else if (why)
        scan_fail(scanner, name, "%s cannot be used: %s", name->text, why);
    else if (token_is(name, "arith") || token_is(name, "refl"))
        scan_fail(scanner, name,
                  "%s needs a goal, so it cannot start a reference; state the fact with have",
                  name->text);
    else if (step && step->example)
        scan_fail(scanner, name, "the step %s needs a colon and a space, as in '%s'", name->text,
                  step->example);
    else if (library_find(&prover->library, prover->library.count, name->text) ||
             !reject_kind(parser, name, "a proof")) {
        scan_fail(scanner, name, "no assumption, axiom or earlier theorem is called %s%s",
                  name->text, suggestion_text(task->logic->arena, &near));
        if (task->scope.context && !*hypothesis(task->scope.context)->name)
            add_detail(task, "hint", "the formula of a case has a name only if cases has as: NAME");
    }
}

/* The fixed point that an abbreviation merely renames, or else the predicate itself. */
static const Predicate *renamed_fixed_point(Logic *logic, const Predicate *predicate) {
    if (predicate->kind != PREDICATE_ABSTRACTION &&
        !predicate_is(predicate, DEFINITION_ABBREVIATION))
        return predicate;
    const Variables variables = predicate_variables(logic, predicate);
    const Formula *atom =
        formula_expose(logic, formula_atom(logic, predicate, variables_as_terms(logic, variables)));
    return atom->kind == FORMULA_ATOM && is_applied_to(atom, variables) ? atom->predicate
                                                                        : predicate;
}

static const Derivation *parse_closure(const Task *task, Parser *parser, const Token *keyword) {
    const bool least = token_is(keyword, "cl");
    const Predicate *predicate = renamed_fixed_point(task->logic, parse_predicate(parser, NULL));
    if (predicate_is(predicate, least ? DEFINITION_GREATEST : DEFINITION_LEAST))
        scan_fail(&parser->scanner, keyword, "%s is a %s fixed point, so it has %s and not %s",
                  predicate->name, least ? "greatest" : "least", least ? "cocl" : "cl",
                  keyword->text);
    else if (!predicate_is_fixed_point(predicate))
        scan_fail(&parser->scanner, keyword, "%s needs a predicate defined with %s", keyword->text,
                  least ? ":=mu" : ":=nu");
    return parser->scanner.fault ? NULL
                                 : kernel_closure(task->kernel, task->scope.context, predicate);
}

static const Fact *find_fact(const Task *task, const char *name) {
    return library_find(&task->elaborator->prover->library, task->elaborator->claim->known, name);
}

static const Derivation *parse_fact(const Task *task, Parser *parser, const Token *name) {
    const Fact *fact = find_fact(task, name->text);
    if (!fact) {
        reject_name(task, parser, name);
        return NULL;
    }
    if (!task_may_cite(task, locate(parser, name), fact))
        return NULL;
    if (statement(fact)->is_rifp && !task->elaborator->claim->is_rifp) {
        scan_fail(&parser->scanner, name, "%s belongs to RIFP, so a proof in IFP cannot cite it",
                  name->text);
        return NULL;
    }
    const Predicates parameters = parse_parameters(parser, name, statement(fact)->parameters);
    const Derivation *cited =
        parser->scanner.fault ? NULL
                              : kernel_cite(task->kernel, task->scope.context, fact, parameters);
    if (cited || parser->scanner.fault)
        return cited;
    scan_fail(&parser->scanner, name, "%s", task->kernel->refusal);
    const Statement *stated = statement(fact);
    const char *holder = disjunction_place(
        task->logic->arena,
        formula_substitute(task->logic, stated->formula,
                           bind_predicates(task->logic, stated->parameters, parameters, NULL)));
    if (holder)
        add_detail(task, "hint", holder);
    return NULL;
}

static const Derivation *parse_reference(const Task *task, Parser *parser);

static const Derivation *parse_symmetry(const Task *task, Parser *parser, const Token *keyword) {
    const Derivation *equation = parse_reference(task, parser);
    if (equation &&
        !equation_sides(task->logic, opening_whole(task->logic, conclusion(equation)).conclusion))
        return reject(task, locate(parser, keyword), NULL, conclusion(equation),
                      "sym needs an equation");
    return prove_symmetric(task, equation);
}

/* head := name [parameters] | "cl" predicate | "cocl" predicate | "sym" reference
 *       | "(" reference ")" | clause */
static const Derivation *parse_head(const Task *task, Parser *parser) {
    Scanner *scanner = &parser->scanner;
    if (scan_accept(scanner, "(")) {
        const Derivation *inner = parse_reference(task, parser);
        if (inner)
            scan_expect(scanner, ")");
        return scanner->fault ? NULL : inner;
    }
    if (scan_at_kind(scanner, TOKEN_CAPITAL_NAME) &&
        (token_is(scan_peek(scanner, 1), ".") || token_is(scan_peek(scanner, 1), "{")))
        return parse_clause(task, parser);
    const Token *name = scan_at_kind(scanner, TOKEN_CAPITAL_NAME)
                            ? scan_next(scanner)
                            : parse_small_name(parser, "an assumption, an axiom or a theorem");
    if (scanner->fault)
        return NULL;
    const Label *label = find_label(task, name->text);
    if ((token_is(name, "cl") || token_is(name, "cocl")) &&
        (!label || scan_at_kind(scanner, TOKEN_CAPITAL_NAME)))
        return parse_closure(task, parser, name);
    if (token_is(name, "sym") && !label && !find_fact(task, "sym"))
        return parse_symmetry(task, parser, name);
    if (!label && !find_fact(task, name->text) && is_rifp_head(task, name->text))
        return parse_rifp_head(task, parser, name);
    return label ? derive_label(task, label) : parse_fact(task, parser, name);
}

/* projections := {".1" | ".2"}. The scanner reads the 2.1 of c.2.1 as one numeral. */
static const Derivation *parse_projections(const Task *task, Parser *parser, const Token *start,
                                           const Derivation *derivation) {
    Scanner *scanner = &parser->scanner;
    while (derivation && scan_accept(scanner, ".")) {
        const Token *digits = scan_expect_kind(scanner, TOKEN_NUMBER, "1 or 2");
        for (const char *digit = digits->text; derivation && *digit; digit += digit[1] ? 2 : 1) {
            if ((*digit != '1' && *digit != '2') || (digit[1] && digit[1] != '.'))
                scan_fail(scanner, digits,
                          "a conjunction has only parts .1 and .2; the third of three is .2.2");
            if (scanner->fault)
                return NULL;
            if (formula_expose(task->logic, conclusion(derivation))->kind != FORMULA_AND)
                return reject(task, locate(parser, start), NULL, conclusion(derivation),
                              ".%c needs a conjunction", *digit);
            derivation = kernel_and_elim(
                task->kernel, *digit == '1' ? RULE_AND_LEFT : RULE_AND_RIGHT, derivation);
        }
    }
    return scanner->fault ? NULL : derivation;
}

/* argument := "arith" | "refl" | head projections, as a proof of `wanted` */
static const Derivation *parse_argument(const Task *task, Parser *parser, const Formula *wanted) {
    Scanner *scanner = &parser->scanner;
    const Token *start = scan_peek(scanner, 0);
    const bool by_arith = scan_accept(scanner, "arith");
    const bool by_refl = !by_arith && scan_accept(scanner, "refl");
    if ((by_arith || by_refl) && !task_may_take(task, locate(parser, start), start->text))
        return NULL;
    const Derivation *given =
        by_arith || by_refl ? NULL
                            : parse_projections(task, parser, start, parse_head(task, parser));
    /* Finding a token in the source takes a pass over the text, so only a fault gets its place. */
    const Diagnostics *diagnostics = scanner->diagnostics;
    const size_t faults = diagnostics->list.count;
    const Location step = task->step->where;
    const Derivation *argument = NULL;
    Conversion conversion;
    if (by_arith)
        argument = prove_by_arith(task, step, wanted, NULL, 0);
    else if (by_refl)
        argument = prove_by_reflexivity(task, step, wanted);
    else if (given &&
             conversion_find(task, step,
                             "this argument does not prove the premise that it is given for",
                             conclusion(given), wanted, &conversion))
        argument = conversion_apply(task, &conversion, given);
    if (diagnostics->list.count > faults)
        diagnostics->list.items[faults]->where = locate(parser, start);
    return argument;
}

static const Derivation *parse_application(const Task *task, Parser *parser,
                                           const Derivation *derivation) {
    Scanner *scanner = &parser->scanner;
    const Formula *formula = formula_expose(task->logic, conclusion(derivation));
    if (scan_at(scanner, "+") || scan_at(scanner, "*") || scan_at(scanner, "/") ||
        (scan_at(scanner, "-") && (formula->kind != FORMULA_FORALL))) {
        scan_fail(scanner, scan_peek(scanner, 0),
                  "a term with %s in it needs brackets here, as in h (x %s 1)",
                  scan_peek(scanner, 0)->text, scan_peek(scanner, 0)->text);
        return NULL;
    }
    if (formula->kind == FORMULA_IMPLIES)
        return kernel_implies_elim(task->kernel, derivation,
                                   parse_argument(task, parser, formula->left));
    if (formula_is_when(formula))
        return kernel_when_elim(task->kernel, derivation,
                                parse_argument(task, parser, condition_of(formula)));
    if (formula->kind != FORMULA_FORALL)
        return reject(task, locate(parser, scan_next(scanner)), NULL, conclusion(derivation),
                      "this is one argument too many: what comes before it is neither ∀ nor →");
    const Token *first = scan_peek(scanner, 0);
    const Term *term = parse_term_argument(parser, formula->variable->sort);
    if (!scanner->fault)
        return kernel_forall_elim(task->kernel, derivation, term);
    if (find_label(task, first->text))
        add_detail(task, "hint", "each ∀ needs a term before the proofs that follow it");
    add_detail(task, "for", task_text(task, conclusion(derivation)));
    return NULL;
}

/* reference := head {projections | term | argument} */
static const Derivation *parse_reference(const Task *task, Parser *parser) {
    Scanner *scanner = &parser->scanner;
    const Token *start = scan_peek(scanner, 0);
    scan_descend(scanner);
    const Derivation *derivation = parse_projections(task, parser, start, parse_head(task, parser));
    while (derivation && !scan_at_kind(scanner, TOKEN_END) && !scan_at(scanner, ")"))
        derivation =
            parse_projections(task, parser, start, parse_application(task, parser, derivation));
    scan_ascend(scanner);
    return derivation;
}

const Derivation *read_reference(const Task *task, const Argument *argument) {
    Parser parser;
    const Derivation *derivation =
        task_parse(task, argument, &parser) ? parse_reference(task, &parser) : NULL;
    return derivation && parse_finish(&parser) ? derivation : NULL;
}
