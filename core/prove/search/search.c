#include "core/prove/search/search.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/logic/occurrence.h"
#include "core/logic/substitute.h"
#include "core/prove/search/instances.h"

/* Each of these tries a goal, with `depth` more rounds of instances or nested proofs allowed. */
typedef const Sketch *Tactic(Search *search, Proposition *goal, size_t depth);

static Tactic prove;

static Sketchbook *book_of(Search *search) {
    return &search->knowledge.book;
}

static bool is_connective(const Proposition *goal) {
    return goal->kind == FORMULA_AND || goal->kind == FORMULA_OR || goal->kind == FORMULA_IMPLIES;
}

static bool has_room(Search *search) {
    return sketchbook_spend(book_of(search),
                            search->nesting > LIMIT_AUTO_HEIGHT ? LIMIT_AUTO_WORK : 1);
}

static bool may_deepen(Search *search, size_t depth) {
    search->was_cut |= depth == 0;
    return depth > 0;
}

static const Sketch *assuming(Search *search, const Proposition *assumed, Tactic *tactic,
                              Proposition *goal, size_t depth) {
    const Bookmark mark = knowledge_mark(&search->knowledge);
    learn(&search->knowledge, assumed->assumption);
    const Sketch *found = tactic(search, goal, depth);
    knowledge_restore(&search->knowledge, mark);
    return found;
}

static bool is_taken(Search *search, const char *name) {
    const char *look = name_look(book_of(search)->logic->arena, name);
    const VariableScope *scope = search->scope;
    while (scope && !text_equal(scope->look, look))
        scope = scope->outer;
    return scope || names_get(search->functions, name);
}

/* The body of a quantifier at a new variable, which hides nothing and is added to the scope. */
static Proposition *open_quantifier(Search *search, const Proposition *quantified) {
    Logic *logic = book_of(search)->logic;
    const Variable *bound = quantified->exposed->variable;
    const char *name = bound->name;
    for (size_t i = 1; is_taken(search, name) && sketchbook_spend(book_of(search), i); i++)
        name = text_format(logic->arena, "%s%zu", name_look(logic->arena, bound->name), i);
    const Variable *variable = variable_new(logic, name, bound->sort);
    search->scope = scope_add(logic->arena, search->scope, name, variable);
    return proposition_of(book_of(search), formula_instance(logic, quantified->exposed,
                                                            term_variable(logic, variable)));
}

/* →⁺ or ∀⁺, and then a tactic. */
static const Sketch *introduce(Search *search, Proposition *goal, Tactic *tactic, size_t depth) {
    if (goal->left)
        return sketch_unary(book_of(search), MOVE_ASSUME, goal,
                            assuming(search, goal->left, tactic, goal->right, depth));
    const VariableScope *outer = search->scope;
    Proposition *body = open_quantifier(search, goal);
    const Sketch draft = {MOVE_FIX, goal, .variable = search->scope->variable};
    const Sketch *found = tactic(search, body, depth);
    search->scope = outer;
    return sketch_finish(book_of(search), draft, &found, 1);
}

/* The atoms of the goal, if there is one, and of what is known without a ∀. */
static Subjects subjects_here(Search *search, const Proposition *goal) {
    Subjects subjects = {book_of(search), search->scope};
    if (goal)
        subjects_add(&subjects, goal->formula, SIDE_WANTED);
    for (size_t i = search->knowledge.trail.count; i-- > 0;) {
        const Proposition *known = search->knowledge.trail.items[i].proposition;
        if (known->kind == FORMULA_ATOM ||
            (goal && known->kind == FORMULA_IMPLIES && !known->right->proof))
            subjects_add(&subjects, known->formula, SIDE_KNOWN);
    }
    return subjects;
}

static Proposition *instance_of(Search *search, const Proposition *quantified, const Term *term) {
    Sketchbook *book = book_of(search);
    return proposition_of(book, formula_instance(book->logic, quantified->exposed, term));
}

static const Sketch *attempt(Search *search, Proposition *goal, size_t depth, WorldList *later);

