#include "core/program/print.h"

#include "core/base/letters.h"
#include "core/program/outline.h"
#include "core/program/parser.h"

/* How tightly a form binds. */
typedef enum Level { LEVEL_OPEN, LEVEL_CELL, LEVEL_APPLICATION, LEVEL_ATOM } Level;

typedef struct Variable {
    const char *name;
    Style style;
    struct Variable *namesake; /* the outer variable whose name this one would have had */
    size_t renamed;            /* how many inner variables have this one as their namesake */
} Variable;

typedef struct Printer {
    Layout *out;
    NameTable globals; /* those that are shown */
    NameTable bound;   /* name → Variable */
    VECTOR(Variable *) variables;
} Printer;

static bool can_name_variable(const char *name) {
    if (!name || text_starts_with(name, "λ"))
        return false;
    const uint32_t first = utf8_next(&name);
    while (first && *name)
        if (!letter_continues_name(utf8_next(&name)))
            return false;
    return letter_starts_name(first) && !letter_is_capital(first);
}

static bool is_taken(const Printer *printer, const char *name) {
    return names_get(&printer->bound, name) || names_get(&printer->globals, name) ||
           program_word_is_reserved(name);
}

static Variable *push_variable(Printer *printer, const char *name, Style style) {
    Arena *arena = printer->out->arena;
    Variable *variable = ARENA_NEW(arena, Variable);
    *variable = (Variable){name, style};
    VECTOR_PUSH(arena, printer->variables, variable);
    if (!text_equal(name, UNNAMED))
        names_put(arena, &printer->bound, name, variable);
    return variable;
}

/* Binds the variable that has this index in `body`, under a name that nothing else has there. */
static const char *bind_name(Printer *printer, const char *wanted, const Program *body,
                             size_t index) {
    if (!can_name_variable(wanted) || (text_equal(wanted, UNNAMED) && program_uses(body, index)))
        wanted = "x";
    Variable *namesake = (Variable *)names_get(&printer->bound, wanted);
    const char *name = wanted;
    for (size_t n = namesake ? ++namesake->renamed : 1; is_taken(printer, name); n++)
        name = n == 1 ? text_format(printer->out->arena, "%s'", wanted)
                      : text_format(printer->out->arena, "%s%zu", wanted, n);
    push_variable(printer, name, STYLE_PLAIN)->namesake = namesake;
    return name;
}

static void unbind(Printer *printer, size_t count) {
    while (printer->variables.count > count) {
        const Variable *variable = VECTOR_POP(printer->variables);
        names_put(printer->out->arena, &printer->bound, variable->name, NULL);
        if (variable->namesake)
            variable->namesake->renamed--;
    }
}

static void tag_with(Layout *out, const Program *program) {
    out->tag.origin = program->origin;
    out->tag.subject = program;
}

static void enter(Layout *out, const Outline *outline) {
    tag_with(out, outline->program);
    out->tag.marked |= outline->marked;
}

static Level level_of(const Outline *outline) {
    const ProgramKind kind = outline->program->kind;
    switch (outline->form) {
    case FORM_LAMBDA:
    case FORM_LET: return LEVEL_OPEN;
    case FORM_CELL: return LEVEL_CELL;
    case FORM_APPLY:
    case FORM_CASE:
    case FORM_PROJECTION:
    case FORM_REC:
    case FORM_CYCLE:
    case FORM_NUMERAL: return LEVEL_APPLICATION;
    case FORM_LEAF:
        if (kind == PROGRAM_GLOBAL && program_word_is_reserved(outline->program->global->name))
            return LEVEL_OPEN;
        return kind == PROGRAM_NATURAL || kind == PROGRAM_DIGITS ? LEVEL_APPLICATION : LEVEL_ATOM;
    case FORM_CONSTANT:
        return text_starts_with(outline->text, "−") ? LEVEL_APPLICATION : LEVEL_ATOM;
    default: return LEVEL_ATOM;
    }
}

static void print_at(Printer *printer, const Outline *outline, Level level);

static void print_natural(Layout *out, size_t value) {
    layout_text(out, STYLE_KEYWORD, "nat ");
    layout_format(out, STYLE_DATA, "%zu", value);
}

static void print_leaf(Printer *printer, const Program *program) {
    Layout *out = printer->out;
    const size_t count = printer->variables.count;
    if (program->kind == PROGRAM_VARIABLE && program->index < count) {
        const Variable *variable = printer->variables.items[count - 1 - program->index];
        layout_text(out, variable->style, variable->name);
    } else if (program->kind == PROGRAM_VARIABLE) {
        layout_format(out, STYLE_ERROR, "#%zu", program->index - count);
    } else if (program->kind == PROGRAM_GLOBAL) {
        layout_text(out, STYLE_NAME, program->global->name);
    } else if (program->kind == PROGRAM_NATURAL) {
        print_natural(out, program->natural);
    } else if (program->kind == PROGRAM_DIGITS) {
        layout_text(out, STYLE_KEYWORD, "sd ");
        layout_text(out, STYLE_DATA, rational_text(out->arena, program->number));
    } else {
        layout_text(out, STYLE_DATA, "⊥");
    }
}

