/* Where a formula's disjunction is, for a user who cannot see one in it. */
#ifndef IFP_LOGIC_DISJUNCTION_H
#define IFP_LOGIC_DISJUNCTION_H

#include "core/logic/logic.h"

/* "the disjunction is in the definition of SD, which S uses". NULL if it is in no definition. */
const char *disjunction_place(Arena *arena, const Formula *formula);

#endif
