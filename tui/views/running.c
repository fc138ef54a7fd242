#include "tui/views/running.h"

#include "core/program/hole.h"
#include "core/program/print.h"

#include <ctype.h>

enum { EXACT_DIGITS = 15, LONGEST_VALUE = 20, LEAST_WHOLE = 20, LEAST_PART = 3 };

void title_run(Ui *ui, Pane *pane, const char *name) {
    const Run *run = ui->model->run;
    Arena *arena = ui->frame;
    const char *value = run->input ? rational_text(arena, run->input->value) : "";
    const bool shows_value =
        run->input && !input_is_number(run->input) && text_width(value) <= LONGEST_VALUE;
    pane->title = text_format(arena, "%s • %s%s%s%s", name, run->unproved ? "unproved • " : "",
                              run->text, shows_value ? " • x = " : "", shows_value ? value : "");
    const char *step =
        integer_brief(arena, run->step, (size_t)larger(EXACT_DIGITS, pane->surface.width / 2 - 24));
    pane->status = text_format(arena, "step %s%s%s", step, run->playing ? "  ▶ " : "",
                               run->playing ? run_speed_text(arena, run->speed) : "");
}

void draw_no_run(Pane *pane) {
    pane->title = "Reduction";
    show_remark(pane, "There is nothing to run yet. Press i to type a program.");
}

/* One cell's digit, or a mark for why there is none. NULL for other data. */
static const char *digit_mark(const Observed *node, Charset charset) {
    if (node->status == STATUS_CONSTRUCTOR)
        return observed_digit(node);
    if (node->status == STATUS_UNKNOWN || node->status == STATUS_PENDING)
        return "?";
    return charset == CHARSET_ASCII ? "_" : "⊥";
}

bool is_digit_stream(const Run *run, const Observation *observation) {
    for (const Observed *cell = observation->root; observed_is(cell, CONSTRUCTOR_PAIR);
         cell = cell->child[1]) {
        const Observed *digit = cell->child[0];
        const bool half_built = digit->spelling == SPELLING_DIGIT &&
                                observed_is(digit, CONSTRUCTOR_LEFT) &&
                                digit->child[0]->status != STATUS_CONSTRUCTOR;
        if (!digit_mark(digit, CHARSET_UNICODE) && !half_built)
            return false;
    }
    return run_is_stream(run);
}

int digit_pitch(const Observation *observation) {
    for (const Observed *cell = observation->root; observed_is(cell, CONSTRUCTOR_PAIR);
         cell = cell->child[1])
        if (cell->child[0]->status == STATUS_CONSTRUCTOR &&
            cell->child[0]->spelling == SPELLING_DIGIT)
            return 3;
    return 2;
}

static bool arrives_at(const Observed *digit, Integer step) {
    const Observed *deciding =
        digit->spelling == SPELLING_DIGIT && digit->constructor == CONSTRUCTOR_LEFT
            ? digit->child[0]
            : digit;
    return step && mpz_sgn(step) > 0 && deciding->position && deciding->position->arrival &&
           mpz_cmp(deciding->position->arrival, step) >= 0;
}

