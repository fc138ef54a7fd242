#include "core/base/limits.h"
#include "core/program/delay.h"
#include "core/program/numerals.h"
#include "core/program/parser.h"

#include <string.h>

static const char *const KEYWORDS[] = {"case", "of", "let", "in", "rec", "bot"};
/* A bound variable may hide these. */
static const char *const NOTATIONS[] = {"head", "tail", "nat", "sd"};

static bool is_among(const char *word, const char *const *words, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (text_equal(word, words[i]))
            return true;
    return false;
}

static bool is_keyword(const char *word) {
    return is_among(word, KEYWORDS, COUNT_OF(KEYWORDS));
}

bool program_word_is_reserved(const char *word) {
    return is_keyword(word) || is_among(word, NOTATIONS, COUNT_OF(NOTATIONS));
}

int scan_signed_digit(Scanner *scanner) {
    const Token *start = scan_peek(scanner, 0);
    const bool negative = scan_accept(scanner, "-");
    const Token *token = scan_expect_kind(scanner, TOKEN_NUMBER, "a digit: −1, 0 or 1");
    if (token_is(token, "1"))
        return negative ? -1 : 1;
    if (negative || !token_is(token, "0"))
        scan_fail(scanner, start, "%s%s is not a signed digit: those are −1, 0 and 1",
                  negative ? "−" : "", token->text);
    return 0;
}

static Rational scan_decimal(Scanner *scanner) {
    const Token *token = scan_expect_kind(scanner, TOKEN_NUMBER, "a number such as 1/3 or 0.25");
    return rational_of_decimal(scanner->diagnostics->arena, scanner->fault ? "0" : token->text);
}

static Rational scan_in_range(Scanner *scanner, bool may_be_fraction) {
    Arena *arena = scanner->diagnostics->arena;
    const Token *start = scan_peek(scanner, 0);
    const bool negative = scan_accept(scanner, "-");
    mpq_t value;
    mpq_init(value);
    mpq_set(value, scan_decimal(scanner));
    if (may_be_fraction && scan_accept(scanner, "/")) {
        const Rational divisor = scan_decimal(scanner);
        if (mpq_sgn(divisor) == 0)
            scan_fail(scanner, start, "this fraction divides by zero");
        else
            mpq_div(value, value, divisor);
    }
    const bool too_large = mpq_cmp_ui(value, 1, 1) > 0;
    if (negative)
        mpq_neg(value, value);
    const Rational number = rational_keep(arena, value);
    mpq_clear(value);
    if (too_large)
        scan_fail(scanner, start, "%s is outside [−1, 1], so it has no signed digits",
                  text_shorten(arena, rational_text(arena, number), 40));
    return number;
}

Rational scan_unit_number(Scanner *scanner) {
    return scan_in_range(scanner, true);
}

Rational scan_unit_decimal(Scanner *scanner) {
    return scan_in_range(scanner, false);
}

static const char *read_name(Scanner *scanner, const char *what) {
    if (is_keyword(scan_peek(scanner, 0)->text))
        scan_fail_expected(scanner, what);
    return scan_expect_kind(scanner, TOKEN_NAME, what)->text;
}

const char *parser_read_variable(ProgramParser *parser) {
    return read_name(&parser->scanner, "a variable");
}

void parser_name(ProgramParser *parser, const char *name, const Route *route) {
    Arena *arena = parser->builder.arena;
    Binder *binder = ARENA_NEW(arena, Binder);
    *binder = (Binder){name, parser->binders.count - 1, route, names_get(&parser->bound, name)};
    names_put(arena, &parser->bound, name, binder);
    VECTOR_PUSH(arena, parser->names, binder);
}

void parser_bind(ProgramParser *parser, const char *name) {
    VECTOR_PUSH(parser->builder.arena, parser->binders, name);
    parser_name(parser, name, NULL);
}

void parser_unbind(ProgramParser *parser, size_t count) {
    parser->binders.count = count;
    while (parser->names.count && VECTOR_LAST(parser->names)->level >= count) {
        const Binder *binder = VECTOR_POP(parser->names);
        names_put(parser->builder.arena, &parser->bound, binder->name, binder->hidden);
    }
}

