/* A reduction told from its start: step 0, each step at which a digit arrives, and the current one.
 * A run that is still at step 0 is told up to its first few digits. */
#ifndef IFP_TUI_MODEL_STORY_H
#define IFP_TUI_MODEL_STORY_H

#include "tui/model/model.h"

enum { STORY_DIGITS = 256 };

typedef struct Story {
    Arena *arena;
    Run *run;
    Window window;
    Integer last; /* the step that the run was at */
    Steps steps;
    bool has_all_steps;
} Story;

Story story_start(Arena *arena, Run *run);
/* Does some of the reduction that it needs, and tells whether that is all done. */
bool story_work(Story *story, size_t fuel);
/* The theorem, its program and the growing approximations. The story's work must be done. It is
 * NULL if there is nothing to run. */
const char *story_text(const Model *model, Arena *arena, const Story *story, Charset charset,
                       int width);

#endif
