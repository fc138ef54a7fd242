#include "tui/model/run.h"

#include "core/program/hole.h"
#include "core/program/type.h"

#include <string.h>

enum {
    USUAL_CELLS = 16,
    NODES_IN_VIEW = 400,
    MOST_CELLS = 4096, /* the window slides no further by itself */
    MOST_PAN = 64,
    SLIDES_PER_SLICE = 16,
    FIRST_EVEN_SPEED = 7,
    TICKS_PER_SECOND = 16
};

/* Splits `f (sd 1/3)` or `f (1:0...)`, so that the explorer can vary the input. */
static void find_input(Run *run) {
    const Program *program = run->program;
    if (program->kind != PROGRAM_APPLY || program->child[0]->kind != PROGRAM_GLOBAL ||
        !text_starts_with(run->text, program->child[0]->global->name))
        return;
    const char *function = program->child[0]->global->name;
    const char *argument = text_squeeze(&run->arena, run->text + strlen(function));
    if (*argument == '(' && text_ends_with(argument, ")"))
        argument = text_slice(&run->arena, argument + 1, strlen(argument) - 2);
    /* Alone, 1 is a digit here, and not the number. */
    const bool is_stream =
        strstr(argument, "...") || strstr(argument, "…") || strstr(argument, "sd");
    Input input;
    if (is_stream && parse_input(&(Diagnostics){.arena = &run->arena},
                                 snippet_new(&run->arena, "", argument), &input) == INPUT_READ) {
        run->function = function;
        run->input = arena_copy(&run->arena, &input, sizeof input);
    }
}

static bool has_amb(const Program *program) {
    return program && (program_is_constructor(program, CONSTRUCTOR_AMB) ||
                       has_amb(program->child[0]) || has_amb(program->child[1]));
}

static bool uses_amb(Arena *arena, const Program *program, Stage stage) {
    const Globals used = program_dependencies(arena, program, stage);
    bool found = has_amb(program);
    for (size_t i = 0; i < used.count && !found; i++)
        found = has_amb(used.items[i]->body[stage]);
    return found;
}

Run *run_new(Diagnostics *diagnostics, const Theory *theory, const char *text, Stage stage) {
    if (!parse_program(diagnostics, &theory->programs,
                       snippet_new(diagnostics->arena, "<expression>", text)))
        return NULL;
    Arena arena = {0};
    Run *run = ARENA_NEW(&arena, Run);
    *run = (Run){arena, .stage = stage, .busy = true, .cells = USUAL_CELLS, .speed = SPEED_USUAL};
    run->text = text_squeeze(&run->arena, text);
    run->program = parse_program(&(Diagnostics){.arena = &run->arena}, &theory->programs,
                                 snippet_new(&run->arena, "", text));
    run->unproved =
        theory->diagnostics.list.count && program_unproved_text(&run->arena, run->program);
    run->reducer = reducer_new(run->program, stage, 1);
    mpz_inits(run->step, run->settled, NULL);
    find_input(run);
    run->meaning = meaning_of_program(&run->arena, run->program);
    run->races = uses_amb(&run->arena, run->program, stage);
    /* A look ahead tells whether to lay the value out as a stream. */
    position_work(run->reducer, reducer_root(run->reducer), NULL, &(size_t){RUN_SLICE});
    return run;
}

void run_free(Run *run) {
    if (!run)
        return;
    need_search_abandon(&run->search);
    trace_free(run->trace);
    reducer_free(run->reducer);
    mpz_clears(run->step, run->settled, NULL);
    Arena arena = run->arena;
    arena_release(&arena);
}

void run_continue(Run *run, const Run *from) {
    run_go_to(run, from->step);
    run->cells = from->cells;
    run->speed = from->speed;
    run->playing = from->playing;
}

Trace *run_trace(Run *run) {
    if (!run->trace)
        run->trace = trace_new(run->program, run->stage, run->reducer);
    return run->trace;
}

bool run_is_stream(const Run *run) {
    const Program *value = reducer_root(run->reducer)->value;
    return value && value->kind == PROGRAM_CONSTRUCTOR && value->spelling == SPELLING_STREAM;
}

bool run_gives_gray_code(const Run *run) {
    if (!run || !run->input)
        return false;
    const Global *function = run->program->child[0]->global;
    Arena scratch = {0};
    const bool fits = function->type ? text_equal(type_text(&scratch, function->type), "3^ω ⇒ 2^ω")
                                     : text_starts_with(function->name, "stog");
    arena_release(&scratch);
    return fits;
}

const char *run_gray_reader(const Run *run) {
    const Program *head =
        run && run->program->kind == PROGRAM_APPLY ? run->program->child[0] : NULL;
    const Type *type = head && head->kind == PROGRAM_GLOBAL ? head->global->type : NULL;
    if (!type || type->kind != TYPE_FUNCTION)
        return NULL;
    Arena scratch = {0};
    const bool fits = text_equal(type_text(&scratch, type->left), "2^ω");
    arena_release(&scratch);
    return fits ? head->global->name : NULL;
}

