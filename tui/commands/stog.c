#include "tui/commands/stog.h"
#include "core/base/limits.h"
#include "core/reals/expression.h"
#include "core/reals/input.h"
#include "tui/commands/streaming.h"
#include "tui/commands/values.h"
#include "tui/model/listing.h"

enum {
    MOST_ROWS = 64,
    LONGEST_QUOTE = 28,
    SPARE_BITS = 128,
    INTERVAL_DIGITS = 4096,
    /* An input can put off a Gray digit by at most its own length in bits, and the program by as
     * many as it has given. */
    LONGEST_DELAY = LIMIT_INPUT_DIGITS + 8 * LIMIT_NUMERAL_DIGITS
};

typedef struct Conversion {
    Invocation *invocation;
    const Program *input;
    Input written;             /* unless it is arithmetic */
    RealExpression arithmetic; /* if it is */
    Rational x;                /* for an irrational, a rational with the same digits in view */
    const Program *function;
    GrayDigits digits, itinerary;
    Streaming streaming;
} Conversion;

static const Global *find_program(Invocation *invocation, const char *file) {
    const char *name = invocation->options.fused ? "stog_fused" : "stog";
    const char *path = text_format(&invocation->arena, "%s/%s", invocation->library, file);
    if (!load_checked(invocation, path))
        return NULL;
    const Global *global = names_get(&invocation->theory->programs.globals, name);
    if (!global)
        fail(invocation, "%s has no program called %s", path, name);
    return global;
}

static void add_digit(Conversion *conversion, GrayDigit digit) {
    stream_constant(&conversion->streaming, gray_digit_text(digit));
    if (!conversion->invocation->options.all_digits)
        conversion->digits.items[conversion->digits.count++] = digit;
}

static void print_digit(void *context, Spelling spelling, Observation *head) {
    (void)spelling;
    Conversion *conversion = context;
    note_head(&conversion->streaming.notes, head);
    add_digit(conversion, gray_digit_observed(head->root));
}

/* If the stream itself gives out, the digits that it lacks are ⊥. */
static void print_digits(Conversion *conversion, const Program *program) {
    const size_t count = window_of_options(&conversion->invocation->options).cells;
    conversion->digits =
        (GrayDigits){ARENA_ARRAY(&conversion->invocation->arena, GrayDigit, count), 0, count};
    stream_cells(&conversion->streaming, program, (Listener){print_digit, conversion, true});
    while (conversion->digits.count < count && !was_interrupted() && !conversion->streaming.closed)
        add_digit(conversion, GRAY_BOTTOM);
    stream_end_line(&conversion->streaming);
}

static const char *input_digits_text(const Conversion *conversion, size_t count) {
    Invocation *invocation = conversion->invocation;
    Buffer line = {.arena = &invocation->arena};
    if (!count)
        return "";
    if (!conversion->arithmetic.program) {
        const SignedDigits used = input_digits(line.arena, &conversion->written, count);
        for (size_t i = 0; i < used.count; i++)
            buffer_format(&line, "%s:", signed_digit_text(used.items[i]));
        return buffer_text(&line);
    }
    const Observation computed =
        lazy_observe(line.arena, conversion->input, invocation->options.stage,
                     (Window){.cells = count}, lazy_bounds(invocation->options.work));
    for (const Observed *cell = computed.root; observed_is(cell, CONSTRUCTOR_PAIR);
         cell = cell->child[1])
        buffer_format(&line, "%s:", observed_text(line.arena, cell->child[0]));
    return buffer_text(&line);
}

static void print_signed_digits(const Conversion *conversion) {
    Invocation *invocation = conversion->invocation;
    const GrayDigits digits = conversion->digits;
    Demand demand = {conversion->function, invocation->options.stage, conversion->input,
                     .cells = digits.count};
    for (size_t i = 0; i < digits.count; i++)
        demand.digits += digits.items[i] != GRAY_BOTTOM;
    NeedSearch search = need_search_start(demand, 2 * digits.count + LONGEST_DELAY);
    if (demand.digits && !search_with_progress(&search))
        return;
    const size_t needed = search.low;
    if (needed > search.most) {
        say(invocation, "signed    too many to count within the work bound\n");
        return;
    }
    say(invocation, "signed    %s…  (%zu digit%s used)\n", input_digits_text(conversion, needed),
        needed, plural(needed));
}

static void print_interval(const Conversion *conversion) {
    Arena *arena = &conversion->invocation->arena;
    const GrayDigits digits = conversion->digits;
    const size_t count = digits.count < INTERVAL_DIGITS ? digits.count : INTERVAL_DIGITS;
    say(conversion->invocation, "interval  %s%s\n",
        interval_text(arena, interval_of_gray(arena, digits.items, count)),
        count < digits.count ? text_format(arena, "  (by the first %zu digits)", count) : "");
}

typedef enum Agreement { DIGIT_AGREES, DIGIT_AT_ZERO, DIGIT_MISSING, DIGIT_WRONG } Agreement;

static Agreement agreement_at(const Conversion *conversion, size_t index) {
    const GrayDigit digit = conversion->digits.items[index];
    const GrayDigit sign = conversion->itinerary.items[index];
    return sign == GRAY_BOTTOM    ? DIGIT_AT_ZERO
           : digit == sign        ? DIGIT_AGREES
           : digit == GRAY_BOTTOM ? DIGIT_MISSING
                                  : DIGIT_WRONG;
}

