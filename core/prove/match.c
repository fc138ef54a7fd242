#include "core/prove/match.h"

#include "core/logic/equal.h"
#include "core/logic/occurrence.h"

typedef struct Mismatch {
    const Term *pattern, *subject;
} Mismatch;

/* One match at work. */
typedef struct Walk {
    Matching *matching;
    uint64_t start; /* variables born after this are bound ones, opened on the way */
    bool is_loose;
    VECTOR(Mismatch) mismatches; /* the real terms that a loose match passed over */
} Walk;

void matching_add(Matching *matching, const Variable *unknown) {
    VECTOR_PUSH(matching->logic->arena, matching->unknowns, unknown);
}

const Formula *matching_open(Matching *matching, const Formula *quantified) {
    Logic *logic = matching->logic;
    const Variable *unknown =
        variable_new(logic, quantified->variable->name, quantified->variable->sort);
    matching_add(matching, unknown);
    return formula_instance(logic, quantified, term_variable(logic, unknown));
}

const Term *matching_value(const Matching *matching, const Variable *unknown) {
    for (size_t i = 0; i < matching->found.count; i++)
        if (matching->found.items[i].unknown == unknown)
            return matching->found.items[i].value;
    return NULL;
}

const Variable *matching_missing(const Matching *matching) {
    for (size_t i = 0; i < matching->unknowns.count; i++)
        if (!matching_value(matching, matching->unknowns.items[i]))
            return matching->unknowns.items[i];
    return NULL;
}

static bool is_open(const Variable *variable, const void *data) {
    const Matching *matching = data;
    for (size_t i = 0; i < matching->unknowns.count; i++)
        if (matching->unknowns.items[i] == variable)
            return !matching_value(matching, variable);
    return false;
}

static const Substitution *values(const Matching *matching) {
    const Substitution *substitution = NULL;
    for (size_t i = 0; i < matching->found.count; i++)
        substitution = bind_term(matching->logic, matching->found.items[i].unknown,
                                 matching->found.items[i].value, substitution);
    return substitution;
}

const Term *matched_term(const Matching *matching, const Term *pattern) {
    return term_substitute(matching->logic, pattern, values(matching));
}

const Formula *matched_formula(const Matching *matching, const Formula *pattern) {
    return formula_substitute(matching->logic, pattern, values(matching));
}

static bool is_bound(const Variable *variable, const void *walk) {
    return variable->birth > ((const Walk *)walk)->start;
}

static bool walk_term(Walk *walk, const Term *pattern, const Term *subject);

static bool walk_terms(Walk *walk, Terms patterns, Terms subjects) {
    for (size_t i = 0; i < patterns.count; i++)
        if (!walk_term(walk, patterns.items[i], subjects.items[i]))
            return false;
    return true;
}

static bool walk_variable(Walk *walk, const Term *pattern, const Term *subject) {
    Matching *matching = walk->matching;
    if (!is_open(pattern->variable, matching)) {
        const Term *value = matching_value(matching, pattern->variable);
        return term_equal(matching->logic, value ? value : pattern, subject);
    }
    if (subject->loose || term_has_free(subject, is_bound, walk))
        return false;
    const Assignment assignment = {pattern->variable, subject};
    VECTOR_PUSH(matching->logic->arena, matching->found, assignment);
    return true;
}

static bool walk_shape(Walk *walk, const Term *pattern, const Term *subject) {
    Logic *logic = walk->matching->logic;
    if (pattern->kind == TERM_VARIABLE)
        return walk_variable(walk, pattern, subject);
    if (pattern->kind == TERM_NUMERAL)
        return term_equal(logic, pattern, subject);
    const size_t found = walk->matching->found.count;
    const size_t mismatches = walk->mismatches.count;
    if (subject->kind == TERM_APPLICATION && pattern->function == subject->function) {
        /* x + 1 against y + 2 says nothing of x, so arithmetic matches exactly or not at all. */
        const bool was_loose = walk->is_loose;
        const bool is_declared = pattern->function->operation == OPERATION_DECLARED;
        walk->is_loose = was_loose && is_declared;
        const bool matches = walk_terms(walk, pattern->arguments, subject->arguments);
        walk->is_loose = was_loose;
        if (matches)
            return true;
        walk->matching->found.count = found;
        walk->mismatches.count = mismatches;
        if (!is_declared)
            return false;
    }
    if (term_is_abbreviation(pattern))
        return walk_term(walk, term_unfold(logic, pattern), subject);
    return term_is_abbreviation(subject) && walk_term(walk, pattern, term_unfold(logic, subject));
}

static bool walk_term(Walk *walk, const Term *pattern, const Term *subject) {
    Logic *logic = walk->matching->logic;
    if (!logic_spend(logic) || pattern->sort != subject->sort)
        return false;
    if (walk_shape(walk, pattern, subject))
        return true;
    if (!walk->is_loose || pattern->sort != logic->real || term_has_free(pattern, is_bound, walk) ||
        term_has_free(subject, is_bound, walk))
        return false;
    const Mismatch mismatch = {pattern, subject};
    VECTOR_PUSH(logic->arena, walk->mismatches, mismatch);
    return true;
}

static bool walk_formula(Walk *walk, const Formula *pattern, const Formula *subject);

