#include "core/base/scanner.h"

#include "core/base/letters.h"
#include "core/base/limits.h"

#include <string.h>

/* Longer spellings come before their prefixes. */
static const struct {
    const char *written, *meaning;
} SYMBOLS[] = {
    {"/\\", "and"}, {"\\/", "or"},    {"<=>", "<->"}, {"=>", "->"},    {"⇒", "->"},
    {"⇔", "<->"},   {"⟹", "->"},      {"⟺", "<->"},   {"(", "("},      {")", ")"},
    {",", ","},     {"...", "..."},   {".", "."},     {"<->", "<->"},  {"->", "->"},
    {"<=", "<="},   {">=", ">="},     {"!=", "!="},   {":=", ":="},    {"{", "{"},
    {"}", "}"},     {"::", "::"},     {"[", "["},     {"]", "]"},      {":", ":"},
    {";", ";"},     {"+", "+"},       {"-", "-"},     {"*", "*"},      {"/", "/"},
    {"^", "^"},     {"|", "|"},       {"=", "="},     {"<", "<"},      {">", ">"},
    {"\\", "\\"},   {"λ", "\\"},      {"→", "->"},    {"↔", "<->"},    {"≤", "<="},
    {"≥", ">="},    {"⩽", "<="},      {"⩾", ">="},    {"≠", "!="},     {"¬", "not"},
    {"∧", "and"},   {"∨ⁿᶜ", "or_nc"}, {"∨", "or"},    {"∀", "forall"}, {"∃", "exists"},
    {"∈", "in"},    {"⊆", "subset"},  {"⊥", "bot"},   {"·", "*"},      {"⋅", "*"},
    {"×", "*"},     {"∗", "*"},       {"∣", "|"},     {"…", "..."},    {"≔", ":="},
    {"@", "@"},     {"<−>", "<->"},   {"−>", "->"},   {"–>", "->"},    {"−", "-"},
    {"–", "-"},     {"‐", "-"},       {"‑", "-"},     {"⇊", "conc"},   {"▷", "|>"},
    {"√", "sqrt"},
};

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static const char *read_number(const char *cursor) {
    while (is_digit(*cursor))
        cursor++;
    if (*cursor == '.' && is_digit(cursor[1]))
        for (cursor++; is_digit(*cursor);)
            cursor++;
    return cursor;
}

/* A PDF gives ≠ as = and a combining slash, in either order. */
static const char SLASH[] = "\u0338";

/* If a symbol and a slash start here, returns their end and the one character that they make. */
static const char *read_struck(Arena *arena, const char *start, const char **struck) {
    const bool slash_first = text_starts_with(start, SLASH);
    const char *symbol = slash_first ? start + strlen(SLASH) : start;
    symbol += strspn(symbol, " ");
    const char *end = symbol;
    if (!*symbol || letter_continues_name(utf8_next(&end)))
        return NULL;
    const char *slash = slash_first ? start : end + strspn(end, " ");
    if (!text_starts_with(slash, SLASH))
        return NULL;
    *struck =
        text_composed(arena, text_format(arena, "%.*s%s", (int)(end - symbol), symbol, SLASH));
    if (text_ends_with(*struck, SLASH))
        return NULL;
    return slash_first ? end : slash + strlen(SLASH);
}

static const char *read_name(Arena *arena, const char *start, Token *token) {
    const char *cursor = start;
    const char *struck = NULL;
    for (const char *next = cursor; letter_continues_name(utf8_next(&next)); cursor = next)
        if (*cursor == SLASH[0] && *next != ' ' && read_struck(arena, cursor, &struck))
            break;
    token->text = name_normal(arena, text_slice(arena, start, (size_t)(cursor - start)));
    return cursor;
}

static const char *read_symbol(const char *start, Token *token) {
    for (size_t i = 0; i < COUNT_OF(SYMBOLS); i++)
        if (*start == SYMBOLS[i].written[0] && text_starts_with(start, SYMBOLS[i].written)) {
            token->kind = TOKEN_SYMBOL;
            token->text = SYMBOLS[i].meaning;
            return start + strlen(SYMBOLS[i].written);
        }
    return NULL;
}

/* Returns the end of the token, or NULL if no token starts here. */
static const char *read_token(Arena *arena, const char *start, Token *token) {
    if (is_digit(*start)) {
        const char *end = read_number(start);
        token->kind = TOKEN_NUMBER;
        token->text = text_slice(arena, start, (size_t)(end - start));
        return end;
    }
    const char *after = start;
    const uint32_t first = utf8_next(&after);
    if (letter_starts_name(first) && !text_starts_with(start, "λ")) {
        token->kind = letter_is_capital(first) ? TOKEN_CAPITAL_NAME : TOKEN_NAME;
        return read_name(arena, start, token);
    }
    const char *struck = NULL;
    const char *end = read_struck(arena, start, &struck);
    if (end)
        return read_symbol(struck, token) ? end : NULL;
    return read_symbol(start, token);
}

