#include "tui/app/record.h"

#include "core/export/json_writer.h"
#include "core/logic/print.h"
#include "tui/listing.h"

enum { DIGITS_FROM_START = 10, MOST_DIGITS = 256, FRAMES_PER_DIGIT = 5, FRAME_MILLISECONDS = 200 };

static Window whole_window(const Run *run) {
    Window window = run_window(run);
    const size_t reach = window.first_cell + window.cells;
    window.cells = !window.cells             ? 0
                   : mpz_sgn(run->step) == 0 ? DIGITS_FROM_START
                   : reach < MOST_DIGITS     ? reach
                                             : MOST_DIGITS;
    window.nodes += 4 * window.cells;
    window.first_cell = 0;
    return window;
}

/* Step 0, each step at which a digit arrives, and the current one. */
static Steps steps_to_record(Run *run, Arena *arena, Window window) {
    Steps steps = {0};
    VECTOR_PUSH(arena, steps, integer_of(arena, 0));
    for (Integer next = NULL; steps.count <= MOST_DIGITS;) {
        if (mpz_sgn(run->step) == 0 ? steps.count >= DIGITS_FROM_START
                                    : mpz_cmp(VECTOR_LAST(steps), run->step) == 0)
            break;
        reducer_next_digit(run->reducer, window, VECTOR_LAST(steps), UNLIMITED_FUEL, &next);
        if (mpz_sgn(run->step) > 0 && (!next || mpz_cmp(next, run->step) > 0))
            next = integer_keep(arena, run->step);
        if (!next)
            break;
        VECTOR_PUSH(arena, steps, next);
    }
    return steps;
}

static void write_reduction(Layout *out, Run *run) {
    Arena *arena = out->arena;
    const Window window = whole_window(run);
    const Steps steps = steps_to_record(run, arena, window);
    const int width = text_width(integer_text(arena, VECTOR_LAST(steps)));
    layout_format(out, STYLE_PLAIN, "Reduction of %s", run->text);
    if (run->input)
        layout_format(out, STYLE_PLAIN, ", where x = %s", rational_text(arena, run->input->value));
    Observation observation = {0};
    for (size_t i = 0; i < steps.count; i++) {
        reducer_work(run->reducer, window, steps.items[i], UNLIMITED_FUEL);
        observation = reducer_observe(run->reducer, arena, window, steps.items[i]);
        layout_newline(out);
        layout_format(out, STYLE_PLAIN, "  n = %*s   ", width, integer_text(arena, steps.items[i]));
        layout_open_aligned(out);
        print_observed(out, observation.root);
        layout_close(out);
    }
    if (observation.count[STATUS_UNKNOWN]) {
        layout_newline(out);
        layout_prose(out, STYLE_PLAIN,
                     "Where the work bound was reached, ⊥ means only that the digit is not known.");
    }
}

static void end_section(Layout *out) {
    layout_newline(out);
    layout_newline(out);
}

static void write_theorem(Layout *out, const Theorem *theorem, Stage stage) {
    layout_open(out, 2);
    layout_format(out, STYLE_PLAIN, "Theorem %s", theorem->entry.name);
    print_parameters(out, statement(theorem->fact)->parameters);
    layout_plain(out, " :");
    layout_fill(out);
    print_formula(out, statement(theorem->fact)->formula);
    layout_newline(out);
    layout_prose(out, STYLE_PLAIN, theorem_status(out->arena, theorem, true));
    if (theorem->entry.note) {
        layout_newline(out);
        layout_prose(out, STYLE_PLAIN, theorem->entry.note);
    }
    layout_close(out);
    end_section(out);
    if (theorem->program) {
        layout_format(out, STYLE_PLAIN, "Program, %s",
                      stage_name(theorem->too_large_to_simplify ? STAGE_RAW : stage));
        end_section(out);
        list_with_dependencies(out, theorem->program, stage);
        end_section(out);
    }
}

