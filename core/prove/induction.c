#include "core/prove/induction.h"

#include "core/derive/derived.h"
#include "core/logic/occurrence.h"
#include "core/logic/substitute.h"
#include "core/prove/generalise.h"
#include "core/prove/subproof.h"

static bool has_in_parameters(const Formula *atom, Variables variables) {
    for (size_t i = 0; i < variables.count; i++)
        if (predicate_mentions(atom->predicate, variables.items[i]))
            return true;
    return false;
}

bool is_applied_to(const Formula *atom, Variables variables) {
    bool exact = atom->arguments.count == variables.count;
    for (size_t i = 0; exact && i < variables.count; i++)
        exact = atom->arguments.items[i]->kind == TERM_VARIABLE &&
                atom->arguments.items[i]->variable == variables.items[i];
    return exact && !has_in_parameters(atom, variables);
}

/* Why a formula is not a fixed point of the right kind that is free of these variables, or NULL. */
static const char *misfit(const Formula *atom, Variables variables, bool least) {
    if (atom->kind != FORMULA_ATOM || !predicate_is_fixed_point(atom->predicate))
        return least ? "the premise is not a least fixed point"
                     : "the conclusion is not a greatest fixed point";
    if (!predicate_is(atom->predicate, least ? DEFINITION_LEAST : DEFINITION_GREATEST))
        return least ? "the premise is a greatest fixed point, which has cocl but no induction"
                     : "the conclusion is a least fixed point, which has cl but no coinduction";
    return has_in_parameters(atom, variables)
               ? "a quantified variable occurs in the fixed point's parameters"
               : NULL;
}

/* The fixed point that the step is about, or NULL if the goal has no place for one. Coinduction
 * needs no premise where an argument says something. */
static const Formula *open_goal(Logic *logic, Opening *goal, bool least) {
    while (!(least && goal->premises.count) && opening_advance(goal))
        continue;
    if (least)
        return goal->premises.count ? formula_expose(logic, goal->premises.items[0]) : NULL;
    const Formula *atom = formula_expose(logic, goal->conclusion);
    bool says_something = goal->premises.count > 0;
    for (size_t i = 0; atom->kind == FORMULA_ATOM && i < atom->arguments.count; i++)
        says_something |= predicate_is_fixed_point(atom->predicate) &&
                          atom->arguments.items[i]->kind != TERM_VARIABLE;
    return says_something ? atom : NULL;
}

const Derivation *step_induction(const Task *task) {
    Logic *logic = task->logic;
    const bool least = rule_is_induction(task->written->kind->rule);
    Opening goal = opening_start(logic, task->goal);
    const Formula *atom = open_goal(logic, &goal, least);
    const Variables variables = {goal.matching.unknowns.count, goal.matching.unknowns.items};
    const char *why = atom ? misfit(atom, variables, least)
                      : task->scope.variables || task->scope.context
                          ? "it comes before fix and assume, on the whole implication"
                          : "state an implication of that form with have, and then apply it";
    if (!atom || why) {
        reject(task, task->step->where, task->goal, NULL, "%s needs a goal of the form %s",
               task->step->text, least ? "∀x. I(x) → A, with I a μ" : "∀x. A → C(x), with C a ν");
        add_detail(task, "hint", why);
        return NULL;
    }
    if (goal.premises.count != 1 || VECTOR_LAST(goal.layers) || !is_applied_to(atom, variables))
        return prove_generalised(task, &goal, atom);
    const Predicate *predicate =
        predicate_abstract(logic, variables, least ? goal.conclusion : goal.premises.items[0]);
    const Formula *premise = kernel_induction_premise(task->kernel, task->written->kind->rule,
                                                      atom->predicate, predicate);
    return premise ? kernel_induction(task->kernel, task->written->kind->rule, atom->predicate,
                                      predicate, prove_rest(task, task->scope, premise))
                   : NULL;
}

const Derivation *step_absurd(const Task *task) {
    return derive_from_false(task->kernel, prove_rest(task, task->scope, task->logic->falsity),
                             task->goal);
}
