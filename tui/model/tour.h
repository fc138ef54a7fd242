/* A guided tour, read from YAML: see ifp-tour(5). */
#ifndef IFP_TUI_MODEL_TOUR_H
#define IFP_TUI_MODEL_TOUR_H

#include "tui/model/run.h"

/* Apart from `title`, `text` and `file`, a field may be NULL. */
typedef struct Slide {
    const char *title, *text;
    const char *file; /* as found */
    const char *theorem, *select, *run, *view;
    Integer step;
    Stage stage;
    size_t level;       /* of the realizability view */
    size_t digit, line; /* of a calculation: 1 + the digit, or 0 for the whole; 0 for its start */
    bool zoom, play, monotonicity, soundness;
} Slide;

typedef struct Tour {
    Arena arena;
    Diagnostics diagnostics;
    const char *title;
    VECTOR(Slide) slides;
} Tour;

/* A view that a slide may ask for. The first is the one that it gets otherwise. */
typedef struct TourView {
    const char *name;
    /* Why the view cannot show this run, or NULL. The function may be NULL too. */
    const char *(*objection)(const Run *run);
} TourView;

typedef VECTOR(TourView) TourViews;

/* `name` is a path or the name of a bundled tour; NULL is the one for newcomers. It tries every
 * slide against its proof file, so that no fault waits for the lecture. */
Tour *tour_load(const char *name, const char *library, TourViews views);
void tour_free(Tour *tour);

/* The last inference of the first step whose text starts like this, or NULL. */
const Derivation *find_step(const Derivation *proof, const char *text);

#endif
