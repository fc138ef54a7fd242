/* Alternatives with names. Those of a fixed point are the constructors of its data type, and those
 * of an abbreviation are pattern synonyms for nested Eithers. */
#ifndef IFP_EXPORT_HASKELL_NAMED_H
#define IFP_EXPORT_HASKELL_NAMED_H

#include "core/export/haskell/state.h"

/* Whether the alternatives of a sum can be the constructors of this tree. */
bool haskell_can_name(const Choice *sum, const Tree *tree);
/* The sum by whose names a constructor or a case at this type is written, or NULL. */
const Choice *haskell_choice(Haskell *haskell, const Program *program, const Tree *type);
/* The name of an alternative at a type. It declares a synonym when one is first needed. */
const char *haskell_alternative(Haskell *haskell, const Choice *alternative, const Tree *type);

/* "= Nil | Cons Nat List" */
void haskell_constructors(Haskell *haskell, Layout *out, const DataType *data);
/* The functions from the data type to Either and back. */
const char *haskell_rolling(Haskell *haskell, const DataType *data);

#endif
