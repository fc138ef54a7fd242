/* Every view that there is. */
#ifndef IFP_TUI_APP_VIEW_LIST_H
#define IFP_TUI_APP_VIEW_LIST_H

#include "tui/views/view.h"

extern const View *const VIEWS[];
extern const size_t VIEW_COUNT;

/* NULL if there is none. */
const View *view_named(const char *name);
/* Those that a slide may ask for. */
TourViews tour_views(Arena *arena);

#endif
