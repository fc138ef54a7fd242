/* The rules for fixed points. A realizer of μΦ ⊆ P or P ⊆ νΦ is shown to be one by the same kind of
 * rule on R(μΦ) or R(νΦ). A layer of that is a realizer of Φ(Q[ρ]), for the predicate Q of that
 * rule, so the lemma for mon applies to it as to any other. */
#include "core/soundness/rules.h"

#include "core/extract/liberty.h"
#include "core/logic/occurrence.h"
#include "core/rifp/lemmas.h"
#include "core/rifp/realizer_types.h"

typedef struct Recursion {
    Realizer *realizer;
    Rule rule;
    const Predicate *fixed_point, *predicate;
    const Predicate *realized; /* R or H of the fixed point */
    bool has_argument;         /* the left side of the inclusion has content */
    Realized step;             /* s */
    const Realization *mon;
    size_t parameters;          /* that it takes as a liberty */
    const Term *self;           /* a variable f for the realizer; NULL if the inclusion is Harrop */
    const Derivation *unfolds;  /* f = F f */
    const Predicate *invariant; /* Q */
} Recursion;

/* Nothing stands for a Harrop function or argument. */
static const Term *call(Logic *logic, const Term *function, const Term *argument) {
    return function && argument ? term_call(logic, function, argument) : function;
}

static Terms with_program(Logic *logic, Terms arguments, const Term *program) {
    return program ? terms_and(logic, arguments, program) : arguments;
}

static const Term *pair_of(Logic *logic, const Term *first, const Term *second) {
    return first && second ? term_form(logic, FORMER_PAIR, first, second) : first ? first : second;
}

static const Formula *between(Logic *logic, const Predicate *from, const Predicate *to,
                              Terms arguments) {
    const Formula *premise = formula_atom(logic, from, arguments);
    return formula_implies(logic, premise, formula_atom(logic, to, arguments));
}

/* [M + id], from M at the variable a, which may be absent. */
static const Term *or_identity(Logic *logic, const Term *function, bool takes) {
    const Term *bound = term_index(logic, &logic->rifp->program, 0);
    const Term *const parts[] = {bound, call(logic, function, takes ? bound : NULL), bound};
    return term_form(
        logic, FORMER_LAMBDA,
        term_case(logic, constructor_bit(FORMER_LEFT) | constructor_bit(FORMER_RIGHT), parts),
        NULL);
}

/* What mon is applied to: f, ⟨f, id⟩ or [f + id]. */
static const Term *map_of(const Recursion *recursion) {
    Logic *logic = recursion->realizer->block->logic;
    const Term *f = recursion->self;
    const Term *b = program_fresh(logic, "b");
    if (recursion->rule == RULE_STRONG_INDUCTION && recursion->has_argument)
        return term_bind(logic, b, pair_of(logic, call(logic, f, b), b));
    return recursion->rule == RULE_STRONG_COINDUCTION && f
               ? or_identity(logic, f, recursion->has_argument)
               : f;
}

/* The F of f = rec F. */
static const Term *functional(const Recursion *recursion) {
    Logic *logic = recursion->realizer->block->logic;
    const Term *a = recursion->has_argument ? program_fresh(logic, "a") : NULL;
    const bool maps =
        predicate_has_content(operator_apply(logic, recursion->fixed_point, recursion->predicate));
    const Term *mapping = maps ? term_call(logic, recursion->mon->name, map_of(recursion)) : NULL;
    const Term *body = NULL;
    if (rule_is_induction(recursion->rule))
        body = call(logic, recursion->step.program,
                    pair_of(logic, call(logic, mapping, a),
                            recursion->rule == RULE_HALF_STRONG_INDUCTION ? a : NULL));
    else
        body =
            call(logic,
                 recursion->rule == RULE_HALF_STRONG_COINDUCTION ? or_identity(logic, mapping, true)
                                                                 : mapping,
                 call(logic, recursion->step.program, a));
    Terms further = {0};
    for (size_t i = 0; i < recursion->parameters; i++) {
        further = terms_and(logic, further, program_fresh(logic, "z"));
        body = term_call(logic, body, further.items[i]);
    }
    for (size_t i = further.count; i-- > 0;)
        body = term_bind(logic, further.items[i], body);
    return term_bind(logic, recursion->self, a ? term_bind(logic, a, body) : body);
}

