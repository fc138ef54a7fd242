/* Which data type stands for each knot, and when one type is an instance of another. */
#ifndef IFP_EXPORT_HASKELL_DATA_H
#define IFP_EXPORT_HASKELL_DATA_H

#include "core/export/haskell/state.h"

/* A knot that is an instance of no data type so far gets a new one. */
const DataUse *haskell_data_use(Haskell *haskell, const Tree *knot);
const DataType *haskell_data_type(Haskell *haskell, const Tree *knot);
/* Whether Haskell sees the type of `actual` as an instance of that of `general`. */
bool haskell_type_fits(Haskell *haskell, const Tree *general, const Tree *actual);

#endif
