#include "core/reals/gray_input.h"

#include "core/base/limits.h"
#include "core/base/scanner.h"
#include "core/program/delay.h"

#include <string.h>

enum { LONGEST_WRITTEN_ORBIT = 48 };

/* Reading */

/* The length of the L, R or ⊥ that some text starts with, or 0. */
static size_t digit_length(const char *text) {
    return *text == 'L' || *text == 'R' || *text == '_' ? 1
           : text_starts_with(text, "bot")              ? strlen("bot")
                                                        : 0;
}

static bool is_digits(const Token *token) {
    const char *at = token->text;
    while (digit_length(at))
        at += digit_length(at);
    return !*at && at > token->text;
}

static bool looks_like_code(const Scanner *scanner) {
    bool has_digit = false;
    for (size_t i = 0; i + 1 < scanner->tokens.count; i++) {
        const Token *token = &scanner->tokens.items[i];
        has_digit |= is_digits(token);
        if (!is_digits(token) && token->kind != TOKEN_NUMBER && !token_is(token, DELAY_NAME) &&
            (token->kind != TOKEN_SYMBOL || !strchr("-:().", token->text[0])))
            return false;
    }
    return has_digit;
}

static size_t read_delay(Scanner *scanner) {
    const Token *token = scan_expect_kind(scanner, TOKEN_NUMBER, "a whole number after late");
    const Integer delay = integer_parse(scanner->diagnostics->arena, token->text);
    if (delay && mpz_cmp_ui(delay, 2) >= 0 && mpz_cmp_ui(delay, LIMIT_NATURAL) <= 0)
        return mpz_get_ui(delay);
    scan_fail(scanner, token, "late takes a whole number from 2 to %d", LIMIT_NATURAL);
    return 0;
}

/* digits := ["late" number] ("L" | "R" | "bot")+ */
static void read_digits(Scanner *scanner, GrayCells *cells) {
    size_t delay = scan_accept(scanner, DELAY_NAME) ? read_delay(scanner) : 0;
    if (!is_digits(scan_peek(scanner, 0)))
        scan_fail_expected(scanner, "a Gray digit: L, R or ⊥");
    for (const char *at = scan_next(scanner)->text; digit_length(at); at += digit_length(at)) {
        const GrayCell cell = {*at == 'L'   ? GRAY_LEFT
                               : *at == 'R' ? GRAY_RIGHT
                                            : GRAY_BOTTOM,
                               delay};
        VECTOR_PUSH(scanner->diagnostics->arena, *cells, cell);
        delay = 0;
    }
}

/* row := digits ([":"] digits)*, up to a bracket */
static void read_row(Scanner *scanner, GrayCells *cells) {
    do
        read_digits(scanner, cells);
    while ((scan_accept(scanner, ":") || is_digits(scan_peek(scanner, 0))) &&
           !scan_at(scanner, "(") && !scanner->fault);
}

/* code := row ["..."] | [row] "(" row ")" "..." | "(" code ")" */
static void read_code(Scanner *scanner, GrayInput *input) {
    const Token *last = &scanner->tokens.items[scanner->tokens.count - 2];
    const bool bracketed = token_is(last, ")") && scan_accept(scanner, "(");
    if (!scan_at(scanner, "("))
        read_row(scanner, &input->prefix);
    if (scan_accept(scanner, "(")) {
        read_row(scanner, &input->cycle);
        scan_expect(scanner, ")");
        scan_expect(scanner, "...");
    } else if (scan_accept(scanner, "...")) {
        VECTOR_PUSH(scanner->diagnostics->arena, input->cycle, VECTOR_POP(input->prefix));
    } else if (input->prefix.count && VECTOR_LAST(input->prefix).digit == GRAY_BOTTOM) {
        input->prefix.count--;
    }
    if (bracketed)
        scan_expect(scanner, ")");
    if (input->prefix.count + input->cycle.count > LIMIT_INPUT_DIGITS)
        scan_fail(scanner, scanner->tokens.items, "this code passes the limit of %d digits",
                  LIMIT_INPUT_DIGITS);
}

