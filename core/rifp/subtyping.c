#include "core/rifp/subtyping.h"

#include "core/logic/equal.h"
#include "core/logic/occurrence.h"
#include "core/rifp/lemmas.h"

/* P ⊆ β ↔ α ⊆ β, where α is the least type around P. */
static const Derivation *generation(Block *block, const Guard *guard, const Term *type) {
    return by_instance(block, guard->generates, type);
}

/* P ⊆ β, from α ⊆ β. */
static const Derivation *set_within(Block *block, const Guard *guard, const Term *type,
                                    const Derivation *least_within) {
    return by_modus_ponens(block, by_second(block, generation(block, guard, type)), least_within);
}

static const Formula *within(Logic *logic, const Term *smaller, const Term *larger) {
    const Term *c = program_fresh(logic, "c");
    return formula_all(logic, c,
                       formula_implies(logic, formula_typing(logic, c, smaller),
                                       formula_typing(logic, c, larger)));
}

void guard_open(Block *block, Guard *guard) {
    Logic *logic = block->logic;
    guard->marks[0] = block_mark(block);
    guard->least = type_fresh(logic, "β");
    guard->generates =
        block_obtain(block, "least", by_schema(block, AXIOM_GENERATED, guard->set), guard->least);
    guard->marks[1] = block_mark(block);
    block_fix(block, guard->variable);
    const Derivation *least_within =
        block_suppose(block, "i", within(logic, guard->least, guard->variable));
    guard->fixed_within = block_suppose(block, "i", within(logic, guard->fixed, guard->variable));
    guard->set_within = set_within(block, guard, guard->variable, least_within);
    guard->layer = term_open(logic, term_part(guard->fixed, 0), (Terms){1, &guard->variable});
    guard->marks[2] = block_mark(block);
    const Term *c = block_fix(block, program_fresh(logic, "c"));
    guard->member = block_suppose(block, "p", formula_atom(logic, guard->set, (Terms){1, &c}));
}

const Derivation *guard_close(Block *block, const Guard *guard, const Derivation *typed) {
    typed = block_conclude(block, guard->marks[2], typed);
    typed = by_modus_ponens(block, by_first(block, generation(block, guard, guard->layer)), typed);
    typed = by_inclusion(block, by_axiom(block, AXIOM_UNIQUE, guard->fixed),
                         (Terms){1, &guard->least}, block_conclude(block, guard->marks[1], typed));
    return block_conclude(block, guard->marks[0], set_within(block, guard, guard->fixed, typed));
}

const Guard *guard_of(const Guard *guards, const Term *variable) {
    while (guards &&
           !(variable->kind == TERM_VARIABLE && guards->variable->variable == variable->variable))
        guards = guards->outer;
    return guards;
}

static const Derivation *unrolling(Block *block, const Derivation *typed, const Term *fixed) {
    return typed ? by_instance(block, by_axiom(block, AXIOM_UNROLL, fixed),
                               side_shown(block, typed, 0))
                 : NULL;
}

const Derivation *by_rolling(Block *block, const Derivation *typed, const Term *fixed) {
    return by_modus_ponens(block, by_first(block, unrolling(block, typed, fixed)), typed);
}

static size_t place_among(Logic *logic, Terms types, const Term *type) {
    size_t place = 0;
    while (place < types.count && !term_equal(logic, types.items[place], type))
        place++;
    return place;
}

/* Unrolls two types side by side, to find all that stands where the second has the guard's γ. */
typedef struct Search {
    Logic *logic;
    Guard *guard;
    Terms seen; /* pairs, as products */
} Search;

static void find_sources(Search *search, const Term *source, const Term *target) {
    Logic *logic = search->logic;
    Guard *guard = search->guard;
    if (!term_mentions(target, guard->variable->variable) || !logic_spend(logic))
        return;
    if (target->kind == TERM_VARIABLE) {
        if (place_among(logic, guard->sources, source) == guard->sources.count &&
            !term_equal(logic, source, guard->fixed))
            guard->sources = terms_and(logic, guard->sources, source);
    } else if (term_former(source) == FORMER_FIX) {
        find_sources(search, type_unroll(logic, source), target);
    } else if (term_former(target) == FORMER_FIX) {
        const Term *pair = term_form(logic, FORMER_PRODUCT, source, target);
        if (place_among(logic, search->seen, pair) < search->seen.count)
            return;
        search->seen = terms_and(logic, search->seen, pair);
        find_sources(search, source, type_unroll(logic, target));
    } else {
        for (size_t i = 0;
             term_former(source) == term_former(target) && i < target->arguments.count; i++)
            find_sources(search, term_part(source, i), term_part(target, i));
    }
}

/* P(M), from M : ρ for one of the sources. */
static const Derivation *as_member(Block *block, const Guard *guard, const Derivation *typed) {
    const Term *program = side_shown(block, typed, 0);
    return by_choosing(block, formula_atom(block->logic, guard->set, (Terms){1, &program}),
                       place_among(block->logic, guard->sources, side_shown(block, typed, 1)),
                       guard->sources.count, typed);
}

