#include "core/program/print.h"

#include "core/base/letters.h"
#include "core/program/hole.h"
#include "core/program/outline.h"
#include "core/program/parser.h"

#include <string.h>

typedef struct Variable {
    const char *name;
    struct Variable *namesake; /* the outer variable whose name this one would have had */
    size_t renamed;            /* how many inner variables have this one as their namesake */
} Variable;

typedef struct Printer {
    Layout *out;
    const char *self;  /* the name of the one free variable of an equation, or NULL */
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

/* Binds a variable under a name that nothing else has there. */
static const char *bind_name(Printer *printer, const char *wanted) {
    Arena *arena = printer->out->arena;
    if (!can_name_variable(wanted) || text_equal(wanted, UNNAMED))
        wanted = "x";
    Variable *namesake = (Variable *)names_get(&printer->bound, wanted);
    const char *name = wanted;
    for (size_t n = namesake ? ++namesake->renamed : 1; is_taken(printer, name); n++)
        name = n == 1 ? text_format(arena, "%s'", wanted) : text_format(arena, "%s%zu", wanted, n);
    Variable *variable = ARENA_NEW(arena, Variable);
    *variable = (Variable){name, namesake};
    VECTOR_PUSH(arena, printer->variables, variable);
    names_put(arena, &printer->bound, name, variable);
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
    case FORM_WAIT:
    case FORM_LET: return LEVEL_OPEN;
    case FORM_CONS:
    case FORM_CELL: return LEVEL_CELL;
    case FORM_SUCCESSOR: return LEVEL_SUM;
    case FORM_APPLY:
    case FORM_CASE:
    case FORM_PROJECTION:
    case FORM_REC:
    case FORM_CYCLE:
    case FORM_NUMERAL: return LEVEL_APPLICATION;
    case FORM_LEAF:
        if (kind == PROGRAM_GLOBAL && program_word_is_reserved(outline->program->global->name))
            return LEVEL_OPEN;
        return kind == PROGRAM_DIGITS ? LEVEL_APPLICATION : LEVEL_ATOM;
    case FORM_CONSTANT:
        return text_starts_with(outline->text, "−") || outline->text[0] == '+' ? LEVEL_APPLICATION
                                                                               : LEVEL_ATOM;
    default: return LEVEL_ATOM;
    }
}

static void print_at(Printer *printer, const Outline *outline, Level level);

static void print_natural(Layout *out, size_t value) {
    layout_text(out, STYLE_KEYWORD, "nat ");
    layout_format(out, STYLE_DATA, "%zu", value);
}

static void print_free(Printer *printer, const Outline *outline) {
    size_t index = outline->program->index;
    for (const Bindings *inner = outline->bindings; inner; inner = inner->outer)
        index--;
    if (printer->self && index == 0)
        layout_text(printer->out, STYLE_NAME, printer->self);
    else
        layout_format(printer->out, STYLE_ERROR, "#%zu", index);
}

static void print_leaf(Printer *printer, const Outline *outline) {
    Layout *out = printer->out;
    const Program *program = outline->program;
    if (program->kind == PROGRAM_VARIABLE) {
        print_free(printer, outline);
    } else if (program->kind == PROGRAM_GLOBAL) {
        layout_text(out, program->global->kind == GLOBAL_VARIABLE ? STYLE_PLAIN : STYLE_NAME,
                    program->global->name);
    } else if (program->kind == PROGRAM_DIGITS) {
        layout_text(out, STYLE_KEYWORD, "sd ");
        layout_text(out, STYLE_DATA, rational_text(out->arena, program->number));
    } else if (program_hole(program)) {
        layout_format(out, STYLE_ERROR, "?%zu", program->hole->number);
    } else {
        layout_text(out, STYLE_DATA, "⊥");
    }
}

static void bind_pattern(Printer *printer, Binding *pattern) {
    if (!pattern)
        return;
    if (pattern->whole)
        pattern->shown = bind_name(printer, pattern->name);
    bind_pattern(printer, pattern->parts[0]);
    bind_pattern(printer, pattern->parts[1]);
}

static bool is_bare(const Binding *pattern, Spelling spelling) {
    return pattern->parts[0] && !pattern->whole && pattern->spelling == spelling;
}

static void print_binding(Layout *out, const Binding *pattern, Level level);

/* Between brackets, where a tuple needs none of its own. */
static void print_members(Layout *out, const Binding *pattern) {
    for (; is_bare(pattern, SPELLING_TUPLE); pattern = pattern->parts[1]) {
        print_binding(out, pattern->parts[0], LEVEL_OPEN);
        layout_plain(out, ", ");
    }
    print_binding(out, pattern, LEVEL_OPEN);
}

