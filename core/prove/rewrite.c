#include "core/prove/rewrite.h"

#include "core/logic/equal.h"
#include "core/logic/occurrence.h"
#include "core/prove/convert.h"
#include "core/prove/decide.h"
#include "core/prove/opening.h"
#include "core/prove/reference.h"
#include "core/prove/subproof.h"
#include "core/prove/symmetry.h"

/* With s = t and P given, the goal P(t) becomes P(s). */
static const Derivation *rewrite_in(const Task *task, const Derivation *equation,
                                    const Argument *place) {
    Logic *logic = task->logic;
    const Term *const *sides = equation_sides(logic, conclusion(equation));
    if (!sides)
        return reject(task, task->written->argument->code.where, NULL, conclusion(equation),
                      "rewrite needs an equation");
    Parser parser;
    if (!task_parse(task, place, &parser))
        return NULL;
    const Predicate *predicate = parse_predicate(
        &parser, &(Arity){1, arena_copy(logic->arena, &sides[0]->sort, sizeof(Sort *))});
    if (!parse_finish(&parser))
        return NULL;
    const Formula *at_left = formula_atom(logic, predicate, (Terms){1, sides});
    Conversion conversion;
    if (!conversion_find(
            task, place->code.where, "the goal must be this predicate at the equation's right side",
            formula_atom(logic, predicate, (Terms){1, sides + 1}), task->goal, &conversion)) {
        if (formula_equal(logic, at_left, task->goal))
            add_detail(
                task, "hint",
                "it is so at the left side; turn the equation round, as in rewrite: sym REF");
        return NULL;
    }
    const Derivation *before = prove_rest(task, task->scope, at_left);
    return conversion_apply(task, &conversion,
                            kernel_congruence(task->kernel, predicate, before, equation));
}

/* A pass over a formula's terms, outermost first and from the left. It lists them, or else it puts
 * `place` for each one that is `sought`. */
typedef struct Sweep {
    Logic *logic;
    bool unfolds; /* abbreviations, wherever that shows the term */
    const Term *sought, *place;
    VECTOR(const Term *) terms;
    size_t replaced;
} Sweep;

static const Term *sweep_term(Sweep *sweep, const Term *term);

static Terms sweep_terms(Sweep *sweep, Terms terms) {
    const Term **swept = ARENA_ARRAY(sweep->logic->arena, const Term *, terms.count);
    for (size_t i = 0; i < terms.count; i++)
        swept[i] = sweep_term(sweep, terms.items[i]);
    return (Terms){terms.count, swept};
}

static const Term *sweep_term(Sweep *sweep, const Term *term) {
    Logic *logic = sweep->logic;
    const size_t replaced = sweep->replaced;
    if (!sweep->sought) {
        VECTOR_PUSH(logic->arena, sweep->terms, term);
    } else if (term_equal(logic, term, sweep->sought)) {
        sweep->replaced++;
        return sweep->place;
    }
    if (term->kind != TERM_APPLICATION || !logic_spend(logic))
        return term;
    const Term *swept = sweep->unfolds && term_is_abbreviation(term)
                            ? sweep_term(sweep, term_unfold(logic, term))
                            : term_with(logic, term, sweep_terms(sweep, term->arguments).items);
    return sweep->replaced > replaced ? swept : term;
}

static const Formula *sweep_formula(Sweep *sweep, const Formula *formula);

static const Predicate *sweep_predicate(Sweep *sweep, const Predicate *predicate) {
    Logic *logic = sweep->logic;
    if (predicate->kind == PREDICATE_ABSTRACTION)
        return predicate_abstract(logic, predicate->variables,
                                  sweep_formula(sweep, predicate->body));
    if (predicate->kind != PREDICATE_DEFINED || predicate->parameters.count == 0)
        return predicate;
    const size_t count = predicate->parameters.count;
    const Predicate **parameters = ARENA_ARRAY(logic->arena, const Predicate *, count);
    for (size_t i = 0; i < count; i++)
        parameters[i] = sweep_predicate(sweep, predicate->parameters.items[i]);
    return predicate_defined(logic, predicate->definition, (Predicates){count, parameters});
}

