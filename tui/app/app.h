/* The state of the visualiser. It knows no terminal: events come in, and a canvas goes out. */
#ifndef IFP_TUI_APP_H
#define IFP_TUI_APP_H

#include "core/extract/simplify.h"
#include "tui/app/keys.h"
#include "tui/app/prompt.h"
#include "tui/app/proofs.h"
#include "tui/app/run.h"
#include "tui/app/tour.h"
#include "tui/screen/canvas.h"

/* The four places on the screen, and one in front of them. */
typedef enum Area { AREA_PROOF, AREA_PROGRAM, AREA_STEP, AREA_RUN, AREA_FRONT, AREA_COUNT } Area;

typedef enum ViewId {
    VIEW_NONE,
    VIEW_OUTLINE,
    VIEW_DEDUCTION,
    VIEW_PROGRAM,
    VIEW_REWRITES,
    VIEW_REALIZES,
    VIEW_STEP,
    VIEW_SLIDE,
    VIEW_REDUCTION,
    VIEW_TERM,
    VIEW_EXPLORER,
    VIEW_RACE,
    VIEW_BIG_STEP,
    VIEW_HELP,
    VIEW_EXPLAIN,
    VIEW_REFERENCE,
    VIEW_ERRORS,
    VIEW_PICKER,
    VIEW_COUNT
} ViewId;

enum { RACER_COUNT = 3 };

/* What the views remember about one theory. */
typedef struct ProgramState {
    Arena arena; /* holds the laid out lines, until what they depend on changes */
    uint64_t key;
    Lines lines;
    VECTOR(const Global *) owners; /* of each line */
    size_t cursor;                 /* counts the spans that can be selected */
    const ProofNode *shown_for;    /* the selection that it last scrolled to */
} ProgramState;

typedef struct RewriteState {
    Arena arena;
    const Global *program;
    Rewrites rewrites;
    size_t done;
    bool playing, scrolled;
    int64_t next_tick;
} RewriteState;

/* And about one run. */
typedef struct TermState {
    Arena arena;
    const Position *position;
    Integer step;
    const Program *term;
    Table opened;
    int cursor;
    VECTOR(const Program *) elided; /* as last drawn */
    bool scrolled;
} TermState;

typedef struct BigStepState {
    Arena arena;
    struct BigNode *root, *selected;
    Position *position;
    const char *label;
    bool settled;
} BigStepState;

typedef struct RunState {
    const Position *chosen; /* NULL for the first that is unfinished */
    const Position *asked;  /* by "why?", if that was the last thing done to the run */
    int pitch;              /* the columns that a cell takes */
    TermState term;
    BigStepState big_step;
    Run *racers[RACER_COUNT];
} RunState;

typedef struct PickerState {
    Arena arena;
    VECTOR(struct Choice) choices;
    const char *filter;
    int cursor;
} PickerState;

/* Work that needs the terminal, which the main loop does. */
typedef struct EditRequest {
    const char *path;
    size_t line;
} EditRequest;

typedef struct App {
    const char *library, *themes;
    Charset charset;
    Theme theme;
    Arena theme_arena;

    Theory *theory;
    Proofs proofs;
    uint64_t file_stamp; /* changes when one of its files does */
    int64_t next_watch;
    const char *broken_path; /* where the saved file stopped being readable, if it has */
    size_t broken_line;
    ProgramState program;
    RewriteState rewrites;

    Stage stage;
    Run *run; /* NULL if there is nothing to run */
    size_t runs_ended;
    RunState running;
    struct Recording *recording;
    bool following;
    const ProofNode *followed;
    int explorer_digit;
    size_t realize_levels;

    ViewId views[AREA_COUNT];
    Area focus; /* never AREA_FRONT, which takes the keys while it has a view */
    bool zoomed;
    int top[VIEW_COUNT]; /* scroll positions */
    const ProofNode *step_shown;
    PickerState picker;
    Tour *tour;
    size_t slide;

    Prompt prompt;
    char search[PROMPT_CAPACITY];
    int count;
    Arena message_arena;
    const char *message;
    bool message_is_error;

    Arena frame;   /* for whatever need not outlast the next tick or drawing */
    Arena picture; /* holds the canvas until the next one */
    Canvas canvas;
    Surface areas[AREA_COUNT]; /* where each was drawn, title included */

    EditRequest edit;
    bool changed; /* since the last frame, other than by an event or by running */
    bool quit;
} App;

