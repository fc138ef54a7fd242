#include "core/reduce/store.h"

#include "core/base/table.h"
#include "core/program/signed_digit.h"

#include <stdlib.h>

enum { FIRST_CAPACITY = 1024 };

/* Only closed terms that can be reduced have the memo. */
typedef struct Shared {
    Program program;
    Memo memo;
} Shared;

/* The member of the union that the node uses. A number is hashed by value. */
static uint64_t payload(const Program *node) {
    switch (node->kind) {
    case PROGRAM_VARIABLE: return node->index;
    case PROGRAM_LAMBDA:
    case PROGRAM_CLAUSE: return (uintptr_t)node->names;
    case PROGRAM_GLOBAL: return (uintptr_t)node->global;
    case PROGRAM_BOTTOM: return (uintptr_t)node->hole;
    case PROGRAM_NATURAL: return node->natural;
    case PROGRAM_DIGITS: {
        const Integer top = mpq_numref(node->number);
        const uint64_t low = hash_mix(mpz_get_ui(top), mpz_get_ui(mpq_denref(node->number)));
        return hash_mix(hash_mix(low, mpz_getlimbn(top, (mp_size_t)mpz_size(top) - 1)),
                        mpz_size(top) + mpz_size(mpq_denref(node->number)));
    }
    case PROGRAM_CONSTRUCTOR:
    case PROGRAM_CASE: return (uintptr_t)node->choice;
    default: return 0;
    }
}

/* Never 0. */
static uint32_t hash_node(const Program *node) {
    const uint64_t shape = node->kind + ((uint64_t)node->constructor << 8U);
    const uint64_t children =
        hash_mix(hash_mix(shape, (uintptr_t)node->child[0]), (uintptr_t)node->child[1]);
    return (uint32_t)hash_mix(children + (uintptr_t)node->origin, payload(node)) | 1U << 31U;
}

static bool same_node(const Program *a, const Program *b) {
    return a->child[0] == b->child[0] && a->child[1] == b->child[1] && a->kind == b->kind &&
           a->constructor == b->constructor && a->spelling == b->spelling &&
           a->origin == b->origin &&
           (a->kind == PROGRAM_DIGITS ? mpq_equal(a->number, b->number) != 0
                                      : payload(a) == payload(b));
}

static size_t find_slot(const Store *store, const Program *node, uint32_t hash) {
    const size_t mask = store->capacity - 1;
    size_t at = hash & mask;
    while (store->hashes[at] && (store->hashes[at] != hash || !same_node(store->slots[at], node)))
        at = (at + 1) & mask;
    return at;
}

static void grow(Store *store) {
    Store old = *store;
    store->capacity = old.capacity ? 2 * old.capacity : FIRST_CAPACITY;
    store->slots = calloc(store->capacity, sizeof *store->slots);
    store->hashes = calloc(store->capacity, sizeof *store->hashes);
    if (!store->slots || !store->hashes)
        abort();
    const size_t mask = store->capacity - 1;
    for (size_t i = 0; i < old.capacity; i++)
        if (old.hashes[i]) {
            size_t at = old.hashes[i] & mask;
            while (store->hashes[at])
                at = (at + 1) & mask;
            store->hashes[at] = old.hashes[i];
            store->slots[at] = old.slots[i];
        }
    store_close(&old);
}

static Program *allocate(Store *store, const Program *draft, size_t size) {
    Program *node = arena_alloc(store->arena, size);
    *node = program_sealed(*draft);
    if (node->kind == PROGRAM_DIGITS)
        node->number = rational_keep(store->arena, node->number);
    return node;
}

static const Program *make(Store *store, Program draft) {
    if (!store->sharing)
        return allocate(store, &draft, sizeof(Program));
    if (4 * store->count >= 3 * store->capacity)
        grow(store);
    const uint32_t hash = hash_node(&draft);
    const size_t at = find_slot(store, &draft, hash);
    if (!store->hashes[at]) {
        const bool reducible =
            !term_is_value(&draft) && draft.kind != PROGRAM_CLAUSE && !program_sealed(draft).loose;
        Program *node = allocate(store, &draft, reducible ? sizeof(Shared) : sizeof(Program));
        node->flags = PROGRAM_IS_SHARED;
        store->slots[at] = node;
        store->hashes[at] = hash;
        store->count++;
    }
    return store->slots[at];
}

