/* A view is a small table of operations. Each is in a file of its own. */
#ifndef IFP_TUI_VIEW_H
#define IFP_TUI_VIEW_H

#include "tui/app/app.h"

/* Where a view draws, and what it wants said in its title line. */
typedef struct Pane {
    Surface surface;
    bool focused;
    const char *title, *status;
    int above, below; /* lines out of sight */
} Pane;

/* The last three may be NULL. */
typedef struct View {
    Area area;
    unsigned keys;   /* the groups of bindings that hold while it has the focus */
    bool wants_room; /* on a small screen, it takes that of its neighbours */
    void (*draw)(App *app, Pane *pane);
    /* False to pass the request on. */
    bool (*handle)(App *app, Request request, int count);
    /* `target` is one less than that of the pen which drew the cell. */
    void (*click)(App *app, uint32_t target);
    /* False, with a message, if it has nothing to show. */
    bool (*open)(App *app);
    int (*tick)(App *app, int64_t now);
} View;

extern const View OUTLINE_VIEW, DEDUCTION_VIEW, PROGRAM_VIEW, REWRITES_VIEW, REALIZES_VIEW,
    STEP_VIEW, SLIDE_VIEW, REDUCTION_VIEW, TERM_VIEW, EXPLORER_VIEW, RACE_VIEW, BIG_STEP_VIEW,
    HELP_VIEW, EXPLAIN_VIEW, REFERENCE_VIEW, ERRORS_VIEW, PICKER_VIEW;

const View *view_of(ViewId id);

enum { FAR = 1 << 28 };

/* How many lines a request moves down by: negative for up, and 0 if it is no such request. */
int motion_of(const App *app, ViewId view, Request request, int count);
/* Handles such a request by scrolling. */
bool scroll_view(App *app, ViewId view, Request request, int count);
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

/* For `open`. */
bool needs_run(App *app);

/* Shared between views. */
Lines slide_lines(App *app, Surface surface);
void picker_filter(App *app, const char *filter);
void layout_diagnostics(Layout *out, const Diagnostics *diagnostics);
/* The same in both views of the proof. */
const char *proof_title(App *app);
/* The colour of a proof node's rule, and of its formula. */
Pen rule_pen(const ProofNode *node);
Pen formula_pen(const ProofNode *node);

#endif
