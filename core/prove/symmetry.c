#include "core/prove/symmetry.h"

#include "core/derive/derived.h"
#include "core/logic/substitute.h"

const Derivation *prove_symmetric(const Task *task, const Derivation *equation) {
    Logic *logic = task->logic;
    Kernel *kernel = task->kernel;
    if (!equation)
        return NULL;
    const Formula *formula = formula_expose(logic, conclusion(equation));
    if (formula->kind == FORMULA_FORALL) {
        const Variable *any = variable_new(logic, formula->variable->name, formula->variable->sort);
        const Derivation *instance =
            kernel_forall_elim(kernel, equation, term_variable(logic, any));
        return kernel_forall_intro(kernel, any, prove_symmetric(task, instance));
    }
    if (formula->kind != FORMULA_IMPLIES)
        return logic->fault ? NULL : derive_symmetric(kernel, equation);
    /* The implication is supposed, since that makes it available beneath its own premise. */
    const Assumption *rule = kernel_suppose(kernel, inference(equation)->context, "", formula);
    const Assumption *premise = kernel_suppose(kernel, rule, "", formula->left);
    const Derivation *turned =
        prove_symmetric(task, kernel_implies_elim(kernel, kernel_assumption(kernel, premise, rule),
                                                  kernel_assumption(kernel, premise, premise)));
    return kernel_implies_elim(
        kernel, kernel_implies_intro(kernel, kernel_implies_intro(kernel, turned)), equation);
}
