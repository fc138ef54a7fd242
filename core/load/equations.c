/* Functions defined by equations. What is accepted here has a model, whatever came before:
 *
 *  - The function is new: this file declares it, and only its own equations have used it so far.
 *  - The left sides are linear patterns, and no two have a common instance. So at most one equation
 *    speaks of any arguments, and these fix the values of its variables.
 *  - Calls descend in a lexicographic order of the arguments. Data descend to their parts. A number
 *    n + k descends to n + j for j < k, which ends since the law holds for 0 ≤ n only.
 *
 * So the function exists by well-founded recursion, with any value where no equation applies. */
#include "core/load/loader.h"

#include "core/base/limits.h"
#include "core/logic/equal.h"
#include "core/logic/print.h"
#include "core/logic/substitute.h"

typedef struct Equation {
    Loader *loader;
    Parser parser;
    VECTOR(const Variable *) variables;
    VECTOR(const Term *) counters; /* each n of a pattern n + k */
} Equation;

/* How a call's arguments compare with the patterns: one bit for each place. */
typedef struct Call {
    const Term *term;
    uint64_t smaller, same;
} Call;

_Static_assert(LIMIT_ARITY <= 64, "a Call has a bit for each argument");

typedef VECTOR(Call) Calls;

static const Term *parse_whole_number(Parser *parser) {
    const Token *digits = scan_expect_kind(&parser->scanner, TOKEN_NUMBER, "a whole number");
    if (parser->scanner.fault)
        return parser->logic->zero;
    const Term *numeral = term_numeral(parser->logic, digits->text);
    if (mpz_cmp_ui(mpq_denref(numeral->value), 1) != 0)
        scan_fail(&parser->scanner, digits, "a number in a pattern must be whole");
    return numeral;
}

static const Term *parse_pattern_variable(Equation *equation, const Sort *sort) {
    Parser *parser = &equation->parser;
    Logic *logic = parser->logic;
    const Token *name = scan_peek(&parser->scanner, 0);
    if (scope_find(parser->scope, name->text))
        scan_fail(&parser->scanner, name, "%s occurs twice on the left, but may do so only once",
                  name->text);
    const Variable *variable = parse_variable(parser, sort);
    if (variable->sort != sort)
        scan_fail(&parser->scanner, name, "this variable has sort %s", sort->name);
    if (scan_at(&parser->scanner, "("))
        scan_fail(&parser->scanner, name, "%s is no constructor of %s", name->text, sort->name);
    VECTOR_PUSH(logic->arena, equation->variables, variable);
    const Term *term = term_variable(logic, variable);
    if (sort != logic->real || !scan_accept(&parser->scanner, "+"))
        return term;
    VECTOR_PUSH(logic->arena, equation->counters, term);
    return term_operate(logic, OPERATION_ADD, term, parse_whole_number(parser));
}

static const Term *parse_patterns(Equation *equation, const Token *name, const Function *function);

/* pattern := variable ["+" number] | number | constructor patterns */
static const Term *parse_one_pattern(Equation *equation, const Sort *sort) {
    Parser *parser = &equation->parser;
    Scanner *scanner = &parser->scanner;
    const Token *start = scan_peek(scanner, 0);
    const Function *function = names_get(&parser->signature->functions, start->text);
    if (start->kind == TOKEN_NUMBER && sort == parser->logic->real)
        return parse_whole_number(parser);
    if (start->kind == TOKEN_NAME && !function)
        return parse_pattern_variable(equation, sort);
    if (function && function->is_constructor && function->result == sort)
        return parse_patterns(equation, scan_next(scanner), function);
    scan_fail(scanner, start, "a pattern of sort %s is a new variable%s", sort->name,
              sort == parser->logic->real ? ", a whole number, or as in n + 1"
              : sort->constructor_count   ? ", or starts with one of its constructors"
                                          : ", as the sort has no constructors");
    return parser->logic->zero;
}