void draw_digits(Surface row, const Run *run, const Observation *observation, int pitch,
                 Integer fresh, uint32_t first_target) {
    const Observed *cell = observation->root;
    draw_text(row, 0, 0, ROLE_FAINT, run->first_cell ? "‹" : "");
    for (int i = 0; i < (int)run->cells; i++) {
        const int end = (i + 1) * pitch;
        if (!cell || !observed_is(cell, CONSTRUCTOR_PAIR)) {
            /* The approximation ends in ⊥ here, and the cells after that do not exist yet. */
            const char *mark =
                cell && cell->status != STATUS_CONSTRUCTOR && cell->status != STATUS_ABSENT
                    ? digit_mark(cell, row.canvas->charset)
                    : NULL;
            draw_text(row, end - 1, 0, ROLE_FAINT, mark && (i == 0 || *mark == '?') ? mark : "∙");
            cell = NULL;
            continue;
        }
        const Observed *digit = cell->child[0];
        const char *mark = digit_mark(digit, row.canvas->charset);
        const bool there = mark && digit->status == STATUS_CONSTRUCTOR;
        const bool is_new = there && arrives_at(digit, fresh);
        mark = mark ? mark : row.canvas->charset == CHARSET_ASCII ? "_" : "⊥";
        const int start = end - surface_text_width(row, mark);
        const Role role = there ? ROLE_DATA
                          : digit->status == STATUS_STUCK || digit->status == STATUS_NEVER
                              ? ROLE_ERROR
                              : ROLE_FAINT;
        draw_with(row, start, 0,
                  (Pen){role, is_new ? ROLE_NEW : ROLE_TEXT,
                        first_target ? first_target + (uint32_t)i : 0},
                  mark);
        if (is_new) {
            const bool joined =
                start > 0 && row.height && start - 1 < row.width &&
                row.canvas->cells[row.y * row.canvas->width + row.x + start - 1].characters[0] ==
                    ']';
            draw_text(row, start - 1, 0, ROLE_GOOD, joined ? " " : "[");
            draw_text(row, end, 0, ROLE_GOOD, "]");
        }
        cell = cell->child[1];
    }
}

int draw_objection(Surface surface, const Run *run) {
    if (!run->meaning.objection)
        return 0;
    Layout out = surface_layout(surface);
    layout_prose(&out, STYLE_ERROR, text_format(out.arena, "Note: %s.", run->meaning.objection));
    const Lines lines = layout_lines(&out, larger(surface.width, 1));
    const int used = smaller((int)lines.count, surface.height / 2);
    for (int y = 0; y < used; y++)
        draw_line(surface, 0, surface.height - used + y, (Pen){0}, &lines.items[y]);
    return used;
}

Prospect prospect_of(Run *run, Arena *arena, const Position *position) {
    return prospect_at(run, arena, position, run_step_at(run, arena, position));
}

Prospect prospect_at(Run *run, Arena *arena, const Position *position, Integer step) {
    const PositionStatus status = position_status(position, step);
    Prospect prospect = {position_term(run->reducer, arena, position, step)};
    if (prospect.term)
        prospect.redex = program_redex(arena, run->stage, prospect.term);
    const Integer reached = position_reached(position);
    if (status == STATUS_UNKNOWN && reached)
        prospect.state =
            text_format(arena, "not known past step %s", integer_brief(arena, reached, 6));
    else if (status == STATUS_PENDING)
        prospect.state = "working…";
    else if (status == STATUS_STUCK && position->hole)
        prospect.state = text_format(arena, "waits for %s", hole_text(arena, position->hole));
    else if (status != STATUS_RUNNING && status != STATUS_CONSTRUCTOR)
        prospect.state = status_name(status);
    else if (!prospect.term)
        prospect.state = "running, but nested too deeply to show";
    return prospect;
}

/* The marked spans of some lines. */
typedef struct Stretch {
    const Span *first, *last;
    bool enclosed; /* in one pair of round brackets, which the square ones can replace */
    bool has_list; /* the lines have one, whose brackets would be taken for the marks */
} Stretch;

static Stretch marked_stretch(Lines lines) {
    Stretch stretch = {0};
    int depth = 0;
    for (size_t y = 0; y < lines.count; y++)
        for (size_t i = 0; i < lines.items[y].spans.count; i++) {
            const Span *span = &lines.items[y].spans.items[i];
            stretch.has_list |= *span->text == '[';
            if (!span->tag.marked)
                continue;
            stretch.enclosed =
                stretch.first ? stretch.enclosed && depth > 0 : text_equal(span->text, "(");
            stretch.first = stretch.first ? stretch.first : span;
            stretch.last = span;
            for (const char *at = span->text; *at; at++)
                depth += (*at == '(') - (*at == ')');
        }
    stretch.enclosed = stretch.enclosed && text_equal(stretch.last->text, ")");
    return stretch;
}

