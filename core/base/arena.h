/* Memory that is given back all at once, and growing arrays that live in it. */
#ifndef IFP_BASE_ARENA_H
#define IFP_BASE_ARENA_H

#include <stddef.h>

/* A zeroed Arena is empty and ready for use. */
typedef struct Arena {
    struct ArenaBlock *blocks;
    char *next;
    size_t room;
    size_t bytes; /* taken from the system so far */
} Arena;

/* Zeroed memory. Like GMP, it aborts if the system has none, so callers bound sizes first. */
void *arena_alloc(Arena *arena, size_t size);
void *arena_copy(Arena *arena, const void *data, size_t size);
void arena_release(Arena *arena);

#define ARENA_NEW(arena, Type) ((Type *)arena_alloc((arena), sizeof(Type)))
#define ARENA_ARRAY(arena, Type, count) ((Type *)arena_alloc((arena), (count) * sizeof(Type)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#define VECTOR(Type)                                                                               \
    struct {                                                                                       \
        Type *items; /* NOLINT(bugprone-macro-parentheses): a type cannot be bracketed */          \
        size_t count, capacity;                                                                    \
    }

/* The same items with room for one more. */
void *vector_reserve(Arena *arena, void *items, size_t count, size_t *capacity, size_t item_size);

/* The item must not itself read or change the vector. */
#define VECTOR_PUSH(arena, vector, ...)                                                            \
    ((vector).items = vector_reserve((arena), (void *)(vector).items, (vector).count,              \
                                     &(vector).capacity, sizeof *(vector).items),                  \
     (vector).items[(vector).count++] = (__VA_ARGS__))
#define VECTOR_LAST(vector) ((vector).items[(vector).count - 1])
#define VECTOR_POP(vector) ((vector).items[--(vector).count])

#endif
