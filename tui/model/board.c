#include "tui/model/board.h"

#include "core/base/limits.h"

#include <stdio.h>
#include <string.h>

enum {
    SLICE = 30000, /* fuel for a few milliseconds */
    COST_OF_ROW = 2000,
    FIRST_SPACING = 1024,
    COPY_BYTES = 64 * MEBIBYTE,
    NEAR = 16 /* a move by so many lines shows them all, and going back fetches so many */
};

static size_t line_of(const Calculation *calculation) {
    return calculation_tally(calculation).line;
}

static void keep_rows(Board *board, size_t before_line) {
    while (board->count && board->rows[board->count - 1].line.tally.line >= before_line)
        arena_release(&board->rows[--board->count].arena);
}

void board_open(Board *board, const Program *program, Stage stage, Window window) {
    *board = (Board){program, stage, window, .spacing = FIRST_SPACING};
    board_go_to(board, 1);
}

void board_close(Board *board) {
    keep_rows(board, 0);
    calculation_free(board->calculation);
    for (size_t i = 0; i < MOST_COPIES; i++)
        calculation_free(board->copies[i]);
    *board = (Board){0};
}

const BoardLine *board_present(const Board *board) {
    return board->count ? &board->rows[board->count - 1].line : NULL;
}

const BoardLine *board_before(const Board *board, size_t row) {
    return row > 0 && board->rows[row - 1].line.tally.line + 1 == board->rows[row].line.tally.line
               ? &board->rows[row - 1].line
               : NULL;
}

bool board_is_at_end(const Board *board) {
    return board->count && board_present(board)->move.kind > MOVE_SIMPLIFY;
}

size_t board_line(const Board *board) {
    return board->seeking == SEEKING_LINE ? board->to
           : board->count                 ? board_present(board)->tally.line
                                          : 1;
}

/* Takes up the calculation at this line, or as little before it as can be. */
static void resume_for(Board *board, size_t line) {
    size_t copies =
        (line - 1) / board->spacing < MOST_COPIES ? (line - 1) / board->spacing : MOST_COPIES;
    while (copies && !board->copies[copies - 1])
        copies--;
    board->from = line;
    if (board->calculation && line_of(board->calculation) <= line &&
        line_of(board->calculation) > copies * board->spacing)
        return;
    calculation_free(board->calculation);
    board->calculation = copies ? calculation_copy(board->copies[copies - 1])
                                : calculation_new(board->program, board->stage, board->window);
}

/* A line is shown with the one before it, which holds its reason. */
void board_go_to(Board *board, size_t line) {
    const size_t present = board->count ? board_present(board)->tally.line : 0;
    line = line > present && board_is_at_end(board) ? present : line;
    board->seeking = SEEKING_NOTHING;
    for (size_t i = 0; i < board->count; i++)
        if (board->rows[i].line.tally.line == line && (line == 1 || board_before(board, i))) {
            keep_rows(board, line + 1);
            return;
        }
    board->seeking = SEEKING_LINE;
    board->to = line;
    resume_for(board, line <= present          ? (line > NEAR ? line - NEAR : 1)
                      : line - present <= NEAR ? present + 1
                                               : line - 1);
}

void board_seek(Board *board, Seeking seeking, const char *name, size_t times) {
    const size_t line = board_line(board);
    const bool is_repeated = board->seeking == seeking && seeking != SEEKING_CALL;
    board->times = is_repeated ? board->times + times : times;
    if (is_repeated)
        return;
    board->seeking = seeking;
    board->missed = false;
    (void)snprintf(board->name, sizeof board->name, "%s", name ? name : "");
    resume_for(board, line);
}

void board_go_back(Board *board) {
    const size_t last = board->count - 1;
    if (board->count >= 3 && board_before(board, last) && !board_before(board, last - 1))
        board_go_to(board, board->rows[last - 2].line.tally.line);
    else if (board_line(board) > 1)
        board_go_to(board, board_line(board) - 1);
}

void board_cancel(Board *board) {
    board->seeking = board->count ? SEEKING_NOTHING : board->seeking;
}

