/* UTF-8 strings: building them, measuring them, and making them safe to show. */
#ifndef IFP_BASE_TEXT_H
#define IFP_BASE_TEXT_H

#include "core/base/arena.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>

#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

typedef enum Charset { CHARSET_UNICODE, CHARSET_ASCII } Charset;

enum { REPLACEMENT_CHARACTER = 0xFFFD };

/* Start one as {.arena = arena}. */
typedef struct Buffer {
    Arena *arena;
    char *bytes;
    size_t length, capacity;
} Buffer;

void buffer_add(Buffer *buffer, const char *text);
void buffer_add_bytes(Buffer *buffer, const char *bytes, size_t count);
void buffer_add_character(Buffer *buffer, uint32_t character);
void buffer_repeat(Buffer *buffer, const char *text, size_t times);
void buffer_format(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
const char *buffer_text(const Buffer *buffer);

char *text_copy(Arena *arena, const char *text);
char *text_slice(Arena *arena, const char *start, size_t length);
char *text_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
char *text_vformat(Arena *arena, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
bool text_equal(const char *a, const char *b);
bool text_starts_with(const char *text, const char *prefix);
bool text_ends_with(const char *text, const char *suffix);
/* The ending "s" unless there is exactly one. */
const char *plural(size_t count);
/* The text on one line, with runs of white space closed up. */
const char *text_squeeze(Arena *arena, const char *text);
/* At most `limit` characters, then an ellipsis if there were more. */
const char *text_shorten(Arena *arena, const char *text, size_t limit);

/* Reads one character and moves on. A stray byte reads as REPLACEMENT_CHARACTER. */
uint32_t utf8_next(const char **cursor);
size_t utf8_length(const char *text, size_t bytes);
int character_width(uint32_t character);
int text_width(const char *text);

/* Controls, and the invisible marks that reorder text. */
bool character_is_control(uint32_t character);

/* Text that a terminal will show and not obey, newlines included. All printers write Unicode;
 * this is the one place that respells it in ASCII. */
const char *text_visible(Arena *arena, const char *text, Charset charset);
/* The same, but line breaks stay. */
const char *text_visible_lines(Arena *arena, const char *text, Charset charset);

#endif