/* patterns := ["(" pattern {"," pattern} ")"] */
static const Term *parse_patterns(Equation *equation, const Token *name, const Function *function) {
    Scanner *scanner = &equation->parser.scanner;
    Logic *logic = equation->parser.logic;
    const size_t count = function->arity.count;
    const Term **patterns = ARENA_ARRAY(logic->arena, const Term *, count);
    scan_descend(scanner);
    for (size_t i = 0; i < count && !scanner->fault; i++) {
        if (!scan_accept(scanner, i ? "," : "("))
            scan_fail(scanner, name, "%s takes %zu argument%s", name->text, count, plural(count));
        patterns[i] = parse_one_pattern(equation, function->arity.sorts[i]);
        if (!scan_at(scanner, ",") && !scan_at(scanner, ")"))
            scan_fail_expected(scanner, "',' or ')' after a pattern such as x, 0 or n + 1");
    }
    if (count)
        scan_expect(scanner, ")");
    scan_ascend(scanner);
    return scanner->fault ? logic->zero : term_apply(logic, function, (Terms){count, patterns});
}

static const Term *parse_left_side(Equation *equation) {
    Loader *loader = equation->loader;
    Scanner *scanner = &equation->parser.scanner;
    if (scan_at(scanner, "forall"))
        scan_fail(scanner, scan_peek(scanner, 0),
                  "an equation needs no ∀: the new names on its left are its variables");
    const Token *name = parse_small_name(&equation->parser, "the function to define");
    const Function *function = names_get(&loader->theory->signature.functions, name->text);
    const char *user = function ? table_get(&loader->used, function) : NULL;
    if (!function || names_get(&loader->theory->homes, name->text) != loader->file)
        scan_fail(scanner, name,
                  "equations define only what is declared under 'functions' in the same file, and "
                  "%s is not",
                  name->text);
    else if (user)
        scan_fail(scanner, name,
                  "the equations of %s must come before %s, which uses it; functions cannot be "
                  "defined by each other",
                  name->text, user);
    return function && !scanner->fault ? parse_patterns(equation, name, function)
                                       : loader->theory->logic.zero;
}

/* Whether two linear patterns have a common instance. */
static bool overlap(Logic *logic, const Term *a, const Term *b) {
    if (!logic_spend(logic) || a->kind == TERM_VARIABLE || b->kind == TERM_VARIABLE)
        return true;
    if (a->kind == TERM_NUMERAL || a->function->operation == OPERATION_ADD) {
        const Successor one = term_as_successor(logic, a);
        const Successor other = term_as_successor(logic, b);
        const int order = mpq_cmp(one.offset, other.offset);
        return order == 0 || (order < 0 ? one.base : other.base);
    }
    for (size_t i = 0; a->function == b->function && i < a->arguments.count; i++)
        if (!overlap(logic, a->arguments.items[i], b->arguments.items[i]))
            return false;
    return a->function == b->function;
}

static bool is_smaller(Logic *logic, const Term *term, const Term *pattern) {
    if (term_is_constructed(pattern)) {
        for (size_t i = 0; i < pattern->arguments.count; i++) {
            const Term *part = pattern->arguments.items[i];
            if (part->sort == term->sort &&
                (term_equal(logic, term, part) || is_smaller(logic, term, part)))
                return true;
        }
        return false;
    }
    if (pattern->kind == TERM_VARIABLE)
        return false;
    const Successor less = term_as_successor(logic, term);
    const Successor more = term_as_successor(logic, pattern);
    const bool same_base = !less.base || (more.base && term_equal(logic, less.base, more.base));
    return same_base && mpz_cmp_ui(mpq_denref(less.offset), 1) == 0 && mpq_sgn(less.offset) >= 0 &&
           mpq_cmp(less.offset, more.offset) < 0;
}

