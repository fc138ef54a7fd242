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

static void read_program(Loader *loader, const Node *node) {
    Theory *theory = loader->theory;
    Diagnostics *diagnostics = &theory->diagnostics;
    HandWritten *written = ARENA_NEW(&theory->arena, HandWritten);
    const Node *text = loader_entry(loader, node, "program", &written->entry);
    ProgramHead head = {0};
    Snippet left;
    Snippet right;
    if (!node_code(diagnostics, node->key, "a name", &left) ||
        !parse_program_head(diagnostics, left, &head))
        return;
    const Global *earlier = names_get(&theory->programs.globals, head.name);
    if (earlier || theory_theorem(theory, head.name)) {
        report_redefinition(theory, node->key->where, head.name,
                            earlier ? &(Entry){.where = earlier->where} : NULL);
        return;
    }
    const Program *body =
        node_code(diagnostics, text, "a program", &right) && !needs_unavailable(theory, right)
            ? parse_program_definition(diagnostics, &theory->programs, &head, right)
            : NULL;
    if (!body) {
        names_put(&theory->arena, &theory->programs.unavailable, head.name,
                  "it is faulty, or uses something that is");
        return;
    }
    const Global global = {
        head.name, GLOBAL_HAND_WRITTEN, {body, body}, .where = written->entry.where};
    written->entry.name = head.name;
    written->program = arena_copy(&theory->arena, &global, sizeof global);
    names_put(&theory->arena, &theory->programs.globals, head.name, written->program);
    VECTOR_PUSH(&theory->arena, loader->file->programs, written);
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
    example->program = parse_program(&theory->diagnostics, &theory->programs, code);
    if (example->program)
        VECTOR_PUSH(&theory->arena, loader->file->examples, example);
}

void load_programs(Loader *loader) {
    loader_each(loader, "programs", NODE_MAP, read_program);
    loader_each(loader, "examples", NODE_LIST, read_example);
}
