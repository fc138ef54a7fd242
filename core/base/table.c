#include "core/base/table.h"

#include "core/base/text.h"

#include <string.h>
#include <strings.h>

static uint64_t hash_key(const void *key, bool by_name) {
    if (!by_name)
        return hash_mix(0, (uintptr_t)key);
    uint64_t hash = 0;
    for (const unsigned char *byte = key; *byte; byte++)
        hash = hash_mix(hash, *byte);
    return hash;
}

static TableEntry *find_slot(const Table *table, const void *key, bool by_name) {
    const size_t mask = table->capacity - 1;
    for (size_t i = hash_key(key, by_name) & mask;; i = (i + 1) & mask) {
        TableEntry *entry = &table->entries[i];
        if (!entry->key || entry->key == key || (by_name && strcmp(entry->key, key) == 0))
            return entry;
    }
}

static void put(Arena *arena, Table *table, TableEntry entry, bool by_name) {
    if (2 * table->count >= table->capacity) {
        Table larger = {.count = table->count, .capacity = table->count ? 4 * table->count : 8};
        larger.entries = ARENA_ARRAY(arena, TableEntry, larger.capacity);
        for (size_t i = 0; i < table->capacity; i++)
            if (table->entries[i].key)
                *find_slot(&larger, table->entries[i].key, by_name) = table->entries[i];
        *table = larger;
    }
    TableEntry *slot = find_slot(table, entry.key, by_name);
    table->count += !slot->key;
    *slot = entry;
}

const void *table_get(const Table *table, const void *address) {
    return table->count ? find_slot(table, address, false)->value : NULL;
}

void *table_get_mutable(const Table *table, const void *address) {
    return (void *)table_get(table, address);
}

void table_put(Arena *arena, Table *table, const void *address, const void *value) {
    put(arena, table, (TableEntry){address, value}, false);
}

const void *names_get(const NameTable *names, const char *name) {
    return names->table.count ? find_slot(&names->table, name, true)->value : NULL;
}

void names_put(Arena *arena, NameTable *names, const char *name, const void *value) {
    put(arena, &names->table, (TableEntry){name, value}, true);
}

enum { LONGEST_COMPARED = 40, MOST_COMPARED = 2000 };

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

/* Edits that turn a into b, where swapping two neighbours counts as one. */
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length) {
    size_t cost[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1];
    for (size_t i = 0; i <= a_length; i++)
        for (size_t j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            cost[i][j] = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                               cost[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    return cost[a_length][b_length];
}

void suggest_name(Suggestion *suggestion, const char *candidate) {
    const size_t typed_length = strlen(suggestion->typed);
    const size_t length = strlen(candidate);
    if (typed_length > LONGEST_COMPARED || length > LONGEST_COMPARED)
        return;
    const size_t distance = strcasecmp(suggestion->typed, candidate) == 0
                                ? 0
                                : edit_distance(suggestion->typed, typed_length, candidate, length);
    if (3 * distance <= typed_length && (!suggestion->best || distance < suggestion->distance)) {
        suggestion->best = candidate;
        suggestion->distance = distance;
    }
}

void suggest_names(Suggestion *suggestion, const NameTable *candidates) {
    for (size_t i = 0; i < candidates->table.capacity && candidates->table.count <= MOST_COMPARED;
         i++)
        if (candidates->table.entries[i].value)
            suggest_name(suggestion, candidates->table.entries[i].key);
}

const char *suggestion_text(Arena *arena, const Suggestion *suggestion) {
    return suggestion->best ? text_format(arena, "; did you mean %s?", suggestion->best) : "";
}
