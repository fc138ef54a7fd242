#include "core/rifp/replay.h"

#include "core/extract/simplify.h"
#include "core/logic/equal.h"
#include "core/rifp/congruence.h"
#include "core/rifp/lemmas.h"
#include "core/rifp/tail_calls.h"
#include "core/rifp/terms.h"

enum { MOST_STEPS_TO_MEET = 16 };

/* The left side takes this many steps, and the right side as many as it needs to get there too. */
static const Derivation *meet(Block *block, Chain left, Chain right, size_t steps) {
    for (; steps > 0; steps--)
        chain_contract(block, &left);
    for (int i = 0; i < MOST_STEPS_TO_MEET; i++)
        if ((left.now->extent.size == right.now->extent.size &&
             term_equal(block->logic, left.now, right.now)) ||
            !chain_contract(block, &right))
            break;
    return by_meeting(block, left, right);
}

/* `after` is a case, and `before` has one on the same scrutinee at this depth. */
static const Derivation *meet_by_cases(Block *block, const Term *before, const Term *after,
                                       size_t depth) {
    Logic *logic = block->logic;
    size_t count = 0;
    const Derivation *forms =
        term_former(after) == FORMER_CASE
            ? by_splitting(block, term_part(after, 0), after->function->clauses, &count)
            : NULL;
    Cases split = cases_open(block, forms, count);
    for (const Derivation *form; (form = cases_next(&split));) {
        Chain left = chain_from(block, before);
        Chain right = chain_from(block, after);
        if (split.number + 1 < count) {
            form = block_obtain_all(block, "e", form);
            chain_replace_all(block, &left, form);
            chain_replace_all(block, &right, form);
        } else {
            chain_give_up(block, &left, spine_of(logic, before), depth, form);
            chain_give_up(block, &right, spine_of(logic, after), 0, form);
        }
        cases_give(&split, meet(block, left, right, 1));
    }
    return cases_close(&split);
}

static const Derivation *results_meet(Block *block, void *steps, const Term *one, const Term *other,
                                      Terms arguments) {
    (void)arguments;
    return meet(block, chain_from(block, one), chain_from(block, other), *(const size_t *)steps);
}

/* let y = N in λz. K = λz. let y = N in K */
static const Derivation *swap_let(Block *block, void *data, const Term *one, const Term *other) {
    (void)data;
    return by_results(block, one, other, 1, results_meet, &(size_t){2});
}

/* (λx⃗. rec F) x⃗ = rec G x⃗, by Scott induction on b = c x⃗. */
static const Derivation *pass_parameters(Block *block, void *after, const Term *one,
                                         const Term *other, Terms arguments) {
    (void)other;
    Logic *logic = block->logic;
    Chain chain = chain_from(block, one);
    const Term *const bc[] = {program_fresh(logic, "b"), program_fresh(logic, "c")};
    const Term *g = term_part(after, 0);
    const Term *calls[] = {bc[1], term_bottom(logic), term_call(logic, g, bc[1])};
    for (size_t i = 0; i < arguments.count; i++) {
        chain_contract(block, &chain);
        for (size_t k = 0; k < COUNT_OF(calls); k++)
            calls[k] = term_call(logic, calls[k], arguments.items[i]);
    }
    const Term *const functions[] = {term_part(chain.now, 0), g};
    const Formula *related = formula_equation(logic, bc[0], calls[0]);
    const size_t mark = block_mark(block);
    block_fix_all(block, (Terms){2, bc});
    const Derivation *known = block_suppose(block, "e", related);
    Chain left = chain_from(block, term_call(logic, functions[0], bc[0]));
    chain_add(block, &left, by_one_step(block, left.now, known));
    const Derivation *step =
        block_conclude(block, mark, meet(block, left, chain_from(block, calls[2]), 0));
    const Derivation *start =
        meet(block, chain_from(block, term_bottom(logic)), chain_from(block, calls[1]), 0);
    const Derivation *rule =
        by_schema(block, AXIOM_SCOTT, predicate_over(logic, (Terms){2, bc}, related));
    chain_add(block, &chain,
              by_inclusion(block, rule, (Terms){2, functions}, by_both(block, start, step)));
    return chain.proof;
}

