/* The rules for when and conc. A part of their realizers is "right if defined":
 * a ≠ ⊥ → a realizes B. Whether it is ⊥ is decided by excluded middle. */
#include "core/soundness/rules.h"

#include "core/extract/concurrent.h"
#include "core/rifp/heads.h"
#include "core/rifp/lemmas.h"
#include "core/rifp/reduction.h"
#include "core/rifp/terms.h"

static const Term *nil(Logic *logic) {
    return term_form(logic, FORMER_NIL, NULL, NULL);
}

/* Under when and conc a Harrop formula has its realizer too, which is Nil. */
static Realized with_program(Block *block, const Formula *strict, Realized realized) {
    const Term *program = realized.program ? realized.program : nil(block->logic);
    const Derivation *proof = realized.program
                                  ? realized.proof
                                  : by_both(block, by_reflexivity(block, program), realized.proof);
    return (Realized){program,
                      by_restating(block, proof, formula_realizes(block->logic, program, strict))};
}

static Realized as_usual(Block *block, const Formula *strict, const Term *program,
                         const Derivation *proof) {
    return formula_has_content(strict) ? (Realized){program, proof}
                                       : (Realized){NULL, by_second(block, proof)};
}

/* A → B, from B. */
static const Derivation *anyway(Block *block, const Formula *premise, const Derivation *proof) {
    const size_t mark = block_mark(block);
    block_suppose(block, "", premise);
    return block_conclude(block, mark, by_repeating(block, proof));
}

/* The goal A → B, from ¬A. */
static const Derivation *vacuously(Block *block, const Formula *goal, const Derivation *refuted) {
    const size_t mark = block_mark(block);
    const Derivation *premise = block_suppose(block, "", goal->left);
    return block_conclude(
        block, mark, by_absurdity(block, by_modus_ponens(block, refuted, premise), goal->right));
}

/* That M is right if defined, from M = ⊥. */
static const Derivation *right_as_bottom(Block *block, const Formula *strict,
                                         const Derivation *undefined) {
    Logic *logic = block->logic;
    const Term *program = side_shown(block, undefined, 0);
    const size_t mark = block_mark(block);
    const Derivation *defined = block_suppose(block, "", formula_is_defined(logic, program));
    return block_conclude(block, mark,
                          by_absurdity(block, by_modus_ponens(block, defined, undefined),
                                       formula_realizes(logic, program, strict)));
}

/* That it is, from its being right. */
static const Derivation *right_anyway(Block *block, Realized realized) {
    return anyway(block, formula_is_defined(block->logic, realized.program), realized.proof);
}

/* The first half of M realizes B when A: that M ≠ ⊥ if A is realizable. NULL past a limit. */
static const Formula *promise_of(Logic *logic, const Term *program, const Formula *when) {
    const Formula *both = formula_expose(logic, formula_realizes(logic, program, when));
    return both->kind == FORMULA_AND ? both->left : NULL;
}

static const Derivation *returned(Block *block, const Formula *when, Realized realized) {
    const Formula *promise = promise_of(block->logic, realized.program, when);
    return promise ? by_both(block,
                             anyway(block, promise->left, by_being_defined(block, realized.proof)),
                             right_anyway(block, realized))
                   : NULL;
}

/* ⊥, where the condition is not realizable. */
static const Derivation *withheld(Block *block, const Formula *when, const Derivation *undefined,
                                  const Derivation *refuted) {
    const Formula *promise = promise_of(block->logic, side_shown(block, undefined, 0), when);
    return promise ? by_both(block, vacuously(block, promise, refuted),
                             right_as_bottom(block, strict_part(when), undefined))
                   : NULL;
}

/* That the condition is not realizable, from a realizer of the restriction that is ⊥. */
static const Derivation *refute_condition(Block *block, const Derivation *restriction,
                                          const Derivation *undefined) {
    const Derivation *promise = by_first(block, restriction);
    if (!promise)
        return NULL;
    const size_t mark = block_mark(block);
    const Derivation *condition = block_suppose(block, "", shown_by(block, promise)->left);
    return block_conclude(
        block, mark, by_modus_ponens(block, by_modus_ponens(block, promise, condition), undefined));
}

