/* Usage: step FILE LIBRARY
 * Turns each proof of the file into a hole and takes the first step offered there, as the screen
 * does: checked, saved, read again, and with the next offers found. Prints the median and the
 * longest milliseconds that this takes, and then those of loading the file once. */
#include "core/prove/offer.h"
#include "tui/model/revising.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static int compare(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static const char *first_offer(Model *model) {
    const Goal *goal = model_goal(model);
    const Offers offers = goal ? offer_steps(&model->theory->prover, goal) : (Offers){0};
    return offers.count && !offers.items[0].asks ? offers.items[0].text : "have: fact that: 0 = 0";
}

int main(int count, char **arguments) {
    Model model = {count == 3 ? arguments[2] : NULL, STAGE_SIMPLIFIED};
    const double opened = milliseconds();
    if (count != 3 || !model_open(&model, arguments[1]))
        return EXIT_FAILURE;
    const double loading = milliseconds() - opened;
    Arena arena = {0};
    const size_t theorems = model.theory->main->theorems.count;
    double *times = ARENA_ARRAY(&arena, double, theorems);
    bool measured = theorems > 0;
    for (size_t i = 0; measured && i < theorems; i++) {
        model_show_theorem(&model, model.theory->main->theorems.items[i]);
        measured = model_revise(&model, (Revision){REVISE_HOLE, ""}) == REVISED;
        const Revision step = {REVISE_STEP, text_copy(&arena, first_offer(&model))};
        const double start = milliseconds();
        measured = measured && model_revise(&model, step) == REVISED;
        first_offer(&model);
        times[i] = milliseconds() - start;
        measured = measured && model_retrace(&model, false) && model_retrace(&model, false);
    }
    qsort(times, theorems, sizeof *times, compare);
    if (measured)
        printf("%.1f %.1f %.1f\n", times[theorems / 2], times[theorems - 1], loading);
    model_close(&model);
    arena_release(&arena);
    return measured ? EXIT_SUCCESS : EXIT_FAILURE;
}
