/* xterm's 256 colours, for terminals that have fewer, or many more. */
#ifndef IFP_TUI_SCREEN_PALETTE_H
#define IFP_TUI_SCREEN_PALETTE_H

enum { COLOUR_DEFAULT = -1, BASIC_COLOURS = 8, PALETTE_BLACK = 16, PALETTE_SIZE = 256 };

/* The basic colour with the same hue. A grey has none, and must not become the background's, so it
 * gives COLOUR_DEFAULT. */
int palette_basic(int colour);
/* 0xRRGGBB, for a colour past the basic ones. */
int palette_rgb(int colour);

#endif
