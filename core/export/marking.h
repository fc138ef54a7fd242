/* The results of checking, as JSON for marking coursework. docs/exports.md lists the fields. */
#ifndef IFP_EXPORT_MARKING_H
#define IFP_EXPORT_MARKING_H

#include "core/export/json_writer.h"
#include "core/load/theory.h"

/* One item of the array "files". The theory may be faulty in any way. */
void mark_file(Json *json, const Theory *theory, const char *name);

/* Members that `export json` has too: the name, note and position of a declaration; a whole
 * definition; the parameters and formula of an axiom or theorem; and all that checking says of a
 * theorem. */
void mark_entry(Json *json, const Entry *entry);
void mark_definition(Json *json, const Defined *defined);
void mark_data(Json *json, const Data *data);
void mark_statement(Json *json, const Fact *fact);
void mark_theorem(Json *json, const Theory *theory, const Theorem *theorem);

#endif
