#include "core/prove/branch.h"

#include "core/derive/derived.h"
#include "core/logic/print.h"
#include "core/prove/lawful.h"
#include "core/prove/pattern.h"
#include "core/prove/subproof.h"

typedef struct Branch {
    const Argument *written; /* NULL if the clause has none */
    Parser parser;           /* after the head of its key */
    bool has_key;
    const char **names; /* for each variable of the clause, or NULL */
} Branch;

typedef VECTOR(const Formula *) Formulas;

static size_t place_of(const Clause *clause, const Variable *variable) {
    size_t place = 0;
    while (place < clause->variables.count && clause->variables.items[place] != variable)
        place++;
    return place;
}

/* Whether the next tokens spell this term, up to the names of its variables. */
static bool reads_as(Parser *parser, const Clause *clause, const Term *term, const char **names) {
    Scanner *scanner = &parser->scanner;
    if (term->kind == TERM_NUMERAL)
        return scan_accept(scanner, term->digits);
    if (term->kind == TERM_VARIABLE) {
        const Token *name = scan_next(scanner);
        const Function *function = names_get(&parser->signature->functions, name->text);
        names[place_of(clause, term->variable)] = name->text;
        return name->kind == TOKEN_NAME && !(function && function->is_constructor);
    }
    const Terms parts = term->arguments;
    if (term->function->operation == OPERATION_ADD)
        return reads_as(parser, clause, parts.items[0], names) && scan_accept(scanner, "+") &&
               reads_as(parser, clause, parts.items[1], names);
    if (!term_is_constructed(term) || !scan_accept(scanner, term->function->name))
        return false;
    if (term == clause->shape && !scan_at(scanner, "("))
        return true;
    for (size_t i = 0; i < parts.count; i++)
        if (!scan_accept(scanner, i ? "," : "(") ||
            !reads_as(parser, clause, parts.items[i], names))
            return false;
    return parts.count == 0 || scan_accept(scanner, ")");
}

static bool is_spellable(const Term *term) {
    if (term->kind != TERM_APPLICATION)
        return true;
    bool spellable = term_is_constructed(term) || term->function->operation == OPERATION_ADD;
    for (size_t i = 0; i < term->arguments.count; i++)
        spellable = spellable && is_spellable(term->arguments.items[i]);
    return spellable;
}

static const char *key_text(Arena *arena, const Clauses *clauses, size_t number) {
    const Term *shape = clauses->list.items[number].shape;
    return shape && is_spellable(shape) ? term_text(arena, NULL, shape)
                                        : text_format(arena, "case %zu", number + 1);
}

static const char **no_names(Arena *arena, const Clause *clause) {
    /* The spare one takes a name for any variable that is not the clause's own. */
    return ARENA_ARRAY(arena, const char *, clause->variables.count + 1);
}

static bool head_fits(Arena *arena, const Clause *clause, size_t number, Branch *branch) {
    Scanner *scanner = &branch->parser.scanner;
    branch->names = no_names(arena, clause);
    const bool numbered = scan_at(scanner, "case") && scan_peek(scanner, 1)->kind == TOKEN_NUMBER;
    const bool fits =
        numbered ? scan_accept(scanner, "case") &&
                       scan_accept(scanner, text_format(arena, "%zu", number + 1))
                 : clause->shape && reads_as(&branch->parser, clause, clause->shape, branch->names);
    return fits && (scan_at(scanner, "with") || scan_at_kind(scanner, TOKEN_END));
}

/* Gives a key to the first clause that it fits and that has none yet. */
static bool place_branch(const Task *task, const Clauses *clauses, const Argument *written,
                         Branch *branches) {
    Arena *arena = task->logic->arena;
    Branch fresh = {written, .has_key = !task_part(task, "of")->is_in_order};
    if (fresh.has_key && (!task_parse(task, written, &fresh.parser) || fresh.parser.scanner.fault))
        return false;
    for (size_t i = 0; i < clauses->list.count; i++) {
        Branch branch = fresh;
        if (!branches[i].written &&
            (!fresh.has_key || head_fits(arena, &clauses->list.items[i], i, &branch))) {
            branches[i] = branch;
            return true;
        }
    }
    reject(task, written->code.where, NULL, NULL,
           "this is not one of the cases of %s, or another key covers it",
           clauses->fixed_point->name);
    for (size_t i = 0; i < clauses->list.count && i < MOST_DETAILS; i++)
        add_detail(task, "case", key_text(arena, clauses, i));
    return false;
}