InputReading parse_gray_input(Diagnostics *diagnostics, Snippet text, GrayInput *input) {
    const size_t reported = diagnostics->list.count;
    Scanner scanner = scanner_open(diagnostics, text);
    if (scanner.fault || !looks_like_code(&scanner)) {
        diagnostics->list.count = reported;
        return INPUT_OTHER;
    }
    *input = (GrayInput){0};
    read_code(&scanner, input);
    return scan_finish(&scanner) ? INPUT_READ : INPUT_FAULTY;
}

/* Building and writing */

static bool is_same_cell(GrayCell one, GrayCell other) {
    return one.digit == other.digit && one.delay == other.delay;
}

/* Moves the end of the prefix into the cycle while they agree: R:L:L... is R:L... */
static GrayInput rolled_up(GrayInput input) {
    while (input.cycle.count && input.prefix.count &&
           is_same_cell(VECTOR_LAST(input.prefix), VECTOR_LAST(input.cycle))) {
        memmove(input.cycle.items + 1, input.cycle.items,
                (input.cycle.count - 1) * sizeof(GrayCell));
        input.cycle.items[0] = VECTOR_POP(input.prefix);
    }
    return input;
}

bool gray_input_of_number(Arena *arena, Rational x, GrayInput *input) {
    const Rational *orbit = tent_orbit(arena, x, LONGEST_WRITTEN_ORBIT);
    const GrayDigits signs = tent_itinerary(arena, x, LONGEST_WRITTEN_ORBIT);
    for (size_t end = 1; end < LONGEST_WRITTEN_ORBIT; end++)
        for (size_t start = 0; start < end; start++) {
            if (!mpq_equal(orbit[start], orbit[end]))
                continue;
            *input = (GrayInput){0};
            for (size_t i = 0; i < end; i++) {
                GrayCells *cells = i < start ? &input->prefix : &input->cycle;
                VECTOR_PUSH(arena, *cells, (GrayCell){signs.items[i]});
            }
            return true;
        }
    return false;
}

static void add_cells(Buffer *out, GrayCells cells) {
    for (size_t i = 0; i < cells.count; i++) {
        buffer_add(out, i ? ":" : "");
        if (cells.items[i].delay)
            buffer_format(out, "late %zu ", cells.items[i].delay);
        buffer_add(out, gray_digit_text(cells.items[i].digit));
    }
}

const char *gray_input_text(Arena *arena, const GrayInput *input) {
    Buffer out = {.arena = arena};
    const bool bracketed =
        input->cycle.count > 1 || (input->cycle.count && input->cycle.items->delay);
    add_cells(&out, input->prefix);
    buffer_format(&out, "%s%s", out.length ? ":" : "", bracketed ? "(" : "");
    add_cells(&out, input->cycle);
    buffer_add(&out, bracketed ? ")..." : input->cycle.count ? "..." : "⊥");
    return buffer_text(&out);
}

GrayCell gray_input_cell(const GrayInput *input, size_t index) {
    return index < input->prefix.count ? input->prefix.items[index]
           : input->cycle.count
               ? input->cycle.items[(index - input->prefix.count) % input->cycle.count]
               : (GrayCell){GRAY_BOTTOM};
}

GrayInput gray_input_with_cell(Arena *arena, const GrayInput *input, size_t index, GrayCell cell) {
    GrayInput changed = {0};
    for (size_t i = 0; i <= index || i < input->prefix.count; i++)
        VECTOR_PUSH(arena, changed.prefix, i == index ? cell : gray_input_cell(input, i));
    for (size_t i = 0; i < input->cycle.count; i++)
        VECTOR_PUSH(arena, changed.cycle, gray_input_cell(input, changed.prefix.count + i));
    return rolled_up(changed);
}

