#include "tui/model/survey.h"

#include "core/program/typecheck.h"

#include <string.h>

static bool has_type_of_stream(const Run *run, Code code, bool raced) {
    Arena scratch = {0};
    const Type *unit = type_new(&scratch, TYPE_UNIT, NULL, NULL);
    const Type *two = type_new(&scratch, TYPE_SUM, unit, unit);
    const Type *digit = code == CODE_GRAY ? two : type_new(&scratch, TYPE_SUM, two, unit);
    const Type *rest = type_variable(&scratch, "S");
    const Type *cell = type_new(&scratch, TYPE_PRODUCT, digit, rest);
    const Type *stream = type_new(&scratch, TYPE_FIX, rest,
                                  raced ? type_new(&scratch, TYPE_RACE, cell, NULL) : cell);
    const bool fits = !type_fault(run->program, stream, STAGE_SIMPLIFIED);
    arena_release(&scratch);
    return fits;
}

static bool has_stream_type(const Run *run, Code code) {
    return has_type_of_stream(run, code, false) ||
           (run->races && has_type_of_stream(run, code, true));
}

/* 0 and R are the same data, so 0:0:… and R:R:… have both types. The spelling tells them apart. */
static bool starts_with_gray_digit(const Run *run) {
    const Program *value = reducer_root(run->reducer)->value;
    return run_is_stream(run) && value->child[0]->kind == PROGRAM_CONSTRUCTOR &&
           value->child[0]->spelling == SPELLING_BOOLEAN;
}

Code run_code(const Run *run) {
    if (!run)
        return CODE_OTHER;
    if (run_gives_gray_code(run))
        return CODE_GRAY;
    if (!starts_with_gray_digit(run) && has_stream_type(run, CODE_SIGNED))
        return CODE_SIGNED;
    return has_stream_type(run, CODE_GRAY) ? CODE_GRAY : CODE_OTHER;
}

bool run_converts(const Run *run) {
    if (!run_gives_gray_code(run))
        return false;
    const Rational result = real_rational(run->meaning.value);
    return !run->meaning.value || (result && mpq_equal(result, run->input->value));
}

static bool has_arrived(const Run *run, const Position *position) {
    return position && position_status(position, run->step) == STATUS_CONSTRUCTOR;
}

Survey survey_of(Run *run, Arena *arena, Code code) {
    const size_t count = run->first_cell + run->cells;
    Survey found = {code,
                    count,
                    ARENA_ARRAY(arena, const Position *, count),
                    ARENA_ARRAY(arena, Integer, count),
                    ARENA_ARRAY(arena, GrayDigit, count),
                    ARENA_ARRAY(arena, SignedDigit, count)};
    for (size_t i = 0; i < count; i++) {
        Position *digit = run_digit(run, i);
        /* −1 and 1 are Left(L) and Left(R). */
        const bool nested = code == CODE_SIGNED && has_arrived(run, digit) &&
                            digit->value->constructor == CONSTRUCTOR_LEFT;
        const Position *deciding = nested ? position_child(run->reducer, digit, 0) : digit;
        found.positions[i] = deciding;
        found.gray[i] = GRAY_BOTTOM;
        if (!has_arrived(run, deciding))
            continue;
        const bool left = deciding->value->constructor == CONSTRUCTOR_LEFT;
        found.gray[i] = left ? GRAY_LEFT : GRAY_RIGHT;
        found.signed_digits[i] = (SignedDigit)(!nested ? 0 : left ? -1 : 1);
        found.arrivals[i] = deciding->arrival;
        found.reach = i + 1;
    }
    return found;
}

Interval survey_interval(const Survey *survey, Arena *arena, size_t count) {
    if (survey->code == CODE_GRAY)
        return interval_of_gray(arena, survey->gray, count);
    size_t unbroken = 0;
    while (unbroken < count && survey->arrivals[unbroken])
        unbroken++;
    return interval_of_signed(arena, survey->signed_digits, unbroken);
}

/* The length of the text up to the bracket that closes it, or to its end. */
static size_t group_length(const char *text) {
    size_t length = 0;
    for (int depth = 0; text[length] && (depth > 0 || text[length] != ')'); length++)
        depth += (text[length] == '(') - (text[length] == ')');
    return length;
}

static bool is_written_stream(const char *start, size_t length) {
    if (!strchr("0123456789+-s( LRbl", *start) && !text_starts_with(start, "−") &&
        !text_starts_with(start, "⊥"))
        return false;
    Arena scratch = {0};
    const char *text = text_slice(&scratch, start, length);
    Input input;
    GrayInput code;
    Diagnostics *ignored = &(Diagnostics){.arena = &scratch};
    const Snippet snippet = snippet_new(&scratch, "", text);
    const bool repeats = strstr(text, "...") || strstr(text, "…");
    const bool is_stream =
        ((repeats || strstr(text, "sd")) && parse_input(ignored, snippet, &input) == INPUT_READ) ||
        ((repeats || strchr(text, ':')) && parse_gray_input(ignored, snippet, &code) == INPUT_READ);
    arena_release(&scratch);
    return is_stream;
}

const char *run_text_with_input(Run *run, Arena *arena, size_t index, const char *stream) {
    const char *changed = NULL;
    size_t found = 0;
    for (const char *at = run->text; *at; at++) {
        const size_t length = at == run->text || at[-1] == '(' ? group_length(at) : 0;
        if (length == 0 || !is_written_stream(at, length))
            continue;
        if (found++ == index)
            changed = text_format(arena, "%.*s%s%s", (int)(at - run->text), run->text, stream,
                                  at + length);
        at += length - 1;
    }
    return found == run_trace(run)->traced.inputs.count ? changed : NULL;
}
