/* Programs written by hand, and examples. */
#include "core/load/loader.h"

/* Whether a program names something that has no program because of a fault already reported. */
static bool needs_unavailable(Theory *theory, Snippet code) {
    if (theory->programs.unavailable.table.count == 0)
        return false;
    Arena scratch = {0};
    const Scanner scanner = scanner_open(&(Diagnostics){.arena = &scratch}, code);
    bool found = false;
    for (size_t i = 0; i < scanner.tokens.count && !found; i++)
        found = names_get(&theory->programs.unavailable, scanner.tokens.items[i].text) != NULL;
    arena_release(&scratch);
    return found;
}

/* Where the faults of a program go. Without partial programs, one that names something unproved is
 * not read at all, so its faults are kept out of the theory's here too. */
static Diagnostics *diagnostics_for(Theory *theory, Snippet code) {
    if (!theory->is_partial)
        return &theory->diagnostics;
    Arena scratch = {0};
    const Scanner scanner = scanner_open(&(Diagnostics){.arena = &scratch}, code);
    bool unproved = false;
    for (size_t i = 0; i < scanner.tokens.count && !unproved; i++) {
        const Global *global = names_get(&theory->programs.globals, scanner.tokens.items[i].text);
        unproved = global && global->unproved;
    }
    arena_release(&scratch);
    return unproved ? arena_copy(&theory->arena, &(Diagnostics){.arena = &theory->arena},
                                 sizeof(Diagnostics))
                    : &theory->diagnostics;
}

typedef enum Standing { STANDING_UNSEEN, STANDING_OPEN, STANDING_GOOD, STANDING_BAD } Standing;

/* A file's programs may use each other in any order, so all are named before any is read. */
typedef struct Draft {
    HandWritten written;
    Global global;
    ProgramHead head;
    const Node *text;
    VECTOR(struct Draft *) uses;
    size_t uses_checked;
    Standing standing;
    bool cites_unproved; /* `global` says so only once all the drafts are read */
} Draft;

static void name_program(Loader *loader, const Node *node) {
    Theory *theory = loader->theory;
    Draft *draft = ARENA_NEW(&theory->arena, Draft);
    Snippet left;
    draft->text = loader_entry(loader, node, "program", &draft->written.entry);
    if (!node_code(&theory->diagnostics, node->key, "a name", &left) ||
        !parse_program_head(&theory->diagnostics, left, &draft->head))
        return;
    const char *name = draft->written.entry.name = draft->head.name;
    const Global *earlier = names_get(&theory->programs.globals, name);
    if (earlier || theory_theorem(theory, name)) {
        report_redefinition(theory, node->key->where, name,
                            earlier ? &(Entry){.where = earlier->where} : NULL);
        return;
    }
    draft->global = (Global){name, GLOBAL_HAND_WRITTEN, .where = draft->written.entry.where};
    draft->written.program = &draft->global;
    names_put(&theory->arena, &theory->programs.globals, name, &draft->global);
    table_put(&theory->arena, &loader->drafts, node, draft);
    table_put(&theory->arena, &loader->drafts, &draft->global, draft);
}

static void note_uses(Loader *loader, Draft *draft, const Program *program) {
    Draft *used = program->kind == PROGRAM_GLOBAL
                      ? table_get_mutable(&loader->drafts, program->global)
                      : NULL;
    if (used)
        VECTOR_PUSH(&loader->theory->arena, draft->uses, used);
    else if (program->kind == PROGRAM_GLOBAL)
        draft->cites_unproved |= program->global->unproved;
    for (int i = 0; i < 2; i++)
        if (program->child[i])
            note_uses(loader, draft, program->child[i]);
}

static void read_program(Loader *loader, const Node *node) {
    Theory *theory = loader->theory;
    Draft *draft = table_get_mutable(&loader->drafts, node);
    Snippet code;
    if (!draft || !node_code(&theory->diagnostics, draft->text, "a program", &code) ||
        needs_unavailable(theory, code))
        return;
    const Program *body = parse_program_definition(diagnostics_for(theory, code), &theory->programs,
                                                   &draft->head, code);
    draft->global.body[STAGE_RAW] = draft->global.body[STAGE_SIMPLIFIED] = body;
    if (body)
        note_uses(loader, draft, body);
}

