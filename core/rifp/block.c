#include "core/rifp/block.h"

#include "core/derive/derived.h"
#include "core/logic/substitute.h"

/* What closes a box: ∀⁺ if it has a variable, after →⁺ if it has an assumption. If the assumption
 * comes from a premise, →⁻ or ∃⁻ follows. */
struct Box {
    const Term *variable;
    const Assumption *assumption;
    const Derivation *premise;
    const Step *step;
    const VariableScope *names;
};

Block block_in(Toolkit *kit, Kernel *kernel, const Assumption *context) {
    return (Block){kit, kernel, kernel->logic, context};
}

size_t block_mark(const Block *block) {
    return block->boxes.count;
}

static const Derivation *open_box(Block *block, struct Box box, const char *name,
                                  const Formula *formula) {
    Kernel *kernel = block->kernel;
    box.step = kernel->step;
    box.names = kernel->names;
    if (formula)
        block->context = box.assumption = kernel_suppose(kernel, block->context, name, formula);
    VECTOR_PUSH(block->logic->arena, block->boxes, box);
    return formula ? derive_last(kernel, block->context) : NULL;
}

const Derivation *block_conclude(Block *block, size_t mark, const Derivation *body) {
    Kernel *kernel = block->kernel;
    const Step *step = kernel->step;
    while (block->boxes.count > mark) {
        const struct Box box = VECTOR_POP(block->boxes);
        body = by_repeating(block, body);
        kernel->step = box.step;
        kernel->names = box.names;
        if (box.assumption) {
            body = kernel_implies_intro(kernel, body);
            block->context = hypothesis(box.assumption)->outer;
        }
        if (box.variable)
            body = box.variable->kind == TERM_VARIABLE
                       ? kernel_forall_intro(kernel, box.variable->variable, body)
                       : NULL;
        if (box.premise)
            body = box.variable ? kernel_exists_elim(kernel, box.premise, body)
                                : kernel_implies_elim(kernel, body, box.premise);
    }
    kernel->step = step;
    return by_repeating(block, body);
}

const Term *block_fix(Block *block, const Term *variable) {
    open_box(block, (struct Box){variable}, NULL, NULL);
    return variable;
}

void block_fix_all(Block *block, Terms variables) {
    for (size_t i = 0; i < variables.count; i++)
        block_fix(block, variables.items[i]);
}

const Derivation *block_suppose(Block *block, const char *name, const Formula *formula) {
    return open_box(block, (struct Box){0}, name, formula);
}

const Derivation *block_have(Block *block, const char *name, const Derivation *lemma) {
    lemma = by_repeating(block, lemma);
    return lemma ? open_box(block, (struct Box){.premise = lemma}, name, conclusion(lemma)) : NULL;
}

const Derivation *block_obtain(Block *block, const char *name, const Derivation *some,
                               const Term *variable) {
    const Formula *quantified = shown_by(block, some);
    some = by_repeating(block, some);
    return some && quantified->kind == FORMULA_EXISTS
               ? open_box(block, (struct Box){variable, .premise = some}, name,
                          formula_instance(block->logic, quantified, variable))
               : NULL;
}

const Derivation *block_obtain_all(Block *block, const char *name, const Derivation *some) {
    while (some && conclusion(some)->kind == FORMULA_EXISTS) {
        const Variable *bound = conclusion(some)->variable;
        some = block_obtain(block, name, some, term_fresh(block->logic, bound->name, bound->sort));
    }
    return some;
}

const Derivation *block_let(Block *block, const char *name, const Term *variable,
                            const Term *value) {
    const Formula *some =
        formula_some(block->logic, variable, formula_equation(block->logic, value, variable));
    return block_obtain(block, name,
                        by_witnesses(block, some, (Terms){1, &value}, by_reflexivity(block, value)),
                        variable);
}

const Formula *shown_by(const Block *block, const Derivation *derivation) {
    return derivation ? formula_expose(block->logic, conclusion(derivation))
                      : block->logic->falsity;
}

