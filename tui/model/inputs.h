/* What is typed as the input of a run: a number, digits, arithmetic, arguments or a program. */
#ifndef IFP_TUI_MODEL_INPUTS_H
#define IFP_TUI_MODEL_INPUTS_H

#include "tui/model/model.h"

/* Runs a real number through the current function, or else runs an expression. False, with a
 * message, if the text is faulty. */
bool model_take_input(Model *model, const char *text);
/* Runs an expression, shows its theorem, and says so if no theorem speaks for it. False, with the
 * reason in `diagnostics`, if it is no program. */
bool model_take_expression(Model *model, Diagnostics *diagnostics, const char *text);
/* As model_run, but it refuses a number that is outside a theorem's range. */
bool model_run_in_range(Model *model, const char *text, bool keep_step);

#endif
