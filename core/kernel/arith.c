/* A tableau search for a model of the facts and the negated goal. Claims that force nothing yet
 * wait until the rest is known to be satisfiable. Each contradiction carries the facts and case
 * splits that it rests on, so a split that played no part is never tried the other way. */
#include "core/kernel/arith.h"

#include "core/base/limits.h"
#include "core/kernel/equality.h"
#include "core/logic/equal.h"
#include "core/logic/occurrence.h"
#include "core/logic/substitute.h"

/* That a formula is true, or false. Reasons below Search.fact_count are facts; the rest, splits. */
typedef struct Claim {
    const Formula *formula;
    bool truth;
    Numbers reasons;
    Linear difference; /* of the two sides of a false equation, which needs no formula */
    Instance law;      /* in place of a formula, if it has gaps */
    Unknown *max;      /* to decide before the claim can be read */
    bool tie;          /* the argument that this max is read as, where the two are equal */
} Claim;

typedef struct Search {
    Normaliser normaliser;
    Lawgiver lawgiver;
    Calculator calculator;
    size_t fact_count;
    VECTOR(Claim) waiting;
    VECTOR(Unknown *) decided;
    Numbers conflict;
    size_t ties_retried;
    bool too_deep;
} Search;

static bool has_form(Logic *logic, const Formula *formula, bool must_be_stable) {
    formula = formula_expose(logic, formula);
    if (!logic_spend(logic))
        return false;
    if (formula->kind == FORMULA_ATOM)
        return !must_be_stable || formula_is_nc(formula);
    return (formula->kind == FORMULA_AND || formula->kind == FORMULA_IMPLIES) &&
           has_form(logic, formula->left, must_be_stable && formula->kind == FORMULA_AND) &&
           has_form(logic, formula->right, must_be_stable);
}

bool arith_can_use(Logic *logic, const Formula *formula) {
    return has_form(logic, formula, false);
}

static bool gave_up(const Search *search) {
    return search->too_deep || search->normaliser.logic->fault ||
           simplex_exhausted(&search->normaliser.simplex);
}

/* From here on, a function that returns false has found a contradiction, and set `conflict`. */

static bool contradict(Search *search, Numbers reasons) {
    search->conflict = reasons;
    return false;
}

static bool require(Search *search, Linear linear, Sense sense, Numbers reasons) {
    Simplex *simplex = &search->normaliser.simplex;
    return simplex_require(simplex, linear, sense, reasons) ||
           contradict(search, simplex->conflict);
}

static Linear negated(Search *search, Linear linear) {
    return linear_scale(&search->calculator, search->calculator.minus_one, linear);
}

static bool postpone(Search *search, Claim claim) {
    VECTOR_PUSH(search->calculator.arena, search->waiting, claim);
    return true;
}

static bool decide(Search *search, Unknown *unknown, bool choice, Numbers reasons) {
    if (unknown->decided)
        return unknown->choice == choice ||
               contradict(search, numbers_union(&search->calculator, reasons, unknown->reasons));
    unknown->decided = true;
    unknown->choice = choice;
    unknown->reasons = reasons;
    VECTOR_PUSH(search->calculator.arena, search->decided, unknown);
    return true;
}

static bool assume_nonzero(Search *search, Linear difference, Numbers reasons) {
    return difference.count
               ? postpone(search, (Claim){.reasons = reasons, .difference = difference})
               : contradict(search, reasons);
}

static bool assume_law(Search *search, Instance law) {
    return law.count ? postpone(search, (Claim){.law = law})
                     : require(search, law.conclusion, SENSE_ZERO, law.reasons);
}

static bool assume_atom(Search *search, Claim claim) {
    Normaliser *normaliser = &search->normaliser;
    const Logic *logic = normaliser->logic;
    const Predicate *predicate = claim.formula->predicate;
    const Term *const *sides = claim.formula->arguments.items;
    const bool equation = predicate == logic->equals;
    Unknown *atom = NULL;
    normaliser->reasons = claim.reasons;
    normaliser->undecided = NULL;
    if (equation || predicate == logic->less || predicate == logic->at_most) {
        const Linear left = normalise_term(normaliser, sides[0]);
        claim.difference =
            linear_subtract(&search->calculator, left, normalise_term(normaliser, sides[1]));
    } else {
        atom = normalise_atom(normaliser, claim.formula);
    }
    claim.reasons = normaliser->reasons;
    claim.max = normaliser->undecided;
    if (claim.max || gave_up(search))
        return postpone(search, claim);
    if (atom)
        return decide(search, atom, claim.truth, claim.reasons);
    if (equation && !claim.truth)
        return assume_nonzero(search, claim.difference, claim.reasons);
    const Sense sense = equation                                    ? SENSE_ZERO
                        : (predicate == logic->less) == claim.truth ? SENSE_BELOW_ZERO
                                                                    : SENSE_AT_MOST_ZERO;
    if (sense != SENSE_BELOW_ZERO)
        VECTOR_PUSH(search->calculator.arena, search->lawgiver.zeros, claim.difference);
    return require(search, claim.truth ? claim.difference : negated(search, claim.difference),
                   sense, claim.reasons);
}

