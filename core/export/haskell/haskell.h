/* The module: data types, a binding for each program at each type that it needs, and examples. */
#ifndef IFP_EXPORT_HASKELL_HASKELL_H
#define IFP_EXPORT_HASKELL_HASKELL_H

#include "core/export/export.h"

void export_haskell(Export *export);

#endif
