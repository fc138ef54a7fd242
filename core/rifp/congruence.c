#include "core/rifp/congruence.h"

#include "core/logic/equal.h"
#include "core/rifp/lemmas.h"

enum { MOST_PARTS_OF_TERM = 1 + CONSTRUCTORS_IN_ALL };

static bool is_trivial(const Derivation *equation) {
    return equation && inference(equation)->rule == RULE_REFLEXIVITY;
}

const Derivation *by_meeting(Block *block, Chain one, Chain other) {
    if (!one.proof || !other.proof || !term_equal(block->logic, one.now, other.now))
        return NULL;
    return is_trivial(other.proof)
               ? one.proof
               : by_transitivity(block, one.proof, by_symmetry(block, other.proof));
}

/* Two cases on one scrutinee are equal for each form of it. `bodies` has ∀b⃗. M = N for each clause.
 */
static const Derivation *by_clauses(Block *block, const Term *const cases[2],
                                    const Derivation *const *bodies) {
    size_t count = 0;
    const Derivation *forms =
        by_splitting(block, term_part(cases[0], 0), cases[0]->function->clauses, &count);
    Cases split = cases_open(block, forms, count);
    for (const Derivation *form; (form = cases_next(&split));) {
        const bool has_clause = split.number + 1 < count;
        form = has_clause ? block_obtain_all(block, "e", form) : form;
        Chain sides[2];
        for (size_t i = 0; i < 2; i++) {
            sides[i] = chain_from(block, cases[i]);
            if (has_clause)
                chain_add(block, &sides[i], by_one_step(block, cases[i], form));
            else
                chain_give_up(block, &sides[i], spine_of(block->logic, cases[i]), 0, form);
        }
        if (has_clause && bodies[split.number + 1])
            chain_add(block, &sides[0],
                      by_instances(block, bodies[split.number + 1],
                                   side_shown(block, form, 1)->arguments));
        cases_give(&split, by_meeting(block, sides[0], sides[1]));
    }
    return cases_close(&split);
}

static Terms variables_for(Logic *logic, const Term *term, size_t place) {
    Terms variables = {0};
    for (unsigned i = function_binds(term->function, place); i > 0; i--)
        variables = terms_and(logic, variables, program_fresh(logic, "x"));
    return variables;
}

static void change_clauses(Block *block, Chain *chain, PartProof *prove, void *data) {
    Logic *logic = block->logic;
    const Term *parts[MOST_PARTS_OF_TERM] = {term_part(chain->now, 0)};
    const Derivation *bodies[MOST_PARTS_OF_TERM] = {NULL};
    bool changed = false;
    for (size_t place = 1; place < chain->now->arguments.count && chain->proof; place++) {
        const size_t mark = block_mark(block);
        const Terms variables = variables_for(logic, chain->now, place);
        parts[place] = term_part(chain->now, place);
        const Derivation *body =
            prove(block, data, place, term_open(logic, parts[place], variables), variables);
        if (is_trivial(body))
            continue;
        changed = true;
        parts[place] = term_close(logic, side_shown(block, body, 1), variables);
        block_fix_all(block, variables);
        bodies[place] = block_conclude(block, mark, body);
        chain->proof = bodies[place] ? chain->proof : NULL;
    }
    if (changed && chain->proof) {
        const Term *const cases[] = {chain->now, term_with(logic, chain->now, parts)};
        chain_add(block, chain, logic->fault ? NULL : by_clauses(block, cases, bodies));
    }
}

const Derivation *by_parts(Block *block, const Term *term, PartProof *prove, void *data) {
    Logic *logic = block->logic;
    if (term_former(term) == FORMER_LAMBDA) {
        const Terms variables = variables_for(logic, term, 0);
        const Derivation *body =
            prove(block, data, 0, term_open(logic, term_part(term, 0), variables), variables);
        return is_trivial(body) || !variables.count
                   ? by_reflexivity(block, term)
                   : by_abstracting(block, term, variables.items[0], body);
    }
    Chain chain = chain_from(block, term);
    const bool is_case = term_former(term) == FORMER_CASE;
    for (size_t place = 0; place < (is_case ? 1 : term->arguments.count) && chain.proof; place++) {
        const Derivation *part = prove(block, data, place, term_part(term, place), (Terms){0});
        if (!is_trivial(part))
            chain_replace_part(block, &chain, place, part);
    }
    if (is_case && chain.proof)
        change_clauses(block, &chain, prove, data);
    return chain.proof;
}

typedef struct Agreement {
    const Term *other;
    DifferenceProof *differ;
    void *data;
} Agreement;

static const Derivation *agree_in_part(Block *block, void *data, size_t place, const Term *part,
                                       Terms variables) {
    const Agreement *agreement = data;
    return by_agreement(block, part,
                        term_open(block->logic, term_part(agreement->other, place), variables),
                        agreement->differ, agreement->data);
}

const Derivation *by_agreement(Block *block, const Term *one, const Term *other,
                               DifferenceProof *differ, void *data) {
    if (term_equal(block->logic, one, other) || block->logic->fault)
        return by_reflexivity(block, one);
    return term_former(one) && term_former(other) && one->function == other->function
               ? by_parts(block, one, agree_in_part, &(Agreement){other, differ, data})
               : differ(block, data, one, other);
}

static const Derivation *at_arguments(Block *block, const Term *one, const Term *other,
                                      size_t count, Terms arguments, ResultProof *inside,
                                      void *data) {
    Logic *logic = block->logic;
    if (arguments.count == count)
        return inside(block, data, one, other, arguments);
    const size_t mark = block_mark(block);
    const Term *x = block_fix(block, program_fresh(logic, "x"));
    const Derivation *results =
        at_arguments(block, term_call(logic, one, x), term_call(logic, other, x), count,
                     terms_and(logic, arguments, x), inside, data);
    return by_extensionality(block, one, other, block_conclude(block, mark, results));
}

const Derivation *by_results(Block *block, const Term *one, const Term *other, size_t count,
                             ResultProof *inside, void *data) {
    return at_arguments(block, one, other, count, (Terms){0}, inside, data);
}
