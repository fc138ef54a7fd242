/* Whether an operand is in range is decided by the statement of the operation's theorem. */
#include "core/reals/expression.h"

#include "core/base/limits.h"
#include "core/reals/meaning.h"

#include <string.h>

typedef struct Operand {
    const char *program;
    const Real *value; /* NULL after a fault */
} Operand;

typedef struct Reader {
    Scanner scanner;
    const ProgramScope *scope;
    Calculator calculator;
    RealExpression *result;
    size_t calls;
} Reader;

bool is_real_expression(const char *text) {
    Arena scratch = {0};
    const Scanner scanner =
        scanner_open(&(Diagnostics){.arena = &scratch}, snippet_new(&scratch, "", text));
    bool fits = !scanner.fault;
    size_t slashes = 0;
    bool operates = false;
    for (size_t i = 0; fits && i + 1 < scanner.tokens.count; i++) {
        const Token *token = &scanner.tokens.items[i];
        const bool follows_operand =
            i && (token[-1].kind == TOKEN_NUMBER || token_is(token - 1, ")"));
        const bool is_symbol = !token->text[1] && strchr("+-*/()", token->text[0]);
        fits = token->kind == TOKEN_NUMBER || is_symbol || token_is(token, "sqrt");
        slashes += token_is(token, "/");
        operates |= token_is(token, "sqrt") || token_is(token, "*") ||
                    (follows_operand && (token_is(token, "+") || token_is(token, "-") ||
                                         (token_is(token, "/") && slashes > 1)));
    }
    arena_release(&scratch);
    return fits && operates;
}

const char *program_names_text(Arena *arena, Globals programs) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < programs.count; i++)
        buffer_format(&out, "%s%s",
                      i == 0                    ? ""
                      : i + 1 == programs.count ? " and "
                                                : ", ",
                      programs.items[i]->name);
    return buffer_text(&out);
}

static void note_use(Reader *reader, const Global *function) {
    Globals *used = &reader->result->used;
    for (size_t i = 0; i < used->count; i++)
        if (used->items[i] == function)
            return;
    VECTOR_PUSH(reader->calculator.arena, *used, function);
}

/* The program called `name`, whose theorem must say that it gives `wanted`. `b` may be NULL. */
static Operand call(Reader *reader, const Token *start, const char *name, const Real *wanted,
                    Operand a, const Operand *b) {
    Scanner *scanner = &reader->scanner;
    Arena *arena = reader->calculator.arena;
    if (++reader->calls > LIMIT_REAL_OPERATIONS)
        scan_fail(scanner, start, "this passes the limit of %d operations", LIMIT_REAL_OPERATIONS);
    if (scanner->fault)
        return (Operand){""};
    const Global *function = names_get(&reader->scope->globals, name);
    const Real *const arguments[] = {a.value, b ? b->value : NULL};
    const Meaning meaning =
        function ? meaning_of_call(arena, function, arguments, b ? 2 : 1) : (Meaning){0};
    const Sign gap = meaning.value && wanted ? real_compare(meaning.value, wanted) : SIGN_UNDECIDED;
    if (meaning.objection) {
        scan_fail(scanner, start, "%s%s",
                  text_equal(name, "root") ? "sqrt takes a number from 1/4 to 1: " : "",
                  meaning.objection);
    } else if (!function || !function->derivation || gap == SIGN_NEGATIVE || gap == SIGN_POSITIVE) {
        reader->result->lacking = name;
        scan_fail(scanner, start, "this needs the theorem %s, so import " ARITHMETIC_FILE, name);
    } else if (gap == SIGN_UNDECIDED) {
        scan_fail(scanner, start, "cannot tell whether this is within the range of %s", name);
    } else {
        note_use(reader, function);
    }
    return (Operand){b ? text_format(arena, "%s (%s) (%s)", name, a.program, b->program)
                       : text_format(arena, "%s (%s)", name, a.program),
                     wanted};
}

static Operand operate(Reader *reader, const Token *start, const char *name,
                       RealOperation operation, Operand a, const Operand *b) {
    const Real *wanted = real_operate(&reader->calculator, operation, a.value, b ? b->value : NULL);
    return call(reader, start, name, wanted, a, b);
}

static Operand operand_of(Reader *reader, Rational number) {
    Arena *arena = reader->calculator.arena;
    return (Operand){text_format(arena, "sd %s", rational_text(arena, number)),
                     real_of(arena, number)};
}

static Operand negate(Reader *reader, const Token *start, Operand a) {
    Calculator *calculator = &reader->calculator;
    const Real *opposite = real_operate(calculator, REAL_SUBTRACT,
                                        real_of(calculator->arena, calculator->zero), a.value);
    return text_starts_with(a.program, "sd ") && opposite
               ? operand_of(reader, real_rational(opposite))
               : call(reader, start, "minus", opposite, a, NULL);
}

static Operand read_sum(Reader *reader, bool may_halve);

