/* Types inside formulas: 1, 2, 3, nat, ρ + σ, ρ × σ, ρ ⇒ σ, ρ^ω, fix α. ρ and τ(A). */
#ifndef IFP_RIFP_TYPE_SYNTAX_H
#define IFP_RIFP_TYPE_SYNTAX_H

#include "core/logic/syntax.h"

Syntax type_syntax(void);

#endif
