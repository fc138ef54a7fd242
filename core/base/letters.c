#include "core/base/letters.h"

#include "core/base/text.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

typedef struct Range {
    uint32_t first, last;
} Range;

/* Format 1 takes whole blocks for letters, with the signs and the gaps in them, such as ℘. */
static const Range NAME_BLOCKS[] = {{0x370, 0x1FFF},   {0x2102, 0x214F}, {0x2C00, 0x2DFF},
                                    {0x3040, 0xD7FF},  {0xF900, 0xFDFF}, {0x10000, 0x1EFFF},
                                    {0x20000, 0x3FFFF}};
/* Likewise after the first letter: modifiers and subscripts. */
static const Range FOLLOWER_BLOCKS[] = {{0x2B0, 0x36F}, {0x2080, 0x209C}};

/* Case decides what a name may stand for, so format 1 fixes the alphabets in which it counts. A
 * capital outside them, such as 𝔄, may be the name of a term in someone's file. */
static const Range CASED[] = {
    {0xC0, 0x17E},      {0x18F, 0x18F},     {0x1A0, 0x1A4},     {0x1AF, 0x1AF},
    {0x1CD, 0x1EE},     {0x1F8, 0x232},     {0x386, 0x3AB},     {0x400, 0x52E},
    {0x531, 0x556},     {0x10A0, 0x10C5},   {0x1E00, 0x1EFE},   {0x2102, 0x2102},
    {0x210B, 0x2112},   {0x2115, 0x2115},   {0x2119, 0x211D},   {0x2124, 0x2124},
    {0x2126, 0x2126},   {0x2128, 0x2128},   {0x212A, 0x212A},   {0x212C, 0x212C},
    {0x2130, 0x2133},   {0xFF21, 0xFF3A},   {0x1D400, 0x1D419}, {0x1D434, 0x1D44D},
    {0x1D49C, 0x1D4B5}, {0x1D538, 0x1D551},
};

static bool in_ranges(uint32_t character, const Range *ranges, size_t count) {
    for (size_t i = 0; i < count && character >= ranges[i].first; i++)
        if (character <= ranges[i].last)
            return true;
    return false;
}

static utf8proc_category_t category(uint32_t character) {
    return utf8proc_category((utf8proc_int32_t)character);
}

bool letter_starts_name(uint32_t character) {
    const utf8proc_category_t kind = category(character);
    return kind == UTF8PROC_CATEGORY_LU || kind == UTF8PROC_CATEGORY_LL ||
           kind == UTF8PROC_CATEGORY_LT || kind == UTF8PROC_CATEGORY_LO || character == '_' ||
           in_ranges(character, NAME_BLOCKS, COUNT_OF(NAME_BLOCKS));
}

bool letter_continues_name(uint32_t character) {
    const utf8proc_category_t kind = category(character);
    return letter_starts_name(character) || letter_is_prime(character) ||
           kind == UTF8PROC_CATEGORY_ND || kind == UTF8PROC_CATEGORY_LM ||
           kind == UTF8PROC_CATEGORY_MN || kind == UTF8PROC_CATEGORY_MC ||
           in_ranges(character, FOLLOWER_BLOCKS, COUNT_OF(FOLLOWER_BLOCKS));
}

bool letter_is_capital(uint32_t character) {
    if (character < 0x80)
        return character >= 'A' && character <= 'Z';
    const utf8proc_category_t kind = category(character);
    return in_ranges(character, CASED, COUNT_OF(CASED)) && letter_starts_name(character) &&
           (kind == UTF8PROC_CATEGORY_LU || kind == UTF8PROC_CATEGORY_CN || character == 0x387);
}

bool letter_is_prime(uint32_t character) {
    return character == '\'' || character == 0x2032 || character == 0x2019 || character == 0x2B9 ||
           character == 0x2BC || character == 0xB4;
}

bool letter_is_space(uint32_t character) {
    return character == '\t' || character == '\n' || character == 0x200B ||
           (category(character) == UTF8PROC_CATEGORY_ZS && !letter_starts_name(character));
}

/* Sorting accents takes quadratic time, and no language piles up more than a few. */
static bool piles_up_accents(const char *text) {
    enum { MOST_ACCENTS = 30 };
    int accents = 0;
    while (*text && accents <= MOST_ACCENTS) {
        const utf8proc_category_t kind = category(utf8_next(&text));
        accents = kind == UTF8PROC_CATEGORY_MN || kind == UTF8PROC_CATEGORY_MC ? accents + 1 : 0;
    }
    return accents > MOST_ACCENTS;
}

const char *text_composed(Arena *arena, const char *text) {
    if (piles_up_accents(text))
        return text;
    utf8proc_uint8_t *composed = utf8proc_NFC((const utf8proc_uint8_t *)text);
    const char *copy = composed ? text_copy(arena, (const char *)composed) : text;
    free(composed);
    return copy;
}

static const char *with_apostrophes(Arena *arena, const char *name) {
    Buffer out = {.arena = arena};
    while (*name) {
        const uint32_t character = utf8_next(&name);
        buffer_add_character(&out, letter_is_prime(character) ? '\'' : character);
    }
    return buffer_text(&out);
}

static bool is_name_like(const char *name, const char *model) {
    const uint32_t first = utf8_next(&name);
    while (*name)
        if (!letter_continues_name(utf8_next(&name)))
            return false;
    return letter_starts_name(first) &&
           letter_is_capital(first) == letter_is_capital(utf8_next(&model));
}

const char *name_normal(Arena *arena, const char *name) {
    if (utf8_length(name, strlen(name)) == strlen(name))
        return name;
    const char *composed = with_apostrophes(arena, text_composed(arena, name));
    return is_name_like(composed, name) ? composed : with_apostrophes(arena, name);
}