/* number := decimal ["/" decimal]. A slash with no space around it binds tighter than one with. */
static Operand read_number(Reader *reader, bool is_divisor) {
    Scanner *scanner = &reader->scanner;
    const Token *start = scan_peek(scanner, 0);
    const bool goes_on =
        token_is(scan_peek(scanner, 1), "/") && scan_peek(scanner, 2)->kind == TOKEN_NUMBER;
    const bool is_tight = !scan_peek(scanner, 1)->spaced && !scan_peek(scanner, 2)->spaced;
    const bool meets_fraction =
        token_is(scan_peek(scanner, 3), "/") && !scan_peek(scanner, 3)->spaced;
    if (goes_on && is_tight && is_divisor && !start->spaced)
        scan_fail(scanner, start, "this can be read in two ways, so put in brackets");
    const bool is_fraction = goes_on && (is_tight || (!is_divisor && !meets_fraction));
    return operand_of(reader, is_fraction ? scan_unit_number(scanner) : scan_unit_decimal(scanner));
}

/* factor := "-" factor | "sqrt" factor | "(" sum ")" ["/" "2"] | number */
static Operand read_factor(Reader *reader, bool is_divisor) {
    Scanner *scanner = &reader->scanner;
    const Token *start = scan_peek(scanner, 0);
    Operand result = {""};
    scan_descend(scanner);
    if (scan_accept(scanner, "-")) {
        result = negate(reader, start, read_factor(reader, is_divisor));
    } else if (scan_accept(scanner, "sqrt")) {
        const Operand square =
            scan_accept(scanner, "(") ? read_sum(reader, false) : read_factor(reader, true);
        result = operate(reader, start, "root", REAL_ROOT, square, NULL);
    } else if (scan_accept(scanner, "(")) {
        result = read_sum(reader, !is_divisor);
    } else if (scan_at_kind(scanner, TOKEN_NUMBER)) {
        result = read_number(reader, is_divisor);
    } else {
        scan_fail_expected(scanner, "a number, sqrt or a bracket");
    }
    scan_ascend(scanner);
    return result;
}

/* A number above 1 has no digits, but one over it has. */
static bool at_large_divisor(const Scanner *scanner) {
    const Token *token = scan_peek(scanner, 0);
    return token->kind == TOKEN_NUMBER &&
           mpq_cmp_ui(rational_of_decimal(scanner->diagnostics->arena, token->text), 1, 1) > 0 &&
           (!token_is(scan_peek(scanner, 1), "/") || scan_peek(scanner, 1)->spaced);
}

/* term := factor (("*" | "/") factor)* */
static Operand read_term(Reader *reader) {
    Scanner *scanner = &reader->scanner;
    Calculator *calculator = &reader->calculator;
    const Token *start = scan_peek(scanner, 0);
    Operand left = read_factor(reader, false);
    while (scan_at(scanner, "*") || scan_at(scanner, "/")) {
        const bool divides = token_is(scan_next(scanner), "/");
        const bool inverts = divides && at_large_divisor(scanner);
        const Operand right =
            inverts
                ? operand_of(reader, rational_divide(calculator, calculator->one,
                                                     rational_of_decimal(calculator->arena,
                                                                         scan_next(scanner)->text)))
                : read_factor(reader, divides);
        left = divides && !inverts ? operate(reader, start, "quotient", REAL_DIVIDE, left, &right)
                                   : operate(reader, start, "product", REAL_MULTIPLY, left, &right);
    }
    return left;
}

/* (a + b)/2 is in range even where a + b is not. */
static bool at_halving(const Scanner *scanner) {
    return scan_at(scanner, ")") && token_is(scan_peek(scanner, 1), "/") &&
           token_is(scan_peek(scanner, 2), "2") && !token_is(scan_peek(scanner, 3), "/");
}

static Operand average(Reader *reader, const Token *start, Operand a, Operand b) {
    Calculator *calculator = &reader->calculator;
    const Real *two =
        real_of(calculator->arena, rational_add(calculator, calculator->one, calculator->one));
    const Real *sum = real_operate(calculator, REAL_ADD, a.value, b.value);
    for (int i = 0; i < 3; i++)
        scan_next(&reader->scanner);
    return call(reader, start, "average", real_operate(calculator, REAL_DIVIDE, sum, two), a, &b);
}

/* sum := term (("+" | "-") term)*, and the bracket that closes it unless it is the whole text */
static Operand read_sum(Reader *reader, bool may_halve) {
    Scanner *scanner = &reader->scanner;
    const Token *start = scan_peek(scanner, 0);
    Operand left = read_term(reader);
    while (scan_at(scanner, "+") || scan_at(scanner, "-")) {
        const Token *sign = scan_next(scanner);
        Operand right = read_term(reader);
        right = token_is(sign, "-") ? negate(reader, sign, right) : right;
        if (may_halve && at_halving(scanner))
            return average(reader, start - 1, left, right);
        left = operate(reader, start, "sum", REAL_ADD, left, &right);
    }
    if (start > scanner->tokens.items)
        scan_expect(scanner, ")");
    return left;
}

bool parse_real_expression(Diagnostics *diagnostics, const ProgramScope *scope, Snippet text,
                           RealExpression *expression) {
    *expression = (RealExpression){0};
    Reader reader = {scanner_open(diagnostics, text), scope, .result = expression};
    calculator_open(&reader.calculator, diagnostics->arena);
    const Operand whole = read_sum(&reader, false);
    calculator_close(&reader.calculator);
    expression->program = whole.program;
    expression->value = whole.value;
    return scan_finish(&reader.scanner);
}
