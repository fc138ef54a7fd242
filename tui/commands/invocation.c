#include "tui/commands/invocation.h"

#include "core/program/caveat.h"
#include "core/program/hole.h"
#include "core/reals/meaning.h"

#include <stdio.h>

/* Write errors are found once, when main closes stdout. */
void say(Invocation *invocation, const char *format, ...) {
    Arena scratch = {0};
    va_list arguments;
    va_start(arguments, format);
    (void)fputs(text_visible_lines(&scratch, text_vformat(&scratch, format, arguments),
                                   invocation->charset),
                stdout);
    va_end(arguments);
    arena_release(&scratch);
}

Layout invocation_layout(Invocation *invocation) {
    return (Layout){.arena = &invocation->arena, .charset = invocation->charset};
}

void say_layout(const Invocation *invocation, const Layout *layout) {
    (void)puts(layout_string(layout, invocation->width));
}

PRINTF_LIKE(3, 0)
static void complain(Invocation *invocation, const char *kind, const char *format,
                     va_list arguments) {
    const char *message = text_vformat(&invocation->arena, format, arguments);
    (void)fflush(stdout);
    (void)fprintf(stderr, "ifp: %s%s\n", kind,
                  text_visible(&invocation->arena, message, invocation->charset));
}

void remark(Invocation *invocation, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    complain(invocation, "", format, arguments);
    va_end(arguments);
}

Status fail(Invocation *invocation, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    complain(invocation, "error: ", format, arguments);
    va_end(arguments);
    return STATUS_FAULT;
}

Status fail_usage(Invocation *invocation, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    complain(invocation, "", format, arguments);
    va_end(arguments);
    (void)fputs("Try 'ifp --help'.\n", stderr);
    return STATUS_USAGE;
}

Status report(Invocation *invocation, const Diagnostics *diagnostics) {
    (void)fflush(stdout);
    for (size_t i = 0; i < diagnostics->list.count; i++)
        (void)fputs(
            diagnostic_text(&invocation->arena, diagnostics->list.items[i], invocation->charset),
            stderr);
    return diagnostics->list.count ? STATUS_FAULT : STATUS_OK;
}

void report_warnings(Invocation *invocation, const Diagnostics *diagnostics) {
    for (size_t i = 0; i < diagnostics->warnings.count; i++)
        (void)fprintf(
            stderr, "%s\n",
            text_visible(&invocation->arena, diagnostics->warnings.items[i], invocation->charset));
}

void report_hidings(Invocation *invocation, const Theory *theory) {
    Arena *arena = &invocation->arena;
    (void)fflush(stdout);
    for (size_t i = 0; i < theory->hidings.count; i++) {
        const Diagnostic *warning = theory->hidings.items[i];
        const Location where = warning->where;
        const char *place = where.source ? text_format(arena, "%s:%zu:%zu", where.source->path,
                                                       location_line(where), location_column(where))
                                         : "ifp";
        (void)fprintf(stderr, "%s: warning: %s\n", text_visible(arena, place, invocation->charset),
                      text_visible(arena, warning->message, invocation->charset));
    }
}

Theory *load(Invocation *invocation, const char *name) {
    theory_free(invocation->theory);
    invocation->theory =
        (invocation->options.given & OPTION_PARTIAL ? theory_load_partial
                                                    : theory_load)(name, invocation->library);
    report_warnings(invocation, &invocation->theory->diagnostics);
    return invocation->theory;
}

/* A file of exercises is still of use while some are open, so holes alone do not stop a command.
 * Without --partial, nothing that has a hole has a program. */
Theory *load_checked(Invocation *invocation, const char *name) {
    Theory *theory = load(invocation, name);
    if (theory_error_count(theory) == 0)
        return theory;
    report(invocation, &theory->diagnostics);
    if (theory->main && theory->main->theorems.count)
        remark(invocation, "stopping, as the file has errors; a faulty step can wait as todo");
    return NULL;
}

const Theorem *find_theorem(Invocation *invocation, const char *name) {
    const Theory *theory = invocation->theory;
    const Theorem *theorem = theory_theorem(theory, name);
    Suggestion near = {.typed = name};
    suggest_names(&near, &theory->theorems);
    if (!theorem) {
        fail(invocation, "%s has no theorem called %s%s", theory->main->source->path, name,
             suggestion_text(&invocation->arena, &near));
    } else if (statement(theorem->fact)->is_rifp) {
        fail(invocation, "%s has no program: it is a theorem of RIFP", name);
    } else if (!theorem_any_program(theorem)) {
        report(invocation, &theory->diagnostics);
        fail(invocation, "%s has no program: %s", name,
             theorem_status(&invocation->arena, theorem, false));
    }
    return theorem && theorem_any_program(theorem) ? theorem : NULL;
}

void remark_if_unproved(Invocation *invocation, const Program *program) {
    const char *names =
        invocation->theory->is_partial ? program_unproved_text(&invocation->arena, program) : NULL;
    if (names)
        remark(invocation, "unproved: this rests on the unfinished proof of %s", names);
}

const Program *read_expression(Invocation *invocation, const char *text) {
    Diagnostics diagnostics = {.arena = &invocation->arena};
    const Program *program = parse_program(&diagnostics, &invocation->theory->programs,
                                           snippet_new(&invocation->arena, "<expression>", text));
    report(invocation, &diagnostics);
    const char *caveat =
        program ? program_caveat(&invocation->arena, &invocation->theory->programs, text, program)
                : NULL;
    if (caveat)
        remark(invocation, "%s", caveat);
    const char *objection =
        program ? meaning_of_program(&invocation->arena, program).objection : NULL;
    if (objection)
        remark(invocation, "%s; so no theorem speaks for the result", objection);
    if (program)
        remark_if_unproved(invocation, program);
    return program;
}