/* After "=", "→" or "λx.". A case starts on the same line, since it breaks at its own clauses. */
static void print_body(Printer *printer, const Outline *body) {
    if (body->form == FORM_CASE)
        layout_plain(printer->out, " ");
    else
        layout_break(printer->out);
    print_at(printer, body, LEVEL_OPEN);
}

/* Prints and binds the variables of directly nested lambdas, and returns what is under them. */
static const Outline *print_parameters(Printer *printer, const Outline *lambda, const char *gap) {
    do {
        const Program *program = lambda->program;
        tag_with(printer->out, program);
        layout_plain(printer->out, gap);
        layout_plain(printer->out, bind_name(printer, program->names[0], program->child[0], 0));
        lambda = lambda->parts.items[0];
        gap = " ";
    } while (lambda->form == FORM_LAMBDA && !lambda->marked);
    return lambda;
}

static void print_lambda(Printer *printer, const Outline *outline) {
    layout_text(printer->out, STYLE_KEYWORD, "λ");
    const Outline *body = print_parameters(printer, outline, "");
    layout_plain(printer->out, ".");
    print_body(printer, body);
}

static void print_let(Printer *printer, const Outline *outline) {
    Layout *out = printer->out;
    const Program *lambda = outline->program->child[0];
    const size_t outer = printer->variables.count;
    layout_open(out, 2);
    layout_text(out, STYLE_KEYWORD, "let ");
    layout_plain(out, bind_name(printer, lambda->names[0], lambda->child[0], 0));
    unbind(printer, outer);
    layout_plain(out, " =");
    print_body(printer, outline->parts.items[0]);
    layout_text(out, STYLE_KEYWORD, " in");
    layout_close(out);
    layout_break(out);
    bind_name(printer, lambda->names[0], lambda->child[0], 0);
    print_at(printer, outline->parts.items[1], LEVEL_OPEN);
}

static void print_pattern(Printer *printer, const Outline *body, Spelling spelling) {
    Layout *out = printer->out;
    const Program *clause = body->clause;
    const bool cell = spelling == SPELLING_STREAM && clause->constructor == CONSTRUCTOR_PAIR;
    if (!cell)
        layout_text(out, STYLE_DATA,
                    body->pattern ? body->pattern : constructor_name(clause->constructor));
    for (size_t i = 0; i < body->binds; i++) {
        if (body->pattern) {
            push_variable(printer, UNNAMED, STYLE_PLAIN);
            continue;
        }
        layout_plain(out, cell ? (i ? " : " : "") : (i ? ", " : "("));
        layout_plain(out, bind_name(printer, clause->names[i], body->program, body->binds - 1 - i));
    }
    if (!cell && !body->pattern && body->binds)
        layout_plain(out, ")");
}

static void print_clauses(Printer *printer, const Outline *rows) {
    Layout *out = printer->out;
    const size_t outer = printer->variables.count;
    const Tag around = out->tag;
    for (size_t i = 0; i < rows->parts.count; i++) {
        const Outline *body = rows->parts.items[i];
        out->tag = around;
        tag_with(out, rows->parent->program);
        if (i) {
            layout_plain(out, ";");
            layout_break(out);
        }
        tag_with(out, body->clause);
        layout_open(out, 2);
        print_pattern(printer, body, rows->parent->program->spelling);
        layout_text(out, STYLE_KEYWORD, " →");
        print_body(printer, body);
        layout_close(out);
        unbind(printer, outer);
    }
}

static void print_case(Printer *printer, const Outline *outline) {
    Layout *out = printer->out;
    const Outline *scrutinee = outline->parts.items[0];
    layout_text(out, STYLE_KEYWORD, "case ");
    print_at(printer, scrutinee, scrutinee->form == FORM_CASE ? LEVEL_ATOM : LEVEL_CELL);
    layout_text(out, STYLE_KEYWORD, " of ");
    layout_plain(out, "{");
    if (outline->parts.count > 1) {
        if (outline->parts.items[1]->form == FORM_CLAUSES)
            layout_tight_break(out);
        print_at(printer, outline->parts.items[1], LEVEL_OPEN);
    }
    layout_plain(out, "}");
}

static void print_application(Printer *printer, const Outline *outline) {
    Layout *out = printer->out;
    const Outline *inner = outline;
    while (inner->parts.items[0]->form == FORM_APPLY && !inner->parts.items[0]->marked)
        inner = inner->parts.items[0];
    const Outline *function = inner->parts.items[0];
    print_at(printer, function, function->form == FORM_APPLY ? LEVEL_APPLICATION : LEVEL_ATOM);
    for (; inner != outline->parent; inner = inner->parent) {
        tag_with(out, inner->program);
        layout_fill(out);
        print_at(printer, inner->parts.items[1], LEVEL_ATOM);
    }
}

