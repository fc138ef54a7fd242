#include "tui/model/streams.h"

#include "core/program/print.h"
#include "core/reals/meaning.h"

#include <string.h>

enum {
    CENSUS_SLICE = 40000,
    NODES_PER_CELL = 4,
    LONGEST_ARGUMENT = 14, /* a stream with a longer name goes by its number */
    DEEPEST_NAME = 500,
    ARGUMENT_BUDGET = 4,
    MOST_ARGUMENTS = 16,
    MOST_UNLISTED = 100
};

typedef struct StreamName {
    const char *text;
    Rational value;
    /* It is function^power base, if `power` is not 0. */
    const Global *function;
    size_t power;
    const char *base;
} StreamName;

void streams_release(Streams *streams) {
    census_free(streams->census);
    arena_release(&streams->arena);
    *streams = (Streams){0};
}

static Census *new_census(Arena *arena, const Trace *trace) {
    const size_t count = trace->traced.inputs.count;
    const Program **inputs = ARENA_ARRAY(arena, const Program *, count + 1);
    for (size_t i = 0; i < count; i++)
        inputs[i] = trace->traced.inputs.items[i].copy;
    return census_new(trace->reducer, inputs, count);
}

bool streams_follow(Streams *streams, Run *run) {
    const Trace *trace = run_trace(run);
    Window window = run_window(run);
    window.nodes += NODES_PER_CELL * window.first_cell;
    window.cells += window.first_cell;
    window.first_cell = 0;
    const int order = streams->step ? mpz_cmp(run->step, streams->step) : 1;
    if (order < 0 || window.nodes < streams->nodes)
        streams_release(streams);
    if (!streams->census)
        streams->census = new_census(&streams->arena, trace);
    if (order != 0 || window.nodes != streams->nodes) {
        streams->complete = false;
        if (run->busy || !reducer_work(trace->reducer, window, run->step, RUN_SLICE))
            return false;
        /* Names may be better known now. */
        arena_release(&streams->arena);
        streams->names = (Table){0};
        streams->step = integer_keep(&streams->arena, run->step);
        streams->nodes = window.nodes;
        streams->partial = reducer_observe(trace->reducer, &streams->arena, window, run->step)
                               .count[STATUS_UNKNOWN] > 0;
        census_aim(streams->census, window, run->step);
    }
    if (!streams->complete)
        streams->names = (Table){0};
    return streams->complete = census_work(streams->census, CENSUS_SLICE);
}

size_t streams_count(const Streams *streams) {
    return census_count(streams->census);
}

/* Digits */

static bool signed_value(ReadDigit digit, int *value) {
    if (!digit.outer || digit.outer->kind != PROGRAM_CONSTRUCTOR ||
        digit.outer->spelling != SPELLING_DIGIT)
        return false;
    *value = digit.outer->constructor == CONSTRUCTOR_RIGHT                  ? 0
             : digit.inner && digit.inner->constructor == CONSTRUCTOR_RIGHT ? 1
                                                                            : -1;
    return *value == 0 || digit.inner;
}

static GrayDigit gray_value(ReadDigit digit) {
    if (!digit.outer || digit.outer->kind != PROGRAM_CONSTRUCTOR ||
        digit.outer->spelling != SPELLING_BOOLEAN)
        return GRAY_BOTTOM;
    return digit.outer->constructor == CONSTRUCTOR_LEFT ? GRAY_LEFT : GRAY_RIGHT;
}

static const char *brief_text(Arena *arena, const Program *term) {
    Layout out = {.arena = arena};
    print_program(&out, term, (PrintOptions){.budget = ARGUMENT_BUDGET});
    return layout_string(&out, ONE_LINE);
}

