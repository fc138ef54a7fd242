/* What the user can do, and with which keys. The same tables feed the dispatch of keys, the footer,
 * the help and the palette. */
#ifndef IFP_TUI_VIEWS_KEYS_H
#define IFP_TUI_VIEWS_KEYS_H

#include "core/base/arena.h"
#include "tui/screen/event.h"

typedef struct Ui Ui;

enum {
    ACTION_REVERSED = 1U << 0U, /* its count is made negative */
    /* An action that holds everywhere first puts away a view that is in front, except that: */
    ACTION_KEEPS_FRONT = 1U << 1U,
    ACTION_ONLY_UNCOVERS = 1U << 2U /* putting it away is then all that it does */
};

/* An action of the view in focus comes before a general one with the same key or the same name. */
typedef struct Action {
    const char *name; /* in the palette */
    uint32_t keys[3];
    void (*run)(Ui *ui, int count);
    unsigned flags;
} Action;

/* A line of help, with the actions that it describes. All but the label may be missing. */
typedef struct KeyBinding {
    const char *label, *help;
    Action actions[2];
    const char *hint;                       /* for the footer */
    const char *(*live_hint)(const Ui *ui); /* one that depends on the moment; NULL for none now */
} KeyBinding;

typedef struct KeyGroup {
    const char *title;
    const KeyBinding *bindings;
    size_t count;
} KeyGroup;

#define KEY_GROUP(title, bindings)                                                                 \
    { (title), (bindings), COUNT_OF(bindings) }

typedef enum KeyScope {
    KEYS_IN_FOCUS, /* of the view that has the keys, or of the tour */
    KEYS_GENERAL,  /* they hold everywhere */
    KEYS_ELSEWHERE /* of another view */
} KeyScope;

/* One binding of the whole program. */
typedef struct KeyEntry {
    const KeyBinding *binding;
    const char *section;
    KeyScope scope;
    const struct View *view; /* that it belongs to or opens; NULL for the app's own */
} KeyEntry;

/* Each binding once, those in focus first. */
typedef VECTOR(KeyEntry) KeyMap;

#endif
