#include "tui/commands/check.h"

#include "core/export/marking.h"
#include "core/extract/realize.h"
#include "core/load/sound.h"
#include "core/logic/print.h"

#include <stdio.h>

static void list_theorem(Invocation *invocation, const Theorem *theorem) {
    const Statement *stated = statement(theorem->fact);
    Arena scratch = {0};
    Layout out = {.arena = &scratch, .charset = invocation->charset};
    layout_open(&out, 6);
    layout_format(&out, STYLE_PLAIN, "  %s %s", theorem->checks ? "✓" : "✗", stated->name);
    print_parameters(&out, stated->parameters);
    layout_plain(&out, " :");
    layout_fill(&out);
    print_formula(&out, stated->formula);
    layout_newline(&out);
    layout_prose(&out, STYLE_FAINT, theorem_status(out.arena, theorem, true));
    if (!stated->is_rifp && formula_is_data(&invocation->theory->logic, stated->formula)) {
        layout_text(&out, STYLE_FAINT, ";");
        layout_fill(&out);
        layout_text(&out, STYLE_FAINT, "a data formula");
    }
    if (theorem->is_sound) {
        layout_newline(&out);
        layout_prose(&out, STYLE_FAINT,
                     "sound: RIFP proves that its raw and its simplified program realize it");
    }
    layout_close(&out);
    say_layout(invocation, &out);
    arena_release(&scratch);
    if (theorem->too_large_to_simplify)
        remark(invocation,
               "simplifying %s passes the limit on work, so it has only its raw program",
               stated->name);
    if (!stated->is_rifp && program_word_is_reserved(stated->name))
        remark(invocation, "%s is also part of the notation for programs, which comes first there",
               stated->name);
}

static const Theory *load_and_check(Invocation *invocation, const char *name) {
    Theory *theory = load(invocation, name);
    if (invocation->options.given & OPTION_SOUNDNESS)
        theory_check_soundness(theory);
    return theory;
}

static Status check_file(Invocation *invocation, const char *name) {
    const Theory *theory = load_and_check(invocation, name);
    report_hidings(invocation, theory);
    const TheoryFile *file = theory->main;
    const size_t faults = theory->diagnostics.list.count;
    size_t checked = 0;
    for (size_t i = 0; file && i < file->theorems.count; i++)
        checked += file->theorems.items[i]->checks;
    if (file && (file->theorems.count || file->unread.count || !faults)) {
        const char *shown = text_visible(&invocation->arena, name, invocation->charset);
        if (faults)
            say(invocation, "%s: %s\n", shown, theory_fault_counts(&invocation->arena, theory));
        else
            say(invocation, "%s: %zu theorem%s checked\n", shown, checked, plural(checked));
        for (size_t i = 0; i < file->theorems.count; i++)
            list_theorem(invocation, file->theorems.items[i]);
        for (size_t i = 0; i < file->unread.count; i++)
            say(invocation, "  ✗ %s\n      not checked\n", file->unread.items[i]);
    }
    return report(invocation, &theory->diagnostics);
}

/* Faults go in the document, and not to stderr. */
static Status check_as_json(Invocation *invocation) {
    Arena scratch = {0};
    Buffer out = {.arena = &scratch};
    Json json = {&out};
    bool checked = true;
    json_open(&json, NULL, '{');
    json_number(&json, "ifp", FORMAT_VERSION);
    json_open(&json, "files", '[');
    for (size_t i = 0; i < invocation->options.operands.count; i++) {
        const char *name = invocation->options.operands.items[i];
        const Theory *theory = load_and_check(invocation, name);
        checked &= theory->diagnostics.list.count == 0;
        mark_file(&json, theory, name);
        (void)fputs(buffer_text(&out), stdout);
        arena_release(&scratch);
        out = (Buffer){.arena = &scratch};
    }
    json_close(&json, ']');
    json_close(&json, '}');
    (void)fputs(buffer_text(&out), stdout);
    arena_release(&scratch);
    return checked ? STATUS_OK : STATUS_FAULT;
}

Status command_check(Invocation *invocation) {
    if (invocation->options.given & OPTION_JSON)
        return check_as_json(invocation);
    Status status = STATUS_OK;
    for (size_t i = 0; i < invocation->options.operands.count; i++)
        if (check_file(invocation, invocation->options.operands.items[i]) != STATUS_OK)
            status = STATUS_FAULT;
    return status;
}
