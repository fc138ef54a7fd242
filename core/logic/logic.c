/* Constructors: they check sorts, and work out each node's extent and traits from its parts. */
#include "core/logic/logic.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/logic/concurrency.h"
#include "core/logic/occurrence.h"
#include "core/logic/realizability.h"
#include "core/logic/substitute.h"

static const unsigned ANYWHERE =
    HAS_DISJUNCTION | HAS_VARIABLE | HAS_REALIZER | HAS_GIVEN | HAS_CONCURRENCY;
static const unsigned DISJUNCTIONS = HAS_DISJUNCTION | HAS_POSITIVE_DISJUNCTION;

static bool fail(Logic *logic, const char *fault) {
    if (!logic->fault)
        logic->fault = fault;
    return false;
}

static bool fail_at_limit(Logic *logic, const char *what, int limit, const char *unit) {
    return !logic->fault &&
           fail(logic, text_format(logic->arena, "%s the limit of %d %s", what, limit, unit));
}

bool logic_spend(Logic *logic) {
    if (++logic->work > LIMIT_LOGIC_WORK)
        return fail_at_limit(logic, "building and unfolding the formulas here passes",
                             LIMIT_LOGIC_WORK, "nodes");
    if (logic->arena->bytes > LIMIT_THEORY_BYTES)
        return fail_at_limit(logic, "the theory passes", LIMIT_THEORY_BYTES / MEBIBYTE, "MiB");
    return !logic->fault;
}

static bool admit(Logic *logic, Extent extent) {
    if (extent.height > LIMIT_FORMULA_HEIGHT)
        return fail_at_limit(logic, "with its abbreviations unfolded, a formula here passes",
                             LIMIT_FORMULA_HEIGHT, "levels");
    if (extent.size > LIMIT_FORMULA_SIZE)
        return fail_at_limit(logic, "a formula here passes", LIMIT_FORMULA_SIZE, "symbols");
    return logic_spend(logic);
}

static Extent beside(Extent a, Extent b) {
    return (Extent){a.size + b.size, a.height > b.height ? a.height : b.height};
}

static Extent above(Extent parts, uint32_t levels) {
    return (Extent){parts.size + 1, parts.height + levels};
}

static Extent terms_extent(Terms terms) {
    Extent extent = {0, 0};
    for (size_t i = 0; i < terms.count; i++)
        extent = beside(extent, terms.items[i]->extent);
    return extent;
}

static Terms copy_terms(Logic *logic, Terms terms) {
    return (Terms){terms.count,
                   arena_copy(logic->arena, terms.items, terms.count * sizeof(Term *))};
}

static bool terms_fit(Logic *logic, Terms terms, Arity arity) {
    bool fit = terms.count == arity.count;
    for (size_t i = 0; fit && i < terms.count; i++)
        fit = terms.items[i]->sort == arity.sorts[i];
    return fit || fail(logic, "the sorts of the arguments do not fit");
}

bool arity_equal(Arity a, Arity b) {
    for (size_t i = 0; a.count == b.count && i < a.count; i++)
        if (a.sorts[i] != b.sorts[i])
            return false;
    return a.count == b.count;
}

Arity arity_of(Logic *logic, Variables variables) {
    const Sort **sorts = ARENA_ARRAY(logic->arena, const Sort *, variables.count);
    for (size_t i = 0; i < variables.count; i++)
        sorts[i] = variables.items[i]->sort;
    return (Arity){variables.count, sorts};
}

const Variable *variable_new(Logic *logic, const char *name, const Sort *sort) {
    Variable *variable = ARENA_NEW(logic->arena, Variable);
    *variable = (Variable){name, sort, ++logic->clock};
    return variable;
}

Variables variables_renew(Logic *logic, Variables variables) {
    const Variable **fresh = ARENA_ARRAY(logic->arena, const Variable *, variables.count);
    for (size_t i = 0; i < variables.count; i++)
        fresh[i] = variable_new(logic, variables.items[i]->name, variables.items[i]->sort);
    return (Variables){variables.count, fresh};
}