/* Supposes rec F = f, with what follows from it, and returns that equation. */
static const Derivation *name_realizer(Recursion *recursion, const Formula *inclusion) {
    Realizer *realizer = recursion->realizer;
    Block *block = realizer->block;
    Logic *logic = block->logic;
    const Term *f = recursion->self = realizer_variable(realizer, "f");
    const Term *function = functional(recursion);
    const Term *rec = term_form(logic, FORMER_REC, function, NULL);
    const Term *type = formula_type(logic, inclusion);
    const Derivation *typed = realizer_typing(realizer, rec, type);
    const Derivation *named = block_let(block, "", f, rec);
    const Term *z = program_fresh(logic, "z");
    block_have(block, "", by_congruence(block, z, formula_typing(logic, z, type), typed, named));
    recursion->unfolds = block_have(
        block, "",
        by_congruence(block, z, formula_equation(logic, z, term_call(logic, function, z)),
                      by_instance(block, by_axiom(block, AXIOM_REC, NULL), function), named));
    return typed ? named : NULL;
}

/* f a, from what it comes to after the steps that unfold it and then `count` more. */
static Realized fold(const Recursion *recursion, const Term *argument, Realized result,
                     size_t count, const Derivation *last_known) {
    const Derivation *known[4] = {recursion->unfolds};
    count += argument ? 2 : 1;
    known[count - 1] = last_known ? last_known : known[count - 1];
    return realized_by_steps(recursion->realizer,
                             call(recursion->realizer->block->logic, recursion->self, argument),
                             known, count, result);
}

/* Φ(from)(x⃗) → Φ(to)(x⃗), from a realizer of from ⊆ to. */
static Realized map_layer(const Recursion *recursion, const Predicate *from, const Predicate *to,
                          Realized map, Terms arguments, Realized layer) {
    Realizer *realizer = recursion->realizer;
    Logic *logic = realizer->block->logic;
    const Predicates variables = recursion->mon->variables;
    const Predicate **predicates = ARENA_ARRAY(logic->arena, const Predicate *, variables.count);
    for (size_t i = 0; i < variables.count; i++)
        predicates[i] = i + 1 == variables.count ? to
                        : i + 2 == variables.count
                            ? from
                            : predicate_substitute(logic, variables.items[i], realizer->meaning);
    const Realized mon =
        realized_by_lemma(realizer, recursion->mon, (Predicates){variables.count, predicates});
    return realized_application(
        realizer, realized_instances(realizer, realized_application(realizer, mon, map), arguments),
        layer);
}

/* λz⃗. M z⃗ realizes what M does. */
static Realized take_parameters(Realizer *realizer, Realized function, size_t count) {
    Block *block = realizer->block;
    const Formula *formula = formula_realized_by(realizer, function);
    if (count == 0 || !function.proof)
        return function;
    if (formula->kind == FORMULA_FORALL) {
        const size_t mark = block_mark(block);
        const Term *x = block_fix(
            block, term_fresh(block->logic, formula->variable->name, formula->variable->sort));
        const Realized each = take_parameters(
            realizer, realized_instances(realizer, function, (Terms){1, &x}), count);
        return realized_as(realizer, formula, each.program,
                           block_conclude(block, mark, each.proof));
    }
    const Supposing supposing = open_implication(realizer, formula, "", "z");
    Realized result =
        take_parameters(realizer, realized_application(realizer, function, supposing.argument),
                        count - (supposing.argument.program != NULL));
    const Term *lambda = abstract_result(realizer, &supposing, &result);
    return close_implication(realizer, &supposing, lambda, result);
}

/* (Q ∩ R(μΦ))[ρ] ⊆ P, and for strong induction ⊆ P ∩ μΦ. */
static Realized induction_map(const Recursion *recursion, const Predicate *from,
                              const Predicate *to) {
    Realizer *realizer = recursion->realizer;
    Block *block = realizer->block;
    Logic *logic = block->logic;
    const size_t mark = block_mark(block);
    const Terms arguments = fix_arguments(realizer, recursion->fixed_point);
    const Supposing supposing =
        open_implication(realizer, between(logic, from, to, arguments), "ih", "b");
    const Term *b = supposing.argument.program;
    const Realized member = {b, by_second(block, supposing.argument.proof)};
    Realized result = {
        call(logic, recursion->self, b),
        by_modus_ponens(block, by_first(block, supposing.argument.proof), member.proof)};
    const Term *map = recursion->self;
    if (recursion->rule == RULE_STRONG_INDUCTION) {
        result = realized_pair(realizer, formula_atom(logic, to, arguments), result, member);
        map = abstract_result(realizer, &supposing, &result);
    }
    result = close_implication(realizer, &supposing, map, result);
    return realized_as(realizer, formula_inclusion(logic, from, to), result.program,
                       block_conclude(block, mark, result.proof));
}

