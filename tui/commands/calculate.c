#include "tui/commands/calculate.h"

#include "core/calculate/reason.h"
#include "core/export/latex.h"
#include "core/export/latex_calculation.h"
#include "core/program/hole.h"
#include "tui/commands/values.h"

#include <stdio.h>
#include <unistd.h>

enum { USUAL_LINES = 10000, TERMINAL_BUDGET = 200, MARGIN = 7, REASON_COLUMN = 40 };

typedef enum Medium { MEDIUM_PIPE, MEDIUM_TERMINAL, MEDIUM_LATEX } Medium;

typedef struct Writer {
    Invocation *invocation;
    Medium medium;
    Export export;
} Writer;

static void write_whole(Layout *out, const BoardLine *before, const BoardLine *line) {
    layout_plain(out, "= ");
    print_board_term(out, line, 0);
    layout_plain(out, "  -- ");
    print_reason(out, before, 0);
}

/* The reason goes beside the term if both fit, and otherwise under it. */
static void write_numbered(Layout *out, const BoardLine *before, const BoardLine *line, int width) {
    layout_format(out, STYLE_PLAIN, "%*zu %s ", MARGIN - 3, line->tally.line, before ? "=" : " ");
    layout_open_aligned(out);
    print_board_term(out, line, TERMINAL_BUDGET);
    layout_close(out);
    if (!before)
        return;
    Layout reason = {.arena = out->arena, .charset = out->charset};
    print_reason(&reason, before, TERMINAL_BUDGET);
    const int used = layout_lines(out, ONE_LINE).items[0].width + 2;
    const int room = width - layout_lines(&reason, ONE_LINE).items[0].width - 3;
    const int column = room < 2 * MARGIN ? 2 * MARGIN : room < REASON_COLUMN ? room : REASON_COLUMN;
    if (used > room)
        layout_newline(out);
    layout_format(out, STYLE_PLAIN, "%*s-- ",
                  used > room     ? column
                  : used < column ? column - used + 2
                                  : 2,
                  "");
    layout_open_aligned(out);
    print_reason(out, before, TERMINAL_BUDGET);
    layout_close(out);
}

static void write_line(Writer *writer, Arena *arena, const BoardLine *before,
                       const BoardLine *line) {
    Invocation *invocation = writer->invocation;
    Layout out = {.arena = arena, .charset = invocation->charset};
    if (writer->medium == MEDIUM_LATEX) {
        latex_calculation_line(&writer->export, before, line);
        return;
    }
    if (writer->medium == MEDIUM_TERMINAL)
        write_numbered(&out, before, line, invocation->width);
    else if (before)
        write_whole(&out, before, line);
    else
        layout_plain(&out, text_squeeze(arena, invocation->options.operands.items[1]));
    (void)puts(layout_string(&out, writer->medium == MEDIUM_PIPE ? ONE_LINE : invocation->width));
}

static void explain_end(Invocation *invocation, const BoardLine *last) {
    Layout out = invocation_layout(invocation);
    print_reason(&out, last, 0);
    if (last->move.kind <= MOVE_SIMPLIFY)
        remark(invocation, "stopping after %zu calls; --steps N allows more", last->tally.calls);
    else if (last->move.kind != MOVE_NONE_FINISHED)
        remark(invocation, "%s", layout_string(&out, ONE_LINE));
    else if (last->tally.cut && !window_was_chosen(&invocation->options))
        remark(invocation,
               "the value goes on; --digits K and --depth D set how much is worked out");
}

static void name_holes(Invocation *invocation, Calculation *calculation) {
    Arena *arena = &invocation->arena;
    const BoardLine line = calculation_line(calculation, arena, true);
    const Holes holes = holes_in_data(arena, line.whole.term ? line.whole.term : line.near.term);
    if (holes.count)
        remark(invocation, "⊥ waits for %s", holes_text(arena, holes));
}

static void write_lines(Writer *writer, Calculation *calculation, size_t most) {
    Arena arenas[2] = {0};
    BoardLine lines[2];
    for (size_t i = 0; !ferror(stdout) && !writer->export.fault; i++) {
        Arena *arena = &arenas[i % 2];
        BoardLine *line = &lines[i % 2];
        arena_release(arena);
        calculation_find(calculation, &(size_t){SIZE_MAX});
        *line = calculation_line(calculation, arena, writer->medium != MEDIUM_PIPE);
        if (line->whole.omitted && writer->medium == MEDIUM_PIPE) {
            remark(
                writer->invocation,
                "line %zu is too large or too deeply nested to print whole; the screen can go on",
                i + 1);
            break;
        }
        write_line(writer, arena, i ? &lines[1 - i % 2] : NULL, line);
        if (line->move.kind > MOVE_SIMPLIFY || i == most) {
            explain_end(writer->invocation, line);
            if (writer->invocation->theory->is_partial && line->move.kind == MOVE_NONE_FINISHED)
                name_holes(writer->invocation, calculation);
            break;
        }
        calculation_advance(calculation);
    }
    arena_release(&arenas[0]);
    arena_release(&arenas[1]);
}

Status command_calculate(Invocation *invocation) {
    const Options *options = &invocation->options;
    const Program *program = load_expression(invocation);
    if (!program)
        return STATUS_FAULT;
    Writer writer = {invocation, options->given & OPTION_LATEX ? MEDIUM_LATEX
                                 : isatty(STDOUT_FILENO)       ? MEDIUM_TERMINAL
                                                               : MEDIUM_PIPE};
    if (writer.medium == MEDIUM_LATEX) {
        writer.export = export_open(&invocation->arena, invocation->theory, NULL, options->stage);
        latex_calculation_begin(
            &writer.export,
            text_format(&invocation->arena, "%s%s", options->operands.items[1],
                        program_unproved_text(&invocation->arena, program) ? " (unproved)" : ""));
    }
    Calculation *calculation = calculation_new(program, options->stage, window_of_options(options));
    write_lines(&writer, calculation,
                !options->steps                    ? USUAL_LINES
                : mpz_fits_ulong_p(options->steps) ? mpz_get_ui(options->steps)
                                                   : SIZE_MAX);
    calculation_free(calculation);
    if (writer.export.fault)
        return fail(invocation, "%s", writer.export.fault);
    if (writer.medium == MEDIUM_LATEX) {
        latex_end(&writer.export);
        (void)fputs(buffer_text(&writer.export.out), stdout);
    }
    return STATUS_OK;
}
