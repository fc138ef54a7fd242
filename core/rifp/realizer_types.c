#include "core/rifp/realizer_types.h"

#include "core/logic/concurrency.h"
#include "core/logic/equal.h"
#include "core/logic/occurrence.h"
#include "core/logic/substitute.h"
#include "core/rifp/lemmas.h"
#include "core/rifp/subtyping.h"

/* `wanted` is τ(A), except that it has a guard's γ where A has that guard's fixed point. */
static const Derivation *type_realizer(Block *block, const Derivation *realized, const Term *wanted,
                                       const Guard *guards);

static Terms all_but_last(Terms terms) {
    return (Terms){terms.count - 1, terms.items};
}

static Terms arguments_for(Logic *logic, const Predicate *predicate) {
    return variables_as_terms(logic, predicate_variables(logic, predicate));
}

const Formula *formula_typed_by(Logic *logic, const Predicate *realizers, const Term *type) {
    const Terms arguments = arguments_for(logic, realizers);
    return arguments.count
               ? formula_for(logic, FORMULA_FORALL, arguments,
                             formula_implies(logic, formula_atom(logic, realizers, arguments),
                                             formula_typing(logic, terms_last(arguments), type)))
               : logic->falsity;
}

/* R(μΦ) ⊆ fix α. ρ, by induction. */
static const Derivation *type_least(Block *block, const Predicate *realizers, const Term *fixed,
                                    const Guard *guards) {
    Logic *logic = block->logic;
    const Terms bound = arguments_for(logic, realizers);
    const Predicate *typed =
        predicate_over(logic, bound, formula_typing(logic, terms_last(bound), fixed));
    const size_t mark = block_mark(block);
    const Terms arguments = arguments_for(logic, realizers);
    block_fix_all(block, arguments);
    const Derivation *layer = block_suppose(
        block, "p", formula_atom(logic, operator_apply(logic, realizers, typed), arguments));
    const Derivation *step =
        by_rolling(block, type_realizer(block, layer, type_unroll(logic, fixed), guards), fixed);
    return kernel_induction(block->kernel, RULE_INDUCTION, realizers, typed,
                            block_conclude(block, mark, step));
}

/* That the program of an atom of R(νΦ) is in the set of all such. */
static const Derivation *as_member(Block *block, const Guard *guard, const Derivation *realized) {
    const Formula *atom = shown_by(block, realized);
    if (atom->kind != FORMULA_ATOM || atom->arguments.count == 0)
        return NULL;
    const Term *program = terms_last(atom->arguments);
    return by_witnesses(block, formula_atom(block->logic, guard->set, (Terms){1, &program}),
                        all_but_last(atom->arguments), realized);
}

/* R(νΦ) ⊆ fix α. ρ, by (xi). */
static const Derivation *type_greatest(Block *block, const Predicate *realizers, const Term *fixed,
                                       const Guard *guards) {
    Logic *logic = block->logic;
    const Terms arguments = arguments_for(logic, realizers);
    const Term *program = terms_last(arguments);
    const Formula *atom = formula_atom(logic, realizers, arguments);
    Guard guard = {
        fixed, type_fresh(logic, "γ"),
        predicate_over(logic, (Terms){1, &program},
                       formula_for(logic, FORMULA_EXISTS, all_but_last(arguments), atom)),
        guards, .realizers = realizers};
    guard_open(block, &guard);
    const Derivation *member = block_obtain_all(block, "p", guard.member);
    const Formula *found = shown_by(block, member);
    const Derivation *layer = by_inclusion(
        block, kernel_closure(block->kernel, block->context, realizers), found->arguments, member);
    const Derivation *inclusion =
        guard_close(block, &guard, type_realizer(block, layer, guard.layer, &guard));
    const size_t mark = block_mark(block);
    block_fix_all(block, arguments);
    return block_conclude(block, mark,
                          by_inclusion(block, inclusion, (Terms){1, &program},
                                       as_member(block, &guard, block_suppose(block, "p", atom))));
}

static const Derivation *type_fixed_point(Block *block, const Predicate *realizers,
                                          const Term *fixed, const Guard *guards) {
    if (term_former(fixed) != FORMER_FIX || block->logic->fault)
        return NULL;
    return (predicate_is(realizers, DEFINITION_LEAST) ? type_least : type_greatest)(
        block, realizers, fixed, guards);
}

