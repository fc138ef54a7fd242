/* Shares the screen out among the panes, and draws them. */
#ifndef IFP_TUI_APP_FRAME_H
#define IFP_TUI_APP_FRAME_H

#include "tui/app/desk.h"

/* Start one as {.charset = charset}. */
typedef struct Frame {
    Charset charset;
    Arena arena; /* holds the canvas until the next one */
    Canvas canvas;
    bool made_work; /* for a view's next tick */
} Frame;

/* `count` is what has been typed of one, or 0. */
const Canvas *frame_draw(Frame *frame, Desk *desk, int count, int width, int height);

#endif
