/* A handout: definitions, axioms, and each theorem with its derivation and its program. */
#include "core/export/latex.h"

#include "core/logic/print.h"
#include "core/program/print.h"
#include "core/program/type.h"

enum { LINE_WIDTH = 96, LONGEST_HEADING = 200 };

static const char PREAMBLE[] =
    "% A handout exported by ifp. Compile it with pdflatex.\n"
    "\\documentclass[a4paper]{article}\n"
    "\\usepackage[margin=2cm]{geometry}\n"
    "\\usepackage{amsmath,amssymb,graphicx,bussproofs}\n"
    "\\setlength{\\parindent}{0pt}\n"
    "\\setlength{\\parskip}{0.5ex}\n"
    "\\raggedbottom\n"
    "\\sloppy\n"
    "% A character that the standard fonts lack.\n"
    "\\newcommand{\\codepoint}[1]{\\mbox{\\footnotesize\\upshape[U+#1]}}\n"
    "\\newcommand{\\indentby}[1]{\\hspace*{\\dimexpr 0.5em*#1\\relax}}\n"
    "\\newcommand{\\rows}[1]{\\vbox{\\halign{$##$\\hfil\\cr#1\\crcr}}}\n"
    "\\newcommand{\\from}[1]{\\mbox{\\scriptsize #1}}\n"
    "\\newcommand{\\by}[1]{\\RightLabel{\\from{#1}}}\n"
    "\\newcommand{\\assumed}[2]{$\\left[\\vcenter{\\hbox{#2}}\\right]^{\\from{#1}}$}\n"
    "\\newcommand{\\stepnote}[2]{\\nopagebreak{\\small\\leftskip=2em\\textsf{#1}: #2\\par}}\n"
    "\\newcommand{\\note}[1]{\\nopagebreak{}#1\\par}\n"
    "\\newcommand{\\aside}[1]{\\nopagebreak{\\leftskip=3em #1\\par}}\n"
    "% A displayed line and a tree each shrink if they must, to fit the page.\n"
    "\\newsavebox{\\fitted}\n"
    "\\newcommand{\\fit}[1]{\\sbox{\\fitted}{#1}%\n"
    "  "
    "\\ifdim\\wd\\fitted>\\linewidth\\sbox{\\fitted}{\\resizebox{\\linewidth}{!}{\\usebox{\\fitted}"
    "}}\\fi\n"
    "  \\ifdim\\dimexpr\\ht\\fitted+\\dp\\fitted>0.9\\textheight\n"
    "    \\sbox{\\fitted}{\\resizebox*{!}{0.9\\textheight}{\\usebox{\\fitted}}}\\fi\n"
    "  \\usebox{\\fitted}}\n"
    "\\newcommand{\\shown}[1]{{\\parskip=0pt\\leavevmode\\fit{\\quad$#1$}\\par}}\n"
    "\\newenvironment{derivation}[1]{\\par\\medskip\\begin{minipage}{\\linewidth}\\emph{#1}"
    "\\par\\small}\n"
    "  {\\centering\\fit{\\DisplayProof}\\par\\end{minipage}\\par\\nopagebreak\\smallskip}\n"
    "\\newcommand{\\entry}[1]{\\par\\medbreak\\textbf{#1}"
    "\\par\\nopagebreak\\smallskip\\nopagebreak}\n"
    "\\begin{document}\n";

static const char LEGEND[] =
    "{\\small In the trees, $[A]^u$ is the assumption $u$ or a conjunct of it, a double bar is\n"
    "several uses of one rule, ? is a hole, and $\\mathcal{D}_n$ stands for the tree with that "
    "number.\\par}\n";

typedef struct Handout {
    Export *export;
    Table listed; /* each Global that has a place in it */
} Handout;

static void write_lines(Export *export, const Layout *layout) {
    const Lines lines = layout_lines(layout, LINE_WIDTH);
    for (size_t i = 0; i < lines.count && export_spend(export, EXPORT_COST_OF_TEXT); i++) {
        buffer_add(&export->out, "\\shown{");
        latex_math(&export->out, &lines.items[i]);
        buffer_add(&export->out, i == 0 && lines.count > 1 ? "}\\nopagebreak\n" : "}\n");
    }
}

static void write_heading(Export *export, const char *command, const char *text) {
    buffer_format(&export->out, "\n\\%s{", command);
    latex_prose(&export->out, text_shorten(export->arena, text, LONGEST_HEADING), false);
    buffer_add(&export->out, "}\n");
}

/* `command` is "note", or "aside" to set it in under an entry of a list. */
static void write_note(Export *export, const char *command, const char *note) {
    if (!note)
        return;
    buffer_format(&export->out, "\\%s{", command);
    latex_prose(&export->out, note, true);
    buffer_add(&export->out, "}\n");
}

static void write_statement(Export *export, const Fact *fact, bool named) {
    const Statement *stated = statement(fact);
    Arena scratch = {0};
    Layout layout = latex_layout(&scratch);
    layout_open(&layout, 2);
    if (named || stated->parameters.count) {
        layout_text(&layout, STYLE_NAME, stated->name);
        print_parameters(&layout, stated->parameters);
        layout_plain(&layout, " :");
        layout_break(&layout);
    }
    print_formula(&layout, stated->formula);
    layout_close(&layout);
    write_lines(export, &layout);
    arena_release(&scratch);
}