static const Sketch *attempt_with(Search *search, Proposition *goal, Terms terms, size_t depth) {
    if (terms.count == 0 || goal->kind != FORMULA_EXISTS)
        return attempt(search, goal, depth, NULL);
    const Sketch *body = attempt_with(search, instance_of(search, goal, terms.items[0]),
                                      (Terms){terms.count - 1, terms.items + 1}, depth);
    return sketch_finish(book_of(search), (Sketch){MOVE_WITNESS, goal, .term = terms.items[0]},
                         &body, 1);
}

static const Sketch *attempt_witnesses(Search *search, Proposition *goal, size_t depth) {
    const Subjects subjects = subjects_here(search, NULL);
    const Instances instances = find_instances(&subjects, goal->exposed, true);
    const Sketch *found = NULL;
    for (size_t i = 0; !found && i < instances.count; i++)
        found = attempt_with(search, goal, instances.items[i], depth);
    return found;
}

/* An implication or a ∀, whose proof is a search of its own. */
static const Sketch *attempt_nested(Search *search, Proposition *goal, size_t depth,
                                    WorldList *later) {
    if (search->is_first_order) {
        const Sketch *found = by_arithmetic(&search->knowledge, goal);
        return found || !may_deepen(search, depth) ? found : prove(search, goal, depth - 1);
    }
    const Sketch *found = prove(search, goal, depth);
    if (!found && search->refuter && later)
        VECTOR_PUSH(book_of(search)->logic->arena, *later, search->refuter);
    return found;
}

static const Sketch *attempt_rule(Search *search, Proposition *goal, size_t depth,
                                  WorldList *later) {
    Knowledge *knowledge = &search->knowledge;
    Sketchbook *book = book_of(search);
    const Sketch *left = NULL;
    switch (goal->kind) {
    case FORMULA_AND:
        left = attempt(search, goal->left, depth, later);
        return left ? sketch_split(book, goal, left, attempt(search, goal->right, depth, later))
                    : NULL;
    case FORMULA_OR:
        left = attempt(search, goal->left, depth, later);
        return sketch_unary(book, left ? MOVE_LEFT : MOVE_RIGHT, goal,
                            left ? left : attempt(search, goal->right, depth, later));
    case FORMULA_IMPLIES:
        return is_evident(knowledge, goal->left)
                   ? sketch_unary(book, MOVE_ASSUME, goal,
                                  attempt(search, goal->right, depth, later))
                   : attempt_nested(search, goal, depth, later);
    case FORMULA_FORALL: return attempt_nested(search, goal, depth, later);
    case FORMULA_EXISTS: return attempt_witnesses(search, goal, depth);
    default: return by_arithmetic(knowledge, goal);
    }
}

static bool is_undecided(Search *search, const Proposition *either) {
    return !is_evident(&search->knowledge, either->left) &&
           !is_evident(&search->knowledge, either->right);
}

/* An nc part of a goal with content, by a search that may take the cases of a known ∨ⁿᶜ. */
static const Sketch *attempt_without_content(Search *search, Proposition *part, size_t depth) {
    if (!search->is_first_order || !search->wants_content || !formula_is_nc(part->formula))
        return NULL;
    for (size_t i = 0; i < search->knowledge.trail.count; i++, book_of(search)->work++) {
        const Proposition *known = search->knowledge.trail.items[i].proposition;
        if (proposition_is_nc_or(known) && is_undecided(search, known))
            return may_deepen(search, depth) ? prove(search, part, depth - 1) : NULL;
    }
    return NULL;
}

/* Tries the introduction rules, and takes nothing apart at this world. In a propositional pass,
 * the worlds that refute the goal's implications are added to `later`. */
static const Sketch *attempt(Search *search, Proposition *goal, size_t depth, WorldList *later) {
    if (is_evident(&search->knowledge, goal))
        return by_evidence(&search->knowledge, goal);
    if (!has_room(search) || (!is_connective(goal) && !search->is_first_order))
        return NULL;
    search->nesting++;
    const Sketch *found = attempt_rule(search, goal, depth, later);
    found = found ? found : attempt_without_content(search, goal, depth);
    search->nesting--;
    return found;
}