/* Meaning */

/* Two rounds of the cycle show all that can follow a ⊥. */
static size_t telling_length(const GrayInput *input) {
    return input->prefix.count + (input->cycle.count ? 2 * input->cycle.count + 2 : 0);
}

/* The telling length if there is none. */
static size_t first_bottom(const GrayInput *input) {
    size_t index = 0;
    while (index < telling_length(input) && gray_input_cell(input, index).digit != GRAY_BOTTOM)
        index++;
    return index;
}

/* After 0 the orbit is 1, −1, −1 and so on. */
static GrayDigit digit_after_zero(size_t distance) {
    return distance == 1 ? GRAY_RIGHT : GRAY_LEFT;
}

GrayFlaw gray_input_flaw(const GrayInput *input) {
    const size_t bottom = first_bottom(input);
    for (size_t i = bottom + 1; i < telling_length(input); i++)
        if (gray_input_cell(input, i).digit != digit_after_zero(i - bottom))
            return (GrayFlaw){true, bottom, i};
    return (GrayFlaw){0};
}

const char *gray_flaw_text(Arena *arena, const GrayInput *input) {
    const GrayFlaw flaw = gray_input_flaw(input);
    if (!flaw.exists)
        return NULL;
    return text_format(
        arena,
        "no number has this Gray code: the ⊥ at digit %zu means t^%zu(x) = 0, and after 0 come "
        "R, L, L, …, so digit %zu must be %s, not %s",
        flaw.bottom, flaw.bottom, flaw.culprit,
        gray_digit_text(digit_after_zero(flaw.culprit - flaw.bottom)),
        gray_digit_text(gray_input_cell(input, flaw.culprit).digit));
}

/* From t^count(x) back to x: if t(x) = y, then x is (y − 1)/2 under L and (1 − y)/2 under R. */
static void untent(mpq_ptr y, const GrayCell *cells, size_t count) {
    for (size_t i = count; i-- > 0; mpq_div_2exp(y, y, 1)) {
        mpz_sub(mpq_numref(y), mpq_numref(y), mpq_denref(y));
        if (cells[i].digit == GRAY_RIGHT)
            mpq_neg(y, y);
    }
}

/* Going back through a cycle is an affine map f, whose fixed point is f(0) / (1 + f(0) − f(1)). */
static void set_to_cycle(mpq_ptr x, GrayCells cycle) {
    mpq_t divisor;
    mpq_init(divisor);
    mpq_set_ui(divisor, 1, 1);
    untent(x, cycle.items, cycle.count);
    untent(divisor, cycle.items, cycle.count);
    mpq_sub(divisor, x, divisor);
    mpz_add(mpq_numref(divisor), mpq_numref(divisor), mpq_denref(divisor));
    mpq_div(x, x, divisor);
    mpq_clear(divisor);
}

Rational gray_input_value(Arena *arena, const GrayInput *input) {
    if (!input->cycle.count || gray_input_flaw(input).exists)
        return NULL;
    const size_t bottom = first_bottom(input);
    mpq_t x;
    mpq_init(x);
    if (bottom >= input->prefix.count)
        set_to_cycle(x, input->cycle);
    untent(x, input->prefix.items, bottom < input->prefix.count ? bottom : input->prefix.count);
    const Rational value = rational_keep(arena, x);
    mpq_clear(x);
    return value;
}

Interval gray_input_interval(Arena *arena, const GrayInput *input) {
    const Rational x = gray_input_value(arena, input);
    if (x)
        return (Interval){x, x};
    const GrayFlaw flaw = gray_input_flaw(input);
    const size_t count = flaw.exists ? flaw.culprit : input->prefix.count;
    GrayDigit *digits = ARENA_ARRAY(arena, GrayDigit, count + 1);
    for (size_t i = 0; i < count; i++)
        digits[i] = gray_input_cell(input, i).digit;
    return interval_of_gray(arena, digits, count);
}
