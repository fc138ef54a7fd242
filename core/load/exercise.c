/* The keys that make a file a set of exercises: forbid and marks. */
#include "core/load/loader.h"

#include "core/base/limits.h"
#include "core/prove/step_table.h"

#include <stdlib.h>
#include <string.h>

/* The names under `forbid` in a map: a list of them, or one alone. */
typedef struct Forbidden {
    size_t count;
    const Node *const *items;
} Forbidden;

static Forbidden forbidden_in(Arena *arena, const Node *map) {
    const Node *value = node_get(map, "forbid");
    if (node_is_absent(value))
        return (Forbidden){0};
    if (value->kind == NODE_LIST)
        return (Forbidden){value->items.count, value->items.items};
    const Node **alone = ARENA_NEW(arena, const Node *);
    *alone = value;
    return (Forbidden){1, alone};
}

/* Calls `visit` on each forbidden name: the file's, and then each theorem's. */
static void each_forbidden(Loader *loader, EntryReader *visit) {
    const Node *theorems = node_get(loader->root, "theorems");
    for (size_t i = 0; i <= (theorems ? theorems->items.count : 0); i++) {
        const Forbidden names =
            forbidden_in(&loader->theory->arena, i ? theorems->items.items[i - 1] : loader->root);
        for (size_t k = 0; k < names.count && !prover_must_stop(&loader->theory->prover); k++)
            visit(loader, names.items[k]);
    }
}

static void enter_name(Loader *loader, const Node *name) {
    Theory *theory = loader->theory;
    if (!node_expect(&theory->diagnostics, name, NODE_TEXT, "a forbidden step or theorem") ||
        rulebook_find(loader->rulebook, name->text))
        return;
    if (text_equal(name->text, "todo"))
        diagnose(&theory->diagnostics, name->where,
                 "todo cannot be forbidden; a proof with a hole earns no marks anyway");
    else if (loader->rulebook->names.count == LIMIT_BANS)
        diagnose(&theory->diagnostics, name->where,
                 "this passes the limit of %d forbidden names in one file", LIMIT_BANS);
    else
        VECTOR_PUSH(&theory->arena, loader->rulebook->names, name->text);
}

static BanSet ban_set(const Loader *loader, const Node *map) {
    const Forbidden names = forbidden_in(&loader->theory->arena, map);
    BanSet set = 0;
    for (size_t i = 0; i < names.count; i++)
        set |= rulebook_find(loader->rulebook, names.items[i]->text);
    return set;
}

void open_rulebook(Loader *loader) {
    loader->rulebook = ARENA_NEW(&loader->theory->arena, Rulebook);
    each_forbidden(loader, enter_name);
    loader->forbidden = ban_set(loader, loader->root);
}

Bans theorem_bans(const Loader *loader, const Node *theorem) {
    return (Bans){loader->rulebook, loader->forbidden | ban_set(loader, theorem)};
}

/* A misspelt name would forbid nothing, and a law is used by steps that do not cite it. */
static void check_name(Loader *loader, const Node *node) {
    Theory *theory = loader->theory;
    const char *name = node->text;
    const Axiom *axiom = names_get(&theory->axioms, name);
    if (node->kind != NODE_TEXT || step_kind_named(step_kinds(), name) ||
        theory_theorem(theory, name) || names_get(&theory->programs.unavailable, name) ||
        (axiom && !axiom->law && axiom != theory->stability))
        return;
    Suggestion near = {.typed = name};
    suggest_steps(&near, step_kinds());
    suggest_names(&near, &theory->theorems);
    if (axiom)
        diagnose(&theory->diagnostics, node->where,
                 "%s cannot be forbidden, as steps use it without citing it", name);
    else
        diagnose(&theory->diagnostics, node->where,
                 "there is no step, theorem or axiom '%s' to forbid%s", name,
                 suggestion_text(&theory->arena, &near));
}

void check_forbidden_names(Loader *loader) {
    each_forbidden(loader, check_name);
}

size_t read_marks(Diagnostics *diagnostics, const Node *theorem) {
    const Node *node = node_get(theorem, "marks");
    if (!node)
        return 1;
    const unsigned long marks = strtoul(node->text, NULL, 10);
    if (*node->text && !node->text[strspn(node->text, "0123456789")] && marks <= LIMIT_MARKS)
        return marks;
    diagnose(diagnostics, node->key->where, "'marks' must be a whole number from 0 to %d",
             LIMIT_MARKS);
    return 1;
}
