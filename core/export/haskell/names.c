#include "core/export/haskell/names.h"

#include "core/base/letters.h"

#include <string.h>

enum { USUAL_WIDTH = 88 };

/* Haskell's keywords, and what runtime.c imports or defines. */
static const char *const SMALL_NAMES[] = {
    "_",        "case",      "class",   "data",     "default",   "deriving", "do",      "else",
    "forall",   "foreign",   "if",      "import",   "in",        "infix",    "infixl",  "infixr",
    "instance", "let",       "module",  "newtype",  "of",        "pattern",  "then",    "type",
    "where",    "fst",       "snd",     "head",     "tail",      "rec",      "nat",     "sd",
    "view",     "outermost", "display", "examples", "undefined", "main",     "firstOf",
};
static const char *const CAPITAL_NAMES[] = {"Either", "Left",   "Right", "Two",   "Digit", "L",
                                            "R",      "Neg",    "Pos",   "Zero",  "Nat",   "Z",
                                            "Succ",   "Stream", "View",  "Value", "Amb"};

void haskell_reserve_names(Haskell *haskell) {
    for (size_t i = 0; i < COUNT_OF(SMALL_NAMES); i++)
        take_unique_name(haskell->export->arena, &haskell->small_names, SMALL_NAMES[i]);
    for (size_t i = 0; i < COUNT_OF(CAPITAL_NAMES); i++)
        take_unique_name(haskell->export->arena, &haskell->capital_names, CAPITAL_NAMES[i]);
}

static bool is_between(uint32_t character, uint32_t first, uint32_t last) {
    return character >= first && character <= last;
}

/* Latin, Greek and Cyrillic letters whose case every GHC knows. */
static bool is_small(uint32_t character) {
    return is_between(character, 'a', 'z') ||
           (is_between(character, 0xDF, 0xFF) && character != 0xF7) ||
           is_between(character, 0x3B1, 0x3C9) || is_between(character, 0x430, 0x44F);
}

static bool is_capital(uint32_t character) {
    return is_between(character, 'A', 'Z') ||
           (is_between(character, 0xC0, 0xDE) && character != 0xD7) ||
           (is_between(character, 0x391, 0x3A9) && character != 0x3A2) ||
           is_between(character, 0x410, 0x42F);
}

const char *haskell_token(Haskell *haskell, const char *token) {
    if (text_width(token) > haskell->longest_token)
        haskell->longest_token = text_width(token);
    return token;
}

const char *haskell_spelling(Haskell *haskell, const char *name, bool capital) {
    Buffer out = {.arena = haskell->export->arena};
    const char *cursor = name;
    const uint32_t first = utf8_next(&cursor);
    if (capital ? !is_capital(first) : !is_small(first))
        buffer_add(&out, capital ? "T" : "x");
    while (*name) {
        const uint32_t character = utf8_next(&name);
        if (is_small(character) || is_capital(character) || is_between(character, '0', '9') ||
            character == '_')
            buffer_add_character(&out, character);
        else if (letter_is_prime(character))
            buffer_add(&out, "'");
        else if (is_between(character, 0x2080, 0x2089))
            buffer_add_character(&out, '0' + character - 0x2080);
        else
            buffer_format(&out, "_%04X", (unsigned)character);
    }
    return haskell_token(haskell, buffer_text(&out));
}

const char *haskell_name(Haskell *haskell, const char *name, bool capital) {
    return take_unique_name(haskell->export->arena,
                            capital ? &haskell->capital_names : &haskell->small_names,
                            haskell_spelling(haskell, name, capital));
}

/* Braces are explicit, so all that the layout rule asks is that later lines be indented. A layout
 * indents by at most half its width, and so splits no token shorter than the other half. */
const char *haskell_declaration(const Haskell *haskell, const Layout *layout) {
    const int needed = 2 * (haskell->longest_token + (int)strlen("_1000000000 "));
    const Lines lines = layout_lines(layout, needed > USUAL_WIDTH ? needed : USUAL_WIDTH);
    Buffer out = {.arena = haskell->export->arena};
    for (size_t i = 0; i < lines.count; i++) {
        const char *line = line_text(layout->arena, &lines.items[i]);
        buffer_format(&out, "%s%s\n", i && *line != ' ' ? "  " : "", line);
    }
    return buffer_text(&out);
}
