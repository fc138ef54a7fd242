#include "tui/app/view_list.h"

/* A line for each view. The first of an area is the one that it usually shows. */
#define EACH_VIEW(VIEW)                                                                            \
    VIEW(OUTLINE_VIEW)                                                                             \
    VIEW(DEDUCTION_VIEW)                                                                           \
    VIEW(PROGRAM_VIEW)                                                                             \
    VIEW(REWRITES_VIEW)                                                                            \
    VIEW(REALIZES_VIEW)                                                                            \
    VIEW(SLIDE_VIEW)                                                                               \
    VIEW(STEP_VIEW)                                                                                \
    VIEW(REDUCTION_VIEW)                                                                           \
    VIEW(TERM_VIEW)                                                                                \
    VIEW(CALCULATION_VIEW)                                                                         \
    VIEW(PROVE_VIEW)                                                                               \
    VIEW(EXPLORER_VIEW)                                                                            \
    VIEW(STREAMS_VIEW)                                                                             \
    VIEW(AMB_VIEW)                                                                                 \
    VIEW(RACE_VIEW)                                                                                \
    VIEW(BIG_STEP_VIEW)                                                                            \
    VIEW(PICKER_VIEW)                                                                              \
    VIEW(PALETTE_VIEW)                                                                             \
    VIEW(EXPLAIN_VIEW)                                                                             \
    VIEW(REFERENCE_VIEW)                                                                           \
    VIEW(ERRORS_VIEW)                                                                              \
    VIEW(HELP_VIEW)

#define DECLARED(view) extern const View view;
#define LISTED(view) &(view),

EACH_VIEW(DECLARED)

const View *const VIEWS[] = {EACH_VIEW(LISTED)};
const size_t VIEW_COUNT = COUNT_OF(VIEWS);

const View *view_named(const char *name) {
    for (size_t i = 0; i < VIEW_COUNT; i++)
        if (text_equal(VIEWS[i]->name, name))
            return VIEWS[i];
    return NULL;
}

TourViews tour_views(Arena *arena) {
    TourViews views = {0};
    for (size_t i = 0; i < VIEW_COUNT; i++)
        if (VIEWS[i]->area != AREA_STEP && VIEWS[i]->area != AREA_FRONT)
            VECTOR_PUSH(arena, views, (TourView){VIEWS[i]->name, VIEWS[i]->objection});
    return views;
}
