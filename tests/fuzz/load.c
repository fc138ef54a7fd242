/* Any bytes as a proof file. What checks must be typed, and False needs an axiom. */
#include "core/load/file.h"
#include "core/load/yaml.h"
#include "core/logic/equal.h"
#include "core/logic/print.h"
#include "core/program/print.h"
#include "core/program/type.h"
#include "tests/fuzz/fuzz.h"

/* A made-up import could name any file on the machine, so only bundled ones are let through. */
static bool imports_a_path(Arena *arena, const char *bytes, size_t length) {
    Diagnostics ignored = {.arena = arena};
    const Source *source = source_decode(&ignored, "input", bytes, length);
    const Node *root = source ? yaml_read(&ignored, source) : NULL;
    const Node *list = root ? node_get(root, "import") : NULL;
    for (size_t i = 0; list && i < list->items.count; i++)
        if (strchr(list->items.items[i]->text, '/'))
            return true;
    return false;
}

static void inspect(Arena *arena, Theory *theory, const Theorem *theorem) {
    const Formula *formula = statement(theorem->fact)->formula;
    Layout out = {.arena = arena};
    print_formula(&out, formula);
    if (theorem->program) {
        require(theorem->axioms.count || !formula_is_false(&theory->logic, formula),
                "False is proved", theorem->entry.name);
        print_type(&out, theorem->program->type);
        for (Stage stage = 0; stage < STAGE_COUNT; stage++)
            print_equation(&out, theorem->entry.name, theorem->program->body[stage],
                           (PrintOptions){.budget = 1000});
    }
    layout_lines(&out, 40);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    Arena arena = {0};
    const char *text = length ? (const char *)bytes : "";
    if (!imports_a_path(&arena, text, length)) {
        Theory *theory = theory_load_bytes("proofs/input.yaml", text, length, "proofs");
        require_safe_messages(&arena, &theory->diagnostics);
        for (size_t i = 0; i < theory->diagnostics.list.count; i++) {
            const char *message = theory->diagnostics.list.items[i]->message;
            require(!text_starts_with(message, "the program of ") || strstr(message, "limit"),
                    "ill-typed", message);
        }
        for (size_t i = 0; theory->main && i < theory->main->theorems.count; i++)
            inspect(&arena, theory, theory->main->theorems.items[i]);
        theory_free(theory);
    }
    arena_release(&arena);
    return 0;
}
