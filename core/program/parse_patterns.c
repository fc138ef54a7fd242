/* Patterns, and the lazy ones among them, whose variables stand for projections. */
#include "core/base/limits.h"
#include "core/program/parser.h"

static const Pattern *keep(ProgramParser *parser, Pattern pattern) {
    return arena_copy(parser->builder.arena, &pattern, sizeof pattern);
}

/* Left(inner) or Right(inner), where NULL stands for _. */
static const Pattern *side(ProgramParser *parser, const Token *start, bool right, Spelling spelling,
                           const Pattern *inner) {
    inner = inner ? inner : keep(parser, (Pattern){start, UNNAMED});
    return keep(parser, (Pattern){start, NULL, right ? CONSTRUCTOR_RIGHT : CONSTRUCTOR_LEFT,
                                  spelling, .parts = {inner}});
}

static const Pattern *pair(ProgramParser *parser, Spelling spelling, const Pattern *first,
                           const Pattern *second) {
    return keep(parser, (Pattern){first->start, NULL, CONSTRUCTOR_PAIR, spelling,
                                  .parts = {first, second}});
}

/* members := pattern ["," members] */
static const Pattern *read_members(ProgramParser *parser) {
    const Pattern *pattern = parser_read_pattern(parser);
    if (!scan_accept(&parser->scanner, ","))
        return pattern;
    scan_descend(&parser->scanner);
    pattern = pair(parser, SPELLING_TUPLE, pattern, read_members(parser));
    scan_ascend(&parser->scanner);
    return pattern;
}

/* named := variable ["@" "(" members ")"] */
static const Pattern *read_named(ProgramParser *parser) {
    Scanner *scanner = &parser->scanner;
    const Token *start = scan_peek(scanner, 0);
    const char *variable = parser_read_variable(parser);
    if (!scan_accept(scanner, "@"))
        return keep(parser, (Pattern){start, variable});
    scan_expect(scanner, "(");
    Pattern tuple = *read_members(parser);
    scan_expect(scanner, ")");
    if (tuple.spelling != SPELLING_TUPLE || tuple.variable || !pattern_always_fits(&tuple))
        scan_fail(scanner, start, "@ names a tuple of variables, as in %s@(a, b)", variable);
    tuple.start = start;
    tuple.variable = variable;
    return keep(parser, tuple);
}

static const Pattern *alternative(ProgramParser *parser, const Token *start, const Choice *choice,
                                  const Pattern *inner) {
    do {
        inner = side(parser, start, choice->parent->sides[1] == choice, SPELLING_TAG, inner);
        choice = choice->parent;
    } while (choice->parent);
    Pattern whole = *inner;
    whole.spelling = choice->spelling;
    whole.choice = choice->spelling == SPELLING_NAMED ? choice : NULL;
    return keep(parser, whole);
}

static const Pattern *successor(ProgramParser *parser, const Pattern *pattern, size_t count) {
    while (count--)
        pattern = side(parser, pattern->start, true, SPELLING_NATURAL, pattern);
    return pattern;
}

static const Pattern *list_cell(ProgramParser *parser, const Pattern *first, const Pattern *rest) {
    return side(parser, first->start, true, SPELLING_LIST,
                pair(parser, SPELLING_TUPLE, first, rest));
}

static const Pattern *read_numeral(ProgramParser *parser) {
    const Token *start = scan_peek(&parser->scanner, 0);
    const WrittenNumeral numeral = parser_read_numeral(parser);
    const long value = numeral.value;
    const Choice *named = parser->numbers ? choice_of_number(parser->numbers, value) : NULL;
    if (named)
        return alternative(parser, start, named, NULL);
    if (numeral.may_be_digit && (value < 0 || !parser->counts))
        return side(parser, start, value == 0, SPELLING_DIGIT,
                    value ? side(parser, start, value > 0, SPELLING_BOOLEAN, NULL) : NULL);
    if (value < 0 || value > LONGEST_ADDEND)
        scan_fail(&parser->scanner, start, "a number in this pattern must be from 0 to %d",
                  LONGEST_ADDEND);
    return successor(parser, side(parser, start, false, SPELLING_NATURAL, NULL),
                     parser->scanner.fault ? 0 : (size_t)value);
}

/* What follows "[" or ",". */
static const Pattern *read_list(ProgramParser *parser, const Token *start) {
    Scanner *scanner = &parser->scanner;
    if (scanner->fault || scan_accept(scanner, "]"))
        return side(parser, start, false, SPELLING_LIST, NULL);
    scan_descend(scanner);
    const Pattern *first = parser_read_pattern(parser);
    if (!scan_at(scanner, "]"))
        scan_expect(scanner, ",");
    const Pattern *list = list_cell(parser, first, read_list(parser, start));
    scan_ascend(scanner);
    return list;
}

/* The alternative that comes next, unless its name is a variable here. */
static const Choice *at_alternative(const ProgramParser *parser) {
    const Scanner *scanner = &parser->scanner;
    const Choice *choice =
        parser->scope && scan_at_kind(scanner, TOKEN_NAME)
            ? names_get(&parser->scope->choices.by_name, scan_peek(scanner, 0)->text)
            : NULL;
    return choice && parser->names_constants &&
                   (!choice->fields || token_is(scan_peek(scanner, 1), "("))
               ? choice
               : NULL;
}

