#include "tui/commands/values.h"

enum { USUAL_NODES = 10000, CHOSEN_NODES = 1000000, GLIMPSE_NODES = 100 };
enum { NODES_IN_A_CELL = 4, MOST_LISTED = 8 };

const Program *load_expression(Invocation *invocation) {
    const char *const *operands = invocation->options.operands.items;
    return load_checked(invocation, operands[0]) ? read_expression(invocation, operands[1]) : NULL;
}

bool window_was_chosen(const Options *options) {
    return options->given & (OPTION_DIGITS | OPTION_DEPTH);
}

static bool shows_nothing(const Options *options) {
    return ((options->given & OPTION_DIGITS) && options->digits == 0) ||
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

static size_t count_shown(const Observation *observation) {
    size_t shown = 0;
    for (PositionStatus status = 0; status < STATUS_BEYOND; status++)
        shown += observation->count[status];
    return shown;
}

static bool is_cut_off(const Observation *observation, Window window) {
    return observation->count[STATUS_BEYOND] && count_shown(observation) >= window.nodes;
}

bool narrow_window(const Options *options, const Observation *observation, Window *window) {
    if ((options->given & OPTION_DEPTH) || observation->root->spelling == SPELLING_STREAM ||
        !is_cut_off(observation, *window))
        return false;
    window->nodes = GLIMPSE_NODES;
    return true;
}

const char *value_text(Arena *arena, const Options *options, const Observation *observation) {
    const Observed nothing = {STATUS_BEYOND};
    const Observed *root = shows_nothing(options) ? &nothing : observation->root;
    return options->given & OPTION_CORE ? observed_core_text(arena, root)
                                        : observed_text(arena, root);
}

typedef VECTOR(const Observed *) Nodes;

static bool contains(Arena *arena, Nodes *stack, const Observed *root, PositionStatus status) {
    stack->count = 0;
    VECTOR_PUSH(arena, *stack, root);
    while (stack->count) {
        const Observed *node = VECTOR_POP(*stack);
        if (node->status == status)
            return true;
        for (unsigned i = 0; i < 2 && node->child[i]; i++)
            VECTOR_PUSH(arena, *stack, node->child[i]);
    }
    return false;
}

/* "digits 1, 4", for the places that have a status. Digits count from 0. */
static const char *places_text(Arena *arena, const Observed *node, PositionStatus status,
                               size_t total) {
    if (!observed_is(node, CONSTRUCTOR_PAIR) || node->spelling != SPELLING_STREAM)
        return node->status == status
                   ? "the value"
                   : text_format(arena, "%zu part%s of the value", total, plural(total));
    Buffer list = {.arena = arena};
    Nodes stack = {0};
    size_t cell = 0;
    size_t found = 0;
    for (; observed_is(node, CONSTRUCTOR_PAIR); node = node->child[1], cell++)
        if (contains(arena, &stack, node->child[0], status) && found++ < MOST_LISTED)
            buffer_format(&list, "%s%zu", found > 1 ? ", " : "", cell);
    if (found > MOST_LISTED)
        buffer_format(&list, " and %zu more", found - MOST_LISTED);
    if (contains(arena, &stack, node, status))
        buffer_format(&list, "%sthe stream from digit %zu on", found ? ", and " : "", cell);
    return text_format(arena, "%s%s",
                       found > 1 ? "digits "
                       : found   ? "digit "
                                 : "",
                       buffer_text(&list));
}

void explain_value(Invocation *invocation, const Observation *observation, Window window) {
    static const char *const reasons[STATUS_COUNT] = {
        [STATUS_FUNCTION] = "a function, which as data counts as ⊥",
        [STATUS_RUNNING] = "still running at this step",
        [STATUS_STUCK] = "stuck, so ⊥ for ever",
        [STATUS_NEVER] = "comes back to itself and never finishes, so ⊥ for ever",
        [STATUS_UNKNOWN] = "not known within the work bound, which --work N raises",
    };
    if (shows_nothing(&invocation->options))
        return;
    const size_t *count = observation->count;
    for (PositionStatus status = 0; status < STATUS_BEYOND; status++) {
        if (count[status] && reasons[status])
            remark(invocation, "%s: %s",
                   places_text(&invocation->arena, observation->root, status, count[status]),
                   reasons[status]);
    }
    if (is_cut_off(observation, window))
        remark(invocation, "the value is cut off after %zu nodes; --depth D sets where to stop",
               count_shown(observation));
    else if (count[STATUS_BEYOND] && !window_was_chosen(&invocation->options) &&
             (invocation->options.given & OPTION_CORE))
        remark(invocation, "streams are cut off after %d cells; --digits K shows more",
               USUAL_DIGITS);
}