/* Collects the recursive calls in a right side, and notes which other functions it uses. */
static void find_calls(Loader *loader, const char *name, const Term *left, const Term *term,
                       Calls *calls) {
    Logic *logic = &loader->theory->logic;
    if (term->kind != TERM_APPLICATION || !logic_spend(logic))
        return;
    if (term_is_abbreviation(term)) {
        find_calls(loader, name, left, term_unfold(logic, term), calls);
        return;
    }
    Call call = {term};
    for (size_t i = 0; i < term->arguments.count; i++) {
        const Term *argument = term->arguments.items[i];
        find_calls(loader, name, left, argument, calls);
        if (term->function != left->function)
            continue;
        call.smaller |= (uint64_t)is_smaller(logic, argument, left->arguments.items[i]) << i;
        call.same |= (uint64_t)term_equal(logic, argument, left->arguments.items[i]) << i;
    }
    if (term->function == left->function)
        VECTOR_PUSH(logic->arena, *calls, call);
    else if (!table_get(&loader->used, term->function))
        table_put(logic->arena, &loader->used, term->function, name);
}

/* Strikes out the calls that descend at a place where none left may grow, until none is struck.
 * Returns the last of those that remain, or NULL. */
static const Term *endless_call(Calls calls) {
    for (size_t before = 0; calls.count && calls.count != before;) {
        uint64_t safe = UINT64_MAX;
        for (size_t i = 0; i < calls.count; i++)
            safe &= calls.items[i].smaller | calls.items[i].same;
        before = calls.count;
        calls.count = 0;
        for (size_t i = 0; i < before; i++)
            if (!(calls.items[i].smaller & safe))
                calls.items[calls.count++] = calls.items[i];
    }
    return calls.count ? VECTOR_LAST(calls).term : NULL;
}

static bool is_admissible(Loader *loader, const char *name, Location where, const Law *law) {
    Theory *theory = loader->theory;
    Logic *logic = &theory->logic;
    Calls calls = {0};
    for (const Law *older = table_get(&theory->prover.laws, law->left->function);
         older && !logic->fault; older = older->older) {
        if (overlap(logic, older->left, law->left) && !logic->fault) {
            diagnose(&theory->diagnostics, where,
                     "this equation overlaps %s: some arguments fit both %s and %s",
                     statement(older->fact)->name, term_text(logic->arena, NULL, older->left),
                     term_text(logic->arena, NULL, law->left));
            return false;
        }
        find_calls(loader, name, older->left, older->right, &calls);
    }
    find_calls(loader, name, law->left, law->right, &calls);
    const Term *endless = endless_call(calls);
    if (endless && !logic->fault) {
        Diagnostic *fault =
            diagnose(&theory->diagnostics, where, "the recursion is not structural in the call %s",
                     term_text(logic->arena, NULL, endless));
        diagnostic_add(&theory->diagnostics, fault, "hint",
                       "in every equation the same argument must shrink, as from cons(x, k) to k "
                       "or from n + 1 to n, or else stay as it is while another shrinks");
    }
    return !endless && !logic->fault;
}

/* name: function patterns "=" term */
void read_equation(Loader *loader, const Node *node) {
    Theory *theory = loader->theory;
    Logic *logic = &theory->logic;
    Entry entry;
    Predicates parameters = {0};
    const Node *text = loader_entry(loader, node, "statement", &entry);
    Equation equation = {loader};
    if (!loader_name_fact(loader, node->key, &entry, &parameters))
        return;
    names_put(&theory->arena, &theory->programs.unavailable, entry.name, "its equation is faulty");
    if (parameters.count)
        diagnose(&theory->diagnostics, entry.where, "an equation takes no predicates in braces");
    if (parameters.count || !loader_parse(theory, text, "an equation", &equation.parser))
        return;
    Law law = {LAW_EQUATION, .left = parse_left_side(&equation)};
    scan_expect(&equation.parser.scanner, "=");
    law.right = parse_term(&equation.parser, law.left->sort);
    law.variables = (Variables){equation.variables.count, equation.variables.items};
    if (!parse_finish(&equation.parser) || !is_admissible(loader, entry.name, text->where, &law))
        return;
    const Formula *formula = formula_relate(logic, logic->equals, law.left, law.right);
    for (size_t i = equation.counters.count; i-- > 0;)
        formula = formula_connect(
            logic, FORMULA_IMPLIES,
            formula_relate(logic, logic->at_most, logic->zero, equation.counters.items[i]),
            formula);
    names_put(&theory->arena, &theory->programs.unavailable, entry.name, NULL);
    add_law(loader, entry, law, formula);
}
