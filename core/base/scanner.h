/* Tokens of formulas, references and programs, in both spellings.
 * After the first fault a scanner yields only TOKEN_END, so parsers need not test at each call. */
#ifndef IFP_BASE_SCANNER_H
#define IFP_BASE_SCANNER_H

#include "core/base/diagnostic.h"

typedef enum TokenKind {
    TOKEN_END,
    TOKEN_NAME,
    TOKEN_CAPITAL_NAME,
    TOKEN_NUMBER,
    TOKEN_SYMBOL
} TokenKind;

typedef struct Token {
    TokenKind kind;
    const char *text; /* a symbol's is its ASCII spelling: "forall" for ∀ */
    size_t offset, length;
    bool spaced; /* white space comes before it */
} Token;

typedef struct Scanner {
    Diagnostics *diagnostics;
    Snippet snippet;
    VECTOR(Token) tokens;
    size_t position;
    int depth;
    Diagnostic *fault;
} Scanner;

Scanner scanner_open(Diagnostics *diagnostics, Snippet snippet);

const Token *scan_peek(const Scanner *scanner, size_t ahead);
const Token *scan_next(Scanner *scanner);
/* Whether a token is the given symbol or word. */
bool token_is(const Token *token, const char *text);
bool scan_at(const Scanner *scanner, const char *text);
bool scan_at_kind(const Scanner *scanner, TokenKind kind);
bool scan_accept(Scanner *scanner, const char *text);
void scan_expect(Scanner *scanner, const char *text);
/* The next token, which must be of this kind. `what` describes it for the message. */
const Token *scan_expect_kind(Scanner *scanner, TokenKind kind, const char *what);
/* Requires the end of the text, and tells whether all went well. */
bool scan_finish(Scanner *scanner);

/* Reports the first fault only. It covers the tokens from `from` to the last one read. */
void scan_fail(Scanner *scanner, const Token *from, const char *format, ...) PRINTF_LIKE(3, 4);
/* Whether a YAML comment follows the text, and so may have cut it short. */
bool scan_stops_at_comment(const Scanner *scanner);
void scan_fail_expected(Scanner *scanner, const char *what);

/* Bracket each recursive grammar rule with these, so that LIMIT_NESTING bounds the C stack. */
void scan_descend(Scanner *scanner);
void scan_ascend(Scanner *scanner);

#endif