static size_t half_window(const Run *run) {
    return (run->cells + 1) / 2;
}

Window run_window(const Run *run) {
    if (!run_is_stream(run))
        return (Window){.nodes = NODES_IN_VIEW * (size_t)(1 + run->pan)};
    return (Window){.cells = run->cells,
                    .nodes = NODES_IN_VIEW + 4 * run->cells,
                    .first_cell = run->first_cell};
}

void run_set_cells(Run *run, size_t cells) {
    run->busy |= cells != run->cells;
    run->cells = cells;
}

void run_pan(Run *run, int half_windows) {
    if (!run_is_stream(run)) {
        run->pan += half_windows;
        run->pan = run->pan < 0 ? 0 : run->pan > MOST_PAN ? MOST_PAN : run->pan;
    }
    for (; run_is_stream(run) && half_windows != 0; half_windows += half_windows < 0 ? 1 : -1) {
        if (half_windows < 0)
            run->first_cell -=
                run->first_cell < half_window(run) ? run->first_cell : half_window(run);
        else if (run_digit(run, run->first_cell + half_window(run)))
            run->first_cell += half_window(run);
        run->pan = 1;
    }
    run->busy = true;
}

Position *run_digit(Run *run, size_t index) {
    Position *cell = reducer_cell(run->reducer, index);
    const bool there = cell && position_status(cell, run->step) == STATUS_CONSTRUCTOR &&
                       cell->value->constructor == CONSTRUCTOR_PAIR;
    return there ? position_child(run->reducer, cell, 0) : NULL;
}

static Integer digit_arrival(Run *run, size_t index) {
    const Position *digit = run_digit(run, index);
    return digit && position_status(digit, run->step) == STATUS_CONSTRUCTOR ? digit->arrival : NULL;
}

/* Whether digits have been arriving at the far end of the window that starts at this cell. */
static bool is_filling(Run *run, size_t first) {
    const Integer earlier = digit_arrival(run, first);
    for (size_t last = first + run->cells - 2; last < first + run->cells; last++)
        if (digit_arrival(run, last) &&
            (!earlier || mpz_cmp(digit_arrival(run, last), earlier) > 0))
            return true;
    return false;
}

static bool is_filled(Run *run, size_t first) {
    return first + run->cells < MOST_CELLS && is_filling(run, first);
}

bool run_outruns_window(Run *run) {
    return run_is_stream(run) && run->first_cell + run->cells >= MOST_CELLS &&
           is_filling(run, run->first_cell);
}

static bool slide(Run *run) {
    const size_t first = run->first_cell;
    if (!run_is_stream(run) || run->pan)
        return false;
    while (run->first_cell > 0) {
        const size_t back =
            run->first_cell < half_window(run) ? 0 : run->first_cell - half_window(run);
        if (is_filled(run, back))
            break;
        run->first_cell = back;
    }
    if (is_filled(run, run->first_cell))
        run->first_cell += half_window(run);
    return run->first_cell != first;
}

void run_go_to(Run *run, Integer step) {
    mpz_set(run->step, step);
    run->singles.count = 0;
    run->pan = run_is_stream(run) ? 0 : run->pan;
    run->busy = true;
    run->ended = false;
}

void run_step_by(Run *run, long steps) {
    if (steps >= 0)
        mpz_add_ui(run->step, run->step, (unsigned long)steps);
    else
        mpz_sub_ui(run->step, run->step, (unsigned long)-steps);
    if (mpz_sgn(run->step) < 0)
        mpz_set_ui(run->step, 0);
    run_go_to(run, run->step);
}

void run_seek_digits(Run *run, size_t count) {
    run->digits_wanted += count;
    run_go_to(run, run->step);
}

void run_previous_digit(Run *run) {
    const Integer previous = reducer_previous_digit(run->reducer, run_window(run), run->step);
    if (!previous)
        mpz_set_ui(run->step, 0);
    run_go_to(run, previous ? previous : run->step);
    slide(run);
}

void run_cancel(Run *run) {
    run->digits_wanted = 0;
    run->playing = false;
    if (run->busy)
        run_go_to(run, run->settled);
}

size_t run_single_count(const Run *run, const Position *position) {
    for (size_t i = 0; i < run->singles.count; i++)
        if (run->singles.items[i].position == position)
            return run->singles.items[i].count;
    return 0;
}

Integer run_step_at(const Run *run, Arena *arena, const Position *position) {
    const Integer step =
        integer_sum(arena, run->step, integer_of(arena, run_single_count(run, position)));
    const bool overshot = position->arrival && mpz_cmp(step, position->arrival) > 0 &&
                          mpz_cmp(run->step, position->arrival) < 0;
    return overshot ? position->arrival : step;
}

