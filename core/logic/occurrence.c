#include "core/logic/occurrence.h"

typedef struct Scope {
    Variables variables;
    const struct Scope *outer;
} Scope;

/* A search for a free object variable that passes `test`, or a predicate variable not `allowed`. */
typedef struct Search {
    VariableTest *test;
    const void *data;
    const Predicates *allowed; /* NULL allows all */
    const Predicate *sought;   /* may be NULL */
    uint64_t since;            /* no variable that was born before this passes */
} Search;

static bool is_bound(const Variable *variable, const Scope *scope) {
    for (; scope; scope = scope->outer)
        for (size_t i = 0; i < scope->variables.count; i++)
            if (scope->variables.items[i] == variable)
                return true;
    return false;
}

static bool is_among(const Predicate *predicate, Predicates predicates) {
    for (size_t i = 0; i < predicates.count; i++)
        if (predicates.items[i] == predicate)
            return true;
    return false;
}

static bool search_terms(const Search *search, Terms terms, const Scope *scope) {
    for (size_t i = 0; i < terms.count; i++) {
        const Term *term = terms.items[i];
        if (term->youngest == 0 || term->youngest < search->since)
            continue;
        if (term->kind == TERM_VARIABLE
                ? search->test(term->variable, search->data) && !is_bound(term->variable, scope)
                : search_terms(search, term->arguments, scope))
            return true;
    }
    return false;
}

static bool search_formula(const Search *search, const Formula *formula, const Scope *scope);

static bool search_predicate(const Search *search, const Predicate *predicate, const Scope *scope) {
    if (predicate->kind == PREDICATE_VARIABLE)
        return predicate == search->sought ||
               (search->allowed && !is_among(predicate, *search->allowed));
    if (predicate->kind == PREDICATE_ABSTRACTION)
        return search_formula(search, predicate->body, &(Scope){predicate->variables, scope});
    for (size_t i = 0; predicate->kind == PREDICATE_DEFINED && i < predicate->parameters.count; i++)
        if (search_predicate(search, predicate->parameters.items[i], scope))
            return true;
    return false;
}

static bool search_formula(const Search *search, const Formula *formula, const Scope *scope) {
    if (formula->kind == FORMULA_ATOM)
        return search_terms(search, formula->arguments, scope) ||
               search_predicate(search, formula->predicate, scope);
    if (formula_is_quantifier(formula))
        return search_formula(search, formula->body, &(Scope){{1, &formula->variable}, scope});
    return search_formula(search, formula->left, scope) ||
           search_formula(search, formula->right, scope);
}

bool term_has_free(const Term *term, VariableTest *test, const void *data) {
    return search_terms(&(Search){test, data, NULL}, (Terms){1, &term}, NULL);
}

bool formula_has_free(const Formula *formula, VariableTest *test, const void *data) {
    return search_formula(&(Search){test, data, NULL}, formula, NULL);
}

static bool is_same(const Variable *variable, const void *wanted) {
    return variable == wanted;
}

static bool is_any(const Variable *variable, const void *unused) {
    (void)variable;
    (void)unused;
    return true;
}

bool formula_mentions(const Formula *formula, const Variable *variable) {
    return search_formula(&(Search){is_same, variable, .since = variable->birth}, formula, NULL);
}

bool term_mentions(const Term *term, const Variable *variable) {
    return search_terms(&(Search){is_same, variable, .since = variable->birth}, (Terms){1, &term},
                        NULL);
}

bool predicate_mentions(const Predicate *predicate, const Variable *variable) {
    return search_predicate(&(Search){is_same, variable, NULL}, predicate, NULL);
}

static bool is_none(const Variable *variable, const void *unused) {
    return !is_any(variable, unused);
}

bool predicate_names_variable(const Predicate *predicate, const Predicate *variable) {
    return search_predicate(&(Search){is_none, .sought = variable}, predicate, NULL);
}

struct Gathering {
    VECTOR(const Term *) terms;
    const Variable *last;
};

static bool is_unlisted(const Variable *variable, const void *list) {
    struct Gathering *gathering = (struct Gathering *)list;
    for (size_t i = 0; i < gathering->terms.count; i++)
        if (gathering->terms.items[i]->variable == variable)
            return false;
    gathering->last = variable;
    return true;
}