/* Opens the proof that the sides of an Amb are not both ⊥, and gives the assumption that they are.
 */
static const Derivation *suppose_both_bottom(Block *block, const Term *amb) {
    Logic *logic = block->logic;
    return block_suppose(
        block, "",
        formula_and(logic, formula_equation(logic, term_part(amb, 0), term_bottom(logic)),
                    formula_equation(logic, term_part(amb, 1), term_bottom(logic))));
}

static Realized raced(Block *block, const Formula *conc, const Term *amb, const Derivation *live,
                      const Derivation *first, const Derivation *second) {
    const Derivation *parts = by_both(block, by_reflexivity(block, amb),
                                      by_both(block, live, by_both(block, first, second)));
    return (Realized){
        amb, by_witnesses(block, formula_realizes(block->logic, amb, conc), amb->arguments, parts)};
}

static Realized realize_return(Block *block, const Formula *goal, Realized realized) {
    Logic *logic = block->logic;
    realized = with_program(block, strict_part(goal), realized);
    if (formula_is_when(goal))
        return (Realized){realized.program, returned(block, goal, realized)};
    const Term *amb = term_form(logic, FORMER_AMB, realized.program, term_bottom(logic));
    const size_t mark = block_mark(block);
    const Derivation *both = suppose_both_bottom(block, amb);
    const Derivation *live = block_conclude(
        block, mark,
        by_modus_ponens(block, by_being_defined(block, realized.proof), by_first(block, both)));
    return raced(
        block, goal, amb, live, right_anyway(block, realized),
        right_as_bottom(block, strict_part(goal), by_reflexivity(block, term_bottom(logic))));
}

static Realized realize_race(Block *block, const Formula *goal, Realized first, Realized second) {
    const Term *amb = term_form(block->logic, FORMER_AMB, first.program, second.program);
    const size_t mark = block_mark(block);
    const Derivation *both = suppose_both_bottom(block, amb);
    const Derivation *defined =
        by_modus_ponens(block, by_first(block, second.proof),
                        refute_condition(block, first.proof, by_first(block, both)));
    const Derivation *live =
        block_conclude(block, mark, by_modus_ponens(block, defined, by_second(block, both)));
    return raced(block, goal, amb, live, by_second(block, first.proof),
                 by_second(block, second.proof));
}

/* From r realizes (A → ¬¬E) ∧ (B when E). */
static Realized realize_provided(Block *block, const Formula *goal, Realized both) {
    const Formula *promise = promise_of(block->logic, both.program, goal);
    if (!promise)
        return (Realized){0};
    const Derivation *restriction = by_second(block, both.proof);
    const size_t mark = block_mark(block);
    const Derivation *condition = block_suppose(block, "", promise->left);
    const Derivation *undefined = block_suppose(block, "", promise->right->left);
    const Derivation *absurd =
        by_modus_ponens(block, by_modus_ponens(block, by_first(block, both.proof), condition),
                        refute_condition(block, restriction, undefined));
    const Derivation *kept = block_conclude(block, mark, absurd);
    return (Realized){both.program, by_both(block, kept, by_second(block, restriction))};
}

/* From M = Left(a) or M = Right(a), and that side of the goal's disjunction: the program of
 * restrict comes to L or R, which is right. */
static const Derivation *answered(Realizer *realizer, const Formula *goal, const Term *program,
                                  const Derivation *equation, bool right, const Derivation *holds) {
    Block *block = realizer->block;
    const Term *answer = term_part(program, 1 + right);
    const Formula *claim = formula_realizes(block->logic, answer, strict_part(goal));
    const Realized chosen = {
        answer,
        by_choosing(block, claim, right, 2, by_both(block, by_reflexivity(block, answer), holds))};
    return returned(block, goal, realized_by_steps(realizer, program, &equation, 1, chosen));
}

