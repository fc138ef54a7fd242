#include "tui/commands/options.h"

#include "core/base/limits.h"
#include "core/base/table.h"

#include <string.h>

typedef struct Option {
    unsigned bit;
    const char *name, *short_name;
    const char *value; /* its name in the help; NULL for a switch */
    const char *help;
} Option;

static const Option OPTIONS[] = {
    {OPTION_EXPRESSION, "--expression", "-e", "EXPR", "start the visualiser on this program"},
    {OPTION_STAGE, "--stage", NULL, "STAGE",
     "raw or simplified (the default); for stog, also fused"},
    {OPTION_PARTIAL, "--partial", NULL, NULL,
     "let a proof with holes have a program, which is ⊥ at each"},
    {OPTION_STEPS, "--steps", NULL, "N", "how many parallel steps, or calls; such as 95 or 1e13"},
    {OPTION_TRACE, "--trace", NULL, NULL, "print each step at which the approximation grows"},
    {OPTION_TERM, "--term", NULL, NULL, "print the term itself, not its approximation"},
    {OPTION_DIGITS, "--digits", NULL, "K",
     "show K cells of a stream; for run, stog and gtos, K may be all"},
    {OPTION_DEPTH, "--depth", NULL, "D", "show constructors down to depth D"},
    {OPTION_CORE, "--core", NULL, NULL, "print the result alone, in ASCII core syntax"},
    {OPTION_WORK, "--work", NULL, "N", "allow N times the usual work and memory for a digit"},
    {OPTION_REWRITES, "--rewrites", NULL, NULL,
     "print each step from the raw to the simplified program"},
    {OPTION_REALIZES, "--realizes", NULL, NULL, "print what it means to realize the statement"},
    {OPTION_LEVELS, "--levels", NULL, "K", "unfold only K levels of that"},
    {OPTION_SOUNDNESS, "--soundness", NULL, NULL,
     "also prove that each program realizes its theorem"},
    {OPTION_JSON, "--json", NULL, NULL, "print the results of check or mark as JSON"},
    {OPTION_LATEX, "--latex", NULL, NULL, "print a calculation as a LaTeX document"},
    {OPTION_THEME, "--theme", NULL, "THEME", "the name or path of a colour theme"},
    {OPTION_ASCII, "--ascii", NULL, NULL, "use no characters beyond ASCII"},
    {OPTION_HELP, "--help", "-h", NULL, "print this help"},
    {OPTION_VERSION, "--version", NULL, NULL, "print the version"},
};

const char *option_name(unsigned bits) {
    size_t i = 0;
    while (i + 1 < COUNT_OF(OPTIONS) && !(OPTIONS[i].bit & bits))
        i++;
    return OPTIONS[i].name;
}

const char *options_help(Arena *arena) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(OPTIONS); i++) {
        const Option *option = &OPTIONS[i];
        const char *usage = text_format(
            arena, "%s %s", option->short_name && option->value ? option->short_name : option->name,
            option->value ? option->value : "");
        buffer_format(&out, "  %-16s%s\n", usage, option->help);
    }
    return buffer_text(&out);
}

static const char *read_count(Arena *arena, const Option *option, const char *value, size_t least,
                              size_t most, size_t *count) {
    const Integer number = integer_parse(arena, value);
    if (!number || mpz_cmp_ui(number, least) < 0 || mpz_cmp_ui(number, most) > 0)
        return text_format(arena, "%s needs a whole number from %zu to %zu, not '%s'", option->name,
                           least, most, value);
    *count = mpz_get_ui(number);
    return NULL;
}

static const char *read_value(Arena *arena, const Option *option, const char *value,
                              Options *options) {
    switch (option->bit) {
    case OPTION_EXPRESSION: options->expression = value; return NULL;
    case OPTION_THEME: options->theme = value; return NULL;
    case OPTION_DIGITS:
        options->digits = 0;
        options->all_digits = text_equal(value, "all");
        return options->all_digits
                   ? NULL
                   : read_count(arena, option, value, 0, LIMIT_POSITIONS / 4, &options->digits);
    case OPTION_DEPTH: return read_count(arena, option, value, 0, LIMIT_POSITIONS, &options->depth);
    case OPTION_WORK: return read_count(arena, option, value, 1, LIMIT_WORK_FACTOR, &options->work);
    case OPTION_LEVELS:
        return read_count(arena, option, value, 0, LIMIT_FORMULA_HEIGHT, &options->levels);
    case OPTION_STEPS:
        options->steps = integer_parse(arena, value);
        return options->steps ? NULL
                              : text_format(arena,
                                            "--steps needs a whole number of at most %d digits, "
                                            "such as 95 or 1e13, not '%s'",
                                            LIMIT_NUMERAL_DIGITS, value);
    default:
        options->fused = text_equal(value, "fused");
        options->stage = text_equal(value, "raw") ? STAGE_RAW : STAGE_SIMPLIFIED;
        if (options->fused || options->stage == STAGE_RAW || text_equal(value, "simplified"))
            return NULL;
        return text_format(arena, "--stage is raw or simplified, or for stog also fused, not '%s'",
                           value);
    }
}

/* -5/7, -1:0... and -sqrt(1/2) are inputs, not options. */
static bool is_operand(const char *argument) {
    return argument[0] != '-' || strchr("0123456789.( ", argument[1]) ||
           text_starts_with(argument, "-sqrt") || text_starts_with(argument, "-√");
}

const char *options_parse(Arena *arena, int count, char *const *arguments, Options *options) {
    *options = (Options){.stage = STAGE_SIMPLIFIED, .work = 1};
    bool only_operands = false;
    for (int i = 1; i < count; i++) {
        const char *argument = arguments[i];
        if (only_operands || is_operand(argument)) {
            VECTOR_PUSH(arena, options->operands, argument);
            continue;
        }
        only_operands = text_equal(argument, "--");
        if (only_operands)
            continue;
        const char *equals = strchr(argument, '=');
        Suggestion near = {
            .typed = equals ? text_slice(arena, argument, (size_t)(equals - argument)) : argument};
        const Option *option = NULL;
        for (size_t k = 0; k < COUNT_OF(OPTIONS); k++) {
            suggest_name(&near, OPTIONS[k].name);
            if (text_equal(near.typed, OPTIONS[k].name) ||
                (OPTIONS[k].short_name && text_equal(near.typed, OPTIONS[k].short_name)))
                option = &OPTIONS[k];
        }
        if (!option)
            return text_format(arena, "there is no option %s%s", near.typed,
                               suggestion_text(arena, &near));
        if (option->value ? !equals && i + 1 == count : equals != NULL)
            return text_format(arena, "%s %s value", option->name,
                               option->value ? "needs a" : "takes no");
        options->given |= option->bit;
        const char *fault =
            option->value ? read_value(arena, option, equals ? equals + 1 : arguments[++i], options)
                          : NULL;
        if (fault)
            return fault;
    }
    return NULL;
}
