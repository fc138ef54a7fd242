/* Derivations for Graphviz: a cluster for each theorem, and an edge from each premise. */
#ifndef IFP_EXPORT_DOT_H
#define IFP_EXPORT_DOT_H

#include "core/export/export.h"

void export_dot(Export *export);

#endif
