/* What the commands that print a value share: the window, the value, and the notes on its ⊥s. */
#ifndef IFP_TUI_VALUES_H
#define IFP_TUI_VALUES_H

#include "core/reduce/observation.h"
#include "tui/commands/invocation.h"

enum { USUAL_DIGITS = 16 };

/* FILE and EXPR. It reports why, and gives NULL, if either is faulty. */
const Program *load_expression(Invocation *invocation);

bool window_was_chosen(const Options *options);
Window window_of_options(const Options *options);
/* A value that is no stream and overflows its window is most likely endless, and pages of it would
 * tell no more than its start. If so, this narrows the window, and it should be observed again. */
bool narrow_window(const Options *options, const Observation *observation, Window *window);
/* In notation, or with --core in core syntax. */
const char *value_text(Arena *arena, const Options *options, const Observation *observation);
/* Says on stderr why each ⊥ is there, and whether the value goes on past a bound not chosen. */
void explain_value(Invocation *invocation, const Observation *observation, Window window);

#endif
