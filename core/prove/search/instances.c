#include "core/prove/search/instances.h"

#include "core/logic/either.h"
#include "core/logic/equal.h"
#include "core/logic/occurrence.h"
#include "core/prove/match.h"

enum { MOST_INSTANCES = 40, MOST_CLUES = 32, COST_OF_MATCH = 8 };

/* An atom or a term of the quantified formula, which may settle some of its variables. */
typedef struct Clue {
    const Formula *atom;
    Side side;
    const Term *term;
} Clue;

typedef struct Hunt {
    const Subjects *subjects;
    Sketchbook *book;
    Matching matching;
    size_t count; /* of the unknowns, these first ones are sought */
    VECTOR(Clue) clues;
    bool guesses;
    Instances found;
} Hunt;

static Side opposite(Side side) {
    return side == SIDE_KNOWN ? SIDE_WANTED : SIDE_KNOWN;
}

static bool is_comparison(const Logic *logic, const Formula *atom) {
    return atom->predicate == logic->equals || atom->predicate == logic->less ||
           atom->predicate == logic->at_most;
}

static void add_terms(Subjects *subjects, Terms terms) {
    Logic *logic = subjects->book->logic;
    for (size_t i = 0; i < terms.count; i++) {
        size_t at = 0;
        while (at < subjects->terms.count &&
               !term_equal(logic, subjects->terms.items[at], terms.items[i]))
            at++;
        if (!sketchbook_spend(subjects->book, at) || at < subjects->terms.count)
            continue;
        VECTOR_PUSH(logic->arena, subjects->terms, terms.items[i]);
        add_terms(subjects, terms.items[i]->arguments);
    }
}

void subjects_add(Subjects *subjects, const Formula *formula, Side side) {
    Logic *logic = subjects->book->logic;
    formula = formula_expose(logic, formula);
    if (!sketchbook_spend(subjects->book, 2))
        return;
    const Either either = formula_either(formula);
    if (either.left) {
        subjects_add(subjects, either.left, side);
        subjects_add(subjects, either.right, side);
    } else if (formula_is_quantifier(formula)) {
        const Variable *bound = variable_new(logic, "_", formula->variable->sort);
        VECTOR_PUSH(logic->arena, subjects->bound, bound);
        subjects_add(subjects, formula_instance(logic, formula, term_variable(logic, bound)), side);
    } else if (formula->kind != FORMULA_ATOM) {
        subjects_add(subjects, formula->left,
                     formula->kind == FORMULA_IMPLIES ? opposite(side) : side);
        subjects_add(subjects, formula->right, side);
    } else if (formula->arguments.count) {
        VECTOR_PUSH(logic->arena, subjects->atoms[side], formula);
        add_terms(subjects, formula->arguments);
    }
}

static void add_clue(Hunt *hunt, Clue clue) {
    if (hunt->clues.count < MOST_CLUES)
        VECTOR_PUSH(hunt->book->logic->arena, hunt->clues, clue);
}

/* Whether arith takes it for an unknown, so that a fact must be about that very term. */
static bool is_opaque(const Term *term) {
    if (term->kind != TERM_APPLICATION)
        return false;
    const Operation operation = term->function->operation;
    if (operation == OPERATION_MULTIPLY)
        return term->arguments.items[0]->kind != TERM_NUMERAL;
    return operation != OPERATION_ADD && operation != OPERATION_SUBTRACT &&
           operation != OPERATION_NEGATE;
}

static void add_term_clues(Hunt *hunt, Terms terms) {
    for (size_t i = 0; i < terms.count; i++) {
        if (is_opaque(terms.items[i]))
            add_clue(hunt, (Clue){.term = terms.items[i]});
        add_term_clues(hunt, terms.items[i]->arguments);
    }
}

/* Conclusions come before premises, so that what is wanted leads. */
static void add_clues(Hunt *hunt, const Formula *formula, Side side) {
    Logic *logic = hunt->book->logic;
    formula = formula_expose(logic, formula);
    if (!sketchbook_spend(hunt->book, 2))
        return;
    const Either either = formula_either(formula);
    if (either.left) {
        add_clues(hunt, either.left, side);
        add_clues(hunt, either.right, side);
    } else if (formula_is_quantifier(formula)) {
        add_clues(hunt, matching_open(&hunt->matching, formula), side);
    } else if (formula->kind == FORMULA_IMPLIES) {
        add_clues(hunt, formula->right, side);
        add_clues(hunt, formula->left, opposite(side));
    } else if (formula->kind != FORMULA_ATOM) {
        add_clues(hunt, formula->left, side);
        add_clues(hunt, formula->right, side);
    } else {
        add_clue(hunt, (Clue){formula, side});
        if (is_comparison(logic, formula))
            add_term_clues(hunt, formula->arguments);
    }
}

/* Whether a variable stands for no term that could be written here. */
static bool is_placeholder(const Variable *variable, const void *data) {
    const Hunt *hunt = data;
    for (size_t i = 0; i < hunt->subjects->bound.count; i++)
        if (hunt->subjects->bound.items[i] == variable)
            return true;
    for (size_t i = 0; i < hunt->matching.unknowns.count; i++)
        if (hunt->matching.unknowns.items[i] == variable)
            return true;
    return false;
}

