#include "tui/commands/streaming.h"

#include "tui/commands/values.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { SLICE = 3000000, MILLION = 1000000 };

/* What stdout still holds must go somewhere, or the error would be found again at exit. */
static void forgive_closed_pipe(void) {
    const int nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);
    if (nowhere < 0)
        return;
    if (dup2(nowhere, STDOUT_FILENO) >= 0)
        clearerr(stdout);
    close(nowhere);
}

static void write_out(Streaming *streaming, const char *bytes, size_t count) {
    if (!count || streaming->closed)
        return;
    progress_wipe(&streaming->progress);
    streaming->closed = fwrite(bytes, 1, count, stdout) < count || fflush(stdout) != 0;
    if (streaming->closed && errno == EPIPE && streaming->invocation->options.all_digits)
        forgive_closed_pipe();
}

static void flush(Streaming *streaming) {
    write_out(streaming, streaming->bytes, streaming->held);
    streaming->progress.printed += streaming->held_columns;
    streaming->held = streaming->held_columns = 0;
}

static Spelt spell(Arena *arena, const char *text, Charset charset) {
    const char *visible = text_visible(arena, text, charset);
    return (Spelt){text, visible, strlen(visible), (size_t)text_width(visible)};
}

static inline void add(Streaming *streaming, const Spelt *spelt) {
    if (streaming->held + spelt->bytes > HELD_BYTES)
        flush(streaming);
    streaming->held_columns += spelt->columns;
    if (spelt->bytes > HELD_BYTES) {
        write_out(streaming, spelt->visible, spelt->bytes);
        return;
    }
    char *to = streaming->bytes + streaming->held;
    streaming->held += spelt->bytes;
    for (const char *from = spelt->visible; *from; from++)
        *to++ = *from;
}

static void stream_text(Streaming *streaming, Arena *scratch, const char *text) {
    const Spelt spelt = spell(scratch, text, streaming->invocation->charset);
    add(streaming, &spelt);
}

void stream_constant(Streaming *streaming, const char *text) {
    for (Spelt *known = streaming->known; known < streaming->known + KNOWN_TEXTS; known++) {
        if (!known->text)
            *known = spell(&streaming->invocation->arena, text, streaming->invocation->charset);
        if (known->text == text) {
            add(streaming, known);
            return;
        }
    }
    Arena scratch = {0};
    stream_text(streaming, &scratch, text);
    arena_release(&scratch);
}

void stream_end_line(Streaming *streaming) {
    flush(streaming);
    write_out(streaming, "\n", 1);
}

Observation stream_cells(Streaming *streaming, const Program *program, Listener listener) {
    const Options *options = &streaming->invocation->options;
    Window window = window_of_options(options);
    window.longest_number = longest_number(options);
    Evaluation *evaluation = lazy_start(&streaming->invocation->arena, program, options->stage,
                                        window, lazy_bounds(options->work));
    if (!shows_nothing(options))
        lazy_listen(evaluation, listener);
    catch_interrupt();
    while (!lazy_work(evaluation, SLICE)) {
        flush(streaming);
        if (was_interrupted() || streaming->closed)
            lazy_hurry(evaluation);
        else
            progress_show(&streaming->progress, "%zu million steps, %zu digit%s",
                          lazy_spent(evaluation) / MILLION, streaming->notes.cells,
                          plural(streaming->notes.cells));
    }
    progress_wipe(&streaming->progress);
    Observation rest = lazy_finish(evaluation);
    narrow_value(options, &rest);
    note_rest(&streaming->notes, &rest);
    return rest;
}

static void stream_part(Streaming *streaming, const Observation *part, bool bracketed) {
    Arena scratch = {0};
    const char *text = value_text(&scratch, &streaming->invocation->options, part);
    stream_text(streaming, &scratch, bracketed ? text_format(&scratch, "(%s)", text) : text);
    arena_release(&scratch);
}

static void print_cell(void *context, Spelling spelling, Observation *head) {
    Streaming *streaming = context;
    const Options *options = &streaming->invocation->options;
    const bool core = options->given & OPTION_CORE;
    const bool infix = !core && spelling == SPELLING_STREAM;
    if (head->cut_off)
        narrow_value(options, head);
    note_head(&streaming->notes, head);
    if (core || (!infix && !streaming->in_tuple)) {
        stream_constant(streaming, core ? "Pair(" : "(");
        streaming->unshut++;
    }
    streaming->in_tuple = !infix;
    const char *constant = observed_constant(head->root, core);
    if (constant)
        stream_constant(streaming, constant);
    else
        stream_part(streaming, head,
                    infix && observed_is(head->root, CONSTRUCTOR_PAIR) &&
                        head->root->spelling == SPELLING_STREAM);
    stream_constant(streaming, infix ? " : " : ", ");
}

void stream_value(Streaming *streaming, const Program *program) {
    const bool any_pair = streaming->invocation->options.given & OPTION_DIGITS;
    const Observation rest =
        stream_cells(streaming, program, (Listener){print_cell, streaming, any_pair});
    stream_part(streaming, &rest, false);
    for (; streaming->unshut && !streaming->closed; streaming->unshut--)
        add(streaming, &(Spelt){")", ")", 1, 1});
    stream_end_line(streaming);
}

void stream_finish(Streaming *streaming) {
    if (!streaming->closed)
        print_notes(streaming->invocation, &streaming->notes);
    pass_on_interrupt();
}
