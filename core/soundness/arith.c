/* arith. Where its atoms are nc, H changes nothing and arith proves the same again.
 *
 * Any other atom P is only a truth value to it, so the step is an instance of a schema, and stays
 * right with ¬¬P for P. That is Harrop, and differs from P only under a double negation. So such a
 * step is first spelt out in IFP. */
#include "core/soundness/rules.h"

#include "core/logic/equal.h"
#include "core/logic/occurrence.h"

static bool is_plain(Logic *logic, const Formula *formula, Predicates constants) {
    formula = formula_expose(logic, formula);
    if (formula_is_nc(formula) || formula->kind == FORMULA_ATOM)
        return formula_is_nc(formula) || (formula->predicate->kind == PREDICATE_VARIABLE && formula_is_harrop(formula, constants));
    return is_plain(logic, formula->left, constants) && is_plain(logic, formula->right, constants);
}

static const Formula *not_not(Logic *logic, const Formula *formula) {
    return formula_not(logic, formula_not(logic, formula));
}

static const Derivation *doubly_negated(Block *block, const Derivation *derivation) {
    const size_t mark = block_mark(block);
    return derivation ? block_conclude(block, mark, by_modus_ponens(block, block_suppose(block, "k", formula_not(block->logic, conclusion(derivation))), derivation)) : NULL;
}

/* False, from ¬¬A and a contradiction in the box that has supposed A since the mark. */
static const Derivation *refute(Block *block, const Derivation *not_not_so, size_t mark, const Derivation *contradiction) {
    return by_modus_ponens(block, not_not_so, block_conclude(block, mark, contradiction));
}

static const Derivation *convert(Block *block, const Derivation *given, const Formula *wanted);

/* A′ → B′ from A → B, where `denied` is ¬(A′ → B′). */
static const Derivation *convert_implication(Block *block, const Derivation *given, const Formula *wanted, const Derivation *denied) {
    const Formula *have = shown_by(block, given);
    size_t marks[4] = {block_mark(block)};
    const Derivation *premise = convert(block, block_suppose(block, "a", wanted->left), have->left);
    marks[1] = block_mark(block);
    const Derivation *result = convert(block, by_modus_ponens(block, given, block_suppose(block, "a", have->left)), wanted->right);
    marks[2] = block_mark(block);
    const Derivation *holds = block_suppose(block, "b", wanted->right);
    marks[3] = block_mark(block);
    block_suppose(block, "a", wanted->left);
    const Derivation *absurd = by_modus_ponens(block, denied, block_conclude(block, marks[3], holds));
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
    if (goal->kind != shown_by(block, given)->kind || (goal->kind != FORMULA_AND && goal->kind != FORMULA_IMPLIES))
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
        absurd = by_modus_ponens(block, denied, by_both(block, first, block_suppose(block, "b", goal->right)));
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
    while (i < schema->atoms.count && !predicate_equal(logic, schema->atoms.items[i], formula->predicate))
        i++;
    if (i == schema->atoms.count) {
        VECTOR_PUSH(logic->arena, schema->atoms, formula->predicate);
        const char *name = text_format(logic->arena, "Z%zu", i + 1);
        VECTOR_PUSH(logic->arena, schema->variables, predicate_declare(logic, PREDICATE_VARIABLE, name, formula->predicate->arity));
    }
    return formula_atom(logic, schema->variables.items[i], formula->arguments);
}

/* An nc goal, by the schema ∀x⃗. ¬¬A₁ → … → goal. */
static const Derivation *by_schema_of(Block *block, Derivations premises, const Formula *goal) {
    Logic *logic = block->logic;
    Schema schema = {logic};
    Block lemma = block_in(block->kit, block->kernel, NULL);
    for (size_t i = 0; i < premises.count; i++)
        block_suppose(&lemma, "a", not_not(logic, schematic(&schema, conclusion(premises.items[i]))));
    Verdict verdict;
    const Derivation *proof = block_conclude(&lemma, 0, kernel_arith(block->kernel, lemma.context, goal, NULL, 0, &verdict));
    const Terms free = proof ? formula_free_variables(logic, conclusion(proof)) : (Terms){0};
    block_fix_all(&lemma, free);
    const Fact *fact = kernel_theorem(block->kernel, "arith", (Predicates){schema.variables.count, schema.variables.items}, block_conclude(&lemma, 0, proof));
    for (size_t i = 0; i < schema.atoms.count; i++) {
        const Terms bound = variables_as_terms(logic, predicate_variables(logic, schema.atoms.items[i]));
        schema.atoms.items[i] = predicate_over(logic, bound, not_not(logic, formula_atom(logic, schema.atoms.items[i], bound)));
    }
    proof = by_instances(block, by_citing(block, fact, (Predicates){schema.atoms.count, schema.atoms.items}), free);
    for (size_t i = 0; proof && !logic->fault && i < premises.count; i++)
        proof = by_modus_ponens(block, proof, convert(block, premises.items[i], conclusion(proof)->left->left->left));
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
    Block *block = realizer->block;
    Logic *logic = block->logic;
    const Inference *last = inference(arith);
    const Predicates constants = *realizer->made->global->constants;
    bool plain = is_plain(logic, last->conclusion, constants);
    for (size_t i = 0; i < last->premise_count; i++)
        plain = plain && is_plain(logic, conclusion(last->premises[i]), constants);
    Derivations premises = {0};
    for (size_t i = 0; i < last->premise_count; i++) {
        const Derivation *premise = plain ? realize(realizer, last->premises[i]).proof : last->premises[i];
        VECTOR_PUSH(logic->arena, premises, premise);
    }
    Verdict verdict;
    if (plain)
        return (Realized){NULL, kernel_arith_from(block->kernel, block->context, formula_holds(logic, formula), premises.items, premises.count, &verdict)};
    Kernel kernel = {logic, last->step, .names = last->names, .in_rifp = true};
    Block spelling = block_in(block->kit, &kernel, last->context);
    const Derivation *spelt = spell_out(&spelling, premises, last->conclusion);
    return spelt ? realize(realizer, spelt) : (Realized){0};
}