/* Supposes that Q is within the type of the fixed point, where `prove` shows that of each member.
 */
static const Predicate *give(const Recursion *recursion, const Predicate *meaning,
                             const Derivation *(*prove)(const Recursion *, const Derivation *member,
                                                        const Term *program, const Term *type)) {
    Block *block = recursion->realizer->block;
    Logic *logic = block->logic;
    if (!predicate_has_content(recursion->fixed_point))
        return predicate_given(logic, meaning, NULL);
    const Term *type = predicate_type(logic, recursion->fixed_point);
    const size_t mark = block_mark(block);
    const Terms arguments = fix_arguments(recursion->realizer, meaning);
    const Derivation *member = block_suppose(block, "", formula_atom(logic, meaning, arguments));
    block_have(block, "",
               block_conclude(block, mark,
                              logic->fault ? NULL
                                           : prove(recursion, member,
                                                   arguments.items[arguments.count - 1], type)));
    return predicate_given(logic, meaning, type);
}

static const Derivation *type_by_assumption(const Recursion *recursion, const Derivation *member,
                                            const Term *program, const Term *type) {
    (void)member;
    return realizer_typing(recursion->realizer, program, type);
}

/* R(μΦ) ⊆ Q, by strong induction. Q(x⃗, a) says that f a realizes P(x⃗), if a realizes μΦ(x⃗). */
static const Derivation *prove_induction(Recursion *recursion) {
    Realizer *realizer = recursion->realizer;
    Block *block = realizer->block;
    Logic *logic = block->logic;
    const Terms bound = variables_as_terms(logic, predicate_variables(logic, recursion->predicate));
    const Term *a = recursion->has_argument ? realizer_variable(realizer, "a") : NULL;
    const Formula *member = formula_atom(logic, recursion->realized, with_program(logic, bound, a));
    const Formula *goal = claim_of(logic, call(logic, recursion->self, a),
                                   formula_atom(logic, recursion->predicate, bound));
    const Predicate *invariant =
        predicate_over(logic, with_program(logic, bound, a), formula_implies(logic, member, goal));
    const Predicate *from =
        give(recursion, predicate_connect(logic, FORMULA_AND, invariant, recursion->realized),
             type_by_assumption);
    const Predicate *to =
        recursion->rule == RULE_STRONG_INDUCTION
            ? predicate_connect(logic, FORMULA_AND, recursion->predicate, recursion->fixed_point)
            : recursion->predicate;
    const Realized map = induction_map(recursion, from, to);
    const size_t mark = block_mark(block);
    block_fix_all(block, with_program(logic, bound, a));
    const Formula *image =
        formula_atom(logic, operator_apply(logic, recursion->fixed_point, from), bound);
    Realized layer = {a, block_suppose(block, "layer", claim_of(logic, a, image))};
    const Realized whole = {a, block_suppose(block, "", member)};
    layer = map_layer(recursion, from, to, map, bound, layer);
    const Realized step = realized_instances(realizer, recursion->step, bound);
    const Formula *arrow = formula_realized_by(realizer, step);
    if (recursion->rule == RULE_HALF_STRONG_INDUCTION && arrow->kind == FORMULA_IMPLIES)
        layer = realized_pair(realizer, arrow->left, layer, whole);
    const Realized result = take_parameters(realizer, realized_application(realizer, step, layer),
                                            recursion->parameters);
    const Derivation *premise =
        block_conclude(block, mark, fold(recursion, a, result, 0, NULL).proof);
    return kernel_induction(block->kernel, RULE_STRONG_INDUCTION, recursion->realized, invariant,
                            premise);
}

