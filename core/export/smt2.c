/* Each arith step as a query: the facts that it used and the negation of its goal.
 *
 * Arithmetic keeps its meaning, so the solver owes nothing to arith's normal forms. The declared
 * functions and predicates are uninterpreted, and so is 2^t but at the whole numbers where arith
 * worked it out. Every query is unsatisfiable. */
#include "core/export/smt2.h"

#include "core/base/limits.h"
#include "core/logic/equal.h"
#include "core/logic/print.h"
#include "core/logic/substitute.h"

#include <stdlib.h>

typedef struct Query {
    Export *export;
    Buffer declarations, assertions;
    NameTable taken;
    Table symbols; /* Sort, Variable, Function or Predicate → its symbol */
    VECTOR(const Predicate *) predicates;
    bool has_power;
} Query;

/* A prefix keeps every symbol apart from those of SMT-LIB, which quoting alone does not. */
static const char *new_symbol(Query *query, const void *owner, const char *prefix,
                              const char *name) {
    Arena *arena = query->export->arena;
    Buffer plain = {.arena = arena};
    buffer_add(&plain, prefix);
    while (*name) {
        const uint32_t character = utf8_next(&name);
        const bool simple = (character >= 'a' && character <= 'z') ||
                            (character >= 'A' && character <= 'Z') ||
                            (character >= '0' && character <= '9') || character == '_';
        buffer_format(&plain, simple ? "%c" : "$%X", (unsigned)character);
    }
    const char *symbol = take_unique_name(arena, &query->taken, buffer_text(&plain));
    table_put(arena, &query->symbols, owner, symbol);
    return symbol;
}

static const char *sort_symbol(Query *query, const Sort *sort) {
    if (sort == query->export->logic.real)
        return "Real";
    if (!table_get(&query->symbols, sort))
        buffer_format(&query->declarations, "(declare-sort %s 0)\n",
                      new_symbol(query, sort, "s.", sort->name));
    return table_get(&query->symbols, sort);
}

/* `result` is NULL for a predicate. */
static const char *symbol_for(Query *query, const void *owner, const char *prefix, const char *name,
                              Terms arguments, const Sort *result) {
    if (!table_get(&query->symbols, owner)) {
        Buffer sorts = {.arena = query->export->arena};
        for (size_t i = 0; i < arguments.count; i++)
            buffer_format(&sorts, "%s%s", i ? " " : "",
                          sort_symbol(query, arguments.items[i]->sort));
        const char *range = result ? sort_symbol(query, result) : "Bool";
        buffer_format(&query->declarations, "(declare-fun %s (%s) %s)\n",
                      new_symbol(query, owner, prefix, name), buffer_text(&sorts), range);
    }
    return table_get(&query->symbols, owner);
}

static void write_term(Query *query, const Term *term);

static void write_application(Query *query, const char *symbol, Terms arguments) {
    buffer_format(&query->assertions, "%s%s", arguments.count ? "(" : "", symbol);
    for (size_t i = 0; i < arguments.count; i++) {
        buffer_add(&query->assertions, " ");
        write_term(query, arguments.items[i]);
    }
    buffer_add(&query->assertions, arguments.count ? ")" : "");
}

static void write_numeral(Query *query, Rational value) {
    Arena *arena = query->export->arena;
    const char *numerator = integer_text(arena, mpq_numref(value));
    if (mpz_cmp_ui(mpq_denref(value), 1) == 0)
        buffer_format(&query->assertions, "%s.0", numerator);
    else
        buffer_format(&query->assertions, "(/ %s.0 %s.0)", numerator,
                      integer_text(arena, mpq_denref(value)));
}

static void write_term(Query *query, const Term *term) {
    static const char *const operators[OPERATION_DECLARED] = {
        "+", "-", "*", "/", "real.max", "-", "real.power2", "real.abs"};
    if (!export_spend(query->export, 1))
        return;
    if (term->kind == TERM_NUMERAL) {
        write_numeral(query, term->value);
    } else if (term->kind == TERM_VARIABLE) {
        buffer_add(&query->assertions, symbol_for(query, term->variable, "v.", term->variable->name,
                                                  term->arguments, term->sort));
    } else if (term->function->operation != OPERATION_DECLARED) {
        query->has_power |= term->function->operation == OPERATION_POWER;
        write_application(query, operators[term->function->operation], term->arguments);
    } else if (term_is_abbreviation(term)) {
        write_term(query, term_unfold(&query->export->logic, term));
    } else {
        write_application(query,
                          symbol_for(query, term->function, "f.", term->function->name,
                                     term->arguments, term->sort),
                          term->arguments);
    }
}

