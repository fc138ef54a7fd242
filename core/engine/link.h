/* Lays instructions out as arrays of ops, and gives each op and shape its handler. Private to this
 * folder. */
#ifndef IFP_ENGINE_LINK_H
#define IFP_ENGINE_LINK_H

#include "core/engine/code.h"

void code_link(Arena *arena, Code *code);

#endif