void run_single_step(Run *run, const Position *position, long steps) {
    Arena scratch = {0};
    mpz_t taken;
    mpz_init(taken);
    mpz_sub(taken, run_step_at(run, &scratch, position), run->step);
    const long count = mpz_get_si(taken) + steps;
    mpz_clear(taken);
    arena_release(&scratch);
    size_t i = 0;
    while (i < run->singles.count && run->singles.items[i].position != position)
        i++;
    if (i == run->singles.count)
        VECTOR_PUSH(&run->arena, run->singles, (SingleSteps){position, 0});
    run->singles.items[i].count = count < 0 ? 0 : (size_t)count;
    run->playing = false;
    run->busy = true;
}

static bool work_on_singles(Run *run) {
    Arena scratch = {0};
    bool done = true;
    for (size_t i = 0; i < run->singles.count; i++) {
        Position *position = (Position *)run->singles.items[i].position;
        done &= position_work(run->reducer, position, run_step_at(run, &scratch, position),
                              &(size_t){RUN_SLICE});
    }
    arena_release(&scratch);
    return done;
}

static void settle(Run *run) {
    slide(run);
    const size_t spent = reducer_progress(run->reducer).work;
    for (int i = 0; i < SLIDES_PER_SLICE && reducer_progress(run->reducer).work - spent < RUN_SLICE;
         i++) {
        const bool done = reducer_work(run->reducer, run_window(run), run->step, RUN_SLICE);
        if (slide(run))
            continue;
        if (done && work_on_singles(run)) {
            run->busy = false;
            mpz_set(run->settled, run->step);
        }
        return;
    }
}

/* If the stream ends in a race that neither side wins, that race is what there is to see. */
static void go_to_deadlock(Run *run) {
    Arena scratch = {0};
    const Observed *end = reducer_observe(run->reducer, &scratch, run_window(run), NULL).root;
    while (observed_is(end, CONSTRUCTOR_PAIR))
        end = end->child[1];
    if (end->status == STATUS_STUCK && end->position->race &&
        mpz_cmp(end->position->arrival, run->step) > 0)
        run_go_to(run, end->position->arrival);
    arena_release(&scratch);
}

/* False while the search goes on, or if it found nothing, which ends the run. */
static bool find_next_digit(Run *run, Integer *step) {
    if (!reducer_next_digit(run->reducer, run_window(run), run->step, RUN_SLICE, step))
        return false;
    if (!*step && run->races)
        go_to_deadlock(run);
    if (!*step) {
        run->digits_wanted = 0;
        run->playing = false;
        run->ended = true;
    }
    return *step != NULL;
}

void run_play(Run *run, bool playing) {
    run->playing = playing;
    run->next_tick = 0;
    run->ticks_left = 0;
}

const char *run_speed_text(Arena *arena, int speed) {
    const size_t rate =
        (size_t)1 << (unsigned)(speed < FIRST_EVEN_SPEED ? speed : speed - FIRST_EVEN_SPEED);
    return text_format(arena, "%zu %s%s/s", rate, speed < FIRST_EVEN_SPEED ? "step" : "digit",
                       plural(rate));
}

static bool can_go_on(Run *run) {
    Arena scratch = {0};
    const Observation observation =
        reducer_observe(run->reducer, &scratch, run_window(run), run->step);
    arena_release(&scratch);
    return observation.count[STATUS_RUNNING] + observation.count[STATUS_NEVER] > 0;
}

/* At an even pace, each tick covers its share of the way to the next digit, however long that is.
 * Returns the ticks per second, or 0 if it has not moved. */
static int play_on(Run *run) {
    if (run->speed < FIRST_EVEN_SPEED) {
        const int rate = 1 << (unsigned)run->speed;
        run->playing = can_go_on(run);
        run->ended = !run->playing;
        if (run->playing)
            run_step_by(run, rate > TICKS_PER_SECOND ? rate / TICKS_PER_SECOND : 1);
        return rate > TICKS_PER_SECOND ? TICKS_PER_SECOND : rate;
    }
    Integer target = NULL;
    if (!find_next_digit(run, &target))
        return 0;
    if (run->ticks_left <= 0)
        run->ticks_left = TICKS_PER_SECOND >> (unsigned)(run->speed - FIRST_EVEN_SPEED);
    mpz_t stride;
    mpz_init(stride);
    mpz_sub(stride, target, run->step);
    mpz_fdiv_q_ui(stride, stride, (unsigned long)run->ticks_left--);
    mpz_add(stride, stride, run->step);
    run_go_to(run, stride);
    mpz_clear(stride);
    return TICKS_PER_SECOND;
}

bool run_is_working(const Run *run) {
    return run->busy || run->digits_wanted;
}

int run_tick(Run *run, int64_t now) {
    if (run->busy)
        settle(run);
    Integer next = NULL;
    if (!run->busy && run->digits_wanted && find_next_digit(run, &next)) {
        run->digits_wanted--;
        run_go_to(run, next);
        settle(run);
    } else if (!run_is_working(run) && run->playing && now >= run->next_tick) {
        const int rate = play_on(run);
        run->next_tick = rate ? now + 1000 / rate : now;
        settle(run);
    }
    return run_is_working(run)    ? 0
           : !run->playing        ? -1
           : now < run->next_tick ? (int)(run->next_tick - now)
                                  : 0;
}
