#include "core/prove/either.h"

#include "core/derive/derived.h"
#include "core/logic/disjunction.h"
#include "core/logic/occurrence.h"
#include "core/logic/substitute.h"

/* A premise about b that holds leads to the known side, and one that fails to anything. */
static const Derivation *prove_guarded(Kernel *kernel, const Assumption *known,
                                       const Formula *guarded, bool holds) {
    const Assumption *guard = kernel_suppose(kernel, known, "b", guarded->left);
    return kernel_implies_intro(
        kernel,
        holds ? kernel_assumption(kernel, guard, known)
              : derive_from_false(kernel, derive_by_arith(kernel, guard, kernel->logic->falsity),
                                  guarded->right));
}

const Derivation *either_intro(Kernel *kernel, const Formula *either, Rule side,
                               const Derivation *one) {
    Logic *logic = kernel->logic;
    const Either sides = formula_either(either);
    const bool left = side == RULE_OR_LEFT;
    if (!one || !sides.left)
        return NULL;
    if (!sides.is_nc)
        return kernel_or_intro(kernel, side, one, left ? sides.right : sides.left);
    const Term *flag = left ? logic->zero : term_numeral(logic, "1");
    const Formula *both = formula_instance(logic, either, flag);
    if (logic->fault)
        return NULL;
    const Assumption *known = kernel_suppose(kernel, inference(one)->context, "a", conclusion(one));
    const Derivation *first = prove_guarded(kernel, known, both->left, left);
    const Derivation *second = prove_guarded(kernel, known, both->right, !left);
    return derive_cut(
        kernel, kernel_exists_intro(kernel, either, flag, kernel_and_intro(kernel, first, second)),
        one);
}

/* A part of the goal for which ¬¬A → A is not to be had, or NULL. */
static const Formula *unstable_part(Logic *logic, const Formula *goal) {
    const Formula *exposed = formula_expose(logic, goal);
    if (formula_is_nc(goal) || logic->fault)
        return NULL;
    if (exposed->kind == FORMULA_FORALL)
        return unstable_part(logic, exposed->body);
    if (exposed->kind != FORMULA_AND && exposed->kind != FORMULA_IMPLIES)
        return goal;
    const Formula *part = exposed->kind == FORMULA_AND ? unstable_part(logic, exposed->left) : NULL;
    return part ? part : unstable_part(logic, exposed->right);
}

bool either_can_prove(const Task *task, const Formula *either, const Formula *goal) {
    const Formula *part = formula_either(formula_expose(task->logic, either)).is_nc
                              ? unstable_part(task->logic, goal)
                              : NULL;
    if (!part)
        return true;
    const bool has_content = !formula_is_harrop(goal, (Predicates){0});
    reject(task, task->step->where, goal, NULL,
           has_content ? "cases on ∨ⁿᶜ prove only goals without content, and this one has content"
                       : "cases on ∨ⁿᶜ need each ∃ and fixed point that the goal claims to be "
                         "non-computational");
    const char *place = disjunction_place(task->logic->arena, part);
    if (place)
        add_detail(task, "hint", place);
    if (has_content)
        add_detail(task, "hint",
                   "no program can tell which side of ∨ⁿᶜ holds; take the cases of a ∨ instead, or "
                   "prove the part without content first, with have");
    return false;
}

/* How a part of a formula follows from the whole: by ∀⁻, →⁻ and ∧⁻, the last of them first. */
typedef struct Descent {
    Rule rule;
    const Term *term;
    const Assumption *premise;
    const struct Descent *earlier;
} Descent;

static const Derivation *descend(Kernel *kernel, const Assumption *whole, const Descent *way) {
    if (!way)
        return derive_last(kernel, whole);
    const Derivation *outer = descend(kernel, whole, way->earlier);
    if (way->term)
        return kernel_forall_elim(kernel, outer, way->term);
    return way->premise
               ? kernel_implies_elim(kernel, outer, kernel_assumption(kernel, whole, way->premise))
               : kernel_and_elim(kernel, way->rule, outer);
}

static const Derivation *cite_stability(const Task *task, const Assumption *context,
                                        const Formula *formula) {
    const Predicate **claim = ARENA_NEW(task->logic->arena, const Predicate *);
    *claim = predicate_abstract(task->logic, (Variables){0}, formula);
    return kernel_cite(task->kernel, context, task->elaborator->prover->stability,
                       (Predicates){1, claim});
}