/* Q(x⃗, f a), from a realizer a of P(x⃗). */
static const Derivation *as_member(const Recursion *recursion, Terms arguments, Realized state) {
    Block *block = recursion->realizer->block;
    const Term *result = call(block->logic, recursion->self, state.program);
    return by_witnesses(block,
                        formula_atom(block->logic, recursion->invariant,
                                     with_program(block->logic, arguments, result)),
                        (Terms){state.program != NULL, &state.program},
                        result ? by_both(block, by_reflexivity(block, result), state.proof)
                               : state.proof);
}

/* The reverse. The equation is b = f a. */
static Disjunct open_member(const Recursion *recursion, const Derivation *member) {
    Block *block = recursion->realizer->block;
    const Term *a = recursion->has_argument ? realizer_variable(recursion->realizer, "a") : NULL;
    member = a ? block_obtain(block, "state", member, a) : member;
    return recursion->self ? (Disjunct){by_first(block, member), {a, by_second(block, member)}}
                           : (Disjunct){NULL, {a, member}};
}

static const Derivation *type_member(const Recursion *recursion, const Derivation *member,
                                     const Term *program, const Term *type) {
    Realizer *realizer = recursion->realizer;
    Block *block = realizer->block;
    Cases cases = cases_open(block, member, recursion->rule == RULE_STRONG_COINDUCTION ? 2 : 1);
    for (const Derivation *one; (one = cases_next(&cases));) {
        const Derivation *equation = cases.number ? NULL : open_member(recursion, one).equation;
        const Derivation *typed = realizer_typing(
            realizer, cases.number ? program : side_shown(block, equation, 1), type);
        cases_give(&cases, cases.number ? typed : by_retyping(block, typed, equation));
    }
    return cases_close(&cases);
}

/* P ⊆ Q[ρ], and for strong coinduction P ∪ νΦ ⊆ (Q ∪ R(νΦ))[ρ]. */
static Realized coinduction_map(const Recursion *recursion, const Predicate *from,
                                const Predicate *to) {
    Realizer *realizer = recursion->realizer;
    Block *block = realizer->block;
    Logic *logic = block->logic;
    const size_t mark = block_mark(block);
    const Terms arguments = fix_arguments(realizer, recursion->fixed_point);
    const Formula *goal = formula_atom(logic, to, arguments);
    const Supposing supposing =
        open_implication(realizer, between(logic, from, to, arguments), "", "c");
    const Term *map = map_of(recursion);
    Realized result = {call(logic, map, supposing.argument.program)};
    Cases cases = cases_open(block, supposing.argument.proof, 2);
    for (const Derivation *one;
         recursion->rule == RULE_STRONG_COINDUCTION && (one = cases_next(&cases));) {
        const Disjunct disjunct = open_disjunct(realizer, one, "b");
        const Term *program = cases.number ? disjunct.part.program
                                           : call(logic, recursion->self, disjunct.part.program);
        const Derivation *member =
            cases.number ? disjunct.part.proof : as_member(recursion, arguments, disjunct.part);
        const Derivation *const known[] = {NULL, disjunct.equation};
        const Realized chosen = {
            program, by_choosing(block, claim_of(logic, program, goal), cases.number, 2, member)};
        cases_give(&cases, realized_by_steps(realizer, result.program, known, 2, chosen).proof);
    }
    result.proof = recursion->rule == RULE_STRONG_COINDUCTION
                       ? cases_close(&cases)
                       : as_member(recursion, arguments, supposing.argument);
    result = close_implication(realizer, &supposing, map,
                               realized_as(realizer, goal, result.program, result.proof));
    return realized_as(realizer, formula_inclusion(logic, from, to), result.program,
                       block_conclude(block, mark, result.proof));
}

/* b, from what f a comes to and b = f a. */
static const Derivation *as_result(const Recursion *recursion, Disjunct state, Realized result,
                                   size_t count, const Derivation *known) {
    Realizer *realizer = recursion->realizer;
    result = fold(recursion, state.part.program, result, count, known);
    return result.program ? realized_by_equation(realizer, result,
                                                 by_symmetry(realizer->block, state.equation))
                                .proof
                          : result.proof;
}