static bool assume(Search *search, const Formula *formula, bool truth, Numbers reasons) {
    Logic *logic = search->normaliser.logic;
    search->calculator.work++;
    if (gave_up(search))
        return true;
    formula = formula_expose(logic, formula);
    const Claim claim = {formula, truth, reasons};
    if (formula_is_false(logic, formula))
        return !truth || contradict(search, reasons);
    if (formula->kind == FORMULA_ATOM)
        return assume_atom(search, claim);
    if ((formula->kind == FORMULA_AND) == truth) /* a true conjunction or a false implication */
        return assume(search, formula->left, true, reasons) &&
               assume(search, formula->right, truth, reasons);
    if (formula->kind == FORMULA_IMPLIES && formula_is_false(logic, formula->right))
        return assume(search, formula->left, false, reasons);
    return postpone(search, claim);
}

static Linear excess(Search *search, const Unknown *max, bool argument) {
    Calculator *calculator = &search->calculator;
    return linear_subtract(calculator, linear_of(calculator, calculator->one, max->number),
                           max->arguments[argument]);
}

/* One of the two ways in which a waiting claim can hold. */
static bool assume_case(Search *search, Claim claim, bool second, Numbers split) {
    if (claim.max) {
        return decide(search, claim.max, second, split) &&
               require(search, excess(search, claim.max, second), SENSE_AT_MOST_ZERO, split) &&
               (second == claim.tie ||
                require(search, negated(search, excess(search, claim.max, !second)),
                        SENSE_BELOW_ZERO, split)) &&
               (!claim.formula || assume(search, claim.formula, claim.truth, claim.reasons));
    }
    const Instance law = claim.law;
    if (law.count && second)
        return assume_nonzero(search, law.gaps[0], split);
    if (law.count)
        return require(search, law.gaps[0], SENSE_ZERO, split) &&
               assume_law(search,
                          (Instance){law.count - 1, law.gaps + 1, law.conclusion,
                                     numbers_union(&search->calculator, law.reasons, split)});
    const Numbers reasons = numbers_union(&search->calculator, claim.reasons, split);
    if (!claim.formula)
        return require(search, second ? negated(search, claim.difference) : claim.difference,
                       SENSE_BELOW_ZERO, reasons);
    return assume(search, second ? claim.formula->right : claim.formula->left,
                  second && claim.truth, reasons);
}

/* A max that the solution makes larger than both its arguments. */
static Unknown *slack_max(Search *search) {
    Normaliser *normaliser = &search->normaliser;
    for (size_t i = 0; i < normaliser->unknowns.count; i++) {
        Unknown *max = normaliser->unknowns.items[i];
        if (max && max->kind == UNKNOWN_MAX && !max->decided &&
            !simplex_is_zero(&normaliser->simplex, excess(search, max, false)) &&
            !simplex_is_zero(&normaliser->simplex, excess(search, max, true)))
            return max;
    }
    return NULL;
}

/* At x = 0, f(|x|) is both f(x) and f(−x), which are different unknowns. So a model in which a max
 * is tied may be spurious, and the split is made again with the tie on the other side. Each
 * such retry repeats the search below it, so their number is bounded. */
static bool is_untried_tie(Search *search, Claim claim) {
    return claim.max && claim.formula && !claim.tie && search->ties_retried < LIMIT_ARITH_TIES &&
           !gave_up(search) &&
           simplex_is_zero(&search->normaliser.simplex, excess(search, claim.max, false)) &&
           simplex_is_zero(&search->normaliser.simplex, excess(search, claim.max, true));
}

static bool satisfy(Search *search, size_t next, size_t depth);

static bool split_on(Search *search, Claim claim, size_t next, size_t depth) {
    Simplex *simplex = &search->normaliser.simplex;
    const size_t split = search->fact_count + depth;
    const size_t bounds = simplex->trail.count;
    const size_t waiting = search->waiting.count;
    const size_t decided = search->decided.count;
    const size_t zeros = search->lawgiver.zeros.count;
    Numbers both = {0};
    for (int side = 0; side < 2; side++) {
        const bool model =
            assume_case(search, claim, side, numbers_of(&search->calculator, split)) &&
            satisfy(search, next, depth + 1);
        if (model && !is_untried_tie(search, claim))
            return true;
        simplex_backtrack(simplex, bounds);
        search->waiting.count = waiting;
        search->lawgiver.zeros.count = zeros;
        while (search->decided.count > decided)
            VECTOR_POP(search->decided)->decided = false;
        if (model) {
            claim.tie = true;
            search->ties_retried++;
            return split_on(search, claim, next, depth);
        }
        Numbers reasons = search->conflict;
        if (reasons.count == 0 || reasons.items[reasons.count - 1] != split)
            return false;
        reasons.count--;
        both = numbers_union(&search->calculator, both, reasons);
    }
    return contradict(search, both);
}

