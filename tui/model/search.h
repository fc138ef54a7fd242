/* Finding text, in a proof or anywhere else. */
#ifndef IFP_TUI_MODEL_SEARCH_H
#define IFP_TUI_MODEL_SEARCH_H

#include "tui/model/model.h"

/* Text is compared in ASCII, without blanks or case, so that x<=0 finds x ≤ 0. `text` may be NULL.
 */
bool text_matches(Arena *arena, const char *text, const char *wanted);

typedef struct Match {
    size_t number, count; /* the first is number 1 */
} Match;

void model_set_sought(Model *model, const char *text);
/* Selects the step so many matches on in the current proof. There must be one, and a text. */
Match model_search(Model *model, size_t matches_on);

#endif
