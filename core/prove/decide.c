#include "core/prove/decide.h"

#include "core/base/limits.h"
#include "core/logic/equal.h"
#include "core/logic/substitute.h"
#include "core/prove/lawful.h"
#include "core/prove/refutation.h"

enum { MOST_UNUSED = 3 };

const Term *const *equation_sides(Logic *logic, const Formula *formula) {
    formula = formula_expose(logic, formula);
    return formula->kind == FORMULA_ATOM && formula->predicate == logic->equals
               ? formula->arguments.items
               : NULL;
}

const Derivation *prove_by_reflexivity(const Task *task, Location where, const Formula *goal) {
    const Term *const *sides = equation_sides(task->logic, goal);
    if (!sides)
        return reject(task, where, goal, NULL, "refl proves only equations");
    if (!term_equal(task->logic, sides[0], sides[1]))
        return reject(task, where, goal, NULL, "refl needs the same term on both sides; try %s",
                      formula_has_defined_term(task, goal) ? "simplify" : "arith");
    return kernel_reflexivity(task->kernel, task->scope.context, sides[0]);
}

/* Values are shown only if they were tested, and never as more than the test found. */
static const char *finding(const Task *task, const Verdict *verdict, Refutation refutation) {
    Arena *arena = task->logic->arena;
    const char *values = refutation.values;
    if (!values && verdict->ties_left)
        return text_format(arena,
                           "it may still be true: arith stopped at its limit of %d ties in max and "
                           "|…|; prove smaller facts first",
                           LIMIT_ARITH_TIES);
    if (!values)
        return "it may still be true: arith found neither a proof nor values that refute it";
    if (refutation.undecided)
        return text_format(arena, "the goal is false%s%s, but arith cannot tell whether %s holds%s",
                           *values ? " at " : "", values, task_text(task, refutation.undecided),
                           *values ? " there" : "");
    return *values ? text_format(arena, "it fails at %s", values) : "it is false";
}

static void explain_refutation(const Task *task, const Verdict *verdict, Refutation refutation) {
    for (size_t i = 0; i < verdict->given.count && i <= MOST_DETAILS; i++)
        add_detail(task, "given",
                   i < MOST_DETAILS ? task_text(task, verdict->given.items[i]) : "…");
    add_detail(task, "", finding(task, verdict, refutation));
    bool opaque = false;
    for (size_t i = 0; i < verdict->counterexample.count; i++) {
        const Valuation value = verdict->counterexample.items[i];
        opaque |= value.term && value.term->kind != TERM_VARIABLE &&
                  value.term->sort == task->logic->real;
    }
    if (opaque)
        add_detail(task, "hint",
                   "each product, quotient, power or function value is an unknown to arith: cite "
                   "facts about that very term, as in arith: [REF, …], or change it with rewrite");
}

/* The goal may follow from these, which would otherwise look like a fault in arith. */
static void explain_unused(const Task *task) {
    static const char *const cures[] = {[FORMULA_OR] = "a disjunction: take it apart with cases",
                                        [FORMULA_EXISTS] = "an ∃: take it apart with obtain",
                                        [FORMULA_FORALL] = "a ∀: cite it with a term after it"};
    size_t told = 0;
    for (const Label *label = task->scope.labels; label && told < MOST_UNUSED;
         label = label->older) {
        const Derivation *assumed = derive_label(task, label);
        const FormulaKind kind =
            assumed ? formula_expose(task->logic, conclusion(assumed))->kind : FORMULA_ATOM;
        if (kind < COUNT_OF(cures) && cures[kind] && find_label(task, label->name) == label) {
            add_detail(task, "hint",
                       text_format(task->logic->arena, "arith does not look at %s, which is %s",
                                   label->name, cures[kind]));
            told++;
        }
    }
}

const Derivation *prove_by_arith(const Task *task, Location where, const Formula *goal,
                                 const Derivation *const *extra, size_t count) {
    Verdict verdict;
    const Derivation *derivation =
        kernel_arith(task->kernel, task->scope.context, goal, extra, count, &verdict);
    if (verdict.outcome == ARITH_REFUTED && task->elaborator->prover->laws.count)
        derivation = derive_by_laws(task, task->scope.context, goal, extra, count);
    if (derivation)
        return derivation;
    switch (verdict.outcome) {
    case ARITH_VALID: break;
    case ARITH_WRONG_FORM:
        reject(task, where, goal, NULL,
               "arith proves only goals built from atoms and False by ∧, → and ¬");
        add_detail(task, "hint",
                   "first take each ∨, ∀ and ∃ apart: left or right, fix, and witness do that");
        break;
    case ARITH_HAS_CONTENT:
        return reject(task, where, goal, NULL,
                      "arith cannot prove a goal that holds a disjunction or a predicate variable, "
                      "even inside a definition");
    case ARITH_GAVE_UP:
        task->elaborator->prover->arith_surrenders++;
        return reject(task, where, goal, NULL,
                      "arith passes its limit on work here; prove smaller facts first, in theorems "
                      "of their own");
    case ARITH_REFUTED:
        reject(task, where, NULL, NULL, "arith cannot prove %s", task_text(task, goal));
        explain_refutation(task, &verdict, test_refutation(task, &verdict, goal, extra, count));
        if (formula_has_defined_term(task, goal))
            add_detail(task, "hint", "arith does not use the defining equations; simplify does");
        explain_unused(task);
        for (size_t i = 0; i < count && i < MOST_DETAILS; i++)
            if (formula_expose(task->logic, conclusion(extra[i]))->kind == FORMULA_FORALL)
                add_detail(task, "hint",
                           text_format(task->logic->arena,
                                       "arith cannot use %s until you give a term for each ∀",
                                       task_text(task, conclusion(extra[i]))));
        break;
    }
    return derivation;
}
