/* Classes of characters in names. They do not depend on the locale, so a file reads the same on
 * every machine. */
#ifndef IFP_BASE_LETTERS_H
#define IFP_BASE_LETTERS_H

#include "core/base/arena.h"

#include <stdbool.h>
#include <stdint.h>

bool letter_starts_name(uint32_t character);
bool letter_continues_name(uint32_t character);
bool letter_is_capital(uint32_t character);
bool letter_is_prime(uint32_t character);
/* White space of any width, breaking or not. */
bool letter_is_space(uint32_t character);

/* Unicode's form NFC: accents join their letters, while subscripts and the like stay. */
const char *text_composed(Arena *arena, const char *text);
/* The one spelling under which a name is kept: composed, with every prime an apostrophe. */
const char *name_normal(Arena *arena, const char *name);

#endif
