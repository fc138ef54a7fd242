/* A view is a table of operations, in a file that exports nothing else. It has its own state and
 * keys, and uses only the model. What it wants of the app, it leaves as a wish. */
#ifndef IFP_TUI_VIEWS_VIEW_H
#define IFP_TUI_VIEWS_VIEW_H

#include "tui/model/model.h"
#include "tui/views/keys.h"
#include "tui/views/pane.h"

/* The four places on the screen, and one in front of them. */
typedef enum Area { AREA_PROOF, AREA_PROGRAM, AREA_STEP, AREA_RUN, AREA_FRONT, AREA_COUNT } Area;

/* Something to be typed on the last line. The operations get the state of the view that asked. */
typedef struct Question {
    const char *label;
    const char *advice; /* may be NULL */
    void (*answer)(Ui *ui, const char *text);
    /* The rest are optional. */
    const char *(*live_advice)(const Ui *ui);
    void (*change)(Ui *ui, const char *text); /* after each key; with "" after Esc */
    void (*cancel)(Ui *ui);
    const char *(*complete)(Ui *ui, const char *text); /* what Tab makes of the text */
    bool yes_or_no;   /* one key settles it, and only a yes is answered */
    bool steers_view; /* the keys and the mouse that move go to the view, so it has no history */
} Question;

/* The app carries these out when the operation returns. */
typedef struct Wishes {
    bool pass_on; /* let the next action with this key or name have it too */
    bool close_front;
    bool unzoom;
    const char *view; /* show the view of this name */
    const char *tour; /* start the tour in this file */
    const Question *question;
    const char *draft; /* what the answer starts as; may be NULL */
    KeyEntry entry;    /* do this action of this entry */
    const Action *action;
} Wishes;

/* What each operation is given. */
struct Ui {
    Model *model;
    Arena *frame; /* the model's scratch */
    void *state;  /* the view's own */
    int *top;     /* its scroll position */
    int page;     /* the lines that a page moves by */
    bool focused;
    bool recording; /* so nothing may play by itself */
    KeyMap keys;    /* for a view in front: as they are in the pane behind it */
    Wishes *wishes;
};

/* When a view's state is released and starts afresh. */
typedef enum Lifetime { LASTS_FOR_EVER, LASTS_FOR_THEORY, LASTS_FOR_RUN } Lifetime;

typedef enum Room {
    ROOM_USUAL,
    ROOM_OF_STEP, /* it also takes that of the step's details */
    ROOM_TALL,    /* on a small screen, it takes that of its neighbours */
    ROOM_TALL_AND_WIDE
} Room;

enum { MOST_KEY_GROUPS = 2 };

/* Only `name`, `area` and `draw` are needed. */
typedef struct View {
    const char *name; /* by which wishes and slides ask for it */
    Area area;
    Room room;
    KeyBinding opener; /* with one action, whose `run` the app supplies */
    const KeyGroup *keys[MOST_KEY_GROUPS];

    size_t state_size; /* it starts zeroed */
    Lifetime lifetime;
    void (*release)(void *state);
    bool keeps_scroll; /* a view in front otherwise opens at its top */

    void (*draw)(Ui *ui, Pane *pane);
    /* Down by so many lines; up if negative. ±FAR is to the end. */
    void (*move)(Ui *ui, int lines);
    /* `target` is one less than that of the pen which drew the cell. */
    void (*click)(Ui *ui, uint32_t target);
    /* False, with a message, if it has nothing to show. */
    bool (*open)(Ui *ui);
    /* Does a slice of work. Returns the milliseconds until it is next due, or -1 for never. */
    int (*tick)(Ui *ui, int64_t now);

    /* An area's usual view is the first in the list that applies. */
    bool (*applies)(const Model *model);
    /* The lines that it needs at this width, if it should get just those; otherwise -1. */
    int (*height)(Ui *ui, Surface surface);
    /* Every view is told of each slide that is shown. */
    void (*enter_slide)(Ui *ui, const Slide *slide);
    /* Why a slide cannot show this run in it, or NULL. */
    const char *(*objection)(const Run *run);
    /* What it shows as a LaTeX document, for saving to NAME.tex. There is a run. */
    const char *(*latex)(Ui *ui);
} View;

/* A `move` that scrolls. */
void scroll_view(Ui *ui, int lines);
/* For a view in front that is only text. */
extern const KeyGroup TEXT_KEYS;

/* So many pages, as lines. */
int pages_of(const Ui *ui, int count);
void ask(Ui *ui, const Question *question);
/* False, with a message, if there is nothing to run. It can serve as `open`. */
bool needs_run(Ui *ui);

#endif
