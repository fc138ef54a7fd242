#include "tui/screen/canvas.h"

static const Cell BLANK = {{' '}, ROLE_TEXT, ROLE_TEXT, 0};

Canvas canvas_new(Arena *arena, Charset charset, int width, int height) {
    Canvas canvas = {
        arena, charset, width, height, ARENA_ARRAY(arena, Cell, (size_t)width * (size_t)height),
        -1,    -1};
    for (int i = 0; i < width * height; i++)
        canvas.cells[i] = BLANK;
    return canvas;
}

Surface canvas_surface(Canvas *canvas) {
    return (Surface){canvas, 0, 0, canvas->width, canvas->height};
}

Surface surface_part(Surface surface, int x, int y, int width, int height) {
    x = clamp(x, 0, surface.width);
    y = clamp(y, 0, surface.height);
    return (Surface){surface.canvas, surface.x + x, surface.y + y,
                     clamp(width, 0, surface.width - x), clamp(height, 0, surface.height - y)};
}

bool surface_contains(Surface surface, int x, int y) {
    return x >= surface.x && x < surface.x + surface.width && y >= surface.y &&
           y < surface.y + surface.height;
}

Layout surface_layout(Surface surface) {
    return (Layout){.arena = surface.canvas->arena, .charset = surface.canvas->charset};
}

int surface_text_width(Surface surface, const char *text) {
    return text_width(text_visible(surface.canvas->arena, text, surface.canvas->charset));
}

static Cell *cell_at(Surface surface, int x, int y) {
    if (x < 0 || x >= surface.width || y < 0 || y >= surface.height)
        return NULL;
    return &surface.canvas
                ->cells[(ptrdiff_t)(surface.y + y) * surface.canvas->width + surface.x + x];
}

/* Writing over half of a wide character blanks the other half. */
static void put(Surface surface, int x, int y, Pen pen, uint32_t character) {
    Cell *cell = cell_at(surface, x, y);
    if (!cell)
        return;
    if (!cell->characters[0] && surface.x + x > 0 && character)
        cell[-1] = BLANK;
    if (surface.x + x + 1 < surface.canvas->width && !cell[1].characters[0])
        cell[1] = BLANK;
    *cell = (Cell){{character}, (uint8_t)pen.role, (uint8_t)pen.overlay, pen.target};
}

void surface_clear(Surface surface) {
    for (int y = 0; y < surface.height; y++)
        for (int x = 0; x < surface.width; x++)
            put(surface, x, y, (Pen){ROLE_TEXT}, ' ');
}

void surface_tint(Surface surface, int x, int y, int width, Pen pen) {
    for (int column = larger(x, 0); column < smaller(x + width, surface.width); column++) {
        Cell *cell = cell_at(surface, column, y);
        if (cell && pen.overlay != ROLE_TEXT)
            cell->overlay = (uint8_t)pen.overlay;
        if (cell && !cell->target)
            cell->target = pen.target;
    }
}

static void add_accent(Cell *cell, uint32_t accent) {
    for (size_t i = 1; cell && cell->characters[0] && i < CELL_CHARACTERS; i++)
        if (!cell->characters[i]) {
            cell->characters[i] = accent;
            return;
        }
}

/* At the left or the right edge. One ASCII character would be read as part of a formula. */
static void mark_cut(Surface surface, int x, int y, Pen pen) {
    pen.role = ROLE_FAINT;
    if (surface.canvas->charset == CHARSET_UNICODE)
        put(surface, x, y, pen, 0x2026);
    else
        for (int i = 0; i < 3; i++)
            put(surface, x ? x - i : i, y, pen, '.');
}

int draw_with(Surface surface, int x, int y, Pen pen, const char *text) {
    const int start = x;
    bool overflows = false;
    Cell *last = cell_at(surface, x - 1, y);
    for (text = text_visible(surface.canvas->arena, text, surface.canvas->charset); *text;) {
        const uint32_t character = utf8_next(&text);
        const int width = character_width(character);
        if (width == 0) {
            add_accent(last, character);
            continue;
        }
        last = x + width <= surface.width ? cell_at(surface, x, y) : NULL;
        for (int i = 0; last && i < width; i++)
            put(surface, x + i, y, pen, i ? 0 : character);
        x += width;
        overflows |= x > surface.width && character != ' ';
    }
    if (start < 0 && x > 0)
        mark_cut(surface, 0, y, pen);
    if (overflows)
        mark_cut(surface, surface.width - 1, y, pen);
    return x;
}

int draw_text(Surface surface, int x, int y, Role role, const char *text) {
    return draw_with(surface, x, y, (Pen){role}, text);
}

int draw_format(Surface surface, int x, int y, Role role, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = text_vformat(surface.canvas->arena, format, arguments);
    va_end(arguments);
    return draw_text(surface, x, y, role, text);
}

int draw_line(Surface surface, int x, int y, Pen pen, const Line *line) {
    const int start = x;
    for (size_t i = 0; i < line->spans.count && x <= surface.width; i++) {
        const Span *span = &line->spans.items[i];
        const Pen own = {pen.role == ROLE_TEXT ? (Role)span->style : pen.role,
                         span->tag.marked ? ROLE_REDEX : pen.overlay, pen.target};
        x = draw_with(surface, x, y, own, span->text);
    }
    if (start < 0 && start + line->width > 0)
        mark_cut(surface, 0, y, pen);
    if (start + line->width > surface.width && start < surface.width)
        mark_cut(surface, surface.width - 1, y, pen);
    return start + line->width;
}

int draw_flat(Surface surface, int x, int y, Pen pen, const Layout *layout) {
    return draw_line(surface, x, y, pen, &layout_lines(layout, ONE_LINE).items[0]);
}

void draw_repeated(Surface surface, int x, int y, int count, Role role, const char *text) {
    text = text_visible(surface.canvas->arena, text, surface.canvas->charset);
    const uint32_t character = utf8_next(&text);
    for (int column = larger(x, 0); column < smaller(x + count, surface.width); column++)
        put(surface, column, y, (Pen){role}, character);
}
