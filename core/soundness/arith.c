/* arith. Where its atoms are nc, H changes nothing and arith proves the same again.
 *
 * Any other atom P is only a truth value to it, so the step is an instance of a schema, and stays
 * right with ¬¬P for P. That is Harrop, and differs from P only under a double negation. So such a
 * step is first spelt out in IFP. */
#include "core/soundness/rules.h"

#include "core/logic/equal.h"
#include "core/logic/occurrence.h"

/* Whether H leaves it a formula that arith can use. */
static bool is_plain(Logic *logic, const Formula *formula) {
    if (formula_is_nc(formula) || formula_has_content(formula))
        return formula_is_nc(formula);
    formula = formula_expose(logic, formula);
    return formula->kind == FORMULA_ATOM
               ? formula_has_purpose(formula, PURPOSE_GIVEN)
               : !formula_is_quantifier(formula) && is_plain(logic, formula->left) &&
                     is_plain(logic, formula->right);
}

static bool has_plain_conjunct(Logic *logic, const Formula *formula) {
    formula = formula_expose(logic, formula);
    return is_plain(logic, formula) ||
           (formula->kind == FORMULA_AND && (has_plain_conjunct(logic, formula->left) ||
                                             has_plain_conjunct(logic, formula->right)));
}

/* Adds H of each such conjunct of a formula, from a proof that the formula is realized. */
static void gather_plain(Block *block, const Formula *formula, const Derivation *realized,
                         Derivations *facts) {
    Logic *logic = block->logic;
    if (!realized || !has_plain_conjunct(logic, formula))
        return;
    if (is_plain(logic, formula)) {
        VECTOR_PUSH(logic->arena, *facts, realized);
        return;
    }
    formula = formula_expose(logic, formula);
    if (formula_has_content(formula->left) && formula_has_content(formula->right))
        realized = by_second(
            block,
            block_obtain_all(block, "", by_restating(block, realized, shown_by(block, realized))));
    gather_plain(block, formula->left, by_first(block, realized), facts);
    gather_plain(block, formula->right, by_second(block, realized), facts);
}

/* arith mostly needs only those conjuncts. NULL if it needs more. */
static const Derivation *by_plain_arith(Realizer *realizer, const Inference *arith,
                                        const Formula *goal) {
    Block *block = realizer->block;
    const size_t mark = block_mark(block);
    Derivations facts = {0};
    for (size_t i = 0; i < arith->premise_count; i++) {
        const Realized premise = realize(realizer, arith->premises[i]);
        gather_plain(block, formula_realized_by(realizer, premise), premise.proof, &facts);
    }
    for (size_t i = 0; i < facts.count; i++)
        facts.items[i] = by_repeating(block, facts.items[i]);
    Verdict verdict;
    return block_conclude(block, mark,
                          kernel_arith_from(block->kernel, block->context,
                                            formula_holds(block->logic, goal), facts.items,
                                            facts.count, &verdict));
}

static const Formula *not_not(Logic *logic, const Formula *formula) {
    return formula_not(logic, formula_not(logic, formula));
}

static const Derivation *doubly_negated(Block *block, const Derivation *derivation) {
    const size_t mark = block_mark(block);
    return derivation
               ? block_conclude(block, mark,
                                by_modus_ponens(block,
                                                block_suppose(block, "k",
                                                              formula_not(block->logic,
                                                                          conclusion(derivation))),
                                                derivation))
               : NULL;
}

/* False, from ¬¬A and a contradiction in the box that has supposed A since the mark. */
static const Derivation *refute(Block *block, const Derivation *not_not_so, size_t mark,
                                const Derivation *contradiction) {
    return by_modus_ponens(block, not_not_so, block_conclude(block, mark, contradiction));
}

static const Derivation *convert(Block *block, const Derivation *given, const Formula *wanted);

/* A′ → B′ from A → B, where `denied` is ¬(A′ → B′). */
static const Derivation *convert_implication(Block *block, const Derivation *given,
                                             const Formula *wanted, const Derivation *denied) {
    const Formula *have = shown_by(block, given);
    size_t marks[4] = {block_mark(block)};
    const Derivation *premise = convert(block, block_suppose(block, "a", wanted->left), have->left);
    marks[1] = block_mark(block);
    const Derivation *result = convert(
        block, by_modus_ponens(block, given, block_suppose(block, "a", have->left)), wanted->right);
    marks[2] = block_mark(block);
    const Derivation *holds = block_suppose(block, "b", wanted->right);
    marks[3] = block_mark(block);
    block_suppose(block, "a", wanted->left);
    const Derivation *absurd =
        by_modus_ponens(block, denied, block_conclude(block, marks[3], holds));
    absurd = refute(block, premise, marks[1], refute(block, result, marks[2], absurd));
    return block_conclude(block, marks[0], by_absurdity(block, absurd, wanted->right));
}

