/* Text as a YAML scalar. */
#ifndef IFP_LOAD_SCALAR_H
#define IFP_LOAD_SCALAR_H

#include "core/base/text.h"

/* On one line, and in quotes only if it needs them. `in_flow` is between [ ] or { }. */
void yaml_add_scalar(Buffer *out, const char *text, bool in_flow);

#endif
