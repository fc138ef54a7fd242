/* Finds the bundled proofs and themes. */
#ifndef IFP_TUI_DATA_H
#define IFP_TUI_DATA_H

#include "core/base/arena.h"

/* The folder that holds proofs/ and themes/: $IFP_DATA if set, else the one that belongs to this
 * executable, whether installed or in a checkout, else the one it was built to be installed with.
 */
const char *data_folder(Arena *arena, const char *invoked_as);

#endif