static void print_rows(const Conversion *conversion) {
    static const char *const marks[] = {"✓", "✓", "?", "✗"};
    static const char *const signs[] = {"< 0", "> 0", "(so L, R and ⊥ are all right)"};
    Arena *arena = &conversion->invocation->arena;
    const size_t count = conversion->digits.count;
    const Rational *orbit = tent_orbit(arena, conversion->x, count);
    for (size_t i = 0; i < count; i++)
        say(conversion->invocation, "  %2zu  %s  %s  t^%zu(x) %s %s\n", i,
            gray_digit_text(conversion->digits.items[i]), marks[agreement_at(conversion, i)], i,
            real_value_text(arena, real_of(arena, orbit[i])),
            signs[conversion->itinerary.items[i]]);
}

static Status print_check(const Conversion *conversion) {
    Invocation *invocation = conversion->invocation;
    const size_t count = conversion->digits.count;
    size_t tally[DIGIT_WRONG + 1] = {0};
    for (size_t i = 0; i < count; i++)
        tally[agreement_at(conversion, i)]++;
    say(invocation, "check     %zu of %zu digit%s agree with the tent map t(x) = 1 − 2|x|\n",
        tally[DIGIT_AGREES] + tally[DIGIT_AT_ZERO], count, plural(count));
    if (count <= MOST_ROWS)
        print_rows(conversion);
    if (tally[DIGIT_WRONG])
        return fail(invocation, "the program contradicts the tent map at %zu digit%s",
                    tally[DIGIT_WRONG], plural(tally[DIGIT_WRONG]));
    return STATUS_OK;
}

static void print_origins(const Conversion *conversion) {
    Invocation *invocation = conversion->invocation;
    Arena *arena = &invocation->arena;
    const Global *global = conversion->function->global;
    const RealExpression *arithmetic = &conversion->arithmetic;
    const char *stage = stage_name(invocation->options.stage);
    if (arithmetic->program)
        say(invocation, "x         %s %s\n",
            text_squeeze(arena, invocation->options.operands.items[0]),
            real_value_text(arena, arithmetic->value));
    else
        say(invocation, "x         %s\n", rational_text(arena, conversion->x));
    if (arithmetic->used.count)
        say(invocation, "input     %s\n          by %s, extracted from %s\n", arithmetic->program,
            program_names_text(arena, arithmetic->used),
            arithmetic->used.count > 1 ? "their proofs" : "its proof");
    if (global->derivation)
        say(invocation, "program   %s, extracted from the proof in gray.yaml, %s\n", global->name,
            stage);
    else
        say(invocation, "program   %s, written by hand in gray.yaml\n", global->name);
}

/* More work is no remedy for a digit that is given up where the orbit is 0. */
static void explain_zero(Conversion *conversion) {
    Places *unknown = &conversion->streaming.notes.places[STATUS_UNKNOWN];
    const size_t digit = unknown->listed[0];
    if (unknown->digits != 1 || unknown->in_rest ||
        conversion->itinerary.items[digit] != GRAY_BOTTOM)
        return;
    remark(conversion->invocation,
           "digit %zu: t^%zu(x) is exactly 0, where no digit need come, and none came within the "
           "work bound",
           digit, digit);
    *unknown = (Places){0};
}

static Status print_conversion(Conversion *conversion, const Program *program) {
    Invocation *invocation = conversion->invocation;
    Arena *arena = &invocation->arena;
    print_digits(conversion, program);
    if (invocation->options.all_digits || conversion->streaming.closed)
        return STATUS_OK;
    const size_t count = conversion->digits.count;
    conversion->x = conversion->arithmetic.program
                        ? real_stand_in(arena, conversion->arithmetic.value, count + SPARE_BITS)
                        : conversion->written.value;
    if (!conversion->x)
        return fail(invocation,
                    "the digits cannot be checked: x is too near a multiple of 2^−%zu "
                    "to tell its side",
                    count + SPARE_BITS);
    conversion->itinerary = tent_itinerary(arena, conversion->x, count);
    print_signed_digits(conversion);
    print_interval(conversion);
    print_origins(conversion);
    const Status status = print_check(conversion);
    explain_zero(conversion);
    return status;
}

/* Sets the input and the function, or else reports why not. */
static bool prepare(Conversion *conversion, const char *text) {
    Invocation *invocation = conversion->invocation;
    Arena *arena = &invocation->arena;
    Diagnostics diagnostics = {.arena = arena};
    const Snippet snippet = snippet_new(arena, "<input>", text);
    const bool computes = is_real_expression(text);
    if (!computes && parse_input(&diagnostics, snippet, &conversion->written) == INPUT_OTHER) {
        fail(invocation,
             "'%s' is not a fraction, a decimal or a digit stream, such as 1/3, -0.25 or 1:0..., "
             "nor arithmetic with + - * / and sqrt",
             text_shorten(arena, text, LONGEST_QUOTE));
        return false;
    }
    const Global *global = report(invocation, &diagnostics) == STATUS_OK
                               ? find_program(invocation, computes ? ARITHMETIC_FILE : "gray.yaml")
                               : NULL;
    if (!global)
        return false;
    conversion->function = build_global((Builder){arena, NULL}, global);
    conversion->input = conversion->written.program;
    if (computes && parse_real_expression(&diagnostics, &invocation->theory->programs, snippet,
                                          &conversion->arithmetic))
        conversion->input = read_expression(invocation, conversion->arithmetic.program);
    return report(invocation, &diagnostics) == STATUS_OK && conversion->input;
}

Status command_stog(Invocation *invocation) {
    Conversion conversion = {invocation, .streaming = {invocation}};
    if (!prepare(&conversion, invocation->options.operands.items[0]))
        return STATUS_FAULT;
    const Program *program =
        build_apply((Builder){&invocation->arena, NULL}, conversion.function, conversion.input);
    Status status = STATUS_OK;
    if (invocation->options.given & OPTION_CORE)
        stream_value(&conversion.streaming, program);
    else
        status = print_conversion(&conversion, program);
    stream_finish(&conversion.streaming);
    return status;
}
