/* The lines of a calculation, as on a blackboard. */
#ifndef IFP_TUI_VIEWS_BOARD_PANE_H
#define IFP_TUI_VIEWS_BOARD_PANE_H

#include "tui/model/board.h"
#include "tui/views/pane.h"

/* The present line, and as many before it as there is room for. */
void draw_board(Pane *pane, const Board *board);

#endif