/* Closes all but the outermost `count` binders with lambdas. */
static const Program *abstract(ProgramParser *parser, size_t count, const Program *body) {
    for (size_t i = parser->binders.count; i-- > count;)
        body = build_lambda(parser->builder, parser->binders.items[i], body);
    parser_unbind(parser, count);
    return body;
}

bool parser_accept_constructor(ProgramParser *parser, Constructor *constructor) {
    for (*constructor = 0; *constructor < CONSTRUCTOR_COUNT; ++*constructor)
        if (scan_accept(&parser->scanner, constructor_name(*constructor)))
            return true;
    return false;
}

bool parser_at_digit(const ProgramParser *parser) {
    return scan_at(&parser->scanner, "-") || scan_at_kind(&parser->scanner, TOKEN_NUMBER);
}

bool program_operand_starts(const Token *token) {
    if (token->kind == TOKEN_SYMBOL)
        return strchr("([-\\", token->text[0]) ? !token->text[1] : token_is(token, "bot");
    return token->kind != TOKEN_END && !token_is(token, "of") && !token_is(token, "in");
}

/* In a formula, its own words end a program. */
static bool at_operand(const ProgramParser *parser, size_t ahead) {
    static const char *const words[] = {"and", "or",     "or_nc",  "realizes",
                                        "not", "forall", "exists", "when"};
    const Token *token = scan_peek(&parser->scanner, ahead);
    return program_operand_starts(token) &&
           !(parser->around.variable && is_among(token->text, words, COUNT_OF(words)));
}

static const Global *outer_variable(const ProgramParser *parser, const char *name) {
    return parser->around.variable ? parser->around.variable(parser->around.data, name) : NULL;
}

/* A theorem may share a notation's name. It is meant where no operand follows. */
static bool at_notation(const ProgramParser *parser, const char *word) {
    if (!scan_at(&parser->scanner, word) || names_get(&parser->bound, word) ||
        outer_variable(parser, word))
        return false;
    const Token *next = scan_peek(&parser->scanner, 1);
    const bool wants_number = text_equal(word, "nat") || text_equal(word, "sd");
    return !names_get(&parser->scope->globals, word) ||
           (wants_number ? next->kind == TOKEN_NUMBER || token_is(next, "-")
                         : at_operand(parser, 1));
}

static void reject_name(ProgramParser *parser, const Token *token) {
    const char *reason = names_get(&parser->scope->unavailable, token->text);
    if (parser->around.is_trial)
        reason = "";
    if (reason) {
        scan_fail(&parser->scanner, token, "%s has no program: %s", token->text, reason);
        return;
    }
    const char *kind = parser->scope->kinds ? names_get(parser->scope->kinds, token->text) : NULL;
    if (kind) {
        scan_fail(&parser->scanner, token, "%s is %s, but a program is needed here", token->text,
                  kind);
        return;
    }
    Suggestion suggestion = {.typed = token->text};
    for (size_t i = parser->names.count; i-- > 0;)
        suggest_name(&suggestion, parser->names.items[i]->name);
    suggest_names(&suggestion, &parser->scope->globals);
    suggest_names(&suggestion, &parser->scope->choices.by_name);
    for (Constructor constructor = 0; constructor < CONSTRUCTOR_COUNT; constructor++)
        suggest_name(&suggestion, constructor_name(constructor));
    for (size_t i = 0; i < COUNT_OF(NOTATIONS); i++)
        suggest_name(&suggestion, NOTATIONS[i]);
    for (size_t i = 0; i < COUNT_OF(KEYWORDS); i++)
        suggest_name(&suggestion, KEYWORDS[i]);
    scan_fail(&parser->scanner, token, "unknown name %s%s", token->text,
              suggestion_text(parser->builder.arena, &suggestion));
}

/* The built-in program gives way to any other use of its name. RIFP has no axiom for it. */
static bool means_delay(const ProgramParser *parser, const Token *token) {
    return token_is(token, DELAY_NAME) && !parser->around.variable &&
           !names_get(&parser->scope->unavailable, token->text);
}

static const Program *build_delay_reference(ProgramParser *parser) {
    if (!parser->delay)
        parser->delay = delay_new(parser->builder.arena);
    return build_global(parser->builder, parser->delay);
}

