#include "core/prove/search/knowledge.h"

#include "core/base/limits.h"
#include "core/logic/equal.h"
#include "core/prove/compute.h"
#include "core/prove/convert.h"
#include "core/prove/lawful.h"

/* In units of the search's own work. */
enum { COST_OF_ARITH = 500, COST_OF_ARITH_WORK = 4, COST_OF_LAWS = 4 };

void knowledge_open(Knowledge *knowledge, const Task *task, Logic *logic) {
    *knowledge = (Knowledge){.facts.version = 1,
                             .versions = 1,
                             .kernel = {logic},
                             .prover = *task->elaborator->prover,
                             .elaborator = *task->elaborator};
    knowledge->prover.kernel = &knowledge->kernel;
    knowledge->prover.diagnostics =
        arena_copy(logic->arena, &(Diagnostics){logic->arena}, sizeof(Diagnostics));
    knowledge->prover.arith_surrenders = 0;
    knowledge->elaborator.prover = &knowledge->prover;
    sketchbook_open(&knowledge->book, logic);
}

Bookmark knowledge_mark(const Knowledge *knowledge) {
    return (Bookmark){knowledge->trail.count, knowledge->facts};
}

void knowledge_restore(Knowledge *knowledge, Bookmark mark) {
    while (knowledge->trail.count > mark.known) {
        const Known known = VECTOR_POP(knowledge->trail);
        known.proposition->proof = known.replaced;
    }
    knowledge->facts = mark.facts;
}

/* What is built from predicate variables alone is left to logic. */
static bool concerns_arith(Sketchbook *book, const Proposition *proposition) {
    if (!sketchbook_spend(book, 1))
        return false;
    if (proposition->left)
        return concerns_arith(book, proposition->left) || concerns_arith(book, proposition->right);
    return proposition->kind == FORMULA_ATOM && proposition != book->falsity &&
           proposition->exposed->predicate->kind != PREDICATE_VARIABLE;
}

void learn_for_arith(Knowledge *knowledge, const Sketch *sketch) {
    Logic *logic = knowledge->book.logic;
    if (!concerns_arith(&knowledge->book, sketch->proves) ||
        !arith_can_use(logic, sketch->proves->formula))
        return;
    knowledge->facts = (ArithFacts){
        kernel_suppose(&knowledge->kernel, knowledge->facts.context, "", sketch->proves->formula),
        ++knowledge->versions};
    table_put(logic->arena, &knowledge->fact_proofs, knowledge->facts.context, sketch);
}

void learn(Knowledge *knowledge, const Sketch *sketch) {
    Sketchbook *book = &knowledge->book;
    if (!sketch || (sketch->proves->proof && sketch->proves->proof->size <= sketch->size))
        return;
    Proposition *learnt = sketch->proves;
    VECTOR_PUSH(book->logic->arena, knowledge->trail, (Known){learnt, learnt->proof});
    if (!learnt->proof && learnt->kind != FORMULA_AND)
        learn_for_arith(knowledge, sketch);
    learnt->proof = sketch;
    if (learnt->kind == FORMULA_AND) {
        learn(knowledge, sketch_unary(book, MOVE_FIRST, learnt->left, sketch));
        learn(knowledge, sketch_unary(book, MOVE_SECOND, learnt->right, sketch));
    }
}

void learn_conclusion(Knowledge *knowledge, const Proposition *implication, const Sketch *premise) {
    learn(knowledge, sketch_finish(&knowledge->book, (Sketch){MOVE_APPLY, implication->right},
                                   (const Sketch *[]){implication->proof, premise}, 2));
}

bool is_evident(Knowledge *knowledge, const Proposition *goal) {
    if (goal->proof || !goal->left || ++knowledge->book.work > LIMIT_AUTO_WORK)
        return goal->proof != NULL;
    if (goal->kind == FORMULA_AND)
        return is_evident(knowledge, goal->left) && is_evident(knowledge, goal->right);
    return (goal->kind == FORMULA_OR && is_evident(knowledge, goal->left)) ||
           is_evident(knowledge, goal->right);
}

