/* The one built-in program. late n M is M, after a number of steps that grows with n. */
#ifndef IFP_PROGRAM_DELAY_H
#define IFP_PROGRAM_DELAY_H

#include "core/program/program.h"

#define DELAY_NAME "late"

const Global *delay_new(Arena *arena);
/* The M of late n M, where n is a numeral, which `*rounds` becomes. NULL for any other term. */
const Program *program_delayed(const Program *program, size_t *rounds);

#endif