/* A part is tagged with the projection that it stands for. */
static void print_binding(Layout *out, const Binding *pattern, Level level) {
    const Tag around = out->tag;
    if (pattern->depth && pattern->source)
        tag_with(out, pattern->source);
    if (is_bare(pattern, SPELLING_STREAM)) {
        layout_plain(out, level > LEVEL_CELL ? "(" : "");
        print_binding(out, pattern->parts[0], LEVEL_ATOM);
        layout_text(out, STYLE_DATA, " : ");
        print_binding(out, pattern->parts[1], LEVEL_CELL);
        layout_plain(out, level > LEVEL_CELL ? ")" : "");
    } else if (pattern->parts[0]) {
        layout_plain(out, pattern->whole ? pattern->shown : "");
        layout_plain(out, pattern->whole ? "@(" : "(");
        print_binding(out, pattern->parts[0], LEVEL_OPEN);
        layout_plain(out, ", ");
        print_members(out, pattern->parts[1]);
        layout_plain(out, ")");
    } else {
        layout_plain(out, pattern->whole ? pattern->shown : UNNAMED);
    }
    out->tag = around;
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
        lambda = lambda->parts.items[0];
        bind_pattern(printer, lambda->patterns[0]);
        print_binding(printer->out, lambda->patterns[0], LEVEL_ATOM);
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
    Binding *pattern = outline->parts.items[1]->patterns[0];
    const size_t outer = printer->variables.count;
    layout_open(out, 2);
    layout_text(out, STYLE_KEYWORD, "let ");
    bind_pattern(printer, pattern);
    print_binding(out, pattern, LEVEL_OPEN);
    unbind(printer, outer);
    layout_plain(out, " =");
    print_body(printer, outline->parts.items[0]);
    layout_text(out, STYLE_KEYWORD, " in");
    layout_close(out);
    layout_break(out);
    bind_pattern(printer, pattern);
    print_at(printer, outline->parts.items[1], LEVEL_OPEN);
}

static void print_fields(Layout *out, const Outline *body) {
    const Binding *rest = body->patterns[0];
    if (body->row == SPELLING_NATURAL) {
        print_binding(out, rest, LEVEL_ATOM);
        layout_text(out, STYLE_DATA, " + 1");
    } else if (body->row == SPELLING_LIST) {
        print_binding(out, rest->parts[0], LEVEL_ATOM);
        layout_text(out, STYLE_DATA, " :: ");
        print_binding(out, rest->parts[1], LEVEL_ATOM);
    } else {
        layout_text(out, STYLE_DATA, body->pattern);
        layout_plain(out, "(");
        for (unsigned i = 1; i < body->fields; i++, rest = rest->parts[1]) {
            print_binding(out, rest->parts[0], LEVEL_OPEN);
            layout_plain(out, ", ");
        }
        print_binding(out, rest, LEVEL_OPEN);
        layout_plain(out, ")");
    }
}

static void print_pattern(Printer *printer, const Outline *body, Spelling spelling) {
    Layout *out = printer->out;
    Binding *const *parts = body->patterns;
    bind_pattern(printer, parts[0]);
    bind_pattern(printer, parts[1]);
    if (body->fields) {
        print_fields(out, body);
    } else if (parts[1] && spelling == SPELLING_STREAM &&
               body->clause->constructor == CONSTRUCTOR_PAIR) {
        print_binding(out, parts[0], LEVEL_ATOM);
        layout_plain(out, " : ");
        print_binding(out, parts[1], LEVEL_CELL);
    } else if (parts[1]) {
        layout_text(out, STYLE_DATA, body->clause->constructor == CONSTRUCTOR_AMB ? "Amb" : "");
        layout_plain(out, "(");
        print_binding(out, parts[0], LEVEL_OPEN);
        layout_plain(out, ", ");
        print_binding(out, parts[1], LEVEL_OPEN);
        layout_plain(out, ")");
    } else {
        layout_text(out, STYLE_DATA,
                    body->pattern ? body->pattern : constructor_name(body->clause->constructor));
        if (parts[0]) {
            layout_plain(out, "(");
            print_members(out, parts[0]);
            layout_plain(out, ")");
        }
    }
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

static void print_scrutinee(Printer *printer, const Outline *scrutinee) {
    const bool nested = scrutinee->form == FORM_CASE;
    layout_text(printer->out, STYLE_KEYWORD, "case ");
    print_at(printer, scrutinee, nested ? LEVEL_ATOM : LEVEL_CELL);
    layout_text(printer->out, STYLE_KEYWORD, " of ");
    layout_plain(printer->out, "{");
}

static void print_selection(Printer *printer, const Outline *outline) {
    const Outline *tuple = outline->parts.items[0];
    /* 3.1 would be one number. */
    const bool bracketed = tuple->form == FORM_CONSTANT;
    layout_plain(printer->out, bracketed ? "(" : "");
    print_at(printer, tuple, bracketed ? LEVEL_OPEN : LEVEL_ATOM);
    layout_plain(printer->out, bracketed ? ")" : "");
    layout_text(printer->out, STYLE_KEYWORD, program_projection(outline->program) ? ".2" : ".1");
}

static void print_case(Printer *printer, const Outline *outline) {
    Layout *out = printer->out;
    print_scrutinee(printer, outline->parts.items[0]);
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
        print_at(printer, head, LEVEL_SUM);
        layout_text(printer->out, STYLE_DATA, outline->form == FORM_CONS ? " ::" : " :");
        if (head->form == FORM_CASE)
            layout_break(printer->out);
        else
            layout_fill(printer->out);
        outline = outline->parts.items[1];
    } while (level_of(outline) == LEVEL_CELL && !outline->marked);
    print_at(printer, outline, LEVEL_CELL);
}

