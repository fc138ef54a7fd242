#include "tui/commands/commands.h"

#include "core/export/export.h"

#include <stdio.h>

typedef struct Format {
    const char *name;
    void (*write)(Export *export);
    bool needs_program; /* it cannot show a theorem with holes */
} Format;

static const Format FORMATS[] = {
    {"haskell", export_haskell, true}, {"latex", export_latex, false}, {"dot", export_dot, false},
    {"smt2", export_smt2, false},      {"json", export_json, false},
};

Status command_export(Invocation *invocation) {
    const Options *options = &invocation->options;
    Suggestion near = {.typed = options->operands.items[0]};
    const Format *format = NULL;
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        suggest_name(&near, FORMATS[i].name);
        if (text_equal(near.typed, FORMATS[i].name))
            format = &FORMATS[i];
    }
    if (!format)
        return fail_usage(invocation,
                          "the formats are haskell, latex, dot, smt2 and json, not %s%s",
                          near.typed, suggestion_text(&invocation->arena, &near));
    const Theory *theory = load_checked(invocation, options->operands.items[1]);
    if (!theory)
        return STATUS_FAULT;
    const char *name = options->operands.count > 2 ? options->operands.items[2] : NULL;
    const Theorem *only = name ? theory_theorem(theory, name) : NULL;
    if (name && (!only || format->needs_program) && !find_theorem(invocation, name))
        return STATUS_FAULT;
    Export export = export_open(&invocation->arena, theory, only, options->stage);
    format->write(&export);
    if (!export_spend(&export, 0))
        return fail(invocation, "cannot export %s: %s", options->operands.items[1], export.fault);
    (void)fputs(buffer_text(&export.out), stdout);
    return STATUS_OK;
}
