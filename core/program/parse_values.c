/* Numerals, lists and named alternatives, in terms. */
#include "core/base/limits.h"
#include "core/program/numerals.h"
#include "core/program/parser.h"

bool parser_at_numeral(const ProgramParser *parser) {
    return parser_at_digit(parser) || scan_at(&parser->scanner, "+");
}

WrittenNumeral parser_read_numeral(ProgramParser *parser) {
    Scanner *scanner = &parser->scanner;
    Arena *arena = parser->builder.arena;
    const Token *start = scan_peek(scanner, 0);
    const bool negative = scan_accept(scanner, "-");
    const char *sign = negative ? "−" : scan_accept(scanner, "+") ? "+" : "";
    const Token *token = scan_expect_kind(scanner, TOKEN_NUMBER, "a number");
    const Integer size = scanner->fault ? NULL : integer_parse(arena, token->text);
    if (!size || scan_at(scanner, "/")) {
        scan_fail(scanner, start,
                  "a fraction is not a program; its signed digits are written as in sd 1/3");
        return (WrittenNumeral){0, true};
    }
    if (mpz_cmp_ui(size, LIMIT_NATURAL) > 0) {
        scan_fail(scanner, start, "this number passes the limit of %d", LIMIT_NATURAL);
        return (WrittenNumeral){0, true};
    }
    const long value = negative ? -mpz_get_si(size) : mpz_get_si(size);
    const char *text = text_format(arena, "%s%ld", sign, mpz_get_si(size));
    const WrittenNumeral numeral = {
        value, value == -1 || (!*sign && value < 2),
        parser->scope ? names_get(&parser->scope->choices.by_name, text) : NULL, *sign != '\0'};
    if (negative && !numeral.may_be_digit && !numeral.named) {
        scan_fail(scanner, start, "%s is not a signed digit, and no type here has it", text);
        return (WrittenNumeral){0, true};
    }
    return numeral;
}

const Program *parser_read_number(ProgramParser *parser) {
    const Builder builder = parser->builder;
    const Token *token = scan_peek(&parser->scanner, 0);
    const WrittenNumeral written = parser_read_numeral(parser);
    const Program *usual = written.may_be_digit ? build_signed_digit(builder, (int)written.value)
                           : written.named && written.has_sign
                               ? build_alternative(builder, written.named, build_nil(builder))
                               : build_natural(builder, (size_t)written.value);
    const Numeral numeral = {written.value, written.may_be_digit, usual, token};
    table_put(builder.arena, &parser->numerals, usual,
              arena_copy(builder.arena, &numeral, sizeof numeral));
    return usual;
}

size_t parser_read_addend(ProgramParser *parser) {
    Scanner *scanner = &parser->scanner;
    const Token *token = scan_peek(scanner, 0);
    const Integer value =
        token->kind == TOKEN_NUMBER ? integer_parse(parser->builder.arena, token->text) : NULL;
    if (value && mpz_sgn(value) > 0 && mpz_cmp_ui(value, LONGEST_ADDEND) <= 0) {
        scan_next(scanner);
        return mpz_get_ui(value);
    }
    scan_fail(scanner, token, "+ adds a numeral from 1 to %d, as in n + 1", LONGEST_ADDEND);
    return 0;
}

const Program *build_list_cell(Builder builder, const Program *first, const Program *rest) {
    return build_constructor(
        builder, CONSTRUCTOR_RIGHT, SPELLING_LIST,
        build_constructor(builder, CONSTRUCTOR_PAIR, SPELLING_PLAIN, first, rest), NULL);
}

typedef VECTOR(const Program *) Members;

static Members read_terms(ProgramParser *parser, const char *end) {
    Members members = {0};
    do {
        const Program *member = parser_read_term(parser);
        VECTOR_PUSH(parser->builder.arena, members, member);
    } while (scan_accept(&parser->scanner, ","));
    scan_expect(&parser->scanner, end);
    return members;
}

/* list := "[" [term ("," term)*] "]" */
const Program *parser_read_list(ProgramParser *parser) {
    const Builder builder = parser->builder;
    Members members = scan_accept(&parser->scanner, "]") ? (Members){0} : read_terms(parser, "]");
    const Program *list =
        build_constructor(builder, CONSTRUCTOR_LEFT, SPELLING_LIST, build_nil(builder), NULL);
    while (members.count)
        list = build_list_cell(builder, VECTOR_POP(members), list);
    return list;
}

void parser_check_fields(ProgramParser *parser, const Token *name, const Choice *alternative,
                         size_t count) {
    if (count != alternative->fields)
        scan_fail(&parser->scanner, name, "%s takes %u argument%s in a program, but has %zu here",
                  name->text, alternative->fields, alternative->fields == 1 ? "" : "s", count);
}

/* alternative := name ["(" term ("," term)* ")"] */
const Program *parser_read_alternative(ProgramParser *parser, const Token *name,
                                       const Choice *alternative) {
    const Builder builder = parser->builder;
    Members members = alternative->fields && scan_accept(&parser->scanner, "(")
                          ? read_terms(parser, ")")
                          : (Members){0};
    parser_check_fields(parser, name, alternative, members.count);
    const Program *inside = members.count ? VECTOR_POP(members) : build_nil(builder);
    while (members.count)
        inside = build_constructor(builder, CONSTRUCTOR_PAIR, SPELLING_PLAIN, VECTOR_POP(members),
                                   inside);
    return build_alternative(builder, alternative, inside);
}
