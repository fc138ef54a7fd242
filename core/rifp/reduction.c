#include "core/rifp/reduction.h"

#include "core/logic/equal.h"

static bool is_strict(const Term *term) {
    return term_former(term) == FORMER_APPLY || term_former(term) == FORMER_CASE;
}

Spine spine_of(Logic *logic, const Term *term) {
    size_t count = 1;
    for (const Term *inner = term; is_strict(inner); inner = term_part(inner, 0))
        count++;
    Spine spine = {ARENA_ARRAY(logic->arena, const Term *, count), count, count};
    for (size_t i = 0; i < count; i++, term = term_part(term, 0))
        spine.items[i] = term;
    return spine;
}

static const Term *with_part(Logic *logic, const Term *term, size_t place, const Term *part) {
    const Term *parts[1 + CONSTRUCTORS_IN_ALL];
    if (!term_former(term))
        return term;
    for (size_t i = 0; i < term->arguments.count; i++)
        parts[i] = i == place ? part : term_part(term, i);
    return term_with(logic, term, parts);
}

const Term *spine_with(Logic *logic, Spine spine, size_t depth, const Term *term) {
    while (depth-- > 0)
        term = with_part(logic, spine.items[depth], 0, term);
    return term;
}

const Term *term_replace(Logic *logic, const Term *term, const Term *sought, const Term *place) {
    if (term->extent.size < sought->extent.size || term->youngest < sought->youngest ||
        !logic_spend(logic))
        return term;
    if (term->extent.size == sought->extent.size)
        return term_equal(logic, term, sought) ? place : term;
    const Term *whole = term;
    for (size_t i = 0; i < whole->arguments.count; i++) {
        const Term *part = term_replace(logic, term_part(whole, i), sought, place);
        if (part != term_part(whole, i))
            term = with_part(logic, term, i, part);
    }
    return term;
}

Chain chain_from(Block *block, const Term *start) {
    return (Chain){start, by_reflexivity(block, start)};
}

static void advance(Block *block, Chain *chain, const Derivation *proof) {
    *chain = (Chain){proof ? side_shown(block, proof, 1) : chain->now, proof};
}

void chain_add(Block *block, Chain *chain, const Derivation *equation) {
    advance(block, chain, by_transitivity(block, chain->proof, equation));
}

void chain_replace(Block *block, Chain *chain, const Term *place, const Term *pattern,
                   const Derivation *equation) {
    if (chain->proof)
        advance(block, chain,
                by_congruence(
                    block, place,
                    formula_equation(block->logic, side_shown(block, chain->proof, 0), pattern),
                    chain->proof, equation));
}

void chain_replace_at(Block *block, Chain *chain, Spine spine, size_t depth,
                      const Derivation *equation) {
    const Term *z = depth ? program_fresh(block->logic, "z") : NULL;
    if (depth)
        chain_replace(block, chain, z, spine_with(block->logic, spine, depth, z), equation);
    else
        chain_add(block, chain, equation);
}

void chain_replace_all(Block *block, Chain *chain, const Derivation *equation) {
    const Term *z = program_fresh(block->logic, "z");
    const Term *pattern = term_replace(block->logic, chain->now, side_shown(block, equation, 0), z);
    if (pattern != chain->now || !equation)
        chain_replace(block, chain, z, pattern, equation);
}

void chain_replace_part(Block *block, Chain *chain, size_t place, const Derivation *equation) {
    const Term *z = program_fresh(block->logic, "z");
    chain_replace(block, chain, z, with_part(block->logic, chain->now, place, z), equation);
}

const Formula *formula_starts_otherwise(Logic *logic, const Term *program, Former constructor) {
    const Term *data = constructor_fresh(logic, constructor, "b");
    return formula_for(logic, FORMULA_FORALL, data->arguments,
                       formula_not(logic, formula_equation(logic, program, data)));
}

