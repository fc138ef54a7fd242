/* By Scott induction on b = c ∧ ∀x⃗. W(c x⃗) = c x⃗. */
#include "core/rifp/tail_calls.h"

#include "core/rifp/congruence.h"
#include "core/rifp/lemmas.h"

typedef struct Calls {
    const Term *wrapper;     /* some W(M) */
    size_t count;            /* of the arguments of a call */
    const Derivation *known; /* ∀x⃗. W(c x⃗) = c x⃗ */
} Calls;

/* Finds W, where the two first differ. */
static bool find_wrapper(Calls *calls, const Term *before, const Term *after) {
    if (term_former(before) == FORMER_CASE && term_former(after) == FORMER_APPLY) {
        calls->wrapper = before;
        for (; term_former(after) == FORMER_APPLY; after = term_part(after, 0))
            calls->count++;
        return true;
    }
    for (size_t i = 0; i < before->arguments.count && before->extent.size != after->extent.size;
         i++)
        if (find_wrapper(calls, term_part(before, i), term_part(after, i)))
            return true;
    return false;
}

/* W(M) = M */
static const Formula *is_given_back(Logic *logic, const Calls *calls, const Term *term) {
    const Term *wrapper = calls->wrapper;
    return formula_equation(logic, spine_with(logic, (Spine){&wrapper, 1}, 1, term), term);
}

static const Derivation *known_at(Block *block, const Calls *calls, const Term *call) {
    return term_former(call) == FORMER_APPLY
               ? by_instance(block, known_at(block, calls, term_part(call, 0)), term_part(call, 1))
               : calls->known;
}

static const Derivation *unwrap(Block *block, void *calls, const Term *wrapped, const Term *call) {
    (void)wrapped;
    return known_at(block, calls, call);
}

static const Derivation *give_back(Block *block, const Calls *calls, const Term *term);

/* From M = N. */
static const Derivation *give_back_as(Block *block, const Calls *calls,
                                      const Derivation *equation) {
    const Term *z = program_fresh(block->logic, "z");
    return equation ? by_congruence(block, z, is_given_back(block->logic, calls, z),
                                    give_back(block, calls, side_shown(block, equation, 1)),
                                    by_symmetry(block, equation))
                    : NULL;
}

static const Derivation *give_back_by_cases(Block *block, const Calls *calls, Spine spine,
                                            size_t depth) {
    const Term *cases = spine.items[depth];
    size_t count = 0;
    const Derivation *forms =
        by_splitting(block, term_part(cases, 0), cases->function->clauses, &count);
    Cases split = cases_open(block, forms, count);
    for (const Derivation *form; (form = cases_next(&split));) {
        Chain chain = chain_from(block, spine.items[0]);
        if (split.number + 1 < count)
            chain_add(block, &chain,
                      by_one_step(block, chain.now, block_obtain_all(block, "e", form)));
        else
            chain_give_up(block, &chain, spine, depth, form);
        cases_give(&split, give_back_as(block, calls, chain.proof));
    }
    return cases_close(&split);
}

/* Follows a term to its results, each of which is ⊥, a constant or a call. */
static const Derivation *give_back(Block *block, const Calls *calls, const Term *term) {
    Logic *logic = block->logic;
    const Spine spine = spine_of(logic, term);
    for (size_t depth = 0; depth < spine.count; depth++)
        if (term_former(spine.items[depth]) == FORMER_CASE)
            return give_back_by_cases(block, calls, spine, depth);
    if (VECTOR_LAST(spine)->kind == TERM_VARIABLE)
        return known_at(block, calls, term);
    if (spine.count > 1) {
        /* The argument gets a name, so that it is not copied. */
        const size_t mark = block_mark(block);
        const Term *argument = term_part(spine.items[spine.count - 2], 1);
        const bool names =
            term_former(VECTOR_LAST(spine)) == FORMER_LAMBDA && argument->arguments.count;
        return block_conclude(
            block, mark,
            give_back_as(
                block, calls,
                by_one_step(block, term,
                            names ? block_let(block, "e", program_fresh(logic, "y"), argument)
                                  : NULL)));
    }
    const Term *wrapper = calls->wrapper;
    Chain chain = chain_from(block, spine_with(logic, (Spine){&wrapper, 1}, 1, term));
    while (chain_contract(block, &chain))
        continue;
    return by_meeting(block, chain, chain_from(block, term));
}

/* ∀x⃗. W(f x⃗) = f x⃗ */
static const Derivation *give_back_all(Block *block, const Calls *calls, const Term *function) {
    const size_t mark = block_mark(block);
    for (size_t i = 0; i < calls->count; i++)
        function =
            term_call(block->logic, function, block_fix(block, program_fresh(block->logic, "x")));
    return block_conclude(block, mark, give_back(block, calls, function));
}

const Derivation *by_constant_results(Block *block, const Term *before, const Term *after) {
    Logic *logic = block->logic;
    const Term *const bc[] = {program_fresh(logic, "b"), program_fresh(logic, "c")};
    const Term *const functions[] = {term_part(before, 0), term_part(after, 0)};
    Calls calls = {0};
    if (!find_wrapper(&calls, before, after))
        return NULL;
    Terms arguments = {0};
    const Term *call = bc[1];
    for (size_t i = 0; i < calls.count; i++) {
        arguments = terms_and(logic, arguments, program_fresh(logic, "x"));
        call = term_call(logic, call, arguments.items[i]);
    }
    const Formula *related = formula_and(
        logic, formula_equation(logic, bc[0], bc[1]),
        formula_for(logic, FORMULA_FORALL, arguments, is_given_back(logic, &calls, call)));
    const Derivation *start = by_both(block, by_reflexivity(block, term_bottom(logic)),
                                      give_back_all(block, &calls, term_bottom(logic)));
    const size_t mark = block_mark(block);
    block_fix_all(block, (Terms){2, bc});
    const Derivation *supposed = block_suppose(block, "h", related);
    calls.known = by_second(block, supposed);
    Chain left = chain_from(block, term_call(logic, functions[0], bc[0]));
    Chain right = chain_from(block, term_call(logic, functions[1], bc[1]));
    chain_add(block, &left, by_one_step(block, left.now, by_first(block, supposed)));
    const Derivation *results = give_back_all(block, &calls, right.now);
    chain_contract(block, &right);
    chain_add(block, &left, by_agreement(block, left.now, right.now, unwrap, &calls));
    const Derivation *step =
        block_conclude(block, mark, by_both(block, by_meeting(block, left, right), results));
    const Derivation *rule =
        by_schema(block, AXIOM_SCOTT, predicate_over(logic, (Terms){2, bc}, related));
    return by_first(block,
                    by_inclusion(block, rule, (Terms){2, functions}, by_both(block, start, step)));
}
