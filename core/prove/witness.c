#include "core/prove/witness.h"

#include "core/prove/opening.h"
#include "core/prove/pattern.h"
#include "core/prove/reference.h"
#include "core/prove/steps.h"
#include "core/prove/subproof.h"

/* The ∃ at the end of A ∧ B ∧ … ∧ ∃x C, or NULL. A, B, … are added to `passed`, if that is given.
 */
static const Formula *next_existential(Logic *logic, const Formula *formula, Formulas *passed) {
    formula = formula_expose(logic, formula);
    for (; formula->kind == FORMULA_AND; formula = formula_expose(logic, formula->right))
        if (passed)
            VECTOR_PUSH(logic->arena, *passed, formula->left);
    return formula->kind == FORMULA_EXISTS ? formula : NULL;
}

typedef struct Witness {
    const Formula *some;
    const Term *term;
    size_t passed; /* how many conjuncts stand before its ∃, in all */
} Witness;

typedef struct Witnesses {
    VECTOR(Witness) list;
    Formulas left; /* to prove: the conjuncts between the ∃s, and then the last one's body */
} Witnesses;

typedef const Term *TermReader(Parser *parser, const Sort *sort);

static Witnesses read_witnesses(Parser *parser, const Formula *some, TermReader *read,
                                size_t most) {
    Logic *logic = parser->logic;
    Witnesses found = {0};
    const Formula *body = NULL;
    while (some) {
        const Witness witness = {some, read(parser, some->variable->sort), found.left.count};
        VECTOR_PUSH(logic->arena, found.list, witness);
        body = formula_instance(logic, some, witness.term);
        if (found.list.count == most || scan_at_kind(&parser->scanner, TOKEN_END) ||
            !next_existential(logic, body, NULL))
            break;
        scan_accept(&parser->scanner, ",");
        some = next_existential(logic, body, &found.left);
    }
    VECTOR_PUSH(logic->arena, found.left, body);
    return found;
}

/* Where the first fault is, or SIZE_MAX if there is none. */
static size_t reach(Parser parser, const Formula *some, TermReader *read, size_t most) {
    Logic logic = *parser.logic;
    Diagnostics unheard = {logic.arena};
    parser.logic = &logic;
    parser.scanner.diagnostics = &unheard;
    read_witnesses(&parser, some, read, most);
    return parse_finish(&parser) ? SIZE_MAX : parser.scanner.fault->where.offset;
}

/* From a proof of each formula that was left. */
static const Derivation *introduce_witnesses(const Task *task, const Witnesses *found,
                                             const Derivation *const *proofs) {
    size_t next = found->left.count - 1;
    const Derivation *derivation = proofs[next];
    for (size_t i = found->list.count; i-- > 0;) {
        const Witness witness = found->list.items[i];
        while (next > witness.passed)
            derivation = kernel_and_intro(task->kernel, proofs[--next], derivation);
        derivation = kernel_exists_intro(task->kernel, i ? witness.some : task->goal, witness.term,
                                         derivation);
    }
    return derivation;
}

/* Side by side, two programs are one. So in RIFP, commas say where each witness ends. */
static bool lists_with_commas(const Scanner *scanner) {
    size_t depth = 0;
    for (size_t i = 0; i < scanner->tokens.count; i++) {
        const Token *token = &scanner->tokens.items[i];
        depth += token_is(token, "(") || token_is(token, "[");
        depth -= depth && (token_is(token, ")") || token_is(token, "]"));
        if (depth == 0 && token_is(token, ","))
            return true;
    }
    return false;
}

