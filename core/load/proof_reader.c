#include "core/load/proof_reader.h"

#include "core/prove/step_table.h"

/* An alias shares its items with its anchor. What was read from those is shared too, so that a
 * short file cannot ask for a million steps that the elaborator would never reach. */
typedef struct Reader {
    Diagnostics flaws; /* each is taken out again, and put in the proof */
    Table proofs;      /* a node's items → ProofStep */
    Table lists;       /* a node's items → ReadList */
} Reader;

typedef struct ReadList {
    const Slot *slot;
    const Argument *argument;
} ReadList;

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
        buffer_format(&names, "%s%s",
                      !i                                                      ? ""
                      : kinds.items[i].is_rifp && !kinds.items[i - 1].is_rifp ? "; in RIFP also "
                                                                              : ", ",
                      kinds.items[i].name);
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

static const ProofStep *read_steps(Reader *reader, const Node *node);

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
static const Argument *read_item(Reader *reader, const Node *node, const Slot *slot) {
    Diagnostics *flaws = &reader->flaws;
    if (slot->form == FORM_TEXTS)
        return read_text(flaws, node, slot->what);
    Argument *item = slot->form == FORM_BRANCHES && node->key
                         ? read_text(flaws, node->key, slot->what)
                         : bare_argument(flaws->arena, node);
    if (slot->form == FORM_BRANCHES && !node->key)
        item->code.text = NULL;
    item->proof = read_steps(reader, node);
    return item;
}

static void read_items(Reader *reader, const Node *node, const Slot *slot, Argument *argument) {
    Arena *arena = reader->flaws.arena;
    if (node->items.count == 0)
        return;
    const ReadList *known = table_get(&reader->lists, (const void *)node->items.items);
    if (known && known->slot == slot) {
        argument->items = known->argument->items;
        return;
    }
    for (size_t i = 0; i < node->items.count; i++)
        VECTOR_PUSH(arena, argument->items, read_item(reader, node->items.items[i], slot));
    table_put(arena, &reader->lists, (const void *)node->items.items,
              arena_copy(arena, &(ReadList){slot, argument}, sizeof(ReadList)));
}

static const Argument *read_argument(Reader *reader, const Node *node, const Slot *slot) {
    Diagnostics *flaws = &reader->flaws;
    Arena *arena = flaws->arena;
    if (slot->form == FORM_TEXT)
        return read_text(flaws, node, slot->what);
    if (slot->form == FORM_PROOF)
        return read_item(reader, node, slot);
    Argument *argument = bare_argument(arena, node);
    if (slot->form == FORM_PROOFS)
        node_expect(flaws, node, NODE_LIST, slot->what);
    else if (slot->form == FORM_BRANCHES && node->kind == NODE_LIST)
        argument->is_in_order = true;
    else if (slot->form == FORM_BRANCHES)
        node_expect(flaws, node, NODE_MAP, text_format(arena, "'%s'", node->key->text));
    argument->flaw = take_flaw(flaws);
    if (slot->form == FORM_TEXTS && node->kind != NODE_LIST)
        VECTOR_PUSH(arena, argument->items, read_item(reader, node, slot));
    else if (slot->form != FORM_NONE && !argument->flaw)
        read_items(reader, node, slot, argument);
    return argument;
}

static void read_map(Reader *reader, const Node *map, ProofStep *step) {
    Diagnostics *flaws = &reader->flaws;
    const StepKind *kind = step->kind = kind_of_map(flaws, map);
    if (!kind)
        return;
    const Node *own = node_get(map, kind->name);
    step->name = own->key->where;
    /* A word with a colon and nothing after it can carry a note. */
    if (!node_is_absent(own))
        step->argument = read_argument(reader, own, &kind->argument);
    for (size_t i = 0; i < MOST_PARTS && kind->parts[i].key; i++) {
        /* An optional part that is left blank is a slip, so it is kept for the parser to refuse. */
        const Node *part = node_get(map, kind->parts[i].key);
        if (part && (kind->parts[i].optional || !node_is_absent(part)))
            step->parts[i] = read_argument(reader, part, &kind->parts[i]);
    }
    step->note = node_prose(flaws, map, "note");
    step->note_flaw = take_flaw(flaws);
}

static ProofStep *read_step(Reader *reader, const Node *node) {
    Diagnostics *flaws = &reader->flaws;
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
        read_map(reader, node, step);
    } else {
        step->kind = step_kind_of_text(step_kinds(), text_squeeze(flaws->arena, node->text));
        if (step->kind->is_implied) {
            step->argument = read_argument(reader, node, &step->kind->argument);
        } else {
            step->name = node->where;
            step->plain = (Snippet){node->text, node->where};
        }
    }
    step->flaw = take_flaw(flaws);
    return step;
}

/* The last item of a list may be a list again. */
static const ProofStep *read_list(Reader *reader, const Node *list) {
    const ProofStep *rest = read_steps(reader, VECTOR_LAST(list->items));
    for (size_t i = list->items.count - 1; i-- > 0;) {
        ProofStep *step = read_step(reader, list->items.items[i]);
        step->next = rest;
        rest = step;
    }
    return rest;
}

/* A proof is one step, or a list of them. */
static const ProofStep *read_steps(Reader *reader, const Node *node) {
    Arena *arena = reader->flaws.arena;
    if (node->items.count == 0)
        return read_step(reader, node);
    const ProofStep *shared = table_get(&reader->proofs, (const void *)node->items.items);
    if (!shared) {
        shared = node->kind == NODE_LIST ? read_list(reader, node) : read_step(reader, node);
        table_put(arena, &reader->proofs, (const void *)node->items.items, shared);
    }
    ProofStep *first = arena_copy(arena, shared, sizeof *shared);
    *(node->kind == NODE_LIST ? &first->group : &first->where) = node->where;
    return first;
}

const ProofStep *read_proof(Arena *arena, const Node *node) {
    return read_steps(&(Reader){{arena}}, node);
}