/* Its numerals depend on the types of the programs that it uses, which only now are all read. */
static void read_again(Theory *theory, Draft *draft) {
    Snippet code;
    const Program *body =
        draft->uses.count && node_code(&theory->diagnostics, draft->text, "a program", &code)
            ? parse_program_definition(diagnostics_for(theory, code), &theory->programs,
                                       &draft->head, code)
            : NULL;
    if (body)
        draft->global.body[STAGE_RAW] = draft->global.body[STAGE_SIMPLIFIED] = body;
}

static void withdraw(Theory *theory, Draft *draft) {
    draft->standing = STANDING_BAD;
    names_put(&theory->arena, &theory->programs.globals, draft->global.name, NULL);
    names_put(&theory->arena, &theory->programs.unavailable, draft->global.name,
              "it is faulty, or uses something that is");
}

/* A program is good if it was read, and all that it uses are good and do not lead back to it. */
static void settle(Theory *theory, Draft *first) {
    VECTOR(Draft *) path = {0};
    VECTOR_PUSH(&theory->arena, path, first);
    while (path.count) {
        Draft *draft = VECTOR_LAST(path);
        Draft *used =
            draft->uses_checked < draft->uses.count ? draft->uses.items[draft->uses_checked] : NULL;
        draft->standing = STANDING_OPEN;
        if (used && used->standing == STANDING_UNSEEN) {
            VECTOR_PUSH(&theory->arena, path, used);
        } else if (used && used->standing == STANDING_GOOD) {
            draft->uses_checked++;
            draft->cites_unproved |= used->cites_unproved;
        } else if (!used && draft->global.body[STAGE_RAW]) {
            read_again(theory, draft);
            draft->global.unproved = draft->cites_unproved;
            VECTOR_POP(path)->standing = STANDING_GOOD;
        } else {
            if (used && used->standing == STANDING_OPEN && !prover_must_stop(&theory->prover))
                diagnose(
                    &theory->diagnostics, draft->global.where,
                    "%s and %s use each other; a program may be recursive only in its own name",
                    used->global.name, draft->global.name);
            withdraw(theory, VECTOR_POP(path));
        }
    }
}

/* Even when reading has stopped, so that no name is left without a body. */
static void settle_all(Loader *loader) {
    const Node *section = node_get(loader->root, "programs");
    for (size_t i = 0; section && i < section->items.count; i++) {
        Draft *draft = table_get_mutable(&loader->drafts, section->items.items[i]);
        if (draft && draft->standing == STANDING_UNSEEN)
            settle(loader->theory, draft);
        if (draft && draft->standing == STANDING_GOOD)
            VECTOR_PUSH(&loader->theory->arena, loader->file->programs, &draft->written);
    }
}

static void read_example(Loader *loader, const Node *node) {
    Theory *theory = loader->theory;
    Example *example = ARENA_NEW(&theory->arena, Example);
    Snippet code;
    if (!node_code(&theory->diagnostics, loader_entry(loader, node, "run", &example->entry),
                   "an example", &code) ||
        needs_unavailable(theory, code))
        return;
    example->entry.name = text_squeeze(&theory->arena, code.text);
    example->program = parse_program(diagnostics_for(theory, code), &theory->programs, code);
    if (example->program)
        VECTOR_PUSH(&theory->arena, loader->file->examples, example);
}

void load_programs(Loader *loader) {
    loader_each(loader, "programs", NODE_MAP, name_program);
    if (loader->drafts.count)
        loader_each(loader, "programs", NODE_MAP, read_program);
    settle_all(loader);
}

void load_examples(Loader *loader) {
    loader_each(loader, "examples", NODE_LIST, read_example);
}

void name_auxiliary_programs(Theory *theory) {
    ProgramScope *scope = &theory->programs;
    for (size_t i = 0; i < theory->extractor.made.count; i++) {
        Global *global = theory->extractor.made.items[i];
        const Theorem *theorem = theory_theorem(theory, global->name);
        if (!global->body[STAGE_SIMPLIFIED] ||
            (theorem && global->derivation == theorem_proof(theorem)))
            continue;
        while (names_get(&scope->globals, global->name) || theory_theorem(theory, global->name))
            global->name = text_format(&theory->arena, "%s'", global->name);
        names_put(&theory->arena, &scope->globals, global->name, global);
    }
    choices_give_way(&theory->arena, &scope->choices, &scope->globals);
    choices_give_way(&theory->arena, &scope->choices, &scope->unavailable);
}
