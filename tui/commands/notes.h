/* The notes on stderr that say why each ⊥ of a printed value is there. */
#ifndef IFP_TUI_NOTES_H
#define IFP_TUI_NOTES_H

#include "core/reduce/observation.h"
#include "tui/commands/invocation.h"

enum { MOST_LISTED = 8 };

/* Where the positions of one status are. */
typedef struct Places {
    size_t digits, listed[MOST_LISTED]; /* cells whose heads have some, counting from 0 */
    size_t last_digit;                  /* of those */
    size_t in_rest;                     /* how many lie after the last cell */
    bool is_rest;                       /* that is a single position */
} Places;

/* The stuck positions that wait for one hole. */
typedef struct Awaited {
    const Hole *hole; /* NULL in the last, which gathers all further holes */
    Places places;
} Awaited;

/* Gathered cell by cell, in constant memory. A zeroed one is empty. */
typedef struct Notes {
    size_t cells;
    Places places[STATUS_COUNT];
    Awaited awaited[MOST_LISTED + 1]; /* these are not among the stuck places */
    size_t cut_after;                 /* the nodes shown of the last part that was cut off */
} Notes;

void note_head(Notes *notes, const Observation *head);
/* What follows the last cell; or the whole value, if it is no stream. */
void note_rest(Notes *notes, const Observation *rest);
Notes notes_on_value(const Observation *value);
/* It also says whether the value goes on past a bound that was not chosen. */
void print_notes(Invocation *invocation, const Notes *notes);

#endif
