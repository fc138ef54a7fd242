#include "core/load/proof_reader.h"

#include "core/prove/step_table.h"

/* Every function here reports to `flaws`. This takes out what the last of them reported. */
static const Diagnostic *take_flaw(Diagnostics *flaws) {
    return flaws->list.count ? VECTOR_POP(flaws->list) : NULL;
}

/* The step that takes this key beside its own, or NULL. */
static const StepKind *owner_of(const char *key) {
    const StepKinds kinds = step_kinds();
    for (size_t i = 0; i < kinds.count; i++)
        if (step_part_index(&kinds.items[i], key) < MOST_PARTS)
            return &kinds.items[i];
    return NULL;
}

static const char *step_names(Arena *arena) {
    const StepKinds kinds = step_kinds();
    Buffer names = {.arena = arena};
    for (size_t i = 0; i < kinds.count; i++)
        buffer_format(&names, "%s%s", i ? ", " : "", kinds.items[i].name);
    return buffer_text(&names);
}

/* For a map that has keys, but names no step. */
static void reject_keys(Diagnostics *flaws, const Node *map) {
    for (size_t i = 0; i < map->items.count; i++) {
        const Node *key = map->items.items[i]->key;
        if (text_equal(key->text, "note") || owner_of(key->text))
            continue;
        Suggestion near = {.typed = key->text};
        suggest_steps(&near, step_kinds());
        Diagnostic *flaw = diagnose(flaws, key->where, "there is no step '%s'%s", key->text,
                                    suggestion_text(flaws->arena, &near));
        if (!near.best)
            diagnostic_add(flaws, flaw, "steps", step_names(flaws->arena));
        return;
    }
    const Node *key = map->items.items[0]->key;
    const StepKind *owner = owner_of(key->text);
    diagnose(flaws, key->where,
             "'%s' is no step, but part of %s; line it up under that step's key, with no '- '",
             key->text, owner ? owner->name : "one");
}

/* The one step that a map names, if it has no keys but that step's. */
static const StepKind *kind_of_map(Diagnostics *flaws, const Node *map) {
    const StepKind *kind = NULL;
    for (size_t i = 0; i < map->items.count; i++) {
        const Node *key = map->items.items[i]->key;
        const StepKind *named = step_kind_named(step_kinds(), key->text);
        if (named && kind) {
            diagnose(flaws, key->where, "%s and %s are two steps; start each with its own '- '",
                     kind->name, named->name);
            return NULL;
        }
        kind = named ? named : kind;
    }
    if (!kind) {
        reject_keys(flaws, map);
        return NULL;
    }
    const char *keys[MOST_PARTS + 3] = {kind->name, "note"};
    for (size_t i = 0; i < MOST_PARTS; i++)
        keys[i + 2] = kind->parts[i].key;
    return node_expect_keys(flaws, map, keys) ? kind : NULL;
}

static const ProofStep *read_steps(Diagnostics *flaws, const Node *node);

static Argument *bare_argument(Arena *arena, const Node *node) {
    Argument *argument = ARENA_NEW(arena, Argument);
    argument->code = (Snippet){node->kind == NODE_TEXT ? node->text : NULL, node->where};
    return argument;
}

static Argument *read_text(Diagnostics *flaws, const Node *node, const char *what) {
    Argument *argument = bare_argument(flaws->arena, node);
    node_code(flaws, node, what, &argument->code);
    argument->flaw = take_flaw(flaws);
    return argument;
}

/* One of several texts, proofs or branches. */
static const Argument *read_item(Diagnostics *flaws, const Node *node, const Slot *slot) {
    if (slot->form == FORM_TEXTS)
        return read_text(flaws, node, slot->what);
    Argument *item = slot->form == FORM_BRANCHES ? read_text(flaws, node->key, slot->what)
                                                 : bare_argument(flaws->arena, node);
    item->proof = read_steps(flaws, node);
    return item;
}

