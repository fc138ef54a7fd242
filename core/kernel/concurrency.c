#include "core/kernel/concurrency.h"

#include "core/kernel/inference.h"
#include "core/logic/equal.h"
#include "core/logic/occurrence.h"
#include "core/logic/substitute.h"

static const Formula *shown(Kernel *kernel, const Derivation *derivation) {
    return formula_expose(kernel->logic, conclusion(derivation));
}

static const Derivation *infer(Kernel *kernel, Rule rule, const Formula *formula,
                               const Derivation *first, const Derivation *second) {
    const Derivation *const premises[] = {first, second};
    return kernel_derive(
        kernel, (Inference){rule, .context = inference(first)->context, .conclusion = formula},
        premises, second ? 2 : 1);
}

static bool is_harrop(const Formula *formula) {
    return formula_is_harrop(formula, (Predicates){0});
}

const Formula *kernel_restrict_premise(Kernel *kernel, const Formula *goal) {
    Logic *logic = kernel->logic;
    goal = formula_expose(logic, goal);
    const Formula *either = formula_is_when(goal) ? formula_expose(logic, strict_part(goal)) : NULL;
    if (!either || either->kind != FORMULA_OR || !is_harrop(either->left) ||
        !is_harrop(either->right) || !is_harrop(condition_of(goal)))
        return kernel_refuse(kernel,
                             "restrict needs a goal B₀ ∨ B₁ when A, where all three are Harrop");
    const Formula *condition = condition_of(goal);
    const Formula *both = formula_connect(logic, FORMULA_AND, either->left, either->right);
    return formula_connect(
        logic, FORMULA_AND, formula_connect(logic, FORMULA_IMPLIES, condition, strict_part(goal)),
        formula_connect(logic, FORMULA_IMPLIES, formula_not(logic, condition), both));
}

const Derivation *kernel_restrict(Kernel *kernel, const Formula *goal, const Derivation *premise) {
    const Formula *needed = premise ? kernel_restrict_premise(kernel, goal) : NULL;
    if (!needed)
        return NULL;
    return formula_equal(kernel->logic, conclusion(premise), needed)
               ? infer(kernel, RULE_RESTRICT, goal, premise, NULL)
               : kernel_refuse(kernel, "that is not the premise of restrict");
}

const Derivation *kernel_return(Kernel *kernel, const Formula *goal, const Derivation *strict) {
    if (!strict)
        return NULL;
    const Formula *wrapped = formula_expose(kernel->logic, goal);
    if (!formula_is_concurrent(wrapped) ||
        !formula_equal(kernel->logic, strict_part(wrapped), conclusion(strict)))
        return kernel_refuse(kernel, "return needs B to conclude B when A, or conc B");
    return infer(kernel, formula_is_when(wrapped) ? RULE_WHEN_RETURN : RULE_CONC_RETURN, goal,
                 strict, NULL);
}

const Derivation *kernel_bind(Kernel *kernel, const Derivation *source, const Derivation *sequel) {
    if (!source || !sequel)
        return NULL;
    Logic *logic = kernel->logic;
    const Formula *given = shown(kernel, source);
    const Formula *arrow = shown(kernel, sequel);
    if (!formula_is_concurrent(given) || arrow->kind != FORMULA_IMPLIES ||
        !formula_equal(logic, strict_part(given), arrow->left))
        return kernel_refuse(kernel, "bind needs B when A or conc B, and an implication from B");
    if (formula_is_conc(given))
        return infer(kernel, RULE_CONC_BIND, formula_conc(logic, arrow->right), source, sequel);
    const Formula *result = formula_expose(logic, arrow->right);
    return formula_is_when(result) &&
                   formula_equal(logic, condition_of(given), condition_of(result))
               ? infer(kernel, RULE_WHEN_BIND, arrow->right, source, sequel)
               : kernel_refuse(kernel, "bind cannot change the condition of when");
}

const Derivation *kernel_when_elim(Kernel *kernel, const Derivation *when,
                                   const Derivation *condition) {
    if (!when || !condition)
        return NULL;
    const Formula *given = shown(kernel, when);
    return formula_is_when(given) &&
                   formula_equal(kernel->logic, condition_of(given), conclusion(condition))
               ? infer(kernel, RULE_WHEN_ELIM, strict_part(given), when, condition)
               : kernel_refuse(kernel, "this needs B when A, and A");
}

