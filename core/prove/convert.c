#include "core/prove/convert.h"

#include "core/logic/equal.h"
#include "core/logic/occurrence.h"
#include "core/logic/rifp.h"
#include "core/logic/substitute.h"
#include "core/prove/compute.h"

typedef struct Difference {
    const Variable *place;
    const Term *found, *wanted;
    const Derivation *equation;
} Difference;

typedef struct Matcher {
    const Task *task;
    Conversion *conversion;
    uint64_t start;          /* variables born after this are bound ones, opened for matching */
    const Formula *unproved; /* the first equation that arith refused */
    bool gave_up;            /* arith passed its limit, so it is not asked again */
} Matcher;

static bool is_bound(const Variable *variable, const void *matcher) {
    return variable->birth > ((const Matcher *)matcher)->start;
}

static const Term *prove_equal(Matcher *matcher, const Term *found, const Term *wanted) {
    const Task *task = matcher->task;
    Logic *logic = task->logic;
    for (size_t i = 0; i < matcher->conversion->differences.count; i++) {
        const Difference known = matcher->conversion->differences.items[i];
        if (term_equal(logic, known.found, found) && term_equal(logic, known.wanted, wanted))
            return term_variable(logic, known.place);
    }
    if (matcher->gave_up)
        return NULL;
    const Formula *equation = formula_relate(logic, logic->equals, found, wanted);
    Verdict verdict;
    const Difference difference = {
        variable_new(logic, "z", logic->real), found, wanted,
        kernel_arith(task->kernel, task->scope.context, equation, NULL, 0, &verdict)};
    if (!difference.equation) {
        matcher->gave_up = verdict.outcome == ARITH_GAVE_UP;
        matcher->unproved = matcher->unproved ? matcher->unproved : equation;
        return NULL;
    }
    VECTOR_PUSH(logic->arena, matcher->conversion->differences, difference);
    return term_variable(logic, difference.place);
}

/* Each of these gives the common template of two expressions, or NULL if they have none. */

static const Term *match_term(Matcher *matcher, const Term *found, const Term *wanted);

static bool match_terms(Matcher *matcher, Terms found, Terms wanted, Terms *template) {
    const Term **terms = ARENA_ARRAY(matcher->task->logic->arena, const Term *, found.count);
    *template = (Terms){found.count, terms};
    for (size_t i = 0; i < found.count; i++) {
        terms[i] = match_term(matcher, found.items[i], wanted.items[i]);
        if (!terms[i])
            return false;
    }
    return true;
}

static const Term *match_spelling(Matcher *matcher, const Term *found, const Term *wanted) {
    Logic *logic = matcher->task->logic;
    if (term_equal(logic, found, wanted))
        return wanted;
    if (found->sort != wanted->sort || logic->fault)
        return NULL;
    if (found->sort == logic->real && !term_has_free(found, is_bound, matcher) &&
        !term_has_free(wanted, is_bound, matcher)) {
        const Term *place = prove_equal(matcher, found, wanted);
        if (place)
            return place;
    }
    const size_t mark = matcher->conversion->differences.count;
    if (found->kind == TERM_APPLICATION && wanted->kind == TERM_APPLICATION &&
        found->function == wanted->function) {
        Terms arguments;
        if (match_terms(matcher, found->arguments, wanted->arguments, &arguments))
            return term_with(logic, wanted, arguments.items);
        if (found->function->operation != OPERATION_DECLARED)
            return NULL;
    }
    matcher->conversion->differences.count = mark;
    if (term_is_abbreviation(found))
        return match_term(matcher, term_unfold(logic, found), wanted);
    return term_is_abbreviation(wanted) ? match_term(matcher, found, term_unfold(logic, wanted))
                                        : NULL;
}

/* The laws have their say only where all else fails. */
static const Term *match_term(Matcher *matcher, const Term *found, const Term *wanted) {
    Logic *logic = matcher->task->logic;
    const size_t mark = matcher->conversion->differences.count;
    const bool same_sort = found->sort == wanted->sort;
    const Term *template = match_spelling(matcher, found, wanted);
    if (template || !same_sort || sort_is_of_rifp(logic, found->sort) || matcher->gave_up ||
        term_has_free(found, is_bound, matcher) || term_has_free(wanted, is_bound, matcher))
        return template;
    const Derivation *equation = derive_by_computing(matcher->task, found, wanted);
    if (!equation)
        return NULL;
    const Difference difference = {variable_new(logic, "z", found->sort), found, wanted, equation};
    matcher->conversion->differences.count = mark;
    VECTOR_PUSH(logic->arena, matcher->conversion->differences, difference);
    return term_variable(logic, difference.place);
}

static const Formula *match_formula(Matcher *matcher, const Formula *found, const Formula *wanted);

