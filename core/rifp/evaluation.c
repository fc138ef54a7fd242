#include "core/rifp/evaluation.h"

#include "core/base/limits.h"
#include "core/logic/equal.h"
#include "core/logic/substitute.h"

static bool is_value(const Term *term) {
    const Former former = term_former(term);
    return former_is_constructor(former) || former == FORMER_LAMBDA || former == FORMER_BOTTOM;
}

static void add_known(Symbolic *symbolic, Known known) {
    known.older = symbolic->known;
    symbolic->known = arena_copy(symbolic->block->logic->arena, &known, sizeof known);
}

bool symbolic_learn(Symbolic *symbolic, const Derivation *equation) {
    Block *block = symbolic->block;
    Logic *logic = block->logic;
    Terms variables = {0};
    const Formula *formula = shown_by(block, equation);
    while (formula->kind == FORMULA_FORALL) {
        variables = terms_and(logic, variables,
                              term_fresh(logic, formula->variable->name, formula->variable->sort));
        formula = formula_expose(
            logic, formula_instance(logic, formula, variables.items[variables.count - 1]));
    }
    if (formula->kind != FORMULA_ATOM || formula->predicate != logic->equals ||
        formula->arguments.items[0]->sort != &logic->rifp->program)
        return false;
    /* A value is never reduced, so an equation that has one on its left only helps turned round. */
    const bool turns = variables.count == 0 && is_value(formula->arguments.items[0]);
    if (!term_equal(logic, formula->arguments.items[0], formula->arguments.items[1]))
        add_known(symbolic, (Known){turns ? by_symmetry(block, equation) : equation, variables,
                                    formula->arguments.items[turns]});
    return true;
}

void symbolic_exclude(Symbolic *symbolic, const Term *term, ConstructorSet set,
                      const Derivation *others) {
    add_known(symbolic, (Known){others, .left = term, .excluded = set});
}

static void learn_conjuncts(Symbolic *symbolic, const Derivation *assumed) {
    Block *block = symbolic->block;
    if (!assumed ||
        (conclusion(assumed)->traits & HAS_REALIZER && conclusion(assumed)->kind != FORMULA_AND) ||
        symbolic_learn(symbolic, assumed))
        return;
    if (shown_by(block, assumed)->kind == FORMULA_AND) {
        learn_conjuncts(symbolic, by_first(block, assumed));
        learn_conjuncts(symbolic, by_second(block, assumed));
    }
}

Symbolic symbolic_open(Block *block, Derivations laws) {
    Symbolic symbolic = {block};
    VECTOR(const Assumption *) assumptions = {0};
    for (const Assumption *u = block->context; u; u = hypothesis(u)->outer)
        VECTOR_PUSH(block->logic->arena, assumptions, u);
    while (assumptions.count)
        learn_conjuncts(&symbolic,
                        kernel_assumption(block->kernel, block->context, VECTOR_POP(assumptions)));
    for (size_t i = laws.count; i-- > 0;)
        learn_conjuncts(&symbolic, laws.items[i]);
    return symbolic;
}

bool symbolic_spend(Symbolic *symbolic) {
    symbolic->gave_up |=
        ++symbolic->steps > LIMIT_REDUCE_STEPS || symbolic->depth > LIMIT_REDUCE_DEPTH;
    return !symbolic->gave_up && !symbolic->block->logic->fault;
}

size_t innermost_case(Spine spine) {
    for (size_t depth = spine.count; depth-- > 0;)
        if (term_former(spine.items[depth]) == FORMER_CASE)
            return depth;
    return spine.count;
}

bool term_is_recursive(const Term *term) {
    return term_former(term_former(term) == FORMER_NAME ? term->function->definiens : term) ==
           FORMER_REC;
}

static bool matches(Logic *logic, const Known *law, const Term **values, const Term *pattern,
                    const Term *term) {
    for (size_t i = 0; pattern->kind == TERM_VARIABLE && i < law->variables.count; i++)
        if (pattern->variable == law->variables.items[i]->variable) {
            values[i] = values[i] ? values[i] : term;
            return !term->loose && term_equal(logic, values[i], term);
        }
    if (!term_former(pattern) || !term_former(term) || pattern->function != term->function)
        return pattern->kind == TERM_VARIABLE && term_equal(logic, pattern, term);
    for (size_t i = 0; i < pattern->arguments.count; i++)
        if (!matches(logic, law, values, term_part(pattern, i), term_part(term, i)))
            return false;
    return true;
}

/* term = …, by the newest equation that fits; or NULL. */
static const Derivation *find_equation(const Symbolic *symbolic, const Term *term) {
    Logic *logic = symbolic->block->logic;
    for (const Known *known = symbolic->known; known; known = known->older) {
        if (known->excluded || term_former(known->left) != term_former(term))
            continue;
        const Term **values = ARENA_ARRAY(logic->arena, const Term *, known->variables.count);
        if (!matches(logic, known, values, known->left, term))
            continue;
        for (size_t i = 0; i < known->variables.count; i++)
            values[i] = values[i] ? values[i] : known->variables.items[i];
        return by_instances(symbolic->block, known->proof, (Terms){known->variables.count, values});
    }
    return NULL;
}

