/* The disjunction without content. A ∨ⁿᶜ B is notation for ∃b. (b = 0 → A) ∧ (b ≠ 0 → B), which
 * holds no ∨, so the kernel and extraction need not know of it. */
#ifndef IFP_LOGIC_EITHER_H
#define IFP_LOGIC_EITHER_H

#include "core/logic/logic.h"

typedef struct Either {
    const Formula *left, *right; /* NULL if the formula is no disjunction */
    bool is_nc;
} Either;

const Formula *formula_nc_or(Logic *logic, const Formula *left, const Formula *right);
/* The sides of A ∨ B or of A ∨ⁿᶜ B, however that was written. It unfolds no abbreviation. */
Either formula_either(const Formula *formula);

#endif