/* The definition's name for a variable, with primes so that it hides nothing and is not hidden. */
static const char *unused_name(const Task *task, const VariableScope *scope, const Branch *branch,
                               const Clause *clause, const char *name) {
    for (;; name = text_format(task->logic->arena, "%s'", name)) {
        bool taken = scope_find(scope, name) != NULL;
        for (size_t i = 0; branch->names && i < clause->variables.count; i++)
            taken |= branch->names[i] && text_equal(branch->names[i], name);
        if (!taken)
            return name;
    }
}

/* Brings the clause's variables into scope, and gives the substitution for them. */
static const Substitution *introduce_variables(const Task *task, const Clauses *clauses,
                                               const Clause *clause, const Motive *motive,
                                               Branch *branch, bool named, Scope *scope,
                                               const Variable **variables) {
    const Substitution *renaming = NULL;
    for (size_t i = 0; i < clause->variables.count; i++) {
        const Variable *old = clause->variables.items[i];
        const char *name = branch->names ? branch->names[i] : NULL;
        for (size_t k = 0; !name && motive->names && k < clauses->arguments.count; k++)
            name = clauses->arguments.items[k] == old ? motive->names[k] : NULL;
        if (!name && named && i >= clause->argument_count)
            name =
                parse_small_name(&branch->parser,
                                 text_format(task->logic->arena,
                                             "a name for the variable %s of this case", old->name))
                    ->text;
        if (!name)
            name = unused_name(task, scope->variables, branch, clause, old->name);
        scope->variables =
            scope_introduce(task->logic, scope->variables,
                            &task->elaborator->prover->signature->functions, name, old->sort);
        variables[i] = scope->variables->variable;
        renaming = bind_term(task->logic, old, term_variable(task->logic, variables[i]), renaming);
    }
    return renaming;
}

/* The premises, and then the hypotheses. Strong induction has P ∩ I for an I inside a premise. */
static Formulas given_formulas(Logic *logic, const Clauses *clauses, const Clause *clause,
                               const Motive *motive, const Substitution *renaming) {
    const Predicate *fixed_point = clauses->fixed_point;
    const Predicate *both = predicate_connect(logic, FORMULA_AND, motive->predicate, fixed_point);
    Formulas given = {0};
    for (size_t i = 0; i < clause->premises.count; i++) {
        const Piece premise = clause->premises.items[i];
        const Predicate *self = premise.kind == PIECE_RECURSIVE ? fixed_point : both;
        VECTOR_PUSH(logic->arena, given,
                    formula_substitute(logic, premise.formula,
                                       clauses_bind(logic, clauses, self, renaming)));
    }
    for (size_t i = 0; motive->is_inductive && i < clause->premises.count; i++)
        if (clause->premises.items[i].kind == PIECE_RECURSIVE)
            VECTOR_PUSH(
                logic->arena, given,
                formula_substitute(logic, clause->premises.items[i].formula,
                                   clauses_bind(logic, clauses, motive->predicate, renaming)));
    return given;
}

/* h1, h2, … and ih, ih2, …, with primes so as to hide nothing. */
static void suppose_unnamed(const Task *task, Scope *scope, const Formula *formula, size_t place,
                            size_t premise_count) {
    Arena *arena = task->logic->arena;
    const Library *library = &task->elaborator->prover->library;
    const char *name = place < premise_count ? text_format(arena, "h%zu", place + 1)
                       : place == premise_count
                           ? "ih"
                           : text_format(arena, "ih%zu", place - premise_count + 1);
    while (find_label(task, name) || library_find(library, task->elaborator->claim->known, name))
        name = text_format(arena, "%s'", name);
    scope->context = kernel_suppose(task->kernel, scope->context, name, formula);
    const Label label = {name, scope->context, .older = scope->labels};
    scope->labels = arena_copy(arena, &label, sizeof label);
}

static bool suppose_named(const Task *task, Parser *parser, Scope *scope, Formulas given) {
    Scanner *scanner = &parser->scanner;
    if (scanner->fault)
        return false;
    size_t count = 0;
    for (; count < given.count && !scan_at_kind(scanner, TOKEN_END); count++)
        parse_pattern(task, parser, scope, given.items[count]);
    if (scanner->fault)
        return false;
    if (count == given.count && scan_at_kind(scanner, TOKEN_END))
        return true;
    scan_fail(scanner, scan_peek(scanner, 0), "this case has %zu assumption%s to name after 'with'",
              given.count, plural(given.count));
    for (size_t i = 0; i < given.count && i < MOST_DETAILS; i++)
        add_detail(task, "given",
                   formula_text_in(task->logic->arena, scope->variables, given.items[i]));
    return false;
}

