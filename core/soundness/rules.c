#include "core/soundness/rules.h"

#include "core/base/limits.h"
#include "core/extract/labels.h"
#include "core/extract/liberty.h"
#include "core/rifp/lemmas.h"
#include "core/rifp/reduction.h"

static const Formula *meant(const Realizer *realizer, const Formula *formula) {
    return formula->traits & HAS_VARIABLE
               ? formula_substitute(realizer->block->logic, formula, realizer->meaning)
               : formula;
}

/* What is in force outside the part of the proof that is for one inference. */
typedef struct Outside {
    const Step *step;
    const VariableScope *names;
    const struct Live *live;
    size_t mark;
} Outside;

static Outside enter(Realizer *realizer, const Derivation *derivation) {
    Kernel *kernel = realizer->block->kernel;
    const Outside outside = {realizer_move(realizer, MOVE_RULE, derivation), kernel->names,
                             realizer->live, block_mark(realizer->block)};
    kernel->names = inference(derivation)->names;
    /* The kernel has bounded the derivation, so each inference has the limit on work to itself. */
    kernel->logic->work = 0;
    realizer->soundness->depth++;
    return outside;
}

static void leave(Realizer *realizer, const Derivation *derivation, Outside outside,
                  Realized result) {
    Soundness *soundness = realizer->soundness;
    Kernel *kernel = realizer->block->kernel;
    if (result.proof && !table_get(&realizer->made->matches, derivation))
        table_put(kernel->logic->arena, &realizer->made->matches, derivation, result.proof);
    if (!result.proof && !soundness->fault) {
        soundness->fault = kernel->logic->fault ? kernel->logic->fault
                           : kernel->refusal    ? kernel->refusal
                                                : "a program has no type";
        soundness->faulty = derivation;
    }
    soundness->depth--;
    kernel->step = outside.step;
    kernel->names = outside.names;
    realizer->live = outside.live;
}

static const char *variable_for(const Realizer *realizer, const Assumption *assumption) {
    const char *label =
        assumption_label(realizer->block->logic, assumption, *realizer->made->global->constants);
    return label ? label : *hypothesis(assumption)->name ? "u" : "c";
}

static void bind(Realizer *realizer, const Assumption *assumption, Realized realized) {
    Arena *arena = realizer->block->logic->arena;
    if (realized.proof && inference(realized.proof)->rule != RULE_ASSUMPTION)
        realized.proof = block_have(realizer->block, hypothesis(assumption)->name, realized.proof);
    table_put(arena, &realizer->assumptions, assumption,
              arena_copy(arena, &realized, sizeof realized));
}

static Realized realize_assumption(Realizer *realizer, const Assumption *assumption) {
    Block *block = realizer->block;
    const Realized *bound = table_get(&realizer->assumptions, assumption);
    return (Realized){bound->program, bound->proof
                                          ? kernel_assumption(block->kernel, block->context,
                                                              inference(bound->proof)->assumption)
                                          : NULL};
}

static Realized realize_function(Realizer *realizer, const Inference *last, const Formula *formula,
                                 bool typed) {
    const Supposing supposing =
        open_implication(realizer, formula, hypothesis(last->assumption)->name,
                         variable_for(realizer, last->assumption));
    bind(realizer, last->assumption, supposing.argument);
    Realized result = realize(realizer, last->premises[0]);
    const Term *function = abstract_result(realizer, &supposing, &result);
    return (typed ? close_implication : close_behaviour)(realizer, &supposing, function, result);
}

/* (λu⃗. M) N⃗, where the first `count` inferences of `function` are →⁺. Each argument gets a name,
 * and the types of the λs are never needed. */
