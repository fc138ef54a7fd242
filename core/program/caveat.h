/* Expressions that can be run, but are unlikely to mean what their writer thinks. */
#ifndef IFP_PROGRAM_CAVEAT_H
#define IFP_PROGRAM_CAVEAT_H

#include "core/program/parse.h"

/* A warning about the program that was read from `text`, or NULL. */
const char *program_caveat(Arena *arena, const ProgramScope *scope, const char *text,
                           const Program *program);

#endif
