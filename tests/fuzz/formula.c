/* Any text as a formula. One that reads must print as text that reads as the same formula. */
#include "core/logic/equal.h"
#include "core/logic/print.h"
#include "tests/fuzz/fuzz.h"

static const Formula *read_formula(Logic *logic, const VariableScope *scope, const char *text) {
    Diagnostics diagnostics = {.arena = logic->arena};
    Parser parser = {scanner_open(&diagnostics, snippet_new(logic->arena, "input", text)), logic,
                     &gray_theory()->signature, scope};
    const Formula *formula = parse_formula(&parser);
    const bool read = scan_finish(&parser.scanner) && !logic->fault;
    require_safe_messages(logic->arena, &diagnostics);
    return read ? formula : NULL;
}

enum { LONGEST_READ_BACK = 400 }; /* printing adds brackets, which may pass LIMIT_NESTING */

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    Arena arena = {0};
    Logic logic = gray_theory()->logic;
    logic.arena = &arena;
    const VariableScope x = {"x", variable_new(&logic, "x", logic.real), NULL};
    const Formula *formula =
        read_formula(&logic, &x, text_slice(&arena, length ? (const char *)bytes : "", length));
    const char *printed = formula ? formula_text(&arena, formula) : NULL;
    if (printed && strlen(printed) <= LONGEST_READ_BACK) {
        const Formula *again = read_formula(&logic, &x, printed);
        require((again && formula_equal(&logic, formula, again)) || logic.fault,
                "it reads back differently", printed);
    }
    arena_release(&arena);
    return 0;
}
