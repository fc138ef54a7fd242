#include "core/rifp/heads.h"

#include "core/logic/substitute.h"
#include "core/rifp/lemmas.h"
#include "core/rifp/realizer_types.h"

static const Formula *starts_with(Logic *logic, const Term *program, Former constructor) {
    const Term *data = constructor_fresh(logic, constructor, "b");
    return formula_for(logic, FORMULA_EXISTS, data->arguments,
                       formula_equation(logic, program, data));
}

static const Formula *has_head(Logic *logic, const Term *program, Head head) {
    return head == HEAD_SUM
               ? formula_or(logic, starts_with(logic, program, FORMER_LEFT),
                            starts_with(logic, program, FORMER_RIGHT))
               : starts_with(logic, program, head == HEAD_PAIR ? FORMER_PAIR : FORMER_NIL);
}

/* The goal ∃b⃗. M = C(b⃗), from ∃a⃗. M = C(N⃗) ∧ … */
static const Derivation *from_equation(Block *block, const Formula *goal, const Derivation *known) {
    known = by_first(
        block, block_obtain_all(block, "c", by_restating(block, known, shown_by(block, known))));
    return by_witnesses(block, goal, side_shown(block, known, 1)->arguments, known);
}

static const Derivation *find_head(Block *block, const Derivation *realized, Head head);

/* The head lies in the first layer, so the induction for μ has no use for its hypothesis. */
static const Derivation *in_fixed_point(Block *block, const Derivation *realized, Head head) {
    Logic *logic = block->logic;
    const Formula *atom = conclusion(realized);
    const Predicate *realizers = atom->predicate;
    if (!predicate_is_fixed_point(realizers))
        return find_head(block, by_restating(block, realized, shown_by(block, realized)), head);
    if (predicate_is(realizers, DEFINITION_GREATEST))
        return find_head(block,
                         by_inclusion(block,
                                      kernel_closure(block->kernel, block->context, realizers),
                                      atom->arguments, realized),
                         head);
    const size_t mark = block_mark(block);
    const Terms bound = variables_as_terms(logic, predicate_variables(logic, realizers));
    const Predicate *headed =
        predicate_over(logic, bound, has_head(logic, terms_last(bound), head));
    block_fix_all(block, bound);
    const Derivation *layer = block_suppose(
        block, "p", formula_atom(logic, operator_apply(logic, realizers, headed), bound));
    const Derivation *step = block_conclude(block, mark, find_head(block, layer, head));
    return by_inclusion(block,
                        kernel_induction(block->kernel, RULE_INDUCTION, realizers, headed, step),
                        atom->arguments, realized);
}

static const Derivation *find_by_form(Block *block, const Derivation *realized, Head head) {
    Logic *logic = block->logic;
    const Formula *goal = has_head(logic, terms_last(conclusion(realized)->arguments), head);
    const Formula *formula = formula_expose(logic, realized_formula(logic, conclusion(realized)));
    if (!formula_has_content(formula))
        return by_first(block, realized);
    if (formula->kind == FORMULA_ATOM)
        return predicate_is_fixed_point(formula->predicate) ? in_fixed_point(block, realized, head)
                                                            : NULL;
    if (formula_is_quantifier(formula)) {
        const Term *x = term_fresh(logic, "x", formula->variable->sort);
        return find_head(block,
                         formula->kind == FORMULA_FORALL ? by_instance(block, realized, x)
                                                         : block_obtain(block, "c", realized, x),
                         head);
    }
    if (formula->kind == FORMULA_OR) {
        Cases cases = cases_open(block, realized, 2);
        for (const Derivation *one; (one = cases_next(&cases));)
            cases_give(
                &cases,
                by_choosing(block, goal, cases.number, 2,
                            from_equation(block, disjunct_of(block, goal, cases.number, 2), one)));
        return cases_close(&cases);
    }
    return formula_has_content(formula->left) && formula_has_content(formula->right)
               ? from_equation(block, goal, realized)
               : find_head(
                     block,
                     (formula_has_content(formula->left) ? by_first : by_second)(block, realized),
                     head);
}

static const Derivation *find_head(Block *block, const Derivation *realized, Head head) {
    const size_t mark = block_mark(block);
    return block_conclude(
        block, mark, shows_realizer(block, realized) ? find_by_form(block, realized, head) : NULL);
}

const Derivation *by_head(Block *block, const Derivation *realized, size_t *count) {
    Logic *logic = block->logic;
    const Head head =
        shows_realizer(block, realized)
            ? formula_head(logic, realized_formula(logic, conclusion(realized)), (Predicates){0})
            : HEAD_ANY;
    *count = head == HEAD_SUM ? 2 : 1;
    return head == HEAD_ANY ? NULL : find_head(block, realized, head);
}

const Derivation *by_being_defined(Block *block, const Derivation *realized) {
    Logic *logic = block->logic;
    size_t count = 0;
    const Derivation *forms = by_head(block, realized, &count);
    if (!forms)
        return NULL;
    const size_t mark = block_mark(block);
    const Derivation *undefined = block_suppose(
        block, "e",
        formula_equation(logic, terms_last(conclusion(realized)->arguments), term_bottom(logic)));
    Cases cases = cases_open(block, forms, count);
    for (const Derivation *one; (one = cases_next(&cases));) {
        one = block_obtain_all(block, "c", one);
        const Term *both =
            term_form(logic, FORMER_PAIR, side_shown(block, one, 1), term_bottom(logic));
        cases_give(&cases,
                   by_modus_ponens(block, by_axiom(block, AXIOM_DISTINCT, both),
                                   by_transitivity(block, by_symmetry(block, one), undefined)));
    }
    return block_conclude(block, mark, cases_close(&cases));
}