static const Predicate *match_predicate(Matcher *matcher, const Predicate *found,
                                        const Predicate *wanted) {
    Logic *logic = matcher->task->logic;
    if (found == wanted ||
        (predicate_is_fixed_point(found) && predicate_equal(logic, found, wanted)))
        return wanted;
    if (found->kind != PREDICATE_DEFINED || wanted->kind != PREDICATE_DEFINED ||
        found->definition != wanted->definition ||
        (found->definition->purpose && predicate_is_fixed_point(found)))
        return NULL;
    const Predicate **parameters =
        ARENA_ARRAY(logic->arena, const Predicate *, found->parameters.count);
    for (size_t i = 0; i < found->parameters.count; i++) {
        const Arity arity = found->parameters.items[i]->arity;
        const Variable **fresh = ARENA_ARRAY(logic->arena, const Variable *, arity.count);
        for (size_t k = 0; k < arity.count; k++)
            fresh[k] = variable_new(logic, "x", arity.sorts[k]);
        const Variables variables = {arity.count, fresh};
        const Terms terms = variables_as_terms(logic, variables);
        const Formula *body =
            match_formula(matcher, formula_atom(logic, found->parameters.items[i], terms),
                          formula_atom(logic, wanted->parameters.items[i], terms));
        if (!body)
            return NULL;
        parameters[i] = predicate_abstract(logic, variables, body);
    }
    return predicate_defined(logic, found->definition,
                             (Predicates){found->parameters.count, parameters});
}

static const Formula *match_formula(Matcher *matcher, const Formula *found, const Formula *wanted) {
    Logic *logic = matcher->task->logic;
    if (formula_equal(logic, found, wanted))
        return wanted;
    if (logic->fault)
        return NULL;
    const size_t mark = matcher->conversion->differences.count;
    if (found->kind == FORMULA_ATOM && wanted->kind == FORMULA_ATOM) {
        const Predicate *predicate = match_predicate(matcher, found->predicate, wanted->predicate);
        Terms arguments;
        if (predicate && match_terms(matcher, found->arguments, wanted->arguments, &arguments))
            return formula_atom(logic, predicate, arguments);
    }
    matcher->conversion->differences.count = mark;
    if (formula_is_abbreviation(found) || formula_is_abbreviation(wanted))
        return match_formula(matcher, formula_expose(logic, found), formula_expose(logic, wanted));
    if (found->kind != wanted->kind || found->kind == FORMULA_ATOM)
        return NULL;
    if (!formula_is_quantifier(found)) {
        const Formula *left = match_formula(matcher, found->left, wanted->left);
        const Formula *right = left ? match_formula(matcher, found->right, wanted->right) : NULL;
        return right ? formula_connect(logic, found->kind, left, right) : NULL;
    }
    if (found->variable->sort != wanted->variable->sort)
        return NULL;
    const Variable *variable = variable_new(logic, wanted->variable->name, wanted->variable->sort);
    const Term *term = term_variable(logic, variable);
    const Formula *body = match_formula(matcher, formula_instance(logic, found, term),
                                        formula_instance(logic, wanted, term));
    return body ? formula_quantify(logic, found->kind, variable, body) : NULL;
}

static Matcher compare(const Task *task, const Formula *found, const Formula *wanted,
                       Conversion *conversion) {
    *conversion = (Conversion){.wanted = wanted};
    Matcher matcher = {task, conversion, task->logic->clock};
    conversion->template = match_formula(&matcher, found, wanted);
    task->elaborator->prover->arith_surrenders += matcher.gave_up;
    return matcher;
}

bool conversion_exists(const Task *task, const Formula *found, const Formula *wanted,
                       Conversion *conversion) {
    compare(task, found, wanted, conversion);
    return conversion->template != NULL;
}

bool conversion_find(const Task *task, Location where, const char *complaint, const Formula *found,
                     const Formula *wanted, Conversion *conversion) {
    const Matcher matcher = compare(task, found, wanted, conversion);
    if (conversion->template)
        return true;
    reject(task, where, wanted, found, "%s", complaint);
    if (matcher.unproved)
        add_detail(task, "",
                   text_format(task->logic->arena, "arith cannot prove %s%s",
                               task_text(task, matcher.unproved),
                               matcher.gave_up ? " within its limit on work" : ""));
    return false;
}

const Derivation *conversion_apply(const Task *task, const Conversion *conversion,
                                   const Derivation *derivation) {
    Logic *logic = task->logic;
    const Difference *differences = conversion->differences.items;
    for (size_t i = 0; derivation && i < conversion->differences.count; i++) {
        const Substitution *others = NULL;
        for (size_t k = 0; k < conversion->differences.count; k++)
            if (k != i)
                others = bind_term(logic, differences[k].place,
                                   k < i ? differences[k].wanted : differences[k].found, others);
        const Predicate *predicate =
            predicate_abstract(logic, (Variables){1, &differences[i].place},
                               formula_substitute(logic, conversion->template, others));
        derivation =
            kernel_congruence(task->kernel, predicate, derivation, differences[i].equation);
    }
    return conversion->differences.count
               ? kernel_restate(task->kernel, derivation, conversion->wanted)
               : derivation;
}