/* Where the condition fails, both disjuncts hold, and the scrutinee may be anything. */
static const Derivation *answered_anyhow(Realizer *realizer, const Formula *goal,
                                         const Term *program, const Derivation *refuted,
                                         const Derivation *both) {
    Block *block = realizer->block;
    size_t count = 0;
    const Derivation *forms =
        by_splitting(block, term_part(program, 0), program->function->clauses, &count);
    Cases cases = cases_open(block, forms, count);
    for (const Derivation *one; (one = cases_next(&cases));) {
        Chain chain = chain_from(block, program);
        if (cases.number + 1 == count)
            chain_give_up(block, &chain, spine_of(block->logic, program), 0, one);
        cases_give(&cases, cases.number + 1 == count
                               ? withheld(block, goal, chain.proof, refuted)
                               : answered(realizer, goal, program,
                                          block_obtain_all(block, "c", one), cases.number,
                                          (cases.number ? by_second : by_first)(block, both)));
    }
    return cases_close(&cases);
}

static Realized realize_restrict(Realizer *realizer, const Formula *goal, Realized premise) {
    Block *block = realizer->block;
    Logic *logic = block->logic;
    const Term *parts[3] = {premise.program};
    for (size_t i = 0; i < 2; i++)
        parts[1 + i] =
            term_looking(logic, term_form(logic, i ? FORMER_RIGHT : FORMER_LEFT, nil(logic), NULL),
                         build_boolean((Builder){logic->arena}, i));
    const Term *program = realizer_look(
        realizer, NULL,
        term_case(logic, constructor_bit(FORMER_LEFT) | constructor_bit(FORMER_RIGHT), parts));
    Cases cases =
        cases_open(block, by_deciding(block, formula_holds(logic, condition_of(goal))), 2);
    for (const Derivation *one; (one = cases_next(&cases));) {
        if (cases.number) {
            cases_give(&cases, answered_anyhow(
                                   realizer, goal, program, one,
                                   by_modus_ponens(block, by_second(block, premise.proof), one)));
            continue;
        }
        Cases sides = cases_open(
            block, by_modus_ponens(block, by_second(block, by_first(block, premise.proof)), one),
            2);
        for (const Derivation *side; (side = cases_next(&sides));)
            cases_give(&sides, answered(realizer, goal, program, by_first(block, side),
                                        sides.number, by_second(block, side)));
        cases_give(&cases, cases_close(&sides));
    }
    return (Realized){program, cases_close(&cases)};
}

/* What bind goes on with: a realizer of B → C. */
typedef struct Sequel {
    Realizer *realizer;
    const Formula *from, *to;
    Realized function;
} Sequel;

/* a ▷ f a, where a Harrop side leaves f without its argument. */
static const Term *waiting(const Sequel *sequel, const Term *a, const Term *f) {
    Logic *logic = sequel->realizer->block->logic;
    const Builder builder = {logic->arena};
    const Program *look =
        build_wait_for(builder, formula_head(logic, sequel->from, (Predicates){0}), SPELLING_PLAIN,
                       build_nil(builder), build_nil(builder));
    const Term *body = formula_has_content(sequel->from) && formula_has_content(sequel->to)
                           ? term_call(logic, f, a)
                           : f;
    ConstructorSet clauses = 0;
    for (const Program *clause = look->child[1]; clause; clause = clause->child[1])
        clauses |= constructor_bit(former_of(clause->constructor));
    return term_looking(logic, term_case(logic, clauses, (const Term *const[]){a, body, body}),
                        look);
}

static const Term *sequel_term(const Sequel *sequel) {
    return sequel->function.program ? sequel->function.program
                                    : nil(sequel->realizer->block->logic);
}

