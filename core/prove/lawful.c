#include "core/prove/lawful.h"

#include "core/base/limits.h"
#include "core/derive/derived.h"
#include "core/logic/equal.h"
#include "core/logic/substitute.h"
#include "core/prove/laws.h"

typedef VECTOR(const Term *) TermList;

static void add_conjuncts(Kernel *kernel, const Derivation *fact, Facts *facts) {
    if (!fact)
        return;
    if (formula_expose(kernel->logic, conclusion(fact))->kind != FORMULA_AND) {
        VECTOR_PUSH(kernel->logic->arena, *facts, fact);
        return;
    }
    add_conjuncts(kernel, kernel_and_elim(kernel, RULE_AND_LEFT, fact), facts);
    add_conjuncts(kernel, kernel_and_elim(kernel, RULE_AND_RIGHT, fact), facts);
}

Facts assumed_conjuncts(Kernel *kernel, const Assumption *context) {
    Facts facts = {0};
    for (const Assumption *u = context; u; u = hypothesis(u)->outer)
        add_conjuncts(kernel, kernel_assumption(kernel, context, u), &facts);
    return facts;
}

/* premise → goal, by arith for each disjunct. */
static const Derivation *prove_by_disjuncts(Kernel *kernel, const Assumption *outer,
                                            const Formula *premise, const Formula *goal) {
    const Assumption *context = kernel_suppose(kernel, outer, "", premise);
    if (premise->kind != FORMULA_OR)
        return kernel_implies_intro(kernel, derive_by_arith(kernel, context, goal));
    const Derivation *if_left = prove_by_disjuncts(kernel, context, premise->left, goal);
    const Derivation *if_right =
        if_left ? prove_by_disjuncts(kernel, context, premise->right, goal) : NULL;
    return kernel_implies_intro(
        kernel, kernel_or_elim(kernel, derive_last(kernel, context), if_left, if_right));
}

static const Derivation *lower_bound(Kernel *kernel, const Derivation *fact) {
    Logic *logic = kernel->logic;
    const Formula *atom = formula_expose(logic, conclusion(fact));
    if (atom->kind != FORMULA_ATOM || !predicate_is(atom->predicate, DEFINITION_LEAST) ||
        atom->arguments.count != 1 || atom->arguments.items[0]->sort != logic->real)
        return NULL;
    const Variable *any = variable_new(logic, "x", logic->real);
    const Term *term = term_variable(logic, any);
    const Formula *goal = formula_relate(logic, logic->at_most, logic->zero, term);
    const Predicate *bound = predicate_abstract(logic, (Variables){1, &any}, goal);
    const Formula *premise =
        formula_atom(logic, operator_apply(logic, atom->predicate, bound), (Terms){1, &term});
    const Derivation *closed = kernel_forall_intro(
        kernel, any, prove_by_disjuncts(kernel, inference(fact)->context, premise, goal));
    const Derivation *all =
        kernel_induction(kernel, RULE_INDUCTION, atom->predicate, bound, closed);
    return kernel_implies_elim(kernel, derive_instance(kernel, all, atom->arguments), fact);
}

void add_lower_bounds(Kernel *kernel, Facts conjuncts, Facts *bounds) {
    for (size_t i = 0; i < conjuncts.count; i++) {
        const Derivation *bound = lower_bound(kernel, conjuncts.items[i]);
        if (bound)
            VECTOR_PUSH(kernel->logic->arena, *bounds, bound);
    }
}

static bool has_defined_term(const Table *laws, Terms terms) {
    for (size_t i = 0; i < terms.count; i++) {
        const Term *term = terms.items[i];
        const Law *law = term->kind == TERM_APPLICATION ? table_get(laws, term->function) : NULL;
        if ((law && law->kind == LAW_EQUATION) || has_defined_term(laws, term->arguments))
            return true;
    }
    return false;
}

bool formula_has_defined_term(const Task *task, const Formula *formula) {
    if (formula->kind == FORMULA_ATOM)
        return has_defined_term(&task->elaborator->prover->laws, formula->arguments);
    return formula_is_quantifier(formula) ? formula_has_defined_term(task, formula->body)
                                          : formula_has_defined_term(task, formula->left) ||
                                                formula_has_defined_term(task, formula->right);
}

/* The term and the constructed terms that it is built from, each once. */
static void collect_term(Logic *logic, const Term *term, TermList *found) {
    while (term_is_abbreviation(term) && !logic->fault)
        term = term_unfold(logic, term);
    if (!term_is_constructed(term) || found->count == LIMIT_CONSTRUCTED_TERMS)
        return;
    for (size_t i = 0; i < found->count; i++)
        if (term_equal(logic, found->items[i], term))
            return;
    VECTOR_PUSH(logic->arena, *found, term);
    for (size_t i = 0; i < term->arguments.count; i++)
        collect_term(logic, term->arguments.items[i], found);
}

/* Only a term in an equation can be known to equal another. */
static void collect_formula(Logic *logic, const Formula *formula, TermList *found) {
    formula = formula_expose(logic, formula);
    if (!logic_spend(logic))
        return;
    if (formula->kind == FORMULA_AND || formula->kind == FORMULA_IMPLIES) {
        collect_formula(logic, formula->left, found);
        collect_formula(logic, formula->right, found);
    } else if (formula->kind == FORMULA_ATOM && formula->predicate == logic->equals) {
        collect_term(logic, formula->arguments.items[0], found);
        collect_term(logic, formula->arguments.items[1], found);
    }
}

/* What follows from a = b, if a law of a's constructor says. */
static const Derivation *law_for(const Task *task, const Assumption *context, const Term *a,
                                 const Term *b) {
    const Law *law = table_get(&task->elaborator->prover->laws, a->function);
    while (law && law->right->function != b->function)
        law = law->older;
    if (!law)
        return NULL;
    const Derivation *cited = kernel_cite(task->kernel, context, law->fact, (Predicates){0});
    return derive_instance(task->kernel, derive_instance(task->kernel, cited, a->arguments),
                           b->arguments);
}

const Derivation *derive_by_laws(const Task *task, const Assumption *context, const Formula *goal,
                                 const Derivation *const *extra, size_t count) {
    Logic *logic = task->logic;
    TermList terms = {0};
    Facts facts = {0};
    collect_formula(logic, goal, &terms);
    for (size_t i = 0; i < count; i++) {
        VECTOR_PUSH(logic->arena, facts, extra[i]);
        collect_formula(logic, conclusion(extra[i]), &terms);
    }
    for (const Assumption *u = context; u; u = hypothesis(u)->outer)
        collect_formula(logic, hypothesis(u)->formula, &terms);
    for (size_t i = 0; i < terms.count; i++)
        for (size_t k = i + 1; k < terms.count; k++) {
            const Derivation *law = law_for(task, context, terms.items[i], terms.items[k]);
            law = law ? law : law_for(task, context, terms.items[k], terms.items[i]);
            if (law)
                VECTOR_PUSH(logic->arena, facts, law);
        }
    Verdict verdict;
    const Derivation *derivation =
        kernel_arith(task->kernel, context, goal, facts.items, facts.count, &verdict);
    task->elaborator->prover->arith_surrenders += verdict.outcome == ARITH_GAVE_UP;
    return derivation;
}
