/* Saving the reduction on screen. It goes a slice at a time, so that it shows its progress and can
 * be cancelled, and the file is written only at the end. */
#ifndef IFP_TUI_APP_RECORDING_H
#define IFP_TUI_APP_RECORDING_H

#include "tui/app/frame.h"
#include "tui/model/story.h"

/* It is under way while Desk.recording is set. */
typedef struct Recording {
    Arena arena;
    const char *path;
    bool overwrite;
    bool then_quit; /* asked for meanwhile; it is taken back unless the file gets written */
    Story story;
    int width, height;
    size_t frames_done;
    Buffer cast; /* empty until the story has been worked out */
} Recording;

/* There must be a run. */
void recording_start(Recording *recording, Desk *desk, const Canvas *canvas, const char *path,
                     bool overwrite);
/* Does a slice of it, which moves the run. The views must have no work in hand. */
void recording_work(Recording *recording, Desk *desk, Frame *frame, const Theme *theme);
/* Puts the run back. */
void recording_end(Recording *recording, Desk *desk);

#endif
