#include "core/reduce/waiting.h"

#include "core/reduce/store.h"

enum { SEARCH_WORK = 6000, DEEPEST_COMPARISON = 12 };

/* A case or a lambda as it was written. */
typedef struct Passage {
    const Program *source;
    const Global *author;
    bool feeds_case;      /* its result goes to another case of the same call */
    struct Passage *next; /* with the same names: the simplifier copies code between programs */
} Passage;

/* What the variables stand for, innermost first. `term` is NULL unless a let binds it. */
typedef struct Scope {
    const Program *term;
    const struct Scope *outer;
} Scope;

typedef struct Indexing {
    Arena *arena;
    Authors *authors;
    const Global *author;
    Table passages, visited; /* of this author, by node */
} Indexing;

static const void *names_of(const Program *term) {
    return (const void *)(term->kind == PROGRAM_CASE ? term->child[1] : term)->names;
}

static bool is_wait(const Program *term) {
    return term->kind == PROGRAM_CASE && term->child[1] && program_projection(term) < 0;
}

static Passage *passage_for(Indexing *indexing, const Program *source) {
    Passage *passage = table_get_mutable(&indexing->passages, source);
    if (passage)
        return passage;
    Table *by_names = &indexing->authors->by_names;
    passage = ARENA_NEW(indexing->arena, Passage);
    *passage =
        (Passage){source, indexing->author, .next = table_get_mutable(by_names, names_of(source))};
    table_put(indexing->arena, by_names, names_of(source), passage);
    table_put(indexing->arena, &indexing->passages, source, passage);
    return passage;
}

static const Scope *scope_under(Arena *arena, const Scope *scope, const Program *term,
                                unsigned count) {
    while (count-- > 0)
        scope = arena_copy(arena, &(Scope){term, scope}, sizeof(Scope));
    return scope;
}

/* Marks the cases that give a scrutinee its value. */
static void mark_feeders(Indexing *indexing, const Program *term, const Scope *scope) {
    while (term && (term->kind == PROGRAM_VARIABLE || program_is_let(term))) {
        if (program_is_let(term)) {
            scope = scope_under(indexing->arena, scope, term->child[1], 1);
            term = term->child[0]->child[0];
            continue;
        }
        for (size_t i = 0; scope && i < term->index; i++)
            scope = scope->outer;
        term = scope ? scope->term : NULL;
        scope = scope ? scope->outer : NULL;
    }
    if (!term || !is_wait(term) || passage_for(indexing, term)->feeds_case)
        return;
    passage_for(indexing, term)->feeds_case = true;
    for (const Program *clause = term->child[1]; clause; clause = clause->child[1])
        mark_feeders(indexing, clause->child[0],
                     scope_under(indexing->arena, scope, NULL, program_binds(clause, 0)));
}

static void index_term(Indexing *indexing, const Program *term, const Scope *scope) {
    if (!term || !term->child[0] || table_get(&indexing->visited, term))
        return;
    table_put(indexing->arena, &indexing->visited, term, term);
    if (is_wait(term) || term->kind == PROGRAM_LAMBDA)
        passage_for(indexing, term);
    if (is_wait(term))
        mark_feeders(indexing, term->child[0], scope);
    if (program_is_let(term)) {
        passage_for(indexing, term->child[0]);
        index_term(indexing, term->child[0]->child[0],
                   scope_under(indexing->arena, scope, term->child[1], 1));
    } else {
        index_term(indexing, term->child[0],
                   scope_under(indexing->arena, scope, NULL, program_binds(term, 0)));
    }
    index_term(indexing, term->child[1], scope);
}

Authors authors_of(Arena *arena, const Program *program, Stage stage) {
    Authors authors = {stage};
    const Globals globals = program_dependencies(arena, program, stage);
    for (size_t i = 0; i < globals.count; i++)
        index_term(&(Indexing){arena, &authors, globals.items[i]}, globals.items[i]->body[stage],
                   NULL);
    return authors;
}

/* Whether substitution can have made the term from the source, judging by the top of both. */
static bool is_instance(const Program *term, const Program *source, int depth) {
    if (term == source || depth == 0 || (source && source->kind == PROGRAM_VARIABLE))
        return true;
    return term && source && term->kind == source->kind &&
           term->constructor == source->constructor &&
           (term->kind != PROGRAM_GLOBAL || term->global == source->global) &&
           is_instance(term->child[0], source->child[0], depth - 1) &&
           is_instance(term->child[1], source->child[1], depth - 1);
}

/* NULL for code of the expression that is run. */
static const Passage *passage_of(const Authors *authors, const Program *term) {
    const Passage *passage = table_get(&authors->by_names, names_of(term));
    while (passage && passage->next && !is_instance(term, passage->source, DEEPEST_COMPARISON))
        passage = passage->next;
    return passage;
}

typedef struct Search {
    VECTOR(const Program *) around; /* the cases and applications, outermost first */
    const Global *first_called;
} Search;

/* Reduces until a choice is due, and gives the value in the middle; or else NULL. */
static const Program *reach_choice(Search *search, Store *store, const Authors *authors,
                                   const Program *term) {
    while (term && store->work < SEARCH_WORK) {
        const Program *opened = store_open(store, term);
        if (term->kind == PROGRAM_GLOBAL && !search->first_called)
            search->first_called = term->global;
        if (term_has_head(opened)) {
            VECTOR_PUSH(store->arena, search->around, opened);
            term = opened->child[0];
            continue;
        }
        store->work++;
        if (opened->kind == PROGRAM_BOTTOM)
            return opened;
        if (!term_is_value(opened)) {
            term = opened->kind == PROGRAM_REC ? store_unfold(store, term) : NULL;
            continue;
        }
        const bool is_lambda = opened->kind == PROGRAM_LAMBDA;
        const Passage *callee = is_lambda ? passage_of(authors, opened) : NULL;
        if (callee && !search->first_called)
            search->first_called = callee->author;
        if (search->around.count == 0 || (!is_lambda && opened->constructor != CONSTRUCTOR_PAIR))
            return is_lambda ? NULL : opened;
        term = store_contract(store, VECTOR_LAST(search->around), opened);
        search->around.count -= term != NULL;
    }
    return NULL;
}

/* The d of case n of {0 → d; …}, in late n d. */
static const Program *delayed_by(const Program *counting) {
    const Program *digit = program_clause(counting, CONSTRUCTOR_LEFT)->child[0];
    return digit->kind == PROGRAM_CONSTRUCTOR ? digit : NULL;
}

Waiting waiting_in(Arena *arena, const Authors *authors, const Program *term) {
    Search search = {0};
    Waiting waiting = {.answer =
                           reach_choice(&search, &(Store){arena, authors->stage}, authors, term)};
    for (size_t i = 0; i < search.around.count; i++) {
        const Program *frame = search.around.items[i];
        const Passage *passage = is_wait(frame) ? passage_of(authors, frame) : NULL;
        if (passage && !(passage->feeds_case && waiting.callers.count &&
                         VECTOR_LAST(waiting.callers) == passage->author))
            VECTOR_PUSH(arena, waiting.callers, passage->author);
        if (passage && passage->author->is_delay)
            waiting.answer = delayed_by(frame);
    }
    if (waiting.callers.count == 0 && search.first_called)
        VECTOR_PUSH(arena, waiting.callers, search.first_called);
    return waiting;
}
