#include "core/rifp/program_syntax.h"

#include "core/logic/infer.h"
#include "core/program/print.h"
#include "core/rifp/terms.h"

static const Level LEVELS[] = {[REACH_ALL] = LEVEL_OPEN,
                               [REACH_CELLS] = LEVEL_CELL,
                               [REACH_APPLICATION] = LEVEL_APPLICATION,
                               [REACH_ATOM] = LEVEL_ATOM};

/* A variable of the formula, as the parser of programs sees it. */
typedef struct Visitor {
    Global global;
    const Term *term;
} Visitor;

typedef struct Reading {
    Parser *parser;
    Arena *arena;
    bool is_trial; /* then it settles no sort */
} Reading;

static const Variable *variable_named(const Parser *parser, Arena *arena, const char *name) {
    const Variable *variable = scope_find(parser->scope, name);
    return variable ? variable : scope_find_alias(parser->scope, name_look(arena, name));
}

static bool may_be_program(const Parser *parser, const Variable *variable) {
    return !settled_sort(variable->sort) ||
           settled_sort(variable->sort) == &parser->logic->rifp->program;
}

static const Global *find_variable(void *data, const char *name) {
    const Reading *reading = data;
    Logic *logic = reading->parser->logic;
    const Variable *variable = variable_named(reading->parser, reading->arena, name);
    if (!variable || !may_be_program(reading->parser, variable))
        return NULL;
    Visitor *visitor = ARENA_NEW(reading->arena, Visitor);
    visitor->global = (Global){name, GLOBAL_VARIABLE, .type = type_variable(reading->arena, "X")};
    if (!reading->is_trial && sorts_agree(variable->sort, &logic->rifp->program))
        visitor->term = variable->sort == &logic->rifp->program
                            ? term_variable(logic, variable)
                            : program_fresh(logic, name); /* in rehearsal */
    return &visitor->global;
}

static const Term *term_of_visitor(const Global *global) {
    return ((const Visitor *)global)->term;
}

static const Term *read_program(const Syntax *syntax, Parser *parser, Reach reach) {
    Toolkit *kit = (Toolkit *)syntax;
    Scanner *scanner = &parser->scanner;
    const Token *start = scan_peek(scanner, 0);
    const Variable *variable = start->kind == TOKEN_NAME
                                   ? variable_named(parser, parser->logic->arena, start->text)
                                   : NULL;
    if (variable && !may_be_program(parser, variable) &&
        !names_get(&kit->programs->globals, start->text) && !program_word_is_reserved(start->text))
        scan_fail(scanner, start, "%s has sort %s, but a program is needed here", start->text,
                  settled_sort(variable->sort)->name);
    Reading reading = {parser, parser->logic->arena};
    const Program *program =
        parse_program_within(scanner, reading.arena, kit->programs,
                             (Surroundings){find_variable, &reading}, LEVELS[reach]);
    const Translation translation = {kit, parser->logic, EDITION_SIMPLIFIED,
                                     .outsider = term_of_visitor};
    const Term *term = program ? term_of_program(&translation, program) : NULL;
    if (!term)
        scan_fail(scanner, start, "%s",
                  kit->kernel.logic->fault
                      ? kit->kernel.logic->fault
                      : "no term of RIFP denotes a program that has a hole or uses sd");
    return term ? term : program_fresh(parser->logic, "?");
}

/* Whether a token of a program could not be part of a term about numbers or data. */
static bool is_telling(const Parser *parser, Arena *arena, const Token *token, const Token *next) {
    if (token->kind == TOKEN_NAME) {
        const Variable *variable = variable_named(parser, arena, token->text);
        if (variable && !settled_sort(variable->sort))
            return next && (next->kind != TOKEN_SYMBOL || token_is(next, "("));
        return variable ? may_be_program(parser, variable)
                        : !names_get(&parser->signature->functions, token->text);
    }
    return token->kind == TOKEN_CAPITAL_NAME || token_is(token, "\\") || token_is(token, "bot") ||
           token_is(token, "[") || token_is(token, ":") || token_is(token, "...");
}

static size_t program_span(const Syntax *syntax, const Parser *parser, bool *plainly) {
    const Toolkit *kit = (const Toolkit *)syntax;
    Arena scratch = {0};
    Parser trial = *parser;
    trial.scanner.diagnostics = &(Diagnostics){.arena = &scratch};
    Reading reading = {&trial, &scratch, true};
    const size_t span =
        !parser->scanner.fault &&
                parse_program_within(&trial.scanner, &scratch, kit->programs,
                                     (Surroundings){find_variable, &reading, .is_trial = true},
                                     LEVEL_APPLICATION)
            ? trial.scanner.position - parser->scanner.position
            : 0;
    *plainly = span && token_is(scan_peek(&parser->scanner, span), ":");
    for (size_t i = 0; i < span && !*plainly; i++)
        *plainly = is_telling(parser, &scratch, scan_peek(&parser->scanner, i),
                              i + 1 < span ? scan_peek(&parser->scanner, i + 1) : NULL);
    arena_release(&scratch);
    return span;
}

static void write_program(Layout *out, const Term *term, Reach reach, VariableNames names) {
    const Dialect dialect = out->dialect ? *out->dialect : (Dialect){0};
    const Program *program = program_of_term(out->arena, term, names, dialect.names);
    if (dialect.names) {
        const bool bare = reach == REACH_ALL || !program->child[0] ||
                          program->kind == PROGRAM_CONSTRUCTOR ||
                          (program->kind == PROGRAM_APPLY && reach != REACH_ATOM);
        layout_format(out, STYLE_PLAIN, bare ? "%s" : "(%s)",
                      program_core_text_with_names(out->arena, program));
        return;
    }
    const Tag around = out->tag;
    print_program_at(out, program, (PrintOptions){.budget = dialect.budget}, LEVELS[reach]);
    out->tag = around;
}

Syntax program_syntax(void) {
    return (Syntax){read_program, write_program, program_span};
}