static bool use_known(const Symbolic *symbolic, Chain *chain) {
    Block *block = symbolic->block;
    const Spine spine = spine_of(block->logic, chain->now);
    for (size_t depth = 0; depth < spine.count; depth++) {
        const Term *term = spine.items[depth];
        const Derivation *equation = is_value(term) ? NULL : find_equation(symbolic, term);
        if (equation) {
            chain_replace_at(block, chain, spine, depth, equation);
            return true;
        }
        for (const Known *known = symbolic->known; known && term_former(term) == FORMER_CASE;
             known = known->older)
            if (known->excluded && known->excluded == term->function->clauses &&
                term_equal(block->logic, known->left, term_part(term, 0))) {
                chain_give_up(block, chain, spine, depth, known->proof);
                return true;
            }
    }
    return false;
}

static bool is_trivial(const Chain *chain) {
    return chain->proof && inference(chain->proof)->rule == RULE_REFLEXIVITY;
}

/* Evaluates a term and the parts of the data that it gives. */
static Chain tidy(Symbolic *symbolic, const Term *term) {
    Chain chain = chain_from(symbolic->block, term);
    symbolic->depth++;
    evaluate_head(symbolic, &chain);
    for (size_t i = 0; former_is_constructor(term_former(chain.now)) &&
                       i < chain.now->arguments.count && !symbolic->gave_up;
         i++) {
        const Chain part = tidy(symbolic, term_part(chain.now, i));
        if (!is_trivial(&part))
            chain_replace_part(symbolic->block, &chain, i, part.proof);
    }
    symbolic->depth--;
    return chain;
}

/* The arguments of the call at the head, so that equal calls look alike and laws fit them. */
static bool tidy_arguments(Symbolic *symbolic, Chain *chain) {
    Block *block = symbolic->block;
    bool changed = false;
    Spine spine = spine_of(block->logic, chain->now);
    for (size_t depth = spine.count - 1;
         depth-- > 0 && chain->proof && term_former(spine.items[depth]) == FORMER_APPLY;) {
        const Chain argument = tidy(symbolic, term_part(spine.items[depth], 1));
        if (is_trivial(&argument))
            continue;
        Chain call = chain_from(block, spine.items[depth]);
        chain_replace_part(block, &call, 1, argument.proof);
        chain_replace_at(block, chain, spine, depth, call.proof);
        spine = spine_of(block->logic, chain->now);
        changed = true;
    }
    return changed;
}

/* Unfolds the recursion at the head of the spine from this depth on, unless it would get stuck. */
static bool unfold_if_it_helps(Symbolic *symbolic, Chain *chain, Spine spine, size_t depth) {
    Block *block = symbolic->block;
    Chain call = chain_from(block, spine.items[depth]);
    if (!term_is_recursive(VECTOR_LAST(spine)) || !chain_unfold(block, &call))
        return false;
    symbolic->depth++;
    evaluate_head(symbolic, &call);
    symbolic->depth--;
    const Spine result = spine_of(block->logic, call.now);
    if (!call.proof || innermost_case(result) < result.count ||
        (depth == 0 && term_former(call.now) == FORMER_LAMBDA))
        return false;
    chain_replace_at(block, chain, spine, depth, call.proof);
    return true;
}

/* Whether a recursion starts with a case, so that unfolding it uses up what its arguments show. */
static bool looks_first(const Term *recursion) {
    const Term *body = term_part(
        term_former(recursion) == FORMER_NAME ? recursion->function->definiens : recursion, 0);
    while (term_former(body) == FORMER_LAMBDA)
        body = term_part(body, 0);
    return term_former(body) == FORMER_CASE;
}

static bool take_step(Symbolic *symbolic, Chain *chain) {
    Block *block = symbolic->block;
    if (chain_contract(block, chain) || use_known(symbolic, chain))
        return true;
    const Spine spine = spine_of(block->logic, chain->now);
    const Term *head = VECTOR_LAST(spine);
    if (term_former(head) == FORMER_NAME && !term_is_recursive(head))
        return chain_unfold(block, chain);
    const size_t waiting = innermost_case(spine);
    return (waiting < spine.count && unfold_if_it_helps(symbolic, chain, spine, waiting + 1)) ||
           tidy_arguments(symbolic, chain) ||
           (waiting == spine.count && spine.count > 1 && looks_first(head) &&
            unfold_if_it_helps(symbolic, chain, spine, 0));
}

void evaluate_head(Symbolic *symbolic, Chain *chain) {
    for (size_t steps = 0; chain->proof && symbolic_spend(symbolic) && take_step(symbolic, chain);)
        symbolic->gave_up |= ++steps > LIMIT_REDUCE_CHAIN;
}

void evaluate_fully(Symbolic *symbolic, Chain *chain) {
    size_t steps = 0;
    do
        evaluate_head(symbolic, chain);
    while (chain->proof && !(symbolic->gave_up |= ++steps > LIMIT_REDUCE_CHAIN) &&
           unfold_if_it_helps(symbolic, chain, spine_of(symbolic->block->logic, chain->now), 0));
}
