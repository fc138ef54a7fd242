#include "core/base/arena.h"

#include <stdlib.h>
#include <string.h>

/* Under AddressSanitizer each allocation is followed by a gap that may not be touched. */
#ifndef __has_feature
#define __has_feature(feature) 0 /* NOLINT(bugprone-reserved-identifier): clang's own name */
#endif
#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
#include <sanitizer/asan_interface.h>
enum { GUARD = 8 };
#else
#define ASAN_POISON_MEMORY_REGION(start, size) ((void)0)
#define ASAN_UNPOISON_MEMORY_REGION(start, size) ((void)0)
enum { GUARD = 0 };
#endif

enum { ALIGNMENT = 8, SMALLEST_BLOCK = 8 * 1024, LARGEST_BLOCK = 256 * 1024 };

typedef struct ArenaBlock {
    struct ArenaBlock *older;
    _Alignas(ALIGNMENT) char data[];
} ArenaBlock;

static void add_block(Arena *arena, size_t needed) {
    size_t room = arena->bytes < SMALLEST_BLOCK  ? SMALLEST_BLOCK
                  : arena->bytes > LARGEST_BLOCK ? LARGEST_BLOCK
                                                 : arena->bytes;
    if (room < needed)
        room = needed;
    ArenaBlock *block = needed > LARGEST_BLOCK ? calloc(1, sizeof(ArenaBlock) + room)
                                               : malloc(sizeof(ArenaBlock) + room);
    if (!block)
        abort();
    ASAN_POISON_MEMORY_REGION(block->data, room);
    block->older = arena->blocks;
    *arena = (Arena){block, block->data, room, arena->bytes + room};
}

/* Memory that is not cleared, unless it is so large that it gets a block to itself. */
static void *take(Arena *arena, size_t size) {
    const size_t needed = (size + GUARD + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (needed > arena->room || !arena->blocks)
        add_block(arena, needed);
    char *start = arena->next;
    arena->next += needed;
    arena->room -= needed;
    ASAN_UNPOISON_MEMORY_REGION(start, size);
    return start;
}

/* Clearing on demand leaves the unused end of a block untouched, so that it costs no page. */
void *arena_alloc(Arena *arena, size_t size) {
    void *start = take(arena, size);
    return size > LARGEST_BLOCK ? start : memset(start, 0, size);
}

void *arena_copy(Arena *arena, const void *data, size_t size) {
    void *copy = take(arena, size);
    return size ? memcpy(copy, data, size) : copy;
}

void arena_release(Arena *arena) {
    for (ArenaBlock *block = arena->blocks; block;) {
        ArenaBlock *older = block->older;
        free(block);
        block = older;
    }
    *arena = (Arena){0};
}

void *vector_reserve(Arena *arena, void *items, size_t count, size_t *capacity, size_t item_size) {
    if (count < *capacity)
        return items;
    *capacity = count ? 2 * count : 4;
    void *larger = arena_alloc(arena, *capacity * item_size);
    return count ? memcpy(larger, items, count * item_size) : larger;
}
