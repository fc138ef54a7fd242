/* Steps and theorems that an exercise forbids. A lemma of the same file counts with all that its
 * own proof used, so that nothing is gained by moving a forbidden step there. */
#ifndef IFP_PROVE_BAN_H
#define IFP_PROVE_BAN_H

#include "core/base/table.h"
#include "core/kernel/kernel.h"

/* A bit for each name in a Rulebook. */
typedef uint64_t BanSet;

/* One for each file. */
typedef struct Rulebook {
    VECTOR(const char *) names; /* all that is forbidden anywhere in it */
    Table lemmas;               /* a Fact of the file → the BanSet that its proof used */
} Rulebook;

/* What binds one theorem. A zeroed one forbids nothing. */
typedef struct Bans {
    const Rulebook *book;
    BanSet forbidden;
} Bans;

/* The bit of a name, or 0 if it has none. */
BanSet rulebook_find(const Rulebook *book, const char *name);
void rulebook_record(Arena *arena, Rulebook *book, const Fact *lemma, BanSet used);

/* Each gives the reason to refuse, or else NULL, and adds to `used`. */
const char *ban_on_step(Arena *arena, Bans bans, const char *name, BanSet *used);
const char *ban_on_fact(Arena *arena, Bans bans, const Fact *fact, BanSet *used);

#endif
