#include "tui/commands/gtos.h"

#include "core/reals/expression.h"
#include "core/reals/gray_input.h"
#include "tui/commands/streaming.h"
#include "tui/commands/values.h"
#include "tui/model/listing.h"

#include <string.h>

enum { INTERVAL_DIGITS = 4096, LONGEST_QUOTE = 28 };

typedef struct Decoding {
    Invocation *invocation;
    const char *argument; /* of gtos, as a program */
    GrayInput code;       /* if it is written out */
    const Real *x;        /* if it is not */
    SignedDigits digits;
    bool has_gap; /* a digit is missing, so the later ones tell nothing */
    Streaming streaming;
} Decoding;

static bool load_bundled(Invocation *invocation, const char *file) {
    return load_checked(invocation,
                        text_format(&invocation->arena, "%s/%s", invocation->library, file));
}

/* Sets all that is known of the input and loads the programs, or else reports why not. */
static bool read_input(Decoding *decoding, const char *text) {
    Invocation *invocation = decoding->invocation;
    Arena *arena = &invocation->arena;
    Diagnostics diagnostics = {.arena = arena};
    const Snippet snippet = snippet_new(arena, "<input>", text);
    const bool computes = is_real_expression(text);
    const InputReading as_code = parse_gray_input(&diagnostics, snippet, &decoding->code);
    Input input = {0};
    if (!computes && as_code == INPUT_OTHER &&
        parse_input(&diagnostics, snippet, &input) == INPUT_OTHER) {
        fail(invocation,
             "'%s' is not a Gray code, a number or signed digits, such as R:bot:R:L..., 1/3, "
             "sqrt(1/2) or 1:0...",
             text_shorten(arena, text, LONGEST_QUOTE));
        return false;
    }
    if (report(invocation, &diagnostics) != STATUS_OK ||
        !load_bundled(invocation, computes ? ROUND_TRIP_FILE : "gtos.yaml"))
        return false;
    RealExpression number = {0};
    if (computes)
        parse_real_expression(&diagnostics, &invocation->theory->programs, snippet, &number);
    else if (input.value)
        number = (RealExpression){input_program_text(arena, &input), real_of(arena, input.value)};
    decoding->x = number.value;
    decoding->argument = number.program ? text_format(arena, "stog (%s)", number.program)
                                        : gray_input_text(arena, &decoding->code);
    return report(invocation, &diagnostics) == STATUS_OK;
}

static void print_digit(void *context, Spelling spelling, Observation *head) {
    (void)spelling;
    Decoding *decoding = context;
    const char *text = observed_digit(head->root);
    if (decoding->streaming.notes.cells)
        stream_constant(&decoding->streaming, ":");
    note_head(&decoding->streaming.notes, head);
    stream_constant(&decoding->streaming, text ? text : "⊥");
    decoding->has_gap |= !text;
    if (decoding->has_gap || decoding->invocation->options.all_digits)
        return;
    const int digit = observed_is(head->root, CONSTRUCTOR_RIGHT)             ? 0
                      : observed_is(head->root->child[0], CONSTRUCTOR_RIGHT) ? 1
                                                                             : -1;
    VECTOR_PUSH(&decoding->invocation->arena, decoding->digits, (SignedDigit)digit);
}

/* Tells whether the stream gave out before all the digits that were asked for. */
static bool print_digits(Decoding *decoding, const Program *program) {
    Streaming *streaming = &decoding->streaming;
    const Observation rest =
        stream_cells(streaming, program, (Listener){print_digit, decoding, true});
    const bool stops = rest.root->status == STATUS_STUCK;
    if (rest.root->status != STATUS_BEYOND && !shows_nothing(&decoding->invocation->options))
        stream_constant(streaming, streaming->notes.cells ? ":⊥" : "⊥");
    stream_end_line(streaming);
    return stops;
}

/* A code that ends is shown without the ⊥ that stands for its end. */
static const char *argument_text(const Decoding *decoding) {
    Arena *arena = &decoding->invocation->arena;
    const char *text = decoding->argument;
    return !decoding->x && !decoding->code.cycle.count && decoding->code.prefix.count
               ? text_format(arena, "%.*s, and no more", (int)(strlen(text) - strlen(":⊥")), text)
               : text;
}

static const char *number_text(const Decoding *decoding, Interval meant) {
    Arena *arena = &decoding->invocation->arena;
    if (decoding->x && !real_rational(decoding->x))
        return real_value_text(arena, decoding->x);
    return mpq_equal(meant.low, meant.high)
               ? rational_text(arena, meant.low)
               : text_format(arena, "any in %s", interval_text(arena, meant));
}

