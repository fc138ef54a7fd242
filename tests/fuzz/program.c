/* Any text as a program. One that reads must print as text that reads, and go through the type
 * checker. */
#include "core/program/print.h"
#include "core/program/typecheck.h"
#include "tests/fuzz/fuzz.h"

static const Program *read_program(Arena *arena, const char *text) {
    Diagnostics diagnostics = {.arena = arena};
    const Program *program =
        parse_program(&diagnostics, &gray_theory()->programs, snippet_new(arena, "input", text));
    require((program == NULL) == (diagnostics.list.count > 0),
            "a fault and its message do not go together", text);
    require_safe_messages(arena, &diagnostics);
    return program;
}

enum { LONGEST_READ_BACK = 400 }; /* printing adds brackets, which may pass LIMIT_NESTING */

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    Arena arena = {0};
    const Program *program =
        read_program(&arena, text_slice(&arena, length ? (const char *)bytes : "", length));
    if (program) {
        Layout out = {.arena = &arena};
        print_program(&out, program, (PrintOptions){.budget = 100000});
        const char *printed = layout_string(&out, ONE_LINE);
        require(strlen(printed) > LONGEST_READ_BACK || read_program(&arena, printed),
                "it does not read back", printed);
        typer_check(&(Typer){.arena = &arena}, program, NULL);
    }
    arena_release(&arena);
    return 0;
}
