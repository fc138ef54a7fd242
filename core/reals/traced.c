#include "core/reals/traced.h"

#include "core/program/delay.h"
#include "core/program/signed_digit.h"

enum { MOST_INPUTS = 16 };

/* Opening `sd x` takes no step, so its digits may as well be written out. */
static void write_out(Builder builder, Literal *literal) {
    const Program *const digits[] = {build_signed_digit(builder, -1),
                                     build_signed_digit(builder, 0),
                                     build_signed_digit(builder, 1)};
    mpq_t rest;
    mpq_init(rest);
    mpq_set(rest, literal->end->number);
    while (literal->prefix.count < TRACED_DIGITS)
        VECTOR_PUSH(builder.arena, literal->prefix, digits[signed_digit_take(rest) + 1]);
    literal->end = build_digits(builder, rational_keep(builder.arena, rest));
    mpq_clear(rest);
}

static const Program *copy_digit(Arena *arena, Traced *traced, const Program *digit,
                                 const InputDigit *place) {
    const Program *delayed = program_delayed(digit, &(size_t){0});
    if (delayed)
        return program_with(arena, digit, digit->child[0],
                            copy_digit(arena, traced, delayed, place));
    Program *copy = arena_copy(arena, digit, sizeof *digit);
    if (digit->child[0] && digit->child[0]->child[0])
        copy->child[0] = copy_digit(arena, traced, digit->child[0], place);
    table_put(arena, &traced->digits, copy, place);
    return copy;
}

static const Program *copy_cells(Arena *arena, Traced *traced, DigitTerms digits, size_t first,
                                 const Program *tail) {
    for (size_t i = digits.count; i-- > 0;) {
        const InputDigit place = {traced->inputs.count, first + i};
        const Program *digit =
            copy_digit(arena, traced, digits.items[i], arena_copy(arena, &place, sizeof place));
        tail = build_cell((Builder){arena, NULL}, digit, tail);
    }
    return tail;
}

/* Each round of a cycle keeps its rec and its lambda, which take a step each. */
static const Program *copy_literal(Arena *arena, Traced *traced, Literal literal) {
    const Builder builder = {arena, NULL};
    if (literal.end->kind == PROGRAM_DIGITS)
        write_out(builder, &literal);
    const Program *tail = literal.end;
    const size_t period = literal.cycle.count;
    for (size_t round = period ? (TRACED_DIGITS + period - 1) / period : 0; round-- > 0;) {
        tail =
            copy_cells(arena, traced, literal.cycle, literal.prefix.count + round * period, tail);
        tail = build_rec(builder, build_lambda(builder, "s", tail));
    }
    return copy_cells(arena, traced, literal.prefix, 0, tail);
}

/* The parameter that the argument of this application is given for, or NULL. */
static const char *parameter_of(const Program *application) {
    const Global *function = program_applied_name(application);
    const Program *body = function ? function->body[STAGE_SIMPLIFIED] : NULL;
    if (body && body->kind == PROGRAM_REC && body->child[0]->kind == PROGRAM_LAMBDA)
        body = body->child[0]->child[0];
    for (const Program *earlier = application->child[0];
         body && body->kind == PROGRAM_LAMBDA && earlier->kind == PROGRAM_APPLY;
         earlier = earlier->child[0])
        body = body->child[0];
    return body && body->kind == PROGRAM_LAMBDA ? body->names[0] : NULL;
}

static bool is_taken(const Traced *traced, const char *name) {
    for (size_t i = 0; i < traced->inputs.count; i++)
        if (text_equal(traced->inputs.items[i].name, name))
            return true;
    return false;
}

static const char *free_name(Arena *arena, const Traced *traced, const char *wanted) {
    static const char *const usual[] = {"p", "q", "r"};
    for (size_t i = 0; !wanted || is_taken(traced, wanted); i++)
        wanted = i < COUNT_OF(usual) ? usual[i] : text_format(arena, "p%zu", i + 1);
    return wanted;
}

static const Program *copy_term(Arena *arena, Traced *traced, const Program *term,
                                const char *parameter) {
    Literal literal = {0};
    if (!term || traced->inputs.count == MOST_INPUTS)
        return term;
    if (read_literal(arena, term, &literal)) {
        const TracedInput input = {free_name(arena, traced, parameter), term,
                                   copy_literal(arena, traced, literal),
                                   literal_signed(arena, &literal), literal_gray(arena, &literal)};
        VECTOR_PUSH(arena, traced->inputs, input);
        return input.copy;
    }
    const Program *first = copy_term(arena, traced, term->child[0], NULL);
    return program_with(arena, term, first,
                        copy_term(arena, traced, term->child[1],
                                  term->kind == PROGRAM_APPLY ? parameter_of(term) : NULL));
}

Traced trace_inputs(Arena *arena, const Program *program) {
    Traced traced = {0};
    traced.program = copy_term(arena, &traced, program, NULL);
    return traced;
}

const InputDigit *traced_digit(const Traced *traced, const Program *node) {
    return node ? table_get(&traced->digits, node) : NULL;
}
