#include "core/reals/input.h"

#include "core/base/limits.h"
#include "core/program/parse.h"
#include "core/program/signed_digit.h"

#include <string.h>

enum { LONGEST_WRITTEN_CYCLE = 12, DEEPEST_ALTERNATIVE = 64 };

static const Program *build_cells(Builder builder, SignedDigits digits, const Program *tail) {
    for (size_t i = digits.count; i-- > 0;)
        tail = build_cell(builder, build_signed_digit(builder, digits.items[i]), tail);
    return tail;
}

/* Puts digits before a stream whose value is x: each d makes it (d + x)/2. */
static void prepend(mpq_ptr x, SignedDigits digits) {
    for (size_t i = digits.count; i-- > 0; mpq_div_2exp(x, x, 1))
        if (digits.items[i] > 0)
            mpz_add(mpq_numref(x), mpq_numref(x), mpq_denref(x));
        else if (digits.items[i] < 0)
            mpz_sub(mpq_numref(x), mpq_numref(x), mpq_denref(x));
}

/* A cycle of k digits worth c sums to c / (1 − 2^−k). */
Input input_completed(Arena *arena, Input input) {
    const Builder builder = {arena, NULL};
    mpq_t value;
    mpq_init(value);
    if (input.cycle.count) {
        prepend(value, input.cycle);
        mpq_mul_2exp(value, value, input.cycle.count);
        mpz_mul_2exp(mpq_denref(value), mpq_denref(value), input.cycle.count);
        mpz_sub_ui(mpq_denref(value), mpq_denref(value), 1);
        mpq_canonicalize(value);
        const Program *body = build_cells(builder, input.cycle, build_variable(builder, 0));
        input.program = build_rec(builder, build_lambda(builder, "s", body));
        input.rest = NULL;
    } else {
        mpq_set(value, input.rest);
        input.program = build_digits(builder, input.rest);
    }
    prepend(value, input.prefix);
    input.value = rational_keep(arena, value);
    input.program = build_cells(builder, input.prefix, input.program);
    mpq_clear(value);
    return input;
}

Input input_of_number(Arena *arena, Rational x) {
    return input_completed(arena, (Input){.rest = x});
}

static bool looks_like_input(const Scanner *scanner) {
    bool has_number = false;
    for (size_t i = 0; i + 1 < scanner->tokens.count; i++) {
        const Token *token = &scanner->tokens.items[i];
        has_number |= token->kind == TOKEN_NUMBER;
        if (token->kind != TOKEN_NUMBER && !token_is(token, "sd") &&
            (token->kind != TOKEN_SYMBOL || !strchr("+-/:().,", token->text[0])))
            return false;
    }
    return has_number;
}

static bool has_token(const Scanner *scanner, const char *text) {
    for (size_t i = 0; i < scanner->tokens.count; i++)
        if (token_is(&scanner->tokens.items[i], text))
            return true;
    return false;
}

static void read_digit(Scanner *scanner, SignedDigits *digits) {
    VECTOR_PUSH(scanner->diagnostics->arena, *digits, (SignedDigit)scan_signed_digit(scanner));
}

/* Whether "(" digit (":" digit)* ")" comes next. */
static bool at_cycle(const Scanner *scanner) {
    size_t ahead = 1;
    for (;; ahead++) {
        const Token *token = scan_peek(scanner, ahead);
        if (token->kind != TOKEN_NUMBER && !token_is(token, "-") && !token_is(token, ":"))
            return scan_at(scanner, "(") && token_is(token, ")");
    }
}

/* stream := digit ":" stream | digit "..." | "(" digit (":" digit)* ")" "..." | "sd" number
 *         | "(" stream ")" */