static const Derivation *by_distinctness(Block *block, const Term *one, const Term *other) {
    return by_axiom(block, AXIOM_DISTINCT, term_form(block->logic, FORMER_PAIR, one, other));
}

const Derivation *by_starting_otherwise(Block *block, const Term *program, Former constructor) {
    const size_t mark = block_mark(block);
    const Term *data = constructor_fresh(block->logic, constructor, "b");
    block_fix_all(block, data->arguments);
    return block_conclude(block, mark, by_distinctness(block, program, data));
}

/* (ii). Without `others`, the scrutinee is itself of a form that has no clause. */
static const Derivation *stuck_case(Block *block, const Term *cases, const Derivation *others) {
    const Derivation *rule = by_axiom(block, AXIOM_CASE_STUCK, cases);
    for (Former former = FORMER_NIL; former_is_constructor(former); former++) {
        const size_t place = case_clause(cases, former);
        const bool last = place + 1 == cases->arguments.count;
        if (place)
            rule =
                by_modus_ponens(block, rule,
                                !others ? by_starting_otherwise(block, term_part(cases, 0), former)
                                : last  ? others
                                        : by_first(block, others));
        if (place && others && !last)
            others = by_second(block, others);
    }
    return rule;
}

/* (iv), for data or ⊥. */
static const Derivation *stuck_application(Block *block, const Term *call) {
    const size_t mark = block_mark(block);
    const Derivation *lambda = block_obtain(
        block, "e",
        block_suppose(block, "f", formula_is_function(block->logic, term_part(call, 0))),
        program_fresh(block->logic, "b"));
    const Derivation *absurd = by_modus_ponens(
        block, by_distinctness(block, term_part(call, 0), side_shown(block, lambda, 1)), lambda);
    const Derivation *no_function = block_conclude(block, mark, absurd);
    return by_inclusion(block, by_axiom(block, AXIOM_APPLY_STUCK, NULL), call->arguments,
                        no_function);
}

bool chain_contract(Block *block, Chain *chain) {
    if (!chain->proof || !is_strict(chain->now))
        return false;
    const Spine spine = spine_of(block->logic, chain->now);
    const Term *redex = spine.items[spine.count - 2];
    const Former head = term_former(VECTOR_LAST(spine));
    if (!former_is_constructor(head) && head != FORMER_BOTTOM && head != FORMER_LAMBDA)
        return false;
    const Derivation *step = NULL;
    if (term_former(redex) == FORMER_CASE)
        step = case_clause(redex, head) ? by_axiom(block, AXIOM_CASE, redex)
                                        : stuck_case(block, redex, NULL);
    else
        step = head == FORMER_LAMBDA ? by_axiom(block, AXIOM_BETA, redex)
                                     : stuck_application(block, redex);
    chain_replace_at(block, chain, spine, spine.count - 2, step);
    return chain->proof;
}

void chain_give_up(Block *block, Chain *chain, Spine spine, size_t depth,
                   const Derivation *others) {
    chain_replace_at(block, chain, spine, depth,
                     others ? stuck_case(block, spine.items[depth], others) : NULL);
}

/* rec F = F (rec F) */
static const Derivation *unfold_rec(Block *block, const Term *rec) {
    return by_instance(block, by_axiom(block, AXIOM_REC, NULL), term_part(rec, 0));
}

static const Derivation *unfold_name(Block *block, const Term *name) {
    const Derivation *definition = by_axiom(block, AXIOM_DEFINITION, name);
    const Term *program = name->function->definiens;
    if (term_former(program) != FORMER_REC)
        return definition;
    const Term *z = program_fresh(block->logic, "z");
    return by_congruence(
        block, z,
        formula_equation(block->logic, z, term_call(block->logic, term_part(program, 0), z)),
        unfold_rec(block, program), by_symmetry(block, definition));
}

