#include "tui/commands/extract.h"

#include "core/base/letters.h"
#include "core/base/limits.h"
#include "core/extract/realize.h"
#include "core/extract/simplify.h"
#include "core/logic/occurrence.h"
#include "core/program/print.h"
#include "tui/model/listing.h"

#include <stdio.h>

static void print_rewrites(Invocation *invocation, const Global *global) {
    const Rewrites rewrites = simplify_stepwise(&invocation->arena, global);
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

static void print_statement_realized(Layout *out, Realizing *realizing, const Statement *stated) {
    Realizing folded = {.logic = realizing->logic};
    layout_open(out, 2);
    print_realizes(out, &folded, stated->formula, stated->name);
    if (folded.more && realizing->levels) {
        layout_plain(out, " =");
        layout_break(out);
        print_realizes(out, realizing, stated->formula, stated->name);
    } else {
        print_realizes(&(Layout){.arena = out->arena}, realizing, stated->formula, NULL);
    }
    layout_close(out);
}

static Status print_realizability(Invocation *invocation, const char *name) {
    Theory *theory = invocation->theory;
    const Theorem *theorem = theory_theorem(theory, name);
    const Axiom *axiom = names_get(&theory->axioms, name);
    const Defined *defined = names_get(&theory->defined, name);
    const Definition *definition = defined && !theorem && !axiom ? defined->definition : NULL;
    if (!theorem && !axiom && !definition) {
        Suggestion near = {.typed = name};
        suggest_names(&near, &theory->theorems);
        suggest_names(&near, &theory->axioms);
        suggest_names(&near, &theory->defined);
        if (defined)
            return fail(invocation, "%s is a term, and only formulas have realizers", name);
        return fail(invocation, "%s has no theorem, axiom or definition called %s%s",
                    theory->main->source->path, name, suggestion_text(&invocation->arena, &near));
    }
    const TheoryFile *home = theorem ? theorem->entry.file
                             : axiom ? axiom->entry.file
                                     : defined->entry.file;
    if (home && home->is_rifp)
        return fail(invocation, "%s belongs to RIFP, and only formulas of IFP have realizers",
                    name);
    const Options *options = &invocation->options;
    Realizing realizing = {&theory->logic,
                           options->given & OPTION_LEVELS ? options->levels : EVERY_LEVEL};
    Layout out = invocation_layout(invocation);
    const Formula *formula = NULL;
    if (definition) {
        Logic *logic = &theory->logic;
        logic->work = 0;
        formula = formula_atom(logic, predicate_defined(logic, definition, definition->parameters),
                               variables_as_terms(logic, definition->variables));
        print_realizes_definition(&out, &realizing, definition);
    } else {
        const Statement *stated = statement(theorem ? theorem->fact : axiom->fact);
        formula = stated->formula;
        print_statement_realized(&out, &realizing, stated);
    }
    if (realizing.mentioned.count > (definition && definition->self ? 1 : 0))
        layout_newline(&out);
    print_realizes_mentioned(&out, &realizing, definition);
    say_layout(invocation, &out);
    if (formula_is_data(&theory->logic, formula))
        say(invocation, "\n%s is a data formula: %s.\n", name,
            formula_is_harrop(formula, (Predicates){0}) ? "it is Harrop, so only Nil realizes it"
                                                        : "its realizers contain no functions");
    if (realizing.cut)
        remark(invocation, "the rest passes the limit of %d nodes", LIMIT_REALIZE_WORK);
    else if (realizing.more)
        remark(invocation, "more levels remain");
    return STATUS_OK;
}

Status command_extract(Invocation *invocation) {
    const Options *options = &invocation->options;
    const char *name = name_normal(&invocation->arena, options->operands.items[1]);
    const unsigned for_programs =
        options->given & (OPTION_STAGE | OPTION_CORE | OPTION_REWRITES | OPTION_PARTIAL);
    if ((options->given & OPTION_REALIZES) && for_programs)
        return fail_usage(invocation, "--realizes does not go with %s", option_name(for_programs));
    if ((options->given & OPTION_LEVELS) && !(options->given & OPTION_REALIZES))
        return fail_usage(invocation, "--levels goes only with --realizes");
    if (!load_checked(invocation, options->operands.items[0]))
        return STATUS_FAULT;
    if (options->given & OPTION_REALIZES)
        return print_realizability(invocation, name);
    const Global *global = names_get(&invocation->theory->programs.globals, name);
    const Theorem *theorem = global && !global->derivation ? NULL : find_theorem(invocation, name);
    if (!global)
        return STATUS_FAULT;
    if (theorem && theorem->too_large_to_simplify &&
        (options->stage == STAGE_SIMPLIFIED || (options->given & OPTION_REWRITES)))
        return fail(invocation,
                    "simplifying %s passes the limit on work; --stage raw still shows its program",
                    name);
    remark_if_unproved(invocation, build_global((Builder){&invocation->arena}, global));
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