static Realized realize_let(Realizer *realizer, const Derivation *function,
                            const Realized *arguments, size_t count) {
    Block *block = realizer->block;
    Logic *logic = block->logic;
    Derivations names = {0};
    Derivations binders = {0};
    for (size_t i = 0; i < count; i++, function = inference(function)->premises[0]) {
        const Assumption *assumption = inference(function)->assumption;
        Realized argument = arguments[i];
        if (argument.program &&
            (names.count || liberty_at(realizer->liberties, function).kind != LIBERTY_IN_PLACE)) {
            const Term *variable = realizer_variable(realizer, variable_for(realizer, assumption));
            const Derivation *name = block_let(block, "", variable, argument.program);
            VECTOR_PUSH(logic->arena, names, name);
            VECTOR_PUSH(logic->arena, binders, function);
            argument = realized_by_equation(realizer, argument, name);
        }
        bind(realizer, assumption, argument);
    }
    const Realized body = realize(realizer, function);
    const Term *term = body.program;
    for (size_t i = names.count; term && body.proof && i-- > 0;)
        term = realizer_look(realizer, binders.items[i],
                             term_bind(logic, side_shown(block, names.items[i], 1), term));
    for (size_t i = 0; term && i < names.count; i++)
        term = term_call(logic, term, side_shown(block, names.items[i], 0));
    return realized_by_steps(realizer, term, names.items, names.count, body);
}

static Realized realize_application(Realizer *realizer, const Derivation *derivation) {
    Arena *arena = realizer->block->logic->arena;
    Derivations given = {0};
    const Derivation *function = derivation;
    for (; inference(function)->rule == RULE_IMPLIES_ELIM;
         function = inference(function)->premises[0])
        VECTOR_PUSH(arena, given, inference(function)->premises[1]);
    size_t count = 0;
    for (const Derivation *body = function;
         count < given.count && inference(body)->rule == RULE_IMPLIES_INTRO;
         body = inference(body)->premises[0])
        count++;
    if (count < given.count) {
        const Realized applied = realize(realizer, inference(derivation)->premises[0]);
        return realized_application(realizer, applied, realize(realizer, given.items[0]));
    }
    Realized *arguments = ARENA_ARRAY(arena, Realized, count);
    for (size_t i = 0; i < count; i++)
        arguments[i] = realize(realizer, given.items[count - 1 - i]);
    return realize_let(realizer, function, arguments, count);
}

static Realized realize_obtaining(Realizer *realizer, const Inference *last) {
    Block *block = realizer->block;
    const Inference *each = inference(last->premises[1]);
    const Realized some = realize(realizer, last->premises[0]);
    if (each->rule == RULE_FORALL_INTRO &&
        inference(each->premises[0])->rule == RULE_IMPLIES_INTRO) {
        const char *name = hypothesis(inference(each->premises[0])->assumption)->name;
        return realize_let(realizer, each->premises[0],
                           &(Realized){some.program, block_obtain(block, some.program ? "" : name,
                                                                  some.proof, each->term)},
                           1);
    }
    const Realized all = realize(realizer, last->premises[1]);
    const Formula *quantified = formula_realized_by(realizer, some);
    if (quantified->kind != FORMULA_EXISTS)
        return (Realized){0};
    const Term *x =
        term_fresh(block->logic, quantified->variable->name, quantified->variable->sort);
    const Realized witness = {some.program, block_obtain(block, "", some.proof, x)};
    return realized_application(realizer, realized_instances(realizer, all, (Terms){1, &x}),
                                witness);
}

/* {P, Q} ∀c. (∃a b. c = Pair(a, b) ∧ P(a) ∧ Q(b)) → P(head c), or the same for Q and tail */
static const char PROJECTED[2];