/* a ▷ f a realizes C, from a realizes B. */
static Realized go_on(const Sequel *sequel, const Term *a, const Derivation *answer) {
    Realizer *realizer = sequel->realizer;
    Block *block = realizer->block;
    const Term *program = waiting(sequel, a, sequel_term(sequel));
    const Realized result = with_program(
        block, sequel->to,
        realized_application(realizer, sequel->function, as_usual(block, sequel->from, a, answer)));
    size_t count = 0;
    const Derivation *forms = by_head(block, answer, &count);
    Cases cases = cases_open(block, forms, count);
    for (const Derivation *one; (one = cases_next(&cases));) {
        const Term *z = program_fresh(block->logic, "z");
        const Derivation *step = by_one_step(block, program, block_obtain_all(block, "c", one));
        cases_give(&cases, by_congruence(block, z, formula_realizes(block->logic, z, sequel->to),
                                         result.proof, by_symmetry(block, step)));
    }
    return (Realized){program, cases_close(&cases)};
}

static Cases whether_bottom(Block *block, const Term *a) {
    return cases_open(
        block, by_deciding(block, formula_equation(block->logic, a, term_bottom(block->logic))), 2);
}

static Realized bind_restriction(const Sequel *sequel, const Formula *goal, Realized source) {
    Block *block = sequel->realizer->block;
    const Term *program = waiting(sequel, source.program, sequel_term(sequel));
    Cases cases = whether_bottom(block, source.program);
    for (const Derivation *one; (one = cases_next(&cases));)
        cases_give(&cases, cases.number
                               ? go_on(sequel, source.program,
                                       by_modus_ponens(block, by_second(block, source.proof), one))
                                     .proof
                               : withheld(block, goal, by_one_step(block, program, one),
                                          refute_condition(block, source.proof, one)));
    return realized_as(sequel->realizer, goal, program, cases_close(&cases));
}

/* For a side a that is right if defined: a ▷ f a is ⊥ only if a is, and is right if defined. */
static const Derivation *bind_side(const Sequel *sequel, const Term *a, const Derivation *partial) {
    Block *block = sequel->realizer->block;
    Logic *logic = block->logic;
    const Term *program = waiting(sequel, a, sequel_term(sequel));
    const Formula *only_if =
        formula_implies(logic, formula_equation(logic, program, term_bottom(logic)),
                        formula_equation(logic, a, term_bottom(logic)));
    Cases cases = whether_bottom(block, a);
    for (const Derivation *one; (one = cases_next(&cases));) {
        if (cases.number == 0) {
            cases_give(&cases, by_both(block, anyway(block, only_if->left, one),
                                       right_as_bottom(block, sequel->to,
                                                       by_one_step(block, program, one))));
            continue;
        }
        const Realized result = {
            program,
            block_have(block, "", go_on(sequel, a, by_modus_ponens(block, partial, one)).proof)};
        cases_give(&cases,
                   by_both(block, vacuously(block, only_if, by_being_defined(block, result.proof)),
                           right_anyway(block, result)));
    }
    return cases_close(&cases);
}

/* `known` shows c = Amb(a, b) ∧ … */
static Realized bind_race(const Sequel *sequel, const Formula *goal, const Derivation *known) {
    Block *block = sequel->realizer->block;
    const Term *given = side_shown(block, by_first(block, known), 1);
    const Derivation *partials = by_second(block, by_second(block, known));
    const Derivation *sides[2];
    const Term *programs[2];
    for (size_t i = 0; i < 2; i++) {
        programs[i] = waiting(sequel, term_part(given, i), sequel_term(sequel));
        sides[i] = block_have(
            block, "",
            bind_side(sequel, term_part(given, i), (i ? by_second : by_first)(block, partials)));
    }
    const Term *amb = term_form(block->logic, FORMER_AMB, programs[0], programs[1]);
    const size_t mark = block_mark(block);
    const Derivation *both = suppose_both_bottom(block, amb);
    const Derivation *before =
        by_both(block, by_modus_ponens(block, by_first(block, sides[0]), by_first(block, both)),
                by_modus_ponens(block, by_first(block, sides[1]), by_second(block, both)));
    const Derivation *live = block_conclude(
        block, mark, by_modus_ponens(block, by_first(block, by_second(block, known)), before));
    return raced(block, goal, amb, live, by_second(block, sides[0]), by_second(block, sides[1]));
}

