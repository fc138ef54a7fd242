/* Each stream that the run makes, filled in as far as it has been read, with its number. The
 * result stays on the last row. */
#include "tui/model/streams.h"

#include "tui/views/plots.h"
#include "tui/views/run_keys.h"
#include "tui/views/running.h"

enum { PITCH = 3, LEAST_LABEL = 6, LONGEST_ELEMENT = 12, PAN = 4 };

typedef struct StreamsState {
    Streams streams;
    size_t first_digit;
} StreamsState;

/* Where the columns of a row start. */
typedef struct Columns {
    int label, number, digits, pitch;
} Columns;

typedef struct Row {
    StreamRow stream;
    const char *ordinal, *number;
} Row;

static const char *number_of(Arena *arena, const StreamRow *row) {
    if (row->value) {
        const char *text = number_text(arena, row->value);
        return text_starts_with(text, "≈") ? text : text_format(arena, "= %s", text);
    }
    return row->code == CODE_OTHER ? "" : pinned_text(arena, row->pinned);
}

static Row row_of(Ui *ui, size_t stream) {
    StreamsState *state = ui->state;
    Row row = {streams_row(&state->streams, ui->model->run, ui->frame, stream)};
    row.ordinal = stream == RESULT_STREAM ? "⇒" : text_format(ui->frame, "#%zu", stream);
    row.number = number_of(ui->frame, &row.stream);
    return row;
}

static Columns columns_for(Surface surface, const Row *rows, size_t count) {
    int ordinal = 0;
    int label = LEAST_LABEL;
    int number = 0;
    int pitch = PITCH;
    for (size_t i = 0; i < count; i++) {
        const StreamRow *stream = &rows[i].stream;
        ordinal = larger(ordinal, surface_text_width(surface, rows[i].ordinal));
        label = larger(label, surface_text_width(surface, stream->label));
        number = larger(number, surface_text_width(surface, rows[i].number));
        for (size_t k = 0; stream->code == CODE_OTHER && k < stream->digits.count; k++)
            if (stream->digits.items[k])
                pitch = larger(pitch, surface_text_width(surface, stream->digits.items[k]) + 2);
    }
    /* Rounding up keeps the columns still while the run plays. */
    label = smaller((label + 3) / 4 * 4, surface.width * 2 / 5);
    number = (larger(number, LEAST_LABEL) + 3) / 4 * 4;
    return (Columns){ordinal + 1, ordinal + label + 3, ordinal + label + number + 3,
                     smaller(pitch, LONGEST_ELEMENT)};
}

static void draw_cells(Surface cells, const StreamRow *stream, size_t first, int pitch) {
    const size_t count = stream->digits.count;
    const size_t room = (size_t)larger(cells.width / pitch, 1);
    const char *more = text_format(cells.canvas->arena, " … %zu", count);
    const size_t end = count < first + room
                           ? count
                           : first + (size_t)larger((cells.width - text_width(more)) / pitch, 0);
    int x = 0;
    for (size_t i = first; i < end; i++, x += pitch) {
        const char *digit = stream->digits.items[i];
        const bool awaited = digit && text_equal(digit, "⊥");
        const char *text = !digit                                              ? "∙"
                           : awaited && cells.canvas->charset == CHARSET_ASCII ? "_"
                                                                               : digit;
        const Surface cell = surface_part(cells, x + 1, 0, pitch - 1, 1);
        draw_text(cell, larger(cell.width - surface_text_width(cell, text), 0), 0,
                  digit && !awaited ? ROLE_DATA : ROLE_FAINT, text);
    }
    if (end < count)
        draw_text(cells, x, 0, ROLE_FAINT, more);
    else
        draw_text(cells, x + pitch - 1, 0, ROLE_FAINT, stream->repeats ? "and so on" : "∙");
}

static void draw_row(Surface surface, int y, const Row *row, Columns columns, size_t first) {
    draw_text(surface, 0, y, ROLE_FAINT, row->ordinal);
    draw_text(surface_part(surface, columns.label, y, columns.number - columns.label - 1, 1), 0, 0,
              ROLE_NAME, row->stream.label);
    draw_text(surface, columns.number, y, ROLE_TEXT, row->number);
    draw_cells(surface_part(surface, columns.digits, y, surface.width, 1), &row->stream, first,
               columns.pitch);
}

