/* The theory as JSON. docs/exports.md lists the fields. */
#ifndef IFP_EXPORT_JSON_H
#define IFP_EXPORT_JSON_H

#include "core/export/export.h"

void export_json(Export *export);

#endif
