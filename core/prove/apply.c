#include "core/prove/apply.h"

#include "core/prove/compute.h"
#include "core/prove/convert.h"
#include "core/prove/opening.h"
#include "core/prove/reference.h"
#include "core/prove/steps.h"
#include "core/prove/subproof.h"

/* Opens the rule no further than it takes to conclude the goal, matching it against `shape`. If it
 * never does, `nearest` is the opening that had that shape, if any had. */
static bool open_to_goal(const Task *task, const Formula *shape, Opening *opening, Opening *nearest,
                         Conversion *conversion) {
    Matching *matching = &opening->matching;
    while (opening_advance(opening)) {
        matching->found = (Matching){0}.found;
        const bool fits = formula_matches_loosely(matching, opening->conclusion, shape);
        if (fits) {
            opening_settle(task, opening);
            *nearest = *opening;
        }
        if (!matching_missing(matching) &&
            conversion_exists(task, matched_formula(matching, opening->conclusion), task->goal,
                              conversion))
            return true;
    }
    return false;
}

static void reject_rule(const Task *task, const Formula *rule, const Opening *opened,
                        const Opening *nearest) {
    static const char complaint[] = "what this implication concludes is not the goal";
    const Location where = task->written->argument->code.where;
    Conversion conversion;
    if (opened->layers.count == 0) {
        reject(task, where, task->goal, rule, "apply needs an implication");
        hint_at_use(task, rule);
    } else if (!nearest->conclusion && opened->matching.unknowns.count) {
        reject(task, where, task->goal, rule, "no instance of this concludes the goal");
    } else if (!nearest->conclusion) {
        conversion_find(task, where, complaint, formula_expose(task->logic, rule)->right,
                        task->goal, &conversion);
    } else if (!reject_unsettled(task, nearest, rule)) {
        conversion_find(task, where, complaint,
                        matched_formula(&nearest->matching, nearest->conclusion), task->goal,
                        &conversion);
    }
}

/* Several premises are proved as one conjunction. That is supposed, so that its proof is not
 * copied, and the reference is read again beneath the supposition. */
static const Derivation *from_conjunction(const Task *task, const Opening *opening,
                                          const Formula *premises) {
    Task inner = *task;
    inner.scope.context = kernel_suppose(task->kernel, task->scope.context, "", premises);
    const Derivation *concluded =
        opening_conclude(task, opening, read_reference(&inner, task->written->argument),
                         conjuncts_of(task, inner.scope.context, opening->premises.count));
    return concluded
               ? kernel_implies_elim(task->kernel, kernel_implies_intro(task->kernel, concluded),
                                     prove_rest(task, task->scope, premises))
               : NULL;
}

static const Derivation *conclude(const Task *task, const Opening *opening,
                                  const Derivation *rule) {
    if (opening->premises.count == 0 && task->written->next)
        return reject(task, task->written->next->where, NULL, NULL,
                      "nothing is left to prove here: '%s' has no premise", task->step->text);
    if (opening->premises.count == 0)
        return opening_conclude(task, opening, rule, NULL);
    const Formula *premises =
        matched_formula(&opening->matching, conjunction_of(task->logic, opening->premises));
    if (opening->premises.count > 1)
        return from_conjunction(task, opening, premises);
    const Derivation *premise = prove_rest(task, task->scope, premises);
    return opening_conclude(task, opening, rule, &premise);
}

const Derivation *step_apply(const Task *task) {
    const Derivation *rule = read_reference(task, task->written->argument);
    if (!rule)
        return NULL;
    Opening opening = opening_start(task->logic, conclusion(rule));
    Opening nearest = {0};
    Conversion conversion;
    bool opened = open_to_goal(task, task->goal, &opening, &nearest, &conversion);
    /* A constructor may show only once the defining equations have been used. */
    const Formula *computed = opened ? NULL : computed_goal(task);
    if (computed) {
        opening = opening_start(task->logic, conclusion(rule));
        opened = open_to_goal(task, computed, &opening, &nearest, &conversion);
    }
    if (opened)
        return conversion_apply(task, &conversion, conclude(task, &opening, rule));
    reject_rule(task, conclusion(rule), &opening, &nearest);
    return NULL;
}