/* In brackets. A tuple that comes last needs none of its own: (a, b, c) and Left(a, b). */
static void print_tuple(Printer *printer, const Outline *outline) {
    const Tag around = printer->out->tag;
    layout_plain(printer->out, "(");
    do {
        if (outline->form == FORM_TUPLE) {
            tag_with(printer->out, outline->program);
            print_at(printer, outline->parts.items[0], LEVEL_OPEN);
            layout_plain(printer->out, ",");
            layout_fill(printer->out);
        }
        outline = VECTOR_LAST(outline->parts);
    } while (outline->form == FORM_TUPLE && !outline->marked);
    print_at(printer, outline, LEVEL_OPEN);
    printer->out->tag = around;
    layout_plain(printer->out, ")");
}

static void print_parts(Printer *printer, const Outline *outline, const char *open,
                        const char *close) {
    layout_plain(printer->out, open);
    for (size_t i = 0; i < outline->parts.count; i++) {
        if (i) {
            layout_plain(printer->out, ",");
            layout_fill(printer->out);
        }
        print_at(printer, outline->parts.items[i], LEVEL_OPEN);
    }
    layout_plain(printer->out, close);
}

static void print_cycle(Printer *printer, const Outline *outline) {
    const bool bare = outline->parts.count == 1 && outline->parts.items[0]->form == FORM_CONSTANT &&
                      !strchr("[+", outline->parts.items[0]->text[0]);
    layout_plain(printer->out, bare ? "" : "(");
    for (size_t i = 0; i < outline->parts.count; i++) {
        if (i) {
            layout_plain(printer->out, " :");
            layout_fill(printer->out);
        }
        print_at(printer, outline->parts.items[i], LEVEL_APPLICATION);
    }
    layout_plain(printer->out, bare ? "" : ")");
    layout_text(printer->out, STYLE_DATA, "...");
}

static void print_prefixed(Printer *printer, const Outline *outline, const char *word) {
    layout_text(printer->out, STYLE_KEYWORD, word);
    print_at(printer, outline->parts.items[0], LEVEL_ATOM);
}

static void print_wait(Printer *printer, const Outline *outline) {
    print_at(printer, outline->parts.items[0], LEVEL_SUM);
    layout_text(printer->out, STYLE_KEYWORD, " ▷");
    layout_fill(printer->out);
    print_at(printer, outline->parts.items[1], LEVEL_OPEN);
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
    case FORM_LEAF: print_leaf(printer, outline); break;
    case FORM_BOUND: layout_plain(out, outline->bound->shown); break;
    case FORM_CONSTANT: layout_text(out, STYLE_DATA, outline->text); break;
    case FORM_NUMERAL: print_natural(out, outline->numeral); break;
    case FORM_CONSTRUCTOR:
        layout_text(out, STYLE_DATA, constructor_name(program->constructor));
        if (program->constructor == CONSTRUCTOR_AMB)
            print_parts(printer, outline, "(", ")");
        else
            print_tuple(printer, outline);
        break;
    case FORM_WAIT: print_wait(printer, outline); break;
    case FORM_TUPLE: print_tuple(printer, outline); break;
    case FORM_SELECTION: print_selection(printer, outline); break;
    case FORM_SUCCESSOR:
        print_at(printer, outline->parts.items[0], LEVEL_APPLICATION);
        layout_format(out, STYLE_DATA, " + %zu", outline->numeral);
        break;
    case FORM_LIST: print_parts(printer, outline, "[", "]"); break;
    case FORM_ALTERNATIVE:
        layout_text(out, STYLE_DATA, outline->text);
        print_parts(printer, outline, "(", ")");
        break;
    case FORM_CONS:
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
    const bool flush = outline->form == FORM_LET || level_of(outline) == LEVEL_CELL;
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
    print_program_at(out, program, options, LEVEL_OPEN);
}

void print_program_at(Layout *out, const Program *program, PrintOptions options, Level level) {
    Printer printer = {out};
    print_at(&printer, outline_program(out->arena, program, program, options, &printer.globals),
             level);
}

void print_equation(Layout *out, const char *name, const Program *body, PrintOptions options) {
    Printer printer = {out};
    const Tag around = out->tag;
    const Program *closed = body;
    const Program *function = body->kind == PROGRAM_REC ? body->child[0] : NULL;
    tag_with(out, body);
    names_put(out->arena, &printer.globals, name, name);
    if (function && function->kind == PROGRAM_LAMBDA && function->child[0]->loose == 1) {
        out->tag.marked |= options.marked == body || options.marked == function;
        printer.self = name;
        body = function->child[0];
    }
    const Outline *outline = outline_program(out->arena, closed, body, options, &printer.globals);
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
