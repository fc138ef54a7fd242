/* Programs inside formulas, in the notation that they have everywhere. */
#ifndef IFP_RIFP_PROGRAM_SYNTAX_H
#define IFP_RIFP_PROGRAM_SYNTAX_H

#include "core/logic/syntax.h"

/* It must be kept as the first member of a Toolkit. */
Syntax program_syntax(void);

#endif
