/* The declarations of all the files of a theory, as those of one file. */
#ifndef IFP_EXPORT_RIFP_LANGUAGE_H
#define IFP_EXPORT_RIFP_LANGUAGE_H

#include "core/export/rifp/script.h"

/* Enters the names that those take. */
void take_declared_names(Scribe *scribe);
/* Sorts, data, functions, predicates, definitions and equations. */
void write_language(Scribe *scribe);
/* A line "name: [sort, …]". `result` may be NULL. */
void write_sorts_of(Scribe *scribe, const char *name, Arity arity, const Sort *result);

#endif