bool chain_unfold(Block *block, Chain *chain) {
    const Spine spine = spine_of(block->logic, chain->now);
    const Term *head = VECTOR_LAST(spine);
    if (!chain->proof || (term_former(head) != FORMER_NAME && term_former(head) != FORMER_REC))
        return false;
    chain_replace_at(block, chain, spine, spine.count - 1,
                     (term_former(head) == FORMER_REC ? unfold_rec : unfold_name)(block, head));
    return chain->proof;
}

/* Tells whether the equation applies. */
static bool use_known(Block *block, Chain *chain, const Derivation *known) {
    Logic *logic = block->logic;
    const Spine spine = spine_of(logic, chain->now);
    const Term *sought = side_shown(block, known, 0);
    const Term *redex = spine.count > 1 ? spine.items[spine.count - 2] : chain->now;
    if (term_former(redex) == FORMER_APPLY && term_former(VECTOR_LAST(spine)) == FORMER_LAMBDA &&
        term_equal(logic, term_part(redex, 1), sought)) {
        const Term *z = program_fresh(logic, "z");
        chain_replace(block, chain, z,
                      spine_with(logic, spine, spine.count - 2, with_part(logic, redex, 1, z)),
                      known);
        return true;
    }
    for (size_t depth = 0; depth < spine.count; depth++)
        if (spine.items[depth]->extent.size == sought->extent.size &&
            term_equal(logic, spine.items[depth], sought)) {
            chain_replace_at(block, chain, spine, depth, known);
            return true;
        }
    return false;
}

const Derivation *by_one_step(Block *block, const Term *term, const Derivation *known) {
    Chain chain = chain_from(block, term);
    if (known && !use_known(block, &chain, known))
        return NULL;
    return chain_contract(block, &chain) || known || chain_unfold(block, &chain) ? chain.proof
                                                                                 : NULL;
}

enum { MOST_STEPS_TO_LAMBDA = 64 };

const Derivation *by_being_function(Block *block, const Term *term) {
    if (term_former(term) == FORMER_LAMBDA)
        return by_axiom(block, AXIOM_LAMBDA, term);
    Chain chain = chain_from(block, term);
    for (int steps = 0; term_former(chain.now) != FORMER_LAMBDA; steps++)
        if (steps == MOST_STEPS_TO_LAMBDA ||
            !(chain_contract(block, &chain) || chain_unfold(block, &chain)))
            return NULL;
    const Term *z = program_fresh(block->logic, "z");
    return by_congruence(block, z, formula_is_function(block->logic, z),
                         by_axiom(block, AXIOM_LAMBDA, chain.now), by_symmetry(block, chain.proof));
}

const Derivation *by_extensionality(Block *block, const Term *one, const Term *other,
                                    const Derivation *pointwise) {
    if (!pointwise)
        return NULL;
    const Term *const sides[] = {one, other};
    const Derivation *rule =
        by_instances(block, by_axiom(block, AXIOM_EXTENSIONALITY, NULL), (Terms){2, sides});
    for (size_t i = 0; i < 2; i++)
        rule = by_modus_ponens(block, rule, by_being_function(block, sides[i]));
    return by_modus_ponens(block, rule, pointwise);
}

const Derivation *by_abstracting(Block *block, const Term *lambda, const Term *variable,
                                 const Derivation *bodies) {
    Logic *logic = block->logic;
    if (!bodies)
        return NULL;
    const Term *other = with_part(
        logic, lambda, 0, term_close(logic, side_shown(block, bodies, 1), (Terms){1, &variable}));
    const size_t mark = block_mark(block);
    block_fix(block, variable);
    const Derivation *forth = by_transitivity(
        block, by_axiom(block, AXIOM_BETA, term_call(logic, lambda, variable)), bodies);
    const Derivation *back =
        by_symmetry(block, by_axiom(block, AXIOM_BETA, term_call(logic, other, variable)));
    return by_extensionality(block, lambda, other,
                             block_conclude(block, mark, by_transitivity(block, forth, back)));
}
