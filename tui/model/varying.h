/* Changes to one input of the run, which then goes on from the same step. `input` counts among the
 * run's traced inputs. Each leaves a message if it can change nothing. */
#ifndef IFP_TUI_MODEL_VARYING_H
#define IFP_TUI_MODEL_VARYING_H

#include "tui/model/model.h"

/* By so many 64ths. */
void input_nudge(Model *model, size_t input, int by);
/* To a later one of the streams for the same number. */
void input_cycle(Model *model, size_t input, int by);
/* Along −1, 0, 1, or along L, ⊥, R. */
void input_raise_digit(Model *model, size_t input, size_t digit, int by);
/* A Gray digit that is on time becomes late, then ⊥, and then `*withheld` again. The run
 * goes to the same digit, not the same step. */
void input_hold_up_digit(Model *model, size_t input, size_t digit, GrayDigit *withheld);

#endif
