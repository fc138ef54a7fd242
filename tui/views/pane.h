/* Where a view draws, and ways to fill it. */
#ifndef IFP_TUI_VIEWS_PANE_H
#define IFP_TUI_VIEWS_PANE_H

#include "tui/screen/canvas.h"

/* The fields after `focused` are for the view to fill in. */
typedef struct Pane {
    Surface surface;
    bool focused;
    const char *title, *status;
    int above, below; /* lines out of sight */
    bool made_work;   /* fitting things to the pane has left work for the view's next tick */
} Pane;

enum { FAR = 1 << 28 };

/* Keeps `*top` in range, with the line `keep` in sight unless that is negative. Returns the first
 * line to show. */
int scroll_pane(Pane *pane, int *top, int total, int keep);
/* The column left of a pane, which is for marks. */
Surface pane_margin(const Pane *pane);
/* Shows as much of a layout as fits. */
void show_layout(Pane *pane, int *top, const Layout *layout);
/* A faint sentence, for a pane with nothing else to show. */
void show_remark(Pane *pane, const char *text);
void layout_paragraph(Layout *out);
/* As `ifp check` prints them. */
void layout_diagnostics(Layout *out, const Diagnostics *diagnostics);

#endif
