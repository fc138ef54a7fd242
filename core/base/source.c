#include "core/base/source.h"

#include "core/base/text.h"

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

/* Quoting and folding add characters and change blanks, so the rest can be matched in order. */
static size_t source_offset(Snippet snippet, size_t offset) {
    const char *source = snippet.where.source->text;
    const size_t end = snippet.where.offset + snippet.where.length;
    size_t at = snippet.where.offset;
    size_t after_match = at;
    for (size_t i = 0; snippet.text[i]; i++) {
        if (strchr(" \t\n", snippet.text[i]))
            continue;
        while (at < end && source[at] != snippet.text[i])
            at++;
        if (at == end)
            return snippet.where.offset;
        if (i >= offset)
            return at;
        after_match = ++at;
    }
    return after_match;
}

Location snippet_locate(Snippet snippet, size_t offset, size_t length) {
    const size_t start = source_offset(snippet, offset);
    const size_t end = length ? source_offset(snippet, offset + length - 1) + 1 : start;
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
