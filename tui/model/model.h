/* What is open, and where the user is in it. It knows no keys and no drawing. */
#ifndef IFP_TUI_MODEL_MODEL_H
#define IFP_TUI_MODEL_MODEL_H

#include "tui/model/history.h"
#include "tui/model/proofs.h"
#include "tui/model/run.h"
#include "tui/model/tour.h"

/* What the user is told until they next do something. */
typedef struct Message {
    Arena arena;
    const char *text; /* NULL if there is none */
    bool is_error;
} Message;

/* Start one as {.library = library, .stage = stage}. */
typedef struct Model {
    const char *library;
    Stage stage;

    Theory *theory;
    size_t theories_ended;   /* whoever points into a theory watches this */
    uint64_t file_stamp;     /* of its files when they were read */
    const char *broken_path; /* where the saved file stopped being readable, if it has */
    size_t broken_line;
    Proofs proofs;
    const char *sought; /* the last search; may be NULL */
    Arena sought_arena;
    History history;
    NameTable copies; /* a bundled file's path → that of the user's copy; in the history's arena */
    struct Revision *postponed; /* until a bundled file has been copied; in the history's arena */

    Run *run;               /* NULL if there is nothing to run */
    size_t runs_ended;      /* whoever points into a run watches this */
    const Position *chosen; /* NULL for the first that is unfinished */
    const Position *asked;  /* by "why?", if that was the last thing done to the run */
    bool following;         /* the selected step follows the code that runs */
    const ProofNode *followed;
    const Program *spotlight; /* code that counts as running, in place of that. A view renews it at
                                 each tick */

    Tour *tour; /* may be NULL */
    size_t slide;

    Message message;
    bool points_at_proof; /* a step has been selected for the user, who should now look at it */
    bool changed;         /* since it was last shown, other than by the user or by running */
    Arena scratch;        /* for whatever need not outlast the next tick or drawing */
} Model;

void model_close(Model *model);

/* The model takes the theory over. */
void model_set_theory(Model *model, Theory *theory);
/* False, with a message, if the file is not even YAML; then nothing changes. */
bool model_open(Model *model, const char *name);
bool model_has_errors_outside_proofs(const Model *model);

/* Also runs its first example, unless the run is about it already. */
void model_show_theorem(Model *model, const Theorem *theorem);
/* Shows the theorem whose program is applied in the run, if there is one. */
void model_show_running_theorem(Model *model);
void model_show_hole(Model *model, ProofNode *hole);

/* False, with the reason in `diagnostics`, if the text is no program; then nothing changes. */
bool model_try_run(Model *model, Diagnostics *diagnostics, const char *text, bool keep_step);
/* The same, with the reason as a message. */
bool model_run(Model *model, const char *text, bool keep_step);
/* Also shows its theorem, and tells its note. */
void model_run_example(Model *model, const Example *example);
void model_set_stage(Model *model, Stage stage);

void model_tell(Model *model, const char *format, ...) PRINTF_LIKE(2, 3);
void model_warn(Model *model, const char *format, ...) PRINTF_LIKE(2, 3);
/* Of the first diagnostic. */
void model_warn_of(Model *model, const Diagnostics *diagnostics);

#endif