static Status print_check(const Decoding *decoding) {
    Invocation *invocation = decoding->invocation;
    Arena *arena = &invocation->arena;
    const SignedDigits digits = decoding->digits;
    const size_t shown = digits.count < INTERVAL_DIGITS ? digits.count : INTERVAL_DIGITS;
    const Interval pinned = interval_of_signed(arena, digits.items, digits.count);
    const Rational x = decoding->x ? real_stand_in(arena, decoding->x, digits.count) : NULL;
    if (decoding->x && !x)
        return fail(invocation,
                    "the digits cannot be checked: x is too near an end of their interval");
    const Interval meant = x ? (Interval){x, x} : gray_input_interval(arena, &decoding->code);
    const bool has_number = !gray_input_flaw(&decoding->code).exists;
    say(invocation, "Gray      %s\n", argument_text(decoding));
    say(invocation, "interval  %s%s\n",
        interval_text(arena, interval_of_signed(arena, digits.items, shown)),
        shown < digits.count ? text_format(arena, "  (by the first %zu digits)", shown) : "");
    if (has_number)
        say(invocation, "x         %s\n", number_text(decoding, meant));
    say(invocation, "program   gtos, extracted from the proof in gtos.yaml, %s\n",
        stage_name(invocation->options.stage));
    if (!interval_contains(pinned, meant.low) || !interval_contains(pinned, meant.high))
        return fail(invocation, "the program's digits are not digits of x");
    if (has_number)
        say(invocation, "check     ✓ x is in the interval of %zu digit%s, by exact arithmetic\n",
            digits.count, plural(digits.count));
    return STATUS_OK;
}

/* Why a side of the race that stopped the output has no answer. */
static const char *side_text(Arena *arena, const GrayInput *code, size_t awaited) {
    const GrayDigit digit = gray_input_cell(code, awaited).digit;
    return digit == GRAY_BOTTOM
               ? text_format(arena, "waits for Gray digit %zu, which is ⊥", awaited)
               : text_format(arena, "gives up on the %s at Gray digit %zu", gray_digit_text(digit),
                             awaited);
}

/* Once a ⊥ is in front it stays there, and the race for digit k has Gray digit k + 1 on its right.
 */
static Status account_for_code(const Decoding *decoding, bool stops) {
    Invocation *invocation = decoding->invocation;
    Arena *arena = &invocation->arena;
    const GrayInput *code = &decoding->code;
    const GrayFlaw flaw = gray_input_flaw(code);
    const size_t given = decoding->streaming.notes.cells;
    if (!stops) {
        if (flaw.exists)
            remark(invocation, "%s", gray_flaw_text(arena, code));
        return STATUS_OK;
    }
    if (!flaw.exists) {
        remark(invocation,
               "the output stops after %zu digit%s, as the code ends; to repeat its last "
               "digit for ever, put ... after it",
               given, plural(given));
        return STATUS_OK;
    }
    remark(invocation,
           "the output stops after %zu digit%s, as neither side wins the next race:", given,
           plural(given));
    remark(invocation, "  the left %s", side_text(arena, code, flaw.bottom));
    remark(invocation, "  the right %s", side_text(arena, code, given + 1));
    return fail(invocation, "%s", gray_flaw_text(arena, code));
}

static Status print_decoding(Decoding *decoding, const Program *program) {
    const bool stops = print_digits(decoding, program) && !decoding->x;
    if (decoding->streaming.closed)
        return STATUS_OK;
    const Status status =
        decoding->invocation->options.all_digits ? STATUS_OK : print_check(decoding);
    if (status != STATUS_OK || decoding->x)
        return status;
    const Status account = account_for_code(decoding, stops);
    if (stops)
        decoding->streaming.notes = (Notes){0};
    return account;
}

Status command_gtos(Invocation *invocation) {
    Arena *arena = &invocation->arena;
    Decoding decoding = {invocation, .streaming = {invocation}};
    if (!read_input(&decoding, invocation->options.operands.items[0]))
        return STATUS_FAULT;
    Diagnostics diagnostics = {.arena = arena};
    const char *text = text_format(arena, "gtos (%s)", decoding.argument);
    const Program *program = parse_program(&diagnostics, &invocation->theory->programs,
                                           snippet_new(arena, "<input>", text));
    Status status = report(invocation, &diagnostics);
    if (program && (invocation->options.given & OPTION_CORE))
        stream_value(&decoding.streaming, program);
    else if (program)
        status = print_decoding(&decoding, program);
    stream_finish(&decoding.streaming);
    return status;
}
