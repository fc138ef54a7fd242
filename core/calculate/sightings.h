/* Notices a call that needs its own value: one whose graph is that of a call still under way. The
 * effort is in proportion to the calls made, so a short loop is seen at once, and a long one later.
 */
#ifndef IFP_CALCULATE_SIGHTINGS_H
#define IFP_CALCULATE_SIGHTINGS_H

#include "core/calculate/unfold.h"

typedef struct Sighting {
    size_t depth, line; /* of the stack, and of the calculation */
    size_t top;         /* the least that the stack has held since */
    uint64_t hash;
    size_t start, length; /* among the words */
} Sighting;

/* A zeroed one is ready for use. */
typedef struct Sightings {
    Arena arena;
    VECTOR(Sighting) list;  /* the newest last */
    VECTOR(uint64_t) words; /* their graphs, written out */
    VECTOR(Vertex *) queue;
    size_t earned, spent, last_failure;
} Sightings;

/* An earlier call with this one's graph, or NULL; then this one may be noted. */
const Sighting *sightings_match(Sightings *sightings, Graph *graph, Vertex *call, size_t depth,
                                size_t line);
/* Notes a call that waits, at this depth, for the last one on the stack. */
void sightings_note(Sightings *sightings, Graph *graph, Vertex *call, size_t depth, size_t line);
/* The calls deeper than this are over. */
void sightings_end(Sightings *sightings, size_t depth);
Sightings sightings_copy(const Sightings *sightings);

#endif