/* Looks for a model of what has been assumed, and of the waiting claims from `next` on. */
static bool satisfy(Search *search, size_t next, size_t depth) {
    Simplex *simplex = &search->normaliser.simplex;
    search->too_deep |= depth > LIMIT_ARITH_SPLITS;
    for (; !gave_up(search); next++) {
        if (!simplex_solve(simplex))
            return contradict(search, simplex->conflict);
        if (next == search->waiting.count) {
            Claim broken = {.max = slack_max(search)};
            return (!broken.max && !find_broken_law(&search->lawgiver, &broken.law)) ||
                   split_on(search, broken, next, depth);
        }
        const Claim claim = search->waiting.items[next];
        if (!claim.max || !claim.max->decided)
            return split_on(search, claim, next + 1, depth);
        if (!assume(search, claim.formula, claim.truth, claim.reasons))
            return false;
    }
    return true;
}

enum { MOST_FACTORS_SHOWN = 16 };

static const Term *term_for(const Normaliser *normaliser, const Unknown *unknown) {
    const Term *term = unknown->term;
    for (size_t i = 0; i < unknown->factors.count && unknown->factors.count <= MOST_FACTORS_SHOWN;
         i++) {
        const Term *factor = normaliser->unknowns.items[unknown->factors.items[i]]->term;
        term = i ? term_operate(normaliser->logic, OPERATION_MULTIPLY, term, factor) : factor;
    }
    return term;
}

static void record_counterexample(Search *search, Verdict *verdict) {
    Normaliser *normaliser = &search->normaliser;
    Logic *logic = normaliser->logic;
    const Rational *numbers = simplex_solution(&normaliser->simplex);
    for (size_t i = 0; i < normaliser->unknowns.count; i++) {
        const Unknown *unknown = normaliser->unknowns.items[i];
        const Term *term = unknown ? term_for(normaliser, unknown) : NULL;
        if (term)
            VECTOR_PUSH(logic->arena, verdict->counterexample,
                        (Valuation){term, rational_keep(logic->arena, numbers[i])});
        else if (unknown && unknown->atom && unknown->decided)
            VECTOR_PUSH(logic->arena, verdict->counterexample,
                        (Valuation){.atom = unknown->atom, .truth = unknown->choice});
    }
}

Verdict arith_decide(Logic *logic, const Formula *goal, const Formula *const *facts, size_t count) {
    if (!has_form(logic, goal, true))
        return (Verdict){arith_can_use(logic, goal) ? ARITH_HAS_CONTENT : ARITH_WRONG_FORM};
    Arena scratch = {0};
    Search search = {.normaliser = {logic, {&search.calculator}},
                     .lawgiver = {&search.normaliser},
                     .fact_count = count};
    calculator_open(&search.calculator, &scratch);
    simplex_add_unknown(&search.normaliser.simplex);
    bool satisfiable = assume(&search, goal, false, (Numbers){0});
    for (size_t i = 0; satisfiable && i < count; i++)
        satisfiable = assume(&search, facts[i], true, numbers_of(&search.calculator, i));
    satisfiable = satisfiable && satisfy(&search, 0, 0);

    Verdict verdict = {gave_up(&search) ? ARITH_GAVE_UP
                       : satisfiable    ? ARITH_REFUTED
                                        : ARITH_VALID};
    if (verdict.outcome == ARITH_VALID) {
        bool *used = ARENA_ARRAY(logic->arena, bool, count);
        for (size_t i = 0; i < search.conflict.count; i++)
            used[search.conflict.items[i]] = true;
        verdict.used = used;
        for (size_t i = 0; i < search.normaliser.exponents.count; i++)
            VECTOR_PUSH(logic->arena, verdict.exponents, search.normaliser.exponents.items[i]);
    } else if (verdict.outcome == ARITH_REFUTED) {
        record_counterexample(&search, &verdict);
        verdict.ties_left = search.ties_retried == LIMIT_ARITH_TIES;
        for (size_t i = count; i-- > 0;)
            VECTOR_PUSH(logic->arena, verdict.given, facts[i]);
    }
    verdict.work = search.calculator.work;
    calculator_close(&search.calculator);
    arena_release(&scratch);
    return verdict;
}
