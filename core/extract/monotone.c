#include "core/extract/monotone.h"

#include "core/kernel/concurrency.h"
#include "core/logic/equal.h"
#include "core/logic/names.h"
#include "core/logic/substitute.h"

typedef struct Prover {
    Kernel *kernel;
    const Predicate *smaller;
    const Assumption *inclusion; /* X ⊆ Y */
    const NameTable *functions;
} Prover;

static const Derivation *transport(const Prover *prover, const Derivation *given,
                                   const Formula *goal);

static const Derivation *at(Kernel *kernel, const Derivation *all, Terms arguments,
                            const Derivation *premise) {
    for (size_t i = 0; i < arguments.count; i++)
        all = kernel_forall_elim(kernel, all, arguments.items[i]);
    return kernel_implies_elim(kernel, all, premise);
}

static const Derivation *suppose(Kernel *kernel, const Assumption *context, const char *name,
                                 const Formula *formula) {
    const Assumption *assumption = kernel_suppose(kernel, context, name, formula);
    return kernel_assumption(kernel, assumption, assumption);
}

/* A new variable, named after another, and in the scope of the nodes that are made from now on. */
static const Variable *introduce(const Prover *prover, const Variable *model) {
    Kernel *kernel = prover->kernel;
    kernel->names =
        scope_introduce(kernel->logic, kernel->names, prover->functions, model->name, model->sort);
    return kernel->names->variable;
}

/* ∀⁺, with which the variable leaves the scope. */
static const Derivation *generalise(Kernel *kernel, const VariableScope *outer,
                                    const Variable *variable, const Derivation *body) {
    kernel->names = outer;
    return kernel_forall_intro(kernel, variable, body);
}

/* Proves P ⊆ Q by transport. If `unfolding` is given, its rule is used on the way: coclosure on
 * the assumption first, or closure on the result last. */
static const Derivation *include(const Prover *prover, const Assumption *context,
                                 const Predicate *from, const Predicate *to,
                                 const Predicate *unfolding) {
    Kernel *kernel = prover->kernel;
    Logic *logic = kernel->logic;
    const Predicate *named = from->kind == PREDICATE_ABSTRACTION ? from : to;
    const size_t count = named->variables.count;
    const Variable **variables = ARENA_ARRAY(logic->arena, const Variable *, count);
    const VariableScope **outer = ARENA_ARRAY(logic->arena, const VariableScope *, count);
    for (size_t i = 0; i < count; i++) {
        outer[i] = kernel->names;
        variables[i] = introduce(prover, named->variables.items[i]);
    }
    const Terms arguments = variables_as_terms(logic, (Variables){count, variables});
    const Derivation *proof = suppose(kernel, context, "p", formula_atom(logic, from, arguments));
    if (!proof)
        return NULL;
    const Derivation *closure =
        unfolding ? kernel_closure(kernel, inference(proof)->context, unfolding) : NULL;
    if (unfolding == to) {
        const Formula *layer = formula_atom(logic, operator_apply(logic, to, to), arguments);
        proof = at(kernel, closure, arguments, transport(prover, proof, layer));
    } else {
        proof = transport(prover, unfolding ? at(kernel, closure, arguments, proof) : proof,
                          formula_atom(logic, to, arguments));
    }
    proof = kernel_implies_intro(kernel, proof);
    for (size_t i = count; i-- > 0;)
        proof = generalise(kernel, outer[i], variables[i], proof);
    return proof;
}

/* X itself, or a fixed point with X in its parameters, which needs (co)induction of its own. */
static const Derivation *transport_atom(const Prover *prover, const Derivation *given,
                                        const Predicate *from, const Formula *goal) {
    Kernel *kernel = prover->kernel;
    const Assumption *context = inference(given)->context;
    const Predicate *to = goal->predicate;
    const Derivation *inclusion = NULL;
    if (from == prover->smaller)
        inclusion = kernel_assumption(kernel, context, prover->inclusion);
    else if (predicate_is(from, DEFINITION_LEAST))
        inclusion = kernel_induction(
            kernel, RULE_INDUCTION, from, to,
            include(prover, context, operator_apply(kernel->logic, from, to), to, to));
    else if (predicate_is(from, DEFINITION_GREATEST))
        inclusion = kernel_induction(
            kernel, RULE_COINDUCTION, to, from,
            include(prover, context, from, operator_apply(kernel->logic, to, from), from));
    return at(kernel, inclusion, goal->arguments, given);
}

static const Derivation *transport_quantifier(const Prover *prover, const Derivation *given,
                                              const Formula *have, const Formula *goal) {
    Kernel *kernel = prover->kernel;
    Logic *logic = kernel->logic;
    const VariableScope *outer = kernel->names;
    const Variable *variable = introduce(prover, have->variable);
    const Term *term = term_variable(logic, variable);
    const Formula *instance = formula_instance(logic, goal, term);
    if (have->kind == FORMULA_FORALL)
        return generalise(kernel, outer, variable,
                          transport(prover, kernel_forall_elim(kernel, given, term), instance));
    const Derivation *body =
        suppose(kernel, inference(given)->context, "u", formula_instance(logic, have, term));
    const Derivation *some =
        kernel_exists_intro(kernel, goal, term, transport(prover, body, instance));
    return kernel_exists_elim(
        kernel, given, generalise(kernel, outer, variable, kernel_implies_intro(kernel, some)));
}

