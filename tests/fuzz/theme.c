/* Any bytes as a theme. One that reads must give only colours that the terminal has. */
#include "tui/screen/theme.h"
#include "tests/fuzz/fuzz.h"

static void require_in_palette(const Theme *theme, int colours) {
    for (Role role = 0; role < ROLE_COUNT; role++) {
        const Look look = theme_look(theme, role, ROLE_SELECTED, colours);
        require(look.colour >= COLOUR_DEFAULT && look.colour < colours &&
                    look.background >= COLOUR_DEFAULT && look.background < colours,
                "a colour is outside the palette", "theme");
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    Arena arena = {0};
    Diagnostics diagnostics = {.arena = &arena};
    const Source *source =
        source_decode(&diagnostics, "input", length ? (const char *)bytes : "", length);
    Theme theme = theme_plain();
    const bool read = source && theme_read(&diagnostics, source, &theme);
    require(read == (diagnostics.list.count == 0), "a fault and its message do not go together",
            "theme");
    require_safe_messages(&arena, &diagnostics);
    static const int palettes[] = {0, 8, 16, 256};
    for (size_t i = 0; read && i < COUNT_OF(palettes); i++)
        require_in_palette(&theme, palettes[i]);
    arena_release(&arena);
    return 0;
}
