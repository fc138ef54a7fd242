#include "core/base/text.h"

#include <stdio.h>
#include <string.h>
#include <wchar.h>

void buffer_add_bytes(Buffer *buffer, const char *bytes, size_t count) {
    if (buffer->length + count >= buffer->capacity) {
        buffer->capacity = 2 * (buffer->length + count) + 16;
        char *larger = arena_alloc(buffer->arena, buffer->capacity);
        buffer->bytes = buffer->length ? memcpy(larger, buffer->bytes, buffer->length) : larger;
    }
    memcpy(buffer->bytes + buffer->length, bytes, count);
    buffer->length += count;
    buffer->bytes[buffer->length] = '\0';
}

void buffer_add(Buffer *buffer, const char *text) {
    buffer_add_bytes(buffer, text, strlen(text));
}

void buffer_add_character(Buffer *buffer, uint32_t character) {
    static const uint32_t lead[] = {0x00, 0xC0, 0xE0, 0xF0};
    const size_t extra = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    char bytes[4];
    for (size_t i = extra; i > 0; i--, character >>= 6U)
        bytes[i] = (char)(0x80U | (character & 0x3FU));
    bytes[0] = (char)(lead[extra] | character);
    buffer_add_bytes(buffer, bytes, extra + 1);
}

void buffer_repeat(Buffer *buffer, const char *text, size_t times) {
    for (size_t i = 0; i < times; i++)
        buffer_add(buffer, text);
}

void buffer_format(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_add(buffer, text_vformat(buffer->arena, format, arguments));
    va_end(arguments);
}

const char *buffer_text(const Buffer *buffer) {
    return buffer->length ? buffer->bytes : "";
}

char *text_slice(Arena *arena, const char *start, size_t length) {
    return memcpy(arena_alloc(arena, length + 1), start, length);
}

char *text_copy(Arena *arena, const char *text) {
    return text_slice(arena, text, strlen(text));
}

char *text_vformat(Arena *arena, const char *format, va_list arguments) {
    char small[128];
    va_list again;
    va_copy(again, arguments);
    const int needed = vsnprintf(small, sizeof small, format, arguments);
    const size_t length = needed < 0 ? 0 : (size_t)needed;
    char *text = arena_alloc(arena, length + 1);
    if (length < sizeof small)
        memcpy(text, small, length);
    else
        (void)vsnprintf(text, length + 1, format, again);
    va_end(again);
    return text;
}

char *text_format(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = text_vformat(arena, format, arguments);
    va_end(arguments);
    return text;
}

bool text_equal(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

bool text_starts_with(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

bool text_ends_with(const char *text, const char *suffix) {
    const size_t length = strlen(text);
    return length >= strlen(suffix) && text_equal(text + length - strlen(suffix), suffix);
}

const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

const char *text_squeeze(Arena *arena, const char *text) {
    static const char blanks[] = " \t\n";
    Buffer out = {.arena = arena};
    for (text += strspn(text, blanks); *text; text += strspn(text, blanks)) {
        const size_t word = strcspn(text, blanks);
        buffer_add(&out, out.length ? " " : "");
        buffer_add_bytes(&out, text, word);
        text += word;
    }
    return buffer_text(&out);
}

const char *text_shorten(Arena *arena, const char *text, size_t limit) {
    const char *end = text;
    for (size_t i = 0; i < limit && *end; i++)
        utf8_next(&end);
    return *end ? text_format(arena, "%.*s…", (int)(end - text), text) : text;
}

uint32_t utf8_next(const char **cursor) {
    static const uint32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*cursor)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4)
        return REPLACEMENT_CHARACTER;
    const size_t extra = bytes[0] < 0xE0 ? 1 : bytes[0] < 0xF0 ? 2 : 3;
    uint32_t character = bytes[0] & (0x3FU >> extra);
    for (size_t i = 1; i <= extra; i++) {
        if ((bytes[i] & 0xC0U) != 0x80)
            return REPLACEMENT_CHARACTER;
        character = character << 6U | (bytes[i] & 0x3FU);
    }
    if (character < smallest[extra] || character > 0x10FFFF ||
        (character >= 0xD800 && character <= 0xDFFF))
        return REPLACEMENT_CHARACTER;
    *cursor += extra;
    return character;
}

size_t utf8_length(const char *text, size_t bytes) {
    size_t count = 0;
    for (const char *cursor = text; cursor < text + bytes; count++)
        utf8_next(&cursor);
    return count;
}

int character_width(uint32_t character) {
    const int width = character < 0x7F ? 1 : wcwidth((wchar_t)character);
    return width < 0 ? 1 : width;
}

int text_width(const char *text) {
    int width = 0;
    while (*text)
        width += character_width(utf8_next(&text));
    return width;
}

bool character_is_control(uint32_t character) {
    return character < 0x20 || (character >= 0x7F && character < 0xA0) ||
           (character >= 0x2028 && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069) || character == 0x200E ||
           character == 0x200F;
}
