#include "tui/commands/commands.h"

#include "core/base/limits.h"
#include "core/extract/simplify.h"
#include "core/program/print.h"
#include "tui/listing.h"

#include <stdio.h>

static void print_rewrites(Invocation *invocation, const Global *global) {
    Rewrites rewrites = {0};
    simplify(&invocation->arena, global->body[STAGE_RAW], &rewrites);
    for (size_t i = 0; i <= rewrites.count && !ferror(stdout); i++) {
        Arena scratch = {0};
        Layout out = {.arena = &scratch, .charset = invocation->charset};
        const bool last = i == rewrites.count;
        print_equation(&out, global->name,
                       last ? global->body[STAGE_SIMPLIFIED] : rewrites.items[i].before,
                       (PrintOptions){0});
        say_layout(invocation, &out);
        arena_release(&scratch);
        if (!last)
            say(invocation, "\n%zu. %s: %s\n\n", i + 1, rewrites.items[i].rule->name,
                rewrites.items[i].rule->schema);
    }
}

Status command_extract(Invocation *invocation) {
    const Options *options = &invocation->options;
    const char *name = options->operands.items[1];
    if (!load_checked(invocation, options->operands.items[0]))
        return STATUS_FAULT;
    const Global *global = names_get(&invocation->theory->programs.globals, name);
    const Theorem *theorem = global && !global->derivation ? NULL : find_theorem(invocation, name);
    if (!global)
        return STATUS_FAULT;
    if (theorem && theorem->too_large_to_simplify &&
        (options->stage == STAGE_SIMPLIFIED || (options->given & OPTION_REWRITES)))
        return fail(invocation,
                    "simplifying %s passes the limit on work; --stage raw still shows its program",
                    name);
    if (options->given & OPTION_CORE) {
        const char *text =
            program_core_text(&invocation->arena, global->body[options->stage], options->stage);
        if (!text)
            return fail(invocation, "with every name written out, %s passes the limit of %d nodes",
                        name, LIMIT_PROGRAM_SIZE);
        say(invocation, "%s\n", text);
    } else if (theorem && (options->given & OPTION_REWRITES)) {
        print_rewrites(invocation, global);
    } else {
        Layout out = invocation_layout(invocation);
        list_with_dependencies(&out, global, options->stage);
        say_layout(invocation, &out);
    }
    return STATUS_OK;
}