Lines bracket_marked(Arena *arena, Lines lines) {
    const Stretch stretch = marked_stretch(lines);
    const Span opening = {stretch.has_list ? "⟨" : "[", 1, STYLE_PLAIN, {.marked = true}};
    const Span closing = {stretch.has_list ? "⟩" : "]", 1, STYLE_PLAIN, {.marked = true}};
    for (size_t y = 0; y < lines.count; y++) {
        const Line old = lines.items[y];
        Line *line = &lines.items[y];
        *line = (Line){0};
        for (size_t i = 0; i < old.spans.count; i++) {
            const Span *span = &old.spans.items[i];
            const Span copy = *span;
            if (span == stretch.first)
                line_add(arena, line, opening);
            if (!stretch.enclosed || (span != stretch.first && span != stretch.last))
                line_add(arena, line, copy);
            if (span == stretch.last)
                line_add(arena, line, closing);
        }
    }
    return lines;
}

/* The term with as large a budget as fits, but never less than `least`. */
static Line fit_term(Surface row, const Program *term, const Program *marked, size_t least,
                     int room) {
    /* A node takes two columns or more. */
    for (size_t budget = least + (size_t)row.width / 2;; budget -= 1 + budget / 8) {
        Layout out = surface_layout(row);
        print_program(&out, term, (PrintOptions){marked, budget});
        const Line line = bracket_marked(out.arena, layout_lines(&out, ONE_LINE)).items[0];
        if (line.width <= room || budget <= least)
            return line;
    }
}

/* The redex with the applications and projections right around it, which say what it is for. */
static const Program *neighbourhood(const Program *term, const Program *marked) {
    const Program *parent = NULL;
    const Program *grandparent = NULL;
    for (; term != marked && term->child[0]; term = term->child[0]) {
        grandparent = parent;
        parent = term;
    }
    if (!parent || (parent->kind == PROGRAM_CASE && program_projection(parent) < 0))
        return marked;
    return grandparent && parent->kind == PROGRAM_APPLY && marked->kind == PROGRAM_GLOBAL &&
                   program_projection(grandparent) >= 0
               ? grandparent
               : parent;
}

/* Where the whole would be little but dots, the part around the redex says more. `*start` is then
 * the room left for a mark before it. */
static Line term_line(Surface row, const Program *term, const Program *marked, int *start) {
    const Line whole = fit_term(row, term, marked, marked ? LEAST_WHOLE : LEAST_PART, row.width);
    if (!marked || whole.width <= row.width)
        return whole;
    const Program *part = neighbourhood(term, marked);
    *start = part == term ? 0 : surface_text_width(row, "… ");
    return fit_term(row, part, marked, LEAST_PART, row.width - *start);
}

int draw_term(Surface row, const Program *term, const Program *marked) {
    int x = 0;
    const Line line = term_line(row, term, marked, &x);
    draw_text(row, 0, 0, ROLE_FAINT, x ? "… " : "");
    return smaller(draw_line(row, x, 0, (Pen){0}, &line), row.width);
}

bool term_is_legible(Surface row, const Program *term, const Program *marked) {
    int x = 0;
    const Line line = term_line(row, term, marked, &x);
    int balance = -(x > 0);
    for (size_t i = 0; i < line.spans.count; i++) {
        const Span *span = &line.spans.items[i];
        balance += span->style == STYLE_FAINT ? -2 : isalnum((unsigned char)span->text[0]) != 0;
    }
    return x + line.width <= row.width && balance >= 0;
}

void write_redex(Layout *out, const Redex *redex, size_t budget, const Table *opened) {
    layout_open(out, 2);
    layout_format(out, STYLE_RULE, "%s: ", step_rule_name(redex->rule));
    layout_prose(out, STYLE_FAINT, step_rule_text(redex->rule));
    for (size_t i = 0; i < redex->count; i++) {
        layout_newline(out);
        layout_open(out, 2);
        layout_format(out, STYLE_PLAIN, "%s := ", redex->names[i]);
        print_program(out, redex->arguments[i], (PrintOptions){NULL, budget, opened});
        layout_close(out);
    }
    layout_close(out);
}
