/* Programs to the code of code.h. */
#ifndef IFP_ENGINE_COMPILE_H
#define IFP_ENGINE_COMPILE_H

#include "core/engine/code.h"

/* NULL if the code would pass this many bytes. */
Code *code_compile(Arena *arena, const Program *program, Stage stage, size_t most_bytes);

#endif
