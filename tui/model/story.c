#include "tui/model/story.h"

#include "core/logic/print.h"
#include "core/program/hole.h"
#include "tui/model/listing.h"

enum { DIGITS_FROM_START = 10 };

static Window whole_window(const Run *run) {
    Window window = run_window(run);
    const size_t reach = window.first_cell + window.cells;
    window.cells = !window.cells             ? 0
                   : mpz_sgn(run->step) == 0 ? DIGITS_FROM_START
                   : reach < STORY_DIGITS    ? reach
                                             : STORY_DIGITS;
    window.nodes += 4 * window.cells;
    window.first_cell = 0;
    return window;
}

Story story_start(Arena *arena, Run *run) {
    Story story = {arena, run, whole_window(run), integer_keep(arena, run->step)};
    VECTOR_PUSH(arena, story.steps, integer_of(arena, 0));
    return story;
}

static void find_next_step(Story *story, size_t fuel) {
    const bool from_start = mpz_sgn(story->last) == 0;
    Integer next = NULL;
    if (story->steps.count <= STORY_DIGITS &&
        !reducer_next_digit(story->run->reducer, story->window, VECTOR_LAST(story->steps), fuel,
                            &next))
        return;
    const bool at_last = !from_start && (!next || mpz_cmp(next, story->last) >= 0);
    if (next || at_last)
        VECTOR_PUSH(story->arena, story->steps, at_last ? story->last : next);
    story->has_all_steps =
        at_last || !next || (from_start && story->steps.count >= DIGITS_FROM_START);
}

bool story_work(Story *story, size_t fuel) {
    if (story->has_all_steps)
        return reducer_work(story->run->reducer, story->window, VECTOR_LAST(story->steps), fuel);
    find_next_step(story, fuel);
    return false;
}

static void write_reduction(Layout *out, const Story *story) {
    Arena *arena = out->arena;
    const Run *run = story->run;
    const Steps steps = story->steps;
    const int width = text_width(integer_text(arena, VECTOR_LAST(steps)));
    layout_format(out, STYLE_PLAIN, "Reduction of %s", run->text);
    if (run->input)
        layout_format(out, STYLE_PLAIN, ", where x = %s", rational_text(arena, run->input->value));
    if (run->unproved)
        layout_plain(out, " (unproved)");
    Observation observation = {0};
    for (size_t i = 0; i < steps.count; i++) {
        observation = reducer_observe(run->reducer, arena, story->window, steps.items[i]);
        layout_newline(out);
        layout_format(out, STYLE_PLAIN, "  n = %*s   ", width, integer_text(arena, steps.items[i]));
        layout_open_aligned(out);
        print_observed(out, observation.root);
        layout_close(out);
    }
    const Holes holes = observed_holes(arena, observation.root);
    if (holes.count) {
        layout_newline(out);
        layout_prose(out, STYLE_PLAIN,
                     text_format(arena, "⊥ waits for %s.", holes_text(arena, holes)));
    }
    if (observation.count[STATUS_UNKNOWN]) {
        layout_newline(out);
        layout_prose(out, STYLE_PLAIN, "? marks what is not known within the work bound.");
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
    if (theorem_any_program(theorem)) {
        layout_format(out, STYLE_PLAIN, "%s, %s", theorem->program ? "Program" : "Unproved program",
                      stage_name(theorem->too_large_to_simplify ? STAGE_RAW : stage));
        end_section(out);
        list_with_dependencies(out, theorem_any_program(theorem), stage);
        end_section(out);
    }
}

const char *story_text(const Model *model, Arena *arena, const Story *story, Charset charset,
                       int width) {
    Layout out = {.arena = arena, .charset = charset};
    const TheoryFile *file = model->theory->main;
    if (file && file->title) {
        layout_prose(&out, STYLE_PLAIN, file->title);
        end_section(&out);
    }
    if (model->proofs.trail.count && model->proofs.trail.items[0]->theorem)
        write_theorem(&out, model->proofs.trail.items[0]->theorem, model->stage);
    const Globals used =
        story ? program_dependencies(arena, story->run->program, model->stage) : (Globals){0};
    for (size_t i = used.count; i-- > 0;)
        if (used.items[i]->kind == GLOBAL_HAND_WRITTEN) {
            list_program(&out, used.items[i], used.items[i]->body[model->stage], NULL);
            end_section(&out);
        }
    if (story)
        write_reduction(&out, story);
    else
        layout_plain(&out, "There is nothing to run.");
    return text_format(arena, "%s\n", layout_string(&out, width));
}
