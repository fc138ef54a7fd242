#include "core/base/layout.h"

#include <string.h>

typedef enum PieceKind {
    PIECE_TEXT,
    PIECE_OPEN,
    PIECE_CLOSE,
    PIECE_BREAK,
    PIECE_FILL,
    PIECE_NEWLINE
} PieceKind;

enum { ALIGNED = -1, TOO_WIDE = 1 << 24 };

typedef struct Piece {
    PieceKind kind;
    int indent;
    Span span; /* for a break, what it shows when it is not taken */
} Piece;

static void add_piece(Layout *layout, PieceKind kind, int indent, Style style, const char *text) {
    const Piece piece = {kind, indent, {text, text_width(text), style, layout->tag}};
    VECTOR_PUSH(layout->arena, layout->pieces, piece);
}

void layout_text(Layout *layout, Style style, const char *text) {
    if (*text)
        add_piece(layout, PIECE_TEXT, 0, style, text_visible(layout->arena, text, layout->charset));
}

void layout_plain(Layout *layout, const char *text) {
    layout_text(layout, STYLE_PLAIN, text);
}

void layout_format(Layout *layout, Style style, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    layout_text(layout, style, text_vformat(layout->arena, format, arguments));
    va_end(arguments);
}

void layout_prose(Layout *layout, Style style, const char *text) {
    for (text += strspn(text, " \n"); *text;) {
        const size_t word = strcspn(text, " \n");
        const size_t gap = strspn(text + word, " \n");
        layout_text(layout, style, text_slice(layout->arena, text, word));
        bool broken = false;
        for (size_t i = 0; i < gap && text[word + gap]; i++)
            if (text[word + i] == '\n') {
                layout_newline(layout);
                broken = true;
            }
        text += word + gap;
        if (*text && !broken)
            layout_fill(layout);
    }
}

void layout_open(Layout *layout, int indent) {
    add_piece(layout, PIECE_OPEN, indent, STYLE_PLAIN, "");
}

void layout_open_aligned(Layout *layout) {
    layout_open(layout, ALIGNED);
}

void layout_close(Layout *layout) {
    add_piece(layout, PIECE_CLOSE, 0, STYLE_PLAIN, "");
}

void layout_break(Layout *layout) {
    add_piece(layout, PIECE_BREAK, 0, STYLE_PLAIN, " ");
}

void layout_tight_break(Layout *layout) {
    add_piece(layout, PIECE_BREAK, 0, STYLE_PLAIN, "");
}

void layout_fill(Layout *layout) {
    add_piece(layout, PIECE_FILL, 0, STYLE_PLAIN, " ");
}

void layout_newline(Layout *layout) {
    add_piece(layout, PIECE_NEWLINE, 0, STYLE_PLAIN, "");
}

/* For each group and break, the width up to the next place where its own level could break. */
static const int64_t *measure_reach(const Layout *layout) {
    const size_t count = layout->pieces.count;
    int64_t *reach = ARENA_ARRAY(layout->arena, int64_t, count);
    VECTOR(int64_t) stops = {0}; /* for each open group, how far its next break is from the end */
    int64_t remaining = 0;
    int64_t stop = 0;
    int64_t nearest = 0; /* the next break of any level */
    for (size_t i = count; i-- > 0;) {
        const Piece *piece = &layout->pieces.items[i];
        if (piece->kind == PIECE_CLOSE) {
            VECTOR_PUSH(layout->arena, stops, stop);
            VECTOR_PUSH(layout->arena, stops, nearest);
            stop = nearest;
        } else if (piece->kind == PIECE_OPEN && stops.count) {
            reach[i] = remaining - VECTOR_POP(stops);
            stop = VECTOR_POP(stops);
        } else {
            remaining += piece->kind == PIECE_NEWLINE ? TOO_WIDE : piece->span.width;
            reach[i] = remaining - stop;
            if (piece->kind != PIECE_TEXT)
                stop = nearest = remaining;
        }
    }
    return reach;
}

