/* A screenful of cells. Views draw here, and know nothing of the terminal. */
#ifndef IFP_TUI_CANVAS_H
#define IFP_TUI_CANVAS_H

#include "core/base/bounds.h"
#include "tui/screen/theme.h"

enum { CELL_CHARACTERS = 4 };

typedef struct Cell {
    uint32_t characters[CELL_CHARACTERS]; /* one, and its accents; none right of a wide one */
    uint8_t role, overlay;
    uint32_t target; /* what a click here means to the view that drew it; 0 for nothing */
} Cell;

typedef struct Canvas {
    Arena *arena; /* lasts for one frame */
    Charset charset;
    int width, height;
    Cell *cells;
    int cursor_x, cursor_y; /* negative if there is no cursor */
} Canvas;

/* A rectangle of a canvas. What is drawn outside it is dropped. */
typedef struct Surface {
    Canvas *canvas;
    int x, y, width, height;
} Surface;

typedef struct Pen {
    Role role, overlay;
    uint32_t target;
} Pen;

Canvas canvas_new(Arena *arena, Charset charset, int width, int height);
Surface canvas_surface(Canvas *canvas);

Surface surface_part(Surface surface, int x, int y, int width, int height);
bool surface_contains(Surface surface, int x, int y);
Layout surface_layout(Surface surface);
int surface_text_width(Surface surface, const char *text);
void surface_clear(Surface surface);
/* Keeps the text of some cells, and gives them the pen's overlay and target where it has those. */
void surface_tint(Surface surface, int x, int y, int width, Pen pen);

/* These return the column after the text. Text cut off at either side gets a mark there. */
int draw_with(Surface surface, int x, int y, Pen pen, const char *text);
int draw_text(Surface surface, int x, int y, Role role, const char *text);
int draw_format(Surface surface, int x, int y, Role role, const char *format, ...)
    PRINTF_LIKE(5, 6);
/* Marked spans get ROLE_REDEX. A pen's role other than ROLE_TEXT replaces the styles. */
int draw_line(Surface surface, int x, int y, Pen pen, const Line *line);
/* A layout, with none of its breaks taken. */
int draw_flat(Surface surface, int x, int y, Pen pen, const Layout *layout);
void draw_repeated(Surface surface, int x, int y, int count, Role role, const char *text);

#endif
