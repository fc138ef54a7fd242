/* The Haskell type of each regular tree. */
#ifndef IFP_EXPORT_HASKELL_TYPES_H
#define IFP_EXPORT_HASKELL_TYPES_H

#include "core/export/haskell/state.h"

typedef enum TypePlace { TYPE_ALONE, TYPE_BEFORE_ARROW, TYPE_AS_ARGUMENT } TypePlace;

void haskell_type(Haskell *haskell, Layout *out, const Tree *tree, TypePlace place);
/* " a b", for the variables of a tree. */
void haskell_type_variables(Layout *out, const Tree *tree);
const char *haskell_data_declaration(Haskell *haskell, const DataType *data);
/* Its instance of the class with which main prints values. */
const char *haskell_data_instance(Haskell *haskell, const DataType *data);

#endif