static void read_stream(Scanner *scanner, Input *input) {
    size_t brackets = 0;
    while (!scanner->fault && !input->rest && !input->cycle.count) {
        if (at_cycle(scanner)) {
            scan_next(scanner);
            do
                read_digit(scanner, &input->cycle);
            while (scan_accept(scanner, ":"));
            scan_expect(scanner, ")");
        } else if (scan_accept(scanner, "(")) {
            brackets++;
        } else if (scan_accept(scanner, "sd")) {
            input->rest = scan_unit_number(scanner);
        } else {
            read_digit(scanner, &input->prefix);
            if (!scan_accept(scanner, ":"))
                VECTOR_PUSH(scanner->diagnostics->arena, input->cycle, VECTOR_POP(input->prefix));
        }
    }
    if (input->cycle.count && !scan_accept(scanner, "..."))
        scan_fail_expected(scanner, "':' or '...'");
    for (; brackets; brackets--)
        scan_expect(scanner, ")");
    if (scanner->fault && !input->rest)
        diagnostic_add(scanner->diagnostics, scanner->fault, "hint",
                       "a stream ends with what repeats, as in 1:0... or 0:(1:-1)...");
    if (input->prefix.count + input->cycle.count > LIMIT_INPUT_DIGITS)
        scan_fail(scanner, scanner->tokens.items, "this stream passes the limit of %d digits",
                  LIMIT_INPUT_DIGITS);
}

/* As an expression, 1e-3 would be blamed on an unknown name e. */
static void reject_exponent(Scanner *scanner) {
    const size_t sign = scan_at(scanner, "-");
    const Token *after = scan_peek(scanner, sign + 1);
    if (scan_peek(scanner, sign)->kind == TOKEN_NUMBER && !after->spaced &&
        (after->text[0] == 'e' || after->text[0] == 'E'))
        scan_fail(scanner, after, "write the number without an exponent, as in 0.001 or 1/1000");
}

InputReading parse_input(Diagnostics *diagnostics, Snippet text, Input *input) {
    const size_t reported = diagnostics->list.count;
    Scanner scanner = scanner_open(diagnostics, text);
    const bool odd_character = scanner.fault && !*VECTOR_LAST(scanner.tokens).text;
    reject_exponent(&scanner);
    if (odd_character || (!scanner.fault && !looks_like_input(&scanner))) {
        diagnostics->list.count = reported;
        return INPUT_OTHER;
    }
    Input read = {0};
    if (has_token(&scanner, ":") || has_token(&scanner, "...") || has_token(&scanner, "sd")) {
        read_stream(&scanner, &read);
    } else {
        const bool bracketed = scan_accept(&scanner, "(");
        read.rest = scan_unit_number(&scanner);
        if (bracketed)
            scan_expect(&scanner, ")");
    }
    if (!scan_finish(&scanner))
        return INPUT_FAULTY;
    *input = input_completed(diagnostics->arena, read);
    return INPUT_READ;
}

const char *input_text(Arena *arena, const Input *input) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < input->prefix.count; i++)
        buffer_format(&out, "%s:", signed_digit_text(input->prefix.items[i]));
    if (input->rest) {
        buffer_format(&out, "%s%s", out.length ? "sd " : "", rational_text(arena, input->rest));
        return buffer_text(&out);
    }
    const bool bracketed = input->cycle.count > 1;
    for (size_t i = 0; i < input->cycle.count; i++)
        buffer_format(&out, "%s%s",
                      i           ? ":"
                      : bracketed ? "("
                                  : "",
                      signed_digit_text(input->cycle.items[i]));
    buffer_add(&out, bracketed ? ")..." : "...");
    return buffer_text(&out);
}

const char *input_program_text(Arena *arena, const Input *input) {
    return text_format(arena, "%s%s", input_is_number(input) ? "sd " : "",
                       input_text(arena, input));
}

/* The same stream, with a prefix of its own that has at least `count` digits. */
static Input unrolled(Arena *arena, const Input *input, size_t count) {
    Input result = {0};
    size_t turned = 0;
    mpq_t rest;
    mpq_init(rest);
    if (input->rest)
        mpq_set(rest, input->rest);
    for (size_t i = 0; i < count || i < input->prefix.count; i++)
        VECTOR_PUSH(arena, result.prefix,
                    (SignedDigit)(i < input->prefix.count ? input->prefix.items[i]
                                  : input->cycle.count
                                      ? input->cycle.items[turned++ % input->cycle.count]
                                      : signed_digit_take(rest)));
    for (size_t i = 0; i < input->cycle.count; i++)
        VECTOR_PUSH(arena, result.cycle, input->cycle.items[(turned + i) % input->cycle.count]);
    result.rest = rational_keep(arena, rest);
    mpq_clear(rest);
    return result;
}

