#include "core/base/source.h"

#include "core/base/text.h"

#include <stdlib.h>
#include <string.h>

const Source *source_new(Arena *arena, const char *path, const char *text) {
    Source *source = ARENA_NEW(arena, Source);
    *source = (Source){.path = text_copy(arena, path), .text = text, .length = strlen(text)};
    VECTOR_PUSH(arena, source->line_starts, 0);
    for (const char *end = strchr(text, '\n'); end; end = strchr(end + 1, '\n'))
        VECTOR_PUSH(arena, source->line_starts, (size_t)(end + 1 - text));
    return source;
}

Snippet snippet_new(Arena *arena, const char *name, const char *text) {
    const Source *source = source_new(arena, name, text_copy(arena, text));
    return (Snippet){source->text, {source, 0, source->length}};
}

/* Past what YAML puts before the text itself: an anchor, and a quote or the header of a block. */
static const char *skip_opening(const char *at, const char *end) {
    if (*at == '&') {
        at += strcspn(at, " \t\n");
        at += strspn(at, " \t\n");
    }
    if (*at == '|' || *at == '>')
        at += strcspn(at, "\n");
    else if (*at == '"' || *at == '\'')
        at++;
    return at < end ? at : end;
}

/* Reads a character as it stands in double quotes, where \u2200 is ∀. */
static uint32_t next_unescaped(const char **at) {
    const uint32_t character = utf8_next(at);
    if (character != '\\' || !**at)
        return character;
    const uint32_t letter = utf8_next(at);
    const size_t digits = letter == 'x' ? 2 : letter == 'u' ? 4 : letter == 'U' ? 8 : 0;
    if (!digits || strnlen(*at, digits) < digits)
        return letter == 'n' || letter == 't' ? ' ' : letter;
    char number[9] = {0};
    memcpy(number, *at, digits);
    *at += digits;
    return (uint32_t)strtoul(number, NULL, 16);
}

/* Where the character with this byte stands. Quoting and folding add characters and change blanks,
 * so the rest can be matched in order. */
static Location source_character(Snippet snippet, size_t offset) {
    const Source *source = snippet.where.source;
    const char *start = source->text + snippet.where.offset;
    const char *end = start + snippet.where.length;
    const char *at = text_starts_with(start, snippet.text) ? start : skip_opening(start, end);
    const bool escapes = at > start && at[-1] == '"';
    for (const char *cursor = snippet.text; *cursor;) {
        const uint32_t wanted = utf8_next(&cursor);
        if (wanted == ' ' || wanted == '\t' || wanted == '\n')
            continue;
        const char *match = NULL;
        do {
            if (at >= end)
                return (Location){source, snippet.where.offset, 1};
            match = at;
        } while ((escapes ? next_unescaped(&at) : utf8_next(&at)) != wanted);
        if ((size_t)(cursor - snippet.text) > offset)
            return (Location){source, (size_t)(match - source->text), (size_t)(at - match)};
    }
    return (Location){source, (size_t)(at - source->text), 0};
}

Location snippet_locate(Snippet snippet, size_t offset, size_t length) {
    const size_t start = source_character(snippet, offset).offset;
    const Location last = source_character(snippet, length ? offset + length - 1 : offset);
    const size_t end = length ? last.offset + last.length : start;
    return (Location){snippet.where.source, start, end > start ? end - start : 0};
}

size_t location_line(Location where) {
    size_t low = 0;
    size_t high = where.source->line_starts.count;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        if (where.source->line_starts.items[middle] <= where.offset)
            low = middle;
        else
            high = middle;
    }
    return low + 1;
}

size_t location_column(Location where) {
    const size_t start = where.source->line_starts.items[location_line(where) - 1];
    return 1 + utf8_length(where.source->text + start, where.offset - start);
}