static void print_cells(Printer *printer, const Outline *outline) {
    do {
        const Outline *head = outline->parts.items[0];
        tag_with(printer->out, outline->program);
        print_at(printer, head, LEVEL_APPLICATION);
        layout_text(printer->out, STYLE_DATA, " :");
        if (head->form == FORM_CASE)
            layout_break(printer->out);
        else
            layout_fill(printer->out);
        outline = outline->parts.items[1];
    } while (outline->form == FORM_CELL && !outline->marked);
    print_at(printer, outline, LEVEL_CELL);
}

static void print_list(Printer *printer, const Outline *outline, const char *separator,
                       Level level) {
    layout_plain(printer->out, "(");
    for (size_t i = 0; i < outline->parts.count; i++) {
        if (i) {
            layout_plain(printer->out, separator);
            layout_fill(printer->out);
        }
        print_at(printer, outline->parts.items[i], level);
    }
    layout_plain(printer->out, ")");
}

static void print_cycle(Printer *printer, const Outline *outline) {
    push_variable(printer, UNNAMED, STYLE_PLAIN);
    if (outline->parts.count == 1 && outline->parts.items[0]->form == FORM_CONSTANT)
        print_at(printer, outline->parts.items[0], LEVEL_OPEN);
    else
        print_list(printer, outline, " :", LEVEL_APPLICATION);
    layout_text(printer->out, STYLE_DATA, "...");
}

static void print_prefixed(Printer *printer, const Outline *outline, const char *word) {
    layout_text(printer->out, STYLE_KEYWORD, word);
    print_at(printer, outline->parts.items[0], LEVEL_ATOM);
}

static void print_gap(Printer *printer, const Outline *outline) {
    layout_text(printer->out, STYLE_FAINT, "(…");
    layout_fill(printer->out);
    print_at(printer, outline->parts.items[0], LEVEL_CELL);
    layout_text(printer->out, STYLE_FAINT, " …)");
}

static void print_form(Printer *printer, const Outline *outline) {
    Layout *out = printer->out;
    const Program *program = outline->program;
    switch (outline->form) {
    case FORM_ELIDED: layout_text(out, STYLE_FAINT, "…"); break;
    case FORM_GAP: print_gap(printer, outline); break;
    case FORM_LEAF: print_leaf(printer, program); break;
    case FORM_CONSTANT: layout_text(out, STYLE_DATA, outline->text); break;
    case FORM_NUMERAL: print_natural(out, outline->numeral); break;
    case FORM_CONSTRUCTOR:
        layout_text(out, STYLE_DATA, constructor_name(program->constructor));
        print_list(printer, outline, ",", LEVEL_OPEN);
        break;
    case FORM_CELL: print_cells(printer, outline); break;
    case FORM_CYCLE: print_cycle(printer, outline); break;
    case FORM_PROJECTION:
        print_prefixed(printer, outline, program_projection(program) ? "tail " : "head ");
        break;
    case FORM_CASE: print_case(printer, outline); break;
    case FORM_CLAUSES: print_clauses(printer, outline); break;
    case FORM_LAMBDA: print_lambda(printer, outline); break;
    case FORM_LET: print_let(printer, outline); break;
    case FORM_APPLY: print_application(printer, outline); break;
    case FORM_REC: print_prefixed(printer, outline, "rec "); break;
    }
}

static void print_at(Printer *printer, const Outline *outline, Level level) {
    Layout *out = printer->out;
    const Tag around = out->tag;
    const size_t outer = printer->variables.count;
    const bool bracketed = level_of(outline) < level;
    /* Clauses break together with their case. */
    const bool grouped = outline->parts.count && outline->form != FORM_CLAUSES;
    const bool flush = outline->form == FORM_LET || outline->form == FORM_CELL;
    enter(out, outline);
    if (grouped)
        layout_open(out, flush && !bracketed ? 0 : 2);
    layout_plain(out, bracketed ? "(" : "");
    print_form(printer, outline);
    enter(out, outline);
    layout_plain(out, bracketed ? ")" : "");
    if (grouped)
        layout_close(out);
    unbind(printer, outer);
    out->tag = around;
}

void print_program(Layout *out, const Program *program, PrintOptions options) {
    Printer printer = {out};
    print_at(&printer, outline_program(out->arena, program, options, &printer.globals), LEVEL_OPEN);
}

void print_equation(Layout *out, const char *name, const Program *body, PrintOptions options) {
    Printer printer = {out};
    const Tag around = out->tag;
    const Program *function = body->kind == PROGRAM_REC ? body->child[0] : NULL;
    tag_with(out, body);
    names_put(out->arena, &printer.globals, name, name);
    if (function && function->kind == PROGRAM_LAMBDA && function->child[0]->loose == 1) {
        out->tag.marked |= options.marked == body || options.marked == function;
        push_variable(&printer, name, STYLE_NAME);
        body = function->child[0];
    }
    const Outline *outline = outline_program(out->arena, body, options, &printer.globals);
    layout_open(out, 2);
    layout_text(out, STYLE_NAME, name);
    while (outline->form == FORM_LAMBDA) {
        enter(out, outline);
        outline = print_parameters(&printer, outline, " ");
    }
    layout_plain(out, " =");
    print_body(&printer, outline);
    layout_close(out);
    out->tag = around;
}