Terms variables_as_terms(Logic *logic, Variables variables) {
    const Term **terms = ARENA_ARRAY(logic->arena, const Term *, variables.count);
    for (size_t i = 0; i < variables.count; i++)
        terms[i] = term_variable(logic, variables.items[i]);
    return (Terms){variables.count, terms};
}

static Function *function_new(Logic *logic, const char *name, Arity arity, const Sort *result) {
    Function *function = ARENA_NEW(logic->arena, Function);
    *function =
        (Function){.name = name, .operation = OPERATION_DECLARED, .arity = arity, .result = result};
    return function;
}

const Function *function_declare(Logic *logic, const char *name, Arity arity, const Sort *result) {
    return function_new(logic, name, arity, result);
}

const Function *function_construct(Logic *logic, const char *name, Arity arity,
                                   const Sort *result) {
    Function *function = function_new(logic, name, arity, result);
    function->is_constructor = true;
    return function;
}

static Function *abbreviation_new(Logic *logic, const char *name, Variables variables,
                                  const Term *body) {
    if (!term_is_closed(body, variables))
        fail(logic, "the body of an abbreviation is not closed");
    Function *function = function_new(logic, name, arity_of(logic, variables), body->sort);
    function->variables = variables;
    function->body = body;
    return function;
}

const Function *function_define(Logic *logic, const char *name, Variables variables,
                                const Term *body) {
    return abbreviation_new(logic, name, variables, body);
}

static const Term *keep_term(Logic *logic, Term term) {
    for (size_t i = 0; i < term.arguments.count; i++) {
        const Term *argument = term.arguments.items[i];
        const unsigned binds = argument->loose ? function_binds(term.function, i) : 0;
        if (argument->youngest > term.youngest)
            term.youngest = argument->youngest;
        if (argument->loose > term.loose + binds)
            term.loose = argument->loose - binds;
    }
    return admit(logic, term.extent) ? arena_copy(logic->arena, &term, sizeof term) : logic->zero;
}

const Term *term_variable(Logic *logic, const Variable *variable) {
    return keep_term(logic, (Term){TERM_VARIABLE,
                                   {1, 1},
                                   variable->sort,
                                   .variable = variable,
                                   .youngest = variable->birth});
}

const Term *term_numeral(Logic *logic, const char *digits) {
    return keep_term(logic, (Term){TERM_NUMERAL,
                                   {1, 1},
                                   logic->real,
                                   .value = rational_of_decimal(logic->arena, digits),
                                   .digits = digits});
}

static const Term *apply(Logic *logic, const Function *function, Terms arguments,
                         const void *look) {
    if (function->former == FORMER_FIX && !type_may_be_fixed(arguments.items[0]))
        fail(logic, "in fix α. ρ, α must be strictly positive in ρ, and ρ more than α");
    if (!terms_fit(logic, arguments, function->arity))
        return logic->zero;
    const uint32_t levels = 1 + (function->body ? function->body->extent.height : 0);
    return keep_term(
        logic, (Term){TERM_APPLICATION, above(terms_extent(arguments), levels), function->result,
                      .function = function, .look = look, .arguments = copy_terms(logic, arguments),
                      .loose = function->former == FORMER_INDEX ? function->index + 1 : 0});
}

const Term *term_apply(Logic *logic, const Function *function, Terms arguments) {
    return apply(logic, function, arguments, NULL);
}

const Term *term_with(Logic *logic, const Term *term, const Term *const *arguments) {
    return apply(logic, term->function, (Terms){term->arguments.count, arguments}, term->look);
}

const Term *term_looking(Logic *logic, const Term *term, const void *look) {
    if (!look || term->kind != TERM_APPLICATION)
        return term;
    Term *copy = arena_copy(logic->arena, term, sizeof *term);
    copy->look = look;
    return copy;
}