static const Derivation *prove_typed(Block *block, const void *about, Predicates *parameters) {
    (void)parameters;
    const Predicate *realizers = about;
    return type_fixed_point(block, realizers,
                            predicate_type(block->logic, realizers->parameters.items[0]), NULL);
}

/* The lemma for a fixed point that mentions nothing of its surroundings, or NULL for any other. */
static const Fact *typed_lemma(Block *block, const Formula *atom, const Term *fixed) {
    Toolkit *kit = block->kit;
    Logic *logic = block->logic;
    const Predicate *realizers = atom->predicate;
    const Predicate *fixed_point = realizers->parameters.items[0];
    const Variables variables = predicate_variables(logic, fixed_point);
    if (logic != kit->kernel.logic || fixed->youngest || (fixed_point->traits & HAS_GIVEN) ||
        !formula_is_closed(formula_atom(logic, fixed_point, variables_as_terms(logic, variables)),
                           variables, (Predicates){0}))
        return NULL;
    size_t i = 0;
    while (i < kit->typed.count &&
           !predicate_equal(logic, kit->typed.items[i]->parameters.items[0], fixed_point))
        i++;
    if (i == kit->typed.count)
        VECTOR_PUSH(logic->arena, kit->typed, realizers);
    return lemma_about(kit, kit->typed.items[i],
                       text_format(logic->arena, "%s_typed", fixed_point->name), prove_typed);
}

static const Derivation *type_given(Block *block, const Derivation *realized, const Formula *atom,
                                    const Term *program) {
    Logic *logic = block->logic;
    const Predicate *meaning = atom->predicate->parameters.items[0];
    if (meaning->kind == PREDICATE_ABSTRACTION && meaning->body->kind == FORMULA_ATOM &&
        meaning->body->predicate == logic->rifp->has_type)
        return by_restating(block, realized, shown_by(block, realized));
    const Formula *needed = formula_typed_by(logic, meaning, given_type(atom->predicate));
    const Assumption *u = block->context;
    while (u && !(hypothesis(u)->formula->kind == FORMULA_FORALL &&
                  formula_equal(logic, hypothesis(u)->formula, needed)))
        u = hypothesis(u)->outer;
    return u ? by_inclusion(block, kernel_assumption(block->kernel, block->context, u),
                            terms_and(logic, atom->arguments, program), realized)
             : NULL;
}

static const Derivation *type_atom(Block *block, const Derivation *realized, const Formula *atom,
                                   const Term *program, const Term *wanted, const Guard *guards) {
    if (purpose_of(atom->predicate) == PURPOSE_GIVEN)
        return by_subtyping(block, type_given(block, realized, atom, program), wanted, guards);
    const Guard *guard = guard_of(guards, wanted);
    if (guard)
        return by_inclusion(block, guard->set_within, (Terms){1, &program},
                            as_member(block, guard, realized));
    const Formula *whole = shown_by(block, realized);
    if (!formula_has_purpose(whole, PURPOSE_REALIZES))
        return NULL;
    const Fact *lemma = typed_lemma(block, whole, wanted);
    return by_inclusion(block,
                        lemma ? by_citing(block, lemma, (Predicates){0})
                              : type_fixed_point(block, whole->predicate, wanted, guards),
                        whole->arguments, realized);
}

static const Derivation *type_pair(Block *block, const Derivation *realized, const Term *wanted,
                                   const Guard *guards) {
    const Derivation *known =
        block_obtain_all(block, "c", by_restating(block, realized, shown_by(block, realized)));
    const Derivation *first = type_realizer(block, by_first(block, by_second(block, known)),
                                            term_part(wanted, 0), guards);
    const Derivation *second = type_realizer(block, by_second(block, by_second(block, known)),
                                             term_part(wanted, 1), guards);
    return by_retyping(block, by_typing_data(block, FORMER_PAIR, wanted, first, second),
                       by_first(block, known));
}

static const Derivation *type_nil(Block *block) {
    return by_typing_data(block, FORMER_NIL, term_form(block->logic, FORMER_UNIT, NULL, NULL), NULL,
                          NULL);
}