static const Program *read_reference(ProgramParser *parser) {
    const Token *token = scan_next(&parser->scanner);
    const Binder *binder = names_get(&parser->bound, token->text);
    const Global *variable = binder ? NULL : outer_variable(parser, token->text);
    const Global *global = variable ? variable : names_get(&parser->scope->globals, token->text);
    const Choice *alternative = names_get(&parser->scope->choices.by_name, token->text);
    if (token_is(token, UNNAMED))
        scan_fail(&parser->scanner, token, "_ stands for a variable that is not used");
    else if (binder)
        return parser_follow(
            parser, binder->route,
            build_variable(parser->builder, parser->binders.count - 1 - binder->level));
    else if (global)
        return build_global(parser->builder, global);
    else if (alternative && !names_get(&parser->scope->unavailable, token->text))
        return parser_read_alternative(parser, token, alternative);
    else if (means_delay(parser, token))
        return build_delay_reference(parser);
    else
        reject_name(parser, token);
    return build_bottom(parser->builder);
}

/* members := term ("," term)* */
static const Program *read_members(ProgramParser *parser) {
    VECTOR(const Program *) members = {0};
    const Program *last = parser_read_term(parser);
    while (scan_accept(&parser->scanner, ",")) {
        VECTOR_PUSH(parser->builder.arena, members, last);
        last = parser_read_term(parser);
    }
    while (members.count)
        last = build_constructor(parser->builder, CONSTRUCTOR_PAIR, SPELLING_PLAIN,
                                 VECTOR_POP(members), last);
    return last;
}

/* constructor := "Nil" | ("Left" | "Right") "(" members ")" | ("Pair" | "Amb") "(" term "," term
 * ")" */
static const Program *read_arguments(ProgramParser *parser, Constructor constructor) {
    const Program *arguments[2] = {NULL, NULL};
    for (unsigned i = 0; i < constructor_arity(constructor); i++) {
        scan_expect(&parser->scanner, i ? "," : "(");
        arguments[i] =
            constructor_arity(constructor) == 2 ? parser_read_term(parser) : read_members(parser);
    }
    if (arguments[0])
        scan_expect(&parser->scanner, ")");
    return build_constructor(parser->builder, constructor, SPELLING_PLAIN, arguments[0],
                             arguments[1]);
}

static const Program *read_natural(ProgramParser *parser) {
    Scanner *scanner = &parser->scanner;
    const Token *token = scan_expect_kind(scanner, TOKEN_NUMBER, "a whole number after nat");
    const Integer value = integer_parse(parser->builder.arena, token->text);
    if (value && mpz_cmp_ui(value, LIMIT_NATURAL) <= 0)
        return build_natural(parser->builder, mpz_get_ui(value));
    scan_fail(scanner, token, "nat takes a whole number from 0 to %d", LIMIT_NATURAL);
    return build_bottom(parser->builder);
}

static const Program *read_digits(ProgramParser *parser) {
    const bool bracketed = scan_accept(&parser->scanner, "(");
    const Rational number = scan_unit_number(&parser->scanner);
    if (bracketed)
        scan_expect(&parser->scanner, ")");
    return build_digits(parser->builder, number);
}

/* atom := numeral | list | "L" | "R" | constructor | "bot" | "nat" number | "sd" number | name
 *       | "case" term "of" clauses | "(" members ")" */
static const Program *read_atom(ProgramParser *parser) {
    Scanner *scanner = &parser->scanner;
    Constructor constructor;
    if (parser_at_numeral(parser))
        return parser_read_number(parser);
    if (scan_accept(scanner, "["))
        return parser_read_list(parser);
    if (scan_at(scanner, "L") || scan_at(scanner, "R"))
        return build_boolean(parser->builder, token_is(scan_next(scanner), "R"));
    if (parser_accept_constructor(parser, &constructor))
        return read_arguments(parser, constructor);
    if (scan_accept(scanner, "bot"))
        return build_bottom(parser->builder);
    if (at_notation(parser, "nat") || at_notation(parser, "sd"))
        return token_is(scan_next(scanner), "nat") ? read_natural(parser) : read_digits(parser);
    if (scan_accept(scanner, "case")) {
        const Program *scrutinee = parser_read_term(parser);
        scan_expect(scanner, "of");
        return parser_read_clauses(parser, scrutinee);
    }
    if (scan_accept(scanner, "(")) {
        const Program *inner = read_members(parser);
        scan_expect(scanner, ")");
        return inner;
    }
    if (at_operand(parser, 0))
        return read_reference(parser);
    scan_fail_expected(scanner, "a program");
    return build_bottom(parser->builder);
}