static size_t count_lambdas(const Term *term) {
    return term_former(term) == FORMER_LAMBDA ? 1 + count_lambdas(term_part(term, 0)) : 0;
}

static const Derivation *justify(Block *block, Ground ground, const Term *before,
                                 const Term *after) {
    Chain left = chain_from(block, before);
    const bool is_rec = term_former(before) == FORMER_REC;
    switch (ground) {
    case GROUND_STEPS:
        if (is_rec)
            chain_add(block, &left, by_looping(block));
        return meet(block, left, chain_from(block, after), 1);
    case GROUND_DEFINITION: return by_axiom(block, AXIOM_DEFINITION, before);
    case GROUND_UNFOLDING:
        chain_unfold(block, &left);
        return meet(block, left, chain_from(block, after), 1);
    case GROUND_ARGUMENT:
        chain_replace_part(block, &left, 1, by_axiom(block, AXIOM_BETA, term_part(before, 1)));
        return meet(block, left, chain_from(block, after), 0);
    case GROUND_CASES: return meet_by_cases(block, before, after, 0);
    case GROUND_INNER_CASES: return meet_by_cases(block, before, after, 1);
    case GROUND_ETA:
        return is_rec ? by_rec_eta(block, term_part(after, 0))
                      : by_results(block, before, after, 1, results_meet, &(size_t){1});
    case GROUND_GATHERING: return by_agreement(block, before, after, swap_let, NULL);
    case GROUND_CONSTANTS: return by_constant_results(block, before, after);
    case GROUND_PASSING:
        return by_results(block, before, after, count_lambdas(before), pass_parameters,
                          (void *)after);
    }
    return NULL;
}

/* A round of a course, at a term whose loose variables have these values. */
typedef struct Round {
    const Course *course;
    const Term *term;
    Terms free;
} Round;

static const Derivation *follow(Block *block, const Course *course, const Term *term, Terms free);

/* A program keeps its clauses in a list, in the order that they have as parts of a term. */
static const Derivation *follow_part(Block *block, void *data, size_t place, const Term *part,
                                     Terms variables) {
    const Round *round = data;
    const Course *course = round->course->inside[place > 0];
    if (term_former(round->term) == FORMER_CASE && place > 0) {
        for (; course && place > 1; place--)
            course = course->inside[1];
        course = course ? course->inside[0] : NULL;
    }
    Terms free = round->free;
    for (size_t i = 0; course && i < variables.count; i++)
        free = terms_and(block->logic, free, variables.items[i]);
    return follow(block, course, part, free);
}

static const Derivation *follow(Block *block, const Course *course, const Term *term, Terms free) {
    Logic *logic = block->logic;
    Chain chain = chain_from(block, term);
    for (; course && chain.proof; course = course->next) {
        if (course->inside[0] || course->inside[1])
            chain_add(block, &chain,
                      by_parts(block, chain.now, follow_part, &(Round){course, chain.now, free}));
        if (!course->rule || !chain.proof)
            continue;
        /* The simplifier bounds the number of rewrites, so each has the limit on work to itself. */
        logic->work = 0;
        const Term *after = term_of_program(
            &(Translation){block->kit, logic, EDITION_SIMPLIFIED, free}, course->after);
        chain_add(block, &chain,
                  after ? justify(block, course->rule->ground, chain.now, after) : NULL);
    }
    return chain.proof;
}

const Derivation *by_simplifier(Block *block, const Term *from, const Term *to,
                                const Term **reached) {
    Logic *logic = block->logic;
    Chain chain = chain_from(block, from);
    const Program *program =
        from->youngest ? NULL : program_of_term(logic->arena, from, (VariableNames){0}, NULL);
    for (int whole = 0; whole < 2 && chain.proof && !term_equal(logic, chain.now, to); whole++) {
        const Course *course = NULL;
        program = program ? simplify_by_equations(logic->arena, program, !whole, &course) : NULL;
        chain_add(block, &chain, program ? follow(block, course, chain.now, (Terms){0}) : NULL);
    }
    *reached = chain.proof ? chain.now : NULL;
    return by_meeting(block, chain, chain_from(block, to));
}
