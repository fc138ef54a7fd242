/* What the commands that print a value share: the window, and the value's text. */
#ifndef IFP_TUI_VALUES_H
#define IFP_TUI_VALUES_H

#include "core/reduce/observation.h"
#include "tui/commands/invocation.h"

enum { USUAL_DIGITS = 16, GLIMPSE_NODES = 100 };

/* FILE and EXPR. It reports why, and gives NULL, if either is faulty. */
const Program *load_expression(Invocation *invocation);

bool window_was_chosen(const Options *options);
bool shows_nothing(const Options *options);
Window window_of_options(const Options *options);
/* For Window.longest_number. */
size_t longest_number(const Options *options);
/* A value that is no stream and overflows its window is most likely endless, and pages of it would
 * tell no more than its start. */
bool is_too_large(const Options *options, const Observation *observation);
/* Leaves only the start of such a value. */
void narrow_value(const Options *options, Observation *observation);
/* In notation, or with --core in core syntax. */
const char *value_text(Arena *arena, const Options *options, const Observation *observation);

#endif
