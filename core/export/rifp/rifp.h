/* A soundness proof as a file in RIFP, which needs no other file. */
#ifndef IFP_EXPORT_RIFP_RIFP_H
#define IFP_EXPORT_RIFP_RIFP_H

#include "core/export/export.h"

void export_rifp(Export *export);

#endif
