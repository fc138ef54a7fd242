#include "tui/commands/reduce.h"
#include "core/base/limits.h"
#include "core/program/print.h"
#include "tui/commands/notes.h"
#include "tui/commands/progress.h"
#include "tui/commands/values.h"

#include <stdio.h>
#include <string.h>

enum { WHOLE_NODES = 4000, WHOLE_FUEL = 1000000, TERM_BUDGET = 20000, WIDEST_STEP = 20 };

typedef struct Reduction {
    Invocation *invocation;
    Reducer *reducer;
    Window window;
    bool abridged; /* part of a term was left out */
} Reduction;

/* Unless told what to show, it shows all of M^(n)_⊥ if that is small. */
static Window choose_window(const Options *options, Reducer *reducer) {
    const Window whole = {.nodes = WHOLE_NODES};
    bool fits = !window_was_chosen(options) && options->steps &&
                reducer_work(reducer, whole, options->steps, WHOLE_FUEL);
    Arena scratch = {0};
    fits = fits && !reducer_observe(reducer, &scratch, whole, options->steps).count[STATUS_BEYOND];
    arena_release(&scratch);
    return fits ? whole : window_of_options(options);
}

static bool has_elision(const Layout *layout) {
    const Line line = layout_lines(layout, ONE_LINE).items[0];
    for (size_t i = 0; i < line.spans.count; i++)
        if (line.spans.items[i].style == STYLE_FAINT)
            return true;
    return false;
}

/* NULL if --core cannot write it out. */
static const char *term_text(Reduction *reduction, Arena *arena, const Observation *observation,
                             Integer n) {
    const Invocation *invocation = reduction->invocation;
    size_t omitted;
    const Program *term = reducer_term(reduction->reducer, arena, observation, n, &omitted);
    reduction->abridged |= omitted > 0;
    if (invocation->options.given & OPTION_CORE)
        return program_core_text(arena, term, invocation->options.stage);
    Layout layout = {.arena = arena, .charset = invocation->charset};
    print_program(&layout, term, (PrintOptions){.budget = TERM_BUDGET});
    reduction->abridged |= has_elision(&layout);
    return layout_string(&layout, invocation->width);
}

static Status print_step(Reduction *reduction, const char *label, Integer n) {
    Invocation *invocation = reduction->invocation;
    Arena scratch = {0};
    const Observation observation =
        reducer_observe(reduction->reducer, &scratch, reduction->window, n);
    const char *text = invocation->options.given & OPTION_TERM
                           ? term_text(reduction, &scratch, &observation, n)
                           : value_text(&scratch, &invocation->options, &observation);
    if (text)
        say(invocation, "%s%s\n", label, text);
    arena_release(&scratch);
    return text ? STATUS_OK
                : fail(invocation,
                       "written out, the term passes the limit of %d nodes; without --core it "
                       "is abridged",
                       LIMIT_PROGRAM_SIZE);
}

static Status print_trace(Reduction *reduction, const Observation *observation) {
    Arena *arena = &reduction->invocation->arena;
    const Steps steps = observation_growth(arena, observation);
    const size_t longest = steps.count ? strlen(integer_text(arena, VECTOR_LAST(steps))) : 0;
    const int width = longest < WIDEST_STEP ? (int)longest : WIDEST_STEP;
    Status status = STATUS_OK;
    for (size_t i = 0; i < steps.count && status == STATUS_OK && !ferror(stdout); i++) {
        const Integer n = steps.items[i];
        status =
            print_step(reduction, text_format(arena, "n=%-*s  ", width, integer_text(arena, n)), n);
    }
    return status;
}

/* A value that overflows its window may be a large number, which is then shown whole. */
static Observation observe(Reduction *reduction, Integer n) {
    const Options *options = &reduction->invocation->options;
    Arena *arena = &reduction->invocation->arena;
    Reducer *reducer = reduction->reducer;
    reduce_with_progress(reducer, reduction->window, n);
    const Observation observation = reducer_observe(reducer, arena, reduction->window, n);
    Window wider = reduction->window;
    wider.longest_number = options->given & OPTION_TRACE ? 0 : longest_number(options);
    if (observation.cut_off && wider.longest_number) {
        reduce_with_progress(reducer, wider, n);
        const Observation whole = reducer_observe(reducer, arena, wider, n);
        if (!whole.cut_off && !whole.count[STATUS_PENDING] &&
            whole.count[STATUS_UNKNOWN] == observation.count[STATUS_UNKNOWN]) {
            reduction->window = wider;
            return whole;
        }
    }
    if (!is_too_large(options, &observation))
        return observation;
    reduction->window.nodes = GLIMPSE_NODES;
    return reducer_observe(reducer, arena, reduction->window, n);
}

Status command_reduce(Invocation *invocation) {
    const Options *options = &invocation->options;
    const Integer n = options->steps;
    if (!n && !(options->given & OPTION_TRACE))
        return fail_usage(invocation, "reduce needs --steps N, or --trace");
    if (options->all_digits)
        return fail_usage(invocation, "--digits all is for run and stog; reduce needs a number");
    const Program *program = load_expression(invocation);
    if (!program)
        return STATUS_FAULT;
    Reducer *reducer = reducer_new(program, options->stage, options->work);
    if (!(options->given & OPTION_TERM))
        reducer_skip_endless_terms(reducer);
    Reduction reduction = {invocation, reducer, choose_window(options, reducer)};
    catch_interrupt();
    const Observation observation = observe(&reduction, n);
    const Status status = options->given & OPTION_TRACE ? print_trace(&reduction, &observation)
                                                        : print_step(&reduction, "", n);
    if (status == STATUS_OK) {
        const Notes notes = notes_on_value(&observation);
        print_notes(invocation, &notes);
        if (reduction.abridged)
            remark(invocation, "%s stands for parts of the term that are not shown",
                   options->given & OPTION_CORE ? "bot also" : "…");
    }
    reducer_free(reducer);
    pass_on_interrupt();
    return status;
}
