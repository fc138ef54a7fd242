#include "tui/commands/values.h"

#include "core/base/limits.h"

enum { USUAL_NODES = 10000, CHOSEN_NODES = 1000000, NODES_IN_A_CELL = 4 };

const Program *load_expression(Invocation *invocation) {
    const char *const *operands = invocation->options.operands.items;
    return load_checked(invocation, operands[0]) ? read_expression(invocation, operands[1]) : NULL;
}

bool window_was_chosen(const Options *options) {
    return options->given & (OPTION_DIGITS | OPTION_DEPTH);
}

bool shows_nothing(const Options *options) {
    return ((options->given & OPTION_DIGITS) && options->digits == 0 && !options->all_digits) ||
           ((options->given & OPTION_DEPTH) && options->depth == 0);
}

Window window_of_options(const Options *options) {
    if (!window_was_chosen(options))
        return (Window){.cells = USUAL_DIGITS, .nodes = USUAL_NODES};
    if (shows_nothing(options))
        return (Window){.depth = 1};
    return (Window){options->depth, options->digits,
                    CHOSEN_NODES + NODES_IN_A_CELL * (options->digits + options->depth)};
}

size_t longest_number(const Options *options) {
    return options->given & OPTION_DEPTH  ? 0
           : options->given & OPTION_CORE ? LIMIT_POSITIONS
                                          : SIZE_MAX;
}

bool is_too_large(const Options *options, const Observation *observation) {
    return observation->cut_off && !(options->given & OPTION_DEPTH) &&
           observation->root->spelling != SPELLING_STREAM;
}

void narrow_value(const Options *options, Observation *observation) {
    if (is_too_large(options, observation))
        observation_prune(observation, GLIMPSE_NODES);
}

const char *value_text(Arena *arena, const Options *options, const Observation *observation) {
    const Observed nothing = {STATUS_BEYOND};
    const Observed *root = shows_nothing(options) ? &nothing : observation->root;
    return options->given & OPTION_CORE ? observed_core_text(arena, root)
                                        : observed_text(arena, root);
}
