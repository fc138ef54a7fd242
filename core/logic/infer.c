#include "core/logic/infer.h"

static const char OPEN[] = "?"; /* by its address, the name of every open sort */

typedef struct OpenSort {
    Sort sort;
    const Sort **same; /* the sort that it was joined to, or NULL there */
} OpenSort;

typedef struct SortTable {
    const Sort **sorts; /* by the token that binds the variable */
    size_t end;         /* of the text that has been rehearsed */
    bool is_rehearsing;
} SortTable;

static const Sort **link_of(const Sort *sort) {
    return sort->name == OPEN ? ((const OpenSort *)sort)->same : NULL;
}

/* The end of the chain of joins, which it shortens. */
static const Sort *resolve(const Sort *sort) {
    const Sort *last = sort;
    while (link_of(last) && *link_of(last))
        last = *link_of(last);
    while (sort != last) {
        const Sort **link = link_of(sort);
        sort = *link;
        *link = last;
    }
    return last;
}

const Sort *settled_sort(const Sort *sort) {
    sort = resolve(sort);
    return link_of(sort) ? NULL : sort;
}

bool sorts_agree(const Sort *a, const Sort *b) {
    a = resolve(a);
    b = resolve(b);
    if (a != b && link_of(a))
        *link_of(a) = b;
    else if (a != b && link_of(b))
        *link_of(b) = a;
    else
        return a == b;
    return true;
}

bool arities_agree(Arity a, Arity b) {
    for (size_t i = 0; a.count == b.count && i < a.count; i++)
        if (!sorts_agree(a.sorts[i], b.sorts[i]))
            return false;
    return a.count == b.count;
}

const Sort *inferred_sort(Parser *parser) {
    Arena *arena = parser->logic->arena;
    if (!parser->inferred || parser->scanner.position >= parser->scanner.tokens.count)
        return parser->logic->real;
    const Sort **slot = &parser->inferred->sorts[parser->scanner.position];
    if (parser->inferred->is_rehearsing) {
        OpenSort *open = ARENA_NEW(arena, OpenSort);
        *open = (OpenSort){{OPEN}, ARENA_NEW(arena, const Sort *)};
        *slot = &open->sort;
        return *slot;
    }
    const Sort *sort = *slot ? settled_sort(*slot) : NULL;
    return sort ? sort : parser->logic->real;
}

void infer_sorts(Parser *parser, Rehearsal *read, const void *data) {
    Arena *arena = parser->logic->arena;
    if (parser->scanner.fault || (parser->signature->sorts.table.count < 2 && !parser->in_rifp))
        return;
    if (!parser->inferred) {
        parser->inferred = ARENA_NEW(arena, SortTable);
        parser->inferred->sorts = ARENA_ARRAY(arena, const Sort *, parser->scanner.tokens.count);
    }
    SortTable *table = parser->inferred;
    if (table->is_rehearsing || parser->scanner.position < table->end)
        return;
    Logic logic = *parser->logic;
    Diagnostics unheard = {arena};
    Parser understudy = *parser;
    understudy.logic = &logic;
    understudy.scanner.diagnostics = &unheard;
    table->is_rehearsing = true;
    read(&understudy, data);
    table->is_rehearsing = false;
    table->end = understudy.scanner.fault ? SIZE_MAX : understudy.scanner.position;
}
