#include "core/prove/opening.h"

#include "core/logic/equal.h"

enum { MOST_TRIES = 2000 }; /* of an assumption against a premise, to settle one rule */

Opening opening_start(Logic *logic, const Formula *formula) {
    return (Opening){{logic}, formula};
}

bool opening_advance(Opening *opening) {
    Logic *logic = opening->matching.logic;
    const Formula *formula = formula_expose(logic, opening->conclusion);
    if (logic->fault || (formula->kind != FORMULA_FORALL && formula->kind != FORMULA_IMPLIES))
        return false;
    const Variable *unknown = NULL;
    if (formula->kind == FORMULA_FORALL) {
        opening->conclusion = matching_open(&opening->matching, formula);
        unknown = VECTOR_LAST(opening->matching.unknowns);
    } else {
        VECTOR_PUSH(logic->arena, opening->premises, formula->left);
        opening->conclusion = formula->right;
    }
    VECTOR_PUSH(logic->arena, opening->layers, unknown);
    return true;
}

Opening opening_whole(Logic *logic, const Formula *formula) {
    Opening opening = opening_start(logic, formula);
    while (opening_advance(&opening))
        continue;
    return opening;
}

static void add_conjuncts(Logic *logic, Formulas *list, const Formula *formula) {
    VECTOR_PUSH(logic->arena, *list, formula);
    formula = formula_expose(logic, formula);
    if (formula->kind == FORMULA_AND && logic_spend(logic)) {
        add_conjuncts(logic, list, formula->left);
        add_conjuncts(logic, list, formula->right);
    }
}

/* A search for the values at which the most premises are assumed. */
typedef struct Settling {
    Matching *matching;
    Formulas premises, assumed;
    size_t tries, best_score;
    const Assignment *best; /* one for each unknown; NULL until some are found */
} Settling;

static void settle_from(Settling *settling, size_t next, size_t score) {
    Matching *matching = settling->matching;
    const size_t found = matching->found.count;
    if (next == settling->premises.count) {
        if (!matching_missing(matching) && score > settling->best_score) {
            settling->best_score = score;
            settling->best = arena_copy(matching->logic->arena, matching->found.items,
                                        found * sizeof(Assignment));
        }
        return;
    }
    for (size_t i = 0; i < settling->assumed.count && settling->tries++ < MOST_TRIES; i++)
        if (formula_matches(matching, settling->premises.items[next], settling->assumed.items[i])) {
            settle_from(settling, next + 1, score + 1);
            if (matching->found.count == found)
                return;
            matching->found.count = found;
        }
    if (settling->tries++ < MOST_TRIES)
        settle_from(settling, next + 1, score);
}

void opening_settle(const Task *task, Opening *opening) {
    Matching *matching = &opening->matching;
    if (!matching_missing(matching))
        return;
    Settling settling = {matching};
    for (size_t i = 0; i < opening->premises.count; i++)
        add_conjuncts(task->logic, &settling.premises, opening->premises.items[i]);
    for (const Assumption *u = task->scope.context; u; u = hypothesis(u)->outer)
        add_conjuncts(task->logic, &settling.assumed, hypothesis(u)->formula);
    settle_from(&settling, 0, 0);
    for (size_t i = matching->found.count; settling.best && i < matching->unknowns.count; i++)
        VECTOR_PUSH(task->logic->arena, matching->found, settling.best[i]);
}

bool reject_unsettled(const Task *task, const Opening *opening, const Formula *rule) {
    const Variable *missing = matching_missing(&opening->matching);
    if (!missing)
        return false;
    reject(task, task->written->argument->code.where, task->goal, rule,
           "%s cannot tell from the goal or the assumptions what %s is", task->written->kind->name,
           missing->name);
    add_detail(task, "hint",
               text_format(task->logic->arena, "give a term for each ∀ up to %s", missing->name));
    return true;
}

const Derivation *opening_conclude(const Task *task, const Opening *opening, const Derivation *rule,
                                   const Derivation *const *premises) {
    for (size_t i = 0; i < opening->layers.count; i++) {
        const Variable *unknown = opening->layers.items[i];
        rule = unknown ? kernel_forall_elim(task->kernel, rule,
                                            matching_value(&opening->matching, unknown))
                       : kernel_implies_elim(task->kernel, rule, *premises++);
    }
    return rule;
}

const Formula *conjunction_of(Logic *logic, Formulas parts) {
    const Formula *whole = VECTOR_LAST(parts);
    for (size_t i = parts.count - 1; i-- > 0;)
        whole = formula_connect(logic, FORMULA_AND, parts.items[i], whole);
    return whole;
}

const Derivation **conjuncts_of(const Task *task, const Assumption *context, size_t count) {
    const Derivation **parts = ARENA_ARRAY(task->logic->arena, const Derivation *, count);
    parts[0] = kernel_assumption(task->kernel, context, context);
    for (size_t i = 0; i + 1 < count; i++) {
        parts[i + 1] = kernel_and_elim(task->kernel, RULE_AND_RIGHT, parts[i]);
        parts[i] = kernel_and_elim(task->kernel, RULE_AND_LEFT, parts[i]);
    }
    return parts;
}

static const Derivation *find_conjunct(const Task *task, const Derivation *whole,
                                       const Formula *formula) {
    if (!whole || formula_equal(task->logic, conclusion(whole), formula))
        return whole;
    if (formula_expose(task->logic, conclusion(whole))->kind != FORMULA_AND)
        return NULL;
    const Derivation *left =
        find_conjunct(task, kernel_and_elim(task->kernel, RULE_AND_LEFT, whole), formula);
    return left
               ? left
               : find_conjunct(task, kernel_and_elim(task->kernel, RULE_AND_RIGHT, whole), formula);
}

const Derivation *find_assumed(const Task *task, const Formula *formula) {
    const Assumption *context = task->scope.context;
    const Derivation *found = NULL;
    for (const Assumption *u = context; u && !found; u = hypothesis(u)->outer)
        found = find_conjunct(task, kernel_assumption(task->kernel, context, u), formula);
    return found;
}
