/* Lays text out to a width. Printers describe groups and breaks; each span that comes out keeps
 * its style and what it was printed from. */
#ifndef IFP_BASE_LAYOUT_H
#define IFP_BASE_LAYOUT_H

#include "core/base/text.h"

typedef enum Style {
    STYLE_PLAIN,
    STYLE_KEYWORD, /* and logical connectives */
    STYLE_NAME,    /* of a theorem, a program or a predicate */
    STYLE_DATA,    /* constructors, digits and numerals */
    STYLE_TYPE,
    STYLE_RULE,
    STYLE_FAINT,
    STYLE_ERROR,
    STYLE_COUNT
} Style;

/* What the text now being written belongs to. */
typedef struct Tag {
    const void *origin;  /* the derivation node behind it */
    const void *subject; /* the node printed */
    bool marked;
} Tag;

typedef struct Span {
    const char *text; /* safe for a terminal */
    int width;
    Style style;
    Tag tag;
} Span;

typedef struct Line {
    VECTOR(Span) spans;
    int width;
} Line;

typedef VECTOR(Line) Lines;

/* Start one as {.arena = arena, .charset = charset}. */
typedef struct Layout {
    Arena *arena;
    Charset charset;
    Tag tag;
    const struct Dialect
        *dialect; /* for programs inside formulas; may be NULL. See logic/syntax.h */
    VECTOR(struct Piece) pieces;
} Layout;

enum { ONE_LINE = 0 }; /* the width that nothing is too wide for */

void layout_text(Layout *layout, Style style, const char *text);
void layout_plain(Layout *layout, const char *text);
void layout_format(Layout *layout, Style style, const char *format, ...) PRINTF_LIKE(3, 4);
/* Words that flow. A line break in the text starts a new line. */
void layout_prose(Layout *layout, Style style, const char *text);

/* A group. Its later lines are indented this much more than the line that it starts on. */
void layout_open(Layout *layout, int indent);
/* A group whose later lines start in the column where it does. */
void layout_open_aligned(Layout *layout);
void layout_close(Layout *layout);
/* A space if the whole group fits, and otherwise a new line. */
void layout_break(Layout *layout);
/* The same, with no space. */
void layout_tight_break(Layout *layout);
/* A space if what follows fits, up to the group's next break; otherwise a new line. */
void layout_fill(Layout *layout);
void layout_newline(Layout *layout);

/* No line is wider than `width`: what cannot break at a break is wrapped. */
Lines layout_lines(const Layout *layout, int width);
void line_add(Arena *arena, Line *line, Span span);
const char *line_text(Arena *arena, const Line *line);
/* The lines joined, with no newline at the end. */
const char *layout_string(const Layout *layout, int width);

#endif
