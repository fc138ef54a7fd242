#include "core/calculate/reason.h"

#include "core/program/print.h"

static void print_loop(Layout *out, const BoardLine *line, size_t budget) {
    print_program(out, line->loop, (PrintOptions){.budget = budget});
    layout_fill(out);
    layout_prose(out, STYLE_ERROR,
                 line->move.line == line->tally.line
                     ? "needs its own value, so it never finishes"
                     : text_format(out->arena, "is back from line %zu, so it never finishes",
                                   line->move.line));
}

void print_reason(Layout *out, const BoardLine *line, size_t budget) {
    static const char *const words[] = {
        [MOVE_SIMPLIFY] = "no call is needed",
        [MOVE_NONE_FINISHED] = "nothing is left to work out",
        [MOVE_NONE_NO_CALL] = "no further call comes within the work bound",
        [MOVE_NONE_TOO_LARGE] = "the term has grown past the bound on its size"};
    layout_open(out, 2);
    if (line->move.kind == MOVE_CALL) {
        print_program(out, line->equation.left, (PrintOptions){0});
        layout_plain(out, " =");
        layout_fill(out);
        print_program(out, line->equation.right, (PrintOptions){.budget = budget});
    } else if (line->move.kind == MOVE_LOOP) {
        print_loop(out, line, budget);
    } else if (line->move.kind == MOVE_CHOOSE) {
        layout_prose(out, STYLE_PLAIN,
                     line->move.name
                         ? text_format(out->arena, "the %s side has a value, and wins the race",
                                       line->move.name)
                         : "neither side of the race has a value");
    } else {
        layout_prose(out, STYLE_PLAIN,
                     line->move.kind == MOVE_NONE_FINISHED && line->tally.cut
                         ? "the rest is not asked for"
                         : words[line->move.kind]);
    }
    layout_close(out);
}

void print_excerpt(Layout *out, const Excerpt *excerpt, size_t budget) {
    layout_text(out, STYLE_FAINT, excerpt->is_inner ? "… " : excerpt->lacks_start ? "… : " : "");
    print_program(out, excerpt->term, (PrintOptions){budget ? excerpt->marked : NULL, budget});
    layout_text(out, STYLE_FAINT, excerpt->is_inner ? " …" : "");
}

void print_board_term(Layout *out, const BoardLine *line, size_t budget) {
    print_excerpt(out,
                  line->whole.term && !(line->whole.omitted && line->near.term) ? &line->whole
                                                                                : &line->near,
                  budget);
}