static void write_axioms(Export *export, const char *heading, Axioms axioms) {
    if (axioms.count)
        write_heading(export, "section*", heading);
    for (size_t i = 0; i < axioms.count; i++) {
        buffer_add(&export->out, i ? "\\medbreak\n" : "");
        write_statement(export, axioms.items[i]->fact, true);
        write_note(export, "aside", axioms.items[i]->entry.note);
    }
}

static void write_vocabulary(Export *export) {
    const Vocabulary vocabulary = export_vocabulary(export, true);
    if (vocabulary.data.count)
        write_heading(export, "section*", "Data types");
    for (size_t i = 0; i < vocabulary.data.count; i++) {
        Layout layout = latex_layout(export->arena);
        print_data(&layout, vocabulary.data.items[i]->sort);
        buffer_add(&export->out, i ? "\\medbreak\n" : "");
        write_lines(export, &layout);
        write_note(export, "aside", vocabulary.data.items[i]->entry.note);
    }
    if (vocabulary.definitions.count)
        write_heading(export, "section*", "Definitions");
    for (size_t i = 0; i < vocabulary.definitions.count; i++) {
        Layout layout = latex_layout(export->arena);
        print_defined(&layout, vocabulary.definitions.items[i]);
        buffer_add(&export->out, i ? "\\medbreak\n" : "");
        write_lines(export, &layout);
        write_note(export, "aside", vocabulary.definitions.items[i]->entry.note);
    }
    write_axioms(export, "Laws", vocabulary.laws);
    write_axioms(export, "Axioms", vocabulary.axioms);
}

static void write_program(Export *export, const Global *global) {
    Arena scratch = {0};
    Layout layout = latex_layout(&scratch);
    if (global->type) {
        layout_open(&layout, 4);
        layout_text(&layout, STYLE_NAME, global->name);
        layout_plain(&layout, " : ");
        print_type(&layout, global->type);
        layout_close(&layout);
        layout_newline(&layout);
    }
    print_equation(&layout, global->name, global->body[export->stage], (PrintOptions){0});
    write_lines(export, &layout);
    arena_release(&scratch);
}

/* A theorem's program, and those that it uses which the handout does not show elsewhere. */
static void write_programs(Handout *handout, const Global *global) {
    Export *export = handout->export;
    if (global->type->kind == TYPE_UNIT) {
        buffer_add(&export->out, "The statement is Harrop, so the proof yields no program.\\par\n");
        return;
    }
    buffer_format(&export->out, "\\entry{Program \\textmd{(%s)}}\n", export_stage_name(export));
    write_program(export, global);
    Arena scratch = {0};
    const Globals used = program_dependencies(&scratch, global->body[export->stage], export->stage);
    export_spend(export, used.count);
    for (size_t i = used.count; i-- > 0;)
        if (!table_get(&handout->listed, used.items[i])) {
            table_put(export->arena, &handout->listed, used.items[i], used.items[i]);
            buffer_add(&export->out, "\\smallbreak\n");
            write_program(export, used.items[i]);
        }
    arena_release(&scratch);
}

static void write_theorem(Handout *handout, const Theorem *theorem, size_t number) {
    Export *export = handout->export;
    write_heading(export, "subsection*",
                  text_format(export->arena, "Theorem %zu: %s", number, theorem->entry.name));
    write_statement(export, theorem->fact, false);
    write_note(export, "note", theorem->entry.note);
    buffer_add(&export->out, "\\nopagebreak{\\small(");
    latex_prose(&export->out, theorem_status(export->arena, theorem, true), false);
    buffer_add(&export->out, ")\\par}\n");
    latex_derivation(export, theorem_proof(theorem));
    if (theorem->program) {
        table_put(export->arena, &handout->listed, theorem->program, theorem);
        write_programs(handout, theorem->program);
    }
}

static void write_examples(Export *export) {
    if (export->examples.count)
        write_heading(export, "section*", "Examples to run");
    for (size_t i = 0; i < export->examples.count; i++) {
        Layout layout = latex_layout(export->arena);
        print_program(&layout, export->examples.items[i]->program, (PrintOptions){0});
        buffer_add(&export->out, i ? "\\medbreak\n" : "");
        write_lines(export, &layout);
        write_note(export, "aside", export->examples.items[i]->entry.note);
    }
}

void latex_begin(Export *export, const char *title) {
    buffer_add(&export->out, PREAMBLE);
    buffer_add(&export->out, "\\begin{center}\\LARGE");
    write_heading(export, "textbf", title);
    buffer_add(&export->out, "\\end{center}\n");
}

void latex_end(Export *export) {
    buffer_add(&export->out, "\\end{document}\n");
}

void export_latex(Export *export) {
    const TheoryFile *file = export->theory->main;
    Handout handout = {export};
    latex_begin(export, export_title(export));
    write_note(export, "note", file->note);
    buffer_add(&export->out, export->theorems.count ? LEGEND : "");
    write_vocabulary(export);
    if (export->theorems.count)
        write_heading(export, "section*", "Theorems");
    for (size_t i = 0; i < export->theorems.count && !export->fault; i++)
        write_theorem(&handout, export->theorems.items[i], i + 1);
    for (size_t i = 0; !export->only && i < file->programs.count; i++) {
        if (i == 0)
            write_heading(export, "section*", "Programs written by hand");
        buffer_add(&export->out, i ? "\\medbreak\n" : "");
        write_program(export, file->programs.items[i]->program);
        write_note(export, "aside", file->programs.items[i]->entry.note);
    }
    write_examples(export);
    latex_end(export);
}