static const Program *read_cells(ProgramParser *parser, const Program *end);

static bool at_cycle(const ProgramParser *parser) {
    const Scanner *scanner = &parser->scanner;
    if (scan_at(scanner, "("))
        return parser->repeated && parser->repeated[scanner->position];
    const Token *after = scan_peek(scanner, scan_at(scanner, "-") ? 2 : 1);
    return token_is(after, "...") && (!after->spaced || parser_at_digit(parser));
}

/* cycle := (digit | name | "(" cells ")") "..." */
static const Program *read_cycle(ProgramParser *parser) {
    const Builder builder = parser->builder;
    const Program *again = build_variable(builder, 0);
    const Program *body;
    parser_bind(parser, UNNAMED);
    if (scan_accept(&parser->scanner, "(")) {
        body = read_cells(parser, again);
        scan_expect(&parser->scanner, ")");
    } else {
        body = build_cell(builder, read_atom(parser), again);
    }
    scan_expect(&parser->scanner, "...");
    parser_unbind(parser, parser->binders.count - 1);
    return build_rec(builder, build_lambda(builder, "s", body));
}

/* lambda := "\" parameter+ "." term */
static const Program *read_lambda(ProgramParser *parser) {
    const size_t outer = parser->binders.count;
    do
        parser_bind_pattern(parser, parser_read_lazy_pattern(parser, true), parser->binders.count);
    while (scan_at_kind(&parser->scanner, TOKEN_NAME) || scan_at(&parser->scanner, "("));
    scan_expect(&parser->scanner, ".");
    return abstract(parser, outer, parser_read_term(parser));
}

/* let := "let" pattern "=" term "in" term */
static const Program *read_let(ProgramParser *parser) {
    const size_t outer = parser->binders.count;
    const Pattern *pattern = parser_read_lazy_pattern(parser, false);
    scan_expect(&parser->scanner, "=");
    const Program *value = parser_read_term(parser);
    scan_expect(&parser->scanner, "in");
    parser_bind_pattern(parser, pattern, outer);
    return build_apply(parser->builder, abstract(parser, outer, parser_read_term(parser)), value);
}

static bool at_prefix(const ProgramParser *parser) {
    return scan_at(&parser->scanner, "rec") || at_notation(parser, "head") ||
           at_notation(parser, "tail");
}

/* selection := atom ("." ("1" | "2"))*, where the scanner takes 1.2 for one number */
static const Program *read_selection(ProgramParser *parser) {
    Scanner *scanner = &parser->scanner;
    const Program *program = read_atom(parser);
    while (scan_at(scanner, ".") && scan_peek(scanner, 1)->kind == TOKEN_NUMBER) {
        scan_next(scanner);
        const Token *token = scan_next(scanner);
        for (const char *part = token->text; !scanner->fault; part += 2) {
            if ((*part != '1' && *part != '2') || (part[1] && part[1] != '.'))
                scan_fail(scanner, token, "a pair has the parts .1 and .2");
            program = build_part(parser->builder, SPELLING_TUPLE, *part == '2', NULL, program);
            if (!part[1])
                break;
        }
    }
    return program;
}

/* operand := ("rec" | "head" | "tail") operand | lambda | let | cycle | selection */
static const Program *read_operand(ProgramParser *parser) {
    Scanner *scanner = &parser->scanner;
    const Program *program;
    scan_descend(scanner);
    if (at_prefix(parser)) {
        const Token *word = scan_next(scanner);
        program = read_operand(parser);
        program = token_is(word, "rec")
                      ? build_rec(parser->builder, program)
                      : build_projection(parser->builder, token_is(word, "tail"), program);
    } else if (scan_accept(scanner, "\\")) {
        program = read_lambda(parser);
    } else if (scan_accept(scanner, "let")) {
        program = read_let(parser);
    } else {
        program = at_cycle(parser) ? read_cycle(parser) : read_selection(parser);
    }
    scan_ascend(scanner);
    return program;
}

