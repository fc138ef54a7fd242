#include "core/prove/ban.h"

#include "core/base/limits.h"
#include "core/base/text.h"

_Static_assert(LIMIT_BANS <= 64, "a BanSet has a bit for each name");

BanSet rulebook_find(const Rulebook *book, const char *name) {
    for (size_t i = 0; book && i < book->names.count; i++)
        if (text_equal(book->names.items[i], name))
            return (BanSet)1 << i;
    return 0;
}

void rulebook_record(Arena *arena, Rulebook *book, const Fact *lemma, BanSet used) {
    if (used)
        table_put(arena, &book->lemmas, lemma, arena_copy(arena, &used, sizeof used));
}

/* Whether a name is forbidden. Its use is noted either way. */
static bool use_name(Bans bans, const char *name, BanSet *used) {
    const BanSet bit = rulebook_find(bans.book, name);
    *used |= bit;
    return (bit & bans.forbidden) != 0;
}

const char *ban_on_step(Arena *arena, Bans bans, const char *name, BanSet *used) {
    return use_name(bans, name, used)
               ? text_format(arena, "this exercise forbids the step %s", name)
               : NULL;
}

const char *ban_on_fact(Arena *arena, Bans bans, const Fact *fact, BanSet *used) {
    const char *name = statement(fact)->name;
    if (use_name(bans, name, used))
        return text_format(arena, "this exercise forbids citing %s", name);
    const BanSet *within = bans.book ? table_get(&bans.book->lemmas, fact) : NULL;
    if (!within)
        return NULL;
    *used |= *within;
    for (size_t i = 0; i < bans.book->names.count; i++)
        if ((*within & bans.forbidden) >> i & 1U)
            return text_format(arena, "this exercise forbids %s, which the proof of %s uses",
                               bans.book->names.items[i], name);
    return NULL;
}