static void reject_character(Scanner *scanner, Token *token, const char *start) {
    const char *end = start;
    const uint32_t character = utf8_next(&end);
    const char *hint = character == '&'                       ? "; write and or ∧"
                       : character == '~' || character == '!' ? "; write not or ¬"
                       : character == '[' || character == ']' ? "; use round brackets"
                                                              : "";
    Arena *arena = scanner->diagnostics->arena;
    const char *shown = NULL;
    const char *struck_end = read_struck(arena, start, &shown);
    if (!struck_end)
        shown = character_width(character) ? text_slice(arena, start, (size_t)(end - start))
                                           : text_format(arena, "U+%04X", (unsigned)character);
    if (struck_end || strstr("∉≮≯≰≱⊈", shown))
        hint = "; write not or ¬ before the formula";
    token->length = (size_t)((struck_end ? struck_end : end) - start);
    scan_fail(scanner, token, "the character %s has no meaning here%s", shown, hint);
}

Scanner scanner_open(Diagnostics *diagnostics, Snippet snippet) {
    Scanner scanner = {.diagnostics = diagnostics, .snippet = snippet};
    for (const char *cursor = snippet.text;;) {
        const char *start = cursor;
        for (const char *next = start; letter_is_space(utf8_next(&next));)
            start = next;
        Token token = {TOKEN_END, "", (size_t)(start - snippet.text), 0, start != cursor};
        cursor = *start ? read_token(diagnostics->arena, start, &token) : start;
        if (cursor)
            token.length = (size_t)(cursor - start);
        else
            reject_character(&scanner, &token, start);
        if (token.kind == TOKEN_NUMBER && token.length > LIMIT_NUMERAL_DIGITS)
            scan_fail(&scanner, &token, "this numeral passes the limit of %d digits",
                      LIMIT_NUMERAL_DIGITS);
        if (scanner.fault)
            token.kind = TOKEN_END;
        VECTOR_PUSH(diagnostics->arena, scanner.tokens, token);
        if (token.kind == TOKEN_END || !cursor)
            return scanner;
    }
}

const Token *scan_peek(const Scanner *scanner, size_t ahead) {
    const size_t at = scanner->position + ahead;
    return scanner->fault || at >= scanner->tokens.count ? &VECTOR_LAST(scanner->tokens)
                                                         : &scanner->tokens.items[at];
}

const Token *scan_next(Scanner *scanner) {
    const Token *token = scan_peek(scanner, 0);
    scanner->position += token->kind != TOKEN_END;
    return token;
}

bool token_is(const Token *token, const char *text) {
    return token->kind != TOKEN_END && token->text[0] == text[0] && text_equal(token->text, text);
}

bool scan_at(const Scanner *scanner, const char *text) {
    return token_is(scan_peek(scanner, 0), text);
}

bool scan_at_kind(const Scanner *scanner, TokenKind kind) {
    return scan_peek(scanner, 0)->kind == kind;
}

bool scan_accept(Scanner *scanner, const char *text) {
    const bool found = scan_at(scanner, text);
    scanner->position += found;
    return found;
}

void scan_expect(Scanner *scanner, const char *text) {
    if (!scan_accept(scanner, text))
        scan_fail_expected(scanner, text_format(scanner->diagnostics->arena, "'%s'", text));
}

const Token *scan_expect_kind(Scanner *scanner, TokenKind kind, const char *what) {
    if (!scan_at_kind(scanner, kind))
        scan_fail_expected(scanner, what);
    return scan_next(scanner);
}

bool scan_finish(Scanner *scanner) {
    if (!scan_at_kind(scanner, TOKEN_END))
        scan_fail_expected(scanner, "nothing more");
    return !scanner->fault;
}

void scan_fail(Scanner *scanner, const Token *from, const char *format, ...) {
    if (scanner->fault)
        return;
    const Token *last = scanner->position ? &scanner->tokens.items[scanner->position - 1] : from;
    if (last->offset < from->offset)
        last = from;
    va_list arguments;
    va_start(arguments, format);
    const char *message = text_vformat(scanner->diagnostics->arena, format, arguments);
    va_end(arguments);
    const Location where =
        snippet_locate(scanner->snippet, from->offset, last->offset + last->length - from->offset);
    scanner->fault = diagnose(scanner->diagnostics, where, "%s", message);
}

bool scan_stops_at_comment(const Scanner *scanner) {
    const Location whole = scanner->snippet.where;
    const char *after = whole.source->text + whole.offset + whole.length;
    return after[strspn(after, " \t")] == '#';
}

void scan_fail_expected(Scanner *scanner, const char *what) {
    if (scanner->fault)
        return;
    const Token *found = scan_peek(scanner, 0);
    if (found->kind != TOKEN_END) {
        scan_fail(scanner, found, "expected %s, but found '%.*s'", what, (int)found->length,
                  scanner->snippet.text + found->offset);
        return;
    }
    scan_fail(scanner, found, "expected %s, but the text ends here", what);
    if (scan_stops_at_comment(scanner))
        diagnostic_add(scanner->diagnostics, scanner->fault, "hint",
                       "YAML reads everything after ' #' as a comment");
}

void scan_descend(Scanner *scanner) {
    if (++scanner->depth > LIMIT_NESTING)
        scan_fail(scanner, scan_peek(scanner, 0), "this is nested past the limit of %d levels",
                  LIMIT_NESTING);
}

void scan_ascend(Scanner *scanner) {
    scanner->depth--;
}
