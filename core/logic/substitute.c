#include "core/logic/substitute.h"

#include "core/logic/realizability.h"

struct Substitution {
    const void *variable; /* a Variable with a term, or a Predicate with a predicate */
    union {
        const Term *term;
        const Predicate *predicate;
    };
    const Substitution *rest;
    uint64_t oldest; /* of its object variables: a term with none so young stays as it is */
};

static const Substitution *extend(Logic *logic, Substitution entry, bool fits) {
    if (!fits && !logic->fault)
        logic->fault = "a substitution does not respect sorts";
    if (entry.rest && entry.rest->oldest < entry.oldest)
        entry.oldest = entry.rest->oldest;
    return arena_copy(logic->arena, &entry, sizeof entry);
}

const Substitution *bind_term(Logic *logic, const Variable *variable, const Term *term,
                              const Substitution *rest) {
    return extend(logic,
                  (Substitution){variable, .term = term, .rest = rest, .oldest = variable->birth},
                  variable->sort == term->sort);
}

const Substitution *bind_terms(Logic *logic, Variables variables, Terms terms,
                               const Substitution *rest) {
    for (size_t i = 0; i < variables.count; i++)
        rest = bind_term(logic, variables.items[i], terms.items[i], rest);
    return rest;
}

const Substitution *bind_predicates(Logic *logic, Predicates variables, Predicates predicates,
                                    const Substitution *rest) {
    for (size_t i = 0; i < variables.count; i++) {
        const Predicate *variable = variables.items[i];
        rest = extend(logic,
                      (Substitution){variable, .predicate = predicates.items[i], .rest = rest,
                                     .oldest = UINT64_MAX},
                      arity_equal(variable->arity, predicates.items[i]->arity));
    }
    return rest;
}

static const Substitution *find(const Substitution *substitution, const void *variable) {
    while (substitution && substitution->variable != variable)
        substitution = substitution->rest;
    return substitution;
}

static const Term *substitute_under(Logic *logic, const Term *term,
                                    const Substitution *substitution, unsigned binders);

/* The very same list if nothing in it changes. `function` is NULL for the arguments of an atom. */
static Terms terms_substitute(Logic *logic, const Function *function, Terms terms,
                              const Substitution *substitution, unsigned binders) {
    const Term **changed = NULL;
    for (size_t i = 0; i < terms.count; i++) {
        const Term *term = substitute_under(logic, terms.items[i], substitution,
                                            binders + (function ? function_binds(function, i) : 0));
        if (term != terms.items[i] && !changed)
            changed = arena_copy(logic->arena, terms.items, terms.count * sizeof(Term *));
        if (changed)
            changed[i] = term;
    }
    return changed ? (Terms){terms.count, changed} : terms;
}

static const Term *substitute_under(Logic *logic, const Term *term,
                                    const Substitution *substitution, unsigned binders) {
    if (term->youngest < substitution->oldest || !logic_spend(logic))
        return term;
    if (term->kind == TERM_VARIABLE) {
        const Substitution *entry = find(substitution, term->variable);
        return entry ? term_shift(logic, entry->term, binders) : term;
    }
    const Terms arguments =
        terms_substitute(logic, term->function, term->arguments, substitution, binders);
    return arguments.items == term->arguments.items ? term
                                                    : term_with(logic, term, arguments.items);
}

const Term *term_substitute(Logic *logic, const Term *term, const Substitution *substitution) {
    return substitution ? substitute_under(logic, term, substitution, 0) : term;
}

const Predicate *predicate_substitute(Logic *logic, const Predicate *predicate,
                                      const Substitution *substitution) {
    if (predicate->kind == PREDICATE_VARIABLE) {
        const Substitution *entry = find(substitution, predicate);
        return entry ? entry->predicate : predicate;
    }
    if (predicate->kind == PREDICATE_ABSTRACTION) {
        if (predicate->variables.count == 0) {
            const Formula *body = formula_substitute(logic, predicate->body, substitution);
            return body == predicate->body ? predicate
                                           : predicate_abstract(logic, predicate->variables, body);
        }
        const Variables fresh = variables_renew(logic, predicate->variables);
        substitution =
            bind_terms(logic, predicate->variables, variables_as_terms(logic, fresh), substitution);
        return predicate_abstract(logic, fresh,
                                  formula_substitute(logic, predicate->body, substitution));
    }
    if (predicate->kind == PREDICATE_CONSTANT || predicate->parameters.count == 0)
        return predicate;
    const size_t count = predicate->parameters.count;
    const Predicate **parameters = ARENA_ARRAY(logic->arena, const Predicate *, count);
    bool changed = false;
    for (size_t i = 0; i < count; i++) {
        parameters[i] = predicate_substitute(logic, predicate->parameters.items[i], substitution);
        changed |= parameters[i] != predicate->parameters.items[i];
    }
    return changed || !purpose_of(predicate)
               ? predicate_defined(logic, predicate->definition, (Predicates){count, parameters})
               : predicate;
}

