#include "tui/commands/run.h"
#include "tui/commands/progress.h"
#include "tui/commands/values.h"

enum { LOOP_FUEL = 400000 };

Status command_run(Invocation *invocation) {
    const Options *options = &invocation->options;
    const Program *program = load_expression(invocation);
    if (!program)
        return STATUS_FAULT;
    Window window = window_of_options(options);
    Observation observation = evaluate_with_progress(&invocation->arena, program, options->stage,
                                                     window, lazy_bounds(options->work));
    if (narrow_window(options, &observation, &window))
        observation = evaluate_with_progress(&invocation->arena, program, options->stage, window,
                                             lazy_bounds(options->work));
    Reducer *reducer = reducer_new(program, options->stage, options->work);
    reducer_find_loops(reducer, &observation, options->work * LOOP_FUEL);
    reducer_free(reducer);
    say(invocation, "%s\n", value_text(&invocation->arena, options, &observation));
    explain_value(invocation, &observation, window);
    return STATUS_OK;
}