/* application := operand+ */
static const Program *read_application(ProgramParser *parser) {
    Scanner *scanner = &parser->scanner;
    const Program *program = read_operand(parser);
    while (at_operand(parser, 0)) {
        const Token *next = scan_peek(scanner, 0);
        if (at_prefix(parser))
            scan_fail(scanner, next, "as an argument, %s needs brackets: (%s M)", next->text,
                      next->text);
        program = build_apply(parser->builder, program, read_operand(parser));
    }
    return program;
}

/* sum := application ("+" number)* */
static const Program *read_sum(ProgramParser *parser) {
    const Program *program = read_application(parser);
    while (scan_accept(&parser->scanner, "+"))
        for (size_t count = parser_read_addend(parser); count > 0; count--)
            program = build_constructor(parser->builder, CONSTRUCTOR_RIGHT, SPELLING_NATURAL,
                                        program, NULL);
    return program;
}

/* cells := sum ((":" | "::") sum)*
 * With an `end`, that is the tail of the last cell. */
static const Program *read_cells(ProgramParser *parser, const Program *end) {
    typedef struct {
        const Program *head;
        bool of_list;
    } Cell;
    Scanner *scanner = &parser->scanner;
    VECTOR(Cell) cells = {0};
    const Program *last = read_sum(parser);
    while (scan_at(scanner, ":") || scan_at(scanner, "::")) {
        const Cell cell = {last, token_is(scan_next(scanner), "::")};
        VECTOR_PUSH(parser->builder.arena, cells, cell);
        last = read_sum(parser);
    }
    if (end)
        last = build_cell(parser->builder, last, end);
    while (cells.count) {
        const Cell cell = VECTOR_POP(cells);
        last = (cell.of_list ? build_list_cell : build_cell)(parser->builder, cell.head, last);
    }
    return last;
}

/* The scanner has no token |>, since a formula may have |x|>1. */
static bool accept_wait(Scanner *scanner) {
    const Token *next = scan_peek(scanner, 1);
    if (token_is(next, ">") && !next->spaced && scan_accept(scanner, "|"))
        return scan_accept(scanner, ">");
    return scan_accept(scanner, "|>");
}

/* term := cells ["|>" term] */
const Program *parser_read_term(ProgramParser *parser) {
    const Program *program = read_cells(parser, NULL);
    if (!accept_wait(&parser->scanner))
        return program;
    scan_descend(&parser->scanner);
    const Program *sequel = parser_read_term(parser);
    scan_ascend(&parser->scanner);
    /* Each of the four clauses gets a copy, so the limit is looked at before they are made. */
    if (sequel->height >= LIMIT_PROGRAM_HEIGHT ||
        program_size(sequel, LIMIT_PROGRAM_SIZE / 4) > LIMIT_PROGRAM_SIZE / 4)
        scan_fail(&parser->scanner, parser->scanner.tokens.items,
                  "this program passes the limit of %d nodes; each ▷ has four clauses",
                  LIMIT_PROGRAM_SIZE);
    return parser->scanner.fault ? program
                                 : build_wait(parser->builder, SPELLING_PLAIN, CONSTRUCTOR_NIL,
                                              CONSTRUCTOR_PAIR, program, sequel);
}

/* A cycle binds a variable, which has to be known before its cells are read. */
static const bool *find_repeated(Arena *arena, const Scanner *scanner) {
    const Token *tokens = scanner->tokens.items;
    if (!strstr(scanner->snippet.text, "...") && !strstr(scanner->snippet.text, "…"))
        return NULL;
    bool *repeated = ARENA_ARRAY(arena, bool, scanner->tokens.count);
    VECTOR(size_t) open = {0};
    for (size_t i = scanner->position; i + 1 < scanner->tokens.count; i++)
        if (token_is(&tokens[i], "("))
            VECTOR_PUSH(arena, open, i);
        else if (token_is(&tokens[i], ")") && open.count)
            repeated[VECTOR_POP(open)] = token_is(&tokens[i + 1], "...");
    return repeated;
}

static ProgramParser open_parser(Diagnostics *diagnostics, const ProgramScope *scope,
                                 Snippet text) {
    ProgramParser parser = {scanner_open(diagnostics, text), {diagnostics->arena, NULL}, scope};
    parser.repeated = find_repeated(diagnostics->arena, &parser.scanner);
    return parser;
}

