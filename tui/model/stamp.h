/* Telling when the user's files have changed. */
#ifndef IFP_TUI_MODEL_STAMP_H
#define IFP_TUI_MODEL_STAMP_H

#include "core/load/theory.h"

bool path_is_bundled(const char *path, const char *library);
/* Changes when one of the theory's files does. It is 0 if they are all bundled. */
uint64_t theory_stamp(const Theory *theory, const char *library);

#endif