/* Q ⊆ R(νΦ), by the rule itself. Q(x⃗, b) says that b is f a, for some realizer a of P(x⃗). */
static const Derivation *prove_coinduction(Recursion *recursion) {
    Realizer *realizer = recursion->realizer;
    Block *block = realizer->block;
    Logic *logic = block->logic;
    const bool strong = recursion->rule == RULE_STRONG_COINDUCTION;
    const Terms bound = variables_as_terms(logic, predicate_variables(logic, recursion->predicate));
    const Term *a = recursion->has_argument ? program_fresh(logic, "a") : NULL;
    const Term *b = recursion->self ? realizer_variable(realizer, "r") : NULL;
    const Formula *member = claim_of(logic, a, formula_atom(logic, recursion->predicate, bound));
    member =
        b ? formula_and(logic, formula_equation(logic, b, call(logic, recursion->self, a)), member)
          : member;
    member = a ? formula_some(logic, a, member) : member;
    const Predicate *invariant = recursion->invariant =
        predicate_over(logic, with_program(logic, bound, b), member);
    const Predicate *to = give(
        recursion,
        strong ? predicate_connect(logic, FORMULA_OR, invariant, recursion->realized) : invariant,
        type_member);
    const Predicate *from =
        strong ? predicate_connect(logic, FORMULA_OR, recursion->predicate, recursion->fixed_point)
               : recursion->predicate;
    const Realized map = coinduction_map(recursion, from, to);
    const size_t mark = block_mark(block);
    block_fix_all(block, with_program(logic, bound, b));
    const Disjunct state = open_member(recursion, block_suppose(block, "state", member));
    const Realized next = realized_application(
        realizer, realized_instances(realizer, recursion->step, bound), state.part);
    const Derivation *premise = NULL;
    if (recursion->rule == RULE_HALF_STRONG_COINDUCTION) {
        const Formula *goal = formula_or(
            logic,
            claim_of(logic, b,
                     formula_atom(logic, operator_apply(logic, recursion->fixed_point, to), bound)),
            formula_atom(logic, recursion->realized, with_program(logic, bound, b)));
        Cases cases = cases_open(block, next.proof, 2);
        for (const Derivation *one; (one = cases_next(&cases));) {
            const Disjunct disjunct = open_disjunct(realizer, one, "b");
            const Realized result = cases.number
                                        ? disjunct.part
                                        : map_layer(recursion, from, to, map, bound, disjunct.part);
            cases_give(&cases,
                       by_choosing(block, goal, cases.number, 2,
                                   as_result(recursion, state, result, 2, disjunct.equation)));
        }
        premise = cases_close(&cases);
    } else {
        premise =
            as_result(recursion, state, map_layer(recursion, from, to, map, bound, next), 0, NULL);
    }
    return kernel_induction(block->kernel, recursion->rule, recursion->realized, invariant,
                            block_conclude(block, mark, premise));
}

/* The inclusion itself, from that between Q and the realizers of the fixed point. */
static Realized conclude(const Recursion *recursion, const Derivation *inclusion,
                         const Formula *formula) {
    Realizer *realizer = recursion->realizer;
    Block *block = realizer->block;
    Logic *logic = block->logic;
    const bool least = rule_is_induction(recursion->rule);
    const size_t mark = block_mark(block);
    const Terms arguments = fix_arguments(realizer, recursion->predicate);
    const Supposing supposing =
        open_implication(realizer,
                         between(logic, least ? recursion->fixed_point : recursion->predicate,
                                 least ? recursion->predicate : recursion->fixed_point, arguments),
                         "", "a");
    const Realized given = supposing.argument;
    Realized result = {call(logic, recursion->self, given.program)};
    result.proof =
        least ? by_modus_ponens(block,
                                by_inclusion(block, inclusion,
                                             with_program(logic, arguments, given.program),
                                             given.proof),
                                given.proof)
              : by_inclusion(block, inclusion, with_program(logic, arguments, result.program),
                             as_member(recursion, arguments, given));
    result = close_implication(realizer, &supposing, recursion->self, result);
    return realized_as(realizer, formula, result.program,
                       block_conclude(block, mark, result.proof));
}