static const Pattern *read_alternative(ProgramParser *parser, const Choice *choice) {
    Scanner *scanner = &parser->scanner;
    const Token *name = scan_next(scanner);
    if (!choice->fields)
        return alternative(parser, name, choice, NULL);
    VECTOR(const Pattern *) members = {0};
    scan_expect(scanner, "(");
    do {
        const Pattern *member = parser_read_pattern(parser);
        VECTOR_PUSH(parser->builder.arena, members, member);
    } while (scan_accept(scanner, ","));
    scan_expect(scanner, ")");
    parser_check_fields(parser, name, choice, members.count);
    const Pattern *inner = VECTOR_POP(members);
    while (members.count && !scanner->fault)
        inner = pair(parser, SPELLING_TUPLE, VECTOR_POP(members), inner);
    return alternative(parser, name, choice, inner);
}

/* simple := numeral | list | alternative | "L" | "R" | constructor patterns | "(" members ")" |
 * named */
static const Pattern *read_simple(ProgramParser *parser) {
    Scanner *scanner = &parser->scanner;
    Pattern pattern = {scan_peek(scanner, 0)};
    if (parser_at_numeral(parser))
        return read_numeral(parser);
    if (scan_accept(scanner, "["))
        return read_list(parser, pattern.start);
    const Choice *named = at_alternative(parser);
    if (named)
        return read_alternative(parser, named);
    if (scan_accept(scanner, "L") || scan_accept(scanner, "R"))
        return side(parser, pattern.start, token_is(pattern.start, "R"), SPELLING_BOOLEAN, NULL);
    if (scan_accept(scanner, "(")) {
        const Pattern *inner = read_members(parser);
        scan_expect(scanner, ")");
        return inner;
    }
    if (parser_accept_constructor(parser, &pattern.constructor)) {
        const unsigned arity = constructor_arity(pattern.constructor);
        for (unsigned i = 0; i < arity; i++) {
            scan_expect(scanner, i ? "," : "(");
            pattern.parts[i] = arity == 1 ? read_members(parser) : parser_read_pattern(parser);
        }
        if (pattern.parts[0])
            scan_expect(scanner, ")");
        return keep(parser, pattern);
    }
    if (!scan_at_kind(scanner, TOKEN_NAME))
        scan_fail_expected(scanner, "a pattern such as Left(a), (a, b), R or −1");
    return read_named(parser);
}

/* pattern := simple ["+" number] [(":" | "::") pattern] */
const Pattern *parser_read_pattern(ProgramParser *parser) {
    scan_descend(&parser->scanner);
    const Pattern *pattern = read_simple(parser);
    if (scan_accept(&parser->scanner, "+"))
        pattern = successor(parser, pattern, parser_read_addend(parser));
    if (scan_accept(&parser->scanner, "::"))
        pattern = list_cell(parser, pattern, parser_read_pattern(parser));
    else if (scan_accept(&parser->scanner, ":"))
        pattern = pair(parser, SPELLING_STREAM, pattern, parser_read_pattern(parser));
    scan_ascend(&parser->scanner);
    return pattern;
}

bool pattern_always_fits(const Pattern *pattern) {
    return pattern->variable ||
           (pattern->constructor == CONSTRUCTOR_PAIR && pattern_always_fits(pattern->parts[0]) &&
            pattern_always_fits(pattern->parts[1]));
}

const Pattern *parser_read_lazy_pattern(ProgramParser *parser, bool parameter) {
    Scanner *scanner = &parser->scanner;
    const Token *start = scan_peek(scanner, 0);
    if (!scan_at(scanner, "(") && !scan_at_kind(scanner, TOKEN_NAME))
        scan_fail_expected(scanner, "a variable, or a pattern such as (a, b)");
    const Pattern *pattern = parameter ? read_simple(parser) : parser_read_pattern(parser);
    if (pattern_always_fits(pattern))
        return pattern;
    scan_fail(scanner, start, "this pattern may fail to match, so it belongs in a case");
    return keep(parser, (Pattern){start, UNNAMED});
}

/* Names the variable that was bound last, or the part of it that `route` leads to. */
static void name_parts(ProgramParser *parser, const Pattern *pattern, const Route *route,
                       size_t outer) {
    const char *name = pattern->variable;
    if (name && !text_equal(name, UNNAMED)) {
        const Binder *earlier = names_get(&parser->bound, name);
        if (earlier && earlier->level >= outer)
            scan_fail(&parser->scanner, pattern->start, "this pattern names %s twice", name);
        parser_name(parser, name, route);
    }
    for (int i = 0; i < 2 && pattern->parts[i]; i++) {
        const Route next = {pattern, i, route};
        name_parts(parser, pattern->parts[i], arena_copy(parser->builder.arena, &next, sizeof next),
                   outer);
    }
}

void parser_bind_pattern(ProgramParser *parser, const Pattern *pattern, size_t outer) {
    VECTOR_PUSH(parser->builder.arena, parser->binders,
                pattern->variable ? pattern->variable : "u");
    name_parts(parser, pattern, NULL, outer);
}

const Program *parser_follow(ProgramParser *parser, const Route *route, const Program *variable) {
    if (!route || ++parser->projections > LIMIT_PROGRAM_SIZE)
        return variable;
    const bool stream = route->pair->spelling == SPELLING_STREAM;
    return build_part(parser->builder, stream ? SPELLING_STREAM : SPELLING_TUPLE, route->part,
                      route->pair->parts[route->part]->variable,
                      parser_follow(parser, route->before, variable));
}