/* app.c: the app takes the theory over. */
void app_init(App *app, const char *library, const char *themes, Charset charset, Stage stage);
void app_close(App *app);
void app_set_theory(App *app, Theory *theory);
bool app_open(App *app, const char *name);
void app_show_theorem(App *app, const Theorem *theorem);
/* False, with the reason in `diagnostics`, if the text is no program; then nothing changes. */
bool app_try_run(App *app, Diagnostics *diagnostics, const char *text, bool keep_step);
/* The same, with the reason as a message. */
bool app_run(App *app, const char *text, bool keep_step);
/* Also shows its theorem, and tells its note. */
void app_run_example(App *app, const Example *example);
/* Shows the theorem whose program is applied in the run, if there is one. */
void app_show_running_theorem(App *app);
/* The text that runs the current function on another input. */
const char *app_input_expression(App *app, const Input *input);
void app_set_stage(App *app, Stage stage);
void app_tell(App *app, const char *format, ...) PRINTF_LIKE(2, 3);
void app_warn(App *app, const char *format, ...) PRINTF_LIKE(2, 3);
void app_warn_of(App *app, const Diagnostics *diagnostics);
bool app_has_work(const App *app);
/* Does a slice of work. Returns the milliseconds until it is next due, or -1 for never. */
int app_tick(App *app, int64_t now);

/* dispatch.c */
void app_handle(App *app, Event event);
/* Shows a view in its area, and gives it the keys. False, with a message, if it cannot open. */
bool app_show_view(App *app, ViewId view);
void app_reset_views(App *app);
Area app_active_area(const App *app);
unsigned app_key_groups(const App *app);

/* stepping.c */
bool app_handle_running(App *app, Request request, int count);
void app_take_input(App *app, const char *text);
void app_go_to_step(App *app, const char *text);
/* The positions now in view. */
Slots app_slots(App *app);
/* The chosen position among some slots, or NULL if there are none. */
const Slot *app_chosen_slot(const App *app, const Slots *slots);
/* The same among the slots now in view. */
const Slot *app_chosen(App *app);
/* The step whose code is reduced next at the chosen position, or NULL. */
ProofNode *app_firing(App *app);
/* Selects that step, if the proof is to follow it and it has moved. */
void app_follow(App *app);
/* Why nothing more arrives. */
const char *ending_text(App *app);

/* browsing.c */
bool app_handle_proof(App *app, Request request, int count);
/* Goes `count` matches on. An empty text repeats the last search. */
void app_search(App *app, const char *text, int count);
bool text_matches(Arena *arena, const char *text, const char *wanted);
void app_show_hole(App *app, ProofNode *hole);
bool app_has_errors_outside_proofs(const App *app);

/* files.c */
void app_edit(App *app);
void app_edit_copy(App *app, const char *path);
void app_reload(App *app);
uint64_t app_file_stamp(const App *app);
bool app_set_theme(App *app, Diagnostics *diagnostics, const char *name);
void app_next_theme(App *app, int count);

/* recording.c: while there is a recording, it takes the keys and moves the run. */
void app_save(App *app, const char *path, bool overwrite);
/* Does a slice of it. The views must have no work in hand. */
void app_record(App *app);
void app_handle_recording(App *app, Request request);
void app_end_recording(App *app);

/* slides.c: the app takes the tour over. */
void app_start_tour(App *app, Tour *tour);
/* NULL is the bundled tour for newcomers. */
void app_open_tour(App *app, const char *name);
void app_end_tour(App *app);
void app_turn_slides(App *app, int by);

/* frame.c: the canvas lasts until the next call. */
const Canvas *app_draw(App *app, int width, int height);

#endif
