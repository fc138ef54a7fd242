#include "core/base/letters.h"

#include "core/base/arena.h"

/* Every `stride`th character from `first` to `last`. */
typedef struct Range {
    uint32_t first, last, stride;
} Range;

/* The script blocks of Unicode, leaving out its blocks of symbols and punctuation. */
static const Range LETTERS[] = {
    {'a', 'z', 1},         {'A', 'Z', 1},         {'_', '_', 1},       {0xB5, 0xB5, 1},
    {0xC0, 0xD6, 1},       {0xD8, 0xF6, 1},       {0xF8, 0x2AF, 1},    {0x370, 0x1FFF, 1},
    {0x2102, 0x214F, 1},   {0x2C00, 0x2DFF, 1},   {0x3040, 0xD7FF, 1}, {0xF900, 0xFDFF, 1},
    {0x10000, 0x1EFFF, 1}, {0x20000, 0x3FFFF, 1},
};

/* Digits, modifier letters, combining accents and subscripts. */
static const Range FOLLOWERS[] = {{'0', '9', 1}, {0x2B0, 0x36F, 1}, {0x2080, 0x209C, 1}};

/* Latin, Greek, Cyrillic, Armenian, Georgian, and the letterlike capitals such as ℕ. */
static const Range CAPITALS[] = {
    {'A', 'Z', 1},         {0xC0, 0xDE, 1},       {0x100, 0x136, 2},     {0x139, 0x147, 2},
    {0x14A, 0x178, 2},     {0x179, 0x17D, 2},     {0x18F, 0x18F, 1},     {0x1A0, 0x1A4, 2},
    {0x1AF, 0x1AF, 1},     {0x1CD, 0x1DB, 2},     {0x1DE, 0x1EE, 2},     {0x1F8, 0x232, 2},
    {0x386, 0x38F, 1},     {0x391, 0x3AB, 1},     {0x400, 0x42F, 1},     {0x460, 0x480, 2},
    {0x48A, 0x4C0, 2},     {0x4C1, 0x4CD, 2},     {0x4D0, 0x52E, 2},     {0x531, 0x556, 1},
    {0x10A0, 0x10C5, 1},   {0x1E00, 0x1E94, 2},   {0x1E9E, 0x1EFE, 2},   {0x2102, 0x2102, 1},
    {0x210B, 0x210D, 1},   {0x2110, 0x2112, 1},   {0x2115, 0x2115, 1},   {0x2119, 0x211D, 1},
    {0x2124, 0x212C, 2},   {0x2130, 0x2133, 1},   {0x1D400, 0x1D419, 1}, {0x1D434, 0x1D44D, 1},
    {0x1D49C, 0x1D4B5, 1}, {0x1D538, 0x1D551, 1},
};

static const Range SPACES[] = {{' ', ' ', 1},       {'\t', '\n', 1},     {0xA0, 0xA0, 1},
                               {0x2000, 0x200B, 1}, {0x202F, 0x202F, 1}, {0x205F, 0x205F, 1},
                               {0x3000, 0x3000, 1}};

static bool in_ranges(uint32_t character, const Range *ranges, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (character >= ranges[i].first && character <= ranges[i].last &&
            (character - ranges[i].first) % ranges[i].stride == 0)
            return true;
    return false;
}

bool letter_starts_name(uint32_t character) {
    return in_ranges(character, LETTERS, COUNT_OF(LETTERS));
}

bool letter_continues_name(uint32_t character) {
    return letter_starts_name(character) || letter_is_prime(character) ||
           in_ranges(character, FOLLOWERS, COUNT_OF(FOLLOWERS));
}

bool letter_is_capital(uint32_t character) {
    return in_ranges(character, CAPITALS, COUNT_OF(CAPITALS));
}

bool letter_is_prime(uint32_t character) {
    return character == '\'' || character == 0x2032 || character == 0x2019 || character == 0x2B9 ||
           character == 0x2BC || character == 0xB4;
}

bool letter_is_space(uint32_t character) {
    return in_ranges(character, SPACES, COUNT_OF(SPACES));
}