/* Learns the conclusion of one more implication, if some premise can be proved. */
static bool use_implication(Search *search, size_t depth, WorldList *later) {
    Knowledge *knowledge = &search->knowledge;
    for (size_t i = 0; i < knowledge->trail.count; i++) {
        const Proposition *known = knowledge->trail.items[i].proposition;
        if (known->kind != FORMULA_IMPLIES || is_evident(knowledge, known->right))
            continue;
        const Sketch *premise = attempt(search, known->left, depth, later);
        if (premise) {
            learn_conclusion(knowledge, known, premise);
            return true;
        }
    }
    return false;
}

/* A known ∨ or ∃ that would tell something new if it were taken apart. */
static Proposition *unopened(Search *search, FormulaKind kind) {
    Knowledge *knowledge = &search->knowledge;
    for (size_t i = 0; i < knowledge->trail.count; i++) {
        Proposition *known = knowledge->trail.items[i].proposition;
        if (known->kind != kind || (proposition_is_nc_or(known) && search->wants_content))
            continue;
        if (kind == FORMULA_OR ? is_undecided(search, known)
                               : !known->opened && !attempt_witnesses(search, known, 0))
            return known;
    }
    return NULL;
}

/* A branch that does not use its disjunct is a proof by itself. */
static const Sketch *use_disjunction(Search *search, const Proposition *either, Proposition *goal,
                                     size_t depth) {
    const Sketch *parts[3] = {either->proof};
    for (size_t i = 1; i < 3; i++) {
        const Proposition *side = i == 1 ? either->left : either->right;
        parts[i] = assuming(search, side, prove, goal, depth);
        if (!parts[i] || !sketch_needs(parts[i], side))
            return parts[i];
    }
    return sketch_finish(book_of(search), (Sketch){MOVE_CASES, goal}, parts, 3);
}

static const Sketch *use_existence(Search *search, Proposition *some, Proposition *goal,
                                   size_t depth) {
    const VariableScope *outer = search->scope;
    Proposition *body = open_quantifier(search, some);
    const Sketch draft = {MOVE_OBTAIN, goal, .variable = search->scope->variable, .obtained = body};
    some->opened = true;
    const Sketch *rest = assuming(search, body, prove, goal, depth);
    some->opened = false;
    search->scope = outer;
    if (!rest || (!sketch_needs(rest, body) && !sketch_needs(rest, draft.variable)))
        return rest;
    return sketch_finish(book_of(search), draft, (const Sketch *[]){some->proof, rest}, 2);
}

/* One round: learns the instances of each ∀ known so far. False if none is new. */
static bool use_universals(Search *search, const Proposition *goal, bool guess) {
    Knowledge *knowledge = &search->knowledge;
    const size_t count = knowledge->trail.count;
    const Subjects subjects = subjects_here(search, goal);
    for (size_t i = 0; i < count; i++) {
        const Proposition *all = knowledge->trail.items[i].proposition;
        const Instances instances = all->kind == FORMULA_FORALL
                                        ? find_instances(&subjects, all->exposed, guess)
                                        : (Instances){0};
        for (size_t j = 0; j < instances.count; j++) {
            const Terms terms = instances.items[j];
            const Sketch *sketch = all->proof;
            for (size_t k = 0; k < terms.count && sketch && sketch->proves->kind == all->kind; k++)
                sketch = sketch_finish(book_of(search),
                                       (Sketch){MOVE_INSTANCE,
                                                instance_of(search, sketch->proves, terms.items[k]),
                                                .term = terms.items[k]},
                                       &sketch, 1);
            learn(knowledge, sketch);
        }
    }
    return knowledge->trail.count > count;
}

/* Uses what is known, cheapest first, until the goal follows or nothing new does. */
static const Sketch *saturate(Search *search, Proposition *goal, size_t depth) {
    Knowledge *knowledge = &search->knowledge;
    Sketchbook *book = book_of(search);
    while (sketchbook_spend(book, knowledge->trail.count)) {
        WorldList later = {0};
        draw_conclusions(knowledge, goal);
        const Sketch *found = by_evidence(knowledge, goal);
        found = found ? found : attempt(search, goal, depth, &later);
        if (!found && search->is_first_order)
            found =
                sketch_unary(book, MOVE_ABSURD, goal, attempt(search, book->falsity, depth, NULL));
        if (found)
            return found;
        Proposition *some = search->is_first_order ? unopened(search, FORMULA_EXISTS) : NULL;
        if (some)
            return use_existence(search, some, goal, depth);
        if (use_implication(search, depth, &later))
            continue;
        const Proposition *either = unopened(search, FORMULA_OR);
        if (either)
            return use_disjunction(search, either, goal, depth);
        if (!search->is_first_order) {
            search->refuter = world_new(knowledge, goal, later);
            VECTOR_PUSH(book->logic->arena, search->worlds, search->refuter);
            return NULL;
        }
        if (!may_deepen(search, depth--) ||
            (!use_universals(search, goal, false) && !use_universals(search, goal, true)))
            return NULL;
    }
    return NULL;
}