const Term *term_operate(Logic *logic, Operation operation, const Term *first, const Term *second) {
    const Term *arguments[] = {first, second};
    return term_apply(logic, logic->operations[operation], (Terms){second ? 2 : 1, arguments});
}

/* The placeholder for an abstraction is one too, since callers may count on its variables. */
static const Predicate *keep_predicate(Logic *logic, Predicate predicate) {
    if (!admit(logic, predicate.extent))
        predicate = predicate.kind == PREDICATE_ABSTRACTION
                        ? (Predicate){PREDICATE_ABSTRACTION,
                                      0,
                                      {1, 1},
                                      NULL,
                                      predicate.arity,
                                      .variables = predicate.variables,
                                      .body = logic->falsity}
                        : (Predicate){PREDICATE_CONSTANT, 0, {1, 1}, "?", .arity = predicate.arity};
    return arena_copy(logic->arena, &predicate, sizeof predicate);
}

const Predicate *predicate_declare(Logic *logic, PredicateKind kind, const char *name,
                                   Arity arity) {
    const unsigned traits = kind == PREDICATE_VARIABLE ? HAS_VARIABLE | HAS_POSITIVE_VARIABLE : 0;
    return keep_predicate(logic, (Predicate){kind, traits, {1, 1}, name, .arity = arity});
}

const Predicate *predicate_abstract(Logic *logic, Variables variables, const Formula *body) {
    variables.items =
        arena_copy(logic->arena, variables.items, variables.count * sizeof(Variable *));
    return keep_predicate(
        logic, (Predicate){PREDICATE_ABSTRACTION, body->traits, above(body->extent, 1), NULL,
                           arity_of(logic, variables), .variables = variables, .body = body});
}

/* The body's own predicate variables are all bound, so only the parameters bring free ones. */
const Predicate *predicate_defined(Logic *logic, const Definition *definition,
                                   Predicates parameters) {
    parameters.items =
        arena_copy(logic->arena, parameters.items, parameters.count * sizeof(Predicate *));
    if (definition->purpose)
        return keep_predicate(logic, realizability_predicate(logic, definition, parameters));
    unsigned traits =
        definition->body->traits & (DISJUNCTIONS | HAS_REALIZER | HAS_GIVEN | HAS_CONCURRENCY);
    Extent extent = {0, 0};
    bool fit = parameters.count == definition->parameters.count;
    for (size_t i = 0; fit && i < parameters.count; i++) {
        const Predicate *parameter = parameters.items[i];
        fit = arity_equal(parameter->arity, definition->parameters.items[i]->arity);
        extent = beside(extent, parameter->extent);
        if (definition->occurrences[i] & OCCURS_POSITIVELY)
            traits |= parameter->traits;
        else if (definition->occurrences[i])
            traits |= parameter->traits & ANYWHERE;
    }
    if (!fit)
        fail(logic, "the predicates in braces do not fit");
    const Predicate *defined =
        keep_predicate(logic, (Predicate){PREDICATE_DEFINED, traits,
                                          above(extent, 1 + definition->body->extent.height),
                                          definition->name, arity_of(logic, definition->variables),
                                          .definition = definition, .parameters = parameters});
    if (parameters.count && (definition->body->traits & HAS_CONCURRENCY) && !logic->fault)
        require_strictness(logic, defined);
    return defined;
}

