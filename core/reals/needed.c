/* How much of its input a stream function reads. Programs are monotone, so more input never takes
 * a digit away, and the least amount can be found by bisection. */
#include "core/reals/input.h"

#include "core/reduce/lazy.h"

/* rec (λtake n p. case n of {Right(m) → head p : take m (tail p)}), which is stuck after n cells.
 */
static const Program *build_take(Builder builder) {
    static const char *const names[] = {"m"};
    const Program *stream = build_variable(builder, 1);
    const Program *again =
        build_apply(builder, build_variable(builder, 3), build_variable(builder, 0));
    const Program *cell =
        build_cell(builder, build_projection(builder, 0, stream),
                   build_apply(builder, again, build_projection(builder, 1, stream)));
    const Program *body = build_case(builder, SPELLING_NATURAL, build_variable(builder, 1),
                                     build_clause(builder, CONSTRUCTOR_RIGHT, names, cell, NULL));
    return build_rec(builder,
                     build_lambda(builder, "take",
                                  build_lambda(builder, "n", build_lambda(builder, "p", body))));
}

static bool is_enough(const Program *function, Stage stage, const Input *input, Demand demand,
                      size_t count) {
    Arena scratch = {0};
    const Builder builder = {&scratch, NULL};
    const Program *take = build_apply(builder, build_take(builder), build_natural(builder, count));
    const Program *program =
        build_apply(builder, function, build_apply(builder, take, input->program));
    const Window window = {
        .cells = demand.cells, .nodes = 8 * demand.cells, .first_cell = demand.first_cell};
    const Observed *cell = lazy_observe(&scratch, program, stage, window, lazy_bounds(1)).root;
    size_t digits = 0;
    for (; observed_is(cell, CONSTRUCTOR_PAIR); cell = cell->child[1]) {
        const Observed *head = cell->child[0];
        digits += head->spelling == SPELLING_DIGIT ? observed_digit(head) != NULL
                                                   : head->status == STATUS_CONSTRUCTOR;
    }
    arena_release(&scratch);
    return digits >= demand.digits;
}

bool input_needed(const Program *function, Stage stage, const Input *input, Demand demand,
                  size_t most, size_t *needed) {
    /* The answer is in [low, high]. Strides that double, away from a guess of one input digit for
     * each output digit, find both ends. */
    size_t low = 0;
    size_t high = most + 1;
    size_t probe = demand.first_cell + demand.cells;
    for (size_t stride = 1; low < high; stride *= 2) {
        if (probe < low || probe >= high)
            probe = high > most ? most : low + (high - low) / 2;
        if (is_enough(function, stage, input, demand, probe)) {
            high = probe;
            probe = low == 0 && stride <= probe ? probe - stride : high;
        } else {
            low = probe + 1;
            probe = high > most ? probe + stride : high;
        }
    }
    *needed = low;
    return low <= most;
}
