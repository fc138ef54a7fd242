#include "tui/app/cast.h"

#include "core/export/json_writer.h"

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

static const char *frame_text(Arena *arena, const Canvas *canvas, const Theme *theme) {
    Buffer out = {.arena = arena};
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

void cast_add_frame(Buffer *out, size_t milliseconds, const Canvas *canvas, const Theme *theme) {
    Arena scratch = {0};
    buffer_format(out, "[%zu.%03zu, \"o\", ", milliseconds / 1000, milliseconds % 1000);
    json_string(&(Json){.out = out}, NULL, frame_text(&scratch, canvas, theme));
    buffer_add(out, "]\n");
    arena_release(&scratch);
}