void store_close(Store *store) {
    free((void *)store->slots);
    free(store->hashes);
}

size_t store_bytes(const Store *store) {
    return store->arena->bytes + store->capacity * (sizeof *store->slots + sizeof *store->hashes);
}

Memo *store_memo(Store *store, const Program *term) {
    return &((Shared *)(term->flags & PROGRAM_IS_SHARED ? term : make(store, *term)))->memo;
}

static const Program *construct(Store *store, const Program *source, Constructor constructor,
                                Spelling spelling, const Program *first, const Program *second) {
    return make(store, (Program){PROGRAM_CONSTRUCTOR, (uint8_t)constructor, (uint8_t)spelling,
                                 .child = {first, second}, .origin = source->origin});
}

static const Program *nil(Store *store, const Program *source) {
    return construct(store, source, CONSTRUCTOR_NIL, SPELLING_PLAIN, NULL, NULL);
}

static const Program *open_natural(Store *store, const Program *term) {
    if (term->natural == 0)
        return construct(store, term, CONSTRUCTOR_LEFT, SPELLING_NATURAL, nil(store, term), NULL);
    Program smaller = *term;
    smaller.natural--;
    return construct(store, term, CONSTRUCTOR_RIGHT, SPELLING_NATURAL, make(store, smaller), NULL);
}

static const Program *open_digits(Store *store, const Program *term) {
    mpq_t rest;
    mpq_init(rest);
    mpq_set(rest, term->number);
    const int digit = signed_digit_take(rest);
    const Program *tail =
        make(store, (Program){PROGRAM_DIGITS, .origin = term->origin, .number = rest});
    mpq_clear(rest);
    const Program *head = nil(store, term);
    if (digit)
        head = construct(store, term, digit > 0 ? CONSTRUCTOR_RIGHT : CONSTRUCTOR_LEFT,
                         SPELLING_BOOLEAN, head, NULL);
    head = construct(store, term, digit ? CONSTRUCTOR_LEFT : CONSTRUCTOR_RIGHT, SPELLING_DIGIT,
                     head, NULL);
    return construct(store, term, CONSTRUCTOR_PAIR, SPELLING_STREAM, head, tail);
}

const Program *store_open(Store *store, const Program *term) {
    while (term->kind == PROGRAM_GLOBAL)
        term = term->global->body[store->stage];
    return term->kind == PROGRAM_NATURAL  ? open_natural(store, term)
           : term->kind == PROGRAM_DIGITS ? open_digits(store, term)
                                          : term;
}

/* Puts closed terms for all the free variables; `last` points to the one for index 0. Closed parts
 * are not entered, so the depth is at most that of the program as it was written. */
static const Program *substitute(Store *store, const Program *term, size_t depth,
                                 const Program *const *last) {
    if (!term || term->loose <= depth)
        return term;
    store->work++;
    if (term->kind == PROGRAM_VARIABLE)
        return *(last - (term->index - depth));
    Program draft = *term;
    draft.child[0] = substitute(store, term->child[0], depth + program_binds(term, 0), last);
    draft.child[1] = substitute(store, term->child[1], depth, last);
    return make(store, draft);
}

const Program *store_contract(Store *store, const Program *term, const Program *value) {
    if (term->kind == PROGRAM_APPLY)
        return value->kind == PROGRAM_LAMBDA
                   ? substitute(store, value->child[0], 0, &term->child[1])
                   : NULL;
    const Program *clause =
        value->kind == PROGRAM_CONSTRUCTOR ? program_clause(term, value->constructor) : NULL;
    return clause ? substitute(store, clause->child[0], 0,
                               &value->child[constructor_arity(value->constructor) == 2])
                  : NULL;
}

const Program *store_unfold(Store *store, const Program *term) {
    const Program *rec = store_open(store, term);
    return make(store,
                (Program){PROGRAM_APPLY, .child = {rec->child[0], term}, .origin = rec->origin});
}