static void draw_heading(Surface surface, Columns columns, size_t first) {
    draw_text(surface, columns.label, 0, ROLE_FAINT, "stream");
    draw_text(surface, columns.number, 0, ROLE_FAINT, "number");
    for (int x = columns.digits + columns.pitch; x <= surface.width; x += columns.pitch, first++) {
        const char *number = text_format(surface.canvas->arena, "%zu", first);
        if (text_width(number) < columns.pitch || first % 2 == 0)
            draw_text(surface, x - text_width(number), 0, ROLE_FAINT, number);
    }
}

static const char *footnote(Ui *ui) {
    const Streams *streams = &((const StreamsState *)ui->state)->streams;
    const Run *run = ui->model->run;
    if (!streams->complete)
        return "working…";
    if (streams->partial)
        return "A position passed the work bound, so more may have been read than shows here.";
    return run_is_stream(run)
               ? text_format(
                     ui->frame,
                     "Read for digits 0 to %zu of the result ⇒.  ∙ not read  ⊥ awaited  = exact",
                     run->first_cell + run->cells - 1)
               : "Read for the result.  ∙ not read  ⊥ awaited  = exact";
}

static void draw(Ui *ui, Pane *pane) {
    StreamsState *state = ui->state;
    Run *run = ui->model->run;
    if (!run) {
        draw_no_run(pane);
        return;
    }
    title_run(ui, pane, "Streams");
    pane->made_work = !streams_follow(&state->streams, run);
    const Surface surface = pane->surface;
    const bool has_result = run_is_stream(run);
    const int listed = (int)streams_count(&state->streams) - FIRST_INPUT_STREAM;
    if (listed == 0 && !has_result) {
        show_remark(pane, pane->made_work
                              ? "working…"
                              : "This run has made no stream so far. Press i and type a "
                                "program on streams, or X to go back.");
        return;
    }
    const bool noted = surface.height > 4;
    Pane list = {
        surface_part(surface, 0, 1, surface.width, surface.height - 1 - has_result - noted)};
    const int first = scroll_pane(&list, ui->top, listed, -1);
    pane->above = list.above;
    pane->below = list.below;
    VECTOR(Row) rows = {0};
    for (int i = first; i < listed && i - first < list.surface.height; i++)
        VECTOR_PUSH(ui->frame, rows, row_of(ui, (size_t)i + FIRST_INPUT_STREAM));
    if (has_result)
        VECTOR_PUSH(ui->frame, rows, row_of(ui, RESULT_STREAM));
    const Columns columns = columns_for(surface, rows.items, rows.count);
    draw_heading(surface, columns, state->first_digit);
    for (size_t i = 0; i < rows.count; i++)
        draw_row(surface, (int)i + 1, &rows.items[i], columns, state->first_digit);
    if (noted)
        draw_text(surface, 0, surface.height - 1, ROLE_FAINT, footnote(ui));
}

static int tick(Ui *ui, int64_t now) {
    (void)now;
    Streams *streams = &((StreamsState *)ui->state)->streams;
    if (!ui->model->run)
        return -1;
    const bool was_complete = streams->complete;
    const bool complete = streams_follow(streams, ui->model->run);
    ui->model->changed |= !was_complete;
    return complete ? -1 : 0;
}

static void pan(Ui *ui, int count) {
    StreamsState *state = ui->state;
    state->first_digit =
        (size_t)clamp((int)state->first_digit + PAN * clamp(count, -TRACED_DIGITS, TRACED_DIGITS),
                      0, TRACED_DIGITS - PAN);
}

static void release(void *state) {
    streams_release(&((StreamsState *)state)->streams);
}

/* clang-format off */
static const KeyBinding BINDINGS[] = {
    {"space", .live_hint = hint_to_play},
    {"j k", "scroll through the streams", .hint = "scroll"},
    {"h l", "look at earlier or later digits",
     {{"earlier digits of the streams", {'h'}, pan, ACTION_REVERSED},
      {"later digits of the streams", {'l'}, pan}}, "digits"},
};
/* clang-format on */

static const KeyGroup KEYS = KEY_GROUP("In the streams", BINDINGS);

const View STREAMS_VIEW = {
    "streams",
    AREA_RUN,
    ROOM_TALL,
    {"X", "the streams that the run makes, as far as they have been read", {{"streams", {'X'}}}},
    {&KEYS},
    sizeof(StreamsState),
    LASTS_FOR_RUN,
    release,
    .draw = draw,
    .move = scroll_view,
    .open = needs_run,
    .tick = tick,
};
