#include "tui/app/recording.h"

#include "tui/app/cast.h"
#include "tui/model/save.h"

#include <string.h>

enum { TEXT_WIDTH = 80, FRAMES_PER_DIGIT = 5, FRAME_MILLISECONDS = 200 };

void recording_start(Recording *recording, Desk *desk, const Canvas *canvas, const char *path,
                     bool overwrite) {
    Run *run = desk->model.run;
    *recording = (Recording){.overwrite = overwrite,
                             .width = canvas->width,
                             .height = canvas->height,
                             .cast = {.arena = &recording->arena}};
    recording->path = text_copy(&recording->arena, path);
    run_play(run, false);
    run->digits_wanted = 0;
    recording->story = story_start(&recording->arena, run);
    desk->recording = true;
}

void recording_end(Recording *recording, Desk *desk) {
    if (desk->recording && recording->cast.length)
        run_go_to(desk->model.run, recording->story.last);
    arena_release(&recording->arena);
    desk->recording = false;
}

static void write_file(Recording *recording, Desk *desk, const char *text) {
    const int error = save_text(recording->path, text, recording->overwrite);
    if (error)
        model_warn(&desk->model, "Cannot save %s: %s", recording->path, strerror(error));
    else
        model_tell(&desk->model, "Saved %s.", recording->path);
    recording->then_quit &= !error;
    recording_end(recording, desk);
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

static void take_frame(Recording *recording, Desk *desk, Frame *frame, const Theme *theme) {
    const Steps *steps = &recording->story.steps;
    const size_t frames = (steps->count - 1) * FRAMES_PER_DIGIT + 1;
    desk->model.message.text = NULL;
    cast_add_frame(&recording->cast, recording->frames_done++ * FRAME_MILLISECONDS,
                   frame_draw(frame, desk, 0, recording->width, recording->height), theme);
    if (recording->frames_done == frames) {
        cast_add_ending(&recording->cast, frames * FRAME_MILLISECONDS);
        write_file(recording, desk, buffer_text(&recording->cast));
        return;
    }
    go_to_frame(desk->model.run, steps, recording->frames_done);
    model_tell(&desk->model, "Saving frame %zu of %zu. Esc cancels.", recording->frames_done,
               frames);
}

void recording_work(Recording *recording, Desk *desk, Frame *frame, const Theme *theme) {
    Model *model = &desk->model;
    const View *view = desk_view(desk, AREA_RUN);
    if (recording->cast.length) {
        take_frame(recording, desk, frame, theme);
    } else if (view->latex && text_ends_with(recording->path, ".tex")) {
        Ui ui = desk_ui(desk, view);
        write_file(recording, desk, view->latex(&ui));
    } else if (!story_work(&recording->story, RUN_SLICE)) {
        model_tell(model, "Saving: %zu digits found so far. Esc cancels.",
                   recording->story.steps.count - 1);
    } else if (text_ends_with(recording->path, ".cast")) {
        cast_add_header(&recording->cast, recording->width, recording->height, model->run->text);
        go_to_frame(model->run, &recording->story.steps, 0);
    } else {
        write_file(
            recording, desk,
            story_text(model, &recording->arena, &recording->story, frame->charset, TEXT_WIDTH));
    }
}
