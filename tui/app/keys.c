#include "tui/app/keys.h"

#include "core/base/arena.h"

/* clang-format off */
#define H_AND_L {{'h', REQUEST_LEFT}, {'l', REQUEST_RIGHT}}
#define J_AND_K {{'j', REQUEST_DOWN}, {'k', REQUEST_UP}}
#define ENTER {{CHAR_ENTER, REQUEST_OPEN}}
#define LESS_AND_MORE {{'<', REQUEST_LESS}, {'>', REQUEST_MORE}}

const KeyBinding KEY_BINDINGS[] = {
    {KEYS_RUNNING, "space", {{' ', REQUEST_PLAY}}, "play or pause", "play"},
    {KEYS_RUNNING, "← →", {{CHAR_LEFT, REQUEST_BACKWARD}, {CHAR_RIGHT, REQUEST_FORWARD}},
     "one parallel step back or forward; type a count first for more, as in 50→", "step"},
    {KEYS_RUNNING, "n", {{'n', REQUEST_NEXT_DIGIT}}, "run to the next digit", "next digit"},
    {KEYS_RUNNING, "p", {{'p', REQUEST_PREVIOUS_DIGIT}, {'N', REQUEST_PREVIOUS_DIGIT}},
     "go back to the previous digit"},
    {KEYS_RUNNING, "+ -", {{'+', REQUEST_FASTER}, {'=', REQUEST_FASTER}, {'-', REQUEST_SLOWER}},
     "play faster or slower: by steps, or by digits at an even pace"},
    {KEYS_RUNNING, ":", {{':', REQUEST_GO_TO}}, "go to a step, such as 1e13"},
    {KEYS_RUNNING, "0", {{'0', REQUEST_RESTART}}, "go back to step 0"},
    {KEYS_RUNNING, "i", {{'i', REQUEST_INPUT}},
     "new input: a fraction, a decimal, a digit stream or any expression", "input"},
    {KEYS_RUNNING, "E", {{'E', REQUEST_NEXT_EXAMPLE}}, "run the file's next example"},
    {KEYS_RUNNING, "s S", {{'s', REQUEST_SINGLE}, {'S', REQUEST_SINGLE_BACK}},
     "one ⇝ step at the chosen position alone, forward or back"},
    {KEYS_RUNNING, "y", {{'y', REQUEST_WHY}}, "why? go to the proof step that built the chosen digit"},
    {KEYS_RUNNING, "F", {{'F', REQUEST_FOLLOW}}, "let the proof follow the running code into lemmas"},
    {KEYS_RUNNING, "r", {{'r', REQUEST_STAGE}}, "switch between the raw and the simplified program"},

    {KEYS_VIEWS, "tab", {{CHAR_TAB, REQUEST_NEXT_PANE}, {CHAR_BACK_TAB, REQUEST_PREVIOUS_PANE}},
     "go to the next pane; with shift, the previous one"},
    {KEYS_VIEWS, "T", {{'T', REQUEST_TOUR}}, "start the guided tour, or leave a tour", "tour"},
    {KEYS_VIEWS, "z", {{'z', REQUEST_ZOOM}}, "let the pane fill the screen, or undo that", "zoom"},
    {KEYS_VIEWS, "x", {{'x', REQUEST_EXPLORER}}, "the Gray code explorer", "explore"},
    {KEYS_VIEWS, "v", {{'v', REQUEST_DEDUCTION}}, "the proof as a natural deduction tree", "tree"},
    {KEYS_VIEWS, "w", {{'w', REQUEST_REWRITES}}, "the rewrites from the raw to the simplified program"},
    {KEYS_VIEWS, "a", {{'a', REQUEST_REALIZES}}, "a r A: what it means to realize the selected formula"},
    {KEYS_VIEWS, "R", {{'R', REQUEST_RACE}}, "race the raw, simplified and one-recursion programs"},
    {KEYS_VIEWS, "b", {{'b', REQUEST_BIG_STEP}}, "the big-step derivation for the chosen position"},
    {KEYS_VIEWS, "d D", {{'d', REQUEST_EXPLAIN}, {'D', REQUEST_REFERENCE}},
     "explain the selected step's rule and definitions, or all of them"},
    {KEYS_VIEWS, "t", {{'t', REQUEST_THEME}}, "the next colour theme"},
    {KEYS_VIEWS, "esc", {{CHAR_ESCAPE, REQUEST_CANCEL}}, "cancel long work, or go back to the main view"},

    {KEYS_MOVING, "↑ ↓ j k", {{CHAR_UP, REQUEST_UP}, {CHAR_DOWN, REQUEST_DOWN}, {'k', REQUEST_UP}, {'j', REQUEST_DOWN}},
     "move or scroll in the pane; the mouse selects, folds and scrolls too"},
    {KEYS_MOVING, "pgup pgdn", {{CHAR_PAGE_UP, REQUEST_PAGE_UP}, {CHAR_PAGE_DOWN, REQUEST_PAGE_DOWN},
     {CONTROL('b'), REQUEST_PAGE_UP}, {CONTROL('f'), REQUEST_PAGE_DOWN}}, "a page at a time"},
    {KEYS_MOVING, "g G", {{'g', REQUEST_FIRST}, {'G', REQUEST_LAST}, {CHAR_HOME, REQUEST_FIRST}, {CHAR_END, REQUEST_LAST}},
     "to the start or the end"},
    {KEYS_MOVING, "backspace", {{CHAR_BACKSPACE, REQUEST_BACK}}, "come back from a lemma"},
    {KEYS_MOVING, "/ ;", {{'/', REQUEST_SEARCH}, {';', REQUEST_SEARCH_AGAIN}},
     "search the proof's formulas, steps and notes; find the next match"},
    {KEYS_MOVING, "{ }", {{'{', REQUEST_PREVIOUS_THEOREM}, {'}', REQUEST_NEXT_THEOREM}},
     "the previous or next theorem of the file"},
    {KEYS_MOVING, "!", {{'!', REQUEST_NEXT_HOLE}}, "the next hole or error"},

    {KEYS_FILES, "o", {{'o', REQUEST_PICKER}}, "open a theorem, an example, a file or a tour", "open"},
    {KEYS_FILES, "e", {{'e', REQUEST_EDIT}}, "edit the selected step in $EDITOR; saving reloads it"},
    {KEYS_FILES, "W", {{'W', REQUEST_SAVE}}, "save the reduction as text, or to NAME.cast as a recording"},
    {KEYS_FILES, "?", {{'?', REQUEST_HELP}}, "this help"},
    {KEYS_FILES, "q", {{'q', REQUEST_QUIT}}, "quit"},

    {KEYS_TOUR, "] [", {{']', REQUEST_NEXT_SLIDE}, {'[', REQUEST_PREVIOUS_SLIDE},
     {CHAR_PAGE_DOWN, REQUEST_NEXT_SLIDE}, {CHAR_PAGE_UP, REQUEST_PREVIOUS_SLIDE}},
     "the next or previous slide; pgdn and pgup do the same", "slides"},

    {KEYS_OUTLINE, "h l", H_AND_L, "fold or unfold"},
    {KEYS_DEDUCTION, "↑ ↓", J_AND_K, "up to a premise, or down to the conclusion", "move"},
    {KEYS_DEDUCTION, "h l", H_AND_L, "the premise to the left or right", "sideways"},
    {KEYS_DEDUCTION, "< >", LESS_AND_MORE, "scroll sideways"},
    {KEYS_PROOF, "enter", ENTER, "enter a cited lemma; go from an assumption to its →⁺; else fold"},
    {KEYS_PROOF, "H L", {{'H', REQUEST_FOLD_ALL}, {'L', REQUEST_UNFOLD_ALL}}, "fold or unfold all below"},
    {KEYS_PROOF, "u", {{'u', REQUEST_PARENT}}, "go to the parent"},
    {KEYS_PROOF, "J K", {{'J', REQUEST_NEXT_SIBLING}, {'K', REQUEST_PREVIOUS_SIBLING}},
     "go to the next or previous sibling"},
    {KEYS_PROOF, "f", {{'f', REQUEST_NARROW}}, "focus on this subtree, or undo that"},
    {KEYS_PROOF, ".", {{'.', REQUEST_HIDE_HARROP}}, "hide or show the Harrop steps, which have no code"},
    {KEYS_PROOF, "m", {{'m', REQUEST_MONOTONICITY}}, "open the monotonicity proof of an induction or coinduction"},

    {KEYS_PROGRAM, "h l", H_AND_L, "select code, and with it the step that it came from", "select"},
    {KEYS_PROGRAM, "enter", ENTER, "go to that step in the proof", "to proof"},
    {KEYS_PROGRAM, "r", {{'r', REQUEST_STAGE}}, NULL, "raw"},
    {KEYS_PROGRAM, "w", {{'w', REQUEST_REWRITES}}, NULL, "rewrites"},
    {KEYS_REWRITES, "← →", {{CHAR_LEFT, REQUEST_LEFT}, {CHAR_RIGHT, REQUEST_RIGHT}, {'h', REQUEST_LEFT}, {'l', REQUEST_RIGHT}},
     "the previous or next rewrite; space plays them", "rewrite"},
    {KEYS_REALIZES, "h l", H_AND_L, "fold or unfold a level", "level"},

    {KEYS_REDUCTION, "j k", J_AND_K, "choose an unfinished position"},
    {KEYS_REDUCTION, "h l", H_AND_L, "choose any digit"},
    {KEYS_REDUCTION, "enter", ENTER, "show the position's term, with its substitution", "term"},
    {KEYS_REDUCTION, "y", {{'y', REQUEST_WHY}}, NULL, "why?"},
    {KEYS_REDUCTION, "< >", LESS_AND_MORE, "look at earlier or later digits"},
    {KEYS_TERM, "s S", {{'s', REQUEST_SINGLE}, {'S', REQUEST_SINGLE_BACK}}, NULL, "one step"},
    {KEYS_TERM, "h l", H_AND_L, "choose an elided subterm …", "choose …"},
    {KEYS_TERM, "enter", ENTER, "unfold it; backspace folds them all again", "unfold"},

    {KEYS_EXPLORER, "< >", LESS_AND_MORE, "nudge x down or up by 1/64", "nudge"},
    {KEYS_EXPLORER, "h l", H_AND_L, "choose a digit", "digit"},
    {KEYS_EXPLORER, "j k", J_AND_K, "lower or raise that signed digit", "edit"},
    {KEYS_EXPLORER, "c", {{'c', REQUEST_CYCLE}}, "another signed digit stream for the same x", "same x"},

    {KEYS_BIG_STEP, "h l", H_AND_L, "fold or unfold; enter does either", "fold"},
    {KEYS_BIG_STEP, "enter", ENTER, NULL},
    {KEYS_PICKER, "enter", ENTER, "open the entry", "open"},
    {KEYS_PICKER, "/", {{'/', REQUEST_SEARCH}}, "show only the entries that match", "filter"},
    {KEYS_TEXT, "↑ ↓", {{' ', REQUEST_PAGE_DOWN}}, NULL, "scroll"},
};
/* clang-format on */

const size_t KEY_BINDING_COUNT = COUNT_OF(KEY_BINDINGS);

Request key_request(unsigned groups, uint32_t key) {
    for (size_t i = KEY_BINDING_COUNT; key && i-- > 0;)
        for (size_t k = 0;
             (groups & GROUP(KEY_BINDINGS[i].group)) && k < COUNT_OF(KEY_BINDINGS[i].actions); k++)
            if (KEY_BINDINGS[i].actions[k].key == key)
                return KEY_BINDINGS[i].actions[k].request;
    return REQUEST_NONE;
}

const char *key_group_title(KeyGroup group) {
    static const char *const titles[KEY_GROUP_COUNT] = {"Running",
                                                        "Views",
                                                        "Moving",
                                                        "Files",
                                                        "In a tour",
                                                        "In the proof outline",
                                                        "In the natural deduction tree",
                                                        "In either view of the proof",
                                                        "In the program",
                                                        "In the rewrites",
                                                        "In the realizability view",
                                                        "In the reduction",
                                                        "In a term",
                                                        "In the explorer",
                                                        "In a big-step derivation",
                                                        "In the picker",
                                                        NULL};
    return titles[group];
}