const Definition *definition_new(Logic *logic, Definition draft) {
    const size_t count = draft.parameters.count;
    const bool recursive = draft.kind != DEFINITION_ABBREVIATION;
    const Predicate **bound = ARENA_ARRAY(logic->arena, const Predicate *, count + 1);
    unsigned *occurrences = ARENA_ARRAY(logic->arena, unsigned, count);
    for (size_t i = 0; i < count; i++) {
        bound[i] = draft.parameters.items[i];
        occurrences[i] = formula_occurrences(draft.body, bound[i]);
    }
    bound[count] = draft.self;
    const Predicates binders = {count + recursive, bound};
    if (!predicates_are_distinct_variables(binders) ||
        !formula_is_closed(draft.body, draft.variables, binders))
        return NULL;
    if (recursive && (!arity_equal(draft.self->arity, arity_of(logic, draft.variables)) ||
                      formula_occurrences(draft.body, draft.self) & OCCURS_IN_PREMISE))
        return NULL;
    draft.occurrences = occurrences;
    return arena_copy(logic->arena, &draft, sizeof draft);
}

static const Formula *keep_formula(Logic *logic, Formula formula) {
    return admit(logic, formula.extent) ? arena_copy(logic->arena, &formula, sizeof formula)
                                        : logic->falsity;
}

const Formula *formula_atom(Logic *logic, const Predicate *predicate, Terms arguments) {
    Arity arity = predicate->arity;
    const Sort *same[2];
    if (predicate == logic->equals && arguments.count) {
        same[0] = same[1] = arguments.items[0]->sort;
        arity.sorts = same;
    }
    if (!terms_fit(logic, arguments, arity))
        return logic->falsity;
    for (size_t i = 0; i < arguments.count; i++)
        if (arguments.items[i]->loose)
            fail(logic, "a variable of λ, case or fix is used outside it");
    if (predicate->kind == PREDICATE_ABSTRACTION)
        return formula_substitute(logic, predicate->body,
                                  bind_terms(logic, predicate->variables, arguments, NULL));
    Extent extent = above(terms_extent(arguments), predicate->extent.height);
    extent.size += predicate->extent.size;
    return keep_formula(logic, (Formula){FORMULA_ATOM, NOTATION_PLAIN, predicate->traits, extent,
                                         .predicate = predicate,
                                         .arguments = copy_terms(logic, arguments)});
}

const Formula *formula_relate(Logic *logic, const Predicate *relation, const Term *left,
                              const Term *right) {
    const Term *sides[] = {left, right};
    return formula_atom(logic, relation, (Terms){2, sides});
}

const Formula *formula_connect(Logic *logic, FormulaKind kind, const Formula *left,
                               const Formula *right) {
    const unsigned traits = (kind == FORMULA_IMPLIES ? left->traits & ANYWHERE : left->traits) |
                            right->traits | (kind == FORMULA_OR ? DISJUNCTIONS : 0);
    return keep_formula(logic, (Formula){kind, NOTATION_PLAIN, traits,
                                         above(beside(left->extent, right->extent), 1),
                                         .left = left, .right = right});
}

const Formula *formula_quantify(Logic *logic, FormulaKind kind, const Variable *variable,
                                const Formula *body) {
    return keep_formula(logic, (Formula){kind, NOTATION_PLAIN, body->traits, above(body->extent, 1),
                                         .variable = variable, .body = body});
}

const Formula *formula_not(Logic *logic, const Formula *formula) {
    return formula_connect(logic, FORMULA_IMPLIES, formula, logic->falsity);
}

const Formula *formula_written_as(Logic *logic, const Formula *formula, Notation notation) {
    if (formula->notation == notation)
        return formula;
    Formula written = *formula;
    written.notation = notation;
    return keep_formula(logic, written);
}

Variables predicate_variables(Logic *logic, const Predicate *predicate) {
    static const char *const names[] = {"x", "y", "z"};
    const Arity arity = predicate->arity;
    while (purpose_of(predicate))
        predicate = predicate->parameters.items[0];
    const Variables named = predicate->kind == PREDICATE_ABSTRACTION ? predicate->variables
                            : predicate->kind == PREDICATE_DEFINED
                                ? predicate->definition->variables
                                : (Variables){0};
    const Variable **fresh = ARENA_ARRAY(logic->arena, const Variable *, arity.count);
    for (size_t i = 0; i < arity.count; i++)
        fresh[i] =
            variable_new(logic,
                         i < named.count                          ? named.items[i]->name
                         : sort_is_of_rifp(logic, arity.sorts[i]) ? "a"
                                                                  : names[i % COUNT_OF(names)],
                         arity.sorts[i]);
    return (Variables){arity.count, fresh};
}