static const Formula *sweep_formula(Sweep *sweep, const Formula *formula) {
    Logic *logic = sweep->logic;
    const size_t replaced = sweep->replaced;
    if (!logic_spend(logic))
        return formula;
    const Formula *swept = NULL;
    if (sweep->unfolds && formula_is_abbreviation(formula)) {
        swept = sweep_formula(sweep, formula_unfold(logic, formula));
    } else if (formula->kind == FORMULA_ATOM) {
        const Predicate *predicate = sweep_predicate(sweep, formula->predicate);
        swept = formula_atom(logic, predicate, sweep_terms(sweep, formula->arguments));
    } else if (formula_is_quantifier(formula)) {
        swept = formula_quantify(logic, formula->kind, formula->variable,
                                 sweep_formula(sweep, formula->body));
    } else {
        const Formula *left = sweep_formula(sweep, formula->left);
        swept = formula_connect(logic, formula->kind, left, sweep_formula(sweep, formula->right));
    }
    if (sweep->replaced == replaced)
        return formula;
    return formula->notation && !formula_is_abbreviation(formula)
               ? formula_written_as(logic, swept, formula->notation)
               : swept;
}

/* An instance of the equation whose left side is in the goal. */
typedef struct Redex {
    Opening opening;
    const Term *term; /* as the goal has it; NULL if there is none */
    bool is_hidden;   /* in an abbreviation */
    Conversion conversion;
    const Derivation **conditions; /* NULL for each that is left to prove */
    size_t open_conditions;
} Redex;

typedef struct Hunt {
    const Task *task;
    Opening opening;
    const Formula *goal; /* with every bound variable born after `start` */
    uint64_t start;
    Redex best;
    Opening unsettled; /* its left side matched, but it has further unknowns */
    bool met_bound;    /* the left side matched a term with a bound variable */
} Hunt;

static bool is_bound(const Variable *variable, const void *hunt) {
    return variable->birth > ((const Hunt *)hunt)->start;
}

static const Derivation *prove_condition(const Task *task, const Formula *condition) {
    const Derivation *assumed = find_assumed(task, condition);
    Verdict verdict;
    return assumed ? assumed
                   : kernel_arith(task->kernel, task->scope.context, condition, NULL, 0, &verdict);
}

static bool side_matches(Matching *matching, const Term *side, const Term *term, bool loosely) {
    if (!loosely)
        return term_matches(matching, side, term);
    return side->kind == TERM_APPLICATION && term->kind == TERM_APPLICATION &&
           side->function == term->function && side->function->operation >= OPERATION_POWER &&
           term_matches_loosely(matching, side, term);
}

static void consider(Hunt *hunt, const Term *term, bool is_hidden, bool loosely) {
    const Task *task = hunt->task;
    Logic *logic = task->logic;
    Redex redex = {hunt->opening, term, is_hidden};
    Matching *matching = &redex.opening.matching;
    const Term *const *sides = equation_sides(logic, redex.opening.conclusion);
    if (!side_matches(matching, sides[0], term, loosely))
        return;
    if (term->loose || term_has_free(term, is_bound, hunt)) {
        hunt->met_bound = true;
        return;
    }
    opening_settle(task, &redex.opening);
    if (matching_missing(matching)) {
        hunt->unsettled = redex.opening;
        return;
    }
    if (!conversion_exists(
            task, matched_formula(matching, redex.opening.conclusion),
            formula_relate(logic, logic->equals, term, matched_term(matching, sides[1])),
            &redex.conversion))
        return;
    const Formulas conditions = redex.opening.premises;
    redex.conditions = ARENA_ARRAY(logic->arena, const Derivation *, conditions.count);
    for (size_t i = 0; i < conditions.count; i++) {
        redex.conditions[i] = prove_condition(task, matched_formula(matching, conditions.items[i]));
        redex.open_conditions += !redex.conditions[i];
    }
    if (!hunt->best.term || redex.open_conditions == 0)
        hunt->best = redex;
}

/* The first instance whose conditions plainly hold, or else the first. Terms that stand in the goal
 * come before those in abbreviations, and those before any that match only up to conversion. */
static void hunt_redex(Hunt *hunt) {
    for (unsigned pass = 0; pass < 4 && !hunt->best.term; pass++) {
        Sweep sweep = {hunt->task->logic, .unfolds = pass % 2 == 1};
        sweep_formula(&sweep, hunt->goal);
        for (size_t i = 0;
             i < sweep.terms.count && (!hunt->best.term || hunt->best.open_conditions); i++)
            consider(hunt, sweep.terms.items[i], sweep.unfolds, pass >= 2);
    }
}