static void keep_instance(Hunt *hunt) {
    Logic *logic = hunt->book->logic;
    const Term **values = ARENA_ARRAY(logic->arena, const Term *, hunt->count);
    for (size_t i = 0; i < hunt->count; i++)
        values[i] = matching_value(&hunt->matching, hunt->matching.unknowns.items[i]);
    for (size_t i = 0; i < hunt->found.count; i++) {
        size_t same = 0;
        while (same < hunt->count &&
               term_equal(logic, values[same], hunt->found.items[i].items[same]))
            same++;
        if (same == hunt->count)
            return;
    }
    VECTOR_PUSH(logic->arena, hunt->found, (Terms){hunt->count, values});
}

static void follow(Hunt *hunt, size_t next);

/* Goes on from a match that settled something, and then takes it back. */
static void follow_match(Hunt *hunt, bool matched, size_t before, size_t next) {
    if (sketchbook_spend(hunt->book, COST_OF_MATCH) && matched &&
        hunt->matching.found.count > before)
        follow(hunt, next);
    hunt->matching.found.count = before;
}

static void follow_term(Hunt *hunt, const Term *pattern, const Term *subject, size_t next) {
    const size_t before = hunt->matching.found.count;
    follow_match(hunt,
                 pattern->sort == subject->sort && !term_has_free(subject, is_placeholder, hunt) &&
                     term_matches(&hunt->matching, pattern, subject),
                 before, next);
}

/* A wanted comparison with one side settled suggests the other: t for = and ≤, and t ± 1 for <. */
static void solve_comparison(Hunt *hunt, const Formula *atom, size_t next) {
    Logic *logic = hunt->book->logic;
    const size_t before = hunt->matching.found.count;
    for (size_t side = 0; side < 2; side++) {
        const Term *settled = matched_term(&hunt->matching, atom->arguments.items[side]);
        if (term_has_free(settled, is_placeholder, hunt))
            continue;
        const Term *sides[2] = {settled, settled};
        if (atom->predicate == logic->less)
            sides[1 - side] = term_operate(logic, side ? OPERATION_SUBTRACT : OPERATION_ADD,
                                           settled, term_numeral(logic, "1"));
        const Formula *solved = formula_atom(logic, atom->predicate, (Terms){2, sides});
        follow_match(hunt, formula_matches_loosely(&hunt->matching, atom, solved), before, next);
    }
}

static void follow_atom(Hunt *hunt, Clue clue, size_t next) {
    Matching *matching = &hunt->matching;
    const size_t before = matching->found.count;
    const bool compares = is_comparison(hunt->book->logic, clue.atom);
    const Side other = opposite(clue.side);
    for (size_t i = 0; i < hunt->subjects->atoms[other].count; i++) {
        const Formula *subject = hunt->subjects->atoms[other].items[i];
        follow_match(hunt,
                     formula_matches(matching, clue.atom, subject) ||
                         (!compares && formula_matches_loosely(matching, clue.atom, subject)),
                     before, next);
    }
    if (compares && clue.side == SIDE_WANTED &&
        (hunt->guesses || clue.atom->predicate == hunt->book->logic->equals))
        solve_comparison(hunt, clue.atom, next);
}

static void guess_value(Hunt *hunt, const Variable *unknown) {
    Logic *logic = hunt->book->logic;
    const Subjects *subjects = hunt->subjects;
    const Term *pattern = term_variable(logic, unknown);
    for (size_t i = 0; i < subjects->terms.count; i++)
        follow_term(hunt, pattern, subjects->terms.items[i], hunt->clues.count);
    for (const VariableScope *scope = subjects->scope; scope; scope = scope->outer)
        if (!scope->is_alias)
            follow_term(hunt, pattern, term_variable(logic, scope->variable), hunt->clues.count);
    follow_term(hunt, pattern, logic->zero, hunt->clues.count);
}

/* Settles the unknowns in each way that the clues from `next` on allow. */
static void follow(Hunt *hunt, size_t next) {
    const Variable *missing = NULL;
    for (size_t i = hunt->count; i-- > 0;) {
        const Variable *unknown = hunt->matching.unknowns.items[i];
        const Term *value = matching_value(&hunt->matching, unknown);
        if (value && term_has_free(value, is_placeholder, hunt))
            return;
        missing = value ? missing : unknown;
    }
    if (hunt->found.count == MOST_INSTANCES || !sketchbook_spend(hunt->book, hunt->count))
        return;
    if (!missing) {
        keep_instance(hunt);
        return;
    }
    for (size_t i = next; i < hunt->clues.count; i++) {
        const Clue clue = hunt->clues.items[i];
        if (clue.atom)
            follow_atom(hunt, clue, i + 1);
        for (size_t j = 0; clue.term && j < hunt->subjects->terms.count; j++)
            follow_term(hunt, clue.term, hunt->subjects->terms.items[j], i + 1);
    }
    if (hunt->guesses)
        guess_value(hunt, missing);
}

Instances find_instances(const Subjects *subjects, const Formula *quantified, bool guess) {
    Logic *logic = subjects->book->logic;
    Hunt hunt = {subjects, subjects->book, {logic}};
    const Formula *body = quantified;
    for (; body->kind == quantified->kind && !formula_either(body).left && !logic->fault;
         hunt.count++)
        body = formula_expose(logic, matching_open(&hunt.matching, body));
    add_clues(&hunt, body, quantified->kind == FORMULA_FORALL ? SIDE_KNOWN : SIDE_WANTED);
    follow(&hunt, 0);
    hunt.guesses = guess || hunt.found.count == 0;
    if (hunt.guesses)
        follow(&hunt, 0);
    return hunt.found;
}
