#include "tui/model/varying.h"

#include "core/base/bounds.h"
#include "core/base/limits.h"
#include "core/program/delay.h"
#include "tui/model/inputs.h"
#include "tui/model/survey.h"

#include <string.h>

enum { NUDGE = 64, STREAMS = 8, LOOK_AHEAD = 64, DELAY = 20, DIGITS_AFTER = 4, MOST_RECALLED = 10 };

/* One of the two at most is not NULL. */
typedef struct Changeable {
    const Input *signed_digits;
    const GrayInput *gray;
} Changeable;

static Changeable changeable(Model *model, size_t index) {
    Run *run = model->run;
    const Traced *traced = &run_trace(run)->traced;
    const TracedInput *input = index < traced->inputs.count ? &traced->inputs.items[index] : NULL;
    if (run->input)
        return (Changeable){run->input};
    if (input && run_text_with_input(run, &model->scratch, index, ""))
        return (Changeable){input->signed_digits, input->gray};
    model_tell(model, "Only an input such as (sd 1/3) or (1:0...) can be changed here.");
    return (Changeable){0};
}

static void set_signed(Model *model, size_t index, Input input) {
    Run *run = model->run;
    const char *stream = input_program_text(&model->scratch, &input);
    model_run_in_range(model,
                       run->input ? text_format(&model->scratch, "%s (%s)", run->function, stream)
                                  : run_text_with_input(run, &model->scratch, index, stream),
                       true);
}

static void set_gray(Model *model, size_t index, GrayInput input) {
    model_run(model,
              run_text_with_input(model->run, &model->scratch, index,
                                  gray_input_text(&model->scratch, &input)),
              true);
}

/* NULL, with a message, if it has none. */
static Rational number_of(Model *model, Changeable input) {
    const Rational x = input.gray ? gray_input_value(&model->scratch, input.gray)
                       : input.signed_digits
                           ? rational_keep(&model->scratch, input.signed_digits->value)
                           : NULL;
    if (input.gray && !x)
        model_tell(model, "This is not the whole Gray code of a number.");
    return x;
}

void input_nudge(Model *model, size_t input, int by) {
    const Changeable old = changeable(model, input);
    const Rational x = number_of(model, old);
    if (!x)
        return;
    mpq_t sum;
    mpq_init(sum);
    mpq_set_si(sum, by, NUDGE);
    mpq_canonicalize(sum);
    mpq_add(sum, sum, x);
    if (mpq_cmp_si(sum, 1, 1) > 0 || mpq_cmp_si(sum, -1, 1) < 0)
        mpq_set_si(sum, mpq_sgn(sum), 1);
    const Rational nudged = rational_keep(&model->scratch, sum);
    mpq_clear(sum);
    GrayInput code;
    if (!old.gray)
        set_signed(model, input, input_of_number(&model->scratch, nudged));
    else if (gray_input_of_number(&model->scratch, nudged, &code))
        set_gray(model, input, code);
    else
        model_tell(model, "That number's Gray code is too long to write out.");
}

/* Codes of one number differ only where its orbit is 0. */
static void cycle_gray(Model *model, size_t index, const GrayInput *input, Rational x, int by) {
    const size_t count = input->prefix.count + 1;
    const GrayDigits signs = tent_itinerary(&model->scratch, x, count);
    for (size_t i = 0; i < count; i++)
        if (signs.items[i] == GRAY_BOTTOM) {
            const GrayCell next = {(gray_input_cell(input, i).digit + (size_t)by) %
                                   (GRAY_BOTTOM + 1)};
            set_gray(model, index, gray_input_with_cell(&model->scratch, input, i, next));
            return;
        }
    model_tell(model, "This number has only one Gray code.");
}

static void cycle_signed(Model *model, size_t index, const Input *input, Rational x, int by) {
    Arena *arena = &model->scratch;
    const Inputs streams = input_alternatives(arena, x, STREAMS);
    const SignedDigits own = input_digits(arena, input, LOOK_AHEAD);
    size_t current = streams.count - 1;
    for (size_t i = streams.count; i-- > 0;)
        if (memcmp(input_digits(arena, &streams.items[i], LOOK_AHEAD).items, own.items,
                   LOOK_AHEAD) == 0)
            current = i;
    if (streams.count < 2)
        model_tell(model, "This number has only one stream of signed digits.");
    else
        set_signed(model, index, streams.items[(current + (size_t)by) % streams.count]);
}