static const char *digit_text(Census *census, Arena *arena, ReadDigit digit) {
    int value = 0;
    Count count;
    if (signed_value(digit, &value))
        return signed_digit_text(value);
    if (gray_value(digit) != GRAY_BOTTOM)
        return gray_digit_text(gray_value(digit));
    if (census_natural(census, digit.outer, &count))
        return text_format(arena, "%s%zu", count.whole ? "" : "≥", count.successors);
    if (!digit.asked)
        return NULL;
    return !digit.outer || digit.outer->spelling == SPELLING_DIGIT ? "⊥"
                                                                   : brief_text(arena, digit.outer);
}

/* Names and numbers */

typedef struct Namer {
    Streams *streams;
    Run *run;
    Arena *arena;
    size_t depth, unlisted;
} Namer;

static const StreamName *name_of(Namer *namer, size_t stream);
static StreamName name_call(Namer *namer, const Program *term);

static const char *bracketed(Arena *arena, const char *text) {
    return strchr(text, ' ') ? text_format(arena, "(%s)", text) : text;
}

static const char *power_text(Arena *arena, const char *function, size_t power, const char *base) {
    return power == 0   ? base
           : power == 1 ? text_format(arena, "%s %s", function, bracketed(arena, base))
           : power == 2 && text_width(function) + text_width(base) < LONGEST_ARGUMENT / 2 - 1
               ? text_format(arena, "%s (%s %s)", function, function, bracketed(arena, base))
               : text_format(arena, "%s^%zu %s", function, power, bracketed(arena, base));
}

/* Without its first digit d, a stream of signed digits for x stands for 2x − d. */
static Rational value_of_suffix(Namer *namer, Rational whole, Suffix suffix) {
    if (!whole || suffix.offset == 0)
        return whole;
    Arena scratch = {0};
    const Reading reading =
        census_reading(namer->streams->census, &scratch, suffix.stream, suffix.offset);
    mpq_t x;
    mpq_t digit;
    mpq_inits(x, digit, NULL);
    mpq_set(x, whole);
    size_t taken = 0;
    for (int d = 0; taken < reading.digits.count && signed_value(reading.digits.items[taken], &d);
         taken++) {
        mpq_set_si(digit, d, 1);
        mpq_mul_2exp(x, x, 1);
        mpq_sub(x, x, digit);
    }
    const Rational value = taken == suffix.offset ? rational_keep(namer->arena, x) : NULL;
    mpq_clears(x, digit, NULL);
    arena_release(&scratch);
    return value;
}

static StreamName name_argument(Namer *namer, const Program *term) {
    Census *census = namer->streams->census;
    Arena *arena = namer->arena;
    Suffix suffix;
    if (census_identify(census, term, &suffix)) {
        StreamName name = *name_of(namer, suffix.stream);
        if (suffix.stream == RESULT_STREAM)
            name.text = "result";
        else if (text_width(name.text) > LONGEST_ARGUMENT || strchr(name.text, '#'))
            name.text = text_format(arena, "#%zu", suffix.stream);
        return suffix.offset == 0
                   ? name
                   : (StreamName){power_text(arena, "tail", suffix.offset, name.text),
                                  value_of_suffix(namer, name.value, suffix)};
    }
    const ReadDigit value = census_value(census, term);
    int digit = 0;
    if (signed_value(value, &digit)) {
        mpq_t number;
        mpq_init(number);
        mpq_set_si(number, digit, 1);
        const StreamName name = {signed_digit_text(digit), rational_keep(arena, number)};
        mpq_clear(number);
        return name;
    }
    /* A call that has not started is not in the census yet. */
    if (program_applied_name(term) && namer->depth < DEEPEST_NAME &&
        namer->unlisted++ < MOST_UNLISTED) {
        StreamName name = name_call(namer, term);
        if (text_width(name.text) > 2 * LONGEST_ARGUMENT)
            name.text = text_format(arena, "%s …", program_applied_name(term)->name);
        return name;
    }
    return (StreamName){
        term->kind == PROGRAM_CASE || term->kind == PROGRAM_APPLY ? "…" : brief_text(arena, term)};
}

