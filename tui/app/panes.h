/* Which view is in which area, which has the keys, and what each remembers. */
#ifndef IFP_TUI_APP_PANES_H
#define IFP_TUI_APP_PANES_H

#include "tui/views/view.h"

typedef struct ViewMemory {
    void *state;
    size_t made_in; /* the theory or the run that the state is about */
    int top;
} ViewMemory;

typedef struct Panes {
    Arena arena;
    ViewMemory *memories;          /* in the order of VIEWS */
    const View *asked[AREA_COUNT]; /* NULL for the usual one, which in front is none */
    Area focus;                    /* never AREA_FRONT, which takes the keys while it has a view */
    bool zoomed;
    Surface places[AREA_COUNT]; /* where each was last drawn, title included */
    int pages[AREA_COUNT];      /* the lines of a page, when it was last in sight */
} Panes;

void panes_open(Panes *panes);
void panes_close(Panes *panes);

/* The usual views, at their usual sizes. */
void panes_reset(Panes *panes);
void panes_put(Panes *panes, const Model *model, const View *view);
/* NULL only for AREA_FRONT. */
const View *panes_view(const Panes *panes, const Model *model, Area area);
Area panes_active(const Panes *panes);
/* Its state is fresh if what that was about has gone. */
ViewMemory *panes_memory(Panes *panes, const Model *model, const View *view);

#endif
