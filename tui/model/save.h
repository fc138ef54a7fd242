/* Writing a file whole or not at all. */
#ifndef IFP_TUI_MODEL_SAVE_H
#define IFP_TUI_MODEL_SAVE_H

#include <stdbool.h>

/* 0, or an errno value: EEXIST if the file is there and may not be replaced. */
int save_text(const char *path, const char *text, bool may_replace);

#endif