/* The text is one term if it can be, or else terms as in a reference, or else any terms. */
const Derivation *step_witness(const Task *task) {
    const Formula *some = goal_of_kind(task, task->goal, FORMULA_EXISTS, task->step->where);
    Parser parser;
    if (!some || !task_parse(task, task->written->argument, &parser))
        return NULL;
    const size_t tight_reach = reach(parser, some, parse_term_argument, SIZE_MAX);
    const bool tight =
        !(parser.in_rifp && lists_with_commas(&parser.scanner)) &&
        reach(parser, some, parse_term, 1) != SIZE_MAX &&
        (tight_reach == SIZE_MAX || tight_reach > reach(parser, some, parse_term, SIZE_MAX));
    const Witnesses found =
        read_witnesses(&parser, some, tight ? parse_term_argument : parse_term, SIZE_MAX);
    const bool has_extra = !scan_at_kind(&parser.scanner, TOKEN_END);
    if (!parse_finish(&parser)) {
        if (has_extra)
            add_detail(task, "hint",
                       text_format(task->logic->arena, "the goal takes %zu witness%s",
                                   found.list.count, found.list.count == 1 ? "" : "es"));
        return NULL;
    }
    const Formula *left = conjunction_of(task->logic, found.left);
    const Derivation *rest = prove_rest(task, task->scope, left);
    if (found.left.count == 1)
        return introduce_witnesses(task, &found, &rest);
    const Assumption *context = kernel_suppose(task->kernel, task->scope.context, "", left);
    const Derivation *some_from_left =
        introduce_witnesses(task, &found, conjuncts_of(task, context, found.left.count));
    return kernel_implies_elim(task->kernel, kernel_implies_intro(task->kernel, some_from_left),
                               rest);
}

static const Derivation *open_witnesses(const Task *task, Parser *parser, const Derivation *some);

/* Goes on to the next ∃ in the newest assumption. A pattern names each conjunct before it. */
static const Derivation *open_further(const Task *task, Parser *parser, const Assumption *whole,
                                      size_t conjuncts) {
    Kernel *kernel = task->kernel;
    const Derivation *known = kernel_assumption(kernel, task->scope.context, whole);
    for (size_t i = 0; i < conjuncts; i++)
        known = kernel_and_elim(kernel, RULE_AND_RIGHT, known);
    if (!known || parser->scanner.fault)
        return NULL;
    const Formula *both = formula_expose(task->logic, conclusion(known));
    if (both->kind != FORMULA_AND || !next_existential(task->logic, both, NULL))
        return open_witnesses(task, parser, known);
    Task deeper = *task;
    parse_pattern(task, parser, &deeper.scope, both->left);
    task->elaborator->depth++;
    const Derivation *rest = open_further(&deeper, parser, whole, conjuncts + 1);
    task->elaborator->depth--;
    return kernel_implies_elim(kernel, kernel_implies_intro(kernel, rest),
                               kernel_and_elim(kernel, RULE_AND_LEFT, known));
}

/* obtain: x y u opens one ∃ for each name before the pattern. */
static const Derivation *open_witnesses(const Task *task, Parser *parser, const Derivation *some) {
    Scope scope = task->scope;
    Scanner *scanner = &parser->scanner;
    const Formula *quantified = formula_expose(task->logic, conclusion(some));
    if (quantified->kind != FORMULA_EXISTS) {
        reject(task, next_token(parser), NULL, conclusion(some),
               "obtain needs a formula of the form ∃x. A");
        hint_at_use(task, quantified);
        return NULL;
    }
    const Variable *variable = parse_eigenvariable(parser, &scope, quantified);
    const Formula *body =
        formula_instance(task->logic, quantified, term_variable(task->logic, variable));
    const Derivation *rest = NULL;
    task->kernel->names = scope.variables;
    if (scan_at_kind(scanner, TOKEN_END))
        scan_fail_expected(scanner, "a name for what is known of the witness, as in 'obtain: x u'");
    if (scan_peek(scanner, pattern_length(scanner))->kind != TOKEN_END &&
        (scan_at_kind(scanner, TOKEN_NAME) || next_existential(task->logic, body, NULL))) {
        scope.context = kernel_suppose(task->kernel, scope.context, "", body);
        task->elaborator->depth++;
        Task deeper = *task;
        deeper.scope = scope;
        rest = open_further(&deeper, parser, scope.context, 0);
        task->elaborator->depth--;
    } else {
        parse_pattern(task, parser, &scope, body);
        rest = parse_finish(parser) ? prove_rest(task, scope, task->goal) : NULL;
        /* `show` may have spelt the goal with an abbreviation that ignores the new variable. */
        rest = kernel_restate(task->kernel, rest, task->goal);
    }
    rest = kernel_implies_intro(task->kernel, rest);
    task->kernel->names = task->scope.variables;
    return kernel_exists_elim(task->kernel, some,
                              kernel_forall_intro(task->kernel, variable, rest));
}

const Derivation *step_obtain(const Task *task) {
    const Derivation *some = read_reference(task, task_part(task, "from"));
    Parser parser;
    if (!some || !task_parse(task, task->written->argument, &parser) || parser.scanner.fault)
        return NULL;
    return open_witnesses(task, &parser, some);
}
