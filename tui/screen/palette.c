#include "tui/screen/palette.h"

enum { CUBE_START = 16, GREY_START = 232, BLUE = 4, CYAN = 6 };

/* From 0 to 5: of red for part 0, green for 1 and blue for 2. */
static int cube_level(int colour, int part) {
    return (colour - CUBE_START) / (part == 0 ? 36 : part == 1 ? 6 : 1) % 6;
}

/* The basic blue is too dark to read on black, so a light blue becomes cyan. */
int palette_basic(int colour) {
    if (colour < CUBE_START)
        return colour == BASIC_COLOURS          ? COLOUR_DEFAULT
               : colour == BASIC_COLOURS + BLUE ? CYAN
                                                : colour % BASIC_COLOURS;
    const int sum = cube_level(colour, 0) + cube_level(colour, 1) + cube_level(colour, 2);
    int hue = 0;
    for (int part = 2; part >= 0; part--)
        hue = 2 * hue + (3 * cube_level(colour, part) > sum);
    if (colour >= GREY_START || hue == 0)
        return COLOUR_DEFAULT;
    return hue == BLUE && cube_level(colour, 1) >= 2 ? CYAN : hue;
}

int palette_rgb(int colour) {
    static const int bright[BASIC_COLOURS] = {0x7F7F7F, 0xFF0000, 0x00FF00, 0xFFFF00,
                                              0x5C5CFF, 0xFF00FF, 0x00FFFF, 0xFFFFFF};
    static const int levels[] = {0, 95, 135, 175, 215, 255};
    if (colour < CUBE_START)
        return bright[colour - BASIC_COLOURS];
    if (colour >= GREY_START)
        return 0x010101 * (8 + 10 * (colour - GREY_START));
    int rgb = 0;
    for (int part = 0; part < 3; part++)
        rgb = 256 * rgb + levels[cube_level(colour, part)];
    return rgb;
}