Terms formula_free_variables(Logic *logic, const Formula *formula) {
    struct Gathering gathering = {0};
    while (formula_has_free(formula, is_unlisted, &gathering) && logic_spend(logic)) {
        const Term *term = term_variable(logic, gathering.last);
        if (!logic->fault)
            VECTOR_PUSH(logic->arena, gathering.terms, term);
    }
    return (Terms){gathering.terms.count, gathering.terms.items};
}

bool term_is_closed(const Term *term, Variables variables) {
    return !search_terms(&(Search){is_any, NULL, NULL}, (Terms){1, &term},
                         &(Scope){variables, NULL});
}

bool formula_is_closed(const Formula *formula, Variables variables, Predicates parameters) {
    return !search_formula(&(Search){is_any, NULL, &parameters}, formula,
                           &(Scope){variables, NULL});
}

bool predicates_are_distinct_variables(Predicates predicates) {
    for (size_t i = 0; i < predicates.count; i++)
        if (predicates.items[i]->kind != PREDICATE_VARIABLE ||
            is_among(predicates.items[i], (Predicates){i, predicates.items}))
            return false;
    return true;
}

/* Occurrences inside a part, seen from outside, where the part itself occurs as `part`. */
static unsigned through(unsigned part, unsigned inside) {
    return (part & OCCURS_POSITIVELY ? inside : 0) |
           ((part & OCCURS_IN_PREMISE) && inside ? OCCURS_IN_PREMISE : 0);
}

static unsigned predicate_occurrences(const Predicate *predicate, const Predicate *variable) {
    if (predicate->kind == PREDICATE_ABSTRACTION)
        return formula_occurrences(predicate->body, variable);
    unsigned found = predicate == variable ? OCCURS_POSITIVELY : 0;
    for (size_t i = 0; predicate->kind == PREDICATE_DEFINED && i < predicate->parameters.count; i++)
        found |= through(predicate->definition->occurrences[i],
                         predicate_occurrences(predicate->parameters.items[i], variable));
    return found;
}

unsigned formula_occurrences(const Formula *formula, const Predicate *variable) {
    if (!(formula->traits & (HAS_VARIABLE | HAS_GIVEN)))
        return 0;
    if (formula->kind == FORMULA_ATOM)
        return predicate_occurrences(formula->predicate, variable);
    if (formula_is_quantifier(formula))
        return formula_occurrences(formula->body, variable);
    const unsigned left = formula->kind == FORMULA_IMPLIES ? OCCURS_IN_PREMISE : OCCURS_POSITIVELY;
    return through(left, formula_occurrences(formula->left, variable)) |
           formula_occurrences(formula->right, variable);
}

bool formula_is_nc(const Formula *formula) {
    return !(formula->traits & (HAS_DISJUNCTION | HAS_VARIABLE));
}

bool predicate_is_harrop(const Predicate *predicate, Predicates constants) {
    if (predicate->traits & HAS_POSITIVE_DISJUNCTION)
        return false;
    if (!(predicate->traits & HAS_POSITIVE_VARIABLE))
        return true;
    if (predicate->kind == PREDICATE_VARIABLE)
        return is_among(predicate, constants);
    if (predicate->kind == PREDICATE_ABSTRACTION)
        return formula_is_harrop(predicate->body, constants);
    for (size_t i = 0; predicate->kind == PREDICATE_DEFINED && i < predicate->parameters.count; i++)
        if ((predicate->definition->occurrences[i] & OCCURS_POSITIVELY) &&
            !predicate_is_harrop(predicate->parameters.items[i], constants))
            return false;
    return true;
}

bool formula_is_harrop(const Formula *formula, Predicates constants) {
    if (!(formula->traits & (HAS_POSITIVE_DISJUNCTION | HAS_POSITIVE_VARIABLE)))
        return true;
    if ((formula->traits & HAS_POSITIVE_DISJUNCTION) || constants.count == 0)
        return false;
    if (formula->kind == FORMULA_ATOM)
        return predicate_is_harrop(formula->predicate, constants);
    if (formula_is_quantifier(formula))
        return formula_is_harrop(formula->body, constants);
    return formula_is_harrop(formula->right, constants) &&
           (formula->kind == FORMULA_IMPLIES || formula_is_harrop(formula->left, constants));
}