static const Sketch *smaller(const Sketch *a, const Sketch *b) {
    return !b || (a && a->size <= b->size) ? a : b;
}

static const Sketch *evidence(Knowledge *knowledge, Proposition *goal) {
    Sketchbook *book = &knowledge->book;
    if (goal->proof || !is_evident(knowledge, goal))
        return goal->proof;
    const Sketch *right = evidence(knowledge, goal->right);
    if (goal->kind == FORMULA_IMPLIES)
        return sketch_unary(book, MOVE_ASSUME, goal,
                            goal->left == goal->right ? goal->left->assumption : right);
    const Sketch *left = evidence(knowledge, goal->left);
    if (goal->kind == FORMULA_AND)
        return sketch_split(book, goal, left, right);
    const Sketch *side = smaller(left, right);
    return sketch_unary(book, side == left ? MOVE_LEFT : MOVE_RIGHT, goal, side);
}

const Sketch *by_evidence(Knowledge *knowledge, Proposition *goal) {
    const Sketch *direct = evidence(knowledge, goal);
    return direct
               ? direct
               : sketch_unary(&knowledge->book, MOVE_ABSURD, goal, knowledge->book.falsity->proof);
}

static bool is_settled(Knowledge *knowledge, const Proposition *goal) {
    return knowledge->book.falsity->proof || is_evident(knowledge, goal);
}

void draw_conclusions(Knowledge *knowledge, const Proposition *goal) {
    for (size_t count = 0; count < knowledge->trail.count && !is_settled(knowledge, goal);) {
        count = knowledge->trail.count;
        if (!sketchbook_spend(&knowledge->book, count))
            return;
        for (size_t i = 0; i < count; i++) {
            const Proposition *known = knowledge->trail.items[i].proposition;
            if (known->kind != FORMULA_IMPLIES || is_evident(knowledge, known->right) ||
                !is_evident(knowledge, known->left))
                continue;
            learn_conclusion(knowledge, known, evidence(knowledge, known->left));
            if (is_settled(knowledge, goal))
                return;
        }
    }
}

static void add_facts_used(Knowledge *knowledge, const Derivation *derivation, Sketches *used) {
    const Inference *last = inference(derivation);
    const Sketch *fact =
        last->rule == RULE_ASSUMPTION ? table_get(&knowledge->fact_proofs, last->assumption) : NULL;
    if (fact)
        VECTOR_PUSH(knowledge->book.logic->arena, *used, fact);
    for (size_t i = 0; i < last->premise_count; i++)
        add_facts_used(knowledge, last->premises[i], used);
}

/* What a derivation from the facts shows, with the facts that it uses as parts after `first`. */
static const Sketch *sketch_of(Knowledge *knowledge, Sketch draft, const Sketch *first,
                               const Derivation *derivation) {
    if (!derivation)
        return NULL;
    Sketches parts = {0};
    if (first)
        VECTOR_PUSH(knowledge->book.logic->arena, parts, first);
    add_facts_used(knowledge, derivation, &parts);
    return sketch_finish(&knowledge->book, draft, parts.items, parts.count);
}

/* Gives a task in which to use the laws, if there are any. They do not say what their uses of arith
 * cost, so that is reckoned from the last one. */
static bool may_use_laws(Knowledge *knowledge, Task *task) {
    static const Step nowhere = {.text = ""};
    *task = (Task){&knowledge->elaborator,
                   &knowledge->kernel,
                   knowledge->book.logic,
                   {knowledge->facts.context},
                   .step = &nowhere};
    return knowledge->prover.laws.count &&
           sketchbook_spend(&knowledge->book,
                            knowledge->prover.arith_surrenders
                                ? LIMIT_AUTO_WORK
                                : COST_OF_LAWS * (COST_OF_ARITH + knowledge->arith_work));
}

