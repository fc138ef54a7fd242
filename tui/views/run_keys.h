/* The keys that drive the reduction. They hold everywhere. */
#ifndef IFP_TUI_VIEWS_RUN_KEYS_H
#define IFP_TUI_VIEWS_RUN_KEYS_H

#include "tui/views/view.h"

extern const KeyGroup RUN_KEYS;
extern const Question INPUT_QUESTION;

/* "play" or "pause" */
const char *hint_to_play(const Ui *ui);
/* Why nothing more arrives, and what to do about it. */
const char *ending_text(Model *model);

#endif