static const Derivation *type_either(Block *block, const Derivation *realized,
                                     const Formula *either, const Term *wanted,
                                     const Guard *guards) {
    Cases cases = cases_open(block, realized, 2);
    for (const Derivation *one; (one = cases_next(&cases));) {
        const bool right = cases.number;
        one = block_obtain_all(block, "c", one);
        const Derivation *part =
            formula_has_content(right ? either->right : either->left)
                ? type_realizer(block, by_second(block, one), term_part(wanted, right), guards)
                : type_nil(block);
        cases_give(&cases, by_retyping(block,
                                       by_typing_data(block, right ? FORMER_RIGHT : FORMER_LEFT,
                                                      wanted, part, NULL),
                                       by_first(block, one)));
    }
    return cases_close(&cases);
}

/* From a ≠ ⊥ → a realizes B. */
static const Derivation *type_partial(Block *block, const Derivation *partial, const Term *wanted,
                                      const Guard *guards) {
    const Formula *arrow = shown_by(block, partial);
    Cases cases = cases_open(
        block, arrow->kind == FORMULA_IMPLIES ? by_deciding(block, arrow->left->left) : NULL, 2);
    for (const Derivation *one; (one = cases_next(&cases));)
        cases_give(&cases, cases.number ? type_realizer(block, by_modus_ponens(block, partial, one),
                                                        wanted, guards)
                                        : by_retyping(block, by_typing_bottom(block, wanted), one));
    return cases_close(&cases);
}

static const Derivation *type_race(Block *block, const Derivation *realized, const Term *wanted,
                                   const Guard *guards) {
    const Derivation *known =
        block_obtain_all(block, "c", by_restating(block, realized, shown_by(block, realized)));
    const Derivation *sides = by_second(block, by_second(block, known));
    const Derivation *first =
        type_partial(block, by_first(block, sides), term_part(wanted, 0), guards);
    const Derivation *second =
        type_partial(block, by_second(block, sides), term_part(wanted, 0), guards);
    return by_retyping(block, by_typing_data(block, FORMER_AMB, wanted, first, second),
                       by_first(block, known));
}

static const Derivation *type_by_form(Block *block, const Derivation *realized, const Term *wanted,
                                      const Guard *guards) {
    Logic *logic = block->logic;
    const Formula *formula = formula_expose(logic, realized_formula(logic, conclusion(realized)));
    if (!formula_has_content(formula))
        return by_retyping(block, type_nil(block), by_first(block, realized));
    if (formula_is_concurrent(formula))
        return formula_is_when(formula)
                   ? type_partial(block, by_second(block, realized), wanted, guards)
                   : type_race(block, realized, wanted, guards);
    const Term *x =
        formula_is_quantifier(formula) ? term_fresh(logic, "x", formula->variable->sort) : NULL;
    switch (formula->kind) {
    case FORMULA_ATOM:
        return type_atom(block, realized, formula, terms_last(conclusion(realized)->arguments),
                         wanted, guards);
    case FORMULA_OR: return type_either(block, realized, formula, wanted, guards);
    case FORMULA_IMPLIES: return by_subtyping(block, by_first(block, realized), wanted, guards);
    /* No sort is empty, so any variable serves. */
    case FORMULA_FORALL:
        return type_realizer(block, by_instance(block, realized, x), wanted, guards);
    case FORMULA_EXISTS:
        return type_realizer(block, block_obtain(block, "c", realized, x), wanted, guards);
    default:
        return formula_has_content(formula->left) && formula_has_content(formula->right)
                   ? type_pair(block, realized, wanted, guards)
                   : type_realizer(block,
                                   (formula_has_content(formula->left) ? by_first : by_second)(
                                       block, realized),
                                   wanted, guards);
    }
}

bool shows_realizer(const Block *block, const Derivation *derivation) {
    return derivation && !block->logic->fault &&
           formula_has_purpose(conclusion(derivation), PURPOSE_REALIZES);
}

static const Derivation *type_realizer(Block *block, const Derivation *realized, const Term *wanted,
                                       const Guard *guards) {
    const size_t mark = block_mark(block);
    return block_conclude(
        block, mark,
        shows_realizer(block, realized) ? type_by_form(block, realized, wanted, guards) : NULL);
}

const Derivation *by_realizing(Block *block, const Derivation *realized) {
    Logic *logic = block->logic;
    return shows_realizer(block, realized)
               ? type_realizer(block, realized,
                               formula_type(logic, realized_formula(logic, conclusion(realized))),
                               NULL)
               : NULL;
}