static const Sketch *by_arith(Knowledge *knowledge, Proposition *goal) {
    Sketchbook *book = &knowledge->book;
    const Assumption *facts = knowledge->facts.context;
    if (goal->failed_arith == knowledge->facts.version || !sketchbook_spend(book, COST_OF_ARITH))
        return NULL;
    Verdict verdict;
    const Derivation *derivation =
        kernel_arith(&knowledge->kernel, facts, goal->formula, NULL, 0, &verdict);
    knowledge->arith_work = verdict.work * COST_OF_ARITH_WORK;
    book->work += knowledge->arith_work;
    Task task;
    if (verdict.outcome == ARITH_REFUTED && may_use_laws(knowledge, &task))
        derivation = derive_by_laws(&task, facts, goal->formula, NULL, 0);
    if (!derivation)
        goal->failed_arith = knowledge->facts.version;
    return sketch_of(knowledge, (Sketch){MOVE_ARITH, goal}, NULL, derivation);
}

/* Converts what a sketch proves to the goal, with the defining equations. */
static const Sketch *by_laws(Knowledge *knowledge, Proposition *goal, const Sketch *known) {
    Task task;
    Conversion conversion;
    if (!known || !may_use_laws(knowledge, &task) ||
        !conversion_exists(&task, known->proves->formula, goal->formula, &conversion))
        return NULL;
    const Derivation *stand_in =
        kernel_hole(task.kernel, task.scope.context, known->proves->formula);
    return sketch_of(knowledge, (Sketch){MOVE_CONVERT, goal}, known,
                     conversion_apply(&task, &conversion, stand_in));
}

static const Sketch *by_conversion(Knowledge *knowledge, Proposition *goal,
                                   const Proposition *known) {
    Sketchbook *book = &knowledge->book;
    Logic *logic = book->logic;
    Sketches parts = {0};
    VECTOR_PUSH(logic->arena, parts, known->proof);
    for (size_t i = 0; i < goal->exposed->arguments.count; i++) {
        const Term *found = known->exposed->arguments.items[i];
        const Term *wanted = goal->exposed->arguments.items[i];
        if (term_equal(logic, found, wanted))
            continue;
        const Formula *equation = formula_relate(logic, logic->equals, found, wanted);
        const Sketch *equal =
            found->sort == logic->real ? by_arith(knowledge, proposition_of(book, equation)) : NULL;
        if (!equal)
            return by_laws(knowledge, goal, known->proof);
        for (size_t j = 0; j < equal->parts.count; j++)
            VECTOR_PUSH(logic->arena, parts, equal->parts.items[j]);
    }
    return sketch_finish(book, (Sketch){MOVE_CONVERT, goal}, parts.items, parts.count);
}

const Sketch *by_arithmetic(Knowledge *knowledge, Proposition *goal) {
    Logic *logic = knowledge->book.logic;
    if (goal->kind != FORMULA_ATOM)
        return by_arith(knowledge, goal);
    const Predicate *predicate = goal->exposed->predicate;
    const Term *const *sides = goal->exposed->arguments.items;
    if (predicate == logic->equals && term_equal(logic, sides[0], sides[1]))
        return sketch_finish(&knowledge->book, (Sketch){MOVE_REFL, goal}, NULL, 0);
    const Sketch *found = by_arith(knowledge, goal);
    Task task;
    if (!found && predicate == logic->equals && may_use_laws(knowledge, &task))
        found = sketch_of(knowledge, (Sketch){MOVE_SIMPLIFY, goal}, NULL,
                          derive_by_computing(&task, sides[0], sides[1]));
    if (predicate == logic->equals || predicate == logic->less || predicate == logic->at_most)
        return found;
    for (size_t i = 0; !found && i < knowledge->trail.count; i++) {
        const Proposition *known = knowledge->trail.items[i].proposition;
        if (known->kind == FORMULA_ATOM && sketchbook_spend(&knowledge->book, 1) &&
            predicate_equal(logic, known->exposed->predicate, predicate))
            found = by_conversion(knowledge, goal, known);
    }
    return found;
}