const Derivation *kernel_provided(Kernel *kernel, const Derivation *both) {
    if (!both)
        return NULL;
    Logic *logic = kernel->logic;
    const Formula *pair = shown(kernel, both);
    const Formula *arrow = pair->kind == FORMULA_AND ? formula_expose(logic, pair->left) : NULL;
    const Formula *when = arrow ? formula_expose(logic, pair->right) : NULL;
    if (!arrow || arrow->kind != FORMULA_IMPLIES || !formula_is_when(when) ||
        !formula_equal(logic, arrow->right,
                       formula_not(logic, formula_not(logic, condition_of(when)))))
        return kernel_refuse(kernel, "provided needs (A → ¬¬E) ∧ (B when E)");
    return infer(kernel, RULE_PROVIDED, formula_when(logic, strict_part(when), arrow->left), both,
                 NULL);
}

const Derivation *kernel_never(Kernel *kernel, const Assumption *context, const Formula *goal) {
    const Formula *when = formula_expose(kernel->logic, goal);
    return formula_is_when(when) && formula_is_false(kernel->logic, condition_of(when))
               ? kernel_derive(kernel,
                               (Inference){RULE_NEVER, .context = context, .conclusion = goal},
                               NULL, 0)
               : kernel_refuse(kernel, "never needs a goal of the form B when False");
}

const Derivation *kernel_race(Kernel *kernel, const Derivation *first, const Derivation *second) {
    if (!first || !second)
        return NULL;
    Logic *logic = kernel->logic;
    const Formula *when = shown(kernel, first);
    if (!formula_is_when(when) ||
        !formula_equal(
            logic, conclusion(second),
            formula_when(logic, strict_part(when), formula_not(logic, condition_of(when)))))
        return kernel_refuse(kernel, "race needs B when A, and B when ¬A");
    return infer(kernel, RULE_RACE, formula_conc(logic, strict_part(when)), first, second);
}

/* A part of a proof, with constants for those of its variables that are Harrop. */
typedef struct Visit {
    const Derivation *derivation;
    const Substitution *constants;
} Visit;

typedef VECTOR(Visit) Visits;

static void visit_instance(Logic *logic, Arena *arena, Visits *visits, const Fact *fact,
                           Predicates parameters, const Substitution *outer) {
    const Statement *cited = statement(fact);
    Visit visit = {cited->proof};
    if (!cited->proof || cited->is_rifp || !inference(cited->proof)->is_concurrent)
        return;
    for (size_t i = 0; i < parameters.count; i++)
        if (predicate_is_harrop(predicate_substitute(logic, parameters.items[i], outer),
                                (Predicates){0})) {
            const Predicate *const *variable = &cited->parameters.items[i];
            const Predicate *constant =
                predicate_declare(logic, PREDICATE_CONSTANT, (*variable)->name, (*variable)->arity);
            visit.constants = bind_predicates(logic, (Predicates){1, variable},
                                              (Predicates){1, &constant}, visit.constants);
        }
    if (visit.constants)
        VECTOR_PUSH(arena, *visits, visit);
}

/* Substitution makes each when and conc anew, and that tests it. */
void require_strict_instance(Logic *logic, const Fact *fact, Predicates parameters) {
    Arena scratch = {0};
    Visits visits = {0};
    visit_instance(logic, &scratch, &visits, fact, parameters, NULL);
    while (visits.count && logic_spend(logic)) {
        const Visit visit = VECTOR_POP(visits);
        const Inference *last = inference(visit.derivation);
        if (last->conclusion->traits & HAS_CONCURRENCY)
            formula_substitute(logic, last->conclusion, visit.constants);
        if (last->rule == RULE_THEOREM)
            visit_instance(logic, &scratch, &visits, last->fact, last->parameters, visit.constants);
        for (size_t i = 0; i < last->premise_count; i++)
            if (inference(last->premises[i])->is_concurrent)
                VECTOR_PUSH(&scratch, visits, (Visit){last->premises[i], visit.constants});
    }
    arena_release(&scratch);
}
