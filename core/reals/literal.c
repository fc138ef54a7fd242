#include "core/reals/literal.h"

#include "core/program/delay.h"

static bool is_boolean(const Program *term) {
    return (program_is_constructor(term, CONSTRUCTOR_LEFT) ||
            program_is_constructor(term, CONSTRUCTOR_RIGHT)) &&
           program_is_constructor(term->child[0], CONSTRUCTOR_NIL);
}

static const Program *undelayed(const Program *term, size_t *delay) {
    *delay = 0;
    const Program *delayed = program_delayed(term, delay);
    return delayed ? delayed : term;
}

static bool is_digit(const Program *term) {
    term = undelayed(term, &(size_t){0});
    return term->kind == PROGRAM_BOTTOM || is_boolean(term) ||
           (program_is_constructor(term, CONSTRUCTOR_LEFT) && is_boolean(term->child[0]));
}

static const Program *take_digits(Arena *arena, const Program *term, DigitTerms *digits) {
    for (; program_is_constructor(term, CONSTRUCTOR_PAIR) && is_digit(term->child[0]);
         term = term->child[1])
        VECTOR_PUSH(arena, *digits, term->child[0]);
    return term;
}

bool read_literal(Arena *arena, const Program *term, Literal *literal) {
    *literal = (Literal){0};
    const Program *end = literal->end = take_digits(arena, term, &literal->prefix);
    if (end->kind == PROGRAM_REC && end->child[0]->kind == PROGRAM_LAMBDA && !end->loose)
        return take_digits(arena, end->child[0]->child[0], &literal->cycle)->kind ==
                   PROGRAM_VARIABLE &&
               literal->cycle.count;
    return end->kind == PROGRAM_DIGITS || (end->kind == PROGRAM_BOTTOM && literal->prefix.count);
}

static bool read_signed(Arena *arena, DigitTerms terms, SignedDigits *digits) {
    for (size_t i = 0; i < terms.count; i++) {
        const Program *term = terms.items[i];
        if (term->spelling != SPELLING_DIGIT)
            return false;
        const int digit = term->constructor == CONSTRUCTOR_RIGHT             ? 0
                          : term->child[0]->constructor == CONSTRUCTOR_RIGHT ? 1
                                                                             : -1;
        VECTOR_PUSH(arena, *digits, (SignedDigit)digit);
    }
    return true;
}

const Input *literal_signed(Arena *arena, const Literal *literal) {
    Input input = {.rest = literal->end->kind == PROGRAM_DIGITS ? literal->end->number : NULL};
    if (literal->end->kind == PROGRAM_BOTTOM ||
        !read_signed(arena, literal->prefix, &input.prefix) ||
        !read_signed(arena, literal->cycle, &input.cycle))
        return NULL;
    input = input_completed(arena, input);
    return arena_copy(arena, &input, sizeof input);
}

static bool read_gray(Arena *arena, DigitTerms terms, GrayCells *cells, bool *has_digit) {
    for (size_t i = 0; i < terms.count; i++) {
        GrayCell cell = {GRAY_BOTTOM};
        const Program *term = undelayed(terms.items[i], &cell.delay);
        if (term->kind != PROGRAM_BOTTOM) {
            if (term->spelling != SPELLING_BOOLEAN)
                return false;
            cell.digit = term->constructor == CONSTRUCTOR_LEFT ? GRAY_LEFT : GRAY_RIGHT;
            *has_digit = true;
        }
        VECTOR_PUSH(arena, *cells, cell);
    }
    return true;
}

const GrayInput *literal_gray(Arena *arena, const Literal *literal) {
    GrayInput input = {0};
    bool has_digit = false;
    return literal->end->kind != PROGRAM_DIGITS &&
                   read_gray(arena, literal->prefix, &input.prefix, &has_digit) &&
                   read_gray(arena, literal->cycle, &input.cycle, &has_digit) && has_digit
               ? arena_copy(arena, &input, sizeof input)
               : NULL;
}
