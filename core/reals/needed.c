#include "core/reals/needed.h"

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

static void count_digit(void *context, Spelling cell, Observation *head) {
    (void)cell;
    NeedSearch *search = context;
    const Observed *digit = head->root;
    search->given += digit->spelling == SPELLING_DIGIT ? observed_digit(digit) != NULL
                                                       : digit->status == STATUS_CONSTRUCTOR;
}

static void start_trial(NeedSearch *search) {
    const Demand *demand = &search->demand;
    if (search->probe < search->low || search->probe >= search->high)
        search->probe = search->high > search->most
                            ? search->most
                            : search->low + (search->high - search->low) / 2;
    const Builder builder = {&search->scratch, NULL};
    const Program *take =
        build_apply(builder, build_take(builder), build_natural(builder, search->probe));
    const Program *program =
        build_apply(builder, demand->function, build_apply(builder, take, demand->input));
    const Window window = {.cells = demand->cells, .nodes = 3, .first_cell = demand->first_cell};
    search->trial = lazy_start(&search->scratch, program, demand->stage, window, lazy_bounds(1));
    search->given = 0;
    lazy_listen(search->trial, (Listener){count_digit, search, true});
}

/* Strides that double, away from the first guess, find both ends. Bisection does the rest. */
static void end_trial(NeedSearch *search) {
    const size_t probe = search->probe;
    const size_t stride = search->stride;
    lazy_finish(search->trial);
    if (search->given >= search->demand.digits) {
        search->high = probe;
        search->probe = search->low == 0 && stride <= probe ? probe - stride : search->high;
    } else {
        search->low = probe + 1;
        search->probe = search->high > search->most ? probe + stride : search->high;
    }
    search->stride *= 2;
    search->trial = NULL;
    arena_release(&search->scratch);
}

/* The first guess is one input digit for each output digit. */
NeedSearch need_search_start(Demand demand, size_t most) {
    return (NeedSearch){demand, most, .high = most + 1, .probe = demand.first_cell + demand.cells,
                        .stride = 1};
}

bool need_search_work(NeedSearch *search, size_t steps) {
    if (!search->trial && search->low < search->high)
        start_trial(search);
    if (search->trial && lazy_work(search->trial, steps))
        end_trial(search);
    return search->low >= search->high;
}

void need_search_abandon(NeedSearch *search) {
    if (search->trial)
        lazy_finish(search->trial);
    search->trial = NULL;
    arena_release(&search->scratch);
}