/* The equations of a case, which `as` may name. */
static bool suppose_equations(const Task *task, Scope *scope, const Formula *equations) {
    const Argument *name = task_part(task, "as");
    Parser parser;
    if (!name) {
        scope->context = kernel_suppose(task->kernel, scope->context, "", equations);
        return true;
    }
    if (!task_parse(task, name, &parser))
        return false;
    parse_pattern(task, &parser, scope, equations);
    return parse_finish(&parser);
}

/* A case that the laws of the constructors rule out needs no branch. */
static const Derivation *prove_omitted(const Task *task, Scope scope, const Motive *motive,
                                       const Formula *goal, const char *key) {
    const Derivation *impossible =
        motive->is_inductive ? NULL
                             : derive_by_laws(task, scope.context, task->logic->falsity, NULL, 0);
    if (impossible)
        return derive_from_false(task->kernel, impossible, goal);
    scope.branch = key;
    if (task->elaborator->leaves_open)
        return prove_steps(task, scope, goal, NULL);
    return reject(task, task->step->where, NULL, NULL, "there is no case for %s", key);
}

static const Derivation *prove_branch(const Task *task, const Clauses *clauses, size_t number,
                                      const Motive *motive, Branch *branch) {
    Logic *logic = task->logic;
    Kernel *kernel = task->kernel;
    const Clause *clause = &clauses->list.items[number];
    const bool named = branch->has_key && scan_accept(&branch->parser.scanner, "with");
    const Variable **variables =
        ARENA_ARRAY(logic->arena, const Variable *, clause->variables.count);
    Scope scope = task->scope;
    const Substitution *renaming =
        introduce_variables(task, clauses, clause, motive, branch, named, &scope, variables);
    const Formulas given = given_formulas(logic, clauses, clause, motive, renaming);
    if (named && !suppose_named(task, &branch->parser, &scope, given))
        return NULL;
    for (size_t i = 0; !named && i < given.count; i++)
        suppose_unnamed(task, &scope, given.items[i], i, clause->premises.count);
    const Formula *goal =
        formula_substitute(logic, formula_atom(logic, motive->predicate, clause->values), renaming);
    if (logic->fault)
        return NULL;
    if (!motive->is_inductive && clause->values.count) {
        if (!suppose_equations(task, &scope, goal->left))
            return NULL;
        goal = goal->right;
    }
    kernel->names = scope.variables;
    const char *key = branch->has_key ? text_squeeze(logic->arena, branch->written->code.text)
                                      : key_text(logic->arena, clauses, number);
    task->elaborator->spare_branch = branch->written ? key : NULL;
    const Derivation *derivation = branch->written
                                       ? prove_steps(task, scope, goal, branch->written->proof)
                                       : prove_omitted(task, scope, motive, goal, key);
    derivation = kernel_restate(kernel, derivation, goal);
    for (const Assumption *u = scope.context; u != task->scope.context; u = hypothesis(u)->outer)
        derivation = kernel_implies_intro(kernel, derivation);
    for (size_t i = clause->variables.count; i-- > 0;)
        derivation = kernel_forall_intro(kernel, variables[i], derivation);
    kernel->names = task->scope.variables;
    return derivation;
}

const Derivation *const *prove_branches(const Task *task, const Clauses *clauses,
                                        const Motive *motive) {
    Arena *arena = task->logic->arena;
    const size_t count = clauses->list.count;
    const Argument *map = task_part(task, "of");
    if (!map || report_flaw(task, map->flaw))
        return NULL;
    Branch *branches = ARENA_ARRAY(arena, Branch, count);
    for (size_t i = 0; i < map->items.count; i++)
        if (!place_branch(task, clauses, map->items.items[i], branches))
            return NULL;
    const Derivation **proved = ARENA_ARRAY(arena, const Derivation *, count);
    for (size_t i = 0; i < count; i++) {
        proved[i] = prove_branch(task, clauses, i, motive, &branches[i]);
        if (!proved[i])
            return NULL;
    }
    return proved;
}
