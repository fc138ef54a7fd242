/* Long work on the command line. If stderr is a terminal, a line there tells how far it has got,
 * and is wiped at the end. */
#ifndef IFP_TUI_PROGRESS_H
#define IFP_TUI_PROGRESS_H

#include "core/reals/needed.h"
#include "core/reduce/reducer.h"

Observation evaluate_with_progress(Arena *arena, const Program *program, Stage stage, Window window,
                                   LazyBounds bounds);
void reduce_with_progress(Reducer *reducer, Window window, Integer n);
void search_with_progress(NeedSearch *search);

#endif