/* A part of C from the assumption ¬¬C. The axiom is used at the nc parts only. */
static const Derivation *prove_stable(const Task *task, const Assumption *context,
                                      const Assumption *doubt, const Formula *part,
                                      const Descent *way) {
    Kernel *kernel = task->kernel;
    Logic *logic = task->logic;
    const Formula *exposed = formula_expose(logic, part);
    if (logic->fault)
        return NULL;
    if (formula_is_nc(part)) {
        const Assumption *denial = kernel_suppose(kernel, context, "k", formula_not(logic, part));
        const Assumption *whole =
            kernel_suppose(kernel, denial, "c", hypothesis(doubt)->formula->left->left);
        const Derivation *clash = kernel_implies_elim(
            kernel, kernel_assumption(kernel, whole, denial), descend(kernel, whole, way));
        clash = kernel_implies_elim(kernel, kernel_assumption(kernel, denial, doubt),
                                    kernel_implies_intro(kernel, clash));
        return kernel_implies_elim(kernel, cite_stability(task, context, part),
                                   kernel_implies_intro(kernel, clash));
    }
    if (exposed->kind == FORMULA_FORALL) {
        const Variable *any = variables_renew(logic, (Variables){1, &exposed->variable}).items[0];
        const Descent next = {.term = term_variable(logic, any), .earlier = way};
        return kernel_forall_intro(
            kernel, any,
            prove_stable(task, context, doubt, formula_instance(logic, exposed, next.term), &next));
    }
    if (exposed->kind == FORMULA_IMPLIES) {
        const Descent next = {.premise = kernel_suppose(kernel, context, "a", exposed->left),
                              .earlier = way};
        return kernel_implies_intro(kernel,
                                    prove_stable(task, next.premise, doubt, exposed->right, &next));
    }
    if (exposed->kind != FORMULA_AND)
        return NULL;
    return kernel_and_intro(kernel,
                            prove_stable(task, context, doubt, exposed->left,
                                         &(Descent){RULE_AND_LEFT, .earlier = way}),
                            prove_stable(task, context, doubt, exposed->right,
                                         &(Descent){RULE_AND_RIGHT, .earlier = way}));
}

/* The assumptions under which ∨ⁿᶜ is taken apart. */
typedef struct Refuting {
    const Assumption *branches[2], *denial, *guarded;
} Refuting;

/* False, from the side that `guard` opens, its branch, and ¬C. */
static const Derivation *refute_side(Kernel *kernel, const Refuting *given, bool right,
                                     const Derivation *guard) {
    if (!guard)
        return NULL;
    const Assumption *context = inference(guard)->context;
    const Derivation *opener = kernel_and_elim(kernel, right ? RULE_AND_RIGHT : RULE_AND_LEFT,
                                               kernel_assumption(kernel, context, given->guarded));
    const Derivation *claim =
        kernel_implies_elim(kernel, kernel_assumption(kernel, context, given->branches[right]),
                            kernel_implies_elim(kernel, opener, guard));
    return kernel_implies_elim(kernel, kernel_assumption(kernel, context, given->denial), claim);
}

/* A ∨ⁿᶜ B → (A → C) → (B → C) → ¬¬C. Given ¬C, the left side refutes b = 0, so the right holds. */
static const Derivation *prove_weak_cases(Kernel *kernel, const Derivation *either,
                                          const Formula *if_left, const Formula *if_right) {
    Logic *logic = kernel->logic;
    const Assumption *some =
        kernel_suppose(kernel, inference(either)->context, "d", conclusion(either));
    const Variable *flag = variable_new(logic, "b", logic->real);
    const Formula *both = formula_instance(logic, formula_expose(logic, conclusion(either)),
                                           term_variable(logic, flag));
    if (logic->fault)
        return NULL;
    Refuting given = {{kernel_suppose(kernel, some, "f", if_left)}};
    given.branches[1] = kernel_suppose(kernel, given.branches[0], "g", if_right);
    given.denial =
        kernel_suppose(kernel, given.branches[1], "k", formula_not(logic, if_left->right));
    given.guarded = kernel_suppose(kernel, given.denial, "u", both);
    const Assumption *zero = kernel_suppose(kernel, given.guarded, "e", both->left->left);
    const Derivation *not_zero =
        kernel_implies_intro(kernel, refute_side(kernel, &given, false, derive_last(kernel, zero)));
    const Derivation *each = kernel_forall_intro(
        kernel, flag, kernel_implies_intro(kernel, refute_side(kernel, &given, true, not_zero)));
    const Derivation *lemma =
        kernel_exists_elim(kernel, kernel_assumption(kernel, given.denial, some), each);
    for (const Assumption *u = given.denial; u != hypothesis(some)->outer; u = hypothesis(u)->outer)
        lemma = kernel_implies_intro(kernel, lemma);
    return lemma;
}

const Derivation *either_elim(const Task *task, const Derivation *either, const Derivation *if_left,
                              const Derivation *if_right) {
    Kernel *kernel = task->kernel;
    if (!either || !if_left || !if_right)
        return NULL;
    if (!formula_either(formula_expose(task->logic, conclusion(either))).is_nc)
        return kernel_or_elim(kernel, either, if_left, if_right);
    const Derivation *doubted =
        prove_weak_cases(kernel, either, conclusion(if_left), conclusion(if_right));
    doubted = kernel_implies_elim(kernel, doubted, either);
    doubted = kernel_implies_elim(kernel, kernel_implies_elim(kernel, doubted, if_left), if_right);
    if (!doubted)
        return NULL;
    const Assumption *context = inference(either)->context;
    const Formula *goal = conclusion(if_left)->right;
    if (formula_is_nc(goal))
        return kernel_implies_elim(kernel, cite_stability(task, context, goal), doubted);
    const Assumption *doubt = kernel_suppose(kernel, context, "nn", conclusion(doubted));
    return derive_cut(kernel, prove_stable(task, doubt, doubt, goal, NULL), doubted);
}
