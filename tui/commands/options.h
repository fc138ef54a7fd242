/* The command line. */
#ifndef IFP_TUI_OPTIONS_H
#define IFP_TUI_OPTIONS_H

#include "core/base/text.h"
#include "core/program/program.h"

/* One bit for each option, so that a command can say which it takes. */
enum {
    OPTION_HELP = 1U << 0U,
    OPTION_VERSION = 1U << 1U,
    OPTION_ASCII = 1U << 2U,
    OPTION_STAGE = 1U << 3U,
    OPTION_EXPRESSION = 1U << 4U,
    OPTION_STEPS = 1U << 5U,
    OPTION_TRACE = 1U << 6U,
    OPTION_TERM = 1U << 7U,
    OPTION_DIGITS = 1U << 8U,
    OPTION_DEPTH = 1U << 9U,
    OPTION_CORE = 1U << 10U,
    OPTION_WORK = 1U << 11U,
    OPTION_REWRITES = 1U << 12U,
    OPTION_REALIZES = 1U << 13U,
    OPTION_LEVELS = 1U << 14U,
    OPTION_JSON = 1U << 15U,
    OPTION_THEME = 1U << 16U,
    OPTION_LATEX = 1U << 17U,
    OPTION_SOUNDNESS = 1U << 18U,
    OPTION_PARTIAL = 1U << 22U,
    OPTIONS_OF_VALUES = OPTION_STAGE | OPTION_DIGITS | OPTION_CORE | OPTION_WORK,
    OPTIONS_EVERYWHERE = OPTION_HELP | OPTION_VERSION | OPTION_ASCII
};

/* A value is zero or NULL unless its bit is in `given`. */
typedef struct Options {
    unsigned given;
    VECTOR(const char *) operands;
    Stage stage;     /* simplified unless given */
    bool fused;      /* --stage fused */
    bool all_digits; /* --digits all; `digits` is then 0 */
    const char *expression, *theme;
    Integer steps;
    size_t work; /* 1 unless given */
    size_t digits, depth, levels;
} Options;

/* NULL if all is well, and otherwise what is wrong. */
const char *options_parse(Arena *arena, int count, char *const *arguments, Options *options);
/* The name of the first option among some bits. */
const char *option_name(unsigned bits);
/* Two columns of help, one line an option. */
const char *options_help(Arena *arena);

#endif