static void reject_equation(const Hunt *hunt, const Formula *equation) {
    const Task *task = hunt->task;
    if (hunt->unsettled.conclusion && reject_unsettled(task, &hunt->unsettled, equation))
        return;
    reject(task, task->written->argument->code.where, task->goal, equation,
           "the left side of this equation is not in the goal");
    const Term *right = equation_sides(task->logic, hunt->opening.conclusion)[1];
    Sweep sweep = {task->logic};
    sweep_formula(&sweep, hunt->goal);
    bool has_right = false;
    for (size_t i = 0; i < sweep.terms.count && !has_right; i++) {
        Matching matching = hunt->opening.matching;
        has_right = term_matches(&matching, right, sweep.terms.items[i]) &&
                    (right->kind != TERM_VARIABLE || matching.found.count == 0);
    }
    if (hunt->met_bound)
        add_detail(task, "hint",
                   "it is there only with a bound variable; use fix or witness first");
    else if (has_right)
        add_detail(task, "hint",
                   "the right side is; turn the equation round, as in rewrite: sym REF");
}

/* P(s), from P(t) and the instance s = t. */
static const Derivation *transport(const Task *task, const Redex *redex, const Predicate *predicate,
                                   const Derivation *equation, const Derivation *rewritten) {
    equation =
        conversion_apply(task, &redex->conversion,
                         opening_conclude(task, &redex->opening, equation, redex->conditions));
    return kernel_congruence(task->kernel, predicate, rewritten, prove_symmetric(task, equation));
}

/* The rest proves the conditions that are left and the new goal, as one conjunction. */
static const Derivation *rewrite_at(const Task *task, const Redex *redex,
                                    const Derivation *equation) {
    Logic *logic = task->logic;
    Kernel *kernel = task->kernel;
    const Opening *opening = &redex->opening;
    const Variable *place = variable_new(logic, "z", redex->term->sort);
    Sweep sweep = {logic, redex->is_hidden, redex->term, term_variable(logic, place)};
    const Predicate *predicate =
        predicate_abstract(logic, (Variables){1, &place}, sweep_formula(&sweep, task->goal));
    const Term *right = equation_sides(logic, redex->conversion.wanted)[1];
    const Formula *new_goal = formula_atom(logic, predicate, (Terms){1, &right});
    Formulas left = {0};
    for (size_t i = 0; i < opening->premises.count; i++)
        if (!redex->conditions[i])
            VECTOR_PUSH(logic->arena, left,
                        matched_formula(&opening->matching, opening->premises.items[i]));
    VECTOR_PUSH(logic->arena, left, new_goal);
    const Derivation *rest = prove_rest(task, task->scope, conjunction_of(logic, left));
    if (redex->open_conditions == 0)
        return transport(task, redex, predicate, equation, rest);
    /* The conjunction is supposed, so that its proof is not copied. All else is found again. */
    Task inner = *task;
    inner.scope.context =
        kernel_suppose(kernel, task->scope.context, "", conjunction_of(logic, left));
    const Derivation **parts = conjuncts_of(task, inner.scope.context, left.count);
    Redex again = *redex;
    for (size_t i = 0; i < opening->premises.count; i++)
        again.conditions[i] =
            redex->conditions[i]
                ? prove_condition(&inner,
                                  matched_formula(&opening->matching, opening->premises.items[i]))
                : *parts++;
    if (!conversion_find(&inner, task->step->where, "this equation does not fit the goal",
                         matched_formula(&opening->matching, opening->conclusion),
                         redex->conversion.wanted, &again.conversion))
        return NULL;
    const Derivation *goal = transport(&inner, &again, predicate,
                                       read_reference(&inner, task->written->argument), *parts);
    return kernel_implies_elim(kernel, kernel_implies_intro(kernel, goal), rest);
}

const Derivation *step_rewrite(const Task *task) {
    Logic *logic = task->logic;
    const Derivation *equation = read_reference(task, task->written->argument);
    if (!equation)
        return NULL;
    const Argument *place = task_part(task, "in");
    if (place)
        return rewrite_in(task, equation, place);
    Hunt hunt = {task, opening_whole(logic, conclusion(equation))};
    if (!equation_sides(logic, hunt.opening.conclusion))
        return reject(task, task->written->argument->code.where, NULL, conclusion(equation),
                      "rewrite needs an equation");
    /* Any substitution renews the bound variables. */
    const Variable *unused = variable_new(logic, "z", logic->real);
    hunt.start = logic->clock;
    hunt.goal = formula_substitute(logic, task->goal, bind_term(logic, unused, logic->zero, NULL));
    hunt_redex(&hunt);
    if (hunt.best.term)
        return rewrite_at(task, &hunt.best, equation);
    reject_equation(&hunt, conclusion(equation));
    return NULL;
}

const Formula *formula_replace(Logic *logic, const Formula *formula, const Term *sought,
                               const Term *place) {
    return sweep_formula(&(Sweep){logic, false, sought, place}, formula);
}