/* Whether its premise would be news. If not, the implication itself may be the first to follow. */
static bool is_worth_assuming(Search *search, const Proposition *goal) {
    return goal->kind == FORMULA_IMPLIES && !is_evident(&search->knowledge, goal->left);
}

static const Sketch *take_apart(Search *search, Proposition *goal, size_t depth) {
    if (is_worth_assuming(search, goal) || (goal->kind == FORMULA_FORALL && search->is_first_order))
        return introduce(search, goal, prove, depth);
    if (goal->kind != FORMULA_AND)
        return saturate(search, goal, depth);
    const Sketch *left = prove(search, goal->left, depth);
    return left ? sketch_split(book_of(search), goal, left, prove(search, goal->right, depth))
                : NULL;
}

static bool is_usable(Search *search, const Sketch *sketch) {
    for (size_t i = 0; i < sketch->needs.count; i++, book_of(search)->work++) {
        const Proposition *need = sketch->needs.items[i];
        if (need->proof != need->assumption)
            return false;
    }
    return true;
}

/* Takes a propositional goal apart, unless a proof or a world from another branch settles it. */
static const Sketch *recall(Search *search, Proposition *goal) {
    for (size_t i = search->worlds.count; i-- > 0;)
        if (world_refutes(search->worlds.items[i], &search->knowledge, goal)) {
            search->refuter = search->worlds.items[i];
            return NULL;
        }
    for (size_t i = 0; i < goal->earlier_proofs.count; i++)
        if (is_usable(search, goal->earlier_proofs.items[i]))
            return goal->earlier_proofs.items[i];
    const Sketch *found = take_apart(search, goal, 0);
    if (found && found->size > SMALL_SKETCH)
        VECTOR_PUSH(book_of(search)->logic->arena, goal->earlier_proofs, found);
    return found;
}

static const Sketch *prove(Search *search, Proposition *goal, size_t depth) {
    Knowledge *knowledge = &search->knowledge;
    if (!has_room(search))
        return NULL;
    const Bookmark mark = knowledge_mark(knowledge);
    const bool wanted_content = search->wants_content;
    search->wants_content = !formula_is_nc(goal->formula);
    search->nesting++;
    draw_conclusions(knowledge, goal);
    const Sketch *found = by_evidence(knowledge, goal);
    if (!found && search->is_first_order && is_connective(goal))
        found = by_arithmetic(knowledge, goal);
    if (!found)
        found = search->is_first_order ? take_apart(search, goal, depth) : recall(search, goal);
    search->nesting--;
    search->wants_content = wanted_content;
    knowledge_restore(knowledge, mark);
    return found;
}

/* Introduces what can be, and then makes the passes. */
static const Sketch *begin(Search *search, Proposition *goal, size_t most_depth) {
    const Bookmark mark = knowledge_mark(&search->knowledge);
    draw_conclusions(&search->knowledge, goal);
    const bool opens = !is_evident(&search->knowledge, goal) &&
                       (is_worth_assuming(search, goal) || goal->kind == FORMULA_FORALL);
    knowledge_restore(&search->knowledge, mark);
    if (opens)
        return introduce(search, goal, begin, most_depth);
    const Sketch *found = prove(search, goal, 0);
    search->is_first_order = search->was_cut = !search->stays_propositional;
    for (size_t depth = 0; !found && search->was_cut && depth <= most_depth; depth++) {
        search->was_cut = false;
        found = prove(search, goal, depth);
    }
    return found;
}

const Sketch *search_proof(Search *search, Proposition *goal) {
    return begin(search, goal, LIMIT_AUTO_DEPTH);
}