const Formula *formula_substitute(Logic *logic, const Formula *formula,
                                  const Substitution *substitution) {
    if (!substitution || !logic_spend(logic))
        return formula;
    const Formula *result = NULL;
    if (formula->kind == FORMULA_ATOM) {
        const Predicate *predicate = predicate_substitute(logic, formula->predicate, substitution);
        const Terms arguments = terms_substitute(logic, NULL, formula->arguments, substitution, 0);
        if (predicate == formula->predicate && arguments.items == formula->arguments.items)
            return formula;
        result = formula_atom(logic, predicate, arguments);
    } else if (formula_is_quantifier(formula)) {
        const Variable *fresh =
            variable_new(logic, formula->variable->name, formula->variable->sort);
        substitution =
            bind_term(logic, formula->variable, term_variable(logic, fresh), substitution);
        result = formula_quantify(logic, formula->kind, fresh,
                                  formula_substitute(logic, formula->body, substitution));
    } else {
        const Formula *left = formula_substitute(logic, formula->left, substitution);
        const Formula *right = formula_substitute(logic, formula->right, substitution);
        if (left == formula->left && right == formula->right)
            return formula;
        result = formula_connect(logic, formula->kind, left, right);
    }
    return formula->notation ? formula_written_as(logic, result, formula->notation) : result;
}

const Formula *formula_instance(Logic *logic, const Formula *quantified, const Term *term) {
    return formula_substitute(logic, quantified->body,
                              bind_term(logic, quantified->variable, term, NULL));
}

bool term_is_abbreviation(const Term *term) {
    return term->kind == TERM_APPLICATION && term->function->body;
}

bool formula_is_abbreviation(const Formula *formula) {
    return formula->kind == FORMULA_ATOM &&
           predicate_is(formula->predicate, DEFINITION_ABBREVIATION);
}

const Term *term_unfold(Logic *logic, const Term *abbreviation) {
    const Function *function = abbreviation->function;
    return term_substitute(logic, function->body,
                           bind_terms(logic, function->variables, abbreviation->arguments, NULL));
}

static const Substitution *bind_parameters(Logic *logic, const Predicate *defined) {
    return bind_predicates(logic, defined->definition->parameters, defined->parameters, NULL);
}

const Formula *formula_unfold(Logic *logic, const Formula *abbreviation) {
    const Definition *definition = abbreviation->predicate->definition;
    if (definition->purpose)
        return realizability_unfold(logic, abbreviation);
    return formula_substitute(logic, definition->body,
                              bind_terms(logic, definition->variables, abbreviation->arguments,
                                         bind_parameters(logic, abbreviation->predicate)));
}

const Formula *formula_expose(Logic *logic, const Formula *formula) {
    while (formula_is_abbreviation(formula))
        formula = formula_unfold(logic, formula);
    return formula;
}

const Predicate *operator_apply(Logic *logic, const Predicate *fixed_point,
                                const Predicate *argument) {
    const Definition *definition = fixed_point->definition;
    if (definition->purpose)
        return realizability_operator(logic, fixed_point, argument);
    const Substitution *substitution =
        bind_predicates(logic, (Predicates){1, &definition->self}, (Predicates){1, &argument},
                        bind_parameters(logic, fixed_point));
    /* The variables are named as in P, so that a goal keeps its author's names. */
    const bool named = argument->kind == PREDICATE_ABSTRACTION && !logic->fault;
    const Variables variables =
        variables_renew(logic, named ? argument->variables : definition->variables);
    substitution = bind_terms(logic, definition->variables, variables_as_terms(logic, variables),
                              substitution);
    return predicate_abstract(logic, variables,
                              formula_substitute(logic, definition->body, substitution));
}
