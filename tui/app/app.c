/* The life of the app's state: its theory, its run and its message. */
#include "tui/app/app.h"

#include "tui/views/view.h"

enum { WATCH_MILLISECONDS = 400 };

void app_init(App *app, const char *library, const char *themes, Charset charset, Stage stage) {
    *app = (App){library, themes, charset, theme_plain(), .stage = stage, .realize_levels = 1};
    app_reset_views(app);
}

static void drop_run(App *app) {
    app_end_recording(app);
    RunState *state = &app->running;
    arena_release(&state->term.arena);
    arena_release(&state->big_step.arena);
    for (size_t i = 0; i < RACER_COUNT; i++)
        run_free(state->racers[i]);
    *state = (RunState){0};
    run_free(app->run);
    app->run = NULL;
    app->runs_ended++;
}

static void drop_theory(App *app) {
    drop_run(app);
    arena_release(&app->program.arena);
    arena_release(&app->rewrites.arena);
    arena_release(&app->proofs.arena);
    arena_release(&app->picker.arena);
    app->program = (ProgramState){0};
    app->rewrites = (RewriteState){0};
    app->picker = (PickerState){0};
    app->views[AREA_FRONT] = VIEW_NONE;
    theory_free(app->theory);
}

void app_close(App *app) {
    drop_theory(app);
    tour_free(app->tour);
    arena_release(&app->theme_arena);
    arena_release(&app->message_arena);
    arena_release(&app->frame);
    arena_release(&app->picture);
}

PRINTF_LIKE(3, 0)
static void set_message(App *app, bool is_error, const char *format, va_list arguments) {
    Arena arena = {0};
    app->message = text_vformat(&arena, format, arguments);
    app->message_is_error = is_error;
    arena_release(&app->message_arena);
    app->message_arena = arena;
    app->changed = true;
}

void app_tell(App *app, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    set_message(app, false, format, arguments);
    va_end(arguments);
}

void app_warn(App *app, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    set_message(app, true, format, arguments);
    va_end(arguments);
}

void app_warn_of(App *app, const Diagnostics *diagnostics) {
    const Diagnostic *fault = diagnostics->list.items[0];
    const Source *source = fault->where.source;
    if (!source)
        app_warn(app, "%s", fault->message);
    else if (source->path[0] == '<')
        app_warn(app, "%s (at character %zu of '%s'; i and ↑ bring it back)", fault->message,
                 location_column(fault->where), text_shorten(&app->frame, source->text, 40));
    else
        app_warn(app, "%s:%zu:%zu: %s", path_base_name(source->path), location_line(fault->where),
                 location_column(fault->where), fault->message);
}

bool app_try_run(App *app, Diagnostics *diagnostics, const char *text, bool keep_step) {
    Run *run = run_new(diagnostics, app->theory, text, app->stage);
    if (!run)
        return false;
    if (app->run && keep_step)
        run_continue(run, app->run);
    else if (app->run)
        run->speed = app->run->speed;
    drop_run(app);
    app->run = run;
    return true;
}

bool app_run(App *app, const char *text, bool keep_step) {
    Diagnostics diagnostics = {.arena = &app->frame};
    const bool started = app_try_run(app, &diagnostics, text, keep_step);
    if (!started)
        app_warn_of(app, &diagnostics);
    return started;
}

const char *app_input_expression(App *app, const Input *input) {
    const char *function = app->run && app->run->function ? app->run->function : "stog";
    const bool is_number = input->prefix.count == 0 && input->cycle.count == 0;
    return text_format(&app->frame, "%s (%s%s)", function, is_number ? "sd " : "",
                       input_text(&app->frame, input));
}

void app_set_stage(App *app, Stage stage) {
    app->stage = stage;
    app->program.shown_for = NULL;
    if (app->run)
        app_run(app, app->run->text, true);
}