static const char *predicate_symbol(Query *query, const Formula *atom) {
    Logic *logic = &query->export->logic;
    const Predicate *predicate = atom->predicate;
    if (predicate == logic->equals || predicate == logic->less || predicate == logic->at_most)
        return predicate == logic->at_most ? "<=" : predicate->name;
    for (size_t i = 0; i < query->predicates.count && export_spend(query->export, 1); i++)
        if (predicate_equal(logic, query->predicates.items[i], predicate))
            return table_get(&query->symbols, query->predicates.items[i]);
    VECTOR_PUSH(logic->arena, query->predicates, predicate);
    return symbol_for(query, predicate, "p.", predicate->name, atom->arguments, NULL);
}

static void write_formula(Query *query, const Formula *formula) {
    Logic *logic = &query->export->logic;
    formula = formula_expose(logic, formula);
    if (!export_spend(query->export, 1))
        return;
    if (formula_is_false(logic, formula)) {
        buffer_add(&query->assertions, "false");
    } else if (formula->kind == FORMULA_ATOM) {
        write_application(query, predicate_symbol(query, formula), formula->arguments);
    } else {
        const bool negation =
            formula->kind == FORMULA_IMPLIES && formula_is_false(logic, formula->right);
        buffer_add(&query->assertions, negation                       ? "(not "
                                       : formula->kind == FORMULA_AND ? "(and "
                                                                      : "(=> ");
        write_formula(query, formula->left);
        if (!negation) {
            buffer_add(&query->assertions, " ");
            write_formula(query, formula->right);
        }
        buffer_add(&query->assertions, ")");
    }
}

void smt2_preamble(Export *export) {
    buffer_add(&export->out, "(set-logic ALL)\n"
                             "(define-fun real.max ((a Real) (b Real)) Real (ite (< a b) b a))\n"
                             "(define-fun real.abs ((a Real)) Real (real.max a (- a)))\n"
                             "(declare-fun real.power2 (Real) Real)\n");
}

/* 2^k as a product of twos, so that the solver does the sum. */
static void write_powers(Query *query, const Formula *goal, const Formula *const *facts,
                         size_t count) {
    const Verdict verdict = arith_decide(&query->export->logic, goal, facts, count);
    bool written[2 * LIMIT_EXPONENT + 1] = {false};
    for (size_t i = 0; i < verdict.exponents.count; i++) {
        const long exponent = verdict.exponents.items[i];
        if (written[exponent + LIMIT_EXPONENT])
            continue;
        written[exponent + LIMIT_EXPONENT] = true;
        buffer_format(&query->assertions,
                      exponent < 0 ? "(assert (= (real.power2 (- %ld.0)) (/ 1.0 1.0"
                                   : "(assert (= (real.power2 %ld.0) (* 1.0 1.0",
                      labs(exponent));
        buffer_repeat(&query->assertions, " 2.0", (size_t)labs(exponent));
        buffer_add(&query->assertions, ")))\n");
    }
}

void smt2_query(Export *export, const Formula *goal, const Formula *const *facts, size_t count) {
    Query query = {export, {.arena = export->arena}, {.arena = export->arena}};
    export->logic.work = 0;
    for (size_t i = 0; i <= count; i++) {
        buffer_add(&query.assertions, i < count ? "(assert " : "(assert (not ");
        write_formula(&query, i < count ? facts[i] : goal);
        buffer_add(&query.assertions, i < count ? ")\n" : "))\n");
    }
    if (query.has_power)
        write_powers(&query, goal, facts, count);
    buffer_format(&export->out, "(push 1)\n%s%s(check-sat)\n(pop 1)\n",
                  buffer_text(&query.declarations), buffer_text(&query.assertions));
}

static void write_step(Export *export, const Theorem *theorem, const Inference *made) {
    Arena *arena = export->arena;
    const Location where =
        made->step && made->step->where.source ? made->step->where : theorem->entry.where;
    buffer_add(&export->out, "\n");
    export_comment(export, ";",
                   text_format(arena, "%s, line %zu: %s", theorem->entry.name, location_line(where),
                               formula_text_in(arena, made->names, made->conclusion)));
    const Formula **facts = ARENA_ARRAY(arena, const Formula *, made->premise_count);
    for (size_t i = 0; i < made->premise_count; i++)
        facts[i] = conclusion(made->premises[i]);
    smt2_query(export, made->conclusion, facts, made->premise_count);
}

void export_smt2(Export *export) {
    export_comment(export, ";", export_title(export));
    buffer_add(&export->out, "; One query for each arith step. Every answer must be unsat.\n\n");
    smt2_preamble(export);
    for (size_t i = 0; i < export->theorems.count; i++) {
        const Theorem *theorem = export->theorems.items[i];
        const Derivations nodes = derivation_nodes(export->arena, theorem_proof(theorem));
        for (size_t k = 0; k < nodes.count && export_spend(export, 1); k++)
            if (inference(nodes.items[k])->rule == RULE_ARITH)
                write_step(export, theorem, inference(nodes.items[k]));
    }
}
