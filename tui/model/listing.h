/* Programs with their types, as both the commands and the screen show them. */
#ifndef IFP_TUI_MODEL_LISTING_H
#define IFP_TUI_MODEL_LISTING_H

#include "core/base/layout.h"
#include "core/program/program.h"

const char *stage_name(Stage stage);

/* The type, or that it was written by hand, and then the equation with `body`. */
void list_program(Layout *out, const Global *global, const Program *body, const Program *marked);
/* A program, and then the programs that it uses. */
void list_with_dependencies(Layout *out, const Global *global, Stage stage);

#endif
