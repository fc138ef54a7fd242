/* Hash tables from names, or from addresses, to pointers. A zeroed table is empty. */
#ifndef IFP_BASE_TABLE_H
#define IFP_BASE_TABLE_H

#include "core/base/arena.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct TableEntry {
    const void *key; /* NULL in a free slot */
    const void *value;
} TableEntry;

typedef struct Table {
    TableEntry *entries;
    size_t count, capacity;
} Table;

typedef struct NameTable {
    Table table;
} NameTable;

/* A missing key gives NULL. Keys are not copied. */
const void *table_get(const Table *table, const void *address);
void table_put(Arena *arena, Table *table, const void *address, const void *value);
const void *names_get(const NameTable *names, const char *name);
void names_put(Arena *arena, NameTable *names, const char *name, const void *value);

/* For tables whose values their owner goes on changing. */
void *table_get_mutable(const Table *table, const void *address);

static inline uint64_t hash_mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * 0x9E3779B97F4A7C15U;
    return hash ^ (hash >> 32U);
}

/* Finds the known name that a misspelt one most likely means. */
typedef struct Suggestion {
    const char *typed;
    const char *best; /* NULL while nothing is near */
    size_t distance;
} Suggestion;

void suggest_name(Suggestion *suggestion, const char *candidate);
void suggest_names(Suggestion *suggestion, const NameTable *candidates);
/* "; did you mean x?", or "" if nothing was near. */
const char *suggestion_text(Arena *arena, const Suggestion *suggestion);

#endif