static StreamName name_call(Namer *namer, const Program *term) {
    const Global *function = program_applied_name(term);
    StreamName arguments[MOST_ARGUMENTS];
    const Real *values[MOST_ARGUMENTS];
    size_t count = 0;
    for (const Program *part = term; part->kind == PROGRAM_APPLY; part = part->child[0])
        count++;
    if (!function || count > MOST_ARGUMENTS)
        return (StreamName){brief_text(namer->arena, term)};
    for (size_t i = count; i-- > 0; term = term->child[0]) {
        arguments[i] = name_argument(namer, term->child[1]);
        values[i] = real_of(namer->arena, arguments[i].value);
    }
    StreamName name = {function->name,
                       real_rational(meaning_of_call(namer->arena, function, values, count).value)};
    if (count == 1) {
        const bool again = arguments[0].function == function;
        name.function = function;
        name.power = again ? arguments[0].power + 1 : 1;
        name.base = again ? arguments[0].base : arguments[0].text;
        name.text = power_text(namer->arena, function->name, name.power, name.base);
    }
    for (size_t i = 0; count > 1 && i < count; i++)
        name.text = text_format(namer->arena, "%s %s", name.text,
                                bracketed(namer->arena, arguments[i].text));
    return name;
}

/* While its name is being found, and where names nest too deeply, a stream goes by its number. */
static const StreamName *name_of(Namer *namer, size_t stream) {
    Streams *streams = namer->streams;
    const Traced *traced = &run_trace(namer->run)->traced;
    const Program *term = census_term(streams->census, stream);
    StreamName *name = table_get_mutable(&streams->names, term);
    if (name)
        return name;
    name = ARENA_NEW(namer->arena, StreamName);
    name->text = text_format(namer->arena, "#%zu", stream);
    if (namer->depth == DEEPEST_NAME)
        return name;
    table_put(namer->arena, &streams->names, term, name);
    for (size_t i = 0; i < traced->inputs.count; i++)
        if (traced->inputs.items[i].copy == term) {
            const TracedInput *input = &traced->inputs.items[i];
            *name = (StreamName){input->name, input->signed_digits ? input->signed_digits->value
                                              : input->gray
                                                  ? gray_input_value(namer->arena, input->gray)
                                                  : NULL};
            return name;
        }
    namer->depth++;
    *name = name_call(namer, term);
    namer->depth--;
    return name;
}

static void pin(Arena *arena, StreamRow *row, const Reading *reading) {
    SignedDigits signed_digits = {0};
    GrayDigits gray_digits = {0};
    for (size_t i = 0; i < reading->digits.count; i++) {
        int digit = 0;
        const bool is_signed = signed_value(reading->digits.items[i], &digit);
        if (is_signed && signed_digits.count == i)
            VECTOR_PUSH(arena, signed_digits, (SignedDigit)digit);
        VECTOR_PUSH(arena, gray_digits, gray_value(reading->digits.items[i]));
        row->code = is_signed                                 ? CODE_SIGNED
                    : VECTOR_LAST(gray_digits) != GRAY_BOTTOM ? CODE_GRAY
                                                              : row->code;
    }
    row->pinned = row->code == CODE_GRAY
                      ? interval_of_gray(arena, gray_digits.items, gray_digits.count)
                      : interval_of_signed(arena, signed_digits.items, signed_digits.count);
}

StreamRow streams_row(Streams *streams, Run *run, Arena *arena, size_t stream) {
    const StreamName *name = name_of(&(Namer){streams, run, &streams->arena}, stream);
    const Reading reading = census_reading(streams->census, arena, stream, TRACED_DIGITS);
    StreamRow row = {name->text, .repeats = reading.repeats};
    for (size_t i = 0; i < reading.digits.count; i++) {
        const char *text = digit_text(streams->census, arena, reading.digits.items[i]);
        VECTOR_PUSH(arena, row.digits, text);
    }
    pin(arena, &row, &reading);
    /* A file may mean something else by S, and then the digits have the last word. */
    row.value = name->value && interval_contains(row.pinned, name->value) ? name->value : NULL;
    return row;
}