static const Derivation *prove_projected(Block *block, const void *about, Predicates *parameters) {
    Logic *logic = block->logic;
    const bool second = about != PROJECTED;
    const Term *c = block_fix(block, program_fresh(logic, "c"));
    const Term *pair = constructor_fresh(logic, FORMER_PAIR, "a");
    const Predicate **sides = ARENA_ARRAY(logic->arena, const Predicate *, 2);
    const Formula *parts[2];
    for (size_t i = 0; i < 2; i++) {
        const Term *part = term_part(pair, i);
        sides[i] = predicate_declare(logic, PREDICATE_VARIABLE, i ? "Q" : "P",
                                     logic->rifp->is_function->arity);
        parts[i] = formula_atom(logic, sides[i], (Terms){1, &part});
    }
    *parameters = (Predicates){2, sides};
    const Formula *body = formula_and(logic, formula_equation(logic, c, pair),
                                      formula_and(logic, parts[0], parts[1]));
    const Derivation *known = block_obtain_all(
        block, "h",
        block_suppose(block, "h", formula_for(logic, FORMULA_EXISTS, pair->arguments, body)));
    const Term *z = program_fresh(logic, "z");
    return by_congruence(block, z, formula_atom(logic, sides[second], (Terms){1, &z}),
                         (second ? by_second : by_first)(block, by_second(block, known)),
                         by_symmetry(block, by_one_step(block, term_projection(logic, second, c),
                                                        by_first(block, known))));
}

static Realized realize_projection(Realizer *realizer, const Derivation *derivation) {
    Block *block = realizer->block;
    Logic *logic = block->logic;
    const bool second = inference(derivation)->rule == RULE_AND_RIGHT;
    const Realized pair = realize(realizer, inference(derivation)->premises[0]);
    const Formula *both = formula_realized_by(realizer, pair);
    if (both->kind != FORMULA_AND || !formula_has_content(both->left) ||
        !formula_has_content(both->right))
        return (Realized){pair.program, (second ? by_second : by_first)(block, pair.proof)};
    const Term *a = program_fresh(logic, "a");
    const Predicate *const sides[] = {
        predicate_over(logic, (Terms){1, &a}, claim_of(logic, a, both->left)),
        predicate_over(logic, (Terms){1, &a}, claim_of(logic, a, both->right))};
    const Fact *lemma = lemma_about(block->kit, &PROJECTED[second],
                                    second ? "tail_of_pair" : "head_of_pair", prove_projected);
    return (Realized){realizer_look(realizer, NULL, term_projection(logic, second, pair.program)),
                      by_inclusion(block, by_citing(block, lemma, (Predicates){2, sides}),
                                   (Terms){1, &pair.program}, pair.proof)};
}

static Realized realize_choice(Realizer *realizer, const Derivation *derivation,
                               const Formula *formula) {
    Block *block = realizer->block;
    Logic *logic = block->logic;
    const bool right = inference(derivation)->rule == RULE_OR_RIGHT;
    const Realized part = realize(realizer, inference(derivation)->premises[0]);
    const Term *data =
        term_form(logic, right ? FORMER_RIGHT : FORMER_LEFT,
                  part.program ? part.program : term_form(logic, FORMER_NIL, NULL, NULL), NULL);
    data = realizer_look(realizer, derivation, data);
    const Formula *claim = claim_of(logic, data, formula);
    const Derivation *chosen = by_witnesses(
        block, disjunct_of(block, claim, right, 2), (Terms){part.program != NULL, &part.program},
        by_both(block, by_reflexivity(block, data), part.proof));
    return (Realized){data, by_choosing(block, claim, right, 2, chosen)};
}

/* A branch A → C of ∨⁻, as ∀a. a r A → f a r C. */
static Realized realize_branch(Realizer *realizer, const Derivation *branch) {
    if (inference(branch)->rule != RULE_IMPLIES_INTRO) {
        const Realized function = realize(realizer, branch);
        return (Realized){function.program, by_second(realizer->block, function.proof)};
    }
    const Outside outside = enter(realizer, branch);
    const Realized maps =
        realize_function(realizer, inference(branch), meant(realizer, conclusion(branch)), false);
    leave(realizer, branch, outside, maps);
    return maps;
}

