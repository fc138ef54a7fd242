/* One table gives each key its request, its place in the footer and its line in the help. */
#ifndef IFP_TUI_KEYS_H
#define IFP_TUI_KEYS_H

#include "tui/screen/event.h"

#include <stddef.h>

typedef enum Request {
    REQUEST_NONE,
    /* Each view gives these its own meaning. */
    REQUEST_UP,
    REQUEST_DOWN,
    REQUEST_LEFT,
    REQUEST_RIGHT,
    REQUEST_PAGE_UP,
    REQUEST_PAGE_DOWN,
    REQUEST_FIRST,
    REQUEST_LAST,
    REQUEST_OPEN,
    REQUEST_BACK,
    REQUEST_LESS,
    REQUEST_MORE,
    REQUEST_CYCLE,
    REQUEST_SEARCH,
    /* The proof */
    REQUEST_FOLD_ALL,
    REQUEST_UNFOLD_ALL,
    REQUEST_PARENT,
    REQUEST_PREVIOUS_SIBLING,
    REQUEST_NEXT_SIBLING,
    REQUEST_NARROW,
    REQUEST_HIDE_HARROP,
    REQUEST_SEARCH_AGAIN,
    REQUEST_MONOTONICITY,
    REQUEST_NEXT_HOLE,
    REQUEST_PREVIOUS_THEOREM,
    REQUEST_NEXT_THEOREM,
    /* The reduction */
    REQUEST_PLAY,
    REQUEST_FORWARD,
    REQUEST_BACKWARD,
    REQUEST_FASTER,
    REQUEST_SLOWER,
    REQUEST_NEXT_DIGIT,
    REQUEST_PREVIOUS_DIGIT,
    REQUEST_GO_TO,
    REQUEST_RESTART,
    REQUEST_INPUT,
    REQUEST_NEXT_EXAMPLE,
    REQUEST_SINGLE,
    REQUEST_SINGLE_BACK,
    REQUEST_WHY,
    REQUEST_FOLLOW,
    REQUEST_STAGE,
    /* Views */
    REQUEST_NEXT_PANE,
    REQUEST_PREVIOUS_PANE,
    REQUEST_ZOOM,
    REQUEST_DEDUCTION,
    REQUEST_REWRITES,
    REQUEST_REALIZES,
    REQUEST_EXPLORER,
    REQUEST_RACE,
    REQUEST_BIG_STEP,
    REQUEST_EXPLAIN,
    REQUEST_REFERENCE,
    REQUEST_HELP,
    REQUEST_PICKER,
    /* The rest */
    REQUEST_EDIT,
    REQUEST_SAVE,
    REQUEST_THEME,
    REQUEST_TOUR,
    REQUEST_NEXT_SLIDE,
    REQUEST_PREVIOUS_SLIDE,
    REQUEST_CANCEL,
    REQUEST_QUIT
} Request;

/* Where a binding holds: a view with the focus, a tour, or everywhere. */
typedef enum KeyGroup {
    KEYS_RUNNING,
    KEYS_VIEWS,
    KEYS_MOVING,
    KEYS_FILES, /* everywhere */
    KEYS_TOUR,
    KEYS_OUTLINE,
    KEYS_DEDUCTION,
    KEYS_PROOF,
    KEYS_PROGRAM,
    KEYS_REWRITES,
    KEYS_REALIZES,
    KEYS_REDUCTION,
    KEYS_TERM,
    KEYS_EXPLORER,
    KEYS_BIG_STEP,
    KEYS_PICKER,
    KEYS_TEXT,
    KEY_GROUP_COUNT
} KeyGroup;

#define GROUP(group) (1U << (unsigned)(group))
#define GROUPS_EVERYWHERE (GROUP(KEYS_TOUR) - 1U)

typedef struct KeyAction {
    uint32_t key;
    Request request;
} KeyAction;

/* A line of help, with the keys that it describes. */
typedef struct KeyBinding {
    KeyGroup group;
    const char *label;
    KeyAction actions[4];
    const char *help;
    const char *hint; /* for the footer; NULL to stay out of it */
} KeyBinding;

extern const KeyBinding KEY_BINDINGS[];
extern const size_t KEY_BINDING_COUNT;

/* A binding of a view or a tour comes before one that holds everywhere. */
Request key_request(unsigned groups, uint32_t key);
const char *key_group_title(KeyGroup group);

#endif