static void thin_copies(Board *board) {
    for (size_t i = 0; i < MOST_COPIES; i++) {
        Calculation *copy = board->copies[i];
        board->copies[i] = NULL;
        if (i % 2)
            board->copies[i / 2] = copy;
        else
            calculation_free(copy);
    }
    board->spacing *= 2;
}

static void keep_copy(Board *board) {
    const size_t moves = line_of(board->calculation) - 1;
    if (moves % board->spacing == 0 && moves / board->spacing > MOST_COPIES)
        thin_copies(board);
    if (moves % board->spacing != 0 || moves / board->spacing > MOST_COPIES ||
        board->copies[moves / board->spacing - 1])
        return;
    board->copies[moves / board->spacing - 1] = calculation_copy(board->calculation);
    size_t bytes = 0;
    for (size_t i = 0; i < MOST_COPIES; i++)
        bytes += board->copies[i] ? calculation_tally(board->copies[i]).bytes : 0;
    if (bytes > COPY_BYTES)
        thin_copies(board);
}

static void add_row(Board *board) {
    keep_rows(board, line_of(board->calculation));
    if (board->count == MOST_ROWS) {
        arena_release(&board->rows[0].arena);
        memmove(board->rows, board->rows + 1, --board->count * sizeof *board->rows);
    }
    BoardRow *row = &board->rows[board->count++];
    row->arena = (Arena){0};
    row->line = calculation_line(board->calculation, &row->arena, true);
}

/* The line that a search ends at, if that is known by now; otherwise 0. */
static size_t search(Board *board, Tally tally, Move move) {
    const bool starts = tally.line == board->from;
    bool found = false;
    if (board->seeking == SEEKING_CALL)
        found = move.kind == MOVE_CALL && text_equal(move.name, board->name);
    else if (board->seeking == SEEKING_CELL)
        found = !calculation_is_descending(board->calculation);
    else if (board->seeking == SEEKING_DIGIT)
        found = !starts && tally.digits > board->digits;
    else
        found = !starts && !calculation_is_within(board->calculation, board->call);
    if (starts || found) {
        board->call = move;
        board->digits = tally.digits;
    }
    if (found && --board->times == 0)
        return tally.line + (board->seeking == SEEKING_CALL);
    board->missed = move.kind > MOVE_SIMPLIFY && board->seeking == SEEKING_CALL;
    return board->missed ? board->from : move.kind > MOVE_SIMPLIFY ? tally.line : 0;
}

/* What a search passes over stays off the board, however little it is. A loop is shown whole. */
static void arrive_at(Board *board, size_t line) {
    const size_t present = board->count ? board_present(board)->tally.line : 0;
    const bool searched = board->seeking != SEEKING_LINE;
    board_go_to(board, line);
    if (searched && present && line > present + 3 && board->seeking)
        resume_for(board, line - 1);
    const BoardLine *before = board->seeking ? NULL : board_before(board, board->count - 1);
    const size_t lines = before && before->move.kind == MOVE_LOOP ? line - before->move.line : 0;
    if (lines && lines <= NEAR &&
        (board->count <= lines ||
         board->rows[board->count - 1 - lines].line.tally.line != line - lines)) {
        board->seeking = SEEKING_LINE;
        board->to = line;
        resume_for(board, line - lines);
    }
}

void board_work(Board *board) {
    size_t fuel = SLICE;
    while (board->seeking && fuel && calculation_find(board->calculation, &fuel)) {
        const Tally tally = calculation_tally(board->calculation);
        const Move move = calculation_move(board->calculation);
        const bool is_last = move.kind > MOVE_SIMPLIFY;
        if (board->seeking == SEEKING_LINE && tally.line >= board->from) {
            add_row(board);
            fuel -= fuel < COST_OF_ROW ? fuel : COST_OF_ROW;
        }
        const size_t end = tally.line < board->from             ? (is_last ? tally.line : 0)
                           : board->seeking != SEEKING_LINE     ? search(board, tally, move)
                           : is_last || tally.line == board->to ? tally.line
                                                                : 0;
        if (end) {
            arrive_at(board, end);
        } else {
            calculation_advance(board->calculation);
            keep_copy(board);
        }
    }
}