/* Where the conclusion is Harrop, there is no program to wait for. */
static Realized realize_silent_cases(Realizer *realizer, const Inference *last, Realized either) {
    Cases cases = cases_open(realizer->block, either.proof, 2);
    for (const Derivation *one; (one = cases_next(&cases));) {
        const Derivation *branch = last->premises[1 + cases.number];
        const Realized part = open_disjunct(realizer, one, "a").part;
        cases_give(&cases,
                   inference(branch)->rule == RULE_IMPLIES_INTRO
                       ? realize_let(realizer, branch, &part, 1).proof
                       : realized_application(realizer, realize(realizer, branch), part).proof);
    }
    return (Realized){NULL, cases_close(&cases)};
}

/* M = Left(a) and the branch gives Left(a) back, so M itself realizes the conclusion. */
static Realized give_back(Realizer *realizer, Realized result, Disjunct disjunct) {
    Block *block = realizer->block;
    if (disjunct.part.program)
        result =
            realized_by_equation(realizer, result, by_axiom(block, AXIOM_BETA, result.program));
    return realized_by_equation(realizer, result, by_symmetry(block, disjunct.equation));
}

static Realized realize_cases(Realizer *realizer, const Derivation *derivation,
                              const Formula *formula) {
    Block *block = realizer->block;
    Logic *logic = block->logic;
    const Inference *last = inference(derivation);
    const Realized either = realize(realizer, last->premises[0]);
    const Formula *sides = formula_realized_by(realizer, either);
    if (sides->kind != FORMULA_OR || !formula_has_content(formula))
        return realize_silent_cases(realizer, last, either);
    Realized branches[2];
    const Term *parts[3] = {either.program};
    for (size_t i = 0; i < 2; i++) {
        branches[i] = realize_branch(realizer, last->premises[1 + i]);
        if (!branches[i].proof)
            return (Realized){0};
        parts[1 + i] =
            formula_has_content(i ? sides->right : sides->left)
                ? term_call(logic, branches[i].program, term_index(logic, &logic->rifp->program, 0))
                : branches[i].program;
    }
    const bool is_left_out = liberty_at(realizer->liberties, derivation).kind == LIBERTY_SAME_CASE;
    const Term *program =
        is_left_out
            ? either.program
            : realizer_look(realizer, derivation,
                            term_case(logic,
                                      constructor_bit(FORMER_LEFT) | constructor_bit(FORMER_RIGHT),
                                      parts));
    Cases cases = cases_open(block, either.proof, 2);
    for (const Derivation *one; (one = cases_next(&cases));) {
        const Realized branch = branches[cases.number];
        const Disjunct disjunct = open_disjunct(realizer, one, cases.number ? "b" : "a");
        const Term *part = disjunct.part.program;
        const Realized result = {
            part ? term_call(logic, branch.program, part) : branch.program,
            by_inclusion(block, branch.proof, (Terms){part != NULL, &part}, disjunct.part.proof)};
        cases_give(&cases, (is_left_out ? give_back(realizer, result, disjunct)
                                        : realized_by_steps(realizer, program, &disjunct.equation,
                                                            1, result))
                               .proof);
    }
    return (Realized){program, cases_close(&cases)};
}

static Realized realize_congruence(Realizer *realizer, const Inference *last) {
    Logic *logic = realizer->block->logic;
    const Realized before = realize(realizer, last->premises[0]);
    const Term *z = term_fresh(logic, "z", last->predicate->arity.sorts[0]);
    const Formula *claim =
        claim_of(logic, before.program,
                 meant(realizer, formula_atom(logic, last->predicate, (Terms){1, &z})));
    return (Realized){before.program, by_congruence(realizer->block, z, claim, before.proof,
                                                    realize(realizer, last->premises[1]).proof)};
}