static const Derivation *into_fixed(Block *block, const Derivation *typed, const Term *fixed,
                                    const Guard *guards) {
    Logic *logic = block->logic;
    Guard guard = {fixed, type_fresh(logic, "γ"), .outer = guards,
                   .sources = terms_and(logic, (Terms){0}, side_shown(block, typed, 1))};
    Search search = {logic, &guard};
    const Term *layer = term_open(logic, term_part(fixed, 0), (Terms){1, &guard.variable});
    for (size_t i = 0; i < guard.sources.count && !logic->fault; i++)
        find_sources(&search, guard.sources.items[i], layer);
    const Term *c = program_fresh(logic, "c");
    const Formula *member = NULL;
    for (size_t i = guard.sources.count; i-- > 0;) {
        const Formula *one = formula_typing(logic, c, guard.sources.items[i]);
        member = member ? formula_or(logic, one, member) : one;
    }
    guard.set = predicate_over(logic, (Terms){1, &c}, member);
    guard_open(block, &guard);
    Cases cases = cases_open(block, guard.member, guard.sources.count);
    for (const Derivation *one; (one = cases_next(&cases));)
        cases_give(&cases, by_subtyping(block, one, guard.layer, &guard));
    const Term *program = side_shown(block, typed, 0);
    const Derivation *inclusion = guard_close(block, &guard, cases_close(&cases));
    return by_inclusion(block, inclusion, (Terms){1, &program}, as_member(block, &guard, typed));
}

static const Derivation *into_guard(Block *block, const Derivation *typed, const Guard *guard) {
    const Term *program = side_shown(block, typed, 0);
    const bool is_source = place_among(block->logic, guard->sources, side_shown(block, typed, 1)) <
                           guard->sources.count;
    return by_inclusion(block, is_source ? guard->set_within : guard->fixed_within,
                        (Terms){1, &program},
                        is_source ? as_member(block, guard, typed)
                                  : by_subtyping(block, typed, guard->fixed, guard->outer));
}

/* From IsFun(c) ∧ ∀a. a : ρ → c a : σ. */
static const Derivation *widen_function(Block *block, const Term *function, const Derivation *known,
                                        const Term *from, const Term *wanted, const Guard *guards) {
    const size_t mark = block_mark(block);
    const Term *a = block_fix(block, program_fresh(block->logic, "a"));
    const Derivation *argument =
        block_suppose(block, "t", formula_typing(block->logic, a, term_part(wanted, 0)));
    const Derivation *result =
        by_inclusion(block, by_second(block, known), (Terms){1, &a},
                     by_subtyping(block, argument, term_part(from, 0), NULL));
    const Derivation *maps =
        block_conclude(block, mark, by_subtyping(block, result, term_part(wanted, 1), guards));
    return by_typing_function(block, function, wanted, by_first(block, known), maps);
}

/* From c = C(a⃗) ∧ a₁ : ρ₁ ∧ … */
static const Derivation *widen_data(Block *block, const Derivation *known, const Term *wanted,
                                    const Guard *guards) {
    const Derivation *shape = by_first(block, known);
    const Former constructor = term_former(side_shown(block, shape, 1));
    const Derivation *parts = by_second(block, known);
    const bool pair = former_arity(constructor) == 2;
    const Derivation *first = by_subtyping(block, pair ? by_first(block, parts) : parts,
                                           type_of_part(wanted, constructor, 0), guards);
    const Derivation *second = pair && first
                                   ? by_subtyping(block, by_second(block, parts),
                                                  type_of_part(wanted, constructor, 1), guards)
                                   : NULL;
    return first ? by_retyping(block, by_typing_data(block, constructor, wanted, first, second),
                               shape)
                 : NULL;
}

static const Derivation *by_form(Block *block, const Derivation *typed, const Term *wanted,
                                 const Guard *guards) {
    size_t count = 0;
    const Derivation *forms = by_inverting(block, typed, &count);
    Cases cases = cases_open(block, forms, count);
    for (const Derivation *one; (one = cases_next(&cases));)
        if (cases.number + 1 == count)
            cases_give(&cases, by_retyping(block, by_typing_bottom(block, wanted), one));
        else if (term_former(wanted) == FORMER_ARROW)
            cases_give(&cases, widen_function(block, side_shown(block, typed, 0), one,
                                              side_shown(block, typed, 1), wanted, guards));
        else
            cases_give(&cases,
                       widen_data(block, block_obtain_all(block, "c", one), wanted, guards));
    return cases_close(&cases);
}

const Derivation *by_subtyping(Block *block, const Derivation *typed, const Term *wanted,
                               const Guard *guards) {
    Logic *logic = block->logic;
    const Term *type = typed ? side_shown(block, typed, 1) : NULL;
    if (!typed || term_equal(logic, type, wanted) || logic->fault)
        return by_repeating(block, typed);
    if (guard_of(guards, wanted))
        return into_guard(block, typed, guard_of(guards, wanted));
    const bool rolls = term_former(wanted) == FORMER_FIX;
    if (rolls && term_equal(logic, type, type_unroll(logic, wanted)))
        return by_rolling(block, typed, wanted);
    if (rolls)
        return into_fixed(block, typed, wanted, guards);
    if (term_former(type) == FORMER_FIX)
        return by_subtyping(
            block, by_modus_ponens(block, by_second(block, unrolling(block, typed, type)), typed),
            wanted, guards);
    return term_former(type) == term_former(wanted) ? by_form(block, typed, wanted, guards) : NULL;
}