static const Derivation *transport_case(const Prover *prover, const Assumption *context, Rule side,
                                        const Formula *have, const Formula *goal) {
    const bool left = side == RULE_OR_LEFT;
    const Derivation *part =
        suppose(prover->kernel, context, left ? "a" : "b", left ? have->left : have->right);
    part = transport(prover, part, left ? goal->left : goal->right);
    return kernel_implies_intro(prover->kernel, kernel_or_intro(prover->kernel, side, part,
                                                                left ? goal->right : goal->left));
}

/* The kernel has no weakening, so `given` cannot go under a new assumption. It is named first. */
static const Derivation *transport_implication(const Prover *prover, const Derivation *given,
                                               const Formula *goal) {
    Kernel *kernel = prover->kernel;
    const Inference *last = inference(given);
    const bool named = last->rule == RULE_ASSUMPTION;
    const Assumption *function =
        named ? last->assumption : kernel_suppose(kernel, last->context, "g", last->conclusion);
    const Assumption *argument =
        kernel_suppose(kernel, named ? last->context : function, "b", goal->left);
    const Derivation *result =
        kernel_implies_elim(kernel, kernel_assumption(kernel, argument, function),
                            kernel_assumption(kernel, argument, argument));
    const Derivation *proof = kernel_implies_intro(kernel, transport(prover, result, goal->right));
    return named ? proof : kernel_implies_elim(kernel, kernel_implies_intro(kernel, proof), given);
}

static const Derivation *transport_concurrent(const Prover *prover, const Derivation *given,
                                              const Formula *have, const Formula *goal) {
    Kernel *kernel = prover->kernel;
    const Derivation *answer = suppose(kernel, inference(given)->context, "u", strict_part(have));
    answer = transport(prover, answer, strict_part(goal));
    if (formula_is_when(goal))
        answer = kernel_return(kernel, goal, answer);
    return kernel_bind(kernel, given, kernel_implies_intro(kernel, answer));
}

/* From a formula, proves the same one with Y for some strictly positive occurrences of X. */
static const Derivation *transport(const Prover *prover, const Derivation *given,
                                   const Formula *goal) {
    Kernel *kernel = prover->kernel;
    if (!given || formula_equal(kernel->logic, conclusion(given), goal))
        return given;
    const Assumption *context = inference(given)->context;
    const Formula *have = formula_expose(kernel->logic, conclusion(given));
    const Formula *want = formula_expose(kernel->logic, goal);
    if (kernel->logic->fault)
        return NULL;
    const Derivation *proof = NULL;
    if (formula_is_concurrent(have))
        proof = transport_concurrent(prover, given, have, want);
    else if (have->kind == FORMULA_ATOM)
        proof = transport_atom(prover, given, have->predicate, want);
    else if (formula_is_quantifier(have))
        proof = transport_quantifier(prover, given, have, want);
    else if (have->kind == FORMULA_IMPLIES)
        proof = transport_implication(prover, given, want);
    else if (have->kind == FORMULA_OR)
        proof =
            kernel_or_elim(kernel, given, transport_case(prover, context, RULE_OR_LEFT, have, want),
                           transport_case(prover, context, RULE_OR_RIGHT, have, want));
    else
        proof = kernel_and_intro(
            kernel, transport(prover, kernel_and_elim(kernel, RULE_AND_LEFT, given), want->left),
            transport(prover, kernel_and_elim(kernel, RULE_AND_RIGHT, given), want->right));
    return kernel_restate(kernel, proof, goal);
}

Monotonicity prove_monotonicity(Kernel *kernel, const NameTable *functions,
                                const VariableScope *names, const Predicate *fixed_point) {
    Logic *logic = kernel->logic;
    NameTable taken = {0};
    collect_predicates(logic->arena, &taken, fixed_point);
    /* The operator of an inner fixed point mentions the X and Y of the outer one. */
    const bool inner = fixed_point->traits & HAS_VARIABLE;
    const Predicate *smaller =
        predicate_declare(logic, PREDICATE_VARIABLE,
                          name_apart(logic->arena, &taken, inner ? "X′" : "X"), fixed_point->arity);
    const Predicate *larger =
        predicate_declare(logic, PREDICATE_VARIABLE,
                          name_apart(logic->arena, &taken, inner ? "Y′" : "Y"), fixed_point->arity);
    const Prover prover = {
        kernel, smaller,
        kernel_suppose(kernel, NULL, "f", formula_inclusion(logic, smaller, larger)), functions};
    const Predicate *from = operator_apply(logic, fixed_point, smaller);
    const Predicate *to = operator_apply(logic, fixed_point, larger);
    const Step *step = kernel->step;
    const VariableScope *outer = kernel->names;
    kernel->step = NULL;
    kernel->names = names;
    const Derivation *proof =
        logic->fault
            ? NULL
            : kernel_implies_intro(kernel, include(&prover, prover.inclusion, from, to, NULL));
    kernel->step = step;
    kernel->names = outer;
    return (Monotonicity){fixed_point, smaller, larger, proof};
}