static Variables fresh_arguments(Logic *logic, const Predicate *one, const Predicate *other) {
    return predicate_variables(
        logic,
        one->kind != PREDICATE_ABSTRACTION && other->kind == PREDICATE_ABSTRACTION ? other : one);
}

static const Formula *connect_at(Logic *logic, FormulaKind kind, const Predicate *left,
                                 const Predicate *right, Variables variables) {
    const Terms arguments = variables_as_terms(logic, variables);
    return formula_connect(logic, kind, formula_atom(logic, left, arguments),
                           formula_atom(logic, right, arguments));
}

const Formula *formula_inclusion(Logic *logic, const Predicate *smaller, const Predicate *larger) {
    const Variables variables = fresh_arguments(logic, smaller, larger);
    const Formula *formula = connect_at(logic, FORMULA_IMPLIES, smaller, larger, variables);
    for (size_t i = variables.count; i-- > 0;)
        formula = formula_quantify(logic, FORMULA_FORALL, variables.items[i], formula);
    return formula_written_as(logic, formula, NOTATION_SUBSET);
}

const Predicate *predicate_connect(Logic *logic, FormulaKind kind, const Predicate *left,
                                   const Predicate *right) {
    const Variables variables = fresh_arguments(logic, left, right);
    return predicate_abstract(logic, variables, connect_at(logic, kind, left, right, variables));
}

static void define_reals(Logic *logic) {
    static const char *const names[] = {"+", "−", "·", "/", "max", "−", "2^"};
    Sort *real = ARENA_NEW(logic->arena, Sort);
    real->name = "real";
    logic->real = real;
    const Sort **reals = ARENA_ARRAY(logic->arena, const Sort *, 2);
    reals[0] = reals[1] = real;
    for (Operation operation = OPERATION_ADD; operation < OPERATION_ABSOLUTE; operation++) {
        const Arity arity = {operation < OPERATION_NEGATE ? 2 : 1, reals};
        Function *function = function_new(logic, names[operation], arity, real);
        function->operation = operation;
        logic->operations[operation] = function;
    }
    const Variable *x = variable_new(logic, "x", real);
    const Variables just_x = variables_renew(logic, (Variables){1, &x});
    const Term *term = term_variable(logic, just_x.items[0]);
    const Term *negated = term_operate(logic, OPERATION_NEGATE, term, NULL);
    Function *absolute =
        abbreviation_new(logic, "abs", just_x, term_operate(logic, OPERATION_MAX, term, negated));
    absolute->operation = OPERATION_ABSOLUTE;
    logic->operations[OPERATION_ABSOLUTE] = absolute;
    logic->zero = term_numeral(logic, "0");
    logic->equals = predicate_declare(logic, PREDICATE_CONSTANT, "=", (Arity){2, reals});
    logic->less = predicate_declare(logic, PREDICATE_CONSTANT, "<", (Arity){2, reals});
    logic->at_most = predicate_declare(logic, PREDICATE_CONSTANT, "≤", (Arity){2, reals});
}

void logic_init(Logic *logic, Arena *arena) {
    *logic = (Logic){.arena = arena};
    define_reals(logic);
    /* False is μ(λX. X). */
    const Predicate *self = predicate_declare(logic, PREDICATE_VARIABLE, "False", (Arity){0});
    const Definition *falsity =
        definition_new(logic, (Definition){"False", DEFINITION_LEAST, .self = self,
                                           .body = formula_atom(logic, self, (Terms){0})});
    logic->falsity =
        formula_atom(logic, predicate_defined(logic, falsity, (Predicates){0}), (Terms){0});
    concurrency_init(logic);
}