SignedDigits input_digits(Arena *arena, const Input *input, size_t count) {
    SignedDigits digits = unrolled(arena, input, count).prefix;
    digits.count = count;
    return digits;
}

/* Moves the end of the prefix into the cycle while they agree: 1:0:0... is 1:0... */
static Input rolled_up(Input input) {
    while (input.cycle.count && input.prefix.count &&
           VECTOR_LAST(input.prefix) == VECTOR_LAST(input.cycle)) {
        memmove(input.cycle.items + 1, input.cycle.items, input.cycle.count - 1);
        input.cycle.items[0] = VECTOR_POP(input.prefix);
    }
    return input;
}

Input input_with_digit(Arena *arena, const Input *input, size_t index, int digit) {
    Input result = unrolled(arena, input, index + 1);
    result.prefix.items[index] = (SignedDigit)digit;
    return input_completed(arena, rolled_up(result));
}

/* The same stream, ending in a cycle if `sd rest` soon comes to a short one. */
static Input with_cycle(Arena *arena, const Input *input) {
    const Input later = unrolled(arena, input, input->prefix.count + LONGEST_WRITTEN_CYCLE);
    Input result = later;
    mpq_t rest;
    mpq_init(rest);
    mpq_set(rest, later.rest);
    do
        VECTOR_PUSH(arena, result.cycle, (SignedDigit)signed_digit_take(rest));
    while (!mpq_equal(rest, later.rest) && result.cycle.count < LONGEST_WRITTEN_CYCLE);
    const bool closed = mpq_equal(rest, later.rest) != 0;
    mpq_clear(rest);
    return input_completed(arena, closed ? rolled_up(result) : *input);
}

/* Takes `digit` as the next one of the rest, if that leaves it in [−1, 1]. */
static bool take_digit(Arena *arena, const Input *input, int digit, Input *longer) {
    mpq_t rest, taken;
    mpq_inits(rest, taken, NULL);
    mpq_set_si(taken, digit, 1);
    mpq_mul_2exp(rest, input->rest, 1);
    mpq_sub(rest, rest, taken);
    *longer = unrolled(arena, input, 0);
    longer->rest = rational_keep(arena, rest);
    VECTOR_PUSH(arena, longer->prefix, (SignedDigit)digit);
    mpq_clears(rest, taken, NULL);
    return mpz_cmpabs(mpq_numref(longer->rest), mpq_denref(longer->rest)) <= 0;
}

static int first_digit(Rational x) {
    mpq_t rest;
    mpq_init(rest);
    mpq_set(rest, x);
    const int digit = signed_digit_take(rest);
    mpq_clear(rest);
    return digit;
}

/* Breadth first over prefixes. One is a new stream if its last digit is not the one sd takes. */
Inputs input_alternatives(Arena *arena, Rational x, size_t most) {
    Inputs found = {0};
    Inputs prefixes = {0};
    VECTOR_PUSH(arena, prefixes, (Input){.rest = x});
    if (most)
        VECTOR_PUSH(arena, found, with_cycle(arena, &prefixes.items[0]));
    for (size_t i = 0; i < prefixes.count && found.count < most; i++) {
        const Input start = prefixes.items[i];
        const size_t length = start.prefix.count;
        const int usual = first_digit(start.rest);
        for (int digit = -1; digit <= 1 && length < DEEPEST_ALTERNATIVE; digit++) {
            Input longer;
            if (!take_digit(arena, &start, digit, &longer))
                continue;
            VECTOR_PUSH(arena, prefixes, longer);
            if (digit != usual && found.count < most)
                VECTOR_PUSH(arena, found, with_cycle(arena, &longer));
        }
    }
    return found;
}