/* Runs the theorem's first example, unless the run is about it already. */
void app_show_theorem(App *app, const Theorem *theorem) {
    proofs_show(&app->proofs, proofs_tree_of(&app->proofs, theorem));
    if (!theorem->program)
        drop_run(app);
    if (!theorem->program ||
        (app->run && program_applied_name(app->run->program) == theorem->program))
        return;
    const char *text = theorem->entry.name;
    const TheoryFile *file = theorem->entry.file;
    for (size_t i = file->examples.count; i-- > 0;)
        if (program_applied_name(file->examples.items[i]->program) == theorem->program)
            text = file->examples.items[i]->entry.name;
    app_run(app, text, false);
}

void app_show_running_theorem(App *app) {
    const Global *head = app->run ? program_applied_name(app->run->program) : NULL;
    const Theorem *theorem = head ? theory_theorem(app->theory, head->name) : NULL;
    if (theorem && (app->proofs.trail.count == 0 || app->proofs.trail.items[0]->theorem != theorem))
        proofs_show(&app->proofs, proofs_tree_of(&app->proofs, theorem));
}

void app_run_example(App *app, const Example *example) {
    app_run(app, example->entry.name, false);
    app_show_running_theorem(app);
    if (example->entry.note)
        app_tell(app, "%s", example->entry.note);
}

/* The first that is open or faulty; else that of the first example; else the last. */
static const Theorem *opening_theorem(const Theory *theory) {
    const TheoryFile *file = theory->main;
    for (size_t i = 0; file && i < file->theorems.count; i++)
        if (file->theorems.items[i]->holes || file->theorems.items[i]->faults)
            return file->theorems.items[i];
    const Global *head = file && file->examples.count
                             ? program_applied_name(file->examples.items[0]->program)
                             : NULL;
    const Theorem *theorem = head ? theory_theorem(theory, head->name) : NULL;
    return theorem ? theorem : file && file->theorems.count ? VECTOR_LAST(file->theorems) : NULL;
}

void app_set_theory(App *app, Theory *theory) {
    drop_theory(app);
    app->theory = theory;
    app->proofs = (Proofs){.theory = theory};
    app->file_stamp = app_file_stamp(app);
    app->broken_line = 0;
    const Theorem *theorem = opening_theorem(theory);
    if (theorem)
        app_show_theorem(app, theorem);
    ProofNode *root = theorem ? proofs_current(&app->proofs)->nodes : NULL;
    for (ProofNode *node = root; root && node < root + root->size; node++)
        if (node_inference(node)->rule == RULE_HOLE) {
            app_show_hole(app, node);
            return;
        }
    if (theory->main && theory->main->examples.count)
        app_run(app, theory->main->examples.items[0]->entry.name, false);
}

bool app_open(App *app, const char *name) {
    Theory *theory = theory_load(name, app->library);
    if (!theory->main) {
        app_warn_of(app, &theory->diagnostics);
        theory_free(theory);
        return false;
    }
    app_set_theory(app, theory);
    return true;
}

static int sooner(int a, int b) {
    return a < 0 ? b : b < 0 ? a : smaller(a, b);
}

/* POSIX has no way to be told of a change, so the user's own files are looked at now and then. */
static int watch_files(App *app, int64_t now) {
    if (!app->file_stamp || app->recording)
        return -1;
    if (now >= app->next_watch) {
        app->next_watch = now + WATCH_MILLISECONDS;
        if (app_file_stamp(app) != app->file_stamp)
            app_reload(app);
    }
    return (int)(app->next_watch - now);
}

bool app_has_work(const App *app) {
    bool working = app->run && run_is_working(app->run);
    for (size_t i = 0; app->views[AREA_RUN] == VIEW_RACE && i < RACER_COUNT; i++)
        working |= app->running.racers[i] && run_is_working(app->running.racers[i]);
    return working;
}

int app_tick(App *app, int64_t now) {
    arena_release(&app->frame);
    int wait = watch_files(app, now);
    if (app->run) {
        wait = sooner(wait, run_tick(app->run, now));
        if (app->run->ended)
            app_tell(app, "%s", ending_text(app));
        app->run->ended = false;
    }
    for (Area area = 0; area < AREA_COUNT; area++)
        if (app->views[area] && view_of(app->views[area])->tick)
            wait = sooner(wait, view_of(app->views[area])->tick(app, now));
    app_follow(app);
    if (!app->recording || wait == 0)
        return wait;
    app_record(app);
    return 0;
}
