#include "tui/views/board_pane.h"

#include "core/calculate/reason.h"
#include "tui/views/running.h"

enum { GAP = 3, LEAST_BUDGET = 10, MOST_ROWS_A_TERM = 3 };

/* One line of the calculation, laid out. */
typedef struct Passage {
    const BoardLine *line;
    size_t skipped; /* calls, between the entry before and this one */
    Lines term, reason;
    bool beside; /* the reason shares the term's last row */
} Passage;

typedef struct Slate {
    Surface surface;
    const Board *board;
    int margin; /* for the number and the sign */
    int width;  /* what is left */
} Slate;

/* No lines if it does not fit in so many rows. Brackets may yet be put in. */
static Lines try_excerpt(const Slate *slate, const Excerpt *excerpt, size_t budget, int rows) {
    Layout out = surface_layout(slate->surface);
    print_excerpt(&out, excerpt, budget);
    const Lines lines = layout_lines(&out, larger(slate->width - 2, 1));
    return (int)lines.count <= rows ? lines : (Lines){0};
}

/* The whole term if it fits, and else as much around the next call as does. */
static Lines fit_term(const Slate *slate, const BoardLine *line, int rows) {
    const Excerpt *part = line->near.term ? &line->near : &line->whole;
    size_t budget = LEAST_BUDGET + (size_t)(slate->width * rows) / 2;
    Lines lines =
        line->whole.term ? try_excerpt(slate, &line->whole, 2 * budget, rows) : (Lines){0};
    for (; !lines.count && budget > LEAST_BUDGET; budget -= 1 + budget / 6)
        lines = try_excerpt(slate, part, budget, rows);
    if (lines.count)
        return lines;
    Layout out = surface_layout(slate->surface);
    print_excerpt(&out, part, LEAST_BUDGET);
    return layout_lines(&out, ONE_LINE);
}

static Lines fit_reason(const Slate *slate, const BoardLine *before, int rows) {
    const int width = larger(slate->width - 2 * GAP, 1);
    for (size_t budget = LEAST_BUDGET + (size_t)(width * rows) / 2;; budget -= 1 + budget / 4) {
        Layout out = surface_layout(slate->surface);
        print_reason(&out, before, budget);
        const Lines lines = layout_lines(&out, width);
        if ((int)lines.count <= rows || budget <= LEAST_BUDGET / 2)
            return lines;
    }
}

/* The present line gets more room than those that are past. */
static Passage lay_out(const Slate *slate, size_t row) {
    const Board *board = slate->board;
    const bool present = row + 1 == board->count;
    const int rows =
        clamp(slate->surface.height / (present ? 3 : 12), 1, present ? FAR : MOST_ROWS_A_TERM);
    const BoardLine *before = board_before(board, row);
    Passage passage = {&board->rows[row].line};
    passage.term = fit_term(slate, passage.line, larger(rows, 2));
    if (present)
        passage.term = bracket_marked(slate->surface.canvas->arena, passage.term);
    if (before)
        passage.reason =
            fit_reason(slate, before, before->move.kind == MOVE_CALL ? rows : larger(rows, 2));
    else if (row > 0)
        passage.skipped = passage.line->tally.calls - board->rows[row - 1].line.tally.calls;
    passage.beside =
        passage.reason.count == 1 &&
        VECTOR_LAST(passage.term).width + GAP + passage.reason.items[0].width <= slate->width;
    return passage;
}

static int height_of(const Passage *passage) {
    return (int)(passage->term.count + passage->reason.count) - passage->beside +
           (passage->skipped > 0);
}

/* Returns the row after it. Reasons start in one column, as far as they fit there. */
static int draw_passage(const Slate *slate, const Passage *passage, int y, int column) {
    const Surface surface = slate->surface;
    const BoardLine *present = board_present(slate->board);
    const BoardLine *before = board_before(slate->board, slate->board->count - 1);
    const size_t number = passage->line->tally.line;
    const bool recurs = before && before->move.kind == MOVE_LOOP &&
                        (number == before->move.line || number == before->tally.line);
    if (passage->skipped)
        draw_format(surface, slate->margin - 2, y++, ROLE_FAINT, "⋮ %zu call%s", passage->skipped,
                    plural(passage->skipped));
    draw_format(surface, 0, y,
                recurs                     ? ROLE_ERROR
                : passage->line == present ? ROLE_KEY
                                           : ROLE_FAINT,
                "%*zu %s", slate->margin - 3, number, number > 1 ? "=" : "");
    for (size_t i = 0; i < passage->term.count; i++)
        draw_line(surface, slate->margin, y++, (Pen){0}, &passage->term.items[i]);
    y -= passage->beside;
    int widest = 0;
    for (size_t i = 0; i < passage->reason.count; i++)
        widest = larger(widest, passage->reason.items[i].width);
    const int x = clamp(column, passage->beside ? VECTOR_LAST(passage->term).width + GAP : GAP,
                        slate->width - widest);
    for (size_t i = 0; i < passage->reason.count; i++) {
        draw_text(surface, slate->margin + x - 2, y, ROLE_BORDER, "│");
        draw_line(surface, slate->margin + x, y++,
                  (Pen){passage->line == present ? ROLE_TEXT : ROLE_FAINT},
                  &passage->reason.items[i]);
    }
    return y;
}

static void draw_ending(const Slate *slate, int y) {
    const BoardLine *last = board_present(slate->board);
    Layout out = surface_layout(slate->surface);
    print_reason(&out, last, 0);
    draw_flat(slate->surface, slate->margin, y,
              (Pen){last->move.kind == MOVE_NONE_FINISHED ? ROLE_GOOD : ROLE_ERROR}, &out);
}

void draw_board(Pane *pane, const Board *board) {
    if (!board->count)
        return;
    Arena *arena = pane->surface.canvas->arena;
    const int margin = text_width(text_format(arena, "%zu", board_present(board)->tally.line)) + 3;
    const Slate slate = {pane->surface, board, margin, pane->surface.width - margin};
    const bool ends = board_is_at_end(board);
    VECTOR(Passage) passages = {0};
    int height = ends;
    int column = slate.width / 3;
    for (size_t row = board->count; row-- > 0;) {
        const Passage passage = lay_out(&slate, row);
        if (passages.count && height + height_of(&passage) > pane->surface.height)
            break;
        height += height_of(&passage);
        if (passage.beside)
            column =
                larger(column, smaller(VECTOR_LAST(passage.term).width + GAP, slate.width * 3 / 5));
        VECTOR_PUSH(arena, passages, passage);
    }
    pane->above = (int)(board->count - passages.count);
    int y = 0;
    while (passages.count)
        y = draw_passage(&slate, &VECTOR_POP(passages), y, column);
    if (ends)
        draw_ending(&slate, y);
}