const Term *side_shown(const Block *block, const Derivation *derivation, size_t place) {
    const Formula *atom = shown_by(block, derivation);
    return atom->kind == FORMULA_ATOM && place < atom->arguments.count
               ? atom->arguments.items[place]
               : program_fresh(block->logic, "?");
}

const Derivation *by_repeating(Block *block, const Derivation *derivation) {
    return kernel_weaken(block->kernel, block->context, derivation);
}

const Derivation *by_restating(Block *block, const Derivation *derivation, const Formula *formula) {
    return kernel_restate(block->kernel, by_repeating(block, derivation), formula);
}

const Derivation *by_axiom(Block *block, RifpAxiom axiom, const Term *term) {
    return kernel_rifp_axiom(block->kernel, block->context, (AxiomUse){axiom, term});
}

const Derivation *by_schema(Block *block, RifpAxiom axiom, const Predicate *predicate) {
    return kernel_rifp_axiom(block->kernel, block->context,
                             (AxiomUse){axiom, .predicate = predicate});
}

const Derivation *by_citing(Block *block, const Fact *fact, Predicates parameters) {
    parameters.items =
        arena_copy(block->logic->arena, parameters.items, parameters.count * sizeof(Predicate *));
    return fact ? kernel_cite(block->kernel, block->context, fact, parameters) : NULL;
}

const Derivation *by_instance(Block *block, const Derivation *all, const Term *term) {
    return kernel_forall_elim(block->kernel, by_repeating(block, all), term);
}

const Derivation *by_instances(Block *block, const Derivation *all, Terms terms) {
    return derive_instance(block->kernel, by_repeating(block, all), terms);
}

const Derivation *by_modus_ponens(Block *block, const Derivation *implication,
                                  const Derivation *premise) {
    return kernel_implies_elim(block->kernel, by_repeating(block, implication),
                               by_repeating(block, premise));
}

const Derivation *by_inclusion(Block *block, const Derivation *inclusion, Terms terms,
                               const Derivation *premise) {
    return by_modus_ponens(block, by_instances(block, inclusion, terms), premise);
}

const Derivation *by_both(Block *block, const Derivation *left, const Derivation *right) {
    return kernel_and_intro(block->kernel, by_repeating(block, left), by_repeating(block, right));
}

const Derivation *by_first(Block *block, const Derivation *both) {
    return kernel_and_elim(block->kernel, RULE_AND_LEFT, by_repeating(block, both));
}

const Derivation *by_second(Block *block, const Derivation *both) {
    return kernel_and_elim(block->kernel, RULE_AND_RIGHT, by_repeating(block, both));
}

const Formula *disjunct_of(const Block *block, const Formula *goal, size_t number, size_t count) {
    if (count < 2)
        return goal;
    goal = formula_expose(block->logic, goal);
    return goal->kind != FORMULA_OR ? goal
           : number                 ? disjunct_of(block, goal->right, number - 1, count - 1)
                                    : goal->left;
}

const Derivation *by_choosing(Block *block, const Formula *goal, size_t number, size_t count,
                              const Derivation *disjunct) {
    if (count < 2)
        return by_restating(block, disjunct, goal);
    const Formula *either = formula_expose(block->logic, goal);
    if (either->kind != FORMULA_OR)
        return NULL;
    const Derivation *chosen =
        number ? kernel_or_intro(block->kernel, RULE_OR_RIGHT,
                                 by_choosing(block, either->right, number - 1, count - 1, disjunct),
                                 either->left)
               : kernel_or_intro(block->kernel, RULE_OR_LEFT, by_repeating(block, disjunct),
                                 either->right);
    return by_restating(block, chosen, goal);
}

