/* A run whose result is a real number: its digits so far, the interval that they pin, and the
 * inputs that can be changed. */
#ifndef IFP_TUI_MODEL_SURVEY_H
#define IFP_TUI_MODEL_SURVEY_H

#include "tui/model/streams.h"

/* By the type of its program. The run may be NULL. */
Code run_code(const Run *run);
/* Whether it gives the Gray code of its one input, as stog does. */
bool run_converts(const Run *run);

/* What is known of the result's digits, from the first to the last in view. */
typedef struct Survey {
    Code code;
    size_t count;
    const Position **positions; /* NULL for a cell that is not there yet */
    Integer *arrivals;          /* NULL for a digit that is not there yet */
    GrayDigit *gray;
    SignedDigit *signed_digits;
    size_t reach; /* just past the last digit that has arrived */
} Survey;

Survey survey_of(Run *run, Arena *arena, Code code);
/* By the first `count` digits. Signed digits after a missing one are left out. */
Interval survey_interval(const Survey *survey, Arena *arena, size_t count);

/* The run's text with another stream for one of its traced inputs. NULL unless each of those is
 * digits in brackets of its own. */
const char *run_text_with_input(Run *run, Arena *arena, size_t index, const char *stream);

#endif
