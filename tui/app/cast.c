#include "tui/app/cast.h"

#include "core/export/json_writer.h"

static const char CLEAR_AND_HIDE_CURSOR[] = "\033[H\033[2J\033[?25l";

static void add_look(Buffer *out, Look look) {
    static const char *const attributes[] = {";1", ";2", ";4", ";7", ";3"};
    buffer_add(out, "\033[0");
    for (unsigned i = 0; i < COUNT_OF(attributes); i++)
        buffer_add(out, look.attributes & (1U << i) ? attributes[i] : "");
    if (look.colour != COLOUR_DEFAULT)
        buffer_format(out, ";38;5;%d", look.colour);
    if (look.background != COLOUR_DEFAULT)
        buffer_format(out, ";48;5;%d", look.background);
    buffer_add(out, "m");
}

static const char *frame_text(Arena *arena, const Canvas *canvas, const Theme *theme, bool first) {
    Buffer out = {.arena = arena};
    buffer_add(&out, first ? CLEAR_AND_HIDE_CURSOR : "");
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        const Cell *cell = &canvas->cells[i];
        if (i % canvas->width == 0)
            buffer_format(&out, "\033[%d;1H", i / canvas->width + 1);
        if (i == 0 || cell->role != cell[-1].role || cell->overlay != cell[-1].overlay)
            add_look(&out, theme_look(theme, cell->role, cell->overlay, 256));
        for (size_t k = 0; k < CELL_CHARACTERS && cell->characters[k]; k++)
            buffer_add_character(&out, cell->characters[k]);
    }
    return buffer_text(&out);
}

void cast_add_header(Buffer *out, int width, int height, const char *title) {
    buffer_format(out, "{\"version\": 2, \"width\": %d, \"height\": %d, \"title\": ", width,
                  height);
    json_string(&(Json){.out = out}, NULL, title);
    buffer_add(out, "}\n");
}

static void add_output(Buffer *out, size_t milliseconds, const char *text) {
    buffer_format(out, "[%zu.%03zu, \"o\", ", milliseconds / 1000, milliseconds % 1000);
    json_string(&(Json){.out = out}, NULL, text);
    buffer_add(out, "]\n");
}

void cast_add_frame(Buffer *out, size_t milliseconds, const Canvas *canvas, const Theme *theme) {
    Arena scratch = {0};
    add_output(out, milliseconds, frame_text(&scratch, canvas, theme, milliseconds == 0));
    arena_release(&scratch);
}

void cast_add_ending(Buffer *out, size_t milliseconds) {
    add_output(out, milliseconds, "\033[0m\033[?25h\r\n");
}
