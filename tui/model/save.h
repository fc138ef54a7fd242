/* Writing a file whole or not at all. */
#ifndef IFP_TUI_MODEL_SAVE_H
#define IFP_TUI_MODEL_SAVE_H

#include "core/base/source.h"

#include <stdbool.h>

/* ~/ and ~user/, as a shell would, for a path that was typed on the screen. */
const char *path_expand_home(Arena *arena, const char *path);

/* 0, or an errno value: EEXIST if the file is there and may not be replaced. A symbolic link stays,
 * and its target is written. A file that is replaced keeps its mode. */
int save_text(const char *path, const char *text, bool may_replace);
/* The same, but only over a file that still holds what is expected; otherwise it gives ESTALE. */
int save_revision(const char *path, Bytes bytes, Bytes expected);

#endif