static Realized realize_citation(Realizer *realizer, const Inference *last) {
    Logic *logic = realizer->block->logic;
    const Predicate **predicates =
        ARENA_ARRAY(logic->arena, const Predicate *, last->parameters.count);
    for (size_t i = 0; i < last->parameters.count; i++)
        predicates[i] = predicate_substitute(logic, last->parameters.items[i], realizer->meaning);
    const Predicates meant_ones = {last->parameters.count, predicates};
    if (last->rule == RULE_AXIOM)
        return (Realized){NULL, by_citing(realizer->block, last->fact, meant_ones)};
    Global *cited = theorem_instance(realizer->soundness->extractor, last->fact, last->parameters,
                                     *realizer->made->global->constants);
    return realized_by_lemma(
        realizer, realization_of_part(realizer, cited, statement(last->fact)->parameters),
        meant_ones);
}

static Realized realize_inference(Realizer *realizer, const Derivation *derivation,
                                  const Formula *formula) {
    Block *block = realizer->block;
    const Inference *last = inference(derivation);
    Realized first = {0};
    switch (last->rule) {
    case RULE_ASSUMPTION: return realize_assumption(realizer, last->assumption);
    case RULE_AXIOM:
    case RULE_THEOREM: return realize_citation(realizer, last);
    case RULE_REFLEXIVITY:
        return (Realized){NULL, by_reflexivity(block, side_shown(block, derivation, 0))};
    case RULE_CONGRUENCE: return realize_congruence(realizer, last);
    case RULE_AND_INTRO:
        first = realize(realizer, last->premises[0]);
        return realized_pair(realizer, formula, first, realize(realizer, last->premises[1]));
    case RULE_AND_LEFT:
    case RULE_AND_RIGHT: return realize_projection(realizer, derivation);
    case RULE_OR_LEFT:
    case RULE_OR_RIGHT: return realize_choice(realizer, derivation, formula);
    case RULE_OR_ELIM: return realize_cases(realizer, derivation, formula);
    case RULE_IMPLIES_INTRO: return realize_function(realizer, last, formula, true);
    case RULE_IMPLIES_ELIM: return realize_application(realizer, derivation);
    case RULE_FORALL_INTRO:
        block_fix(block, last->term);
        return realize(realizer, last->premises[0]);
    case RULE_FORALL_ELIM:
        return realized_instances(realizer, realize(realizer, last->premises[0]),
                                  (Terms){1, &last->term});
    case RULE_EXISTS_INTRO:
        first = realize(realizer, last->premises[0]);
        return (Realized){first.program,
                          by_witnesses(block, claim_of(block->logic, first.program, formula),
                                       (Terms){1, &last->term}, first.proof)};
    case RULE_EXISTS_ELIM: return realize_obtaining(realizer, last);
    case RULE_CLOSURE:
    case RULE_COCLOSURE: return realize_closure(realizer, derivation, formula);
    case RULE_ARITH: return realize_arith(realizer, derivation, formula);
    default:
        return last->fixed_point             ? realize_recursion(realizer, derivation, formula)
               : last->rule >= RULE_RESTRICT ? realize_concurrent(realizer, derivation, formula)
                                             : first;
    }
}

Realized realize(Realizer *realizer, const Derivation *derivation) {
    Soundness *soundness = realizer->soundness;
    Block *block = realizer->block;
    const Outside outside = enter(realizer, derivation);
    const Formula *formula = meant(realizer, conclusion(derivation));
    if (soundness->depth > LIMIT_PROOF_HEIGHT && !soundness->fault)
        soundness->fault = text_format(block->logic->arena, "it passes the limit of %d levels",
                                       LIMIT_PROOF_HEIGHT);
    Realized result = soundness->fault || block->logic->fault
                          ? (Realized){0}
                          : realize_inference(realizer, derivation, formula);
    result = realized_as(realizer, formula, result.program,
                         block_conclude(block, outside.mark, result.proof));
    leave(realizer, derivation, outside, result);
    return result;
}
