#include "core/export/latex_calculation.h"

#include "core/calculate/reason.h"
#include "core/export/latex.h"

enum { LINE_WIDTH = 90, TERM_BUDGET = 200 };

/* Each takes what stands in the margin, and a line of mathematics. */
static const char COMMANDS[] =
    "\\newcommand{\\term}[2]{{\\parskip=0pt\\leavevmode\\fit{\\makebox[3em][r]{\\from{#1}}\\qquad$#"
    "2$}\\par}}\n"
    "\\newcommand{\\reason}[2]{{\\parskip=0pt\\leavevmode\\fit{\\makebox[4.4em][r]{$#1$}"
    "\\qquad\\quad\\footnotesize$#2$}\\par\\nopagebreak}}\n";

void latex_calculation_begin(Export *export, const char *title) {
    latex_begin(export, title);
    buffer_add(&export->out, COMMANDS);
}

static void write_rows(Export *export, const char *command, const char *margin,
                       const Layout *layout) {
    const Lines lines = layout_lines(layout, LINE_WIDTH);
    for (size_t i = 0; i < lines.count && export_spend(export, EXPORT_COST_OF_TEXT); i++) {
        buffer_format(&export->out, "\\%s{%s}{", command, i ? "" : margin);
        latex_math(&export->out, &lines.items[i]);
        buffer_add(&export->out, "}\n");
    }
}

static void write_words(Export *export, const char *words) {
    buffer_add(&export->out, "\\reason{=}{\\mbox{");
    latex_prose(&export->out, words, false);
    buffer_add(&export->out, "}}\n");
}

void latex_calculation_line(Export *export, const BoardLine *before, const BoardLine *line) {
    Arena scratch = {0};
    Layout reason = {.arena = &scratch};
    Layout term = {.arena = &scratch};
    if (before)
        print_reason(&reason, before, TERM_BUDGET);
    if (before && before->tally.line + 1 < line->tally.line)
        write_words(export,
                    text_format(&scratch, "%zu calls", line->tally.calls - before->tally.calls));
    else if (before && before->move.kind != MOVE_CALL)
        write_words(export, layout_string(&reason, ONE_LINE));
    else if (before)
        write_rows(export, "reason", "=", &reason);
    print_board_term(&term, line, TERM_BUDGET);
    write_rows(export, "term", text_format(&scratch, "%zu", line->tally.line), &term);
    arena_release(&scratch);
}
