/* A calculation as the screen follows it: the lines that have been visited, the present one last.
 * Going back replays from one of a few copies, so memory stays bounded. Work is done in slices. */
#ifndef IFP_TUI_MODEL_BOARD_H
#define IFP_TUI_MODEL_BOARD_H

#include "core/calculate/calculation.h"

typedef struct BoardRow {
    Arena arena;
    BoardLine line;
} BoardRow;

typedef enum Seeking {
    SEEKING_NOTHING,
    SEEKING_LINE,
    SEEKING_VALUE, /* of the next call */
    SEEKING_CALL,  /* of a named program */
    SEEKING_DIGIT, /* the end of the next one */
    SEEKING_CELL   /* the end of a long run of heads and tails */
} Seeking;

enum { MOST_ROWS = 200, MOST_COPIES = 64, LONGEST_SOUGHT_NAME = 256 };

typedef struct Board {
    const Program *program;
    Stage stage;
    Window window;
    BoardRow rows[MOST_ROWS];
    size_t count; /* of rows; 0 until the first is worked out */

    Calculation *calculation;
    Calculation *copies[MOST_COPIES]; /* number i is that after (i + 1) × spacing moves, or NULL */
    size_t spacing;

    Seeking seeking;
    size_t from, to; /* the lines to start at and, for SEEKING_LINE, to end at */
    size_t times;    /* that what is sought has yet to be found */
    Move call;
    size_t digits;
    char name[LONGEST_SOUGHT_NAME];
    bool missed; /* the last search ran into the end */
} Board;

/* It starts at its first line. */
void board_open(Board *board, const Program *program, Stage stage, Window window);
void board_close(Board *board);

/* NULL until the first line is there. */
const BoardLine *board_present(const Board *board);
/* The line before a row's, if that is on the board. */
const BoardLine *board_before(const Board *board, size_t row);
bool board_is_at_end(const Board *board);
/* The line that it is at, or on its way to. */
size_t board_line(const Board *board);

/* A line past the end means the last. */
void board_go_to(Board *board, size_t line);
/* `name` is for SEEKING_CALL. */
void board_seek(Board *board, Seeking seeking, const char *name, size_t times);
/* To where it was before the last jump, or else one line back. */
void board_go_back(Board *board);
void board_cancel(Board *board);
/* Does one slice of work. */
void board_work(Board *board);

#endif
