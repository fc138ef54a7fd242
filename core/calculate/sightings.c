#include "core/calculate/sightings.h"

#include <string.h>

/* Effort is counted in words written. */
enum {
    FIRST_ALLOWANCE = 200000,
    ALLOWANCE_A_CALL = 6,
    MOST_SIGHTINGS = 1024,
    MOST_WORDS = 1 << 17,
    DEEPEST_CONSTANT = 3
};

static void write_word(Sightings *sightings, uint64_t word) {
    VECTOR_PUSH(&sightings->arena, sightings->words, word);
}

static void write_integer(Sightings *sightings, Integer integer) {
    write_word(sightings, 2 * mpz_size(integer) + (mpz_sgn(integer) < 0));
    for (size_t i = 0; i < mpz_size(integer); i++)
        write_word(sightings, mpz_getlimbn(integer, (mp_size_t)i));
}

/* A number for a digit, L, R or Nil; otherwise 0. */
static uint64_t constant_code(Graph *graph, Vertex *vertex) {
    uint64_t code = 1;
    for (int depth = 0;
         depth < DEEPEST_CONSTANT && vertex->kind == VERTEX_CONSTRUCTOR && vertex->count < 2;
         depth++) {
        code = code * CONSTRUCTOR_COUNT + vertex->code->constructor;
        if (vertex->count == 0)
            return code;
        vertex = vertex_follow(graph, vertex->parts[0]);
    }
    return 0;
}

/* Leaves are written where they stand, since it does not matter whether they are shared. The rest
 * are numbered as they are met. */
static void write_part(Sightings *sightings, Graph *graph, Vertex *part) {
    part = vertex_follow(graph, part);
    const uint64_t constant = constant_code(graph, part);
    write_word(sightings, constant ? VERTEX_OMITTED + constant : part->kind);
    if (constant || part->kind == VERTEX_BOTTOM)
        return;
    if (part->kind == VERTEX_DIGITS) {
        write_integer(sightings, mpq_numref(part->number));
        write_integer(sightings, mpq_denref(part->number));
    } else if (part->kind == VERTEX_NATURAL || part->kind == VERTEX_GLOBAL) {
        write_word(sightings,
                   part->kind == VERTEX_NATURAL ? part->natural : (uintptr_t)part->global);
    } else {
        if (part->stamp != graph->stamp) {
            part->stamp = graph->stamp;
            part->ordinal = sightings->queue.count;
            VECTOR_PUSH(&sightings->arena, sightings->queue, part);
        }
        write_word(sightings, part->ordinal);
    }
}

/* False if it takes more than so many words. */
static bool write_graph(Sightings *sightings, Graph *graph, Vertex *root, size_t most) {
    const size_t end = sightings->words.count + most;
    graph->stamp++;
    sightings->queue.count = 0;
    write_part(sightings, graph, root);
    for (size_t i = 0; i < sightings->queue.count; i++) {
        const Vertex *vertex = sightings->queue.items[i];
        if (sightings->words.count > end || vertex->kind == VERTEX_LINK)
            return false;
        if (vertex->kind == VERTEX_CONSTRUCTOR)
            write_word(sightings, vertex->code->constructor);
        else if (vertex->kind == VERTEX_LAMBDA || vertex->kind == VERTEX_CASE)
            write_word(sightings, (uintptr_t)vertex->code);
        for (size_t k = 0; k < vertex->count; k++)
            if (vertex->parts[k])
                write_part(sightings, graph, vertex->parts[k]);
    }
    return true;
}

static const Sighting *find(const Sightings *sightings, Sighting new) {
    const uint64_t *words = sightings->words.items;
    for (size_t i = sightings->list.count; i-- > 0;) {
        const Sighting *old = &sightings->list.items[i];
        if (old->hash == new.hash && old->length ==
                                         new.length &&memcmp(words + old->start, words + new.start,
                                                             new.length * sizeof *words) == 0)
            return old;
    }
    return NULL;
}

static const Sighting *sight(Sightings *sightings, Graph *graph, Vertex *call, Sighting new) {
    const size_t allowed = FIRST_ALLOWANCE + sightings->earned;
    if (allowed <= sightings->spent + 2 * sightings->last_failure)
        return NULL;
    if (sightings->list.count == MOST_SIGHTINGS || sightings->words.count > MOST_WORDS)
        sightings_end(sightings, 0);
    const size_t most =
        allowed - sightings->spent < MOST_WORDS / 4 ? allowed - sightings->spent : MOST_WORDS / 4;
    new.start = sightings->words.count;
    const bool whole = write_graph(sightings, graph, call, most);
    new.length = sightings->words.count - new.start;
    sightings->spent += new.length + sightings->list.count / 8;
    sightings->last_failure = whole ? sightings->last_failure : most;
    for (size_t i = 0; whole && i < new.length; i++)
        new.hash = hash_mix(new.hash, sightings->words.items[new.start + i]);
    const Sighting *old = whole ? find(sightings, new) : NULL;
    if (whole && !old)
        VECTOR_PUSH(&sightings->arena, sightings->list, new);
    else
        sightings->words.count = new.start;
    return old;
}

const Sighting *sightings_match(Sightings *sightings, Graph *graph, Vertex *call, size_t depth,
                                size_t line) {
    sightings->earned += ALLOWANCE_A_CALL;
    return sight(sightings, graph, call, (Sighting){depth, line, depth});
}

void sightings_note(Sightings *sightings, Graph *graph, Vertex *call, size_t depth, size_t line) {
    sight(sightings, graph, call, (Sighting){depth, line, depth + 1});
}

void sightings_end(Sightings *sightings, size_t depth) {
    Sighting *list = sightings->list.items;
    size_t kept = sightings->list.count;
    while (kept && list[kept - 1].top > depth)
        kept--;
    for (size_t i = kept; i < sightings->list.count; i++)
        if (list[i].depth <= depth) {
            list[kept] = list[i];
            list[kept++].top = depth;
        }
    sightings->list.count = kept;
    sightings->words.count = kept ? list[kept - 1].start + list[kept - 1].length : 0;
}

Sightings sightings_copy(const Sightings *sightings) {
    Sightings copy = {.earned = sightings->earned,
                      .spent = sightings->spent,
                      .last_failure = sightings->last_failure};
    for (size_t i = 0; i < sightings->list.count; i++)
        VECTOR_PUSH(&copy.arena, copy.list, sightings->list.items[i]);
    for (size_t i = 0; i < sightings->words.count; i++)
        write_word(&copy, sightings->words.items[i]);
    return copy;
}
