#include "core/base/text.h"

#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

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
    utf8proc_uint8_t bytes[4];
    const utf8proc_ssize_t count = utf8proc_encode_char((utf8proc_int32_t)character, bytes);
    buffer_add_bytes(buffer, (const char *)bytes, (size_t)count);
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
    const utf8proc_uint8_t *bytes = (const utf8proc_uint8_t *)(*cursor)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    utf8proc_int32_t character = 0;
    const utf8proc_ssize_t count =
        utf8proc_iterate(bytes, (utf8proc_ssize_t)strnlen((const char *)bytes, 4), &character);
    if (count < 1)
        return REPLACEMENT_CHARACTER;
    *cursor += count - 1;
    return (uint32_t)character;
}

size_t utf8_length(const char *text, size_t bytes) {
    size_t count = 0;
    for (const char *cursor = text; cursor < text + bytes; count++)
        utf8_next(&cursor);
    return count;
}

int character_width(uint32_t character) {
    if (character < 0xA0)
        return 1;
    /* Terminals give a spacing mark a cell, and join a Hangul vowel or final to its syllable. */
    const utf8proc_property_t *property = utf8proc_get_property((utf8proc_int32_t)character);
    if (property->boundclass == UTF8PROC_BOUNDCLASS_V ||
        property->boundclass == UTF8PROC_BOUNDCLASS_T)
        return 0;
    return property->category == UTF8PROC_CATEGORY_MC
               ? 1
               : utf8proc_charwidth((utf8proc_int32_t)character);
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
