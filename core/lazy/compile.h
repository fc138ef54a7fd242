/* Programs to the code of code.h. */
#ifndef IFP_LAZY_COMPILE_H
#define IFP_LAZY_COMPILE_H

#include "core/lazy/code.h"

/* NULL if the code would pass this many bytes. */
Code *code_compile(Arena *arena, const Program *program, Stage stage, size_t most_bytes);
void code_close(Code *code);

#endif
