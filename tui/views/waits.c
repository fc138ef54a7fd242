#include "tui/views/waits.h"

enum { LONGEST_PERIOD = 2, LEAST_LINK = 6 /* columns, as a rule */ };

/* Calls of one program, each waiting for the next. */
typedef struct Streak {
    const Global *caller;
    size_t times;
} Streak;

/* Some streaks in a row, so many times over. */
typedef struct Link {
    const Streak *streaks;
    size_t period, times;
} Link;

typedef VECTOR(Link) Links;

static Links fold(Arena *arena, Globals callers, size_t period) {
    VECTOR(Streak) streaks = {0};
    for (size_t i = 0; i < callers.count; i++)
        if (streaks.count && VECTOR_LAST(streaks).caller == callers.items[i])
            VECTOR_LAST(streaks).times++;
        else
            VECTOR_PUSH(arena, streaks, (Streak){callers.items[i], 1});
    Links links = {0};
    for (size_t i = 0; i < streaks.count;
         i += VECTOR_LAST(links).period * VECTOR_LAST(links).times) {
        size_t end = i + period;
        while (end < streaks.count &&
               streaks.items[end].caller == streaks.items[end - period].caller &&
               streaks.items[end].times == streaks.items[end - period].times)
            end++;
        const size_t times = (end - i) / period;
        VECTOR_PUSH(arena, links, (Link){&streaks.items[i], times > 1 ? period : 1, times});
    }
    return links;
}

static void write_link(Layout *out, Link link) {
    layout_text(out, STYLE_PLAIN, link.period > 1 ? "(" : "");
    for (size_t i = 0; i < link.period; i++) {
        layout_text(out, STYLE_FAINT, i ? " ‹ " : "");
        layout_text(out, STYLE_NAME, link.streaks[i].caller->name);
        if (link.streaks[i].times > 1)
            layout_format(out, STYLE_PLAIN, " ×%zu", link.streaks[i].times);
    }
    if (link.period > 1)
        layout_format(out, STYLE_PLAIN, ") ×%zu", link.times);
}

static void write_arrow(Layout *out) {
    layout_fill(out);
    layout_text(out, STYLE_FAINT, "‹ ");
}

static void write_digit(Layout *out, const Traced *traced, const InputDigit *digit, bool brief) {
    const char *name = traced->inputs.count > 1 ? traced->inputs.items[digit->input].name : NULL;
    if (brief)
        layout_format(out, STYLE_DATA, "%s[%zu]", name ? name : "input", digit->index);
    else if (name)
        layout_format(out, STYLE_DATA, "digit %zu of %s", digit->index, name);
    else
        layout_format(out, STYLE_DATA, "input digit %zu", digit->index);
}

/* It shows `kept` of the links, from both ends. */
static Lines lay_out(Surface rows, const Traced *traced, const Wait *wait, Links links, size_t kept,
                     bool brief) {
    Layout out = surface_layout(rows);
    layout_open(&out, 0);
    for (size_t i = 0; i < links.count; i++) {
        if (i > 0)
            write_arrow(&out);
        if (kept < links.count && i == (kept + 1) / 2) {
            layout_text(&out, STYLE_FAINT, "…");
            i += links.count - kept - 1;
        } else {
            write_link(&out, links.items[i]);
        }
    }
    if (wait->digit && links.count)
        write_arrow(&out);
    if (wait->digit)
        write_digit(&out, traced, wait->digit, brief);
    layout_close(&out);
    return layout_lines(&out, rows.height > 1 ? larger(rows.width, 1) : ONE_LINE);
}

static bool fits(Surface rows, Lines lines) {
    return (int)lines.count <= rows.height && lines.items[0].width <= rows.width;
}

/* It leaves out links until they fit, but keeps at least `least`. */
static Lines shorten(Surface rows, const Traced *traced, const Wait *wait, size_t period,
                     size_t least) {
    const Links links = fold(rows.canvas->arena, wait->callers, period);
    size_t kept = (size_t)smaller((int)links.count, rows.width * rows.height / LEAST_LINK + 1);
    Lines lines = lay_out(rows, traced, wait, links, kept, false);
    for (; kept >= least && !fits(rows, lines); kept -= 1 + kept / 8)
        lines = lay_out(rows, traced, wait, links, kept, true);
    return lines;
}

Lines wait_lines(Surface rows, const Traced *traced, const Wait *wait) {
    const Lines lines = shorten(rows, traced, wait, LONGEST_PERIOD, 2);
    return fits(rows, lines) ? lines : shorten(rows, traced, wait, 1, 1);
}

int keep_tracing(Ui *ui, bool *tracing) {
    if (!*tracing)
        return -1;
    *tracing = false;
    ui->model->changed = true;
    return 0;
}
