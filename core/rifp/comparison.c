#include "core/rifp/comparison.h"

#include "core/logic/equal.h"
#include "core/rifp/congruence.h"
#include "core/rifp/lemmas.h"

enum { MOST_UNFOLDINGS = 4 }; /* on one way into the two terms */

typedef struct Comparison {
    Symbolic *symbolic;
    unsigned unfoldings; /* that are left */
    Stuck *stuck;
    const Term *other; /* while the parts of two terms are compared */
} Comparison;

static const Derivation *compare(Comparison comparison, Chain one, Chain other);

static const Derivation *compare_terms(Comparison comparison, const Term *one, const Term *other) {
    Block *block = comparison.symbolic->block;
    return compare(comparison, chain_from(block, one), chain_from(block, other));
}

static const Derivation *compare_part(Block *block, void *data, size_t place, const Term *part,
                                      Terms variables) {
    const Comparison *comparison = data;
    return compare_terms(*comparison, part,
                         term_open(block->logic, term_part(comparison->other, place), variables));
}

static const Derivation *compare_results(Block *block, void *comparison, const Term *one,
                                         const Term *other, Terms arguments) {
    (void)block;
    (void)arguments;
    return compare_terms(*(Comparison *)comparison, one, other);
}

static const Derivation *compare_by_cases(Comparison comparison, const Term *waiting,
                                          const Term *const sides[2]) {
    Symbolic *symbolic = comparison.symbolic;
    Block *block = symbolic->block;
    const Known *known = symbolic->known;
    const ConstructorSet set = waiting->function->clauses;
    size_t count = 0;
    const Derivation *forms = by_splitting(block, term_part(waiting, 0), set, &count);
    Cases split = cases_open(block, forms, count);
    for (const Derivation *form; (form = cases_next(&split)); symbolic->known = known) {
        if (split.number + 1 < count)
            symbolic_learn(symbolic, block_obtain_all(block, "e", form));
        else
            symbolic_exclude(symbolic, term_part(waiting, 0), set, form);
        cases_give(&split, compare_terms(comparison, sides[0], sides[1]));
    }
    return cases_close(&split);
}

static bool calls_alike(Logic *logic, Spine one, Spine other) {
    const Term *head = VECTOR_LAST(one);
    return one.count == other.count &&
           (term_equal(logic, head, VECTOR_LAST(other)) ||
            (term_former(head) == FORMER_REC && term_former(VECTOR_LAST(other)) == FORMER_REC));
}

/* Both have been evaluated, and differ. */
static const Derivation *compare_forms(Comparison comparison, const Term *const sides[2]) {
    Block *block = comparison.symbolic->block;
    const Spine spines[] = {spine_of(block->logic, sides[0]), spine_of(block->logic, sides[1])};
    for (size_t i = 0; i < 2; i++)
        if (innermost_case(spines[i]) < spines[i].count)
            return compare_by_cases(comparison, spines[i].items[innermost_case(spines[i])], sides);
    const Former former = term_former(sides[0]);
    if (former == FORMER_LAMBDA || term_former(sides[1]) == FORMER_LAMBDA)
        return by_being_function(block, sides[former == FORMER_LAMBDA])
                   ? by_results(block, sides[0], sides[1], 1, compare_results, &comparison)
                   : NULL;
    comparison.other = sides[1];
    return former && former == term_former(sides[1]) &&
                   (former_is_constructor(former) ||
                    calls_alike(block->logic, spines[0], spines[1]))
               ? by_parts(block, sides[0], compare_part, &comparison)
               : NULL;
}

static const Derivation *compare_unfolded(Comparison comparison, const Term *const sides[2]) {
    Block *block = comparison.symbolic->block;
    const Derivation *equation = NULL;
    if (comparison.unfoldings-- == 0)
        return NULL;
    for (size_t i = 0; i < 2 && !equation; i++) {
        Chain chains[] = {chain_from(block, sides[0]), chain_from(block, sides[1])};
        if (chain_unfold(block, &chains[i]))
            equation = compare(comparison, chains[0], chains[1]);
    }
    return equation;
}

static const Derivation *compare(Comparison comparison, Chain one, Chain other) {
    Symbolic *symbolic = comparison.symbolic;
    Block *block = symbolic->block;
    if (!term_equal(block->logic, one.now, other.now)) {
        evaluate_head(symbolic, &one);
        evaluate_head(symbolic, &other);
    }
    if (!one.proof || !other.proof || !symbolic_spend(symbolic))
        return NULL;
    if (term_equal(block->logic, one.now, other.now))
        return by_meeting(block, one, other);
    const Term *const sides[] = {one.now, other.now};
    const Stuck before = *comparison.stuck;
    symbolic->depth++;
    const Derivation *equation = compare_forms(comparison, sides);
    const Stuck inside = *comparison.stuck;
    equation = equation ? equation : compare_unfolded(comparison, sides);
    symbolic->depth--;
    if (equation)
        *comparison.stuck = before;
    else if (!inside.one && !comparison.stuck->one)
        *comparison.stuck = (Stuck){one.now, other.now};
    chain_add(block, &one, equation);
    return by_meeting(block, one, other);
}

const Derivation *by_reduction(Symbolic *symbolic, const Term *one, const Term *other,
                               Stuck *stuck) {
    const Derivation *equation = NULL;
    /* What it reports is found with one unfolding: more only lead further from what was written. */
    for (unsigned unfoldings = 0; unfoldings <= MOST_UNFOLDINGS && !equation && !symbolic->gave_up;
         unfoldings++) {
        Stuck found = {0};
        equation = compare_terms((Comparison){symbolic, unfoldings, &found}, one, other);
        if (unfoldings < 2 && found.one)
            *stuck = found;
    }
    return equation;
}
