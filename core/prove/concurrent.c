#include "core/prove/concurrent.h"

#include "core/kernel/concurrency.h"
#include "core/logic/substitute.h"
#include "core/prove/convert.h"
#include "core/prove/pattern.h"
#include "core/prove/reference.h"
#include "core/prove/subproof.h"

/* The goal with its connective showing, if it passes the test. */
static const Formula *goal_that(const Task *task, bool (*fits)(const Formula *), const char *form) {
    const Formula *goal = formula_expose(task->logic, task->goal);
    return fits(goal) ? goal
                      : reject(task, task->written->name, task->goal, NULL,
                               "%s needs a goal of the form %s", task->written->kind->name, form);
}

static const Derivation *reject_as_kernel(const Task *task) {
    return reject(task, task->written->name, task->goal, NULL, "%s", task->kernel->refusal);
}

const Derivation *step_restrict(const Task *task) {
    const Formula *premise = kernel_restrict_premise(task->kernel, task->goal);
    return premise
               ? kernel_restrict(task->kernel, task->goal, prove_rest(task, task->scope, premise))
               : reject_as_kernel(task);
}

const Derivation *step_return(const Task *task) {
    const Formula *goal = goal_that(task, formula_is_concurrent, "B when A, or conc B");
    return goal
               ? kernel_return(task->kernel, goal, prove_rest(task, task->scope, strict_part(goal)))
               : NULL;
}

/* What the reference proves, with the very condition of the goal if that is a restriction. */
static const Derivation *read_source(const Task *task, const Formula *goal) {
    const Argument *from = task_part(task, "from");
    const Derivation *source = read_reference(task, from);
    const Formula *given = source ? formula_expose(task->logic, conclusion(source)) : NULL;
    if (!given || (formula_is_conc(goal) && formula_is_conc(given)))
        return source;
    if (!formula_is_when(goal) || !formula_is_when(given))
        return reject(task, from->code.where, task->goal, conclusion(source),
                      "for this goal, bind needs a proof of %s",
                      formula_is_when(goal) ? "B when A" : "conc B");
    Conversion conversion;
    if (conversion_find(task, from->code.where, "this has another condition than the goal", given,
                        formula_when(task->logic, strict_part(given), condition_of(goal)),
                        &conversion))
        return conversion_apply(task, &conversion, source);
    add_detail(task, "hint", "provided changes the condition of a goal");
    return NULL;
}

const Derivation *step_bind(const Task *task) {
    const Formula *goal = goal_that(task, formula_is_concurrent, "C when A, or conc C");
    if (!goal)
        add_detail(task, "hint", "nothing leads from conc B to B, since a race has no one result");
    const Derivation *source = goal ? read_source(task, goal) : NULL;
    Parser parser;
    if (!source || !task_parse(task, task->written->argument, &parser))
        return NULL;
    Scope scope = task->scope;
    parse_pattern(task, &parser, &scope,
                  strict_part(formula_expose(task->logic, conclusion(source))));
    if (!parse_finish(&parser))
        return NULL;
    const Derivation *rest =
        prove_rest(task, scope, formula_is_when(goal) ? task->goal : strict_part(goal));
    return kernel_bind(task->kernel, source, kernel_implies_intro(task->kernel, rest));
}

const Derivation *step_provided(const Task *task) {
    Logic *logic = task->logic;
    const Formula *goal = goal_that(task, formula_is_when, "B when A");
    const Formula *condition = goal ? task_formula(task, task->written->argument) : NULL;
    if (!condition)
        return NULL;
    const Formula *weaker = formula_connect(logic, FORMULA_IMPLIES, condition_of(goal),
                                            formula_not(logic, formula_not(logic, condition)));
    const Formula *both = formula_connect(logic, FORMULA_AND, weaker,
                                          formula_when(logic, strict_part(goal), condition));
    return kernel_provided(task->kernel, prove_rest(task, task->scope, both));
}

const Derivation *step_never(const Task *task) {
    const Derivation *never = kernel_never(task->kernel, task->scope.context, task->goal);
    return never ? never : reject_as_kernel(task);
}

const Derivation *step_race(const Task *task) {
    Logic *logic = task->logic;
    const Argument *proofs = task->written->argument;
    if (proofs && report_flaw(task, proofs->flaw))
        return NULL;
    const size_t count = proofs ? proofs->items.count : 0;
    const Formula *goal = goal_that(task, formula_is_conc, "conc B");
    const Formula *condition = goal ? task_formula(task, task_part(task, "on")) : NULL;
    if (!condition)
        return NULL;
    if (count != 2 && !(count == 0 && task->elaborator->leaves_open))
        return reject(task, task->written->name, task->goal, NULL,
                      "race needs two proofs: of B when A, and of B when ¬A");
    const Derivation *sides[2];
    for (size_t i = 0; i < 2; i++)
        sides[i] = prove_steps(
            task, task->scope,
            formula_when(logic, strict_part(goal), i ? formula_not(logic, condition) : condition),
            count ? proofs->items.items[i]->proof : NULL);
    return kernel_race(task->kernel, sides[0], sides[1]);
}