static const Argument *read_argument(Diagnostics *flaws, const Node *node, const Slot *slot) {
    Arena *arena = flaws->arena;
    if (slot->form == FORM_TEXT)
        return read_text(flaws, node, slot->what);
    if (slot->form == FORM_PROOF)
        return read_item(flaws, node, slot);
    Argument *argument = bare_argument(arena, node);
    if (slot->form == FORM_PROOFS)
        node_expect(flaws, node, NODE_LIST, slot->what);
    else if (slot->form == FORM_BRANCHES)
        node_expect(flaws, node, NODE_MAP, text_format(arena, "'%s'", node->key->text));
    argument->flaw = take_flaw(flaws);
    if (slot->form == FORM_TEXTS && node->kind != NODE_LIST)
        VECTOR_PUSH(arena, argument->items, read_item(flaws, node, slot));
    else if (slot->form != FORM_NONE && !argument->flaw)
        for (size_t i = 0; i < node->items.count; i++)
            VECTOR_PUSH(arena, argument->items, read_item(flaws, node->items.items[i], slot));
    return argument;
}

static void read_map(Diagnostics *flaws, const Node *map, ProofStep *step) {
    const StepKind *kind = step->kind = kind_of_map(flaws, map);
    if (!kind)
        return;
    const Node *own = node_get(map, kind->name);
    step->name = own->key->where;
    /* A word with a colon and nothing after it can carry a note. */
    if (!node_is_absent(own))
        step->argument = read_argument(flaws, own, &kind->argument);
    for (size_t i = 0; i < MOST_PARTS && kind->parts[i].key; i++) {
        /* An optional part that is left blank is a slip, so it is kept for the parser to refuse. */
        const Node *part = node_get(map, kind->parts[i].key);
        if (part && (kind->parts[i].optional || !node_is_absent(part)))
            step->parts[i] = read_argument(flaws, part, &kind->parts[i]);
    }
    step->note = node_prose(flaws, map, "note");
    step->note_flaw = take_flaw(flaws);
}

static ProofStep *read_step(Diagnostics *flaws, const Node *node) {
    static const char *const emptiness[] = {
        [NODE_TEXT] = "a step is missing here; write todo to leave the goal open",
        [NODE_LIST] = "this proof has no steps",
        [NODE_MAP] = "this step is empty"};
    ProofStep *step = ARENA_NEW(flaws->arena, ProofStep);
    step->where = node->where;
    if (!*node->text && node->items.count == 0) {
        diagnose(flaws, node->where, "%s", emptiness[node->kind]);
        step->flaw_shows_goal = true;
    } else if (node->kind == NODE_LIST) {
        diagnose(flaws, node->where,
                 "a list of steps cannot stand among other steps; only split, cases and have "
                 "hold proofs");
    } else if (node->kind == NODE_MAP) {
        read_map(flaws, node, step);
    } else {
        step->kind = step_kind_of_text(step_kinds(), text_squeeze(flaws->arena, node->text));
        if (step->kind->is_implied)
            step->argument = read_argument(flaws, node, &step->kind->argument);
        else
            step->name = node->where;
    }
    step->flaw = take_flaw(flaws);
    return step;
}

/* A proof is one step or a list of them, and the last of a list may be a list again. */
static const ProofStep *read_steps(Diagnostics *flaws, const Node *node) {
    const ProofStep *first = NULL;
    const ProofStep **link = &first;
    Location group = {0};
    for (; node->kind == NODE_LIST && node->items.count; node = VECTOR_LAST(node->items)) {
        group = group.source ? group : node->where;
        for (size_t i = 0; i + 1 < node->items.count; i++) {
            ProofStep *step = read_step(flaws, node->items.items[i]);
            step->group = group;
            group = (Location){0};
            *link = step;
            link = &step->next;
        }
    }
    ProofStep *last = read_step(flaws, node);
    last->group = group;
    *link = last;
    return first;
}

const ProofStep *read_proof(Arena *arena, const Node *node) {
    return read_steps(&(Diagnostics){arena}, node);
}