static const Realization *monotonicity_for(const Recursion *recursion,
                                           const Derivation *derivation) {
    Realizer *realizer = recursion->realizer;
    Extractor *extractor = realizer->soundness->extractor;
    const Monotonicity *monotonicity = extractor_monotonicity(extractor, derivation);
    const bool least = rule_is_induction(recursion->rule);
    const bool larger_has_content =
        predicate_has_content(least ? recursion->predicate : recursion->fixed_point) ||
        (recursion->rule == RULE_STRONG_INDUCTION && recursion->has_argument);
    Global *mon = monotonicity_instance(extractor, monotonicity, *realizer->made->global->constants,
                                        !recursion->has_argument &&
                                            recursion->rule != RULE_STRONG_COINDUCTION,
                                        !larger_has_content);
    VECTOR(const Predicate *) variables = {0};
    Logic *logic = realizer->block->logic;
    const Predicates outer = realizer->made->variables;
    for (size_t i = 0; i < outer.count; i++)
        if (predicate_names_variable(monotonicity->fixed_point, outer.items[i]))
            VECTOR_PUSH(logic->arena, variables, outer.items[i]);
    VECTOR_PUSH(logic->arena, variables, monotonicity->smaller);
    VECTOR_PUSH(logic->arena, variables, monotonicity->larger);
    return realization_of_part(realizer, mon, (Predicates){variables.count, variables.items});
}

/* Without any content, the rule carries over as it is. */
static Realized realize_harrop(const Recursion *recursion) {
    Block *block = recursion->realizer->block;
    Logic *logic = block->logic;
    const Terms bound = variables_as_terms(logic, predicate_variables(logic, recursion->predicate));
    const Predicate *holds = predicate_over(
        logic, bound, formula_holds(logic, formula_atom(logic, recursion->predicate, bound)));
    return (Realized){NULL, kernel_induction(block->kernel, recursion->rule, recursion->realized,
                                             holds, by_repeating(block, recursion->step.proof))};
}

Realized realize_recursion(Realizer *realizer, const Derivation *derivation,
                           const Formula *formula) {
    Block *block = realizer->block;
    Logic *logic = block->logic;
    const Inference *last = inference(derivation);
    const bool least = rule_is_induction(last->rule);
    const Liberty liberty = liberty_at(realizer->liberties, derivation);
    Recursion recursion = {realizer, last->rule,
                           predicate_substitute(logic, last->fixed_point, realizer->meaning),
                           predicate_substitute(logic, last->predicate, realizer->meaning),
                           .parameters = liberty.parameters};
    recursion.realized = fixed_point_realized(logic, recursion.fixed_point);
    recursion.has_argument =
        predicate_has_content(least ? recursion.fixed_point : recursion.predicate);
    recursion.step = realize(realizer, last->premises[0]);
    if (!predicate_has_content(recursion.fixed_point) &&
        !predicate_has_content(recursion.predicate) && !recursion.step.program)
        return realize_harrop(&recursion);
    recursion.mon = recursion.step.proof ? monotonicity_for(&recursion, derivation) : NULL;
    const Derivation *named =
        recursion.mon && formula_has_content(formula) ? name_realizer(&recursion, formula) : NULL;
    if (!recursion.mon || logic->fault || (recursion.self && !named))
        return (Realized){0};
    const Realized result =
        conclude(&recursion, (least ? prove_induction : prove_coinduction)(&recursion), formula);
    return named ? realized_by_equation(realizer, result, by_symmetry(block, named)) : result;
}

/* The identity realizes both rules, by the same rule for R(μΦ) or R(νΦ). */
Realized realize_closure(Realizer *realizer, const Derivation *closure, const Formula *formula) {
    Block *block = realizer->block;
    Logic *logic = block->logic;
    const Predicate *fixed_point =
        predicate_substitute(logic, inference(closure)->fixed_point, realizer->meaning);
    const Derivation *rule =
        kernel_closure(block->kernel, block->context, fixed_point_realized(logic, fixed_point));
    if (!formula_has_content(formula))
        return (Realized){NULL, rule};
    const Terms arguments = fix_arguments(realizer, fixed_point);
    for (size_t i = 0; i < arguments.count && !logic->fault; i++)
        formula = formula_instance(logic, formula_expose(logic, formula), arguments.items[i]);
    const Supposing supposing = open_implication(realizer, formula, "", "a");
    Realized result = supposing.argument;
    result.proof =
        result.program
            ? by_inclusion(block, rule, terms_and(logic, arguments, result.program), result.proof)
            : NULL;
    const Term *identity = abstract_result(realizer, &supposing, &result);
    return close_implication(realizer, &supposing, identity, result);
}
