/* The Haskell expression of a typed program. */
#ifndef IFP_EXPORT_HASKELL_TERMS_H
#define IFP_EXPORT_HASKELL_TERMS_H

#include "core/export/haskell/state.h"

/* name x y = M. Each copy that it needs goes on the `wanted` list. */
void haskell_equation(Haskell *haskell, Layout *out, const Planting *planting, const char *name,
                      const Typing *typing);

#endif