void input_cycle(Model *model, size_t input, int by) {
    const Changeable old = changeable(model, input);
    const Rational x = number_of(model, old);
    if (x && old.gray)
        cycle_gray(model, input, old.gray, x, by);
    else if (x)
        cycle_signed(model, input, old.signed_digits, x, by);
}

void input_raise_digit(Model *model, size_t input, size_t digit, int by) {
    static const GrayDigit ascending[] = {GRAY_LEFT, GRAY_BOTTOM, GRAY_RIGHT};
    static const int heights[] = {[GRAY_LEFT] = 0, [GRAY_BOTTOM] = 1, [GRAY_RIGHT] = 2};
    Arena *arena = &model->scratch;
    const Changeable old = digit < LIMIT_INPUT_DIGITS ? changeable(model, input) : (Changeable){0};
    if (old.gray) {
        const int height = heights[gray_input_cell(old.gray, digit).digit] + by;
        set_gray(model, input,
                 gray_input_with_cell(arena, old.gray, digit,
                                      (GrayCell){ascending[clamp(height, 0, 2)]}));
    } else if (old.signed_digits) {
        const int raised = input_digits(arena, old.signed_digits, digit + 1).items[digit] + by;
        set_signed(model, input,
                   input_with_digit(arena, old.signed_digits, digit, clamp(raised, -1, 1)));
    }
}

/* For gtos (stog p): puts a written code in place of the one that is computed. */
static bool write_code_out(Model *model) {
    const Run *run = model->run;
    const char *reader = run_gray_reader(run);
    const Rational x =
        reader ? real_rational(meaning_of_program(&model->scratch, run->program->child[1]).value)
               : NULL;
    GrayInput code;
    return x && gray_input_of_number(&model->scratch, x, &code) &&
           model_run(model,
                     text_format(&model->scratch, "%s (%s)", reader,
                                 gray_input_text(&model->scratch, &code)),
                     true);
}

/* A sentence with the first signed digits of a result, if it has any. */
static const char *digits_text(Arena *arena, const Survey *survey) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; survey->code == CODE_SIGNED && i < survey->count && i < MOST_RECALLED &&
                       survey->arrivals[i];
         i++)
        buffer_format(&out, "%s%s:", i ? "" : " Before, the result was ",
                      signed_digit_text(survey->signed_digits[i]));
    buffer_add(&out, out.length ? "…" : "");
    return buffer_text(&out);
}

void input_hold_up_digit(Model *model, size_t input, size_t digit, GrayDigit *withheld) {
    const GrayInput *old = changeable(model, input).gray;
    if (!old && write_code_out(model))
        old = changeable(model, input).gray;
    if (!old || digit >= LIMIT_INPUT_DIGITS) {
        model_tell(model,
                   "Z holds up a digit of a written Gray code, as in gtos (R...) of gtos.yaml.");
        return;
    }
    GrayCell cell = gray_input_cell(old, digit);
    if (cell.digit == GRAY_BOTTOM) {
        cell = (GrayCell){*withheld};
    } else if (cell.delay || names_get(&model->theory->programs.globals, DELAY_NAME)) {
        *withheld = cell.digit;
        cell = (GrayCell){GRAY_BOTTOM};
    } else {
        cell.delay = DELAY;
    }
    const Survey before = survey_of(model->run, &model->scratch, run_code(model->run));
    const char *recalled = digits_text(&model->scratch, &before);
    set_gray(model, input, gray_input_with_cell(&model->scratch, old, digit, cell));
    /* The same step would now show fewer digits, and it is the digits that are to be compared. */
    run_go_to(model->run, integer_of(&model->scratch, 0));
    run_seek_digits(model->run,
                    before.reach > digit + DIGITS_AFTER ? before.reach : digit + DIGITS_AFTER);
    model_tell(model, "Gray digit %zu is %s.%s", digit,
               cell.delay                  ? "late"
               : cell.digit == GRAY_BOTTOM ? "withheld"
               : cell.digit == GRAY_LEFT   ? "now L, and on time"
                                           : "now R, and on time",
               recalled);
}
