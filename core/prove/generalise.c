#include "core/prove/generalise.h"

#include "core/logic/occurrence.h"
#include "core/prove/subproof.h"

typedef VECTOR(const Variable *) VariableList;

typedef struct Generalisation {
    const Task *task;
    const Opening *goal;
    const Formula *atom;
    VariableList arguments; /* of P */
    VariableList others;    /* the goal's variables that P quantifies */
    Formulas equations;
    const Predicate *predicate;
} Generalisation;

static bool is_among(const Variable *variable, const Variable *const *items, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (items[i] == variable)
            return true;
    return false;
}

/* A variable that was fixed earlier will do too, unless something is assumed about it. */
static bool is_own_variable(const Generalisation *general, const Term *term) {
    if (term->kind != TERM_VARIABLE ||
        is_among(term->variable, general->arguments.items, general->arguments.count))
        return false;
    for (const Assumption *u = general->task->scope.context; u; u = hypothesis(u)->outer)
        if (formula_mentions(hypothesis(u)->formula, term->variable))
            return false;
    return !predicate_mentions(general->atom->predicate, term->variable);
}

static void choose_arguments(Generalisation *general) {
    Logic *logic = general->task->logic;
    for (size_t i = 0; i < general->atom->arguments.count; i++) {
        const Term *term = general->atom->arguments.items[i];
        const bool is_own = is_own_variable(general, term);
        const Variable *variable = is_own ? term->variable : variable_new(logic, "z", term->sort);
        VECTOR_PUSH(logic->arena, general->arguments, variable);
        if (!is_own)
            VECTOR_PUSH(logic->arena, general->equations,
                        formula_relate(logic, logic->equals, term_variable(logic, variable), term));
    }
    const Matching *opened = &general->goal->matching;
    for (size_t i = 0; i < opened->unknowns.count; i++)
        if (!is_among(opened->unknowns.items[i], general->arguments.items,
                      general->arguments.count))
            VECTOR_PUSH(logic->arena, general->others, opened->unknowns.items[i]);
}

static const Predicate *general_predicate(const Generalisation *general, bool least) {
    Logic *logic = general->task->logic;
    const Formula *body = general->goal->conclusion;
    Formulas conjuncts = {0};
    for (size_t i = 0; !least && i < general->goal->premises.count; i++)
        VECTOR_PUSH(logic->arena, conjuncts, general->goal->premises.items[i]);
    for (size_t i = 0; i < general->equations.count; i++)
        VECTOR_PUSH(logic->arena, conjuncts, general->equations.items[i]);
    if (!least)
        body = conjunction_of(logic, conjuncts);
    for (size_t i = conjuncts.count; least && i-- > 0;)
        body = formula_connect(logic, FORMULA_IMPLIES, conjuncts.items[i], body);
    for (size_t i = general->others.count; i-- > 0;)
        body = formula_quantify(logic, least ? FORMULA_FORALL : FORMULA_EXISTS,
                                general->others.items[i], body);
    return predicate_abstract(
        logic, (Variables){general->arguments.count, general->arguments.items}, body);
}

/* At the goal's own arguments, each equation is t = t. */
static const Derivation *prove_equation(const Generalisation *general, const Assumption *context,
                                        size_t index) {
    return kernel_reflexivity(general->task->kernel, context,
                              general->equations.items[index]->arguments.items[1]);
}

/* The goal's conclusion, from P(t⃗). */
static const Derivation *use_predicate(const Generalisation *general, const Assumption *context,
                                       const Derivation *holds) {
    const Task *task = general->task;
    for (size_t i = 0; i < general->others.count; i++)
        holds = kernel_forall_elim(task->kernel, holds,
                                   term_variable(task->logic, general->others.items[i]));
    for (size_t i = 0; i < general->equations.count; i++)
        holds = kernel_implies_elim(task->kernel, holds, prove_equation(general, context, i));
    return holds;
}

/* P(t⃗) less its first `opened` ∃s, from the goal's premises, which end the context. */
static const Derivation *prove_predicate(const Generalisation *general, const Assumption *context,
                                         const Formula *wanted, size_t opened) {
    const Task *task = general->task;
    if (task->logic->fault)
        return NULL;
    if (opened < general->others.count) {
        const Term *witness = term_variable(task->logic, general->others.items[opened]);
        const Formula *instance = formula_instance(task->logic, wanted, witness);
        return kernel_exists_intro(task->kernel, wanted, witness,
                                   prove_predicate(general, context, instance, opened + 1));
    }
    const size_t premises = general->goal->premises.count;
    const size_t count = premises + general->equations.count;
    const Derivation *whole = NULL;
    const Assumption *premise = context;
    for (size_t i = count; i-- > 0;) {
        const Derivation *part = i < premises ? kernel_assumption(task->kernel, context, premise)
                                              : prove_equation(general, context, i - premises);
        premise = i < premises ? hypothesis(premise)->outer : premise;
        whole = i + 1 < count ? kernel_and_intro(task->kernel, part, whole) : part;
    }
    return whole;
}

/* The goal, from the inclusion that is the newest assumption. */
static const Derivation *specialise(const Generalisation *general, const Assumption *inclusion,
                                    bool least) {
    Kernel *kernel = general->task->kernel;
    const Opening *goal = general->goal;
    const Terms arguments = general->atom->arguments;
    const Assumption *context = inclusion;
    for (size_t i = 0; i < goal->premises.count; i++)
        context = kernel_suppose(kernel, context, "", goal->premises.items[i]);
    const Derivation *derivation = kernel_assumption(kernel, context, inclusion);
    for (size_t i = 0; i < arguments.count; i++)
        derivation = kernel_forall_elim(kernel, derivation, arguments.items[i]);
    if (least) {
        derivation =
            kernel_implies_elim(kernel, derivation, kernel_assumption(kernel, context, context));
        derivation = use_predicate(general, context, derivation);
    } else {
        const Formula *wanted = formula_atom(kernel->logic, general->predicate, arguments);
        derivation =
            kernel_implies_elim(kernel, derivation, prove_predicate(general, context, wanted, 0));
    }
    for (size_t i = goal->layers.count; i-- > 0;)
        derivation = goal->layers.items[i]
                         ? kernel_forall_intro(kernel, goal->layers.items[i], derivation)
                         : kernel_implies_intro(kernel, derivation);
    return derivation;
}

const Derivation *prove_generalised(const Task *task, const Opening *goal, const Formula *atom) {
    Kernel *kernel = task->kernel;
    const Rule rule = task->written->kind->rule;
    const bool least = rule_is_induction(rule);
    Generalisation general = {task, goal, atom};
    choose_arguments(&general);
    general.predicate = general_predicate(&general, least);
    const Formula *premise =
        kernel_induction_premise(kernel, rule, atom->predicate, general.predicate);
    const Derivation *inclusion =
        premise ? kernel_induction(kernel, rule, atom->predicate, general.predicate,
                                   prove_rest(task, task->scope, premise))
                : NULL;
    if (!inclusion)
        return NULL;
    const Assumption *supposed =
        kernel_suppose(kernel, task->scope.context, "", conclusion(inclusion));
    return kernel_implies_elim(
        kernel, kernel_implies_intro(kernel, specialise(&general, supposed, least)), inclusion);
}
