#include "core/base/diagnostic.h"

#include <string.h>

/* Characters of a long line that are shown on each side of the fault. */
enum { EXCERPT_REACH = 100, LONGEST_MESSAGE = 600 };

Diagnostic *diagnose(Diagnostics *diagnostics, Location where, const char *format, ...) {
    Arena *arena = diagnostics->arena;
    Diagnostic *diagnostic = ARENA_NEW(arena, Diagnostic);
    va_list arguments;
    va_start(arguments, format);
    diagnostic->message =
        text_shorten(arena, text_vformat(arena, format, arguments), LONGEST_MESSAGE);
    va_end(arguments);
    diagnostic->where = where;
    diagnostic->within = diagnostics->within;
    VECTOR_PUSH(arena, diagnostics->list, diagnostic);
    return diagnostic;
}

void diagnostic_add(Diagnostics *diagnostics, Diagnostic *diagnostic, const char *label,
                    const char *text) {
    const Detail detail = {label, text_shorten(diagnostics->arena, text, LONGEST_MESSAGE)};
    VECTOR_PUSH(diagnostics->arena, diagnostic->details, detail);
}

static void add_place(Buffer *out, Location where, Charset charset) {
    buffer_format(out, "%s:%zu:%zu: ", text_visible(out->arena, where.source->path, charset),
                  location_line(where), location_column(where));
}

static const char *visible_slice(Arena *arena, const char *from, const char *to, Charset charset) {
    const char *slice = text_slice(arena, from, (size_t)(to - from));
    return text_visible(arena, text_shorten(arena, slice, EXCERPT_REACH), charset);
}

static void add_excerpt(Buffer *out, Location where, Charset charset) {
    const size_t line = location_line(where);
    const char *start = where.source->text + where.source->line_starts.items[line - 1];
    const char *fault = where.source->text + where.offset;
    const char *end = fault + strcspn(fault, "\n");
    const char *fault_end = fault + where.length < end ? fault + where.length : end;
    while (((unsigned char)*fault_end & 0xC0U) == 0x80)
        fault_end++;
    const size_t column = location_column(where);
    for (size_t skipped = EXCERPT_REACH + 1; skipped < column; skipped++)
        utf8_next(&start);
    const char *before = visible_slice(out->arena, start, fault, charset);
    const char *inside = visible_slice(out->arena, fault, fault_end, charset);
    /* What takes no room is spelt out, to give the caret something to point at. */
    if (text_width(inside) == 0)
        inside = text_visible(out->arena, inside, CHARSET_ASCII);
    const char *number = text_format(out->arena, "%5zu", line);
    buffer_format(out, "%s | %s%s%s\n%*s | ", number, before, inside,
                  visible_slice(out->arena, fault_end, end, charset), (int)strlen(number), "");
    buffer_repeat(out, " ", (size_t)text_width(before));
    buffer_repeat(out, "^", *inside ? (size_t)text_width(inside) : 1);
    buffer_add(out, "\n");
}

const char *diagnostic_text(Arena *arena, const Diagnostic *diagnostic, Charset charset) {
    Buffer out = {.arena = arena};
    const Location where = diagnostic->where;
    if (where.source)
        add_place(&out, where, charset);
    else
        buffer_add(&out, "ifp: ");
    buffer_format(&out, "error: %s\n", text_visible(arena, diagnostic->message, charset));
    if (where.source)
        add_excerpt(&out, where, charset);
    for (size_t i = 0; i < diagnostic->details.count; i++) {
        const Detail detail = diagnostic->details.items[i];
        buffer_format(&out, "  %-*s%s\n", *detail.label ? 7 : 0, detail.label,
                      text_visible(arena, detail.text, charset));
    }
    const Location within = diagnostic->within;
    if (where.source && within.source == where.source &&
        location_line(within) != location_line(where)) {
        add_place(&out, within, charset);
        buffer_add(&out, "note: in the step or declaration that starts here\n");
    }
    return buffer_text(&out);
}
