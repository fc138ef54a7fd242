#include "tests/support/oracle.h"

#include "core/base/text.h"
#include "tests/support/suite.h"

static Builder builder(void) {
    return (Builder){test_arena(), NULL};
}

static const Program *open_digits(Rational x) {
    mpq_t rest, taken;
    mpq_inits(rest, taken, NULL);
    const int digit = mpq_cmp_si(x, 1, 4) > 0 ? 1 : mpq_cmp_si(x, -1, 4) < 0 ? -1 : 0;
    mpq_set_si(taken, digit, 1);
    mpq_add(rest, x, x);
    mpq_sub(rest, rest, taken);
    const Program *tail = build_digits(builder(), rational_keep(test_arena(), rest));
    mpq_clears(rest, taken, NULL);
    return build_cell(builder(), build_signed_digit(builder(), digit), tail);
}

const Program *oracle_open(const Program *term) {
    switch (term->kind) {
    case PROGRAM_GLOBAL: return oracle_open(term->global->body[STAGE_RAW]);
    case PROGRAM_DIGITS: return open_digits(term->number);
    case PROGRAM_NATURAL:
        return term->natural ? build_constructor(builder(), CONSTRUCTOR_RIGHT, SPELLING_NATURAL,
                                                 build_natural(builder(), term->natural - 1), NULL)
                             : build_boolean(builder(), false);
    default: return term;
    }
}

/* Replaces one variable by a closed term. */
static const Program *replace(const Program *term, size_t index, const Program *by) {
    if (!term)
        return NULL;
    if (term->kind == PROGRAM_VARIABLE)
        return term->index == index ? by : term;
    return program_with(test_arena(), term,
                        replace(term->child[0], index + program_binds(term, 0), by),
                        replace(term->child[1], index, by));
}

const Program *oracle_step(const Program *term) {
    term = oracle_open(term);
    if (term->kind == PROGRAM_REC)
        return build_apply(builder(), term->child[0], term);
    if (term->kind != PROGRAM_APPLY && term->kind != PROGRAM_CASE)
        return NULL;
    const Program *head = oracle_open(term->child[0]);
    if (term->kind == PROGRAM_APPLY && head->kind == PROGRAM_LAMBDA)
        return replace(head->child[0], 0, term->child[1]);
    if (term->kind == PROGRAM_CASE && head->kind == PROGRAM_CONSTRUCTOR) {
        const Program *clause = program_clause(term, head->constructor);
        const Program *body = clause ? clause->child[0] : NULL;
        const unsigned arity = constructor_arity(head->constructor);
        for (unsigned i = 0; i < arity; i++)
            body = replace(body, arity - 1 - i, head->child[i]);
        return body;
    }
    head = oracle_step(head);
    return head ? program_with(test_arena(), term, head, term->child[1]) : NULL;
}

bool oracle_is_value(const Program *term) {
    term = oracle_open(term);
    return term->kind == PROGRAM_CONSTRUCTOR || term->kind == PROGRAM_LAMBDA;
}

const Program *oracle_parallel_step(const Program *term) {
    if (!term || term->kind == PROGRAM_DIGITS)
        return term;
    term = oracle_open(term);
    for (unsigned i = 0; i < 2 && program_is_constructor(term, CONSTRUCTOR_AMB); i++)
        if (oracle_is_value(term->child[i]))
            return term->child[i];
    if (term->kind == PROGRAM_CONSTRUCTOR)
        return program_with(test_arena(), term, oracle_parallel_step(term->child[0]),
                            oracle_parallel_step(term->child[1]));
    const Program *next = oracle_step(term);
    return next ? next : term;
}

const char *oracle_approximation(const Program *term, size_t depth) {
    term = oracle_open(term);
    if (depth == 0 || term->kind != PROGRAM_CONSTRUCTOR || term->constructor == CONSTRUCTOR_AMB)
        return "bot";
    const char *name = constructor_name(term->constructor);
    if (!term->child[0])
        return name;
    const char *first = oracle_approximation(term->child[0], depth - 1);
    return term->child[1] ? text_format(test_arena(), "%s(%s, %s)", name, first,
                                        oracle_approximation(term->child[1], depth - 1))
                          : text_format(test_arena(), "%s(%s)", name, first);
}

bool oracle_equal(const Program *a, const Program *b) {
    if (!a || !b || a == b)
        return a == b;
    if (a->kind == PROGRAM_DIGITS && b->kind == PROGRAM_DIGITS)
        return mpq_equal(a->number, b->number);
    a = oracle_open(a);
    b = oracle_open(b);
    return a->kind == b->kind && a->constructor == b->constructor &&
           (a->kind != PROGRAM_VARIABLE || a->index == b->index) &&
           oracle_equal(a->child[0], b->child[0]) && oracle_equal(a->child[1], b->child[1]);
}

static bool spend(const Program *term, size_t *nodes) {
    return !term ||
           ((*nodes)-- > 0 && spend(term->child[0], nodes) && spend(term->child[1], nodes));
}

bool oracle_fits(const Program *term, size_t nodes) {
    return spend(term, &nodes);
}
