/* Colours by role, read from YAML: see ifp-theme(5). */
#ifndef IFP_TUI_THEME_H
#define IFP_TUI_THEME_H

#include "core/base/diagnostic.h"
#include "core/base/layout.h"
#include "core/load/file.h"
#include "tui/screen/palette.h"

/* The first roles are the layout printer's styles. Those from ROLE_SELECTED on are also laid over
 * text that has a role of its own. */
typedef enum Role {
    ROLE_TEXT = STYLE_PLAIN,
    ROLE_KEYWORD = STYLE_KEYWORD,
    ROLE_NAME = STYLE_NAME,
    ROLE_DATA = STYLE_DATA,
    ROLE_TYPE = STYLE_TYPE,
    ROLE_RULE = STYLE_RULE,
    ROLE_FAINT = STYLE_FAINT,
    ROLE_ERROR = STYLE_ERROR,
    ROLE_GOOD = STYLE_COUNT,
    ROLE_BORDER,
    ROLE_TITLE,
    ROLE_FOCUS,
    ROLE_KEY,
    ROLE_SELECTED,
    ROLE_LINKED,
    ROLE_REDEX,
    ROLE_NEW,
    ROLE_COUNT
} Role;

enum {
    LOOK_BOLD = 1U << 0U,
    LOOK_DIM = 1U << 1U,
    LOOK_UNDERLINE = 1U << 2U,
    LOOK_REVERSE = 1U << 3U,
    LOOK_ITALIC = 1U << 4U
};

typedef struct Look {
    int colour, background; /* from the palette of 256, or COLOUR_DEFAULT */
    unsigned attributes;
} Look;

typedef struct Theme {
    const char *name;
    Look looks[ROLE_COUNT];
} Theme;

/* No colours, only attributes. It is also what a theme file starts from. */
Theme theme_plain(void);
/* False after reporting a fault. */
bool theme_read(Diagnostics *diagnostics, const Source *source, Theme *theme);
/* `name` is a path, or the name of one of the user's themes or of one in `bundled`. */
bool theme_load(Diagnostics *diagnostics, const char *name, const char *bundled, Theme *theme);
/* The bundled themes, and then the user's. */
Paths theme_names(Arena *arena, const char *bundled);
/* The theme to use when none is asked for: $IFP_THEME, else by $NO_COLOR and $COLORFGBG. */
const char *theme_default_name(void);

/* What a terminal with this many colours should show for text in `role` under `overlay`. */
Look theme_look(const Theme *theme, Role role, Role overlay, int colours);

#endif
