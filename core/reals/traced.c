#include "core/reals/traced.h"

#include "core/program/signed_digit.h"

enum { MOST_INPUTS = 16 };

typedef VECTOR(const Program *) Digits;

/* Some digits, and then a cycle of digits, `sd x` or ⊥. */
typedef struct Literal {
    Digits prefix, cycle;
    const Program *end;
} Literal;

static bool is_boolean(const Program *term) {
    return (program_is_constructor(term, CONSTRUCTOR_LEFT) ||
            program_is_constructor(term, CONSTRUCTOR_RIGHT)) &&
           program_is_constructor(term->child[0], CONSTRUCTOR_NIL);
}

static bool is_digit(const Program *term) {
    return is_boolean(term) ||
           (program_is_constructor(term, CONSTRUCTOR_LEFT) && is_boolean(term->child[0]));
}

static const Program *take_digits(Arena *arena, const Program *term, Digits *digits) {
    for (; program_is_constructor(term, CONSTRUCTOR_PAIR) && is_digit(term->child[0]);
         term = term->child[1])
        VECTOR_PUSH(arena, *digits, term->child[0]);
    return term;
}

static bool read_literal(Arena *arena, const Program *term, Literal *literal) {
    const Program *end = literal->end = take_digits(arena, term, &literal->prefix);
    if (end->kind == PROGRAM_REC && end->child[0]->kind == PROGRAM_LAMBDA && !end->loose)
        return take_digits(arena, end->child[0]->child[0], &literal->cycle)->kind ==
                   PROGRAM_VARIABLE &&
               literal->cycle.count;
    return end->kind == PROGRAM_DIGITS || (end->kind == PROGRAM_BOTTOM && literal->prefix.count);
}

static bool read_signed(Arena *arena, Digits terms, SignedDigits *digits) {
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

static const Input *input_of(Arena *arena, const Literal *literal) {
    Input input = {.rest = literal->end->kind == PROGRAM_DIGITS ? literal->end->number : NULL};
    if (literal->end->kind == PROGRAM_BOTTOM ||
        !read_signed(arena, literal->prefix, &input.prefix) ||
        !read_signed(arena, literal->cycle, &input.cycle))
        return NULL;
    input = input_completed(arena, input);
    return arena_copy(arena, &input, sizeof input);
}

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
    Program *copy = arena_copy(arena, digit, sizeof *digit);
    if (!is_boolean(digit))
        copy->child[0] = copy_digit(arena, traced, digit->child[0], place);
    table_put(arena, &traced->digits, copy, place);
    return copy;
}

static const Program *copy_cells(Arena *arena, Traced *traced, Digits digits, size_t first,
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
                                   copy_literal(arena, traced, literal), input_of(arena, &literal)};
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