const Derivation *by_witnesses(Block *block, const Formula *goal, Terms witnesses,
                               const Derivation *instance) {
    if (witnesses.count == 0)
        return by_restating(block, instance, goal);
    if (witnesses.count > 1) {
        const Formula *some = formula_expose(block->logic, goal);
        instance =
            some->kind == FORMULA_EXISTS
                ? by_witnesses(block, formula_instance(block->logic, some, witnesses.items[0]),
                               (Terms){witnesses.count - 1, witnesses.items + 1}, instance)
                : NULL;
    }
    return kernel_exists_intro(block->kernel, goal, witnesses.items[0],
                               by_repeating(block, instance));
}

const Derivation *by_absurdity(Block *block, const Derivation *contradiction, const Formula *goal) {
    return derive_from_false(block->kernel, by_repeating(block, contradiction), goal);
}

const Derivation *by_reflexivity(Block *block, const Term *term) {
    return kernel_reflexivity(block->kernel, block->context, term);
}

const Derivation *by_symmetry(Block *block, const Derivation *equation) {
    const Formula *equal = shown_by(block, equation);
    return equal->kind == FORMULA_ATOM && equal->predicate == block->logic->equals
               ? derive_symmetric(block->kernel, by_repeating(block, equation))
               : NULL;
}

const Derivation *by_congruence(Block *block, const Term *place, const Formula *formula,
                                const Derivation *before, const Derivation *equation) {
    return kernel_congruence(block->kernel,
                             predicate_over(block->logic, (Terms){1, &place}, formula),
                             by_repeating(block, before), by_repeating(block, equation));
}

const Derivation *by_transitivity(Block *block, const Derivation *first, const Derivation *second) {
    if (!first || !second)
        return NULL;
    if (inference(first)->rule == RULE_REFLEXIVITY || inference(second)->rule == RULE_REFLEXIVITY)
        return by_repeating(block, inference(second)->rule == RULE_REFLEXIVITY ? first : second);
    const Term *z = program_fresh(block->logic, "z");
    return by_congruence(block, z, formula_equation(block->logic, side_shown(block, first, 0), z),
                         first, second);
}

const Derivation *by_retyping(Block *block, const Derivation *typed, const Derivation *equation) {
    const Term *z = program_fresh(block->logic, "z");
    return typed ? by_congruence(block, z,
                                 formula_typing(block->logic, z, side_shown(block, typed, 1)),
                                 typed, by_symmetry(block, equation))
                 : NULL;
}

/* A ∨ B, with A → C once that is done. B is supposed from `mark` on. */
struct Fork {
    const Derivation *either, *if_left;
    size_t mark;
};

Cases cases_open(Block *block, const Derivation *either, size_t count) {
    return (Cases){block, either, count, .mark = block_mark(block)};
}

const Derivation *cases_next(Cases *cases) {
    Block *block = cases->block;
    cases->mark = block_mark(block);
    if (!cases->rest || cases->number + 1 >= cases->count)
        return cases->number < cases->count ? cases->rest : NULL;
    const Formula *either = shown_by(block, cases->rest);
    return either->kind == FORMULA_OR ? block_suppose(block, "c", either->left) : NULL;
}

void cases_give(Cases *cases, const Derivation *goal) {
    Block *block = cases->block;
    goal = block_conclude(block, cases->mark, goal);
    if (++cases->number == cases->count || !goal) {
        cases->last = goal;
        cases->rest = NULL;
        return;
    }
    VECTOR_PUSH(block->logic->arena, cases->forks, (struct Fork){cases->rest, goal, cases->mark});
    cases->rest = block_suppose(block, "c", shown_by(block, cases->rest)->right);
}

const Derivation *cases_close(Cases *cases) {
    Block *block = cases->block;
    const Derivation *goal = block_conclude(block, cases->mark, cases->last);
    while (cases->forks.count) {
        const struct Fork fork = VECTOR_POP(cases->forks);
        const Derivation *if_right = block_conclude(block, fork.mark, goal);
        goal =
            kernel_or_elim(block->kernel, by_repeating(block, fork.either), fork.if_left, if_right);
    }
    return goal;
}
