/* Saving the reduction on screen. It goes a slice at a time, so that it shows its progress and can
 * be cancelled, and the file is written only at the end. */
#include "tui/app/app.h"

#include "tui/app/cast.h"
#include "tui/app/save.h"
#include "tui/app/story.h"

#include <string.h>

enum { TEXT_WIDTH = 80, FRAMES_PER_DIGIT = 5, FRAME_MILLISECONDS = 200 };

typedef struct Recording {
    Arena arena;
    const char *path;
    bool overwrite, then_quit;
    Story story;
    int width, height;
    size_t frames_done;
    Buffer cast; /* empty until the story has been worked out */
} Recording;

void app_save(App *app, const char *path, bool overwrite) {
    if (!app->run)
        return;
    if (!overwrite && path_exists(path)) {
        prompt_open(&app->prompt, PROMPT_OVERWRITE, "");
        return;
    }
    Arena arena = {0};
    Recording *recording = ARENA_NEW(&arena, Recording);
    *recording = (Recording){arena, .overwrite = overwrite, .width = app->canvas.width,
                             .height = app->canvas.height, .cast = {.arena = &recording->arena}};
    recording->path = text_copy(&recording->arena, path);
    run_play(app->run, false);
    app->run->digits_wanted = 0;
    app->rewrites.playing = false;
    recording->story = story_start(&recording->arena, app->run);
    app->recording = recording;
}

void app_end_recording(App *app) {
    if (!app->recording)
        return;
    if (app->recording->cast.length)
        run_go_to(app->run, app->recording->story.last);
    Arena arena = app->recording->arena;
    arena_release(&arena);
    app->recording = NULL;
}

static void write_file(App *app, const char *text) {
    const Recording *recording = app->recording;
    const int error = save_text(recording->path, text, recording->overwrite);
    if (error)
        app_warn(app, "Cannot save %s: %s", recording->path, strerror(error));
    else
        app_tell(app, "Saved %s.", recording->path);
    app->quit = recording->then_quit && !error;
    app_end_recording(app);
}

/* The frames between two digits share out the steps between them. */
static void go_to_frame(Run *run, const Steps *steps, size_t frame) {
    const size_t digit = frame / FRAMES_PER_DIGIT;
    mpz_t step;
    mpz_init(step);
    mpz_sub(step, steps->items[digit + (digit + 1 < steps->count)], steps->items[digit]);
    mpz_mul_ui(step, step, frame % FRAMES_PER_DIGIT);
    mpz_fdiv_q_ui(step, step, FRAMES_PER_DIGIT);
    mpz_add(step, step, steps->items[digit]);
    run_go_to(run, step);
    mpz_clear(step);
}

static void take_frame(App *app) {
    Recording *recording = app->recording;
    const Steps *steps = &recording->story.steps;
    const size_t frames = (steps->count - 1) * FRAMES_PER_DIGIT + 1;
    app->message = NULL;
    cast_add_frame(&recording->cast, recording->frames_done++ * FRAME_MILLISECONDS,
                   app_draw(app, recording->width, recording->height), &app->theme);
    if (recording->frames_done == frames) {
        write_file(app, buffer_text(&recording->cast));
        return;
    }
    go_to_frame(app->run, steps, recording->frames_done);
    app_tell(app, "Saving frame %zu of %zu. Esc cancels.", recording->frames_done, frames);
}

void app_record(App *app) {
    Recording *recording = app->recording;
    if (recording->cast.length) {
        take_frame(app);
    } else if (!story_work(&recording->story, RUN_SLICE)) {
        app_tell(app, "Saving: %zu digits found so far. Esc cancels.",
                 recording->story.steps.count - 1);
    } else if (text_ends_with(recording->path, ".cast")) {
        cast_add_header(&recording->cast, recording->width, recording->height, app->run->text);
        go_to_frame(app->run, &recording->story.steps, 0);
    } else {
        write_file(app, story_text(app, &recording->arena, &recording->story, TEXT_WIDTH));
    }
}

/* Other keys would change what is being recorded. */
void app_handle_recording(App *app, Request request) {
    app->recording->then_quit |= request == REQUEST_QUIT;
    if (request == REQUEST_CANCEL) {
        app_tell(app, "Cancelled. Nothing was written to %s.", app->recording->path);
        app_end_recording(app);
    }
}