static Realized realize_bind(Realizer *realizer, const Formula *goal, Realized source,
                             Realized function) {
    Block *block = realizer->block;
    Logic *logic = block->logic;
    const Formula *given = formula_realized_by(realizer, source);
    if (!formula_is_concurrent(given))
        return (Realized){0};
    function.proof = block_have(block, "", function.proof);
    source.proof = block_have(block, "", source.proof);
    const Sequel sequel = {realizer, strict_part(given),
                           formula_is_when(goal) ? goal : strict_part(goal), function};
    const Term *c = program_fresh(logic, "c");
    const Term *f = program_fresh(logic, "f");
    const Term *body = waiting(&sequel, c, f);
    const Derivation *known[] = {NULL, NULL, NULL};
    Realized result;
    if (formula_is_when(goal)) {
        result = bind_restriction(&sequel, goal, source);
    } else {
        const Term *sides = constructor_fresh(logic, FORMER_AMB, "a");
        const Term *amb = term_form(logic, FORMER_AMB, waiting(&sequel, term_part(sides, 0), f),
                                    waiting(&sequel, term_part(sides, 1), f));
        body = term_case(logic, constructor_bit(FORMER_AMB),
                         (const Term *const[]){c, term_close(logic, amb, sides->arguments)});
        const Derivation *parts = block_obtain_all(
            block, "", by_restating(block, source.proof, shown_by(block, source.proof)));
        known[2] = by_first(block, parts);
        result = parts ? bind_race(&sequel, goal, parts) : (Realized){0};
    }
    const Term *bind =
        realizer_look(realizer, NULL, term_bind(logic, c, term_bind(logic, f, body)));
    return realized_by_steps(
        realizer, term_call(logic, term_call(logic, bind, source.program), sequel_term(&sequel)),
        known, known[2] ? 3 : 2, result);
}

static Realized realize_use(Realizer *realizer, const Formula *strict, Realized when,
                            Realized condition) {
    Block *block = realizer->block;
    const Derivation *promise = by_first(block, when.proof);
    const Derivation *realizable =
        promise
            ? by_witnesses(block, shown_by(block, promise)->left,
                           (Terms){condition.program != NULL, &condition.program}, condition.proof)
            : NULL;
    return as_usual(block, strict, when.program,
                    by_modus_ponens(block, by_second(block, when.proof),
                                    by_modus_ponens(block, promise, realizable)));
}

Realized realize_concurrent(Realizer *realizer, const Derivation *derivation,
                            const Formula *formula) {
    Block *block = realizer->block;
    Logic *logic = block->logic;
    const Inference *last = inference(derivation);
    const Formula *goal = formula_expose(logic, formula);
    Realized premises[2] = {{0}};
    for (size_t i = 0; i < last->premise_count && i < 2; i++) {
        premises[i] = realize(realizer, last->premises[i]);
        if (!premises[i].proof)
            return (Realized){0};
    }
    if (last->rule == RULE_WHEN_ELIM)
        return realize_use(realizer, formula, premises[0], premises[1]);
    switch (formula_is_concurrent(goal) ? last->rule : RULE_HOLE) {
    case RULE_RESTRICT: return realize_restrict(realizer, goal, premises[0]);
    case RULE_WHEN_RETURN:
    case RULE_CONC_RETURN: return realize_return(block, goal, premises[0]);
    case RULE_WHEN_BIND:
    case RULE_CONC_BIND: return realize_bind(realizer, goal, premises[0], premises[1]);
    case RULE_PROVIDED: return realize_provided(block, goal, premises[0]);
    case RULE_RACE: return realize_race(block, goal, premises[0], premises[1]);
    case RULE_NEVER: {
        const size_t mark = block_mark(block);
        const Derivation *refuted =
            block_conclude(block, mark, block_suppose(block, "", logic->falsity));
        return (Realized){
            term_bottom(logic),
            withheld(block, goal, by_reflexivity(block, term_bottom(logic)), refuted)};
    }
    default: return (Realized){0};
    }
}
