#include "core/derive/derived.h"

#include "core/logic/substitute.h"

const Derivation *derive_last(Kernel *kernel, const Assumption *context) {
    return kernel_assumption(kernel, context, context);
}

const Derivation *derive_replaced(Kernel *kernel, const Variable *place, const Formula *formula,
                                  const Derivation *before, const Derivation *equation) {
    return kernel_congruence(kernel,
                             predicate_abstract(kernel->logic, (Variables){1, &place}, formula),
                             before, equation);
}

/* Cong takes s = s to t = s. */
const Derivation *derive_symmetric(Kernel *kernel, const Derivation *equation) {
    Logic *logic = kernel->logic;
    const Formula *equal = equation ? formula_expose(logic, conclusion(equation)) : NULL;
    if (!equal || logic->fault)
        return NULL;
    const Term *left = equal->arguments.items[0];
    const Variable *place = variable_new(logic, "z", left->sort);
    return derive_replaced(
        kernel, place, formula_relate(logic, logic->equals, term_variable(logic, place), left),
        kernel_reflexivity(kernel, inference(equation)->context, left), equation);
}

/* False is μ(λX. X), so False → A follows by induction from A → A. */
const Derivation *derive_from_false(Kernel *kernel, const Derivation *contradiction,
                                    const Formula *goal) {
    if (!contradiction)
        return NULL;
    const Assumption *same = kernel_suppose(kernel, inference(contradiction)->context, "a", goal);
    const Derivation *explosion =
        kernel_induction(kernel, RULE_INDUCTION, kernel->logic->falsity->predicate,
                         predicate_abstract(kernel->logic, (Variables){0}, goal),
                         kernel_implies_intro(kernel, derive_last(kernel, same)));
    return kernel_implies_elim(kernel, explosion, contradiction);
}

const Derivation *derive_cut(Kernel *kernel, const Derivation *body, const Derivation *lemma) {
    return kernel_implies_elim(kernel, kernel_implies_intro(kernel, body), lemma);
}

const Derivation *derive_instance(Kernel *kernel, const Derivation *all, Terms terms) {
    for (size_t i = 0; i < terms.count; i++)
        all = kernel_forall_elim(kernel, all, terms.items[i]);
    return all;
}

const Derivation *derive_by_arith(Kernel *kernel, const Assumption *context, const Formula *goal) {
    Verdict verdict;
    return kernel_arith(kernel, context, goal, NULL, 0, &verdict);
}
