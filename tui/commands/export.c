#include "tui/commands/export.h"

#include "core/base/letters.h"
#include "core/export/formats.h"

#include <stdio.h>

Status command_export(Invocation *invocation) {
    const Options *options = &invocation->options;
    Suggestion near = {.typed = options->operands.items[0]};
    const ExportFormat *format = export_format_find(&near);
    if (!format)
        return fail_usage(invocation, "the formats are %s, not %s%s",
                          export_format_names(&invocation->arena), near.typed,
                          suggestion_text(&invocation->arena, &near));
    Theory *theory = load_checked(invocation, options->operands.items[1]);
    if (!theory)
        return STATUS_FAULT;
    const char *name = options->operands.count > 2
                           ? name_normal(&invocation->arena, options->operands.items[2])
                           : NULL;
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