static bool walk_parameter(Walk *walk, const Predicate *pattern, const Predicate *subject) {
    Logic *logic = walk->matching->logic;
    const Term **fresh = ARENA_ARRAY(logic->arena, const Term *, pattern->arity.count);
    for (size_t i = 0; i < pattern->arity.count; i++)
        fresh[i] = term_variable(logic, variable_new(logic, "x", pattern->arity.sorts[i]));
    const Terms arguments = {pattern->arity.count, fresh};
    return walk_formula(walk, formula_atom(logic, pattern, arguments),
                        formula_atom(logic, subject, arguments));
}

static bool walk_predicate(Walk *walk, const Predicate *pattern, const Predicate *subject) {
    if (pattern->kind != PREDICATE_DEFINED || subject->kind != PREDICATE_DEFINED)
        return pattern == subject;
    if (pattern->definition != subject->definition)
        return predicate_is_fixed_point(pattern) &&
               predicate_equal(walk->matching->logic, pattern, subject);
    for (size_t i = 0; i < pattern->parameters.count; i++)
        if (pattern->definition->occurrences[i] &&
            !walk_parameter(walk, pattern->parameters.items[i], subject->parameters.items[i]))
            return false;
    return true;
}

static bool walk_formula(Walk *walk, const Formula *pattern, const Formula *subject) {
    Logic *logic = walk->matching->logic;
    if (!logic_spend(logic) || !traits_agree(pattern, subject))
        return false;
    const size_t found = walk->matching->found.count;
    const size_t mismatches = walk->mismatches.count;
    if (pattern->kind == FORMULA_ATOM && subject->kind == FORMULA_ATOM &&
        walk_predicate(walk, pattern->predicate, subject->predicate) &&
        walk_terms(walk, pattern->arguments, subject->arguments))
        return true;
    walk->matching->found.count = found;
    walk->mismatches.count = mismatches;
    if (formula_is_abbreviation(pattern) || formula_is_abbreviation(subject))
        return walk_formula(walk, formula_expose(logic, pattern), formula_expose(logic, subject));
    if (pattern->kind != subject->kind || pattern->kind == FORMULA_ATOM)
        return false;
    if (!formula_is_quantifier(pattern))
        return walk_formula(walk, pattern->left, subject->left) &&
               walk_formula(walk, pattern->right, subject->right);
    if (pattern->variable->sort != subject->variable->sort)
        return false;
    const Term *bound = term_variable(logic, variable_new(logic, "x", pattern->variable->sort));
    return walk_formula(walk, formula_instance(logic, pattern, bound),
                        formula_instance(logic, subject, bound));
}

/* Undoes the pattern's operations on the subject, as long as just one operand is unknown. */
static void solve(Walk *walk, const Term *pattern, const Term *subject) {
    Matching *matching = walk->matching;
    Logic *logic = matching->logic;
    if (!term_has_free(pattern, is_open, matching))
        return;
    if (pattern->kind == TERM_VARIABLE) {
        walk_variable(walk, pattern, subject);
        return;
    }
    const Operation operation = pattern->function->operation;
    const Term *const *operands = pattern->arguments.items;
    if (operation == OPERATION_NEGATE)
        solve(walk, operands[0], term_operate(logic, OPERATION_NEGATE, subject, NULL));
    if (operation > OPERATION_DIVIDE)
        return;
    const size_t open = term_has_free(operands[0], is_open, matching) ? 0 : 1;
    if (term_has_free(operands[1 - open], is_open, matching))
        return;
    const Term *known = matched_term(matching, operands[1 - open]);
    static const Operation inverses[] = {[OPERATION_ADD] = OPERATION_SUBTRACT,
                                         [OPERATION_SUBTRACT] = OPERATION_ADD,
                                         [OPERATION_MULTIPLY] = OPERATION_DIVIDE,
                                         [OPERATION_DIVIDE] = OPERATION_MULTIPLY};
    if (operation == OPERATION_SUBTRACT && open == 1)
        solve(walk, operands[1], term_operate(logic, OPERATION_SUBTRACT, known, subject));
    else if (operation <= OPERATION_SUBTRACT || known->kind == TERM_NUMERAL)
        solve(walk, operands[open], term_operate(logic, inverses[operation], subject, known));
}

static void solve_mismatches(Walk *walk) {
    for (size_t i = 0; i < walk->mismatches.count; i++)
        solve(walk, walk->mismatches.items[i].pattern, walk->mismatches.items[i].subject);
}

bool term_matches(Matching *matching, const Term *pattern, const Term *subject) {
    Walk walk = {matching, matching->logic->clock};
    return walk_term(&walk, pattern, subject);
}

bool formula_matches(Matching *matching, const Formula *pattern, const Formula *subject) {
    Walk walk = {matching, matching->logic->clock};
    const size_t found = matching->found.count;
    if (walk_formula(&walk, pattern, subject))
        return true;
    matching->found.count = found;
    return false;
}

bool formula_matches_loosely(Matching *matching, const Formula *pattern, const Formula *subject) {
    if (formula_matches(matching, pattern, subject))
        return true;
    Walk walk = {matching, matching->logic->clock, .is_loose = true};
    const size_t found = matching->found.count;
    if (!walk_formula(&walk, pattern, subject)) {
        matching->found.count = found;
        return false;
    }
    solve_mismatches(&walk);
    return true;
}

bool term_matches_loosely(Matching *matching, const Term *pattern, const Term *subject) {
    Walk walk = {matching, matching->logic->clock, .is_loose = true};
    if (!walk_term(&walk, pattern, subject))
        return false;
    solve_mismatches(&walk);
    return true;
}