/* ¬¬A′ from A, where one of the two has ¬¬ before some atoms of the other. */
static const Derivation *convert(Block *block, const Derivation *given, const Formula *wanted) {
    Logic *logic = block->logic;
    if (!given || logic->fault || formula_equal(logic, conclusion(given), not_not(logic, wanted)))
        return given;
    if (formula_equal(logic, conclusion(given), wanted))
        return doubly_negated(block, given);
    if (formula_equal(logic, not_not(logic, conclusion(given)), wanted))
        return doubly_negated(block, doubly_negated(block, given));
    const Formula *goal = formula_expose(logic, wanted);
    if (goal->kind != shown_by(block, given)->kind ||
        (goal->kind != FORMULA_AND && goal->kind != FORMULA_IMPLIES))
        return NULL;
    const size_t mark = block_mark(block);
    given = block_have(block, "g", given);
    const size_t inner = block_mark(block);
    const Derivation *denied = block_suppose(block, "k", formula_not(logic, wanted));
    const Derivation *absurd = NULL;
    if (goal->kind == FORMULA_IMPLIES) {
        absurd = by_modus_ponens(block, denied, convert_implication(block, given, goal, denied));
    } else {
        const Derivation *left = convert(block, by_first(block, given), goal->left);
        const Derivation *right = convert(block, by_second(block, given), goal->right);
        const Derivation *first = block_suppose(block, "a", goal->left);
        absurd = by_modus_ponens(block, denied,
                                 by_both(block, first, block_suppose(block, "b", goal->right)));
        absurd = refute(block, left, inner + 1, refute(block, right, inner + 2, absurd));
    }
    return block_conclude(block, mark, absurd);
}

typedef struct Schema {
    Logic *logic;
    VECTOR(const Predicate *) atoms, variables;
} Schema;

/* The formula with a variable for each predicate that is not nc. */
static const Formula *schematic(Schema *schema, const Formula *formula) {
    Logic *logic = schema->logic;
    if (formula_is_nc(formula) || logic->fault)
        return formula;
    formula = formula_expose(logic, formula);
    if (formula->kind != FORMULA_ATOM) {
        const Formula *left = schematic(schema, formula->left);
        return formula_connect(logic, formula->kind, left, schematic(schema, formula->right));
    }
    size_t i = 0;
    while (i < schema->atoms.count &&
           !predicate_equal(logic, schema->atoms.items[i], formula->predicate))
        i++;
    if (i == schema->atoms.count) {
        VECTOR_PUSH(logic->arena, schema->atoms, formula->predicate);
        const char *name = text_format(logic->arena, "Z%zu", i + 1);
        VECTOR_PUSH(logic->arena, schema->variables,
                    predicate_declare(logic, PREDICATE_VARIABLE, name, formula->predicate->arity));
    }
    return formula_atom(logic, schema->variables.items[i], formula->arguments);
}

/* An nc goal, by the schema ∀x⃗. ¬¬A₁ → … → goal. */
static const Derivation *by_schema_of(Block *block, Derivations premises, const Formula *goal) {
    Logic *logic = block->logic;
    Schema schema = {logic};
    Block lemma = block_in(block->kit, block->kernel, NULL);
    for (size_t i = 0; i < premises.count; i++)
        block_suppose(&lemma, "a",
                      not_not(logic, schematic(&schema, conclusion(premises.items[i]))));
    Verdict verdict;
    const Derivation *proof = block_conclude(
        &lemma, 0, kernel_arith(block->kernel, lemma.context, goal, NULL, 0, &verdict));
    const Terms free = proof ? formula_free_variables(logic, conclusion(proof)) : (Terms){0};
    block_fix_all(&lemma, free);
    const Fact *fact = kernel_theorem(block->kernel, "arith",
                                      (Predicates){schema.variables.count, schema.variables.items},
                                      block_conclude(&lemma, 0, proof));
    for (size_t i = 0; i < schema.atoms.count; i++) {
        const Terms bound =
            variables_as_terms(logic, predicate_variables(logic, schema.atoms.items[i]));
        schema.atoms.items[i] = predicate_over(
            logic, bound, not_not(logic, formula_atom(logic, schema.atoms.items[i], bound)));
    }
    proof = by_instances(
        block, by_citing(block, fact, (Predicates){schema.atoms.count, schema.atoms.items}), free);
    for (size_t i = 0; proof && !logic->fault && i < premises.count; i++)
        proof = by_modus_ponens(
            block, proof, convert(block, premises.items[i], conclusion(proof)->left->left->left));
    return proof;
}

static const Derivation *spell_out(Block *block, Derivations premises, const Formula *goal) {
    if (formula_is_nc(goal) || block->logic->fault)
        return by_schema_of(block, premises, goal);
    goal = formula_expose(block->logic, goal);
    if (goal->kind == FORMULA_AND) {
        const Derivation *left = spell_out(block, premises, goal->left);
        return by_both(block, left, spell_out(block, premises, goal->right));
    }
    const size_t mark = block_mark(block);
    const Derivation *supposed = block_suppose(block, "a", goal->left);
    VECTOR_PUSH(block->logic->arena, premises, supposed);
    return block_conclude(block, mark, supposed ? spell_out(block, premises, goal->right) : NULL);
}

Realized realize_arith(Realizer *realizer, const Derivation *arith, const Formula *formula) {
    Logic *logic = realizer->block->logic;
    const Inference *last = inference(arith);
    const Derivation *proof =
        is_plain(logic, formula) ? by_plain_arith(realizer, last, formula) : NULL;
    Derivations premises = {0};
    bool all_plain = is_plain(logic, formula);
    for (size_t i = 0; !proof && i < last->premise_count; i++) {
        VECTOR_PUSH(logic->arena, premises, last->premises[i]);
        all_plain &= is_plain(
            logic, formula_substitute(logic, conclusion(last->premises[i]), realizer->meaning));
    }
    if (proof || all_plain)
        return (Realized){NULL, proof};
    Kernel kernel = {logic, last->step, .names = last->names, .in_rifp = true};
    Block spelling = block_in(realizer->block->kit, &kernel, last->context);
    const Derivation *spelt = spell_out(&spelling, premises, last->conclusion);
    return spelt ? realize(realizer, spelt) : (Realized){0};
}