const char *record_text(App *app, Arena *arena, int width) {
    Layout out = {.arena = arena, .charset = app->charset};
    const TheoryFile *file = app->theory->main;
    if (file && file->title) {
        layout_prose(&out, STYLE_PLAIN, file->title);
        end_section(&out);
    }
    if (app->proofs.trail.count && app->proofs.trail.items[0]->theorem)
        write_theorem(&out, app->proofs.trail.items[0]->theorem, app->stage);
    const Globals used =
        app->run ? program_dependencies(arena, app->run->program, app->stage) : (Globals){0};
    for (size_t i = used.count; i-- > 0;)
        if (used.items[i]->kind == GLOBAL_HAND_WRITTEN) {
            list_program(&out, used.items[i], used.items[i]->body[app->stage], NULL);
            end_section(&out);
        }
    if (app->run)
        write_reduction(&out, app->run);
    else
        layout_plain(&out, "There is nothing to run.");
    return text_format(arena, "%s\n", layout_string(&out, width));
}

static void add_look(Buffer *out, Look look) {
    static const char *const attributes[] = {";1", ";2", ";4", ";7", ";3"};
    buffer_add(out, "\033[0");
    for (unsigned i = 0; i < COUNT_OF(attributes); i++)
        buffer_add(out, look.attributes & (1U << i) ? attributes[i] : "");
    if (look.colour != COLOUR_DEFAULT)
        buffer_format(out, ";38;5;%d", look.colour);
    if (look.background != COLOUR_DEFAULT)
        buffer_format(out, ";48;5;%d", look.background);
    buffer_add(out, "m");
}

static const char *frame_text(Arena *arena, const Canvas *canvas, const Theme *theme) {
    Buffer out = {.arena = arena};
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        const Cell *cell = &canvas->cells[i];
        if (i % canvas->width == 0)
            buffer_format(&out, "\033[%d;1H", i / canvas->width + 1);
        if (i == 0 || cell->role != cell[-1].role || cell->overlay != cell[-1].overlay)
            add_look(&out, theme_look(theme, cell->role, cell->overlay, 256));
        for (size_t k = 0; k < CELL_CHARACTERS && cell->characters[k]; k++)
            buffer_add_character(&out, cell->characters[k]);
    }
    return buffer_text(&out);
}

static void add_frame(Buffer *out, App *app, Integer step, size_t index) {
    Arena scratch = {0};
    run_go_to(app->run, step);
    while (app_tick(app, app->next_watch - 1) == 0)
        continue;
    const Canvas *canvas = app_draw(app, app->canvas.width, app->canvas.height);
    const size_t time = index * FRAME_MILLISECONDS;
    buffer_format(out, "[%zu.%03zu, \"o\", ", time / 1000, time % 1000);
    json_string(&(Json){.out = out}, NULL, frame_text(&scratch, canvas, &app->theme));
    buffer_add(out, "]\n");
    arena_release(&scratch);
}

const char *record_cast(App *app, Arena *arena) {
    Run *run = app->run;
    const Integer current = integer_keep(arena, run->step);
    const Steps steps = steps_to_record(run, arena, whole_window(run));
    run_cancel(run);
    app->rewrites.playing = false;
    Buffer out = {.arena = arena};
    buffer_format(&out,
                  "{\"version\": 2, \"width\": %d, \"height\": %d, \"title\": ", app->canvas.width,
                  app->canvas.height);
    json_string(&(Json){.out = &out}, NULL, run->text);
    buffer_add(&out, "}\n");
    mpz_t step;
    mpz_init(step);
    for (size_t frame = 0; frame <= (steps.count - 1) * FRAMES_PER_DIGIT; frame++) {
        const size_t digit = frame / FRAMES_PER_DIGIT;
        mpz_sub(step, steps.items[digit + (digit + 1 < steps.count)], steps.items[digit]);
        mpz_mul_ui(step, step, frame % FRAMES_PER_DIGIT);
        mpz_fdiv_q_ui(step, step, FRAMES_PER_DIGIT);
        mpz_add(step, step, steps.items[digit]);
        add_frame(&out, app, step, frame);
    }
    mpz_clear(step);
    run_go_to(run, current);
    return buffer_text(&out);
}
