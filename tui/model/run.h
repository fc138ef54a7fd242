/* One program under reduction, as the screen follows it: a step number, a window of positions that
 * slides along a stream, and playback. Work is done in slices, so that keys never wait for it. */
#ifndef IFP_TUI_MODEL_RUN_H
#define IFP_TUI_MODEL_RUN_H

#include "core/load/theory.h"
#include "core/reals/meaning.h"
#include "core/reals/needed.h"
#include "core/reduce/reducer.h"
#include "tui/model/trace.h"

/* ⇝ steps taken at one position, on top of the n parallel ones. */
typedef struct SingleSteps {
    const Position *position;
    size_t count;
} SingleSteps;

typedef struct Run {
    Arena arena;
    const char *text;
    const Program *program;
    bool unproved;        /* it uses a theorem that does not check */
    const char *function; /* with `input`, if the text is a name applied to signed digits */
    const Input *input;
    Meaning meaning;
    bool races; /* an Amb occurs in it, or in a program that it uses */
    Stage stage;
    Reducer *reducer;
    Trace *trace; /* NULL until it is asked for */

    mpz_t step;
    mpz_t settled; /* the last step that was fully worked out */
    bool busy;     /* the window at `step` is not worked out yet */
    size_t cells, first_cell;
    int pan; /* half windows that the user has moved by */
    size_t digits_wanted;
    bool ended; /* it was asked to go on, and nothing more arrives */
    VECTOR(SingleSteps) singles;

    bool playing;
    int speed;
    int64_t next_tick;
    int ticks_left; /* until the next digit is due */

    VECTOR(size_t) needed; /* for each Gray digit, 1 + the input digits it needs; 0 if not asked */
    NeedSearch search;     /* for one more of those */
} Run;

enum { SPEED_COUNT = 11, SPEED_USUAL = 7 };
enum { RUN_SLICE = 60000 }; /* fuel for a few milliseconds */

/* NULL, with a diagnostic, if the text is no program. */
Run *run_new(Diagnostics *diagnostics, const Theory *theory, const char *text, Stage stage);
void run_free(Run *run);
/* Takes over the step and the playback of another run. */
void run_continue(Run *run, const Run *from);

Trace *run_trace(Run *run);
bool run_is_stream(const Run *run);
/* Whether it is a function from signed digits to a stream of L and R, on an input that is written
 * out. The run may be NULL. */
bool run_gives_gray_code(const Run *run);
/* The f of a run f M, if it is extracted and takes a Gray code; otherwise NULL. The run may be
 * NULL. */
const char *run_gray_reader(const Run *run);
Window run_window(const Run *run);
/* Whether the digits go on past the furthest point to which the window slides by itself. */
bool run_outruns_window(Run *run);
void run_set_cells(Run *run, size_t cells);
void run_pan(Run *run, int half_windows);
/* Where a stream's digit stands, or NULL if its cell is not there at the current step. */
Position *run_digit(Run *run, size_t index);

void run_go_to(Run *run, Integer step);
void run_step_by(Run *run, long steps);
void run_seek_digits(Run *run, size_t count);
void run_previous_digit(Run *run);
/* Gives up the work in hand, and goes back to the last step that was worked out. */
void run_cancel(Run *run);

void run_single_step(Run *run, const Position *position, long steps);
size_t run_single_count(const Run *run, const Position *position);
/* The step that a position stands at. */
Integer run_step_at(const Run *run, Arena *arena, const Position *position);

void run_play(Run *run, bool playing);
const char *run_speed_text(Arena *arena, int speed);
bool run_is_working(const Run *run);
/* Does one slice of work, and plays on if it is time. Returns the milliseconds until it should be
 * called again, or -1 if it need not be. */
int run_tick(Run *run, int64_t now);

#endif
