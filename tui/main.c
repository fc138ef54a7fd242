#include "tui/commands/calculate.h"
#include "tui/commands/check.h"
#include "tui/commands/data.h"
#include "tui/commands/export.h"
#include "tui/commands/extract.h"
#include "tui/commands/gtos.h"
#include "tui/commands/mark.h"
#include "tui/commands/reduce.h"
#include "tui/commands/run.h"
#include "tui/commands/stog.h"
#include "tui/commands/view.h"

#include <errno.h>
#include <langinfo.h>
#include <locale.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { USUAL_WIDTH = 80, NARROWEST = 20, WIDEST = 1000, ANY_NUMBER = 1 << 30 };

/* A command runs once its options and the number of its operands have been checked. */
typedef struct Command {
    const char *name; /* "" for the visualiser */
    Status (*run)(Invocation *invocation);
    size_t least_operands, most_operands;
    unsigned options;
    const char *usage, *help;
    bool gives_way; /* its name alone once opened a file, and still does if there is one here */
} Command;

static const Command COMMANDS[] = {
    {"", command_view, 0, 1, OPTION_EXPRESSION | OPTION_PARTIAL | OPTION_STAGE | OPTION_THEME,
     "[FILE] [-e EXPR]", "show a proof, its program and its reduction"},
    {"check", command_check, 1, ANY_NUMBER, OPTION_JSON | OPTION_SOUNDNESS, "check FILE...",
     "check proofs, and list the axioms of each"},
    {"mark", command_mark, 2, ANY_NUMBER, OPTION_JSON, "mark SET ANSWER...",
     "mark answers to a set of exercises, as CSV", true},
    {"extract", command_extract, 2, 2,
     OPTION_PARTIAL | OPTION_STAGE | OPTION_CORE | OPTION_REWRITES | OPTION_REALIZES |
         OPTION_LEVELS,
     "extract FILE THEOREM", "print a theorem's program and its type"},
    {"reduce", command_reduce, 2, 2,
     OPTIONS_OF_VALUES | OPTION_PARTIAL | OPTION_DEPTH | OPTION_STEPS | OPTION_TRACE | OPTION_TERM,
     "reduce FILE EXPR --steps N", "print the approximation after N steps"},
    {"run", command_run, 2, 2, OPTIONS_OF_VALUES | OPTION_PARTIAL | OPTION_DEPTH, "run FILE EXPR",
     "print the value, by lazy evaluation"},
    {"calculate", command_calculate, 2, 2,
     OPTION_STAGE | OPTION_DIGITS | OPTION_DEPTH | OPTION_STEPS | OPTION_LATEX | OPTION_PARTIAL,
     "calculate FILE EXPR", "print each call, with its equation", true},
    {"stog", command_stog, 1, 1, OPTIONS_OF_VALUES, "stog INPUT",
     "convert 1/3, sqrt(1/2), ... to Gray code"},
    {"gtos", command_gtos, 1, 1, OPTIONS_OF_VALUES, "gtos INPUT",
     "convert a Gray code back to signed digits", true},
    {"tour", command_tour, 0, 1, OPTION_THEME, "tour [FILE]",
     "take the guided tour, or present your own"},
    {"export", command_export, 2, 3, OPTION_STAGE, "export FORMAT FILE [THEOREM]",
     "write haskell, latex, dot, smt2, json, rifp"},
};

static Status print_help(Invocation *invocation) {
    say(invocation, "ifp checks proofs in intuitionistic fixed point logic, extracts their "
                    "programs,\nand shows those run.\n\nUsage:\n");
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++)
        say(invocation, "  ifp %-30s%s\n", COMMANDS[i].usage, COMMANDS[i].help);
    say(invocation,
        "\nOptions:\n%s\nFILE is a path, or the name of a bundled file such as gray.yaml.\nThe "
        "manual is ifp(1), and ifp-proof(5) describes proof files.\n",
        options_help(&invocation->arena));
    return STATUS_OK;
}

/* Takes the command's name off the operands. */
static const Command *choose_command(Arena *arena, Options *options) {
    for (size_t i = 1; options->operands.count && i < COUNT_OF(COMMANDS); i++)
        if (text_equal(options->operands.items[0], COMMANDS[i].name)) {
            if (COMMANDS[i].gives_way && options->operands.count == 1 &&
                theory_locate(arena, COMMANDS[i].name, NULL))
                break;
            options->operands.items++;
            options->operands.count--;
            return &COMMANDS[i];
        }
    return &COMMANDS[0];
}

static Status dispatch(Invocation *invocation) {
    Options *options = &invocation->options;
    const Command *command = choose_command(&invocation->arena, options);
    if (command == COMMANDS && options->operands.count &&
        !theory_locate(&invocation->arena, options->operands.items[0], invocation->library)) {
        Suggestion near = {.typed = options->operands.items[0]};
        for (size_t i = 1; i < COUNT_OF(COMMANDS); i++)
            suggest_name(&near, COMMANDS[i].name);
        if (near.best || options->operands.count > 1)
            return fail_usage(invocation, "there is no command %s%s", near.typed,
                              suggestion_text(&invocation->arena, &near));
    }
    const unsigned misplaced = options->given & ~(command->options | OPTIONS_EVERYWHERE);
    if (misplaced)
        return fail_usage(invocation, "%s does not take %s",
                          *command->name ? command->name : "the visualiser",
                          option_name(misplaced));
    if (options->fused && !text_equal(command->name, "stog"))
        return fail_usage(invocation, "only ifp stog has the stage fused");
    if (options->operands.count < command->least_operands ||
        options->operands.count > command->most_operands)
        return fail_usage(invocation, "usage: ifp %s%s", command->usage,
                          options->operands.count > command->most_operands
                              ? " (put an expression with spaces in quotes)"
                              : "");
    return command->run(invocation);
}

static int output_width(void) {
    const char *columns = getenv("COLUMNS");
    const long width = columns ? strtol(columns, NULL, 10) : 0;
    return width >= NARROWEST && width <= WIDEST ? (int)width : USUAL_WIDTH;
}

static Status run(Invocation *invocation, int count, char **arguments) {
    Arena *arena = &invocation->arena;
    const char *fault = options_parse(arena, count, arguments, &invocation->options);
    const bool unicode =
        text_equal(nl_langinfo(CODESET), "UTF-8") && !(invocation->options.given & OPTION_ASCII);
    invocation->charset = unicode ? CHARSET_UNICODE : CHARSET_ASCII;
    if (fault)
        return fail_usage(invocation, "%s", fault);
    if (invocation->options.given & OPTION_HELP)
        return print_help(invocation);
    if (invocation->options.given & OPTION_VERSION) {
        say(invocation, "ifp %s\n", IFP_VERSION);
        return STATUS_OK;
    }
    const char *data = data_folder(arena, count ? arguments[0] : "ifp");
    invocation->library = text_format(arena, "%s/proofs", data);
    invocation->themes = text_format(arena, "%s/themes", data);
    invocation->width = output_width();
    return dispatch(invocation);
}

int main(int count, char **arguments) {
    (void)setlocale(LC_CTYPE, "");
    /* A closed pipe or a full quota then shows as a write error, which is reported. */
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
    Invocation invocation = {0};
    Status status = run(&invocation, count, arguments);
    if (fflush(stdout) != 0 || ferror(stdout))
        status = fail(&invocation, "cannot write the output: %s", strerror(errno));
    theory_free(invocation.theory);
    arena_release(&invocation.arena);
    return (int)status;
}