/* The whole program if it was all read and is within the limits. */
static const Program *finish(ProgramParser *parser, const Program *program) {
    typedef struct {
        const Program *node;
        size_t depth;
    } Visit;
    Scanner *scanner = &parser->scanner;
    Arena scratch = {0};
    VECTOR(Visit) visits = {0};
    VECTOR_PUSH(&scratch, visits, (Visit){program, 1});
    if (!parser->around.variable)
        scan_finish(scanner);
    for (size_t size = 1; visits.count && !scanner->fault; size++) {
        const Visit visit = VECTOR_POP(visits);
        if (visit.depth >= LIMIT_PROGRAM_HEIGHT)
            scan_fail(scanner, scanner->tokens.items,
                      "this program passes the limit of %d levels; each : or argument adds one",
                      LIMIT_PROGRAM_HEIGHT);
        if (size > LIMIT_PROGRAM_SIZE || parser->projections > LIMIT_PROGRAM_SIZE)
            scan_fail(scanner, scanner->tokens.items, "this program passes the limit of %d nodes",
                      LIMIT_PROGRAM_SIZE);
        for (int i = 0; i < 2; i++)
            if (visit.node->child[i])
                VECTOR_PUSH(&scratch, visits, (Visit){visit.node->child[i], visit.depth + 1});
    }
    arena_release(&scratch);
    if (scanner->fault)
        return NULL;
    const Numeral *misfit = NULL;
    if (parser->numerals.count && !parser->around.is_trial)
        program = numerals_read(parser->builder.arena, program, &parser->numerals, &misfit);
    if (misfit)
        scanner->fault =
            diagnose(scanner->diagnostics,
                     snippet_locate(scanner->snippet, misfit->token->offset, misfit->token->length),
                     "%ld is not a signed digit, and the type here is no number", misfit->value);
    return misfit ? NULL : program;
}

bool parse_program_head(Diagnostics *diagnostics, Snippet text, ProgramHead *head) {
    ProgramParser parser = open_parser(diagnostics, NULL, text);
    Scanner *scanner = &parser.scanner;
    *head = (ProgramHead){.name = read_name(scanner, "the program's name, in lower case")};
    if (program_word_is_reserved(head->name) || text_equal(head->name, UNNAMED))
        scan_fail(scanner, scanner->tokens.items, "%s is part of the notation; choose another name",
                  head->name);
    while (!scan_at_kind(scanner, TOKEN_END)) {
        const Pattern *parameter = parser_read_lazy_pattern(&parser, true);
        if (parameter->variable && names_get(&parser.bound, parameter->variable))
            scan_fail(scanner, parameter->start, "the parameter %s is named twice",
                      parameter->variable);
        parser_bind_pattern(&parser, parameter, 0);
        VECTOR_PUSH(diagnostics->arena, head->parameters, parameter);
    }
    return scan_finish(scanner);
}

const Program *parse_program_definition(Diagnostics *diagnostics, const ProgramScope *scope,
                                        const ProgramHead *head, Snippet body) {
    ProgramParser parser = open_parser(diagnostics, scope, body);
    parser_bind(&parser, head->name);
    for (size_t i = 0; i < head->parameters.count; i++)
        parser_bind_pattern(&parser, head->parameters.items[i], 1);
    const Program *program = abstract(&parser, 1, parser_read_term(&parser));
    if (program->loose)
        program = build_rec(parser.builder, abstract(&parser, 0, program));
    return finish(&parser, program);
}

const Program *parse_program(Diagnostics *diagnostics, const ProgramScope *scope, Snippet text) {
    ProgramParser parser = open_parser(diagnostics, scope, text);
    return finish(&parser, parser_read_term(&parser));
}

const Program *parse_program_within(Scanner *scanner, Arena *arena, const ProgramScope *scope,
                                    Surroundings around, Level level) {
    ProgramParser parser = {*scanner, {arena, NULL}, scope, around};
    parser.repeated = find_repeated(arena, scanner);
    const Program *program = level == LEVEL_ATOM          ? read_atom(&parser)
                             : level == LEVEL_APPLICATION ? read_application(&parser)
                                                          : parser_read_term(&parser);
    program = finish(&parser, program);
    *scanner = parser.scanner;
    return program;
}
