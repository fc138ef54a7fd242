/* What the views of a run draw alike. */
#ifndef IFP_TUI_RUNNING_H
#define IFP_TUI_RUNNING_H

#include "core/reduce/step.h"
#include "tui/model/stepping.h"
#include "tui/views/view.h"

/* "Name • expression • x = 1/2", and the step with the state of playback. */
void title_run(Ui *ui, Pane *pane, const char *name);
void draw_no_run(Pane *pane);
/* Why no theorem speaks for the run, if that is so, in the last rows. Returns how many. */
int draw_objection(Surface surface, const Run *run);

/* Whether every cell in view holds L, R, a signed digit or nothing yet. */
bool is_digit_stream(const Run *run, const Observation *observation);
/* The columns that each cell takes. */
int digit_pitch(const Observation *observation);
/* A row of a stream's cells. Those that arrived at step `fresh` are marked. Cell i gets the target
 * `first_target + i`, unless that is 0. */
void draw_digits(Surface row, const Run *run, const Observation *observation, int pitch,
                 Integer fresh, uint32_t first_target);

/* A position's term now, with what happens to it next. */
typedef struct Prospect {
    const Program *term; /* NULL if it is not known */
    Redex redex;
    const char *state; /* a few words if the position is not simply running; otherwise NULL */
} Prospect;

Prospect prospect_of(Run *run, Arena *arena, const Position *position);
Prospect prospect_at(Run *run, Arena *arena, const Position *position, Integer step);
/* As much of a term as fits on a line, with [ ] round the redex. Returns the width used. */
int draw_term(Surface row, const Program *term, const Program *marked);
/* Whether that would fit, and have two words or more for each part that it leaves out. */
bool term_is_legible(Surface row, const Program *term, const Program *marked);
/* Puts [ ] round the marked spans of some lines, or ⟨ ⟩ if they show a list. */
Lines bracket_marked(Arena *arena, Lines lines);
/* The rule, and each variable with what is put for it. */
void write_redex(Layout *out, const Redex *redex, size_t budget, const Table *opened);

#endif