typedef struct Group {
    int indent;
    bool broken;
} Group;

typedef struct Page {
    Arena *arena;
    int width;
    Lines lines;
    int line_indent;
} Page;

void line_add(Arena *arena, Line *line, Span span) {
    VECTOR_PUSH(arena, line->spans, span);
    line->width += span.width;
}

static void append(Page *page, Span span) {
    line_add(page->arena, &VECTOR_LAST(page->lines), span);
}

static void start_line(Page *page, int indent) {
    if (page->width != ONE_LINE && indent > page->width / 2)
        indent = page->width / 2;
    VECTOR_PUSH(page->arena, page->lines, (Line){0});
    page->line_indent = indent;
    if (indent > 0)
        append(page, (Span){.text = text_format(page->arena, "%*s", indent, ""), .width = indent});
}

static bool fits(const Page *page, int64_t width) {
    return page->width == ONE_LINE || VECTOR_LAST(page->lines).width + width <= page->width;
}

static void append_wrapped(Page *page, Span span, int indent) {
    if (!fits(page, span.width) && VECTOR_LAST(page->lines).width > page->line_indent) {
        if (text_equal(span.text, " "))
            return;
        start_line(page, indent);
    }
    while (!fits(page, span.width) && *span.text) {
        Span part = span;
        const char *end = span.text;
        part.width = character_width(utf8_next(&end));
        for (const char *next = end; *next; end = next) {
            const int wider = part.width + character_width(utf8_next(&next));
            if (!fits(page, wider))
                break;
            part.width = wider;
        }
        part.text = text_slice(page->arena, span.text, (size_t)(end - span.text));
        append(page, part);
        span.text = end;
        span.width -= part.width;
        if (*end)
            start_line(page, indent);
    }
    if (*span.text)
        append(page, span);
}

Lines layout_lines(const Layout *layout, int width) {
    const int64_t *reach = measure_reach(layout);
    Page page = {.arena = layout->arena, .width = width};
    VECTOR(Group) outer = {0};
    Group group = {0, width != ONE_LINE};
    start_line(&page, 0);
    for (size_t i = 0; i < layout->pieces.count; i++) {
        const Piece *piece = &layout->pieces.items[i];
        if (piece->kind == PIECE_OPEN) {
            VECTOR_PUSH(layout->arena, outer, group);
            group.indent = piece->indent == ALIGNED ? VECTOR_LAST(page.lines).width
                                                    : page.line_indent + piece->indent;
            group.broken = !fits(&page, reach[i]);
        } else if (piece->kind == PIECE_CLOSE) {
            group = outer.count ? VECTOR_POP(outer) : group;
        } else if (piece->kind == PIECE_NEWLINE || (piece->kind == PIECE_BREAK && group.broken) ||
                   (piece->kind == PIECE_FILL && !fits(&page, reach[i]))) {
            start_line(&page, group.indent);
        } else {
            append_wrapped(&page, piece->span, group.indent);
        }
    }
    return page.lines;
}

static void add_line(Buffer *out, const Line *line) {
    const size_t start = out->length;
    for (size_t i = 0; i < line->spans.count; i++)
        buffer_add(out, line->spans.items[i].text);
    while (out->length > start && out->bytes[out->length - 1] == ' ')
        out->bytes[--out->length] = '\0';
}

const char *line_text(Arena *arena, const Line *line) {
    Buffer out = {.arena = arena};
    add_line(&out, line);
    return buffer_text(&out);
}

const char *layout_string(const Layout *layout, int width) {
    const Lines lines = layout_lines(layout, width);
    Buffer out = {.arena = layout->arena};
    for (size_t i = 0; i < lines.count; i++) {
        buffer_add(&out, i ? "\n" : "");
        add_line(&out, &lines.items[i]);
    }
    return buffer_text(&out);
}
